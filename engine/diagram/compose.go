package diagram

import (
	"slices"
	"sort"

	"nerode/engine/automaton"
)

// compose returns the drawing of a with all its text set, and nothing routed.
func compose(a *automaton.Automaton, options Options) *Drawing {
	old := options.Previous
	if old == nil || old.leastText > 0 { // Enlarged captions cannot be used again.
		old = &Drawing{}
	}
	d := &Drawing{States: make([]State, len(a.States)), Arrows: groupArrows(a), epsilon: options.Epsilon}
	for q, s := range a.States {
		state := &d.States[q]
		state.Name, state.Accepting, state.Start = s.Name, s.Accepting, s.Start
		if q < len(old.States) && old.States[q].Name == s.Name {
			state.Caption, state.Radius = old.States[q].Caption, old.States[q].Radius
		} else {
			state.Caption, state.Radius = fitName(s.Name)
		}
		state.moveTo(s.At)
	}
	for i := range d.Arrows {
		arrow := &d.Arrows[i]
		if i < len(old.Arrows) && old.epsilon == d.epsilon && slices.Equal(old.Arrows[i].Symbols, arrow.Symbols) {
			arrow.Label = old.Arrows[i].Label
		} else {
			arrow.Label = fitLabel(arrow.Symbols, options.Epsilon)
		}
	}
	return d
}

func (s *State) moveTo(p Point) {
	s.Centre = p
	s.Caption.Centre = p
}

// groupArrows groups the moves of a into arrows.
func groupArrows(a *automaton.Automaton) []Arrow {
	moves := movesByArrow(a)
	rank := map[string]int{automaton.Epsilon: -1}
	for i, symbol := range a.Symbols() {
		rank[symbol] = i
	}
	arrows := make([]Arrow, 0, len(moves))
	symbols := make([]string, len(moves))
	for first, end := 0, 0; first < len(moves); first = end {
		arrow := Arrow{Arrow: a.Transitions[moves[first]].Arrow()}
		for ; end < len(moves) && a.Transitions[moves[end]].Arrow() == arrow.Arrow; end++ {
			t := &a.Transitions[moves[end]]
			if symbols[end] = t.On; t.Curve.Set && !arrow.Curve.Set {
				arrow.Curve = t.Curve
			}
		}
		list := symbols[first:end:end]
		if len(list) > 1 {
			sort.Slice(list, func(i, j int) bool { return rank[list[i]] < rank[list[j]] })
		}
		arrow.Symbols = slices.Compact(list)
		arrows = append(arrows, arrow)
	}
	return arrows
}

// movesByArrow returns the indexes of a's transitions, stably sorted by From and then To.
func movesByArrow(a *automaton.Automaton) []int32 {
	moves := make([]int32, len(a.Transitions))
	for i := range moves {
		moves[i] = int32(i)
	}
	countingSort := func(key func(*automaton.Transition) int) {
		next := make([]int32, len(a.States)+1)
		for _, i := range moves {
			next[key(&a.Transitions[i])+1]++
		}
		for q := range a.States {
			next[q+1] += next[q]
		}
		for _, i := range slices.Clone(moves) {
			q := key(&a.Transitions[i])
			moves[next[q]] = i
			next[q]++
		}
	}
	countingSort(func(t *automaton.Transition) int { return t.To })
	countingSort(func(t *automaton.Transition) int { return t.From })
	return moves
}
