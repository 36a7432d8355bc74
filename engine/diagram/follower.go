package diagram

import (
	"math"
	"slices"

	"nerode/engine/automaton"
)

const (
	// followWork bounds the tests of collision spent on states that are in the way, to a few milliseconds in a browser.
	followWork = 150_000
	// energyAway is the energy of standing one unit from the target.
	energyAway = 3
	// leastGainToMove is the least gain for which a state that has been seen somewhere moves.
	leastGainToMove = energyCrossing * 2
)

// A follower finds the places of a quotient's states.
type follower struct {
	Quotient
	mover
	placements  []placement
	ownLayout   bool
	same        bool // as the automaton before
	originMoved bool // some state has been moved in the origin
}

// reusePlaces gives states the places that they had in previous, and reports whether most had one.
func (f *follower) reusePlaces(previous *Echo, pane Pane) bool {
	placements := slices.Clone(f.placements)
	// A figure that has its own layout keeps it, until the origin can place most of it in a shape that suits the pane.
	ownLayout := previous.ownLayout && (3*f.drawn() < 2*len(placements) || f.outgrows(pane))
	kept, originMoved := 0, 0
	for v, old := range counterparts(previous.quotient, f.Automaton) {
		now := &placements[v]
		if old >= 0 {
			then := previous.placements[old]
			if stays := !now.hasTarget || then.hasTarget && now.middle == then.middle; stays || ownLayout {
				now.at, now.placed = then.at, true
				if stays {
					now.target, now.spread = then.target, then.spread
				}
				kept++
			} else if previous.quotient.States[old].Name == f.Automaton.States[v].Name {
				originMoved++
			}
		}
		now.hasTarget = now.hasTarget && !ownLayout
	}
	if ownLayout != previous.ownLayout || originMoved > kept || 2*kept < len(placements) {
		return false // It is another drawing now.
	}
	f.placements, f.ownLayout = placements, ownLayout
	f.same = kept == len(placements) && previous.quotient.SameStructure(f.Automaton)
	f.originMoved = originMoved > 0
	return true
}

// outgrows reports whether the origin's states are placed in a way that does not suit the pane.
func (f *follower) outgrows(pane Pane) bool {
	if len(f.Origin.States) == 0 {
		return false
	}
	box := Span(f.Origin.States[0].At, f.Origin.States[0].At)
	for _, s := range f.Origin.States {
		box = box.include(s.At)
	}
	return pane.isOutgrown(box.Grow(Radius).Size(), len(f.nodes))
}

// drawn counts the states that stand for one state each.
func (f *follower) drawn() int {
	count := 0
	for v := range f.placements {
		if f.priority(v) == priorityDrawn {
			count++
		}
	}
	return count
}

// placeAll puts every node in its place, or reports that too few have one to give the figure a shape.
func (f *follower) placeAll(m automaton.Monitor) (shaped bool, err error) {
	absent := 0
	for v, s := range f.placements {
		n := &f.nodes[v]
		if n.at, n.absent = s.target, !s.placed && !s.hasTarget; s.placed {
			n.at = s.at
		} else if n.absent {
			absent++
		}
	}
	if absent > 1 && 2*absent > len(f.nodes) || absent*(len(f.nodes)+len(f.edges)) > insertWork {
		return false, nil
	}
	if f.same {
		return true, nil
	}
	f.straighten()
	f.bendRoundNodes()
	// States of the lowest priority give way first.
	turn := slices.Clone(f.order)
	sortBy(turn, func(v int) float64 { return float64(f.priority(v)) })
	begun := f.work
	for _, v := range turn {
		if err := m.Report(stage, 0, 0); err != nil {
			return false, err
		}
		if !f.nodes[v].absent {
			f.improve(v, f.work-begun < followWork)
		}
	}
	err = f.insertAll(followWork, m)
	for _, v := range f.order {
		if err == nil && !f.placements[v].placed && f.priority(v) != priorityDrawn {
			f.lineUp(v)
		}
	}
	return true, err
}

// bendRoundNodes bends the edges that run through a node, while that is cheap.
func (p *plan) bendRoundNodes() {
	for i, begun := 0, p.work; i < len(p.edges) && p.work-begun < followWork; i++ {
		if e := &p.edges[i]; !p.isAbsent(e) && p.passingEnergy(e) >= energyThrough {
			p.rebend(e, quickArcs, math.Inf(1))
		}
	}
}

// The priority of a state over others that want its place.
const (
	priorityNone  = iota // it has no target
	priorityNew          // it has just merged
	prioritySeen         // it has been seen there
	priorityDrawn        // a person drew it there
)

func (f *follower) priority(v int) int {
	switch s := f.placements[v]; {
	case !s.hasTarget:
		return priorityNone
	case len(f.Members[v]) == 1:
		return priorityDrawn
	case s.placed:
		return prioritySeen
	}
	return priorityNew
}

// improve moves v if it overlaps another node. If there is time, it also moves it where that is much better.
func (f *follower) improve(v int, time bool) {
	n, s := &f.nodes[v], f.placements[v]
	overlaps, drawn := f.overlaps(v), f.priority(v) == priorityDrawn
	if !overlaps && (!time || drawn && n.at == s.target) {
		return
	}
	away := func(at Point) float64 {
		if !s.hasTarget {
			return 0
		}
		return energyAway * at.Distance(s.target) / f.unit
	}
	least := f.nodeEnergy(v) + away(n.at)
	try := func(at Point, leastGain float64) {
		if energy, moved := f.try(v, whole(at), least-away(at)-leastGain); moved {
			least = energy + away(at)
		}
	}
	leastGain := energyCrossing / 2.0
	if s.placed {
		leastGain = leastGainToMove
	}
	if s.hasTarget && !f.isOnTarget(v) {
		try(s.target, 0)
	}
	isClear := func() bool { return f.positionEnergy(v, energyThrough) < energyThrough } // of other states' arrows
	if !overlaps && (drawn || least < leastGain || s.placed && isClear()) {
		return
	}
	from := n.at
	for _, at := range f.alternatives(v) {
		if n.at != from {
			leastGain = 1e-6
		}
		try(at, leastGain)
	}
	if f.overlaps(v) {
		f.insert(v, f.around(f.around(nil, from, 2), from, 3))
	}
}

// alternatives returns other places for v: those of its members, and some near its own.
func (f *follower) alternatives(v int) []Point {
	const mostMembers = 6
	members := f.Members[v]
	return f.around(placesOf(f.Origin, members[:min(len(members), mostMembers)]), f.nodes[v].at, 1)
}

// isWorthKeeping reports whether the settled plan is worth having. It is not if so
// many states merged that the origin's shape is lost and only harms, or if a
// small layout of its own has been patched until its arrows cross.
func (f *follower) isWorthKeeping(reused bool) bool {
	const small = 12
	if f.ownLayout && !f.same && len(f.nodes) <= small {
		return !slices.ContainsFunc(f.edges, func(e edge) bool { return f.isCrossed(&e) })
	}
	displaced := 0
	for v := range f.placements {
		if !f.isOnTarget(v) {
			displaced++
		}
	}
	return reused || 2*f.drawn() >= len(f.nodes) || 3*displaced <= len(f.nodes)
}

func (p *plan) isCrossed(e *edge) bool {
	return slices.ContainsFunc(p.edges, func(f edge) bool { return (f.u != e.u || f.v != e.v) && e.crossings(&f) > 0 })
}
