package editor

import (
	"slices"

	"nerode/engine/automaton"
)

// A selection lists states and arrows in the order in which they were chosen.
// Steps share its slices, so they are never changed in place.
type selection struct {
	states []int
	arrows []Arrow
	// offered says that the user made the selection, and so its toolbar is shown. A gesture
	// also selects what it made, but a toolbar for that would be in the way of the next.
	offered bool
	// sketched says that the selection is one arrow, which has just been sketched and awaits its label.
	sketched bool
}

func ofStates(states ...int) selection { return selection{states: states} }
func ofArrow(arrow Arrow) selection    { return selection{arrows: []Arrow{arrow}} }

func (s selection) empty() bool { return len(s.states)+len(s.arrows) == 0 }

func (s selection) offer() selection {
	s.offered, s.sketched = true, false
	return s
}

// Selected returns the selected states in the order in which they were chosen.
// The caller must not change the slice.
func (e *Editor) Selected() []int { return e.now.selection.states }

// SelectedArrows is [Editor.Selected] for arrows.
func (e *Editor) SelectedArrows() []Arrow { return e.now.selection.arrows }

// Offering reports whether the selection's toolbar should be shown.
func (e *Editor) Offering() bool {
	_, pressed := e.gesture.(*pressing)
	return e.now.selection.offered && !e.now.selection.empty() && (e.gesture == nil || pressed) && e.field == nil
}

// Select selects the given states and nothing else.
func (e *Editor) Select(states ...int) { e.choose(ofStates(slices.Clone(states)...)) }

// SelectAll selects every state.
func (e *Editor) SelectAll() {
	e.choose(ofStates(e.statesWhere(func(Point) bool { return true })...).offer())
}

func (e *Editor) statesWhere(inside func(Point) bool) (states []int) {
	for q, s := range e.now.doc.States {
		if inside(s.At) {
			states = append(states, q)
		}
	}
	return states
}

// choose changes the selection, which is not a step by itself.
func (e *Editor) choose(s selection) {
	e.now.selection, e.settled.selection, e.kept, e.nudged, e.menuPlace = s, s, nil, nil, nil
}

// has reports whether the target is part of something selected.
func (s selection) has(t Target) bool {
	return t.OnState() && slices.Contains(s.states, t.State) || t.OnArrow() && slices.Contains(s.arrows, t.Arrow)
}

// toggled adds what the target is part of, or takes it out.
func (s selection) toggled(t Target) selection {
	switch s.sketched = false; {
	case t.OnState():
		s.states = toggled(s.states, t.State)
	case t.OnArrow():
		s.arrows = toggled(s.arrows, t.Arrow)
	}
	return s
}

func toggled[T comparable](list []T, item T) []T {
	if i := slices.Index(list, item); i >= 0 {
		return slices.Concat(list[:i], list[i+1:])
	}
	return append(slices.Clip(list), item)
}

// union returns the items of list, and then those of more that it lacks.
func union[T comparable](list, more []T) []T {
	isListed := func(item T) bool { return slices.Contains(list, item) }
	return append(slices.Clip(list), slices.DeleteFunc(slices.Clone(more), isListed)...)
}

// carried returns the states of s, a selection in from, that have states of the same names in to.
func (s selection) carried(from, to *automaton.Automaton) selection {
	if len(s.states) == 0 {
		return selection{}
	}
	index := make(map[string]int, len(to.States))
	for q, state := range to.States {
		index[state.Name] = q
	}
	var kept selection
	for _, name := range from.Names(s.states) {
		if q, ok := index[name]; ok {
			kept.states = append(kept.states, q)
		}
	}
	return kept
}

// Withdraw hides what is offered for the selection, until the next selection.
func (e *Editor) Withdraw() {
	e.now.selection.offered, e.settled.selection.offered = false, false
	e.now.selection.sketched, e.settled.selection.sketched = false, false
}
