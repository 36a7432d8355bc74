package workspace

import (
	"nerode/engine/automaton"
	"nerode/engine/regex"
)

// MaxPlaced is the most states that are laid out on opening, or lit up together.
// It is well over what the canvas draws, so that deleting some brings a drawing back.
const MaxPlaced = 1000

// Open turns to another document, as one undoable step. States with no position are laid out.
func (w *Workspace) Open(a *automaton.Automaton) { w.placed(a, w.Editor.Open) }

// Apply changes the current document, as one undoable step. States with no position are laid out.
func (w *Workspace) Apply(a *automaton.Automaton) { w.placed(a, w.Editor.Apply) }

// Reset makes a the first document, with nothing to undo.
func (w *Workspace) Reset(a *automaton.Automaton) { w.placed(a, w.Editor.Reset) }

// Amend is Apply without a step of its own, for text that is still being typed.
func (w *Workspace) Amend(a *automaton.Automaton) { w.placed(a, w.Editor.Amend) }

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
