package editor

import (
	"math"
	"slices"

	"nerode/engine/automaton"
	"nerode/engine/diagram"
)

// A Guide is a line through states that are level with each other.
type Guide struct{ From, To Point }

// snapReach is from how near, on the canvas, a state is pulled into line.
func snapReach(d Device) float64 { return [...]float64{Mouse: 7, Touch: 12, Pen: 12}[d] }

// snap lines a place up with the states that are not moving, and failing that
// spaces it evenly in its row or column.
func (e *Editor) snap(at Point, moving []int, p Pointer) (Point, []Guide) {
	if p.Alt {
		return at, nil
	}
	others, reach := e.fixedCentres(moving), snapReach(p.Device)/e.camera.Zoom
	var xs, ys []float64
	for _, o := range others {
		xs, ys = append(xs, o.X), append(ys, o.Y)
	}
	x, inColumn := nearest(xs, at.X, reach)
	y, inRow := nearest(ys, at.Y, reach)
	switch {
	case inRow && !inColumn:
		x, _ = nearest(evenPlaces(xs, ys, y), at.X, reach)
	case inColumn && !inRow:
		y, _ = nearest(evenPlaces(ys, xs, x), at.Y, reach)
	}
	at = Point{X: x, Y: y}
	return at, guidesThrough(at, others)
}

// newPlace returns where a state goes that is asked for at a point: in line with the others, and not on one.
func (e *Editor) newPlace(wanted Point, p Pointer) Point {
	at, _ := e.snap(wanted, nil, p)
	if isNearAState(e.now.doc, at, 2*diagram.Radius) {
		return freePlace(e.now.doc, at)
	}
	return at
}

// fixedCentres returns the centres of the states in view that stay still.
func (e *Editor) fixedCentres(moving []int) (centres []Point) {
	a, visible := e.settled.doc, e.Visible()
	moves := members(moving, len(a.States))
	for q, s := range a.States {
		if !moves[q] && visible.Contains(s.At) {
			centres = append(centres, s.At)
		}
	}
	return centres
}

// nearest returns the candidate nearest to x within reach, or else x in whole pixels.
func nearest(candidates []float64, x, reach float64) (best float64, found bool) {
	best = math.Round(x)
	for _, c := range candidates {
		if gap := math.Abs(c - x); gap <= reach {
			best, found, reach = c, true, gap
		}
	}
	return best, found
}

// evenPlaces returns the places that continue or halve a gap between neighbours at one level.
func evenPlaces(along, across []float64, level float64) (places []float64) {
	var row []float64
	for i, x := range along {
		if across[i] == level {
			row = append(row, x)
		}
	}
	slices.Sort(row)
	for i := 1; i < len(row); i++ {
		a, b := row[i-1], row[i]
		places = append(places, 2*a-b, (a+b)/2, 2*b-a)
	}
	return places
}

func guidesThrough(at Point, others []Point) (guides []Guide) {
	row, column := diagram.Span(at, at), diagram.Span(at, at)
	for _, o := range others {
		if o.Y == at.Y {
			row = row.Union(diagram.Span(o, o))
		} else if o.X == at.X {
			column = column.Union(diagram.Span(o, o))
		}
	}
	for _, line := range []diagram.Rect{row, column} {
		if line.Min != line.Max {
			overhang := line.Size().Unit().Scale(1.6 * diagram.Radius)
			guides = append(guides, Guide{line.Min.Sub(overhang), line.Max.Add(overhang)})
		}
	}
	return guides
}

// Spacing of the states that the editor places by itself.
const (
	usualSpacing = 140.0
	minSpacing   = 100.0
)

// freePlace returns the wanted place, or one as near as has no state close by.
func freePlace(a *automaton.Automaton, wanted Point) Point {
	for ring := 0.0; ; ring++ {
		for _, degrees := range []float64{270, 90, 0, 180, 315, 45, 225, 135} {
			at := position(wanted.Add(automaton.Direction(degrees).Scale(ring * usualSpacing / 2)))
			if !isNearAState(a, at, minSpacing) {
				return at
			}
		}
	}
}

// isNearAState reports whether a state's centre is nearer to a place than the given distance.
func isNearAState(a *automaton.Automaton, at Point, distance float64) bool {
	return slices.ContainsFunc(a.States, func(s automaton.State) bool { return s.At.Distance(at) < distance })
}
