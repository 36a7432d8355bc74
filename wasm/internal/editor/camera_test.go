package editor

import (
	"strconv"
	"testing"

	"nerode/engine/automaton"
	"nerode/engine/diagram"
)

// column returns a chain of twelve states that runs straight down.
func column() *automaton.Automaton {
	a := &automaton.Automaton{}
	for q := range 12 {
		at := Point{Y: 130 * float64(q)}
		a.States = append(a.States, automaton.State{Name: strconv.Itoa(q), Start: q == 0, Placed: true, At: at})
		if q > 0 {
			a.Transitions = append(a.Transitions, automaton.Transition{From: q - 1, On: "a", To: q})
		}
	}
	return a
}

func TestATallDrawingIsReshapedOnlyOnTheCanvas(t *testing.T) {
	a := column()
	e := New(a)
	e.Resize(Point{X: 770, Y: 230})
	if size := e.Drawing().Arrows[0].Label.Size * e.Camera().Zoom; size < diagram.LegibleSize {
		t.Errorf("a label has %.1f pixels", size)
	}
	if e.Automaton() != a || e.CanUndo() || e.Busy() {
		t.Error("showing the document changed it")
	}

	seen := e.Drawing().States[11].Centre
	e.Select(11)
	e.ToggleAccepting()
	if got := e.Automaton().States[11].At; got.Distance(seen) > 0.01 {
		t.Errorf("after an edit the last state is at %v, and was seen at %v", got, seen)
	}
	if e.Undo(); e.Automaton() != a {
		t.Error("Undo did not bring the document back")
	}

	e.Resize(Point{X: 770, Y: 1700})
	if got := e.Drawing().States[11].Centre; got != a.States[11].At {
		t.Errorf("on a tall canvas the last state is at %v", got)
	}
}
