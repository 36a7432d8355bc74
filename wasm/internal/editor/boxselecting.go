package editor

import "nerode/engine/diagram"

// boxSelecting drags a rectangle that selects the states that it reaches well into
// or, where there are none, the arrows whose labels it touches.
type boxSelecting struct {
	corner Point
	before selection
}

func (e *Editor) marquee(from Pointer) gesture {
	g := &boxSelecting{corner: e.camera.ToDrawing(from.At)}
	if from.Shift {
		g.before = e.now.selection
	}
	return g
}

func (g *boxSelecting) move(e *Editor, p Pointer) {
	box := diagram.Span(g.corner, e.camera.ToDrawing(p.At))
	states := e.statesWhere(box.Grow(diagram.Radius / 2).Contains)
	var arrows []Arrow
	for _, arrow := range e.Drawing().Arrows {
		if states == nil && box.Overlaps(arrow.Label.Box()) {
			arrows = append(arrows, arrow.Arrow)
		}
	}
	e.overlay.Marquee = &box
	e.now.selection = selection{states: union(g.before.states, states), arrows: union(g.before.arrows, arrows)}
}

func (g *boxSelecting) up(e *Editor, _ Pointer) {
	e.overlay = Overlay{}
	e.choose(e.now.selection.offer())
}
