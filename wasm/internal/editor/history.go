package editor

import "nerode/engine/automaton"

// A step is what undo restores.
type step struct {
	doc       *automaton.Automaton // with its unfinished arrows
	document  int
	selection selection
	// labelled is labelledOf without its unfinished arrows.
	labelled, labelledOf *automaton.Automaton
}

// finished returns the document without its unfinished arrows. An edit
// of those alone leaves its address the same, and so is no change to others.
func (s *step) finished() *automaton.Automaton {
	if s.labelledOf != s.doc {
		if a := withoutUnfinished(s.doc); s.labelled == nil || !a.Equal(s.labelled) {
			s.labelled = a
		}
		s.labelledOf = s.doc
	}
	return s.labelled
}

type history struct {
	now step
	// settled is the last finished step. It differs from now during a gesture.
	settled      step
	past, future []step
	documents    int
	// floor is the earliest document that undo goes back to.
	floor int
}

// commit ends an edit. It adds a step to the history unless nothing has changed.
func (e *Editor) commit() {
	if e.now.document == e.settled.document && e.now.doc.Equal(e.settled.doc) {
		e.now.doc = e.settled.doc
	} else {
		e.past, e.future = append(e.past, e.settled), nil
	}
	if len(e.now.doc.States) != len(e.settled.doc.States) || e.now.document != e.settled.document {
		e.kept = nil
	}
	e.now.finished() // so that the two copies of the step agree on it
	e.settled = e.now
}

// revise makes an edit in place of the last one, so that both are one step.
func (e *Editor) revise(a *automaton.Automaton, s selection) {
	last := len(e.past) - 1
	e.settled, e.past = e.past[last], e.past[:last]
	e.edit(a, s)
}

// CanUndo reports whether there is a step to take back.
func (e *Editor) CanUndo() bool { return len(e.past) > 0 && e.past[len(e.past)-1].document >= e.floor }

// Confine says whether undo stops at the beginning of the current document.
func (e *Editor) Confine(on bool) {
	e.floor = 0
	if on {
		e.floor = e.now.document
	}
}

// CanRedo reports whether there is a step to take again.
func (e *Editor) CanRedo() bool { return len(e.future) > 0 }

// Undo takes back the last step, or only the gesture or the writing if that is under way.
func (e *Editor) Undo() {
	if e.Busy() || e.draft != nil || e.writing != nil || !e.CanUndo() {
		e.writing = nil
		e.Cancel()
		return
	}
	e.travel(&e.past, &e.future)
}

// Redo takes again the step that was last taken back.
func (e *Editor) Redo() { e.travel(&e.future, &e.past) }

func (e *Editor) travel(from, to *[]step) {
	e.Cancel()
	last, before := len(*from)-1, e.now
	if last < 0 {
		return
	}
	*to = append(*to, before)
	e.now, *from = (*from)[last], (*from)[:last]
	e.now.selection.offered, e.now.selection.sketched = false, false
	e.settled, e.kept, e.nudged, e.recognition = e.now, nil, nil, nil
	if e.now.document != before.document {
		e.Fit()
	} else {
		e.showChanges(before.doc)
	}
}
