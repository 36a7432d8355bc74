package editor

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"nerode/engine/automaton"
	"nerode/engine/diagram"
	"nerode/wasm/handwriting"
)

// A driver works an editor as a hand would. Its places are those of the canvas,
// which at first are also those of the drawing.
type driver struct {
	*Editor
	tb      testing.TB
	pointer Pointer
}

func pt(x, y float64) Point { return Point{X: x, Y: y} }

// The places of the states that most tests begin with.
var left, centre, right, below = pt(100, 200), pt(300, 200), pt(500, 200), pt(300, 400)

func rim(p Point) Point { return p.Add(pt(0, diagram.Radius)) }

func blank(tb testing.TB) *driver {
	d := &driver{Editor: New(&automaton.Automaton{}), tb: tb}
	d.Resize(pt(800, 600))
	return d
}

// chain draws q0 -a-> q1 -b-> q2, and forgets how.
func chain(tb testing.TB) *driver {
	d := blank(tb)
	d.doubleTap(left)
	d.connect(left, centre, "a")
	d.connect(centre, right, "b")
	d.Select()
	d.past = nil
	return d
}

const chained = ">q0 q1 q2; q0 a q1; q1 b q2"

func (d *driver) event(at Point, after float64) Pointer {
	d.pointer.At, d.pointer.Time = at, d.pointer.Time+after
	return d.pointer
}

// hold presses at the first place and moves through the others.
func (d *driver) hold(path ...Point) {
	d.Down(d.event(path[0], 1000))
	for _, at := range path[1:] {
		d.Move(d.event(at, 8))
	}
}

func (d *driver) lift() { d.Up(d.event(d.pointer.At, 8)) }

// drag with one place is a tap.
func (d *driver) drag(path ...Point) {
	d.hold(path...)
	d.lift()
}

// write makes strokes in quick succession, and leaves them unread.
func (d *driver) write(ink handwriting.Ink) {
	for _, s := range ink {
		d.pointer.Time -= 800
		d.drag(s...)
	}
}

func (d *driver) doubleTap(at Point) {
	d.drag(at)
	d.Down(d.event(at, 120))
	d.lift()
}

func (d *driver) shifted(do func()) {
	d.pointer.Shift = true
	do()
	d.pointer.Shift = false
}

func (d *driver) enter(text string) {
	d.tb.Helper()
	if d.Awaited() != nil {
		d.Edit() // as the first key does
	}
	if d.Field() == nil {
		d.tb.Fatalf("no field is open for %q", text)
	}
	d.Type(text)
	d.Confirm()
}

func (d *driver) connect(from, to Point, label string) {
	d.tb.Helper()
	d.drag(rim(from), pt(700, 50), to)
	d.enter(label)
}

// outline writes the states, and then the arrows in order.
func outline(a *automaton.Automaton) string {
	var states, arrows []string
	for _, s := range a.States {
		states = append(states, map[bool]string{true: ">"}[s.Start]+map[bool]string{true: "*"}[s.Accepting]+s.Name)
	}
	for _, arrow := range diagram.Draw(a, diagram.Options{}).Arrows {
		label := strings.ReplaceAll(FormatSymbols(arrow.Symbols, "ε"), ", ", ",")
		arrows = append(arrows, fmt.Sprintf("; %s %s %s", a.States[arrow.From].Name, label, a.States[arrow.To].Name))
	}
	return strings.Join(states, " ") + strings.Join(arrows, "")
}

// want checks the document, and how many steps it took.
func (d *driver) want(document string, steps int) {
	d.tb.Helper()
	if got := outline(d.Automaton()); got != document || len(d.past) != steps {
		d.tb.Fatalf("got %q in %d steps, want %q in %d", got, len(d.past), document, steps)
	}
}

func (d *driver) wantSelected(states ...int) {
	d.tb.Helper()
	if !slices.Equal(d.Selected(), states) {
		d.tb.Fatalf("selected %v, want %v", d.Selected(), states)
	}
}

func (d *driver) wantAt(q int, at Point) {
	d.tb.Helper()
	if got := d.Automaton().States[q].At; got != at {
		d.tb.Fatalf("state %d is at %v, want %v", q, got, at)
	}
}

func (d *driver) wantCurve(arrow Arrow, low, high float64) {
	d.tb.Helper()
	if c := curveOf(d.Automaton(), arrow); !c.Set || c.Degrees < low || c.Degrees > high {
		d.tb.Fatalf("arrow %v has the curve %+v, want from %v to %v degrees", arrow, c, low, high)
	}
}
