// Package editor is the drawing and everything done to it by hand: the
// document, its history, the selection, the camera and the gestures. It knows
// nothing of browsers, so a test drives it with a list of pointer events.
//
// Gestures are a state machine with a file for each state. A press becomes a
// tap or one of the drags; what it lands on decides which, so there are no tools
// to choose. A gesture is one step of history, and Escape rolls it back.
//
// Documents are immutable, so a step of history is a pointer. A log of commands
// with inverses would be smaller, but each new edit would need an inverse that
// is exactly right.
package editor

import (
	"nerode/engine/automaton"
	"nerode/engine/diagram"
)

// Short names for what nearly every function here handles.
type (
	// A Point is a place in the drawing or on the canvas, or a step between two.
	Point = automaton.Point
	// An Arrow is all the moves from one state to another.
	Arrow = automaton.Arrow
)

// An Editor holds one drawing at a time, and all that came before it.
type Editor struct {
	// ReadOnly leaves the hand only selecting, panning and zooming. Apply and Open still work.
	ReadOnly bool
	// Sketching makes the mouse and a finger draw strokes, as a pen always does.
	Sketching bool
	// Panning makes every drag move the camera, as while the space bar is held.
	Panning bool
	// Epsilon is the sign for the empty word.
	Epsilon string

	history
	viewport
	pointers

	// draft is shown in place of the document while an arrow lacks its target
	// or its label. It is never analysed, so the result does not flicker.
	draft     *automaton.Automaton
	overlay   Overlay
	field     *Field
	doubt     *doubt
	menuPlace *Point               // the empty place that a menu has been asked for at
	kept      []int                // states that stay selected while the keyboard walks on
	nudged    *automaton.Automaton // the result of the last arrow key, which the next may amend
	picture   picture

	writing     *writing
	recognition *recognition // the latest
	questions   []question
	lastLine    []Point // the stroke that has just made an arrow, and may yet be given a head
}

// An Overlay is what a gesture shows on top of the drawing, in the drawing's coordinates.
type Overlay struct {
	// Pending is the arrow that is being made or redirected.
	Pending *Arrow
	// Target is the state that is being aimed at.
	Target  *int
	Marquee *diagram.Rect
	Guides  []Guide
	Ink     []Point
}

// New returns an editor of a, with nothing to undo.
func New(a *automaton.Automaton) *Editor {
	e := &Editor{Epsilon: "ε"}
	e.now = step{doc: a, labelled: a, labelledOf: a}
	e.settled = e.now
	e.Fit()
	return e
}

// Automaton returns the current document, which nobody may change. Each edit,
// and each moment of a drag, makes a new one. Unfinished arrows are not part of it.
func (e *Editor) Automaton() *automaton.Automaton { return e.now.finished() }

// Document numbers the document that the current step belongs to. Each
// [Editor.Open] brings a new number, and undoing it brings back the old one.
func (e *Editor) Document() int { return e.now.document }

// Busy reports whether a gesture is changing the document, which is therefore provisional.
func (e *Editor) Busy() bool { return e.now.doc != e.settled.doc }

// Overlay returns what the gesture under way shows.
func (e *Editor) Overlay() Overlay { return e.overlay }

// Apply makes a the document, as one step. States stay selected by name.
func (e *Editor) Apply(a *automaton.Automaton) {
	if a.Equal(e.settled.finished()) {
		return
	}
	e.past, e.future = append(e.past, e.settled), nil
	e.Amend(a)
}

// Amend is [Editor.Apply] without a new step: a takes the place of the current document.
func (e *Editor) Amend(a *automaton.Automaton) {
	e.Cancel()
	before := e.now.doc
	e.now.doc, e.now.selection = withUnfinishedOf(before, a), e.now.selection.carried(before, a)
	e.now.labelled, e.now.labelledOf = a, e.now.doc
	e.settled, e.kept = e.now, nil
	e.showChanges(before)
}

// Reset starts again from a, with nothing to undo.
func (e *Editor) Reset(a *automaton.Automaton) {
	e.Open(a)
	e.past = nil
}

// Open turns to another document, as one step.
func (e *Editor) Open(a *automaton.Automaton) {
	e.Cancel()
	e.documents++
	e.writing = nil
	e.now = step{doc: a, document: e.documents}
	e.commit()
	e.Fit()
}

// Cancel abandons the gesture under way, and the field if one is open.
func (e *Editor) Cancel() {
	e.now, e.gesture, e.hover = e.settled, nil, Target{}
	e.field, e.draft, e.menuPlace, e.overlay = nil, nil, nil, Overlay{}
}

// Escape backs out of the gesture, the field or the writing, or else of the selection. It
// reports whether there was anything to back out of.
func (e *Editor) Escape() bool {
	switch {
	case e.gesture != nil || e.field != nil || e.menuPlace != nil:
		e.Cancel()
	case e.writing != nil:
		e.writing = nil
	case !e.now.selection.empty() || e.latestRecognition() != nil:
		e.recognition = nil
		e.Select()
	default:
		return false
	}
	return true
}

// edit makes one step by hand, and selects what it is about.
func (e *Editor) edit(a *automaton.Automaton, s selection) {
	e.Cancel()
	if !e.ReadOnly && e.Drawing() != nil {
		e.now.doc, e.now.selection, e.following = a, s, false
		e.commit()
	}
}
