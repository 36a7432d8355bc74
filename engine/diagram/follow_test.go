package diagram_test

import (
	"fmt"
	"slices"
	"testing"

	"nerode/engine/automaton"
	"nerode/engine/diagram"
	"nerode/engine/internal/specimen"
	"nerode/engine/language"
)

func quotient(tb testing.TB, a *automaton.Automaton) diagram.Quotient {
	tb.Helper()
	analysis, err := language.Analyze(a, nil)
	if err != nil {
		tb.Fatal(err)
	}
	q := diagram.Quotient{Origin: a}
	if q.Automaton, err = analysis.Automaton(true, nil); err != nil {
		tb.Fatal(err)
	}
	for v := range q.Automaton.States {
		q.Members = append(q.Members, analysis.Members(v))
	}
	return q
}

func follow(tb testing.TB, q diagram.Quotient, previous *diagram.Echo) *diagram.Echo {
	tb.Helper()
	echo, err := diagram.Follow(q, diagram.FollowOptions{Previous: previous}, nil)
	if err != nil {
		tb.Fatal(err)
	}
	return echo
}

func places(e *diagram.Echo) map[string]point {
	all := map[string]point{}
	for _, s := range e.Drawing.States {
		all[s.Name] = s.Centre
	}
	return all
}

func TestMergedStatesMeetInTheMiddle(t *testing.T) {
	a := at(">0 a *1; 0 b *2; 1 a 3; 1 b 4; 2 a 4; 2 b 3; 3 a,b *5; 4 a,b 5; 5 a,b 5",
		0, 0, 160, -90, 160, 90, 350, -90, 350, 90, 520, 0)
	got := fmt.Sprint(places(follow(t, quotient(t, a), nil)))
	if want := "map[0:{0 0} 1,2:{160 0} 3,4:{350 0} 5:{520 0}]"; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}

func TestAnUnrolledCycleKeepsItsFirstTurn(t *testing.T) {
	a := at(">*0 a 1; 1 a *2; 2 a 3; 3 a 2", 0, 0, 150, 0, 300, 0, 450, 0)
	if got, want := fmt.Sprint(places(follow(t, quotient(t, a), nil))), "map[0,2:{0 0} 1,3:{150 0}]"; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}

func TestAMergedStateLinesUp(t *testing.T) {
	a := at(">0 a 1; 0 b 2; 1 a,b *3; 2 a,b 3; 3 a,b 3", 0, 0, 160, -60, 160, 110, 320, 0)
	if got := places(follow(t, quotient(t, a), nil))["1,2"]; got != (point{X: 160}) {
		t.Errorf("the merged state is at %v, off the line of the others", got)
	}
}

func TestMergedBranchesMakeOneStraightChain(t *testing.T) {
	a := at(">0 a 1; 0 b 2; 1 a,b *3; 2 a,b *4; 3 a,b 3; 4 a,b 4", 0, 0, 73, -134, 146, 0, 219, -134, 292, 0)
	for name, p := range places(follow(t, quotient(t, a), nil)) {
		if p.Y != 0 {
			t.Errorf("%s is at %v", name, p)
		}
	}
}

func TestTheQuotientHoldsStillWhileAChainIsDrawn(t *testing.T) {
	a := at(">*p a q; q b p; q a *r", 0, 0, 150, 0, 300, 0)
	before := follow(t, quotient(t, a), nil)
	for i := range 4 {
		n := len(a.States)
		a = a.Clone()
		a.States = append(a.States, automaton.State{Name: fmt.Sprint(i), Accepting: true, Placed: true,
			At: point{X: 150 * float64(n)}})
		a.Transitions = append(a.Transitions, automaton.Transition{From: n - 1, On: "a", To: n})
		after := follow(t, quotient(t, a), before)
		for name, was := range places(before) {
			if now := places(after)[name]; now != was && name != "∅" {
				t.Errorf("edit %d moved %s from %v to %v", i, name, was, now)
			}
		}
		before = after
	}
}

func TestFollowingRandomEdits(t *testing.T) {
	r := specimen.Rand(6)
	for round := range 40 {
		a := specimen.DFA(r, 2+round%9, 2, 0.9)
		if round%4 == 0 {
			a = specimen.NFA(r, 4, 2)
		}
		if round%4 == 1 && len(a.States) < 6 {
			a = wordy(r, a)
		}
		a, _ = diagram.Layout(a, nil)
		var echo *diagram.Echo
		for edit := range 8 {
			q := quotient(t, a)
			echo = follow(t, q, echo)
			if found := faults(echo.Drawing); len(found) > 0 {
				t.Errorf("round %d, edit %d: %q", round, edit, found)
			}
			if again := follow(t, q, echo); !slices.Equal(again.Automaton.States, echo.Automaton.States) {
				t.Errorf("round %d, edit %d: states move with no edit:\n%v\n%v", round, edit, places(echo),
					places(again))
			}
			if a = a.Clone(); edit%2 == 0 || len(a.Transitions) == 0 {
				s := &a.States[r.IntN(len(a.States))]
				s.Accepting = !s.Accepting
			} else {
				a.Transitions[r.IntN(len(a.Transitions))].To = r.IntN(len(a.States))
			}
		}
	}
}

func TestHasteOwnsUpToWhatItLeavesUndone(t *testing.T) {
	rough := 0
	for n := 6; n <= 24; n += 3 {
		a := specimen.DFA(specimen.Rand(8), n, 3, 1)
		for i := range a.States {
			a.States[i].Placed, a.States[i].At = true, point{X: float64(i % 5 * 140), Y: float64(i / 5 * 140)}
		}
		q := quotient(t, a)
		echo, err := diagram.Follow(q, diagram.FollowOptions{Haste: true}, nil)
		if err != nil {
			t.Fatal(err)
		}
		if echo.Rough {
			rough++
			echo = follow(t, q, nil)
		}
		if found := faults(echo.Drawing); len(found) > 0 || echo.Rough {
			t.Errorf("%d states: %q", n, found)
		}
	}
	if rough == 0 {
		t.Error("no figure was tangled enough to be left rough")
	}
}

// BenchmarkFollow lays out the minimal DFA of 30 states after an edit.
func BenchmarkFollow(b *testing.B) {
	for _, reach := range []int{2, 5} {
		a := field(30, reach)
		previous := follow(b, quotient(b, a), nil)
		a = a.Clone()
		a.States[7].Accepting = !a.States[7].Accepting
		q := quotient(b, a)
		b.Run(fmt.Sprintf("states=%d/reach=%d", len(q.Members), reach), func(b *testing.B) {
			for b.Loop() {
				options := diagram.FollowOptions{Previous: previous, Haste: true}
				if _, err := diagram.Follow(q, options, nil); err != nil {
					b.Fatal(err)
				}
			}
		})
	}
}
