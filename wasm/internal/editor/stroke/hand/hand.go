// Package hand draws strokes for tests as an unsteady hand would: with drift,
// tremor and uneven speed.
package hand

import (
	"math"
	"math/cmplx"
	"math/rand/v2"

	"nerode/engine/automaton"
)

// A Hand draws the same strokes on every run.
type Hand struct{ r *rand.Rand }

// New returns the hand with the given seed.
func New(seed uint64) Hand { return Hand{rand.New(rand.NewPCG(seed, 0))} }

// Between returns a number from low to high.
func (h Hand) Between(low, high float64) float64 { return low + (high-low)*h.r.Float64() }

func (h Hand) angle() float64 { return h.Between(0, 2*math.Pi) }

func complexOf(p automaton.Point) complex128 { return complex(p.X, p.Y) }

// trace follows a curve from 0 to 1 in about the given number of samples.
func (h Hand) trace(samples float64, curve func(t float64) complex128) []automaton.Point {
	var points []automaton.Point
	for t := 0.0; ; t = min(1, t+h.Between(0.3, 1.7)/samples) {
		z := curve(t)
		points = append(points, automaton.Point{X: real(z) + h.Between(-1, 1), Y: imag(z) + h.Between(-1, 1)})
		if t == 1 {
			return points
		}
	}
}

// Circle goes round a lumpy, tilted oval, either way and from anywhere.
func (h Hand) Circle(centre automaton.Point, radius, turns float64) []automaton.Point {
	start, tilt, lump := h.angle(), h.angle(), h.angle()
	oval, spiral, way := h.Between(0, 0.18), h.Between(-0.2, 0.2), math.Copysign(1, h.Between(-1, 1))
	return h.trace(h.Between(16, 70)*turns, func(t float64) complex128 {
		angle := start + way*t*turns*2*math.Pi
		r := 1 + oval*math.Cos(2*angle+tilt) + 0.05*math.Sin(3*angle+lump) + spiral*(t-0.5)
		return complexOf(centre) + cmplx.Rect(r*radius, angle)
	})
}

// Line wavers from one point to another, bowing to its left by the given share of its length.
func (h Hand) Line(from, to automaton.Point, bow float64) []automaton.Point {
	chord, waves := complexOf(to)-complexOf(from), float64(2+h.r.IntN(4))
	return h.trace(h.Between(12, 60), func(t float64) complex128 {
		left := 4*bow*t*(1-t) + 0.02*math.Sin(waves*math.Pi*t)
		return complexOf(from) + chord*complex(t, -left)
	})
}

// WithHead goes on from the end of a line to draw both barbs of an arrowhead.
func (h Hand) WithHead(line []automaton.Point) []automaton.Point {
	tip := complexOf(line[len(line)-1])
	back, size := cmplx.Phase(complexOf(line[len(line)*3/4])-tip), h.Between(10, 18)
	corners := []complex128{tip, tip + cmplx.Rect(size, back+0.5), tip, tip + cmplx.Rect(size, back-0.5)}
	return append(line, h.zigzag(corners)...)
}

// Scribble goes to and fro across a centre, drifting sideways.
func (h Hand) Scribble(centre automaton.Point, width float64, passes int) []automaton.Point {
	along, drift := cmplx.Rect(width/2, h.angle()), h.Between(0, 1.6)
	corners := make([]complex128, passes+1)
	for i := range corners {
		reach := h.Between(0.7, 1.1) * float64(1-i%2*2)
		corners[i] = complexOf(centre) + along*complex(reach, drift*(float64(i)/float64(passes)-0.5))
	}
	return h.zigzag(corners)
}

func (h Hand) zigzag(corners []complex128) (points []automaton.Point) {
	for i, to := range corners[1:] {
		from := corners[i]
		points = append(points, h.trace(6, func(t float64) complex128 { return from + (to-from)*complex(t, 0) })...)
	}
	return points
}
