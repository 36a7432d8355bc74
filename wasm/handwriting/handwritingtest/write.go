package handwritingtest

import (
	"math/rand/v2"
	"strings"

	"nerode/wasm/handwriting"
)

// A Writer has samples of some characters, all by one person.
type Writer map[rune][]handwriting.Ink

// Writers sorts samples by who wrote them.
func Writers(samples []Sample) (writers []Writer) {
	byName := map[string]Writer{}
	for _, s := range samples {
		if byName[s.Writer] == nil {
			byName[s.Writer] = Writer{}
			writers = append(writers, byName[s.Writer])
		}
		byName[s.Writer][s.Char] = append(byName[s.Writer][s.Char], s.Ink)
	}
	return writers
}

// Knows reports whether the writer can write a text.
func (w Writer) Knows(text string) bool {
	return !strings.ContainsFunc(text, func(char rune) bool { return char != ',' && w[char] == nil })
}

// Write sets the writer's characters side by side, with uneven sizes and gaps, round a centre. Height is
// that of a digit or a b. A digit after a letter is a subscript half the time. There are no samples of a comma,
// so that is made up.
func (w Writer) Write(text string, centre handwriting.Point, height float64, r *rand.Rand) handwriting.Ink {
	between := func(low, high float64) float64 { return low + (high-low)*r.Float64() }
	var line handwriting.Ink
	x, isSubscript := 0.0, strings.ContainsAny(text[:1], "qsp") && r.IntN(2) == 0
	for i, char := range text {
		// The base line is at 0, and a digit is 1 high.
		size, foot := 1.0, 0.0
		var ink handwriting.Ink
		switch {
		case char == ',':
			size, foot = between(0.2, 0.45), between(0.1, 0.3)
			lean := between(-10, 60)
			ink = handwriting.Ink{{{X: lean}, {X: lean*0.7 + between(0, 15), Y: 50}, {Y: 100}}}
		case strings.ContainsRune("acemnorsuvwxzε", char):
			size = 0.7
		case strings.ContainsRune("gjpqy", char):
			foot = 0.35
		case i > 0 && isSubscript:
			size, foot = 0.6, 0.3
		}
		if ink == nil {
			ink = w[char][r.IntN(len(w[char]))]
		}
		box, scale := ink.Bounds(), size*between(0.9, 1.1)/ink.Size()
		corner := handwriting.Point{X: x, Y: foot + between(-0.05, 0.05) - box.Size().Y*scale}
		line = append(line, ink.Map(func(p handwriting.Point) handwriting.Point {
			return p.Sub(box.Min).Scale(scale).Add(corner)
		})...)
		x += box.Size().X*scale + between(0.03, 0.35)
	}
	middle := line.Bounds().Centre()
	return line.Map(func(p handwriting.Point) handwriting.Point { return p.Sub(middle).Scale(height).Add(centre) })
}
