package diagram

import (
	"math"
	"slices"

	"nerode/engine/automaton"
)

// maxShift is how far a merged state may step from its target to line up with a neighbour.
const maxShift = 48.0

// A placement is where a state of a quotient stands, and its target: the place that its members give it.
type placement struct {
	at, target        Point
	spread            Point // how far the members that give the target are from it, across and down
	middle            Point // of all its members, by which to tell whether they have moved
	placed, hasTarget bool  // whether at is set, and whether target and middle are
}

// targets returns for each state the middle of those of its members that are
// nearest to the start. The arrows that first lead there then stay as they were
// drawn, where the middle of all members would be a place that means nothing.
// A state that shares members with others, as subsets do, has a target only if it has one member.
func (q Quotient) targets() []placement {
	uses := make([]int, len(q.Origin.States))
	for _, members := range q.Members {
		for _, member := range members {
			uses[member]++
		}
	}
	origin := graphOf(q.Origin)
	depth := func(member int) int { return origin.nodes[member].depth }
	placements := make([]placement, len(q.Automaton.States))
	for v, members := range q.Members {
		shared := len(members) > 1 && slices.ContainsFunc(members, func(member int) bool { return uses[member] > 1 })
		unplaced := slices.ContainsFunc(members, func(member int) bool { return !q.Origin.States[member].Placed })
		if shared || unplaced || len(members) == 0 {
			continue
		}
		least := depth(slices.MinFunc(members, func(p, q int) int { return depth(p) - depth(q) }))
		first := slices.DeleteFunc(slices.Clone(members), func(member int) bool { return depth(member) > least })
		placements[v] = placementAmid(placesOf(q.Origin, first))
		placements[v].middle = centroid(placesOf(q.Origin, members))
	}
	return placements
}

func placementAmid(places []Point) placement {
	box := Span(places[0], places[0])
	for _, p := range places {
		box = box.include(p)
	}
	return placement{target: whole(box.Centre()), spread: box.Size().Scale(0.5), hasTarget: true}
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
	from, spread := f.nodes[v].at, f.placements[v].spread
	to, least := from, Point{X: math.Inf(1), Y: math.Inf(1)}
	aligns := func(offset, length, spread float64) bool {
		return offset < min(maxShift, slight*length) || offset < min(spread+1, length)
	}
	for _, i := range f.nodes[v].edges {
		w := f.edges[i].other(v)
		other := f.nodes[w].at
		switch x, y := math.Abs(other.X-from.X), math.Abs(other.Y-from.Y); {
		case !f.placements[w].placed && f.priority(w) != priorityDrawn && f.nodes[w].depth >= f.nodes[v].depth:
		case y < least.Y && aligns(y, x, spread.Y):
			to.Y, least.Y = other.Y, y
		case x < least.X && aligns(x, y, spread.X):
			to.X, least.X = other.X, x
		}
	}
	if to != from {
		f.try(v, to, f.nodeEnergy(v)+harmless)
	}
}

// isOnTarget reports whether v is at its target, or no further from there than to line up.
func (f *follower) isOnTarget(v int) bool {
	s, at := f.placements[v], f.nodes[v].at
	linedUp := f.priority(v) != priorityDrawn && around(s.target, s.spread).Grow(maxShift).Contains(at)
	return s.hasTarget && (at == s.target || linedUp)
}
