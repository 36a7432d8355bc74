package editor

import (
	"slices"

	"nerode/engine/automaton"
	"nerode/engine/diagram"
)

// moving drags the selected states by one of them. A single state that is dropped
// on another returns to its place, and an arrow joins the two. That is how most people first
// try to draw an arrow, and a state hidden under another is of no use.
type moving struct {
	states []int
	origin Point // of the state that is held
	grip   Point // from the pointer to its centre
}

func (e *Editor) grab(q int, from Pointer) gesture {
	s := e.now.selection
	if !slices.Contains(s.states, q) {
		s = ofStates(q)
	}
	s.offered = false
	e.choose(s)
	origin := e.now.doc.States[q].At
	return &moving{states: s.states, origin: origin, grip: origin.Sub(e.camera.ToDrawing(from.At))}
}

func (g *moving) move(e *Editor, p Pointer) {
	at := e.camera.ToDrawing(p.At).Add(g.grip)
	if e.overlay.Target, e.overlay.Guides = g.covered(e.settled.doc, at), nil; e.overlay.Target == nil {
		at, e.overlay.Guides = e.snap(at, g.states, p)
	}
	e.now.doc = shifted(e.settled.doc, g.states, at.Sub(g.origin))
}

// covered returns the state that a single one would lie on at a place, or nil.
func (g *moving) covered(a *automaton.Automaton, at Point) *int {
	if len(g.states) > 1 {
		return nil
	}
	for q, s := range a.States {
		if q != g.states[0] && s.At.Distance(at) < diagram.Radius {
			return &q
		}
	}
	return nil
}

func (g *moving) up(e *Editor, _ Pointer) {
	target := e.overlay.Target
	if target == nil {
		e.edit(e.now.doc, e.now.selection)
		return
	}
	e.Cancel()
	e.askLabel(e.now.doc, Arrow{From: g.states[0], To: *target})
}
