package regex

import (
	"encoding/json"
	"errors"
	"fmt"
	"os/exec"
	"slices"
	"strconv"
	"strings"
	"testing"
	"unicode/utf8"

	"nerode/engine/automaton"
	"nerode/engine/internal/specimen"
	"nerode/engine/language"
)

var syntaxes = []Syntax{Textbook, POSIX}

// sameLanguage fails unless s has the language of a.
func sameLanguage(t *testing.T, a *automaton.Automaton, s Source) {
	t.Helper()
	back, err := Compile(s, nil)
	if err != nil {
		t.Fatalf("%+v: %v", s, err)
	}
	if w, err := language.Compare(a, back, nil); w != nil || err != nil {
		t.Fatalf("%+v differs on %v (%v) from %+v", s, w, err, a)
	}
}

func roundTrip(t *testing.T, a *automaton.Automaton, syntax Syntax) string {
	t.Helper()
	text, err := From(a, Style{Syntax: syntax}, nil)
	if err != nil {
		t.Fatalf("%v for %.200s", err, fmt.Sprint(a))
	}
	sameLanguage(t, a, Source{Text: text, Syntax: syntax})
	sameLanguage(t, a, Source{Text: text, Syntax: syntax, Alphabet: a.Symbols()})
	return text
}

func randomAutomaton(seed int) *automaton.Automaton {
	r := specimen.Rand(uint64(seed))
	if seed%2 == 0 {
		return specimen.NFA(r, 1+r.IntN(6), 1+r.IntN(3))
	}
	return specimen.DFA(r, 1+r.IntN(7), 1+r.IntN(3), 0.85)
}

func TestRoundTripKeepsTheLanguage(t *testing.T) {
	for seed := range 300 {
		roundTrip(t, randomAutomaton(seed), syntaxes[seed/2%2])
	}
}

// Expressions give automata full of the patterns that the laws of simplification look for.
func TestRoundTripOfExpressions(t *testing.T) {
	r := specimen.Rand(2)
	for i := range 200 {
		text, _ := random(r, 1+r.IntN(3))
		roundTrip(t, both(t, Source{Text: text, Syntax: POSIX, Alphabet: abc})[i%2], syntaxes[i/2%2])
	}
}

var hostileCharacters = strings.Split(
	"+*?|.^$()[]{}\\-,\"”“' \n\t\x00/εϵλΛ∅Σ∪·⁺²⟨⟩φUqd07é\u0301\u200d\u00a0\ufeff\u2028\u2126😀🏽:", "")

var hostileWords = []string{"a", "b", "ab", "aa", "if", "eps", "a b", `\q{`, `"}`, "e\u0301", "e", "👩‍🔬", "a+b", `\\`}

func rename(a *automaton.Automaton, seed int, pool []string) *automaton.Automaton {
	picks := specimen.Rand(uint64(seed)).Perm(len(pool))
	for i, t := range a.Transitions {
		if t.On != automaton.Epsilon {
			a.Transitions[i].On = pool[picks[slices.Index(a.Alphabet, t.On)]]
		}
	}
	for i := range a.Alphabet {
		a.Alphabet[i] = pool[picks[i]]
	}
	return a
}

func TestRoundTripWithHostileSymbols(t *testing.T) {
	for seed := range 300 {
		pool := [][]string{hostileCharacters, hostileWords, slices.Concat(hostileCharacters, hostileWords)}[seed%3]
		r := specimen.Rand(uint64(seed))
		a := rename(specimen.DFA(r, 1+r.IntN(3), 5, 0.7), seed, pool)
		roundTrip(t, a, Textbook)
		roundTrip(t, a, POSIX)
	}
}

func TestPOSIXMeansTheSameToJavaScript(t *testing.T) {
	if _, err := exec.LookPath("node"); err != nil {
		t.Skip("node is not installed")
	}
	type trial struct {
		Pattern string
		Words   map[string]bool
	}
	var trials []trial
	for seed := range 200 {
		a := rename(randomAutomaton(seed), seed, hostileCharacters)
		tr := trial{roundTrip(t, a, POSIX), map[string]bool{}}
		for w := range specimen.Words(a.Alphabet, 3) {
			tr.Words[strings.Join(w, "")] = specimen.Accepts(a, w)
		}
		trials = append(trials, tr)
	}
	data, _ := json.Marshal(trials)
	node := exec.CommandContext(t.Context(), "node", "-e", `
		for (const {Pattern, Words} of JSON.parse(require("fs").readFileSync(0, "utf8")))
			for (const [word, accepted] of Object.entries(Words))
				for (const flags of ["", "u"])
					if (new RegExp("^(?:" + Pattern + ")$", flags).test(word) !== accepted)
						console.log(JSON.stringify([Pattern, word]));`)
	node.Stdin = strings.NewReader(string(data))
	if out, err := node.CombinedOutput(); err != nil || len(out) > 0 {
		t.Errorf("RegExp disagrees (%v):\n%s", err, out)
	}
}

