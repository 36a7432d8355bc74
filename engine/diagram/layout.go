package diagram

import (
	"slices"

	"nerode/engine/automaton"
)

// Layout returns a copy of a in which every state has a new place, and arrows have the curves that go with them.
func Layout(a *automaton.Automaton, m automaton.Monitor) (*automaton.Automaton, error) {
	if err := m.Report("Laying out", 0, 1); err != nil {
		return nil, err
	}
	a = a.Clone()
	next := make([][]int, len(a.States))
	for i, t := range a.Transitions {
		next[t.From] = append(next[t.From], t.To)
		a.Transitions[i].Curve = automaton.Curve{}
	}
	seen := make([]bool, len(a.States))
	layer, x := a.Starts(), 0.0
	for _, q := range layer {
		seen[q] = true
	}
	for ; len(layer) > 0 || slices.Contains(seen, false); x += 150 {
		if len(layer) == 0 {
			layer = []int{slices.Index(seen, false)}
			seen[layer[0]] = true
		}
		var following []int
		for i, q := range layer {
			a.States[q].Placed, a.States[q].At = true, Point{X: x, Y: 140 * (float64(i) - float64(len(layer)-1)/2)}
			for _, p := range next[q] {
				if !seen[p] {
					seen[p], following = true, append(following, p)
				}
			}
		}
		layer = following
	}
	return a, nil
}

// Place returns a itself if it can be drawn as it is, and else a copy in which every state has a place.
func Place(a *automaton.Automaton, m automaton.Monitor) (*automaton.Automaton, error) {
	if !slices.ContainsFunc(a.States, func(s automaton.State) bool { return !s.Placed }) {
		return a, nil
	}
	return Layout(a, m)
}
