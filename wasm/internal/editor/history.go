package editor

import "nerode/engine/automaton"

// A step is what undo restores.
type step struct {
	doc       *automaton.Automaton
	document  int
	selection selection
}

// commit ends an edit. It adds a step to the history unless nothing has changed.
func (e *Editor) commit() {
	if e.now.document == e.settled.document && e.now.doc.Equal(e.settled.doc) {
		e.now.doc = e.settled.doc
	} else {
		e.past, e.future = append(e.past, e.settled), nil
	}
	e.settled = e.now
}

// CanUndo reports whether there is a step to take back.
func (e *Editor) CanUndo() bool { return len(e.past) > 0 }

// CanRedo reports whether there is a step to take again.
func (e *Editor) CanRedo() bool { return len(e.future) > 0 }

// Undo takes back the last step.
func (e *Editor) Undo() { e.travel(&e.past, &e.future) }

// Redo takes again the step that was last taken back.
func (e *Editor) Redo() { e.travel(&e.future, &e.past) }

func (e *Editor) travel(from, to *[]step) {
	e.Cancel()
	last := len(*from) - 1
	if last < 0 {
		return
	}
	*to = append(*to, e.now)
	e.now, *from = (*from)[last], (*from)[:last]
	e.settled = e.now
}
