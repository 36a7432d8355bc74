package diagram

import (
	"math"
	"slices"

	"nerode/engine/automaton"
)

const (
	// followWork bounds the tests of collision spent on states in trouble, to a few milliseconds in a browser.
	followWork = 150_000
	// energyAway is the energy of standing one unit from home.
	energyAway = 3
	// inertia is the least gain for which a state that has been seen somewhere moves.
	inertia = energyCrossing * 2
)

// A follower finds the places of a quotient's states.
type follower struct {
	Quotient
	mover
	spots    []spot
	detached bool
	same     bool // as the automaton before
	rehoused bool // some state has been moved in the origin
}

// recall gives states the places that they had in previous, and reports whether most had one.
func (f *follower) recall(previous *Echo, pane Pane) bool {
	spots := slices.Clone(f.spots)
	// A figure that has its own layout keeps it, until the origin can place most of it in a shape that suits the pane.
	detached := previous.detached && (3*f.drawn() < 2*len(spots) || f.outgrows(pane))
	kept, rehoused := 0, 0
	for v, old := range counterparts(previous.quotient, f.Automaton) {
		now := &spots[v]
		if old >= 0 {
			then := previous.spots[old]
			if stays := !now.housed || then.housed && now.middle == then.middle; stays || detached {
				now.at, now.placed = then.at, true
				if stays {
					now.home, now.spread = then.home, then.spread
				}
				kept++
			} else if previous.quotient.States[old].Name == f.Automaton.States[v].Name {
				rehoused++
			}
		}
		now.housed = now.housed && !detached
	}
	if detached != previous.detached || rehoused > kept || 2*kept < len(spots) {
		return false // It is another drawing now.
	}
	f.spots, f.detached, f.same = spots, detached, kept == len(spots) && previous.quotient.SameStructure(f.Automaton)
	f.rehoused = rehoused > 0
	return true
}

// outgrows reports whether the origin's states are so far apart that the pane would make them tiny.
func (f *follower) outgrows(pane Pane) bool {
	if !pane.isKnown() || len(f.Origin.States) == 0 {
		return false
	}
	box := Span(f.Origin.States[0].At, f.Origin.States[0].At)
	for _, s := range f.Origin.States {
		box = box.include(s.At)
	}
	size := box.Grow(Radius).Size()
	return pane.Width < tinyZoom*size.X || pane.Height < tinyZoom*size.Y
}

// drawn counts the states that stand for one state each.
func (f *follower) drawn() int {
	count := 0
	for v := range f.spots {
		if f.claim(v) == claimDrawn {
			count++
		}
	}
	return count
}

// settle puts every node in its place, or reports that too few have one to give the figure a shape.
func (f *follower) settle(m automaton.Monitor) (shaped bool, err error) {
	absent := 0
	for v, s := range f.spots {
		n := &f.nodes[v]
		if n.at, n.absent = s.home, !s.placed && !s.housed; s.placed {
			n.at = s.at
		} else if n.absent {
			absent++
		}
	}
	if absent > 1 && 2*absent > len(f.nodes) || absent*(len(f.nodes)+len(f.edges)) > admitWork {
		return false, nil
	}
	if f.same {
		return true, nil
	}
	f.straighten()
	f.dodge()
	// Those with least claim to their places give way first.
	turn := slices.Clone(f.order)
	sortBy(turn, func(v int) float64 { return float64(f.claim(v)) })
	begun := f.work
	for _, v := range turn {
		if err := m.Report(stage, 0, 0); err != nil {
			return false, err
		}
		if !f.nodes[v].absent {
			f.reconsider(v, f.work-begun < followWork)
		}
	}
	err = f.admitAll(followWork, m)
	for _, v := range f.order {
		if err == nil && !f.spots[v].placed && f.claim(v) != claimDrawn {
			f.lineUp(v)
		}
	}
	return true, err
}

// dodge bends the edges that run through a node, while that is cheap.
func (p *plan) dodge() {
	for i, begun := 0, p.work; i < len(p.edges) && p.work-begun < followWork; i++ {
		if e := &p.edges[i]; !p.isAbsent(e) && p.passingEnergy(e) >= energyThrough {
			p.rebend(e, quickArcs, math.Inf(1))
		}
	}
}

// How much right a state has to its place.
const (
	claimNone  = iota // it has no home
	claimNew          // it has just merged
	claimSeen         // it has been seen there
	claimDrawn        // a person drew it there
)

func (f *follower) claim(v int) int {
	switch s := f.spots[v]; {
	case !s.housed:
		return claimNone
	case len(f.Members[v]) == 1:
		return claimDrawn
	case s.placed:
		return claimSeen
	}
	return claimNew
}

// reconsider moves v if it overlaps another node. Given time, it also moves it where that is much better.
func (f *follower) reconsider(v int, time bool) {
	n, s := &f.nodes[v], f.spots[v]
	overlaps, drawn := f.overlaps(v), f.claim(v) == claimDrawn
	if !overlaps && (!time || drawn && n.at == s.home) {
		return
	}
	away := func(at Point) float64 {
		if !s.housed {
			return 0
		}
		return energyAway * at.Distance(s.home) / f.unit
	}
	least := f.nodeEnergy(v) + away(n.at)
	try := func(at Point, handicap float64) {
		if energy, moved := f.try(v, whole(at), least-away(at)-handicap); moved {
			least = energy + away(at)
		}
	}
	handicap := energyCrossing / 2.0
	if s.placed {
		handicap = inertia
	}
	if s.housed && !f.isAtHome(v) {
		try(s.home, 0)
	}
	if !overlaps && (drawn || least < handicap || s.placed && f.standingEnergy(v, energyThrough) < energyThrough) {
		return
	}
	from := n.at
	for _, at := range f.alternatives(v) {
		if n.at != from {
			handicap = 1e-6
		}
		try(at, handicap)
	}
	if f.overlaps(v) {
		f.admit(v, f.around(f.around(nil, from, 2), from, 3))
	}
}

// alternatives returns other places for v: those of its members, and some near its own.
func (f *follower) alternatives(v int) []Point {
	const mostMembers = 6
	members := f.Members[v]
	return f.around(placesOf(f.Origin, members[:min(len(members), mostMembers)]), f.nodes[v].at, 1)
}

// isSound reports whether the settled plan is worth having. It is not if so
// many states merged that the origin's shape is lost and only harms, or if a
// small layout of its own has been patched until its arrows cross.
func (f *follower) isSound(recalled bool) bool {
	const small = 12
	if f.detached && !f.same && len(f.nodes) <= small {
		return !slices.ContainsFunc(f.edges, func(e edge) bool { return f.isCrossed(&e) })
	}
	displaced := 0
	for v := range f.spots {
		if !f.isAtHome(v) {
			displaced++
		}
	}
	return recalled || 2*f.drawn() >= len(f.nodes) || 3*displaced <= len(f.nodes)
}

func (p *plan) isCrossed(e *edge) bool {
	return slices.ContainsFunc(p.edges, func(f edge) bool { return (f.u != e.u || f.v != e.v) && e.crossings(&f) > 0 })
}
