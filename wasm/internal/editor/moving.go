package editor

import "slices"

// moving drags the selected states by one of them.
type moving struct {
	states []int
	origin Point // of the state in hand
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
	var at Point
	at, e.overlay.Guides = e.snap(e.camera.ToDrawing(p.At).Add(g.grip), g.states, p)
	e.now.doc = shifted(e.settled.doc, g.states, at.Sub(g.origin))
}

func (g *moving) up(e *Editor, _ Pointer) { e.edit(e.now.doc, e.now.selection) }
