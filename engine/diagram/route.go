package diagram

import (
	"cmp"
	"math"
	"slices"

	"nerode/engine/automaton"
)

// What the router and the labeller count against a choice, in one currency.
const (
	costCollision = 1000 // with a state, or of a label with a label
	costOverdrawn = 60   // two arrows meet a state at one spot, or a line runs through a label
	costCrossing  = 25
	costCramped   = 12 // a near miss
	costPerDegree = 0.25
)

const (
	clearance = 12.0 // that an arrow keeps from a state if it can
	graze     = 4.0  // nearer than this, it is as bad as touching
)

// The choices, best first.
var (
	detours    = [...]float64{20, 30, 40, 50, 60, 75, 90}
	loopSides  = [...]float64{90, 270, 0, 180, 45, 135, 315, 225, 68, 112, 292, 248, 22, 158, 338, 202}
	entrySides = [...]float64{180, 90, 135, 225, 270, 158, 202, 45, 315, 0}
)

// A router shapes the arrows of a drawing one by one, each avoiding those before it.
type router struct {
	*Drawing
	strokes []stroke
	ports   [][]Point // by state: the directions in which arrows meet it
	pull    []Point   // by state: the sum of those of its straight arrows
	routed  []bool    // by arrow

	stateGrid, strokeGrid, labelGrid *grid
}

// A stroke is a piece of the arrow with the given index, or of a start arrow.
type stroke struct {
	segment
	arrow int
}

// route gives every arrow its path and every label its place.
func (d *Drawing) route(previous *Drawing) *router {
	r := newRouter(d)
	open := r.inherit(previous)
	var blocked []int
	for _, i := range open {
		if arrow := &d.Arrows[i]; arrow.Curve.Set {
			r.lay(i, arrow.Curve.Degrees)
		} else if !arrow.IsLoop() && !r.layDirect(i) {
			blocked = append(blocked, i)
		}
	}
	// Short detours go first, so that long ones nest round them.
	slices.SortStableFunc(blocked, func(i, j int) int { return cmp.Compare(d.length(d.Arrows[i].Arrow), d.length(d.Arrows[j].Arrow)) })
	for _, i := range blocked {
		r.lay(i, r.bestDetour(i))
	}
	for q := range d.States {
		if d.States[q].Start {
			r.layEntry(q)
		}
	}
	for _, i := range open {
		if !r.routed[i] {
			r.lay(i, r.bestLoop(i))
		}
	}
	r.placeLabels(open)
	d.measure()
	for _, s := range r.strokes {
		d.Bounds = d.Bounds.include(s.to)
	}
	return r
}

func newRouter(d *Drawing) *router {
	// Cells grow with the arrows, so that an average one passes through few.
	const leastCell, cellsPerArrow = 128, 6
	total := 0.0
	degree := make([]int, len(d.States))
	for i := range d.Arrows {
		arrow := d.Arrows[i].Arrow
		total += d.length(arrow)
		degree[arrow.From]++
		degree[arrow.To]++
	}
	cell := max(leastCell, total/float64(cellsPerArrow*len(d.Arrows)+1))
	r := &router{
		Drawing:    d,
		strokes:    make([]stroke, 0, 4*len(d.Arrows)),
		ports:      make([][]Point, len(d.States)),
		pull:       make([]Point, len(d.States)),
		routed:     make([]bool, len(d.Arrows)),
		stateGrid:  newGrid(cell, len(d.States)),
		strokeGrid: newGrid(cell, 4*len(d.Arrows)),
		labelGrid:  newGrid(cell, len(d.Arrows)),
	}
	ports := make([]Point, 2*len(d.Arrows))
	for q := range d.States {
		r.ports[q], ports = ports[:0:degree[q]], ports[degree[q]:]
		r.stateGrid.add(q, d.States[q].box())
	}
	return r
}