// Each expression is what a person would write. Its minimal DFA must give back one no longer.
func TestExpressionsAreShort(t *testing.T) {
	for syntax, texts := range map[Syntax][]string{
		Textbook: {
			"∅", "ε", "a*", "(a+b)*", "(a+b)*aa", "(a+b)*abb", "(a+b)*aba(a+b)*", "a*b*c*", "(ab)*", "(b+ab*a)*",
			"(a+b)*a(a+b)(a+b)", "(0+1(01*0)*1)*", "((a+b)(a+b))*", "b*ab*ab*", "(a+b)*(aa+bb)(a+b)*", "(b+ab)*(ε+a)",
			"a(a+b)*b", "(aa+bb+(ab+ba)(aa+bb)*(ab+ba))*", "(ab+aba)*",
		},
		POSIX: {"a+", "(ab)+", "a+b?", "t?here", "[a-z]+", "a{20}", "a{3,9}", "[ab]*a[ab]{4}",
			"-?[0-9]+(\\.[0-9]+)?", "a{0,300}"},
	} {
		for _, text := range texts {
			minimal, err := language.Minimize(both(t, Source{Text: text, Syntax: syntax})[0], true, nil)
			if err != nil {
				t.Fatal(err)
			}
			got := roundTrip(t, minimal.Automaton, syntax)
			if utf8.RuneCountInString(got) > utf8.RuneCountInString(text) {
				t.Errorf("the minimal DFA of %s gives %s", text, got)
			}
		}
	}
}

func TestLongFlatAutomataConvert(t *testing.T) {
	r := specimen.Rand(3)
	var chain strings.Builder
	var words []string
	for i := range 20_000 {
		chain.WriteString(abc[r.IntN(3)])
		if i%10 == 0 {
			words = append(words, strconv.Itoa(r.IntN(1e6)))
		}
	}
	for _, text := range []string{chain.String(), strings.Join(words, "|"), "a{9000}a{9000}a*"} {
		roundTrip(t, both(t, Source{Text: text, Syntax: POSIX})[0], POSIX)
	}
}

func TestAChainOfAcceptingStatesIsNotNestedTooDeep(t *testing.T) {
	a, err := Compile(Source{Text: "(ab){500}"}, nil)
	if err != nil {
		t.Fatal(err)
	}
	for q := range a.States {
		a.States[q].Accepting = true
	}
	roundTrip(t, a, Textbook)
}

func TestAnExpressionTooLongIsRefused(t *testing.T) {
	tangled := specimen.DFA(specimen.Rand(4), 400, 2, 1)
	if _, err := From(tangled, Style{}, nil); automaton.CodeOf(err) != automaton.Limit {
		t.Errorf("got %v", err)
	}
}

func TestConversionStopsWhenTold(t *testing.T) {
	stop := errors.New("stop")
	a := specimen.DFA(specimen.Rand(4), 30, 2, 1)
	if _, err := From(a, Style{}, func(automaton.Progress) error { return stop }); !errors.Is(err, stop) {
		t.Errorf("got %v", err)
	}
}

// After each step, the arrows that are left must still have the automaton's language.
func TestEveryStepOfEliminationKeepsTheLanguage(t *testing.T) {
	for seed := range 80 {
		a := randomAutomaton(seed)
		first := []int{seed % len(a.States)}
		e, err := Eliminate(a, first, Style{Epsilon: "λ"}, nil)
		if err != nil {
			t.Fatal(err)
		}
		sameLanguage(t, a, Source{Text: e.Text, Syntax: Textbook})
		if usefulStates(a)[first[0]] && e.Steps[0].State != first[0] {
			t.Errorf("seed %d: began with state %d", seed, e.Steps[0].State)
		}
		for _, step := range append(e.Steps, Removal{Arrows: e.Arrows}) {
			if w, err := language.Compare(a, expand(t, len(a.States), step.Arrows), nil); w != nil || err != nil {
				t.Fatalf("seed %d: %+v differs on %v (%v)", seed, step, w, err)
			}
			for _, b := range step.Bypasses {
				formula := "∅" + "+(" + b.Old + "∅*)" + "+(" + b.In + ")(" + step.Loop + "∅*)*(" + b.Out + ")"
				formula = strings.Replace(formula, "+(∅*)+", "+", 1)
				sameLanguage(t, both(t, Source{Text: b.Label, Syntax: Textbook})[0],
					Source{Text: formula, Syntax: Textbook})
			}
		}
	}
}

// expand replaces each arrow by the automaton of its label.
func expand(t *testing.T, states int, arrows []Arrow) *automaton.Automaton {
	t.Helper()
	a := &automaton.Automaton{States: make([]automaton.State, states+2)}
	a.States[states].Start, a.States[states+1].Accepting = true, true
	for _, arrow := range arrows {
		part, offset := both(t, Source{Text: arrow.Label, Syntax: Textbook})[1], len(a.States)
		a.States = append(a.States, make([]automaton.State, len(part.States))...)
		for _, move := range part.Transitions {
			a.Transitions = append(a.Transitions,
				automaton.Transition{From: offset + move.From, On: move.On, To: offset + move.To})
		}
		a.Transitions = append(a.Transitions, automaton.Transition{From: arrow.From, To: offset},
			automaton.Transition{From: len(a.States) - 1, To: arrow.To})
	}
	return a
}
