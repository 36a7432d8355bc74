package draft

import (
	"math"

	"nerode/engine/automaton"
)

// Distances between the centres of states, whose radius is about 28.
const (
	leastDistance = 72 // closer than this, an arrow between them is hardly more than its head
	usualDistance = 96 // what the closest pair is given when a drawing is enlarged
	sameSpot      = 20 // closer than this, they were never placed apart: enlarging would scatter the rest
)

// Place puts a state at a point, unless the point is out of all range.
func (d *Draft) Place(q int, at automaton.Point) {
	const farthest = automaton.MaxCoordinate * sameSpot / usualDistance
	if math.Abs(at.X) < farthest && math.Abs(at.Y) < farthest {
		d.States[q].Placed, d.States[q].At = true, at
	}
}

// Bend returns the curve of the circular arrow between two states that passes
// through a point, or for a loop the side that the point is on.
func (d *Draft) Bend(from, to int, through automaton.Point) automaton.Curve {
	const leastBend = 4 // degrees that the eye takes for straight
	p, q := d.States[from].At, d.States[to].At
	out, onward := through.Sub(p), q.Sub(through)
	degrees := out.Degrees()
	if from != to {
		degrees = math.Remainder(degrees-onward.Degrees(), 360)
	}
	if math.IsNaN(degrees) || from != to && (math.Abs(degrees) < leastBend || math.Abs(degrees) > 120) {
		return automaton.Curve{}
	}
	return automaton.Curve{Set: true, Degrees: math.Round(degrees)}
}

// spreadStates enlarges the drawing until no two states overlap. States on top
// of others lose their places, and if most do, the places meant nothing.
func (d *Draft) spreadStates() {
	closest, kept, lost := d.unplaceOverlapping()
	scale := 1.0
	if closest < leastDistance {
		scale = usualDistance / closest
	}
	for q := range d.States {
		s := &d.States[q]
		if s.Placed = s.Placed && kept > lost; !s.Placed {
			s.At = automaton.Point{}
		}
		s.At = automaton.Point{X: tenths(s.At.X * scale), Y: tenths(s.At.Y * scale)}
	}
	for i := range d.Transitions {
		if t := &d.Transitions[i]; t.Curve.Set && !(d.States[t.From].Placed && d.States[t.To].Placed) {
			t.Curve = automaton.Curve{}
		}
	}
}

func tenths(x float64) float64 { return math.Round(x*10)/10 + 0 } // adding 0 turns -0 into 0

// unplaceOverlapping unplaces each state that is on the same spot as an earlier one, and
// returns the least distance among the rest, or leastDistance if that is less.
func (d *Draft) unplaceOverlapping() (closest float64, kept, lost int) {
	closest = leastDistance
	grid := map[[2]int][]automaton.Point{}
	for q := range d.States {
		s := &d.States[q]
		if !s.Placed {
			continue
		}
		d.Tick()
		x, y := int(math.Floor(s.At.X/leastDistance)), int(math.Floor(s.At.Y/leastDistance))
		nearest := float64(leastDistance)
		for i := range 9 {
			for _, p := range grid[[2]int{x + i%3 - 1, y + i/3 - 1}] {
				nearest = min(nearest, p.Distance(s.At))
			}
		}
		if nearest < sameSpot {
			s.Placed = false
			lost++
			continue
		}
		grid[[2]int{x, y}] = append(grid[[2]int{x, y}], s.At)
		closest = min(closest, nearest)
		kept++
	}
	return closest, kept, lost
}
