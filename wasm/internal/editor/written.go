package editor

import (
	"slices"

	"nerode/engine/automaton"
)

// Written is what was made of some handwriting, and what else it may have meant.
type Written struct {
	// Target is the state that it names or the arrow that it labels. It is nothing if the writing was near neither.
	Target  Target
	Options []Option
	// Chosen is the index of the option that the document has, or -1 if none was likely enough to take.
	Chosen int
	// Unsure says that the writer is to be asked.
	Unsure bool
	// Displaced is the new name of a state that had the written name before, or "".
	Displaced string
}

// An Option is one meaning of some ink.
type Option struct {
	Symbols []string // as the arrow's label
	// Elsewhere, if it is not nil, is another arrow that the symbols may be meant for.
	Elsewhere *Arrow
	Name      string // as the state's name
	Output    string // as the output of a Moore machine's state
	// A ring that may be a 0 may also be a second ring, or a new state.
	Accepting, NewState bool
}

// equal compares the text of two options.
func (o Option) equal(other Option) bool {
	return o.Name == other.Name && o.Output == other.Output && slices.Equal(o.Symbols, other.Symbols)
}

// take puts the chosen option of a reading into a, and makes that the document.
func (e *Editor) take(r *recognition, a *automaton.Automaton) {
	r.steps, r.Displaced = len(e.past), ""
	if r.Chosen >= 0 {
		e.edit(e.withOption(a, r))
	} else {
		e.Select()
	}
	r.result, e.recognition = e.now.doc, r
	e.ask(r)
}

// withOption returns a with the chosen option of a reading, and what to select in it.
func (e *Editor) withOption(a *automaton.Automaton, r *recognition) (*automaton.Automaton, selection) {
	o, q := r.Options[r.Chosen], r.Target.State
	switch {
	case o.NewState:
		return withState(a, e.newPlace(r.ink.Bounds().Centre(), r.lifted)), selection{}
	case o.Accepting:
		return withStates(a, []int{q}, func(s *automaton.State) { s.Accepting = true }), selection{}
	case o.Elsewhere != nil:
		return withSymbols(a, *o.Elsewhere, o.Symbols), ofArrow(*o.Elsewhere)
	case r.Target.OnArrow():
		return withSymbols(a, r.Target.Arrow, o.Symbols), ofArrow(r.Target.Arrow)
	}
	if other := a.Index(o.Name); other >= 0 && other != q {
		r.Displaced = a.States[q].Name
	}
	return withOutput(withNameExchanged(a, q, o.Name), q, o.Output), ofStates(q)
}

// withNameExchanged names a state. Any other that has the name gets this one's in return.
// That happens often, since states are named q0, q1, … as they are drawn.
func withNameExchanged(a *automaton.Automaton, q int, name string) *automaton.Automaton {
	if other := a.Index(name); other >= 0 {
		a = withName(a, other, a.States[q].Name)
	}
	return withName(a, q, name)
}

// withoutOption returns a without what the chosen option of a reading did to its target.
func withoutOption(a *automaton.Automaton, r *recognition) *automaton.Automaton {
	switch q := r.Target.State; {
	case r.Chosen < 0:
		return a
	case r.Target.OnArrow():
		return withSymbols(a, r.Target.Arrow, r.replaced.Symbols)
	case r.Options[r.Chosen].Accepting:
		return withStates(a, []int{q}, func(s *automaton.State) { s.Accepting = r.replaced.Accepting })
	default:
		return withOutput(withNameExchanged(a, q, r.replaced.Name), q, r.replaced.Output)
	}
}

// latestRecognition returns the last reading, as long as nothing has been edited since.
func (e *Editor) latestRecognition() *recognition {
	if e.recognition == nil || e.recognition.result != e.now.doc {
		return nil
	}
	return e.recognition
}

// takeBack removes the step that a reading made, if it is still the last.
func (e *Editor) takeBack(r *recognition) {
	if r == e.latestRecognition() && len(e.past) == r.steps+1 {
		e.now, e.past = e.past[r.steps], e.past[:r.steps]
		e.settled = e.now
	}
	e.forget(r)
}

// shownRecognition returns the one whose options are on offer: the latest, or one in question that is selected.
func (e *Editor) shownRecognition() *recognition {
	if e.field != nil || e.draft != nil || e.ReadOnly || e.Awaited() != nil {
		return nil
	}
	if r := e.questionAbout(e.Cursor()); r != nil && e.now.selection.offered {
		return r
	}
	return e.latestRecognition()
}

// Written returns the handwriting whose meanings are on offer, or nil. The caller must not change it.
func (e *Editor) Written() *Written {
	if r := e.shownRecognition(); r != nil {
		return &r.Written
	}
	return nil
}

// ChooseWritten takes one of the options of [Editor.Written]. If nothing has
// been edited since the writing was read, the two are one step.
func (e *Editor) ChooseWritten(option int) {
	if r := e.shownRecognition(); r != nil && option < len(r.Options) {
		e.takeBack(r)
		a := withoutOption(e.now.doc, r)
		r.Chosen, r.Unsure = option, false
		e.take(r, a)
	}
}

// DismissWritten leaves the document as it is, and asks no more about [Editor.Written].
func (e *Editor) DismissWritten() {
	if r := e.shownRecognition(); r != nil {
		e.forget(r)
	}
}
