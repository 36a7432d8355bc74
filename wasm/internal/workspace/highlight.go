package workspace

import (
	"slices"

	"nerode/engine/automaton"
)

// A Highlight is what is lit in the two drawings.
type Highlight struct {
	// States and Arrows are in the user's automaton.
	States []int
	Arrows []automaton.Arrow
	// MinimalStates and MinimalArrows are numbered as in the analysis.
	MinimalStates []int
	MinimalArrows []automaton.Arrow
	// Tints, if not nil, colour the user's states in place of the final classes.
	Tints []Tint
}

// A Highlighter is a panel that lights up what it is talking about. It is
// asked on each render, before the panel itself is rendered, so it must be quick.
type Highlighter interface{ Highlight() Highlight }

// pointed is a highlight with the structure that its numbers refer to.
type pointed struct {
	Highlight
	structure *automaton.Automaton
}

// Point lights up what the pointer or the focus is on, until [Workspace.Unpoint] or an edit.
func (w *Workspace) Point(h Highlight) { w.pointed = pointed{h, w.Structure()} }

// PointAt lights up some of the user's states, and the minimal states that they become.
func (w *Workspace) PointAt(states ...int) {
	h := Highlight{States: states}
	if an, _ := w.Analysis(); an != nil && an.ClassOf != nil {
		for _, q := range states {
			if an.Reachable[q] {
				h.MinimalStates = append(h.MinimalStates, int(an.ClassOf[q]))
			}
		}
	} else if an != nil && an.Size(true) <= MaxDrawn {
		for m := range an.Size(true) {
			if slices.ContainsFunc(an.Members(m), func(q int) bool { return slices.Contains(states, q) }) {
				h.MinimalStates = append(h.MinimalStates, m)
			}
		}
	}
	w.Point(h)
}

// PointAtMinimal lights up a minimal state and the user's states in it.
func (w *Workspace) PointAtMinimal(m int) {
	if an, _ := w.Analysis(); an != nil && m < an.Size(true) {
		w.Point(Highlight{States: an.Members(m), MinimalStates: []int{m}})
	}
}

// Unpoint ends [Workspace.Point].
func (w *Workspace) Unpoint() { w.pointed = pointed{} }

// Pointed returns what is being pointed at, in any pane or panel.
func (w *Workspace) Pointed() Highlight {
	if w.pointed.structure != w.Structure() {
		return Highlight{}
	}
	return w.pointed.Highlight
}

// Follow makes the drawings show what a panel highlights. The panel may be nil.
func (w *Workspace) Follow(panel Highlighter) { w.guide = panel }

// Lit returns what the drawings should light: what is pointed at, and what the open panel highlights.
func (w *Workspace) Lit() Highlight {
	h := w.Pointed()
	if w.guide == nil {
		return h
	}
	g := w.guide.Highlight()
	if h.Tints != nil {
		g.Tints = h.Tints
	}
	return Highlight{
		States:        slices.Concat(g.States, h.States),
		Arrows:        slices.Concat(g.Arrows, h.Arrows),
		MinimalStates: slices.Concat(g.MinimalStates, h.MinimalStates),
		MinimalArrows: slices.Concat(g.MinimalArrows, h.MinimalArrows),
		Tints:         g.Tints,
	}
}
