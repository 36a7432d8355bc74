package editor

import (
	"math"

	"nerode/engine/automaton"
)

// Short names for what nearly every function here handles.
type (
	// A Point is a place in the drawing or on the canvas, or a step between two.
	Point = automaton.Point
	// An Arrow is all the moves from one state to another.
	Arrow = automaton.Arrow
)

func add(p, q Point) Point           { return Point{X: p.X + q.X, Y: p.Y + q.Y} }
func sub(p, q Point) Point           { return Point{X: p.X - q.X, Y: p.Y - q.Y} }
func scale(p Point, k float64) Point { return Point{X: p.X * k, Y: p.Y * k} }
func distance(p, q Point) float64    { return math.Hypot(p.X-q.X, p.Y-q.Y) }
func between(p, q Point, t float64) Point {
	return add(p, scale(sub(q, p), t))
}

// bearing returns the direction from p to q in degrees, anticlockwise from the right, in [0, 360).
func bearing(p, q Point) float64 {
	return math.Mod(math.Atan2(p.Y-q.Y, q.X-p.X)*180/math.Pi+360, 360)
}

// heading returns the step of the given length in the direction of a bearing.
func heading(degrees, length float64) Point {
	sin, cos := math.Sincos(degrees * math.Pi / 180)
	return Point{X: cos * length, Y: -sin * length}
}
