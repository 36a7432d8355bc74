package stroke

import "math"

// Size returns the diagonal of the box round the points.
func Size(points []Point) float64 {
	low, high := points[0], points[0]
	for _, p := range points {
		low = Point{X: min(low.X, p.X), Y: min(low.Y, p.Y)}
		high = Point{X: max(high.X, p.X), Y: max(high.Y, p.Y)}
	}
	return low.Distance(high)
}

func length(path []Point) (total float64) {
	for i := 1; i < len(path); i++ {
		total += path[i-1].Distance(path[i])
	}
	return total
}

// resample walks the stroke in equal steps, so that the pen's speed does not count.
func resample(points []Point, step float64) []Point {
	at := points[0]
	path := []Point{at}
	for _, p := range points[1:] {
		for d := at.Distance(p); d >= step; d -= step {
			at = at.Lerp(p, step/d)
			path = append(path, at)
		}
	}
	return append(path, points[len(points)-1])
}

func smooth(path []Point) []Point {
	out := append([]Point(nil), path...)
	for i := 1; i+1 < len(path); i++ {
		out[i] = path[i].Lerp(path[i-1].Lerp(path[i+1], 0.5), 0.5)
	}
	return out
}

// reversals returns the places where the path doubles back, ignoring bumps below the tolerance.
func reversals(path []Point, tolerance float64) []int {
	const sharp = 0.27 // of a whole turn
	corners := simplify(path, 0, len(path)-1, tolerance, []int{0})
	var found []int
	for i := 1; i+1 < len(corners); i++ {
		p, q, r := path[corners[i-1]], path[corners[i]], path[corners[i+1]]
		if math.Abs(turn(q.Sub(p), r.Sub(q))) > sharp {
			found = append(found, corners[i])
		}
	}
	return found
}

// simplify appends the corners after first, up to last, by Ramer, Douglas and Peucker's method.
func simplify(path []Point, first, last int, tolerance float64, corners []int) []int {
	for first < last {
		corner, farthest := last, tolerance
		for i := first + 1; i < last; i++ {
			if d := toSegment(path[i], path[first], path[last]); d > farthest {
				corner, farthest = i, d
			}
		}
		if corner == last {
			break
		}
		corners, first = simplify(path, first, corner, tolerance, corners), corner
	}
	return append(corners, last)
}

func toSegment(p, a, b Point) float64 {
	along, t := b.Sub(a), 0.0
	if square := along.Dot(along); square > 0 {
		t = max(0, min(1, p.Sub(a).Dot(along)/square))
	}
	return p.Distance(a.Lerp(b, t))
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
