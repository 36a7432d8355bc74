package diagram

import (
	"math"

	"nerode/engine/automaton"
)

// The sides of its state that a loop and a start arrow may take, best first.
var (
	loopSides  = [...]float64{90, 270, 0, 180, 45, 135, 315, 225, 68, 112, 292, 248, 22, 158, 338, 202}
	entrySides = [...]float64{180, 90, 135, 225, 270, 158, 202, 45, 315, 0}
)

// sideCost returns what speaks against a loop or start arrow on one side of
// state q. It wants the given degrees free of other arrows on each hand.
func (r *router) sideCost(q int, path *Path, side, room float64) float64 {
	chain := path.flatten(new([pieces]segment))
	cost := r.obstruction(automaton.Arrow{From: q, To: q}, chain)
	if !r.isOverBudget() {
		perCrossing := costCrossing
		if r.leastText > 0 { // Enlarged labels are cramped on every side, which must not drive a loop across an arrow.
			perCrossing *= 4
		}
		cost += float64(perCrossing * r.crossings(-1, chain))
	}
	axis, limit := automaton.Direction(side), automaton.Direction(room).X
	var closedLeft, closedRight bool
	for _, port := range r.ports[q] {
		nearness := port.Dot(axis)
		if nearness > limit {
			cost += costOverdrawn * (nearness - limit) / (1 - limit)
		}
		if nearness > 0.45 {
			cost += costCramped / 8.0
			closedLeft, closedRight = closedLeft || axis.Cross(port) < 0, closedRight || axis.Cross(port) > 0
		}
	}
	if closedLeft && closedRight {
		cost += costCramped // The open side is better than a gap.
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
