package diagram

import (
	"math"

	"nerode/engine/automaton"
)

// detours are the bends with which an arrow may get round a state, to either side.
var detours = [...]float64{20, 30, 40, 50, 60, 75, 90}

// layDirect lays an arrow the plain way, unless a state is in that way, or it would run into the end of another arrow.
func (r *router) layDirect(i int) bool {
	if r.isOverBudget() {
		return false
	}
	arrow := &r.Arrows[i]
	degrees, nearState, nearEnd := r.directBend(arrow.Arrow), costCramped/2.0, float64(costCrossing)
	if r.leastText > 0 { // An enlarged drawing keeps the bends that it had, as long as they touch no state.
		degrees, nearState, nearEnd = arrow.Curve.Degrees, costCollision/2, costCollision
	}
	path := r.shape(arrow.Arrow, degrees)
	if r.obstruction(arrow.Arrow, path.flatten(new([pieces]segment))) > nearState ||
		r.crowding(arrow.From, path[0]) > nearEnd || r.crowding(arrow.To, path[3]) > nearEnd {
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
	if r.isOverBudget() {
		return best
	}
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
		if gap < minGap {
			cost += costCollision - gap
		}
		cost += costCramped * (clearance - gap) / (clearance - minGap)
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
