package handwriting

import (
	"nerode/engine/automaton"
	"nerode/engine/diagram"
)

// A Point is a place, with Y downwards. Its unit does not matter.
type Point = automaton.Point

// A Stroke is where the pen went while it was down. It has at least one point.
type Stroke = []Point

// Ink is one or more strokes, in the order in which they were made.
type Ink []Stroke

// Bounds returns the least rectangle that holds the ink.
func (ink Ink) Bounds() diagram.Rect {
	box := diagram.Span(ink[0][0], ink[0][0])
	for _, s := range ink {
		for _, p := range s {
			box = box.Union(diagram.Rect{Min: p, Max: p})
		}
	}
	return box
}

// Size returns the width or the height of the ink, whichever is greater.
func (ink Ink) Size() float64 {
	size := ink.Bounds().Size()
	return max(size.X, size.Y)
}

// Map returns a copy of the ink with each point moved by f.
func (ink Ink) Map(f func(Point) Point) Ink {
	moved := make(Ink, len(ink))
	for i, s := range ink {
		moved[i] = make(Stroke, len(s))
		for j, p := range s {
			moved[i][j] = f(p)
		}
	}
	return moved
}

// Length returns how far the pen went.
func Length(s Stroke) (total float64) {
	for i := 1; i < len(s); i++ {
		total += s[i-1].Distance(s[i])
	}
	return total
}

// Resample walks along a stroke in equal steps, so that the pen's speed does not count.
// The result has at least two points, and its last step may be shorter.
func Resample(s Stroke, step float64) Stroke {
	at := s[0]
	path := Stroke{at}
	for _, p := range s[1:] {
		for d := at.Distance(p); d >= step; d -= step {
			at = at.Lerp(p, step/d)
			path = append(path, at)
		}
	}
	return append(path, s[len(s)-1])
}

// Smooth returns a stroke with less tremor. Its ends stay where they are.
func Smooth(s Stroke) Stroke {
	out := append(Stroke(nil), s...)
	for i := 1; i+1 < len(s); i++ {
		out[i] = s[i].Lerp(s[i-1].Lerp(s[i+1], 0.5), 0.5)
	}
	return out
}
