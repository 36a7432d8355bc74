package language_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"nerode/engine/automaton"
	"nerode/engine/internal/specimen"
	"nerode/engine/language"
)

func TestRunsAgreeWithTheOracle(t *testing.T) {
	for a := range specimens(20, 120) {
		an, d := must(language.Analyze(a, nil)), must(language.Determinize(a, nil))
		last := len(a.States) - 1
		for w := range specimen.Words(append(a.Symbols(), "foreign"), 3) {
			want, states := specimen.Accepts(a, w), after(a, a.Starts(), w)
			trace, fromLast := must(language.Run(a, w, nil)), must(language.RunFrom(a, last, w, nil))
			if must(language.Accepts(a, w, nil)) != want || an.Accepts(w) != want || trace.Accepted != want ||
				!slices.Equal(trace.States[len(w)], states) ||
				!slices.Equal(fromLast.States[len(w)], after(a, []int{last}, w)) {
				t.Fatalf("on %q, %+v runs as %+v, want %v and %v", w, a, trace, states, want)
			}
			for _, i := range after(d.Automaton, []int{0}, w) {
				if !slices.Equal(d.Subsets[i], states) || d.Automaton.States[i].Accepting != want {
					t.Fatalf("%q leads to the subset %v, want %v, in %+v", w, d.Subsets[i], states, a)
				}
			}
		}
	}
}

func TestCompleteAndRemoveUnreachable(t *testing.T) {
	for a := range specimens(21, 300) {
		a.Alphabet = nil
		complete, trimmed := must(language.Complete(a, nil)), must(language.RemoveUnreachable(a, nil))
		for _, b := range []*automaton.Automaton{complete, trimmed} {
			if b.Validate() != nil || !sameLanguage(a, b) || !slices.Equal(a.Symbols(), b.Symbols()) {
				t.Fatalf("%+v became %+v", a, b)
			}
		}
		if must(language.Classify(complete, nil)).Missing.Count > 0 ||
			must(language.Complete(complete, nil)) != complete {
			t.Fatalf("%+v is not complete", complete)
		}
		if len(trimmed.States) != len(a.States)-len(must(language.Analyze(a, nil)).Unreachable()) ||
			slices.Contains(must(language.Reachable(trimmed, nil)), false) {
			t.Fatalf("%+v was trimmed to %+v", a, trimmed)
		}
	}
}

func TestClassify(t *testing.T) {
	for text, want := range map[string]string{
		">p a p":                  "complete DFA [] [] [] 1",
		">p a p; p a p":           "complete DFA [] [] [] 1",
		"p":                       "complete DFA [] [] [] 0",
		">p a q; q b p; q c q":    "partial DFA [{0 b} {0 c} {1 a}] [] [] 1",
		">p a q; p a p; p a r":    "NFA [{1 a} {2 a}] [{0 a}] [] 1",
		">p ε q; p ε p; q a q":    "NFA [{0 a}] [] [{0 }] 1",
		">p a p; >q a q":          "NFA [] [] [] 2",
		">p a p; q a q; q a p; q": "NFA [] [{1 a}] [] 1",
	} {
		c := must(language.Classify(specimen.Parse(text), nil))
		if got := fmt.Sprint(c.Kind, c.Missing.Cells, c.Doubled.Cells, c.Epsilon.Cells, c.Starts.Count); got != want {
			t.Errorf("%s is %s, want %s", text, got, want)
		}
	}
}

func TestNoStartSaysWhatToDo(t *testing.T) {
	fine := specimen.Parse(">p")
	for want, a := range map[string]*automaton.Automaton{
		"Add a start state":      {},
		"Mark one of its states": specimen.Parse("p a *q"),
	} {
		for i, err := range []error{
			failure(language.Analyze(a, nil)), failure(language.Minimize(a, true, nil)),
			failure(language.Determinize(a, nil)),
			failure(language.Accepts(a, nil, nil)), failure(language.Run(a, nil, nil)),
			failure(language.RemoveUnreachable(a, nil)),
			failure(language.Compare(a, fine, nil)), failure(language.Relate(fine, a, nil)),
			failure(language.Union(fine, a, nil)),
			failure(language.Complement(a, nil)), failure(language.Reverse(a, nil)),
		} {
			if automaton.CodeOf(err) != automaton.Invalid || !strings.Contains(err.Error(), want) {
				t.Errorf("call %d gave %v, want %q", i, err, want)
			}
		}
	}
	if err := failure(language.Distinguish(fine, 0, 1, nil)); automaton.CodeOf(err) != automaton.Invalid {
		t.Errorf("a state out of range gave %v", err)
	}
}

func failure[T any](_ T, err error) error { return err }
