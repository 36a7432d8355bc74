package diagram

import (
	"math"

	"nerode/engine/automaton"
)

// stretched returns a copy of a with its places scaled by one factor across and another down.
// Bends change with them, so that an arrow still passes the same states on the same side.
func stretched(a *automaton.Automaton, factors Point) *automaton.Automaton {
	bends := map[automaton.Arrow]float64{}
	for _, t := range a.Transitions {
		if t.Curve.Set && t.From != t.To {
			bends[t.Arrow()] = t.Curve.Degrees
		}
	}
	result, scaled := a.Clone(), make(map[automaton.Arrow]float64, len(bends))
	for arrow, degrees := range bends {
		apart := 0.0 // Opposite arrows stay as far apart as they were.
		if opposite, ok := bends[reverse(arrow)]; ok {
			apart = (degrees + opposite) / 2
		}
		chord := a.States[arrow.To].At.Sub(a.States[arrow.From].At)
		scaled[arrow] = math.Round(apart + stretchedBend(degrees-apart, chord, factors))
	}
	setCurves(result, scaled)
	const far = automaton.MaxCoordinate
	for q := range result.States {
		at := whole(times(result.States[q].At, factors))
		result.States[q].At = Point{X: clamp(at.X, -far, far), Y: clamp(at.Y, -far, far)}
	}
	return result
}

// stretchedBend returns the bend that an arc over a chord has after a stretch.
// An arc's height, as a share of its chord, is in proportion to the tangent of half its bend.
func stretchedBend(degrees float64, chord, factors Point) float64 {
	const radiansPerHalfDegree, steepest = math.Pi / 360, 80
	longer := times(chord.Unit(), factors).Length()
	height := math.Tan(degrees*radiansPerHalfDegree) * factors.X * factors.Y / (longer * longer)
	limit := max(steepest, math.Abs(degrees))
	return clamp(math.Atan(height)/radiansPerHalfDegree, -limit, limit)
}

// transposed returns a copy of a in which what ran downwards runs to the right.
func transposed(a *automaton.Automaton) *automaton.Automaton {
	a = a.Clone()
	for q := range a.States {
		at := &a.States[q].At
		at.X, at.Y = at.Y, at.X
	}
	for i := range a.Transitions {
		if t := &a.Transitions[i]; t.Curve.Set && t.From == t.To {
			t.Curve.Degrees = math.Mod(270-t.Curve.Degrees+720, 360)
		} else if t.Curve.Set {
			t.Curve.Degrees = 0 - t.Curve.Degrees
		}
	}
	return a
}

func times(p, factors Point) Point { return Point{X: p.X * factors.X, Y: p.Y * factors.Y} }
