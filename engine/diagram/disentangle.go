package diagram

import (
	"math"

	"nerode/engine/automaton"
)

// How many times disentangle may redraw.
const (
	thorough = 24
	hasty    = 3 // within a frame
)

// disentangleWork bounds the arrows drawn in all rounds. A figure with more is not read arrow by arrow.
const disentangleWork = 4000

// disentangle changes a until no arrow touches a state, and no label a state
// or a label. It bends arrows more finely than the router has time for, and
// where that is not enough it spreads the states. It returns the last drawing, if it made any.
func disentangle(a *automaton.Automaton, options Options, rounds int, m automaton.Monitor) (*Drawing, error) {
	var d *Drawing
	rounds = min(rounds, disentangleWork/(1+len(options.Previous.Arrows)))
	for round := range rounds {
		d = compose(a, options)
		r, err := d.route(nil, m)
		if err != nil || round == rounds-1 {
			return d, err
		}
		bends, cramped := r.remedies()
		if r.err != nil || len(bends) == 0 && cramped == 0 {
			return d, r.err
		}
		if setCurves(a, bends); cramped > 0 || round%3 == 2 {
			scale(a, spreading(cramped, round, rounds))
		}
	}
	return d, nil
}

// spreading returns a bolder factor the more is wrong, and the fewer rounds
// are left. In haste the steps are fixed, so that an edit seldom changes the scale.
func spreading(cramped, round, rounds int) float64 {
	if rounds <= hasty {
		return 1.2 + 0.1*float64(round)
	}
	return min(1.5, 1.08+0.02*float64(cramped)+0.3/float64(rounds-round))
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

// remedies returns better bends for the arrows that touch a state, and counts the faults that only more room can mend.
func (r *router) remedies() (bends map[automaton.Arrow]float64, cramped int) {
	bends = map[automaton.Arrow]float64{}
	for i := 0; i < len(r.Arrows) && r.proceeds(); i++ {
		arrow := &r.Arrows[i]
		if r.isObstructed(arrow.Arrow, &arrow.Path) {
			if degrees, ok := r.finerBend(arrow); ok {
				bends[arrow.Arrow] = degrees
			} else {
				cramped++
			}
		} else if r.labelCost(i, arrow.Label.Box()) >= costCollision {
			cramped++
		}
	}
	for q := range r.States {
		if s := &r.States[q]; s.Start && r.isObstructed(automaton.Arrow{From: q, To: q}, &s.Entry) {
			cramped++
		}
	}
	return bends, cramped
}

// isObstructed follows a long curve more closely than the router does.
func (r *router) isObstructed(arrow automaton.Arrow, path *Path) bool {
	// A piece strays from the curve by the height of the whole over the square of their number.
	height := segment{path[0], path[3]}.distance(path[1])
	chain := path.divide(make([]segment, 1+int(math.Sqrt(height))))
	return r.obstruction(arrow, chain) >= costCollision-graze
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

// trouble returns the cost of all that is wrong with a routed drawing. Each
// fault of an arrow is capped, since spreading the states will mend it.
func (r *router) trouble() float64 {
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
