package workspace

import (
	"slices"

	"nerode/engine/automaton"
	"nerode/wasm/internal/pipeline"
)

// A Highlight is what is lit in the two drawings.
type Highlight struct {
	// States and Arrows are in the user's automaton.
	States []int
	Arrows []automaton.Arrow
	// Subsets and SubsetArrows are in the DFA of an NFA's subsets.
	Subsets      []int
	SubsetArrows []automaton.Arrow
	// MinimalStates and MinimalArrows are numbered as in the analysis.
	MinimalStates []int
	MinimalArrows []automaton.Arrow
	// Tints, if not nil, colour the user's states in place of the final classes.
	Tints []Tint
	// Pick, if not nil, is told of a click on a subset, or on a state of the completed DFA.
	Pick func(name string)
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

// PointAt lights up some of the user's states, and the states of later stages that they become.
func (w *Workspace) PointAt(states ...int) {
	h := Highlight{States: states}
	switch names := w.Names(); {
	case names == nil:
	case names.ClassOf != nil:
		for _, q := range states {
			if class := names.Class(pipeline.Completed, q); class >= 0 {
				h.MinimalStates = append(h.MinimalStates, class)
			}
		}
	case len(names.Sets) <= MaxPlaced:
		sorted := slices.Sorted(slices.Values(states))
		isPointed := func(q int) bool {
			_, found := slices.BinarySearch(sorted, q)
			return found
		}
		for subset, members := range names.Sets {
			if slices.ContainsFunc(members, isPointed) {
				h.Subsets = append(h.Subsets, subset)
				h.MinimalStates = append(h.MinimalStates, names.Class(pipeline.Subsets, subset))
			}
		}
		slices.Sort(h.MinimalStates)
		h.MinimalStates = slices.Compact(h.MinimalStates)
	}
	w.Point(h)
}

// PointAtMinimal lights up a minimal state, and the states of earlier stages that lie in it.
func (w *Workspace) PointAtMinimal(class int) {
	if names := w.Names(); names != nil && class < names.Size(true) {
		h := Highlight{States: names.Members(class), MinimalStates: []int{class}}
		if names.Merged != nil {
			h.Subsets = names.Merged[class]
		}
		w.Point(h)
	}
}

// PointAtStage lights up state q of a stage, and its counterparts in the others.
func (w *Workspace) PointAtStage(s pipeline.Stage, q int) {
	switch names := w.Names(); {
	case names == nil || s == pipeline.Working:
	case s == pipeline.Minimal:
		w.PointAtMinimal(q)
	case s != pipeline.Subsets && q < len(names.Input.States):
		w.PointAt(q)
	case s == pipeline.Completed && names.Class(s, q) >= 0: // the dead state that it adds
		w.Point(Highlight{MinimalStates: []int{names.Minimal.Dead}})
	case s == pipeline.Subsets && q < len(names.Sets):
		w.Point(Highlight{States: names.Sets[q], Subsets: []int{q}, MinimalStates: []int{names.Class(s, q)}})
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

// Follow makes the drawings show what the given parts highlight. Parts that are not [Highlighter]s are passed over.
func (w *Workspace) Follow(parts ...any) {
	w.highlighters = w.highlighters[:0]
	for _, part := range parts {
		if highlighter, ok := part.(Highlighter); ok {
			w.highlighters = append(w.highlighters, highlighter)
		}
	}
}

// Lit returns what the drawings should light: what is pointed at, and what the open panel highlights.
func (w *Workspace) Lit() Highlight {
	h := w.Pointed()
	for _, highlighter := range w.highlighters {
		h.add(highlighter.Highlight())
	}
	return h
}

func (h *Highlight) add(other Highlight) {
	h.States = slices.Concat(h.States, other.States)
	h.Arrows = slices.Concat(h.Arrows, other.Arrows)
	h.Subsets = slices.Concat(h.Subsets, other.Subsets)
	h.SubsetArrows = slices.Concat(h.SubsetArrows, other.SubsetArrows)
	h.MinimalStates = slices.Concat(h.MinimalStates, other.MinimalStates)
	h.MinimalArrows = slices.Concat(h.MinimalArrows, other.MinimalArrows)
	if h.Pick == nil {
		h.Pick = other.Pick
	}
	if h.Tints == nil {
		h.Tints = other.Tints
	}
}
