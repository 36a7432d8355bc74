package editor

import (
	"slices"

	"nerode/engine/automaton"
)

// A selection lists states and arrows in the order in which they were chosen.
// Steps share its slices, so they are never changed in place.
type selection struct {
	states []int
	arrows []automaton.Arrow
}

// Selected returns the selected states in the order in which they were chosen.
// The caller must not change the slice.
func (e *Editor) Selected() []int { return e.now.selection.states }

// Select selects the given states and nothing else.
func (e *Editor) Select(states ...int) { e.choose(selection{states: slices.Clone(states)}) }

// choose changes the selection, which is not a step by itself.
func (e *Editor) choose(s selection) {
	e.now.selection = s
	if e.now.doc == e.settled.doc {
		e.settled.selection = s
	}
}

// carried returns the states of s, a selection in from, that have namesakes in to.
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
