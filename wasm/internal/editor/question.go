package editor

import (
	"slices"

	"nerode/engine/automaton"
)

// A question is an unsure reading that the writer has not answered. Its label or name stays marked
// however much else is drawn, and selecting it offers the readings again.
type question struct {
	*recognition
	document int
	// from and to are the ends of the arrow as they were, or both are the state. Their numbers may change.
	from, to automaton.State
	// text is the label or the name as it was left. Once that is changed, the question is no longer asked.
	text string
}

// ask keeps a reading as a question if it is unsure, in place of any other about the same thing.
func (e *Editor) ask(r *recognition) {
	if earlier := e.questionAbout(r.Target); earlier != nil {
		e.forget(earlier)
	}
	if !r.Unsure || r.Chosen < 0 {
		return
	}
	ends := r.Target.Arrow
	if r.Target.OnState() {
		ends = Arrow{From: r.Target.State, To: r.Target.State}
	}
	from, to := e.now.doc.States[ends.From], e.now.doc.States[ends.To]
	e.questions = append(e.questions, question{r, e.now.document, from, to, e.textOf(r.Target)})
}

func (e *Editor) forget(r *recognition) {
	e.questions = slices.DeleteFunc(e.questions, func(q question) bool { return q.recognition == r })
	if e.recognition == r {
		e.recognition = nil
	}
}

func (e *Editor) textOf(t Target) string {
	if t.OnState() {
		return stateText(e.now.doc.States[t.State])
	}
	return FormatSymbols(symbolsOn(e.now.doc, t.Arrow), "ε")
}

// subjectOf returns what a question is about in the current document, and whether it is still to be asked.
func (e *Editor) subjectOf(q question) (Target, bool) {
	// A state may have been moved or renamed since, but seldom both.
	find := func(was automaton.State) int {
		if i := slices.IndexFunc(e.now.doc.States, func(s automaton.State) bool { return s.At == was.At }); i >= 0 {
			return i
		}
		return e.now.doc.Index(was.Name)
	}
	from, to := find(q.from), find(q.to)
	t := Target{Part: Shaft, Arrow: Arrow{From: from, To: to}}
	if q.Target.OnState() {
		t = Target{Part: Middle, State: from}
	}
	return t, q.document == e.now.document && from >= 0 && to >= 0 && e.textOf(t) == q.text
}

// questionAbout returns the unsure reading of a state or an arrow, or nil.
func (e *Editor) questionAbout(t Target) *recognition {
	for _, q := range e.questions {
		if subject, open := e.subjectOf(q); open && subject == t {
			if q.Target != t { // the states have new numbers
				q.Target, q.Options = t, slices.DeleteFunc(q.Options, func(o Option) bool { return o.Elsewhere != nil })
			}
			return q.recognition
		}
	}
	return nil
}

// InQuestion returns the states and arrows whose handwritten names and labels may have been misread.
func (e *Editor) InQuestion() (targets []Target) {
	for _, q := range e.questions {
		if t, open := e.subjectOf(q); open {
			targets = append(targets, t)
		}
	}
	return targets
}
