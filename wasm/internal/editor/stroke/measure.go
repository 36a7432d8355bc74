package stroke

import "math"

func distance(p, q Point) float64 { return math.Hypot(p.X-q.X, p.Y-q.Y) }

// Size returns the diagonal of the box round the points.
func Size(points []Point) float64 {
	low, high := points[0], points[0]
	for _, p := range points {
		low = Point{X: min(low.X, p.X), Y: min(low.Y, p.Y)}
		high = Point{X: max(high.X, p.X), Y: max(high.Y, p.Y)}
	}
	return distance(low, high)
}

func length(path []Point) (total float64) {
	for i := 1; i < len(path); i++ {
		total += distance(path[i-1], path[i])
	}
	return total
}

// resample walks the stroke in equal steps, so that the pen's speed does not count.
func resample(points []Point, step float64) []Point {
	at := points[0]
	path := []Point{at}
	for _, p := range points[1:] {
		for d := distance(at, p); d >= step; d -= step {
			at = Point{X: at.X + (p.X-at.X)*step/d, Y: at.Y + (p.Y-at.Y)*step/d}
			path = append(path, at)
		}
	}
	return append(path, points[len(points)-1])
}

func smooth(path []Point) []Point {
	out := append([]Point(nil), path...)
	for i := 1; i+1 < len(path); i++ {
		p, q, r := path[i-1], path[i], path[i+1]
		out[i] = Point{X: (p.X + 2*q.X + r.X) / 4, Y: (p.Y + 2*q.Y + r.Y) / 4}
	}
	return out
}

// reversals returns the places where the path doubles back, ignoring bumps below the tolerance.
func reversals(path []Point, tolerance float64) []int {
	const sharp = 0.32 // of a whole turn
	corners := simplify(path, 0, len(path)-1, tolerance, []int{0})
	var found []int
	for i := 1; i+1 < len(corners); i++ {
		p, q, r := path[corners[i-1]], path[corners[i]], path[corners[i+1]]
		if math.Abs(turn(q.X-p.X, q.Y-p.Y, r.X-q.X, r.Y-q.Y)) > sharp {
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
			if d := ToSegment(path[i], path[first], path[last]); d > farthest {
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

// ToSegment returns the distance from p to the segment from a to b.
func ToSegment(p, a, b Point) float64 {
	dx, dy := b.X-a.X, b.Y-a.Y
	t := 0.0
	if square := dx*dx + dy*dy; square > 0 {
		t = max(0, min(1, ((p.X-a.X)*dx+(p.Y-a.Y)*dy)/square))
	}
	return distance(p, Point{X: a.X + t*dx, Y: a.Y + t*dy})
}

// turn returns the signed angle from one direction to another, in whole turns.
func turn(ux, uy, vx, vy float64) float64 {
	return math.Atan2(ux*vy-uy*vx, ux*vx+uy*vy) / (2 * math.Pi)
}

// winding returns how often the path goes round c.
func winding(path []Point, c Point) (turns float64) {
	for i := 1; i < len(path); i++ {
		p, q := path[i-1], path[i]
		turns += turn(p.X-c.X, p.Y-c.Y, q.X-c.X, q.Y-c.Y)
	}
	return turns
}

// fitCircle fits by Kåsa's least squares, which a gap or an overlap does not
// pull off centre as it would the mean. Wobble is in radii.
func fitCircle(path []Point) (centre Point, radius, wobble float64) {
	n := float64(len(path))
	for _, p := range path {
		centre.X, centre.Y = centre.X+p.X/n, centre.Y+p.Y/n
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
		radius += distance(p, centre) / n
	}
	for _, p := range path {
		off := distance(p, centre)/radius - 1
		wobble += off * off / n
	}
	return centre, radius, math.Sqrt(wobble)
}
