package pipeline

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"nerode/engine/automaton"
	"nerode/engine/explain"
	"nerode/engine/format"
	"nerode/engine/language"
)

// thompson is the NFA for (a|b)*abb in Aho, Lam, Sethi and Ullman's "Compilers".
const thompson = "start: 0; final: 10; 0 ε 1; 0 ε 7; 1 ε 2; 1 ε 4; 2 a 3; 4 b 5; 3 ε 6; 5 ε 6; 6 ε 1; 6 ε 7; " +
	"7 a 8; 8 b 9; 9 b 10"

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func read(moves string) *automaton.Automaton {
	return must(format.Read([]byte(strings.ReplaceAll(moves, "; ", "\n")), format.ReadOptions{}, nil)).Automaton
}

func namesFor(a *automaton.Automaton, style Style) *Names {
	return NewNames(a, must(Analyze(a, nil)), style)
}

func (n *Names) build(s Stage) *automaton.Automaton {
	return must(Request{Names: n, Stage: s, WithDead: true}.Build(nil))
}

func stateNames(a *automaton.Automaton) (names []string) {
	for _, s := range a.States {
		names = append(names, s.Name)
	}
	return names
}

func wantStates(t *testing.T, a *automaton.Automaton, want string) {
	t.Helper()
	if got := strings.Join(stateNames(a), " "); got != want {
		t.Errorf("the states are %s, want %s", got, want)
	}
}

// randomAutomaton has the names that the stages like to use, to provoke clashes.
func randomAutomaton(r *rand.Rand) *automaton.Automaton {
	names := []string{"A", "B", "C", "A′", "I", "q0", "q1", "p0", "R1", "longer", "s"}
	r.Shuffle(len(names), func(i, j int) { names[i], names[j] = names[j], names[i] })
	a := &automaton.Automaton{Alphabet: []string{"a", "b"}}
	for q, name := range names[:1+r.IntN(6)] {
		a.States = append(a.States, automaton.State{Name: name, Start: q == 0, Accepting: r.IntN(3) == 0})
	}
	symbols := [][]string{{"a", "b"}, {"a", "a", "b"}, {"a", "b", automaton.Epsilon}}[r.IntN(3)]
	for q := range a.States {
		for _, on := range symbols {
			t := automaton.Transition{From: q, On: on, To: r.IntN(len(a.States))}
			if r.IntN(5) > 0 && !slices.Contains(a.Transitions, t) {
				a.Transitions = append(a.Transitions, t)
			}
		}
	}
	return a
}

func forRandomAutomata(t *testing.T, check func(t *testing.T, n *Names)) {
	t.Helper()
	r := rand.New(rand.NewPCG(1, 2))
	for i := range 150 {
		style := Style{
			Subsets: []Naming{Automatic, ByMembers, ByLetters}[r.IntN(3)],
			Minimal: []Naming{Automatic, ByLetters, ByNumbers}[r.IntN(3)],
		}
		a := randomAutomaton(r)
		if check(t, namesFor(a, style)); t.Failed() {
			t.Fatalf("automaton %d, in the style %q: %+v", i, style, a)
		}
	}
}

func TestTheTextbookExampleHasTheTextbookNames(t *testing.T) {
	n := namesFor(read(thompson), Style{})
	if want := []Stage{Input, WithoutEpsilon, Subsets, Minimal}; !slices.Equal(n.Stages(), want) {
		t.Errorf("the stages are %v, want %v", n.Stages(), want)
	}
	wantStates(t, n.build(Subsets), "A B C D E")
	wantStates(t, n.build(Minimal), "A,C B D E")
	if got := slices.Sorted(slices.Values(n.Input.Names(n.Sets[2]))); strings.Join(got, ",") != "1,2,4,5,6,7" {
		t.Errorf("C is %v", got)
	}
}

func TestEveryStageHasTheLanguageAndTheCount(t *testing.T) {
	forRandomAutomata(t, func(t *testing.T, n *Names) {
		for _, s := range n.Stages() {
			a := n.build(s)
			if err := a.Validate(); err != nil || len(a.States) != n.States(s, true) {
				t.Errorf("stage %d has %d states, not %d, and the fault %v", s, len(a.States), n.States(s, true), err)
			}
			kind := must(language.Classify(a, nil))
			if s != Input && kind.Epsilon.Count > 0 || s != Input && s != WithoutEpsilon &&
				kind.Kind != language.CompleteDFA {
				t.Errorf("stage %d is %+v", s, kind)
			}
			for bits := 1; bits < 1<<6; bits++ { // all words of up to five symbols
				var w automaton.Word
				for rest := bits; rest > 1; rest /= 2 {
					w = append(w, n.Symbols[rest%2])
				}
				checkRun(t, n, s, a, w)
			}
		}
	})
}

