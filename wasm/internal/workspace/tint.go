package workspace

import (
	"strconv"

	"nerode/wasm/internal/pipeline"
)

// A Tint is the colour of a class of states. The classes count from 1.
type Tint int

// The tints that are not classes.
const (
	Unreachable Tint = -1
	Untinted    Tint = 0
)

// Hues is how many colours base.css has. Further classes repeat them, with other marks.
const Hues = 8

// Class returns the CSS classes that set --tint and --tint-fill.
func (t Tint) Class() string {
	switch t {
	case Unreachable:
		return "unreachable"
	case Untinted:
		return ""
	}
	return "tinted tint-" + strconv.Itoa(int(t-1)%Hues+1)
}

// tints are the colours of one pipeline.
type tints struct {
	of      *pipeline.Pipeline
	drawn   []Tint
	minimal map[int]Tint
}

// Tints returns the tint of each of the user's states: one for each class of
// several, and Unreachable. It is nil while there is nothing to compare them with.
func (w *Workspace) Tints() []Tint {
	if !w.Shows(MinimalPane) && !w.Shows(WhyPanel) {
		return nil
	}
	return w.currentTints().drawn
}

// MinimalTint returns the tint of a minimal state, numbered as in the analysis.
func (w *Workspace) MinimalTint(class int) Tint { return w.currentTints().minimal[class] }

// StageTint returns the tint of state q of a stage. It is that of the minimal state which q becomes.
func (w *Workspace) StageTint(s pipeline.Stage, q int) Tint {
	t := w.currentTints()
	switch {
	case t.of == nil || s == pipeline.Working:
		return Untinted
	case s == pipeline.Input, s == pipeline.WithoutEpsilon && t.of.Reachable[q]:
		return t.drawn[q]
	}
	class := t.of.Class(s, q)
	if class < 0 && s != pipeline.Subsets {
		return Unreachable
	}
	if s == pipeline.Completed && t.minimal[class] == Untinted && t.mergesWithAddedDead(class) {
		return Tint(len(t.minimal) + 1) // the next free colour, as in the working
	}
	return t.minimal[class]
}

// mergesWithAddedDead reports whether a class holds both a state of the user's and the dead state that completing adds.
func (t *tints) mergesWithAddedDead(class int) bool {
	return class == t.of.Class(pipeline.Completed, len(t.drawn)) && len(t.of.Members(class)) > 0
}

func (w *Workspace) currentTints() *tints {
	if p, _ := w.analysis.Get(w.Jobs, analyze, w.Structure()); p != w.tints.of {
		w.tints = tints{of: p}
		if p != nil {
			w.tints.assign()
		}
	}
	return &w.tints
}

// assign numbers the classes by their first members, which an edit elsewhere does not change.
func (t *tints) assign() {
	t.drawn, t.minimal = make([]Tint, len(t.of.Reachable)), map[int]Tint{}
	sizes := make([]int32, min(len(t.of.ClassOf)+1, t.of.Size(true)))
	for _, class := range t.of.ClassOf {
		if class >= 0 {
			sizes[class]++
		}
	}
	for q, reachable := range t.of.Reachable {
		if !reachable {
			t.drawn[q] = Unreachable
		} else if t.of.ClassOf != nil && sizes[t.of.ClassOf[q]] > 1 {
			t.drawn[q] = t.colour(int(t.of.ClassOf[q]))
		}
	}
	for q := range t.of.Sets {
		if class := t.of.Class(pipeline.Subsets, q); len(t.of.Merged[class]) > 1 {
			t.colour(class)
		}
	}
}

// colour returns the tint of a class, and gives it the next free one if it has none yet.
func (t *tints) colour(class int) Tint {
	if t.minimal[class] == Untinted {
		t.minimal[class] = Tint(len(t.minimal) + 1)
	}
	return t.minimal[class]
}
