package exercise

import (
	"errors"
	"math"
	"slices"
	"strings"
	"testing"

	"nerode/engine/automaton"
	"nerode/engine/internal/specimen"
	"nerode/engine/language"
)

const (
	// Three ways to accept the words that end in a.
	endsInA       = ">p a *q; p b p; q a q; q b p"
	endsInATwice  = ">p a *q; p b r; q a *s; q b p; r a q; r b p; s a q; s b r"
	endsInAByLuck = ">p a,b p; p a *q"
)

func grade(t *testing.T, e *Exercise, answer Answer) Result {
	t.Helper()
	r, err := Grade(e, answer, nil)
	if err != nil || len(r.Feedback) == 0 || r.Correct != (r.Score == 1) || r.Score < 0 || r.Score > 1 {
		t.Fatalf("got %+v, %v", r, err)
	}
	return r
}

func said(r Result) string {
	var all []string
	for _, f := range r.Feedback {
		all = append(all, f.Message)
	}
	return strings.Join(all, " ")
}

func TestDrawings(t *testing.T) {
	build := func(regex string, r Require) *Exercise {
		return &Exercise{Task: Build, Reference: textbook(regex), Require: r}
	}
	minimize := &Exercise{Task: Minimize, Reference: drawn(endsInATwice)}
	determinize := &Exercise{Task: Determinize, Reference: drawn(endsInAByLuck)}
	for _, c := range []struct {
		e      *Exercise
		answer string
		score  float64
		says   string
	}{
		{build("(a+b)*a", Require{}), endsInAByLuck, 1, "Correct"},
		{build("(a+b)*a", Require{Deterministic: true}), endsInAByLuck, 0.5, "state p has more than one move on “a”"},
		{build("(a+b)*a", Require{Minimal: true}), endsInAByLuck, 0.5, "never has a choice"},
		{build("(a+b)*a", Require{Minimal: true}), endsInATwice, 0.75, "States p and r could still merge"},
		{build("(a+b)*a", Require{Minimal: true}), endsInA + "; z a p", 0.75, "No word leads to z"},
		{build("a", Require{Deterministic: true}), ">p ε q; q a *r", 0.5, "no ε-moves, but state p"},
		{build("a", Require{Deterministic: true}), ">p; >q a *r", 0.5, "starts in p and q"},
		{build("a", Require{Minimal: true}), ">p a *q", 1, "minimal"},
		{build("a", Require{Minimal: true}), ">p a *q; p b d; q a,b d; d a,b d", 1, "minimal"},
		{build("a", Require{Minimal: true}), ">p a *q; p b d; q a e", 0.75, "d and e could still merge"},
		{build("a", Require{Minimal: true, Complete: true}), ">p a *q", 0.83,
			"state p has none on “b”, and 2 other moves"},
		{build("a*", Require{Complete: true}), ">*p a p", 0.75, "none on “b”"},
		{build("∅", Require{Minimal: true}), ">p", 1, "Correct"},
		{build("a", Require{}), ">p a *q; q c d", 1, "“c”, which is not in the alphabet {“a”, “b”}"},
		{build("a", Require{}), ">p a,c *q", 0.4, "accepts “c”, which is not in the language"},
		{build("a", Require{}), "p a *q", 0, "no start state"},
		{build("a*", Require{}), ">p a *q; q a q", 0.36,
			"rejects the empty word ε, which is in the language: the run ends in p, which does not accept"},
		{build("ab", Require{}), ">p a q", 0, "gets stuck in q, which has no move on “b”"},
		{build("(a+b)*a", Require{}), ">*p a,b p", 0, "the accepting state p"},
		{minimize, endsInA, 1, "minimal"},
		{minimize, endsInATwice, 0, "unchanged"},
		{minimize, strings.ReplaceAll(endsInATwice, "p", "x"), 0, "could still merge"},
		{minimize, strings.ReplaceAll(endsInATwice, "*s", "s"), 0, "rejects “aa”"},
		{minimize, ">p a *q; p b r; q a q; q b p; r a q; r b p", 0.38, "p and r"},
		{minimize, endsInAByLuck, 0, "never has a choice"},
		{determinize, endsInATwice, 1, "deterministic"},
		{determinize, endsInAByLuck, 0, "unchanged"},
		{determinize, endsInAByLuck + "; z", 0, "never has a choice"},
	} {
		if r := grade(t, c.e, Answer{Automaton: specimen.Parse(c.answer)}); r.Score != c.score ||
			!strings.Contains(said(r), c.says) {
			t.Errorf("%s %s\n got %v %q\nwant %v %q", c.e.Task, c.answer, r.Score, said(r), c.score, c.says)
		}
	}
	if r := grade(t, minimize, Answer{Automaton: &automaton.Automaton{}}); r.Score != 0 {
		t.Errorf("an empty canvas earns %v", r.Score)
	}
}

