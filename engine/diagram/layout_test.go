package diagram_test

import (
	"errors"
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"
	"testing"

	"nerode/engine/automaton"
	"nerode/engine/diagram"
	"nerode/engine/internal/specimen"
)

// wordy gives some states long names, and some arrows long labels.
func wordy(r *rand.Rand, a *automaton.Automaton) *automaton.Automaton {
	words := []string{"waiting", "q10,q11,q12", "受理状態", "🙂", "W", strings.Repeat("m", 60), "{p,q,r}", "coin inserted"}
	for q := range a.States {
		if r.IntN(3) == 0 {
			a.States[q].Name += words[r.IntN(len(words))]
		}
	}
	for _, t := range a.Transitions {
		for range r.IntN(4) * r.IntN(2) {
			t.On = words[r.IntN(len(words))]
			a.Transitions = append(a.Transitions, t)
		}
	}
	return a
}

// chain returns states 0 to n-1 in a row, the last leading back to the given one unless that is -1.
func chain(n, back int) *automaton.Automaton {
	a := &automaton.Automaton{}
	for q := range n {
		a.States = append(a.States, automaton.State{Name: strconv.Itoa(q), Start: q == 0})
		if q+1 < n {
			a.Transitions = append(a.Transitions, automaton.Transition{From: q, On: "a", To: q + 1})
		} else if back >= 0 {
			a.Transitions = append(a.Transitions, automaton.Transition{From: q, On: "a", To: back})
		}
	}
	return a
}

func TestLayoutLeavesEverythingClear(t *testing.T) {
	r := specimen.Rand(1)
	var automata []*automaton.Automaton
	for i := range 60 {
		n := 1 + i%10
		automata = append(automata, wordy(r, specimen.DFA(r, n, 1+r.IntN(3), 0.9)), specimen.NFA(r, n, 2))
	}
	automata = append(automata, wordy(r, specimen.DFA(r, 25, 2, 1)), specimen.DFA(r, 7, 12, 1),
		specimen.DFA(r, 50, 2, 1), specimen.DFA(r, 150, 2, 1), chain(500, 0))
	for i, a := range automata {
		d := laidOut(t, a)
		if found := faults(d); len(found) > 0 {
			t.Errorf("automaton %d, of %d states: %d faults, such as: %s", i, len(a.States), len(found), found[0])
		}
		if starts := a.Starts(); len(starts) == 1 {
			start := d.States[starts[0]]
			if slices.ContainsFunc(d.States, func(s diagram.State) bool { return s.Centre.X < start.Centre.X }) {
				t.Errorf("automaton %d, of %d states, has a state to the left of its start", i, len(a.States))
			}
		}
	}
}

func TestChainsAreStraight(t *testing.T) {
	for _, a := range []*automaton.Automaton{
		chain(2, -1), chain(9, -1), chain(40, -1),
		specimen.Parse(">0 a 1; 0 b 0; 1 a 1; 1 b 2; 2 a 1; 2 b *3; 3 a 1; 3 b 0"),
		specimen.Parse(">0 a 1; 1 b 0; 1 a 2; 2 b 1; 2 a 3; 3 b 2; 3 a 4; 4 b 3"),
	} {
		states := laidOut(t, a).States
		for q := 1; q < len(states); q++ {
			if before, at := states[q-1].Centre, states[q].Centre; at.Y != before.Y || at.X <= before.X {
				t.Errorf("of %d states, %d is at %v after %v", len(states), q, at, before)
			}
		}
	}
}

func TestCyclesAreRound(t *testing.T) {
	for _, size := range [][2]int{{3, 0}, {4, 0}, {5, 0}, {8, 2}, {12, 0}, {40, 0}, {100, 0}} {
		cycle := laidOut(t, chain(size[0], size[1])).States[size[1]:]
		var centre point
		for _, s := range cycle {
			centre = centre.Add(s.Centre.Scale(1 / float64(len(cycle))))
		}
		for _, s := range cycle {
			if radius := distance(s.Centre, centre); math.Abs(radius-distance(cycle[0].Centre, centre)) > 2 {
				t.Fatalf("in a cycle of %d, state %s is off the circle", len(cycle), s.Name)
			}
		}
	}
}

