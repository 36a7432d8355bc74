package diagram

import (
	"math"
	"slices"

	"nerode/engine/automaton"
)

// leeway is how far a merged state may step from its home to line up with a neighbour.
const leeway = 48.0

// A spot is where a state of a quotient stands, and where its members would have it.
type spot struct {
	at, home       Point
	middle         Point // of all its members, by which to tell whether they have moved
	placed, housed bool  // at holds; home and middle hold
}

// homes returns for each state the middle of those of its members that are
// nearest to the start. The arrows that first lead there then stay as they were
// drawn, where the middle of all members would be a place that means nothing.
// A state that shares members with others, as subsets do, has a home only if it has one member.
func (q Quotient) homes() []spot {
	uses := make([]int, len(q.Origin.States))
	for _, members := range q.Members {
		for _, member := range members {
			uses[member]++
		}
	}
	origin := graphOf(q.Origin)
	depth := func(member int) int { return origin.nodes[member].depth }
	spots := make([]spot, len(q.Automaton.States))
	for v, members := range q.Members {
		shared := len(members) > 1 && slices.ContainsFunc(members, func(member int) bool { return uses[member] > 1 })
		if shared || len(members) == 0 || slices.ContainsFunc(members, func(member int) bool { return !q.Origin.States[member].Placed }) {
			continue
		}
		least := depth(slices.MinFunc(members, func(p, q int) int { return depth(p) - depth(q) }))
		first := slices.DeleteFunc(slices.Clone(members), func(member int) bool { return depth(member) > least })
		spots[v] = spot{home: whole(centroid(placesOf(q.Origin, first))), middle: centroid(placesOf(q.Origin, members)), housed: true}
	}
	return spots
}

// placesOf returns where those of the given states are that have a place.
func placesOf(a *automaton.Automaton, states []int) []Point {
	var all []Point
	for _, q := range states {
		if s := &a.States[q]; s.Placed {
			all = append(all, s.At)
		}
	}
	return all
}

// lineUp moves v a little, if that makes an arrow that slants slightly level or upright and does no harm.
func (m *mover) lineUp(v int) {
	const slight, harmless = 0.3, 0.5
	n := &m.nodes[v]
	from, to := n.at, n.at
	least := Point{X: leeway, Y: leeway}
	for _, i := range n.edges {
		other := &m.nodes[m.edges[i].other(v)]
		switch x, y := math.Abs(other.at.X-from.X), math.Abs(other.at.Y-from.Y); {
		case other.absent:
		case y < least.Y && y < slight*x:
			to.Y, least.Y = other.at.Y, y
		case x < least.X && x < slight*y:
			to.X, least.X = other.at.X, x
		}
	}
	if to != from {
		m.try(v, to, m.nodeEnergy(v)+harmless)
	}
}
