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
	spread         Point // how far from home, each way, are the members that give it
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
		spots[v] = spotAmid(placesOf(q.Origin, first))
		spots[v].middle = centroid(placesOf(q.Origin, members))
	}
	return spots
}

func spotAmid(places []Point) spot {
	box := Span(places[0], places[0])
	for _, p := range places {
		box = box.include(p)
	}
	return spot{home: whole(box.Centre()), spread: box.Size().Scale(0.5), housed: true}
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

// lineUp moves v a little, or within the spread of its members, if that makes
// an arrow from a state that has its place level or upright, and does no harm.
func (f *follower) lineUp(v int) {
	const slight, harmless = 0.3, energyNarrow / 2
	from, spread := f.nodes[v].at, f.spots[v].spread
	to, least := from, Point{X: math.Inf(1), Y: math.Inf(1)}
	mends := func(offset, length, spread float64) bool {
		return offset < min(leeway, slight*length) || offset < min(spread+1, length)
	}
	for _, i := range f.nodes[v].edges {
		w := f.edges[i].other(v)
		other := f.nodes[w].at
		switch x, y := math.Abs(other.X-from.X), math.Abs(other.Y-from.Y); {
		case !f.spots[w].placed && f.claim(w) != claimDrawn && f.nodes[w].depth >= f.nodes[v].depth:
		case y < least.Y && mends(y, x, spread.Y):
			to.Y, least.Y = other.Y, y
		case x < least.X && mends(x, y, spread.X):
			to.X, least.X = other.X, x
		}
	}
	if to != from {
		f.try(v, to, f.nodeEnergy(v)+harmless)
	}
}

// isAtHome reports whether v is at home, or no further from there than to line up.
func (f *follower) isAtHome(v int) bool {
	s, at := f.spots[v], f.nodes[v].at
	return s.housed && (at == s.home || f.claim(v) != claimDrawn && around(s.home, s.spread).Grow(leeway).Contains(at))
}
