package repair

import (
	"math/rand/v2"
	"slices"
	"testing"

	"nerode/engine/automaton"
	"nerode/engine/internal/specimen"
	"nerode/engine/language"
)

// neighbours returns every DFA that is one edit from a, built without the package's help.
func neighbours(a *automaton.Automaton) []*automaton.Automaton {
	var all []*automaton.Automaton
	change := func(f func(b *automaton.Automaton)) {
		all = append(all, a.Clone())
		f(all[len(all)-1])
	}
	change(func(b *automaton.Automaton) {
		b.States = append(b.States, automaton.State{Name: automaton.Letters(len(b.States))})
	})
	for q := range a.States {
		change(func(b *automaton.Automaton) { b.States[q].Accepting = !b.States[q].Accepting })
		change(func(b *automaton.Automaton) { b.States[a.Starts()[0]].Start, b.States[q].Start = false, true })
		for _, on := range a.Alphabet {
			for to := -1; to < len(a.States); to++ {
				change(func(b *automaton.Automaton) {
					isOld := func(t automaton.Transition) bool { return t.From == q && t.On == on }
					if b.Transitions = slices.DeleteFunc(b.Transitions, isOld); to >= 0 {
						b.Transitions = append(b.Transitions, automaton.Transition{From: q, On: on, To: to})
					}
				})
			}
		}
	}
	return all
}

func isRight(a, reference *automaton.Automaton, complete bool) bool {
	if complete && len(a.Transitions) < len(a.States)*len(a.Alphabet) {
		return false
	}
	w, err := language.Compare(a, reference, nil)
	return w == nil && err == nil
}

// within tries every sequence of up to so many edits.
func within(edits int, a, reference *automaton.Automaton, complete bool) bool {
	return isRight(a, reference, complete) || edits > 0 && slices.ContainsFunc(neighbours(a),
		func(b *automaton.Automaton) bool { return within(edits-1, b, reference, complete) })
}

func damaged(r *rand.Rand, a *automaton.Automaton, edits int) *automaton.Automaton {
	for range edits {
		all := neighbours(a)
		a = all[r.IntN(len(all))]
	}
	return a
}

func TestNoSequenceOfFewerEditsRepairsADFA(t *testing.T) {
	r, seen := specimen.Rand(15), map[int]int{}
	for i := range 300 {
		symbols := 1 + i%2
		answer, complete := specimen.DFA(r, 1+r.IntN(3), symbols, 0.85), i%3 == 0
		reference := specimen.DFA(r, 1+r.IntN(4), symbols, 0.9)
		o := Options{Complete: complete, Most: 5 - symbols}
		got, err := Find(answer, reference, o, nil)
		if err != nil || got.AtLeast > 0 && within(min(got.AtLeast, o.Most)-1, answer, reference, complete) {
			t.Fatalf("%+v for %+v needs fewer edits than %+v (%v)", answer, reference, got, err)
		}
		if got.Automaton == nil {
			continue
		}
		if !isRight(got.Automaton, reference, complete) || len(got.Edits) != got.AtLeast {
			t.Fatalf("%+v for %+v is not repaired by %+v", answer, reference, got.Edits)
		}
		seen[got.AtLeast]++
	}
	if min(seen[1], seen[2], seen[3]) < 20 {
		t.Errorf("the cases have too few of some sizes: %v", seen)
	}
}

func TestThreeEditsAreAlwaysFoundAtTwelveStates(t *testing.T) {
	r := specimen.Rand(12)
	for i := range 200 {
		reference := specimen.DFA(r, 12, 2+i%3, 0.95)
		got, err := Find(damaged(r, reference, 3), reference, Options{Most: 3}, nil)
		if err != nil || got.Automaton == nil || !isRight(got.Automaton, reference, false) {
			t.Fatalf("case %d: got %+v, %v", i, got, err)
		}
		// For an unrelated answer, the search must get through all repairs of three edits within its budget.
		got, _ = Find(specimen.DFA(r, 12, 2+i%3, 1), specimen.DFA(r, 2+i%11, 2+i%3, 1), Options{Most: 3}, nil)
		if got.Automaton == nil && got.AtLeast != 4 {
			t.Fatalf("case %d: the search gave up at %d edits", i, got.AtLeast)
		}
	}
}

func TestOneEditOfAnNFAIsFound(t *testing.T) {
	r, wrong := specimen.Rand(9), 0
	for range 150 {
		reference := specimen.NFA(r, 3+r.IntN(4), 2)
		reference.Transitions = append(reference.Transitions, automaton.Transition{From: 0, To: 1})
		answer := reference.Clone()
		switch q, i := r.IntN(len(answer.States)), r.IntN(len(answer.Transitions)); r.IntN(3) {
		case 0:
			answer.States[q].Accepting = !answer.States[q].Accepting
		case 1:
			answer.Transitions[i].To = q
		default:
			answer.Transitions = append(answer.Transitions, automaton.Transition{From: q, On: "a"})
		}
		got, err := Find(answer, reference, Options{Most: 3}, nil)
		if err != nil || got.Automaton == nil || !isRight(got.Automaton, reference, false) ||
			(got.AtLeast == 0) != isRight(answer, reference, false) {
			t.Fatalf("%+v for %+v: got %+v, %v", answer, reference, got, err)
		}
		wrong += got.AtLeast
	}
	if wrong < 30 {
		t.Errorf("only %d answers were wrong", wrong)
	}
}

func BenchmarkUnrelatedTwelveStates(b *testing.B) {
	r := specimen.Rand(1)
	for b.Loop() {
		if _, err := Find(specimen.DFA(r, 12, 2, 1), specimen.DFA(r, 12, 2, 1), Options{Most: 8}, nil); err != nil {
			b.Fatal(err)
		}
	}
}
