package diagram

import (
	"slices"
	"sort"

	"nerode/engine/automaton"
)

// insertWork bounds the new states times the size of the whole, up to which each is fitted in among the others.
const insertWork = 20_000

// Place returns a itself if it can be drawn as it is, and else a copy in which
// every state has a place. States keep the places they have, unless most lie
// on top of each other, as in a generated file or one in other units.
func Place(a *automaton.Automaton, m automaton.Monitor) (*automaton.Automaton, error) {
	return Pane{}.Place(a, m)
}

// Place is the function [Place] for a figure that is to be seen whole in the pane.
func (pane Pane) Place(a *automaton.Automaton, m automaton.Monitor) (*automaton.Automaton, error) {
	if err := checkSize(a); err != nil {
		return nil, err
	}
	var places []Point
	for _, s := range a.States {
		if s.Placed {
			places = append(places, s.At)
		}
	}
	factor := spreadFactor(places)
	switch {
	case len(places) == len(a.States) && factor == 1:
		return a, nil
	case len(places) == 0 || factor == 0:
		return pane.Layout(a, m)
	}
	a = a.Clone()
	if factor != 1 {
		scale(a, factor)
	}
	p := newPlan(a, compose(a, Options{}))
	if (len(a.States)-len(places))*(len(p.nodes)+len(p.edges)) > insertWork {
		p.inLayers()
		p.shiftBelow(a)
	} else {
		for q := range p.nodes {
			p.nodes[q].absent = !a.States[q].Placed
		}
		p.straighten()
		if err := p.insertAll(searchWork, m); err != nil {
			return nil, err
		}
	}
	for q := range a.States {
		if s := &a.States[q]; !s.Placed {
			at := whole(p.nodes[q].at)
			const far = automaton.MaxCoordinate
			s.Placed, s.At = true, Point{X: clamp(at.X, -far, far), Y: clamp(at.Y, -far, far)}
		}
	}
	return a, nil
}

// spreadFactor returns 1 if most of the places have room for a state, and
// else the factor by which they must be spread, or 0 if no factor will do.
func spreadFactor(places []Point) float64 {
	const fewest = 3 // Two states that overlap may be in the middle of being drawn.
	g := newGrid(2*Radius, len(places))
	var gaps []float64 // from each crowded place to the nearest before it
	for i, p := range places {
		gap := 2 * Radius
		for _, other := range g.near(Span(p, p).Grow(2 * Radius)) {
			gap = min(gap, p.Distance(places[other]))
		}
		if g.add(i, Span(p, p)); gap < 2*Radius {
			gaps = append(gaps, gap)
		}
	}
	if 2*len(gaps) < len(places) || len(gaps) == 0 {
		return 1
	}
	sort.Slice(gaps, func(i, j int) bool { return gaps[i] < gaps[j] })
	switch least, usual := gaps[0], gaps[len(gaps)/2]; {
	case usual > 0 && len(places) < fewest:
		return 1
	case least <= usual/2 || least < 0.01:
		return 0
	default:
		return leastUnit * 0.9 / usual
	}
}

// shiftBelow moves all nodes to below the placed states of a.
func (p *plan) shiftBelow(a *automaton.Automaton) {
	first := a.States[slices.IndexFunc(a.States, func(s automaton.State) bool { return s.Placed })].At
	placed, top := Span(first, first), 0.0
	for q, s := range a.States {
		if top = min(top, p.nodes[q].at.Y); s.Placed {
			placed = placed.include(s.At)
		}
	}
	shift := Point{X: placed.Min.X, Y: placed.Max.Y + p.unit - top}
	for v := range p.nodes {
		p.nodes[v].at = p.nodes[v].at.Add(shift)
	}
}
