// Package editor is the drawing and everything done to it by hand: the
// document, its history, the selection, the camera and the gestures. It knows
// nothing of browsers, so a test drives it with a list of pointer events.
//
// Documents are immutable, so a step of history is a pointer and Escape is an
// assignment. A log of commands with inverses would be smaller, but each new
// edit would need an inverse that is exactly right.
package editor

import "nerode/engine/automaton"

// An Editor holds one drawing at a time, and all that came before it.
type Editor struct {
	now step
	// settled is the last finished step. It differs from now during a gesture.
	settled      step
	past, future []step
	documents    int
}

// New returns an editor of a, with nothing to undo.
func New(a *automaton.Automaton) *Editor {
	first := step{doc: a}
	return &Editor{now: first, settled: first}
}

// Automaton returns the current document, which nobody may change. Each edit,
// and each moment of a drag, makes a new one.
func (e *Editor) Automaton() *automaton.Automaton { return e.now.doc }

// Document numbers the document that the current step belongs to. Each
// [Editor.Open] brings a new number, and undoing it brings back the old one.
func (e *Editor) Document() int { return e.now.document }

// Busy reports whether a gesture is under way, so that the document is provisional.
func (e *Editor) Busy() bool { return e.now.doc != e.settled.doc }

// Apply makes a the document, as one step. States stay selected by name.
func (e *Editor) Apply(a *automaton.Automaton) {
	if a.Equal(e.now.doc) {
		return
	}
	e.Cancel()
	e.now.selection = e.now.selection.carried(e.now.doc, a)
	e.now.doc = a
	e.commit()
}

// Open turns to another document, as one step.
func (e *Editor) Open(a *automaton.Automaton) {
	e.Cancel()
	e.documents++
	e.now = step{doc: a, document: e.documents}
	e.commit()
}

// Cancel abandons the gesture under way.
func (e *Editor) Cancel() {
	if e.Busy() {
		e.now = e.settled
	}
}
