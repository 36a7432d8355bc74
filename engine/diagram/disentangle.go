package diagram

import (
	"math"

	"nerode/engine/automaton"
)

// disentangle changes a until no arrow touches a state, and no label a state
// or a label. It bends arrows more finely than the router has time for, and
// where that is not enough it spreads the states. Text has the captions of a.
func disentangle(a *automaton.Automaton, text *Drawing, m automaton.Monitor) error {
	// mostWork bounds the arrows drawn in all rounds. A figure with more is not read arrow by arrow.
	const mostRounds, mostWork = 24, 4000
	rounds := min(mostRounds, mostWork/(1+len(text.Arrows)))
	for round := range rounds - 1 {
		r, err := compose(a, Options{Previous: text}).route(nil, m)
		if err != nil {
			return err
		}
		blocked, cramped := r.faults()
		if len(blocked)+cramped == 0 {
			return r.err
		}
		if cramped += r.unblock(a, blocked); r.err != nil {
			return r.err
		}
		// The step grows with the number of faults, and as the rounds run out.
		if cramped > 0 || round%3 == 2 {
			scale(a, min(1.5, 1.08+0.02*float64(cramped)+0.3/float64(rounds-round)))
		}
	}
	return nil
}

func scale(a *automaton.Automaton, factor float64) {
	for q := range a.States {
		if a.States[q].At.Length()*factor > automaton.MaxCoordinate {
			return
		}
	}
	for q := range a.States {
		a.States[q].At = whole(a.States[q].At.Scale(factor))
	}
}

// faults returns the arrows that touch a state, and counts the faults that only more room can remove.
func (r *router) faults() (blocked []int, cramped int) {
	for i := 0; i < len(r.Arrows) && r.mayContinue(); i++ {
		if arrow := &r.Arrows[i]; r.isObstructed(arrow.Arrow, &arrow.Path) {
			blocked = append(blocked, i)
		} else if r.contactCost(i, arrow.Label.Box()) >= costCollision {
			cramped++
		}
	}
	for q := range r.States {
		if s := &r.States[q]; s.Start && r.isObstructed(automaton.Arrow{From: q, To: q}, &s.Entry) {
			cramped++
		}
	}
	return blocked, cramped
}

// unblock gives the blocked arrows better bends in a, and counts those for which there is none.
func (r *router) unblock(a *automaton.Automaton, blocked []int) (stuck int) {
	bends := map[automaton.Arrow]float64{}
	r.each(blocked, func(i int) {
		if degrees, ok := r.finerBend(&r.Arrows[i]); ok {
			bends[r.Arrows[i].Arrow] = degrees
		}
	})
	setCurves(a, bends)
	return len(blocked) - len(bends)
}

// isObstructed follows a long curve more closely than the router does.
func (r *router) isObstructed(arrow automaton.Arrow, path *Path) bool {
	// A piece strays from the curve by the height of the whole over the square of their number.
	height := segment{path[0], path[3]}.distance(path[1])
	chain := path.divide(make([]segment, 1+int(math.Sqrt(height))))
	return r.obstruction(arrow, chain) >= costCollision-minGap
}

func (r *router) finerBend(arrow *Arrow) (degrees float64, ok bool) {
	const step, steepest = 4, 84
	if arrow.IsLoop() {
		return 0, false
	}
	least := costCollision + costCrossing*float64(r.crossings(-1, arrow.Path.flatten(new([pieces]segment))))
	for size := float64(step); size <= steepest; size += step {
		for _, bend := range [...]float64{size, -size} {
			if path := r.shape(arrow.Arrow, bend); !r.isObstructed(arrow.Arrow, &path) {
				if cost := r.bendCost(arrow.Arrow, bend, least); cost < least {
					degrees, least, ok = bend, cost, true
				}
			}
		}
	}
	return degrees, ok
}

// totalCost returns the cost of all that is wrong with a routed drawing. Each
// fault of an arrow is capped, since spreading the states will remove it.
func (r *router) totalCost() float64 {
	const worst = 2 * costCrossing
	sum := 0.0
	for i := range r.Arrows {
		arrow := &r.Arrows[i]
		chain := arrow.Path.flatten(new([pieces]segment))
		sum += math.Min(worst, r.obstruction(arrow.Arrow, chain)) + math.Min(worst, r.labelCost(i, arrow.Label.Box()))/2
		sum += costCrossing * float64(r.crossings(i, chain))
		// An arrow's own ends are among the ports that crowd it.
		sum += (r.crowding(arrow.From, arrow.Path[0]) + r.crowding(arrow.To, arrow.Path[3]) - 2*costOverdrawn) / 2
	}
	return sum
}
