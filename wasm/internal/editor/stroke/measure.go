package stroke

import (
	"math"

	"nerode/wasm/handwriting"
)

// Size returns the diagonal of the box round the points.
func Size(points []Point) float64 { return handwriting.Ink{points}.Bounds().Size().Length() }

// reversals returns the places where the path doubles back. It looks several
// steps each way, past any tremor.
func reversals(path []Point) (found []int) {
	const (
		span  = 4
		sharp = 0.27 // of a whole turn
	)
	bend := func(i int) float64 { return math.Abs(turn(path[i].Sub(path[i-span]), path[i+span].Sub(path[i]))) }
	for i := span; i+span < len(path); i++ {
		if bend(i) > sharp && (i+span+1 == len(path) || bend(i) >= bend(i+1)) {
			found = append(found, i)
			i += span
		}
	}
	return found
}

// turn returns the signed angle from one direction to another, in whole turns.
func turn(u, v Point) float64 { return math.Atan2(u.Cross(v), u.Dot(v)) / (2 * math.Pi) }

// winding returns how often the path goes round c.
func winding(path []Point, c Point) (turns float64) {
	for i := 1; i < len(path); i++ {
		turns += turn(path[i-1].Sub(c), path[i].Sub(c))
	}
	return turns
}

// fitCircle fits by Kåsa's least squares, which a gap or an overlap does not
// pull off centre as it would the mean. Wobble is in radii.
func fitCircle(path []Point) (centre Point, radius, wobble float64) {
	n := float64(len(path))
	for _, p := range path {
		centre = centre.Add(p.Scale(1 / n))
	}
	var xx, xy, yy, xr, yr float64
	for _, p := range path {
		x, y := p.X-centre.X, p.Y-centre.Y
		xx, xy, yy = xx+x*x, xy+x*y, yy+y*y
		xr, yr = xr+x*(x*x+y*y), yr+y*(x*x+y*y)
	}
	det := 2 * (xx*yy - xy*xy)
	if det < 1e-6 { // a straight line
		return centre, 0, math.Inf(1)
	}
	centre.X, centre.Y = centre.X+(xr*yy-yr*xy)/det, centre.Y+(yr*xx-xr*xy)/det
	for _, p := range path {
		radius += p.Distance(centre) / n
	}
	for _, p := range path {
		off := p.Distance(centre)/radius - 1
		wobble += off * off / n
	}
	return centre, radius, math.Sqrt(wobble)
}
