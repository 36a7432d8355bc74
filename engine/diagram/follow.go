package diagram

import (
	"math"
	"slices"

	"nerode/engine/automaton"
)

// A Quotient is an automaton whose states stand for sets of another's, as a minimal DFA's do.
type Quotient struct {
	Automaton *automaton.Automaton
	// Origin is the other automaton, and Members[q] its states that q stands for. There may be none.
	Origin  *automaton.Automaton
	Members [][]int
}

// An Echo is the figure of a quotient, in the shape of its origin.
type Echo struct {
	Automaton *automaton.Automaton // with places and curves
	Drawing   *Drawing
	spots     []spot // by state, before any spreading
	detached  bool   // it has a layout of its own, since the origin gave it none
}

// A spot is where a state stands, and where its members would have it.
type spot struct {
	at, home       Point
	placed, housed bool // at and home hold
}

const (
	// followWork bounds the tests of collision spent on states in trouble, to a few milliseconds in a browser.
	followWork = 150_000
	// energyAway is the energy of standing one unit from home.
	energyAway = 3
	// inertia is the least gain for which a state that has been seen somewhere moves.
	inertia = energyCrossing * 2
)

// Follow lays out a quotient where its origin is drawn: each state amid its
// members, unless it would be in something's way there. Previous, which may be
// nil, is the result from before the latest edit; states that the edit did not
// concern stay where they were. Where there is no shape to follow, it is [Layout].
func Follow(q Quotient, epsilon string, previous *Echo, m automaton.Monitor) (*Echo, error) {
	a, options := q.Automaton.Clone(), Options{Epsilon: epsilon}
	if previous != nil {
		options.Previous = previous.Drawing
	}
	options.Previous = compose(a, options)
	f := follower{Quotient: q, mover: mover{plan: newPlan(a, options.Previous)}, spots: q.homes()}
	homes := slices.Clone(f.spots)
	recalled := f.recall(previous)
	shaped, err := f.settle(m)
	if err != nil {
		return nil, err
	}
	if shaped && f.isSound(recalled) {
		f.apply(a)
		if q.copyCurves(a, f.spots); recalled {
			previous.lendCurves(a, f.spots)
		}
	} else if a, err = Layout(a, m); err != nil {
		return nil, err
	} else {
		f.detached = true
	}
	f.spots = homes
	for v := range f.spots {
		f.spots[v].at, f.spots[v].placed = a.States[v].At, true
	}
	d, err := disentangle(a, options, hasty, m)
	if d == nil && err == nil {
		d = Draw(a, Options{Epsilon: epsilon})
	}
	return &Echo{Automaton: a, Drawing: d, spots: f.spots, detached: f.detached}, err
}

// homes returns the middle of each state's members. A state that shares members
// with others, as subsets do, has a home only if it has one member.
func (q Quotient) homes() []spot {
	uses := map[int]int{}
	for _, members := range q.Members {
		for _, member := range members {
			uses[member]++
		}
	}
	spots := make([]spot, len(q.Automaton.States))
	for v, members := range q.Members {
		shared := len(members) > 1 && slices.ContainsFunc(members, func(member int) bool { return uses[member] > 1 })
		if places := q.places(v); len(places) > 0 && !shared {
			spots[v].home, spots[v].housed = whole(centroid(places)), true
		}
	}
	return spots
}

// places returns where the members of v are.
func (q Quotient) places(v int) []Point {
	var places []Point
	for _, member := range q.Members[v] {
		if s := &q.Origin.States[member]; s.Placed {
			places = append(places, s.At)
		}
	}
	return places
}

// copyCurves gives a the curves that a person chose in the origin, between states that are just as they were there.
func (q Quotient) copyCurves(a *automaton.Automaton, spots []spot) {
	image := map[int]int{}
	for v, members := range q.Members {
		if len(members) == 1 && a.States[v].At == spots[v].home {
			image[members[0]] = v
		}
	}
	bends := map[automaton.Arrow]float64{}
	for _, t := range slices.Backward(q.Origin.Transitions) {
		from, hasFrom := image[t.From]
		if to, hasTo := image[t.To]; t.Curve.Set && hasFrom && hasTo {
			bends[automaton.Arrow{From: from, To: to}] = t.Curve.Degrees
		}
	}
	setCurves(a, bends)
}

// lendCurves gives a the curves of e between states that are away from home and have not moved.
func (e *Echo) lendCurves(a *automaton.Automaton, spots []spot) {
	image := map[Point]int{}
	for v := range a.States {
		image[a.States[v].At] = v
	}
	bends := map[automaton.Arrow]float64{}
	for _, t := range e.Automaton.Transitions {
		from, hasFrom := image[e.spots[t.From].at]
		to, hasTo := image[e.spots[t.To].at]
		if t.Curve.Set && hasFrom && hasTo && (a.States[from].At != spots[from].home || a.States[to].At != spots[to].home) {
			bends[automaton.Arrow{From: from, To: to}] = t.Curve.Degrees
		}
	}
	setCurves(a, bends)
}

type follower struct {
	Quotient
	mover
	spots    []spot
	detached bool
	same     bool // as the automaton before
}

// recall gives states the places that they had in previous, and reports whether most had one.
func (f *follower) recall(previous *Echo) bool {
	if previous == nil {
		return false
	}
	spots := slices.Clone(f.spots)
	// A figure that has its own layout keeps it, until the origin can place most of it.
	detached, kept, rehoused := previous.detached && 3*f.drawn() < 2*len(spots), 0, 0
	for v, old := range Counterparts(previous.Automaton, f.Automaton) {
		now := &spots[v]
		if old >= 0 {
			then := previous.spots[old]
			if stays := !now.housed || then.housed && now.home == then.home; stays || detached {
				now.at, now.placed = then.at, true
				kept++
			} else if previous.Automaton.States[old].Name == f.Automaton.States[v].Name {
				rehoused++
			}
		}
		now.housed = now.housed && !detached
	}
	if detached != previous.detached || rehoused > kept || 2*kept < len(spots) {
		return false // It is another drawing now.
	}
	f.spots, f.detached, f.same = spots, detached, kept == len(spots) && previous.Automaton.SameStructure(f.Automaton)
	return true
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
	slices.SortStableFunc(turn, func(v, w int) int { return f.claim(v) - f.claim(w) })
	begun := f.work
	for _, v := range turn {
		if err := m.Report(stage, 0, 0); err != nil {
			return false, err
		}
		if !f.nodes[v].absent {
			f.reconsider(v, f.work-begun < followWork)
		}
	}
	return true, f.admitAll(m)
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
	overlaps, drawn := f.placeEnergy(v) >= energyOverlap-graze, f.claim(v) == claimDrawn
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
	if s.housed && n.at != s.home {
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
	if f.placeEnergy(v) >= energyOverlap-graze {
		f.admit(v, f.around(f.around(nil, from, 2), from, 3))
	}
}

// alternatives returns other places for v: those of its members, and some near its own.
func (f *follower) alternatives(v int) []Point {
	const mostMembers = 6
	places := f.places(v)
	return f.around(places[:min(len(places), mostMembers)], f.nodes[v].at, 1)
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
	for v, s := range f.spots {
		if !s.housed || f.nodes[v].at != s.home {
			displaced++
		}
	}
	return recalled || 2*f.drawn() >= len(f.nodes) || 3*displaced <= len(f.nodes)
}

func (p *plan) isCrossed(e *edge) bool {
	return slices.ContainsFunc(p.edges, func(f edge) bool { return (f.u != e.u || f.v != e.v) && e.crossings(&f) > 0 })
}