func TestWrongLanguagesAgainstEveryShortWord(t *testing.T) {
	r := specimen.Rand(1)
	for range 150 {
		reference, answer := specimen.NFA(r, 3, 2), specimen.NFA(r, 3, 2)
		var first automaton.Word
		var tally [2][2]float64 // by the reference's verdict, then the answer's
		tried := 0
		for w := range specimen.Words(reference.Alphabet, 9) {
			want, got := bit(specimen.Accepts(reference, w)), bit(specimen.Accepts(answer, w))
			if want != got && first == nil {
				first = w
			}
			if tried++; tried <= sampleWords {
				tally[want][got]++
			}
		}
		result := grade(t, &Exercise{Task: Build, Reference: Source{Automaton: reference}}, Answer{Automaton: answer})
		if got := result.Feedback[0].Word; result.Correct != (first == nil) || !slices.Equal(got, first) ||
			(got == nil) != (first == nil) {
			t.Fatalf("got %+v, want the counterexample %q", result, first)
		}
		want := 0.4 * (tally[1][1]/(tally[1][0]+tally[1][1]) + tally[0][0]/(tally[0][0]+tally[0][1]) - 1)
		if !(want > 0) { // also where one kind of word is absent
			want = 0
		}
		if first != nil && math.Abs(result.Score-want) > 0.0051 {
			t.Fatalf("scored %v, and the rule gives %v", result.Score, want)
		}
	}
}

func bit(b bool) int {
	if b {
		return 1
	}
	return 0
}

func TestTheMinimalDFASolvesEveryDrawnTask(t *testing.T) {
	r := specimen.Rand(2)
	for i := range 300 {
		complete := i%2 == 0
		e := &Exercise{Task: []Task{Build, Minimize, Determinize}[i%3],
			Reference: Source{Automaton: specimen.NFA(r, 4, 2)}, Require: Require{Minimal: true, Complete: complete}}
		solution, err := language.Minimize(e.Reference.Automaton, complete, nil)
		if err != nil {
			t.Fatal(err)
		}
		if result := grade(t, e, Answer{Automaton: solution.Automaton}); !result.Correct {
			t.Fatalf("%s: %s", e.JSON(), said(result))
		}
		p, _ := Prepare(e, nil)
		if hints, err := p.Hints(nil); err != nil || len(hints) < 2 {
			t.Fatalf("%s has the hints %v, %v", e.JSON(), hints, err)
		}
	}
}

func TestReplies(t *testing.T) {
	chain := drawn(">p a q; q a r; r a *s; s a s; p b p; t a s; q b q")
	distinguish := &Exercise{Task: Distinguish, Reference: chain, States: []string{"p", "q"}}
	shortest := &Exercise{Task: Distinguish, Reference: chain, States: []string{"p", "q"},
		Require: Require{Shortest: true}}
	twins := &Exercise{Task: Equivalent, Reference: chain, States: []string{"r", "t"}}
	unlike := &Exercise{Task: Equivalent, Reference: drawn(endsInA), Other: new(textbook("ε+(a+b)*a"))}
	for _, c := range []struct {
		e      *Exercise
		answer Answer
		score  float64
		says   string
	}{
		{distinguish, Answer{Typed: "baa"}, 1, "state p rejects it and state q accepts it"},
		{distinguish, Answer{Typed: " a, a "}, 1, "Correct"},
		{shortest, Answer{Typed: "baa"}, 0.5, "a shorter word"},
		{shortest, Answer{Word: automaton.Word{"a", "a"}}, 1, "Correct"},
		{distinguish, Answer{Typed: "aaa"}, 0, "both accept it"},
		{distinguish, Answer{Typed: "λ"}, 0, "agree on the empty word"},
		{distinguish, Answer{Typed: "ac"}, 0, "“c” is not in the alphabet"},
		{distinguish, Answer{}, 0, "Give a word"},
		{twins, Answer{Claim: Same}, 1, "No word tells r and t apart"},
		{twins, Answer{Claim: Different}, 0, "you need a word"},
		{twins, Answer{Claim: Different, Typed: "a"}, 0, "both accept"},
		{twins, Answer{}, 0, "Say whether"},
		{unlike, Answer{Claim: Same}, 0,
			"the empty word ε tells them apart, since the first automaton rejects it and the second expression accepts it"},
		{unlike, Answer{Claim: Different}, 0.25, "Now give a word"},
		{unlike, Answer{Claim: Different, Typed: "b"}, 0.25, "both reject"},
		{unlike, Answer{Claim: Different, Typed: "ε"}, 1, "Correct"},
	} {
		if r := grade(t, c.e, c.answer); r.Score != c.score || !strings.Contains(said(r), c.says) {
			t.Errorf("%+v\n got %v %q\nwant %v %q", c.answer, r.Score, said(r), c.score, c.says)
		}
	}
}