func TestLayoutDependsOnStructureAlone(t *testing.T) {
	a := specimen.DFA(specimen.Rand(2), 9, 2, 1)
	first, _ := diagram.Layout(a, nil)
	second, _ := diagram.Layout(first, nil)
	if !first.Equal(second) || a.States[0].Placed {
		t.Error("laying out again moved something, or the argument was changed")
	}
}

func TestLayoutCanBeStopped(t *testing.T) {
	stop, calls := errors.New("stop"), 0
	_, err := diagram.Layout(specimen.DFA(specimen.Rand(3), 30, 2, 1), func(automaton.Progress) error {
		if calls++; calls > 50 {
			return stop
		}
		return nil
	})
	if !errors.Is(err, stop) || calls != 51 {
		t.Errorf("got %v after %d reports", err, calls)
	}
}

func TestThousandsOfStatesDoNotOverlap(t *testing.T) {
	for _, a := range []*automaton.Automaton{specimen.DFA(specimen.Rand(4), 5000, 2, 1), chain(diagram.MaxStates, -1)} {
		placed, err := diagram.Layout(a, nil)
		if err != nil || placed.Validate() != nil {
			t.Fatal(err, placed.Validate())
		}
		taken := map[point]bool{}
		for _, s := range placed.States {
			taken[point{X: math.Floor(s.At.X / 60), Y: math.Floor(s.At.Y / 60)}] = true
		}
		if len(taken) != len(a.States) {
			t.Errorf("%d states share %d places", len(a.States), len(taken))
		}
	}
}

// at returns the automaton of a specimen with its first states at the given x, y, x, y, ….
func at(moves string, coordinates ...float64) *automaton.Automaton {
	a := specimen.Parse(moves)
	for q := range len(coordinates) / 2 {
		a.States[q].Placed, a.States[q].At = true, point{X: coordinates[2*q], Y: coordinates[2*q+1]}
	}
	return a
}

func TestPlace(t *testing.T) {
	const moves = ">p a q; q a r; r a s; s a p; q b s"
	for name, c := range map[string]struct {
		a    *automaton.Automaton
		kept int
	}{
		"all placed":  {at(moves, 0, 0, 150, 0, 300, 0, 150, 150), 4},
		"one new":     {at(moves, 0, 0, 150, 0, 300, 0), 3},
		"one placed":  {at(moves, 500, 500), 1},
		"on one spot": {at(moves, 7, 7, 7, 7, 7, 7, 7, 7), 0},
		"in inches":   {at(moves, 1, 1, 2, 1, 3, 1, 2, 2), 0},
	} {
		placed, err := diagram.Place(c.a, nil)
		if err != nil {
			t.Fatal(err)
		}
		if found := faults(diagram.Draw(placed, diagram.Options{})); len(found) > 0 {
			t.Errorf("%s: %q", name, found)
		}
		if !slices.Equal(placed.States[:c.kept], c.a.States[:c.kept]) || (placed == c.a) != (c.kept == 4) {
			t.Errorf("%s: states moved to %v", name, placed.States)
		}
		if p, q := placed.States[1].At, placed.States[3].At; name == "in inches" && (p.X != q.X || p.Y >= q.Y) {
			t.Errorf("%s: the shape was lost: %v", name, placed.States)
		}
	}
}

func BenchmarkLayout(b *testing.B) {
	for _, n := range []int{6, 15, 100, 1000, 10_000} {
		a := specimen.DFA(specimen.Rand(1), n, 2, 1)
		b.Run(fmt.Sprint(n), func(b *testing.B) {
			for b.Loop() {
				if _, err := diagram.Layout(a, nil); err != nil {
					b.Fatal(err)
				}
			}
		})
	}
}
