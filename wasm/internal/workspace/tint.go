package workspace

import (
	"strconv"

	"nerode/engine/language"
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

type tints struct {
	of      *language.Analysis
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
func (w *Workspace) MinimalTint(m int) Tint { return w.currentTints().minimal[m] }

func (w *Workspace) currentTints() *tints {
	if an, _ := w.Analysis(); an != w.tints.of {
		w.tints = tints{of: an}
		if an != nil {
			w.tints.assign()
		}
	}
	return &w.tints
}

// assign numbers the classes by their first members, which an edit elsewhere does not change.
func (t *tints) assign() {
	t.drawn, t.minimal = make([]Tint, len(t.of.Reachable)), map[int]Tint{}
	sizes := make([]int32, min(len(t.of.ClassOf)+1, t.of.Size(true)))
	for _, m := range t.of.ClassOf {
		if m >= 0 {
			sizes[m]++
		}
	}
	for q, reachable := range t.of.Reachable {
		if !reachable {
			t.drawn[q] = Unreachable
		} else if t.of.ClassOf != nil && sizes[t.of.ClassOf[q]] > 1 {
			m := int(t.of.ClassOf[q])
			if t.minimal[m] == Untinted {
				t.minimal[m] = Tint(len(t.minimal) + 1)
			}
			t.drawn[q] = t.minimal[m]
		}
	}
}
