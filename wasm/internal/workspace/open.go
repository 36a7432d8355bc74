package workspace

import (
	"math"

	"nerode/engine/automaton"
	"nerode/engine/diagram"
	"nerode/engine/regex"
	"nerode/wasm/internal/job"
)

// MaxPlaced is the most states that are laid out on opening, or lit up together.
// It is well over what the canvas draws, so that deleting some brings a drawing back.
const MaxPlaced = 1000

var place = job.Define("place", diagram.Place)

// Open turns to another document, as one undoable step. States with no position are laid out.
func (w *Workspace) Open(a *automaton.Automaton) { w.placed(a, w.Editor.Open) }

// Apply changes the current document, as one undoable step. States with no position are laid out.
func (w *Workspace) Apply(a *automaton.Automaton) { w.placed(a, w.Editor.Apply) }

// Reset makes a the first document, with nothing to undo.
func (w *Workspace) Reset(a *automaton.Automaton) { w.placed(a, w.Editor.Reset) }

// Amend is Apply without a step of its own, for text that is still being typed.
func (w *Workspace) Amend(a *automaton.Automaton) { w.placed(a, w.Editor.Amend) }

// placed always commits at once, so that the edit is not overtaken by the next.
// If the layout is slow, the states wait on a grid until it comes.
func (w *Workspace) placed(a *automaton.Automaton, commit func(*automaton.Automaton)) {
	w.placing.Cancel()
	if len(a.States) > MaxPlaced {
		commit(a)
		return
	}
	var waiting *automaton.Automaton
	w.placing = place.Run(w.Jobs, a, func(laidOut *automaton.Automaton, err error) {
		switch {
		case err != nil:
		case waiting == nil:
			a = laidOut
		case waiting == w.Automaton():
			w.Editor.Amend(laidOut)
			w.Editor.Fit()
		}
	})
	commit(onGrid(a))
	waiting = w.Automaton()
}

// Placing reports whether the states are waiting for their layout.
func (w *Workspace) Placing() bool { return w.placing.Running() }

// onGrid puts the states that have no position in rows below the others.
func onGrid(a *automaton.Automaton) *automaton.Automaton {
	const pitch = 5 * diagram.Radius
	unplaced, top := 0, 0.0
	for _, s := range a.States {
		if s.Placed {
			top = max(top, s.At.Y+pitch)
		} else {
			unplaced++
		}
	}
	if unplaced == 0 {
		return a
	}
	a = a.Clone()
	columns, i := int(math.Ceil(math.Sqrt(float64(unplaced)))), 0
	for q := range a.States {
		if s := &a.States[q]; !s.Placed {
			y := min(top+float64(i/columns)*pitch, automaton.MaxCoordinate)
			s.Placed, s.At = true, automaton.Point{X: float64(i%columns) * pitch, Y: y}
			i++
		}
	}
	return a
}

// An Origin is the regular expression that a document was made from.
type Origin struct {
	Source regex.Source
	// Thompson says that the document is Thompson's construction, and not the compact automaton.
	Thompson bool
}

// SetOrigin records that the current document was made from a regex.
func (w *Workspace) SetOrigin(o Origin) { w.origins[w.Structure()] = o }

// Origin returns the regex of the current document, unless that has been edited since.
func (w *Workspace) Origin() (Origin, bool) {
	now := w.Structure()
	if o, ok := w.origins[now]; ok {
		return o, true
	}
	for a, o := range w.origins { // undo can bring back the structure at another address
		if a.SameStructure(now) {
			return o, true
		}
	}
	return Origin{}, false
}
