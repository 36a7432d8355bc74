package diagram

import (
	"math"

	"nerode/engine/automaton"
)

// steepestBend bounds a bend. Past it an arrow swells no further, and only curls round its own states.
const steepestBend = 110

// StateAt returns the state nearest to p among those within slack of it, or -1.
func (d *Drawing) StateAt(p Point, slack float64) int {
	found := -1
	for q := range d.States {
		if gap := p.Distance(d.States[q].Centre) - d.States[q].Radius; gap <= slack {
			found, slack = q, gap
		}
	}
	return found
}

// ArrowAt returns the index of the arrow whose label is at p, or else whose
// line is nearest to p and within slack of it, or -1.
func (d *Drawing) ArrowAt(p Point, slack float64) int {
	found := -1
	for i := range d.Arrows {
		arrow := &d.Arrows[i]
		if arrow.Label.Box().Grow(2).Contains(p) {
			return i
		}
		hull := Span(arrow.Path[0], arrow.Path[1]).Union(Span(arrow.Path[2], arrow.Path[3]))
		if !hull.Grow(slack).Contains(p) {
			continue
		}
		if gap := arrow.Path.Distance(p); gap <= slack {
			found, slack = i, gap
		}
	}
	return found
}

// CurveThrough returns the curve, in whole degrees, with which an arrow passes
// through p, or comes as near as it can. A loop points at p.
func (d *Drawing) CurveThrough(arrow automaton.Arrow, p Point) automaton.Curve {
	if arrow.From == arrow.To {
		degrees := math.Round(p.Sub(d.States[arrow.From].Centre).Degrees())
		return automaton.Curve{Set: true, Degrees: math.Mod(degrees+360, 360)}
	}
	best, nearest := 0, math.Inf(1)
	for degrees := -steepestBend; degrees <= steepestBend; degrees++ {
		path := d.shape(arrow, float64(degrees))
		if gap := path.Distance(p); gap < nearest {
			best, nearest = degrees, gap
		}
	}
	return automaton.Curve{Set: true, Degrees: float64(best)}
}

// PathTo returns the arrow that is being dragged from a state to a free point.
func (d *Drawing) PathTo(from int, p Point) Path {
	s := &d.States[from]
	ahead := p.Sub(s.Centre).Unit()
	return line(s.rim(ahead), s.Centre.Add(ahead.Scale(max(p.Distance(s.Centre), s.Radius+headLength))))
}

// PathOf returns the path of an arrow, or the one that it would most likely get if it were added.
//
// Deprecated: Find the arrow with [Drawing.Index], and take its path from the drawing.
func (d *Drawing) PathOf(arrow automaton.Arrow) Path {
	switch i := d.Index(arrow); {
	case i >= 0:
		return d.Arrows[i].Path
	case arrow.From == arrow.To:
		return d.shape(arrow, loopSides[0])
	case d.Index(reverse(arrow)) >= 0:
		return d.shape(arrow, d.twinBend(arrow))
	}
	return d.shape(arrow, 0)
}