// checkRun also checks that the stage's state after w lies in the minimal state after w.
func checkRun(t *testing.T, n *Names, s Stage, a *automaton.Automaton, w automaton.Word) {
	t.Helper()
	run, own := must(language.Run(a, w, nil)), must(language.Run(n.Input, w, nil))
	if run.Accepted != own.Accepted {
		t.Errorf("stage %d disagrees on %v", s, w)
	}
	if s != Subsets && s != Completed {
		return
	}
	q := run.States[len(w)][0]
	if n.Class(s, q) != n.Run(w)[len(w)] || !slices.Equal(n.InputStates(s, q), own.States[len(w)]) {
		t.Errorf("after %v stage %d is in class %d, with the states %v", w, s, n.Class(s, q), n.InputStates(s, q))
	}
}

func TestANameMeansOneState(t *testing.T) {
	forRandomAutomata(t, func(t *testing.T, n *Names) {
		for _, name := range n.OfSubsets {
			if n.Input.Index(name) >= 0 {
				t.Errorf("%s is a state and a subset", name)
			}
		}
		for class := range n.Size(true) {
			name := n.OfMinimal(class)
			taken := n.Input.Index(name) >= 0 || slices.Contains(n.OfSubsets, name)
			if taken && !slices.Equal(n.MergedInto(class), []string{name}) {
				t.Errorf("%s also names the class of %v", name, n.MergedInto(class))
			}
		}
	})
}

func TestEveryMethodUsesTheseNames(t *testing.T) {
	forRandomAutomata(t, func(t *testing.T, n *Names) {
		minimal := stateNames(n.build(Minimal))
		for _, method := range explain.Methods() {
			w := n.Rename(must(explain.Work(n.Input, explain.Options{Method: method}, nil)))
			if w.Excess != nil {
				continue
			}
			if w.Subsets != nil && !w.DFA.Automaton().SameStructure(n.build(Subsets)) {
				t.Errorf("%s works on %v", method, stateNames(w.DFA.Automaton()))
			}
			sheet := must(w.Sheet(nil))
			last := sheet.Sections[len(sheet.Sections)-1].Blocks
			result := stateNames(last[len(last)-1].Figure)
			if !slices.Equal(slices.Sorted(slices.Values(result)), slices.Sorted(slices.Values(minimal))) {
				t.Errorf("%s ends with %v, not %v", method, result, minimal)
			}
			if w.Reversals == nil {
				continue
			}
			for _, s := range w.Reversals[0].DFA.States {
				if s.Name != emptySet &&
					slices.Contains(slices.Concat(stateNames(n.Input), n.OfSubsets, minimal), s.Name) {
					t.Errorf("Brzozowski's first DFA has %s too", s.Name)
				}
			}
		}
	})
}

func TestClassesOfTheSuccessorTableAreNotNamedLikeStates(t *testing.T) {
	for moves, want := range map[string]string{
		"start: H; final: J; H a J; J a H": "| II ",
		"start: H; final: I; H a I; I a H": "(ii)",
	} {
		a := read(moves)
		w := namesFor(a, Style{}).Rename(must(explain.Work(a, explain.Options{Method: explain.MethodSuccessors}, nil)))
		if text := strings.ReplaceAll(must(w.Sheet(nil)).Markdown("ε"), `\`, ""); !strings.Contains(text, want) {
			t.Errorf("%q is not in\n%s", want, text)
		}
	}
}

func TestALongClassIsNamedByItsFirstMember(t *testing.T) {
	moves := "start: s; final: s; s a q0"
	for q := range 20 {
		moves += fmt.Sprintf("; q%d a q%d", q, (q+1)%20)
	}
	wantStates(t, namesFor(read(moves), Style{}).build(Minimal), "s [q0]")
	sets := namesFor(read(thompson), Style{Subsets: ByMembers})
	if name := sets.OfMinimal(0); strings.Contains(name, "…") || !strings.Contains(name, sets.OfSubsets[0]) {
		t.Errorf("the start is called %s", name)
	}
}

func TestSubsetsThatAreNotListedStillHaveTheirStage(t *testing.T) {
	moves := "start: q0; final: q13; q0 a q0; q0 b q0; q0 a q1"
	for q := 1; q < 13; q++ {
		moves += fmt.Sprintf("; q%d a q%d; q%[1]d b q%[2]d", q, q+1)
	}
	n := namesFor(read(moves), Style{})
	if subsets := n.build(Subsets); n.Sets != nil || len(subsets.States) != 1<<13 || subsets.States[26].Name != "AA" {
		t.Errorf("%d subsets are listed, and %d built", len(n.Sets), len(subsets.States))
	}
	if name := n.OfMinimal(1); name != "p1" {
		t.Errorf("beside the NFA's q1, the minimal DFA has %s", name)
	}
}