func TestTheCounterexampleIsRunOnTheDrawing(t *testing.T) {
	f := grade(t, &Exercise{Task: Build, Reference: textbook("abb")},
		Answer{Automaton: specimen.Parse("z; >p a q; q b r; q a z")}).Feedback[0]
	if run := f.Runs[0].Format("ε"); run != "p —a→ q —b→ r —b→ no move  rejects" {
		t.Errorf("the run is %q", run)
	}
	if !slices.Equal(f.States, []string{"p", "q", "r"}) ||
		!slices.Equal(f.Lit[0].Arrows, []automaton.Arrow{{From: 1, To: 2}, {From: 2, To: 3}}) {
		t.Errorf("it lights %v and %v", f.States, f.Lit)
	}
}

func TestNFAsAreGradedWithoutDeterminizing(t *testing.T) {
	e := &Exercise{Task: Build, Reference: Source{Regex: "(a|b)*a(a|b){30}", Syntax: "posix"}}
	if r := grade(t, e, Answer{Automaton: specimen.Parse(endsInAByLuck)}); !slices.Equal(r.Feedback[0].Word,
		automaton.Word{"a"}) {
		t.Errorf("got %+v", r)
	}
}

func TestGradeErrors(t *testing.T) {
	drawing := Answer{Automaton: specimen.Parse(endsInA)}
	for want, c := range map[string]struct {
		e      *Exercise
		answer Answer
	}{
		"In reference: Line 1, column": {&Exercise{Task: Build, Reference: textbook("(a")}, drawing},
		"must be an automaton":         {&Exercise{Task: Build, Reference: textbook("a")}, Answer{Typed: "a"}},
		"is not an automaton": {&Exercise{Task: Equivalent, Reference: textbook("a"),
			Other: new(textbook("b"))}, drawing},
		"has no answer": {&Exercise{Task: Distinguish, Reference: drawn(endsInATwice),
			States: []string{"p", "r"}}, Answer{}},
	} {
		if _, err := Grade(c.e, c.answer, nil); automaton.CodeOf(err) == "" || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
	stop := errors.New("stop")
	if _, err := Grade(&Exercise{Task: Build, Reference: textbook("b")}, drawing,
		func(automaton.Progress) error { return stop }); !errors.Is(err, stop) {
		t.Errorf("a monitor's error came back as %v", err)
	}
}

func TestHintsComeInStages(t *testing.T) {
	for _, c := range []struct {
		e    *Exercise
		want []string
	}{
		{&Exercise{Task: Build, Reference: textbook("(a+b)*aa"), Hints: []string{"100% mine"}},
			[]string{"100% mine", "must accept aa, aaa, baa", "has 3 states.", "ε, a and aa"}},
		{&Exercise{Task: Minimize, Reference: drawn(endsInATwice + "; z")},
			[]string{"Drop", "has 2 states", "leads to z", "p and r merge"}},
		{&Exercise{Task: Determinize, Reference: drawn(endsInAByLuck)},
			[]string{"set of states", "{p}. It moves on a to {p, q} and on b to {p}", "2 sets"}},
		{&Exercise{Task: Distinguish, Reference: textbook("abba"), Other: new(textbook("∅"))},
			[]string{"Run both", "4 symbols", "begins with ab."}},
	} {
		p, err := Prepare(c.e, nil)
		if err != nil {
			t.Fatal(err)
		}
		hints, err := p.Hints(nil)
		if err != nil || len(hints) != len(c.want) {
			t.Fatalf("%s: %d hints, %v", c.e.Task, len(hints), err)
		}
		for i, hint := range hints {
			if !strings.Contains(hint.Format("ε"), c.want[i]) {
				t.Errorf("hint %d is %q, want %q", i, hint.Format("ε"), c.want[i])
			}
		}
	}
}

func TestADrawingWithNoStartGetsACounterexampleToo(t *testing.T) {
	for _, a := range []*automaton.Automaton{{}, specimen.Parse("p a *q")} {
		r := grade(t, &Exercise{Task: Build, Reference: textbook("b*ab")}, Answer{Automaton: a})
		if r.Score != 0 || !slices.Equal(r.Feedback[0].Word, automaton.Word{"a", "b"}) {
			t.Errorf("got %+v", r)
		}
	}
}

func TestWithoutSolutionIsTheSameForEveryHiddenLanguage(t *testing.T) {
	withheld := func(e *Exercise) string {
		p, err := Prepare(e, nil)
		if err == nil {
			_, err = Prepare(p.WithoutSolution(), nil)
		}
		if err != nil {
			t.Fatal(err)
		}
		return string(p.WithoutSolution().JSON())
	}
	first := withheld(&Exercise{Task: Build, Reference: drawn(">p b q; q a *r")})
	if second := withheld(&Exercise{Task: Build, Reference: textbook("a*b")}); first != second {
		t.Errorf("the handouts differ:\n%s\n%s", first, second)
	}
	if shown := (&Exercise{Task: Minimize, Reference: drawn(endsInATwice)}); withheld(shown) != string(shown.JSON()) {
		t.Error("the automaton to minimize was withheld")
	}
}
