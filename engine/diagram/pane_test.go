package diagram_test

import (
	"fmt"
	"math"
	"testing"

	"nerode/engine/automaton"
	"nerode/engine/diagram"
	"nerode/engine/internal/specimen"
)

// The room that a drawing has in windows of 1366 by 650 and of 1024 by 768, and on a phone.
var (
	laptop = diagram.Pane{Width: 760, Height: 220}
	tablet = diagram.Pane{Width: 500, Height: 270}
	phone  = diagram.Pane{Width: 354, Height: 280}
)

// smallestOnScreen returns the size in pixels of the smallest text, once all of d is in the pane.
func smallestOnScreen(pane diagram.Pane, d *diagram.Drawing) float64 {
	size := math.Inf(1)
	for _, s := range d.States {
		size = min(size, s.Caption.Size)
	}
	for _, arrow := range d.Arrows {
		size = min(size, arrow.Label.Size)
	}
	return size * min(1, pane.Width/d.Bounds.Size().X, pane.Height/d.Bounds.Size().Y)
}

func wantLegible(t *testing.T, what string, pane diagram.Pane, d *diagram.Drawing) {
	t.Helper()
	fitted := pane.Fit(d)
	if size := smallestOnScreen(pane, fitted); size < diagram.LegibleSize {
		t.Errorf("%s in %v has text of %.1f pixels", what, pane, size)
	}
	if found := overprints(fitted); len(found) > 0 {
		t.Errorf("%s in %v: %q", what, pane, found)
	}
	for q, s := range fitted.States {
		if distance(s.Centre, d.States[q].Centre) > 1e-6 {
			t.Errorf("%s in %v: enlarging moved state %s", what, pane, s.Name)
		}
		if box := s.Caption.Box().Size(); box.X > 2*s.Radius || box.Y > 2*s.Radius {
			t.Errorf("%s in %v: the name %s does not fit its circle", what, pane, s.Name)
		}
	}
}

// inRows places the states of a in rows of so many columns.
func inRows(a *automaton.Automaton, columns int, pitch point) *automaton.Automaton {
	for q := range a.States {
		a.States[q].Placed = true
		a.States[q].At = point{X: float64(q%columns) * pitch.X, Y: float64(q/columns) * pitch.Y}
	}
	return a
}

func TestALayoutIsLegibleInItsPane(t *testing.T) {
	r := specimen.Rand(21)
	automata := []*automaton.Automaton{chain(12, -1), chain(12, 0), chain(12, 5), specimen.NFA(r, 8, 2)}
	for n := 3; n <= 12; n += 3 {
		automata = append(automata, specimen.DFA(r, n, 2, 1), specimen.DFA(r, n, 3, 0.8))
	}
	for i, a := range automata {
		for _, pane := range []diagram.Pane{laptop, tablet, phone} {
			d := laidOutIn(t, pane, a)
			if found := faults(d); len(found) > 0 {
				t.Errorf("automaton %d in %v: %q", i, pane, found)
			}
			wantLegible(t, fmt.Sprint("automaton ", i), pane, d)
		}
	}
}

func TestALayoutTakesTheShapeOfItsPane(t *testing.T) {
	r := specimen.Rand(22)
	for _, a := range []*automaton.Automaton{chain(25, -1), chain(25, 0), specimen.DFA(r, 25, 2, 1),
		specimen.DFA(r, 150, 2, 1)} {
		wide, narrow := laidOutIn(t, laptop, a).Bounds.Size(), laidOutIn(t, phone, a).Bounds.Size()
		if wide.X < 1.5*wide.Y || narrow.X > 2.5*narrow.Y || narrow.Y > 2*narrow.X {
			t.Errorf("%d states and %d moves take %.0f on a laptop and %.0f on a phone",
				len(a.States), len(a.Transitions), wide, narrow)
		}
	}
}

func TestAPersonsOwnPositionsStayLegible(t *testing.T) {
	r := specimen.Rand(23)
	for what, a := range map[string]*automaton.Automaton{
		"a square":      inRows(specimen.DFA(r, 12, 2, 1), 3, point{X: 150, Y: 150}),
		"a tall figure": inRows(specimen.DFA(r, 12, 2, 1), 2, point{X: 180, Y: 140}),
		"a wide spread": inRows(specimen.DFA(r, 12, 2, 1), 4, point{X: 500, Y: 400}),
		"a column":      inRows(chain(12, 8), 1, point{Y: 130}),
	} {
		for _, pane := range []diagram.Pane{laptop, tablet} {
			shown := pane.Reshape(a, diagram.Options{})
			if err := shown.Validate(); err != nil || !shown.SameStructure(a) {
				t.Fatalf("%s is not the same valid automaton: %v", what, err)
			}
			wantLegible(t, what, pane, diagram.Draw(shown, diagram.Options{}))
		}
	}
	if a := inRows(chain(6, 0), 2, point{X: 150, Y: 150}); laptop.Reshape(a, diagram.Options{}) != a {
		t.Error("a drawing that can be read as it is was reshaped")
	}
}

func TestAResultIsNeverTallAndTiny(t *testing.T) {
	r := specimen.Rand(24)
	for _, a := range []*automaton.Automaton{
		inRows(specimen.DFA(r, 12, 2, 1), 2, point{X: 180, Y: 140}),
		inRows(specimen.DFA(r, 12, 2, 1), 1, point{Y: 130}),
		inRows(specimen.DFA(r, 24, 2, 1), 2, point{X: 180, Y: 140}),
	} {
		a.States[1].Accepting = true
		for _, pane := range []diagram.Pane{laptop, tablet} {
			echo, err := diagram.Follow(quotient(t, a), diagram.FollowOptions{Pane: pane}, nil)
			if err != nil {
				t.Fatal(err)
			}
			if size := echo.Drawing.Bounds.Size(); size.X/size.Y < pane.Width/pane.Height/2.2 {
				t.Errorf("in %v, the result of %d states takes %.0f", pane, len(echo.Drawing.States), size)
			}
			if len(a.States) <= 12 {
				wantLegible(t, "the result", pane, echo.Drawing)
			}
		}
	}
}

func TestLongNamesAreEnlargedWithTheirCircles(t *testing.T) {
	a := specimen.Parse(">1,5 a q1,q2,q3; q1,q2,q3 a waiting; waiting a 1,5")
	a.States[2].Name = "coin inserted and waiting"
	d := laidOutIn(t, laptop, a)
	wantLegible(t, "a figure with long names", diagram.Pane{Width: 300, Height: 130}, d)
}

func TestTextKeepsItsSizeThroughEditsWhileItIsLegible(t *testing.T) {
	pane := diagram.Pane{Width: 800, Height: 340}
	a := inRows(chain(24, 0), 6, point{X: 160, Y: 200})
	shown := pane.Fit(diagram.Draw(a, diagram.Options{}))
	kept, changed := 0, 0
	for range 30 { // The last state is dragged down, so the pane shrinks the figure more and more.
		a.States[23].At.Y += 8
		d := diagram.Draw(a, diagram.Options{})
		next := pane.Refit(d, shown)
		if size := smallestOnScreen(pane, next); size < diagram.LegibleSize || len(overprints(next)) > 0 {
			t.Fatalf("text of %.1f pixels, with the overprints %q", size, overprints(next))
		}
		if next.TextSize() != shown.TextSize() {
			changed++
		} else if next.TextSize() != pane.Fit(d).TextSize() {
			kept++
		}
		shown = next
	}
	if kept == 0 || changed == 0 {
		t.Errorf("the size was kept %d times where a new fit would change it, and changed %d times", kept, changed)
	}
}
