package handwritingtest

import (
	"nerode/engine/automaton"
	"nerode/wasm/handwriting"
)

// Neat returns a made-up writer of a few characters, for tests that must run without the samples.
func Neat() Writer {
	// line joins points, given as x, y, x, y and so on.
	line := func(xy ...float64) (s handwriting.Stroke) {
		for i := 0; i < len(xy); i += 2 {
			s = append(s, handwriting.Point{X: xy[i], Y: xy[i+1]})
		}
		return handwriting.Resample(s, 8)
	}
	// arc goes round an ellipse from one angle to another. Angles grow anticlockwise.
	arc := func(x, y, width, height, from, to float64) (s handwriting.Stroke) {
		for t := 0.0; t <= 1; t += 1.0 / 16 {
			way := automaton.Direction(from + t*(to-from))
			s = append(s, handwriting.Point{X: x + way.X*width/2, Y: y + way.Y*height/2})
		}
		return s
	}
	return Writer{
		'0': {{arc(32, 50, 64, 100, 90, 455)}},
		'1': {{line(8, 0, 0, 100)}},
		'2': {{append(arc(35, 25, 60, 50, 170, -30), line(0, 100, 75, 100)...)}},
		'a': {{append(arc(40, 50, 80, 95, 40, 390), line(80, 10, 82, 80, 100, 100)...)}},
		'b': {{line(0, 0, 0, 100), arc(22, 73, 56, 54, 140, -140)}},
		'c': {{arc(45, 50, 90, 100, 50, 310)}},
		'i': {{line(2, 38, 0, 100), line(3, 0)}},
		'q': {{append(arc(25, 24, 50, 48, 30, 370), line(50, 3, 48, 100, 68, 80)...)}},
		'x': {{line(0, 0, 85, 100), line(85, 0, 0, 100)}},
		'A': {{line(0, 100, 40, 0, 80, 100), line(14, 62, 66, 62)}},
		'ε': {{append(arc(36, 24, 60, 48, 40, 280), arc(38, 74, 74, 52, 90, 330)...)}},
		'λ': {{line(5, 0, 22, 5, 70, 100), line(40, 45, 0, 100)}},
	}
}
