package tikz

import (
	"math"
	"strings"

	"nerode/engine/automaton"
	"nerode/engine/format/internal/tex"
)

// stateSize is the width of the automata library's circle, in centimetres.
const stateSize = 0.9

// A place is where a coordinate is. What cannot be worked out is at NaN, and so is all that is placed from it.
type place struct {
	automaton.Point
	// node is the one that the coordinate names, or if near is set the one from which it is measured.
	node *node
	near bool
	// unknown is a name that no node has.
	unknown string
}

func unknownPlace() place { return place{Point: automaton.Point{X: math.NaN(), Y: math.NaN()}} }

// coordinate evaluates what stands between parentheses.
func (p *picture) coordinate(source string, s *style) place {
	const longest = 300 // which bounds the depth of its brackets
	source = strings.Join(strings.Fields(source), " ")
	if n := p.named[source]; n != nil {
		return place{Point: n.at, node: n}
	}
	if len(source) > longest {
		return unknownPlace()
	}
	if options, rest, ok := tex.Group(source, '['); ok {
		shifted := s.child()
		p.apply(options, &shifted)
		at := p.coordinate(rest, s)
		at.Point, at.near = at.Add(shifted.shift), true
		return at
	}
	if sum, ok := strings.CutPrefix(source, "$"); ok {
		return p.calculate(strings.TrimSuffix(sum, "$"), s)
	}
	if first, second, ok := strings.Cut(source, "|-"); ok {
		return place{Point: automaton.Point{X: p.coordinate(first, s).X, Y: p.coordinate(second, s).Y}}
	}
	if first, second, ok := strings.Cut(source, "-|"); ok {
		return place{Point: automaton.Point{X: p.coordinate(second, s).X, Y: p.coordinate(first, s).Y}}
	}
	if v, ok := s.vector(source); ok {
		return place{Point: s.origin.Add(v)}
	}
	if dot := strings.LastIndexByte(source, '.'); dot > 0 && p.named[strings.TrimSpace(source[:dot])] != nil {
		return p.coordinate(source[:dot], s)
	}
	at := unknownPlace()
	if !strings.ContainsAny(source, ",:") {
		at.unknown = source
	}
	return at
}

// calculate evaluates "(a) + (1, 0)" and "(a)!0.5!(b)".
func (p *picture) calculate(source string, s *style) place {
	first, rest, _ := tex.Group(source, '(')
	at := p.coordinate(first, s)
	for at.near = true; strings.TrimSpace(rest) != ""; {
		operator, after, _ := strings.Cut(rest, "(")
		operand, after, ok := tex.Group("("+after, '(')
		other := p.coordinate(operand, s).Point
		switch fraction, length, isNumber := tex.Number(strings.Trim(operator, "! ")); {
		case ok && strings.TrimSpace(operator) == "+":
			at.Point = at.Add(other.Sub(s.origin))
		case ok && strings.TrimSpace(operator) == "-":
			at.Point = at.Sub(other.Sub(s.origin))
		case ok && isNumber && !length:
			at = place{Point: at.Lerp(other, fraction)}
		default:
			return unknownPlace()
		}
		rest = after
	}
	return at
}

// vector evaluates "1, 2cm" or "30:2".
func (s *style) vector(source string) (v automaton.Point, ok bool) {
	first, second, cartesian := tex.Cut(source, ",")
	if !cartesian {
		first, second, _ = tex.Cut(source, ":")
	}
	x, xLength, okX := tex.Number(first)
	y, yLength, okY := tex.Number(second)
	if !cartesian {
		v = polar(x).Scale(y)
		x, y, xLength = v.X, v.Y, yLength
	}
	if !xLength {
		x *= s.unit.X
	}
	if !yLength {
		y *= s.unit.Y
	}
	return automaton.Point{X: x, Y: y}.Scale(s.scale), okX && okY
}

// polar is [automaton.Direction] where y grows upwards.
func polar(degrees float64) automaton.Point { return automaton.Direction(-degrees) }

// direction returns the signs of "above right", or zero for other words.
func direction(words string) (way automaton.Point) {
	for word := range strings.SplitSeq(words, " ") {
		switch word {
		case "above":
			way.Y = 1
		case "below":
			way.Y = -1
		case "left":
			way.X = -1
		case "right":
			way.X = 1
		default:
			return automaton.Point{}
		}
	}
	return way
}

// distances reads "2cm" or, with the vertical one first, "1cm and 2cm".
func distances(source string, fallback automaton.Point) automaton.Point {
	vertical, horizontal, both := strings.Cut(source, "and")
	if !both {
		horizontal = vertical
	}
	y, _, okY := tex.Number(vertical)
	x, _, okX := tex.Number(horizontal)
	if !okX || !okY {
		return fallback
	}
	return automaton.Point{X: x, Y: y}
}

// position returns the centre of a node, which is at the path's current point unless its options say otherwise.
func (p *picture) position(s *style, current automaton.Point) automaton.Point {
	if s.at != "" {
		current = p.coordinate(s.at, s).Point
	}
	words, old := strings.CutSuffix(s.beside, " of")
	way, gap := direction(words), s.distance
	amount, anchor, relative := strings.Cut(s.of, "of ")
	switch {
	case old: // "right of=a" measures between centres, along the slant
		anchor, way = s.of, way.Unit()
	case !relative:
		return current.Add(s.shift)
	default:
		if gap = distances(amount, gap); strings.TrimSpace(amount) != "" && !strings.Contains(amount, "and") {
			gap = gap.Scale(1 / way.Length())
		}
		if !s.onGrid {
			gap = gap.Add(automaton.Point{X: stateSize, Y: stateSize}.Scale(1 / way.Length()))
		}
	}
	return p.coordinate(anchor, s).Add(automaton.Point{X: way.X * gap.X, Y: way.Y * gap.Y}).Add(s.shift)
}
