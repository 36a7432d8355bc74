package diagram

import (
	"cmp"
	"slices"

	"nerode/engine/automaton"
	"nerode/engine/typeset"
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
		if a.Kind == automaton.Moore {
			state.Output = automaton.ShowOutput(s.Output)
		}
		if q < len(old.States) && old.States[q].text() == state.text() {
			state.Caption, state.Radius = old.States[q].Caption, old.States[q].Radius
		} else {
			state.Caption, state.Radius = fitName(state.text())
		}
		state.moveTo(s.At)
	}
	for i := range d.Arrows {
		arrow := &d.Arrows[i]
		if i < len(old.Arrows) && old.epsilon == d.epsilon && arrow.hasLabelOf(&old.Arrows[i]) {
			arrow.Label = old.Arrows[i].Label
		} else {
			arrow.Label = fitLabel(typeset.Moves(arrow.Symbols, arrow.Outputs, options.Epsilon))
		}
	}
	return d
}

func (a *Arrow) hasLabelOf(other *Arrow) bool {
	return slices.Equal(a.Symbols, other.Symbols) && slices.Equal(a.Outputs, other.Outputs)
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
	compare := func(i, j int32) int {
		s, t := &a.Transitions[i], &a.Transitions[j]
		return cmp.Or(rank[s.On]-rank[t.On], cmp.Compare(s.Output, t.Output))
	}
	arrows := make([]Arrow, 0, len(moves))
	symbols := make([]string, len(moves))
	for first, end := 0, 0; first < len(moves); first = end {
		arrow := Arrow{Arrow: a.Transitions[moves[first]].Arrow()}
		for ; end < len(moves) && a.Transitions[moves[end]].Arrow() == arrow.Arrow; end++ {
			if t := &a.Transitions[moves[end]]; t.Curve.Set && !arrow.Curve.Set {
				arrow.Curve = t.Curve
			}
		}
		own := moves[first:end]
		slices.SortFunc(own, compare)
		arrow.Symbols = symbols[first:first:end]
		for k, i := range own {
			if k > 0 && compare(own[k-1], i) == 0 {
				continue
			}
			t := &a.Transitions[i]
			if arrow.Symbols = append(arrow.Symbols, t.On); a.Kind == automaton.Mealy {
				arrow.Outputs = append(arrow.Outputs, automaton.ShowOutput(t.Output))
			}
		}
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
