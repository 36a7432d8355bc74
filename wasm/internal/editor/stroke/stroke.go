// Package stroke recognises what a pen has drawn: a line, a circle or a scribble.
//
// It measures how often the stroke doubles back and how well a circle fits it.
// Matching against templates, as the $1 recogniser does, was turned down: it
// always names some shape, and a line may take any path.
package stroke

import (
	"math"

	"nerode/engine/automaton"
	"nerode/wasm/handwriting"
)

// A Point is a place on the screen, in CSS pixels.
type Point = automaton.Point

// A Kind is a kind of stroke.
type Kind int

// The kinds.
const (
	Line         Kind = iota // any open path
	Circle                   // about once round
	DoubleCircle             // about twice round
	Scribble                 // to and fro, or round and round
)

// A Shape is a recognised stroke.
type Shape struct {
	Kind Kind
	// Path is the stroke at even steps, without its tremor. A line's ends at
	// its tip, even if the pen went on to draw an arrowhead.
	Path []Point
	// Centre and Radius are those of the circle that fits best.
	Centre Point
	Radius float64
	// Wobble is how far the stroke strays from that circle, in radii, and Turns how often it goes round it.
	Wobble, Turns float64
}

const (
	// A circle may be left open by more than a quarter.
	minTurns = 0.7
	// Up to here a second time round is overshoot, and past maxTurns it is crossing out.
	doubleTurns, maxTurns = 1.7, 2.7
	// maxWobble bounds the root mean square distance from the circle, in radii.
	// An ellipse twice as wide as it is high has 0.22.
	maxWobble = 0.3
	// A stroke that goes all the way round may be less even.
	maxClosedWobble = 0.38
	// A scribble doubles back this often, and is this many times as long as it
	// is wide.
	minReversals, minScribbleLength = 3, 1.5
)

// Recognise names the shape of a stroke of at least one point.
func Recognise(points []Point) Shape {
	size := Size(points)
	path := handwriting.Smooth(handwriting.Resample(points, max(0.25, size/40)))
	s := Shape{Path: path}
	reversals := reversals(path)
	isLong := handwriting.Length(path) > minScribbleLength*size
	tangled := len(reversals) >= minReversals && isLong && !isHead(path, reversals[0])
	s.Centre, s.Radius, s.Wobble = fitCircle(path)
	s.Turns = math.Abs(winding(path, s.Centre))
	switch round := s.Wobble < maxWobble; {
	case s.Turns > maxTurns:
		s.Kind = Scribble
	case round && s.Turns > doubleTurns:
		s.Kind = DoubleCircle
	case tangled:
		s.Kind = Scribble
	case round && s.Turns > minTurns, s.Wobble < maxClosedWobble && s.Turns > 0.95:
		s.Kind = Circle
	default:
		s.Path = withoutHead(path, reversals)
	}
	return s
}

// withoutHead cuts a line where it first doubles back near its end.
func withoutHead(path []Point, reversals []int) []Point {
	for _, i := range reversals {
		if isHead(path, i) {
			return path[:i+1]
		}
	}
	return path
}

// isHead reports whether all that follows a place is small beside what came before.
func isHead(path []Point, i int) bool { return Size(path[i:]) < 0.5*Size(path[:i+1]) }

// Encloses reports whether p is inside the stroke, once its ends are joined.
func (s Shape) Encloses(p Point) bool {
	return math.Abs(winding(append([]Point{s.Path[len(s.Path)-1]}, s.Path...), p)) > 0.5
}
