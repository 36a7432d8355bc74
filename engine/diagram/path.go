package diagram

import (
	"math"
	"strconv"

	"nerode/engine/automaton"
)

const (
	// tension is how far TikZ puts a bend's control points from its ends, as a part of their distance.
	tension = 0.3915

	loopSpread  = 22.0 // degrees from a loop's axis to each of its ends
	loopReach   = 56.0 // from the rim to a loop's control points
	entryLength = 38.0
	headLength  = 12.0
	headNotch   = 9.0 // from the tip to where the shaft joins
	headWidth   = 9.6

	// pieces is how many segments stand for a curve in tests of collision.
	// They stray from it by under 1% of its length.
	pieces = 8
)

// A Path is an arrow's line, a cubic Bézier curve: tail, two control points, tip.
type Path [4]Point

func line(from, to Point) Path { return Path{from, from.Lerp(to, 1.0/3), from.Lerp(to, 2.0/3), to} }

// bend returns the path that sets out the given degrees to the left of the straight line.
func bend(from, to disc, degrees float64) Path {
	ahead := to.centre.Sub(from.centre).Unit()
	if degrees == 0 {
		return line(from.rim(ahead), to.rim(ahead.Scale(-1)))
	}
	turn := automaton.Direction(degrees)
	forward, sideways := ahead.Scale(turn.X), ahead.Left().Scale(-turn.Y)
	out, in := sideways.Add(forward), sideways.Sub(forward)
	tail, tip := from.rim(out), to.rim(in)
	reach := tension * tail.Distance(tip)
	return Path{tail, tail.Add(out.Scale(reach)), tip.Add(in.Scale(reach)), tip}
}

// loop returns the clockwise loop on the given side of s.
func loop(s *State, degrees float64) Path {
	spread := loopSpread * math.Sqrt(Radius/s.Radius)
	out, in := automaton.Direction(degrees+spread), automaton.Direction(degrees-spread)
	tail, tip := s.rim(out), s.rim(in)
	return Path{tail, tail.Add(out.Scale(loopReach)), tip.Add(in.Scale(loopReach)), tip}
}

// entry returns the start arrow on the given side of s.
func entry(s *State, degrees float64) Path {
	side := automaton.Direction(degrees)
	return line(s.rim(side).Add(side.Scale(entryLength)), s.rim(side))
}

// A disc is the room that a state takes.
type disc struct {
	centre Point
	radius float64
}

func (c disc) rim(direction Point) Point { return c.centre.Add(direction.Scale(c.radius)) }

func (s *State) disc() disc                { return disc{s.Centre, s.Radius} }
func (s *State) rim(direction Point) Point { return s.disc().rim(direction) }

// shape returns the path that an arrow has at the given degrees.
func (d *Drawing) shape(arrow automaton.Arrow, degrees float64) Path {
	if arrow.From == arrow.To {
		return loop(&d.States[arrow.From], degrees)
	}
	return bend(d.States[arrow.From].disc(), d.States[arrow.To].disc(), degrees)
}

func (p *Path) scaled(factor float64) Path {
	return Path{p[0].Scale(factor), p[1].Scale(factor), p[2].Scale(factor), p[3].Scale(factor)}
}

// At returns the point at t, which is 0 at the tail and 1 at the tip.
func (p *Path) At(t float64) Point {
	u := 1 - t
	a, b, c, d := u*u*u, 3*u*u*t, 3*u*t*t, t*t*t
	return Point{X: a*p[0].X + b*p[1].X + c*p[2].X + d*p[3].X, Y: a*p[0].Y + b*p[1].Y + c*p[2].Y + d*p[3].Y}
}

// heading returns the direction of travel at t.
func (p *Path) heading(t float64) Point {
	a, b, c := p[1].Sub(p[0]), p[2].Sub(p[1]), p[3].Sub(p[2])
	return a.Lerp(b, t).Lerp(b.Lerp(c, t), t).Unit()
}

func (p *Path) isStraight() bool {
	const tolerance = 1e-3
	return math.Abs(p[3].Sub(p[0]).Unit().Cross(p[1].Sub(p[0]))) < tolerance
}

// flatten returns segments that follow p, in the given space.
func (p *Path) flatten(space *[pieces]segment) []segment {
	if p.isStraight() {
		space[0] = segment{p[0], p[3]}
		return space[:1]
	}
	return p.divide(space[:])
}

// divide fills chain with segments that follow p.
func (p *Path) divide(chain []segment) []segment {
	from := p[0]
	for i := range chain {
		to := p.At(float64(i+1) / float64(len(chain)))
		chain[i], from = segment{from, to}, to
	}
	return chain
}

// Distance returns how far q is from the path.
func (p *Path) Distance(q Point) float64 {
	nearest := math.Inf(1)
	for _, s := range p.flatten(new([pieces]segment)) {
		nearest = min(nearest, s.distance(q))
	}
	return nearest
}

// neck returns the t at which the shaft meets the head.
func (p *Path) neck() float64 {
	t := 0.9
	for range 3 { // Near the tip, distance is all but proportional to 1 − t.
		t = clamp(1-(1-t)*headNotch/(p.At(t).Distance(p[3])+1e-9), 0, 1)
	}
	return t
}

// Shaft returns SVG path data for the line, to be stroked. It ends inside the head, which keeps the tip sharp.
func (p *Path) Shaft() string {
	t := p.neck()
	data := appendPoint(make([]byte, 0, 64), 'M', p[0])
	if p.isStraight() {
		return string(appendPoint(data, 'L', p.At(t)))
	}
	first := p[0].Lerp(p[1], t)
	data = appendPoint(data, 'C', first)
	data = appendPoint(data, ' ', first.Lerp(p[1].Lerp(p[2], t), t))
	return string(appendPoint(data, ' ', p.At(t)))
}

// Head returns SVG path data for the arrowhead, to be filled.
func (p *Path) Head() string {
	back := p.At(p.neck()).Sub(p[3]).Unit()
	base, wing := p[3].Add(back.Scale(headLength)), back.Left().Scale(headWidth/2)
	data := appendPoint(make([]byte, 0, 64), 'M', p[3])
	data = appendPoint(data, 'L', base.Add(wing))
	data = appendPoint(data, 'L', p[3].Add(back.Scale(headNotch+0.5)))
	data = appendPoint(data, 'L', base.Sub(wing))
	return string(append(data, 'Z'))
}

func appendPoint(data []byte, command byte, p Point) []byte {
	return appendNumber(append(appendNumber(append(data, command), p.X), ','), p.Y)
}

// Number writes a length for SVG, to a tenth of a pixel.
func Number(x float64) string { return string(appendNumber(make([]byte, 0, 16), x)) }

func appendNumber(data []byte, x float64) []byte {
	tenths := int64(math.Floor(x*10 + 0.5))
	if tenths < 0 {
		data, tenths = append(data, '-'), -tenths
	}
	if data = strconv.AppendInt(data, tenths/10, 10); tenths%10 != 0 {
		data = append(data, '.', byte('0'+tenths%10))
	}
	return data
}