func (d *Drawing) length(arrow automaton.Arrow) float64 {
	return d.States[arrow.From].Centre.Distance(d.States[arrow.To].Centre)
}

func reverse(arrow automaton.Arrow) automaton.Arrow {
	return automaton.Arrow{From: arrow.To, To: arrow.From}
}

// twinBend returns the bend that parts two opposite arrows. Long ones need less.
func (d *Drawing) twinBend(arrow automaton.Arrow) float64 {
	if d.length(arrow) > 300 {
		return 15
	}
	return 20
}

// lay fixes an arrow's shape.
func (r *router) lay(i int, degrees float64) {
	arrow := &r.Arrows[i]
	arrow.Curve.Degrees, arrow.Path = degrees, r.shape(arrow.Arrow, degrees)
	r.record(i)
}

// record makes an arrow an obstacle for those that follow.
func (r *router) record(i int) {
	arrow := &r.Arrows[i]
	r.routed[i] = true
	r.addPort(arrow.From, arrow.Path[0])
	r.addPort(arrow.To, arrow.Path[3])
	r.addStrokes(i, &arrow.Path)
	if !arrow.IsLoop() && arrow.Curve.Degrees == 0 {
		ahead := r.States[arrow.From].towards(arrow.Path[0])
		r.pull[arrow.From], r.pull[arrow.To] = r.pull[arrow.From].Add(ahead), r.pull[arrow.To].Sub(ahead)
	}
}

func (r *router) addPort(q int, rim Point) {
	if len(r.ports[q]) < crowd {
		r.ports[q] = append(r.ports[q], r.States[q].towards(rim))
	}
}

func (s *State) towards(rim Point) Point { return rim.Sub(s.Centre).Scale(1 / s.Radius) }

func (r *router) addStrokes(arrow int, path *Path) {
	for _, s := range path.flatten(new([pieces]segment)) {
		r.strokeGrid.addSegment(len(r.strokes), s)
		r.strokes = append(r.strokes, stroke{s, arrow})
	}
}

// layDirect lays an arrow the plain way, unless a state is in that way.
func (r *router) layDirect(i int) bool {
	arrow := &r.Arrows[i]
	degrees := r.directBend(arrow.Arrow)
	path := r.shape(arrow.Arrow, degrees)
	if r.obstruction(arrow.Arrow, path.flatten(new([pieces]segment))) > costCramped/2 {
		return false
	}
	arrow.Curve.Degrees, arrow.Path = degrees, path
	r.record(i)
	return true
}

// directBend returns 0, or the least bend that keeps an arrow off its opposite.
func (d *Drawing) directBend(arrow automaton.Arrow) float64 {
	twin := d.Index(reverse(arrow))
	if twin < 0 {
		return 0
	}
	degrees := d.twinBend(arrow)
	switch chosen := d.Arrows[twin].Curve; {
	case !chosen.Set:
		return degrees
	case chosen.Degrees < -1.5*degrees:
		return 0
	case chosen.Degrees < 0:
		return 1.5*degrees - chosen.Degrees
	}
	return degrees
}

// bestDetour returns the bend with which an arrow best gets round the states in its way.
func (r *router) bestDetour(i int) float64 {
	arrow := r.Arrows[i].Arrow
	best := r.directBend(arrow)
	least := r.bendCost(arrow, best, math.Inf(1))
	for _, degrees := range detours {
		for _, degrees := range [...]float64{degrees, -degrees} {
			if cost := r.bendCost(arrow, degrees, least); cost < least {
				best, least = degrees, cost
			}
		}
	}
	return best
}

// bendCost returns what speaks against a bend. It may stop counting at bound.
func (r *router) bendCost(arrow automaton.Arrow, degrees, bound float64) float64 {
	cost := costPerDegree * math.Abs(degrees)
	if degrees < 0 {
		cost++ // Other things being equal, arrows go forth above and back below.
	}
	if cost >= bound {
		return cost
	}
	path := r.shape(arrow, degrees)
	chain := path.flatten(new([pieces]segment))
	if cost += r.obstruction(arrow, chain); cost >= bound {
		return cost
	}
	cost += r.crowding(arrow.From, path[0]) + r.crowding(arrow.To, path[3])
	if cost >= bound {
		return cost
	}
	return cost + costCrossing*float64(r.crossings(-1, chain))
}

