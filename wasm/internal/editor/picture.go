package editor

import (
	"cmp"

	"nerode/engine/automaton"
	"nerode/engine/diagram"
)

// Past these sizes a drawing cannot be read, and painting it would hold up the page.
const (
	MaxDrawnStates = 300
	MaxDrawnArrows = 900
	// maxDrawnMoves lets each of a few hundred arrows carry a whole alphabet.
	maxDrawnMoves = 20_000
)

// A picture is a drawing with what it was made from.
type picture struct {
	of      *automaton.Automaton
	epsilon string
	drawing *diagram.Drawing
	// shown is the drawing with no text under leastText.
	shown     *diagram.Drawing
	leastText float64
}

// Drawing returns the figure to show, or nil if it would be too large. Its
// states are those of the document, and perhaps one more that is about to be added.
func (e *Editor) Drawing() *diagram.Drawing {
	d, p := e.plainDrawing(), &e.picture
	if size := e.leastText(); d != nil && (p.shown == nil || size != p.leastText) {
		p.shown, p.leastText = d.Enlarged(size), size
	}
	return p.shown
}

// plainDrawing returns the figure at its usual measures.
func (e *Editor) plainDrawing() *diagram.Drawing {
	a, p := cmp.Or(e.draft, e.now.doc), &e.picture
	if p.of == a && p.epsilon == e.Epsilon {
		return p.drawing
	}
	previous := p.drawing
	*p = picture{of: a, epsilon: e.Epsilon}
	if drawable(e.now.doc) {
		p.drawing = diagram.Draw(a, diagram.Options{Epsilon: e.Epsilon, Previous: previous})
		markUnfinished(p.drawing)
	}
	return p.drawing
}

func drawable(a *automaton.Automaton) bool {
	if len(a.States) > MaxDrawnStates || len(a.Transitions) > maxDrawnMoves {
		return false
	}
	if len(a.Transitions) <= MaxDrawnArrows {
		return true
	}
	arrows := map[Arrow]bool{}
	for _, t := range a.Transitions {
		arrows[t.Arrow()] = true
	}
	return len(arrows) <= MaxDrawnArrows
}
