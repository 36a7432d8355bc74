package nfa

import (
	"errors"
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"nerode/engine/automaton"
	"nerode/engine/dfa"
	"nerode/engine/internal/meter"
	"nerode/engine/internal/specimen"
)

func compile(tb testing.TB, a *automaton.Automaton) *NFA {
	tb.Helper()
	n, _, err := New(a, nil, nil)
	if err != nil {
		tb.Fatal(err)
	}
	return n
}

// scattered returns a small random NFA whose states lie far apart among idle ones,
// so that its sets have several groups.
func scattered(r *rand.Rand, states, symbols, among int) *automaton.Automaton {
	a := specimen.NFA(r, states, symbols)
	place := r.Perm(max(states, among))
	b := &automaton.Automaton{Alphabet: a.Alphabet, States: make([]automaton.State, len(place))}
	for q, s := range a.States {
		b.States[place[q]] = s
	}
	for _, t := range a.Transitions {
		b.Transitions = append(b.Transitions, automaton.Transition{From: place[t.From], On: t.On, To: place[t.To]})
	}
	return b
}

// plainStep returns the closed successors of some states. On ε, it returns their closure.
func plainStep(a *automaton.Automaton, from []int32, on string) []int32 {
	var to []int32
	if on == automaton.Epsilon {
		to = slices.Clone(from)
	}
	for grew := true; grew; {
		grew = false
		for _, t := range a.Transitions {
			reached := t.On == on && slices.Contains(from, int32(t.From)) ||
				t.On == automaton.Epsilon && slices.Contains(to, int32(t.From))
			if reached && !slices.Contains(to, int32(t.To)) {
				to, grew = append(to, int32(t.To)), true
			}
		}
	}
	slices.Sort(to)
	return to
}

func TestDeterminizeAgainstThePlainConstruction(t *testing.T) {
	r := specimen.Rand(1)
	for i := range 500 {
		a := scattered(r, 1+r.IntN(9), 1+r.IntN(3), i%2*100)
		n := compile(t, a)
		got, err := n.Determinize(nil)
		if err != nil {
			t.Fatal(err)
		}
		want, depths := [][]int32{plainStep(a, n.Starts, automaton.Epsilon)}, []int{0}
		for i := 0; i < len(want); i++ {
			if members := got.Members(nil, i); !slices.Equal(members, want[i]) || got.depth(i) != depths[i] ||
				(got.DFA.Accepting[i] != 0) != n.Accepts(want[i]) || (got.DFA.Dead == i) != (len(members) == 0) {
				t.Fatalf("subset %d is %v at depth %d, want %v at %d, in %+v", i, members, got.depth(i),
					want[i], depths[i], n)
			}
			for on, symbol := range a.Alphabet {
				next := plainStep(a, want[i], symbol)
				j := slices.IndexFunc(want, func(x []int32) bool { return slices.Equal(x, next) })
				if j == dfa.None {
					j, want, depths = len(want), append(want, next), append(depths, depths[i]+1)
				}
				if got.DFA.Next(i, on) != j {
					t.Fatalf("subset %d moves on %d to %d, want %d, in %+v", i, on, got.DFA.Next(i, on), j, n)
				}
			}
		}
		if got.DFA.States() != len(want) {
			t.Fatalf("%d subsets, want %d, in %+v", got.DFA.States(), len(want), n)
		}
	}
}

func TestShortcutsAgreeWithFollowing(t *testing.T) {
	r := specimen.Rand(2)
	for range 100 {
		n := compile(t, specimen.NFA(r, 1+r.IntN(100), 1+r.IntN(3)))
		s := newStepper(n)
		s.buildShortcuts()
		for range 20 {
			x := s.close(nil,
				[]int32{r.Int32N(int32(n.States())), r.Int32N(int32(n.States())), r.Int32N(int32(n.States()))})
			var got, want successors
			s.lookUp(&got, x)
			s.follow(&want, x)
			if fmt.Sprint(got) != fmt.Sprint(want) {
				t.Fatalf("%v moves to %v, want %v", x, got, want)
			}
		}
	}
}

// nearCopy changes one thing, so that any difference tends to lie deep.
func nearCopy(r *rand.Rand, a *automaton.Automaton) *automaton.Automaton {
	b := a.Clone()
	b.Transitions = append(b.Transitions, automaton.Transition{
		From: r.IntN(len(a.States)), On: a.Alphabet[r.IntN(len(a.Alphabet))], To: r.IntN(len(a.States)),
	})
	return b
}

func TestBothSearchesFindTheSameWord(t *testing.T) {
	r := specimen.Rand(3)
	equal, long := 0, 0
	for range 10_000 {
		a := specimen.NFA(r, 2+r.IntN(24), 2+r.IntN(2))
		for q := range a.States {
			a.States[q].Accepting = q == 1
		}
		first := compile(t, a)
		n := first.Union(compile(t, nearCopy(r, a)))
		c := &comparison{pairStepper: pairStepper{stepper: newStepper(n)}, work: meter.New(nil, "", 0),
			budget: math.MaxInt}
		x, y := c.close(nil, first.Starts), c.close(nil, n.Starts[len(first.Starts):])
		want, err := newPlainSearch(c, x, y).resume()
		got, otherErr := newCongruence(c).distinguish(x, y)
		if err := errors.Join(err, otherErr); err != nil || !slices.Equal(got, want) {
			t.Fatalf("up to congruence %v, plainly %v (%v), in %+v", got, want, err, n)
		}
		if want == nil {
			equal++
		} else if len(want) > 4 {
			long++
		}
	}
	if min(equal, long) < 500 {
		t.Errorf("only %d equal pairs and %d long words were tried", equal, long)
	}
}
