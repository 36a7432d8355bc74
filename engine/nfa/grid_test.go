package nfa

import (
	"reflect"
	"slices"
	"testing"

	"nerode/engine/automaton"
	"nerode/engine/internal/specimen"
)

func TestGridAgreesWithFollowingTheMoves(t *testing.T) {
	r := specimen.Rand(18)
	for range 100 {
		a := specimen.NFA(r, 1+r.IntN(200), 1+r.IntN(3))
		a.Transitions = slices.DeleteFunc(a.Transitions, func(t automaton.Transition) bool {
			return t.On == automaton.Epsilon
		})
		n, _, _ := New(a, nil, nil)
		s := newStepper(n)
		var got, want successors
		for range 10 {
			x := s.close(nil, convertAll(r.Perm(n.States())[:r.IntN(n.States()+1)]))
			got.reset()
			want.reset()
			s.grid.step(&got, n, x)
			s.follow(&want, x)
			if !slices.Equal(got.symbols, want.symbols) || !slices.Equal(got.ends, want.ends) ||
				!slices.Equal(got.groups, want.groups) {
				t.Fatalf("from %v in %+v: got %v, want %v", x.members(nil), a, got, want)
			}
		}
	}
}

func convertAll(states []int) (converted []int32) {
	for _, q := range states {
		converted = append(converted, int32(q))
	}
	return converted
}

func TestReverseAgreesWithTurningTheDocumentRound(t *testing.T) {
	r := specimen.Rand(19)
	for range 200 {
		a := specimen.NFA(r, 1+r.IntN(12), 1+r.IntN(3))
		n, symbols, _ := New(a, nil, nil)
		for i, move := range a.Transitions {
			a.Transitions[i].From, a.Transitions[i].To = move.To, move.From
		}
		want, _, _ := New(a, symbols, nil)
		want.Starts, want.Accepting = nil, make([]uint8, n.States())
		if got := n.reverse(); !reflect.DeepEqual(got, want) {
			t.Fatalf("got %+v, want %+v", got, want)
		}
	}
}
