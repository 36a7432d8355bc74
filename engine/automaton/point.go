package automaton

import "math"

// Direction returns the unit vector that points the given way, anticlockwise
// from the right as one sees it: 90 degrees is up.
func Direction(degrees float64) Point {
	sin, cos := math.Sincos(degrees * math.Pi / 180)
	return Point{cos, -sin}
}

// Degrees returns the way that p points, from -180 to 180. It undoes [Direction].
func (p Point) Degrees() float64 { return math.Atan2(-p.Y, p.X) * 180 / math.Pi }

// Add returns p + q.
func (p Point) Add(q Point) Point { return Point{p.X + q.X, p.Y + q.Y} }

// Sub returns p − q.
func (p Point) Sub(q Point) Point { return Point{p.X - q.X, p.Y - q.Y} }

// Scale returns k × p.
func (p Point) Scale(k float64) Point { return Point{k * p.X, k * p.Y} }

// Dot returns the scalar product.
func (p Point) Dot(q Point) float64 { return p.X*q.X + p.Y*q.Y }

// Cross returns the signed area that p and q span, positive if q points to the right of p.
func (p Point) Cross(q Point) float64 { return p.X*q.Y - p.Y*q.X }

// Left returns p turned a quarter to its left.
func (p Point) Left() Point { return Point{p.Y, -p.X} }

// Length returns the distance from the origin.
func (p Point) Length() float64 { return math.Sqrt(p.X*p.X + p.Y*p.Y) }

// Distance returns how far p is from q.
func (p Point) Distance(q Point) float64 { return p.Sub(q).Length() }

// Unit returns p at length 1. The zero vector is taken to point right.
func (p Point) Unit() Point {
	length := p.Length()
	if length == 0 {
		return Point{1, 0}
	}
	return p.Scale(1 / length)
}

// Lerp returns the point that is the fraction t of the way from p to q.
func (p Point) Lerp(q Point, t float64) Point { return Point{p.X + t*(q.X-p.X), p.Y + t*(q.Y-p.Y)} }
