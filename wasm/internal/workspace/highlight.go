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
	} else if an != nil && an.Size(true) <= MaxPlaced {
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

// Follow makes the drawings show what those of the given parts highlight that are [Highlighter]s.
func (w *Workspace) Follow(parts ...any) {
	w.guides = w.guides[:0]
	for _, part := range parts {
		if guide, ok := part.(Highlighter); ok {
			w.guides = append(w.guides, guide)
		}
	}
}

// Lit returns what the drawings should light: what is pointed at, and what the open panel highlights.
func (w *Workspace) Lit() Highlight {
	h := w.Pointed()
	for _, guide := range w.guides {
		g := guide.Highlight()
		h.States, h.Arrows = slices.Concat(h.States, g.States), slices.Concat(h.Arrows, g.Arrows)
		h.MinimalStates, h.MinimalArrows = slices.Concat(h.MinimalStates, g.MinimalStates), slices.Concat(h.MinimalArrows, g.MinimalArrows)
		if h.Tints == nil {
			h.Tints = g.Tints
		}
	}
	return h
}