// obstruction returns the cost of the states, other than an arrow's own, that chain comes near.
func (r *router) obstruction(arrow automaton.Arrow, chain []segment) float64 {
	cost := 0.0
	for _, q := range r.stateGrid.along(chain, clearance) {
		if int(q) == arrow.From || int(q) == arrow.To {
			continue
		}
		state, gap := &r.States[q], clearance
		for _, s := range chain {
			if distance := s.distance(state.Centre) - state.Radius; distance < gap {
				gap = distance
			}
		}
		if gap < graze {
			cost += costCollision - gap
		}
		cost += costCramped * (clearance - gap) / (clearance - graze)
	}
	return cost
}

// crowding returns the cost of one more arrow meeting state q at the given place on its rim.
func (r *router) crowding(q int, rim Point) float64 {
	const touching, near = 7.0, 13.0 // an arrowhead is about 10 wide
	state, cost := &r.States[q], 0.0
	for _, port := range r.ports[q] {
		if gap := state.rim(port).Distance(rim); gap < touching {
			cost += costOverdrawn * (1 - gap/touching/1.5)
		} else if gap < near {
			cost += costCramped * (near - gap) / (near - touching)
		}
	}
	return cost
}

// crossings counts where chain crosses the arrows laid so far, other than the one with the given index.
func (r *router) crossings(except int, chain []segment) int {
	count := 0
	for _, at := range r.strokeGrid.along(chain, 0) {
		for _, s := range chain {
			if other := &r.strokes[at]; other.arrow != except && s.crosses(other.segment) {
				count++
			}
		}
	}
	return count
}

// sideCost returns what speaks against a loop or start arrow on one side of
// state q. It wants the given degrees free of other arrows on each hand.
func (r *router) sideCost(q int, path *Path, side, room float64) float64 {
	chain := path.flatten(new([pieces]segment))
	cost := r.obstruction(automaton.Arrow{From: q, To: q}, chain) + costCrossing*float64(r.crossings(-1, chain))
	axis, limit := automaton.Direction(side), automaton.Direction(room).X
	for _, port := range r.ports[q] {
		if nearness := port.Dot(axis); nearness > limit {
			cost += costOverdrawn * (nearness - limit) / (1 - limit)
		}
	}
	return cost
}

func (r *router) layEntry(q int) {
	const room, costPerChoice = 32, 8
	state, least := &r.States[q], math.Inf(1)
	for rank, side := range entrySides {
		if cost := float64(rank * costPerChoice); cost < least {
			path := entry(state, side)
			if cost += r.sideCost(q, &path, side, room); cost < least {
				state.Entry, least = path, cost
			}
		}
	}
	r.addPort(q, state.Entry[3])
	r.addStrokes(len(r.Arrows), &state.Entry)
}

// bestLoop returns the side of its state on which a loop and its label have most room.
func (r *router) bestLoop(i int) float64 {
	const room, costPerChoice = 52, 1.5
	arrow := &r.Arrows[i]
	best, least := 0.0, math.Inf(1)
	for rank, side := range loopSides {
		if cost := float64(rank) * costPerChoice; cost < least {
			arrow.Path = r.shape(arrow.Arrow, side)
			cost += r.sideCost(arrow.From, &arrow.Path, side, room) + r.labelCost(i, arrow.labelBox(0.5, false))
			if cost < least {
				best, least = side, cost
			}
		}
	}
	// The label is an obstacle for the next loop from now on.
	arrow.Path = r.shape(arrow.Arrow, best)
	r.putLabel(i, 0.5, false)
	return best
}
