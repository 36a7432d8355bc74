package main

import (
	"fmt"
	"math"
	"slices"

	"nerode/wasm/handwriting"
	"nerode/wasm/handwriting/handwritingtest"
)

// A source makes examples without end. Most are real characters, varied. The rest
// are made from real strokes, and stand in for what the samples have too little of.
type source struct {
	samples map[rune][]ink
	random
}

func newSource(samples []handwritingtest.Sample, r random) (*source, error) {
	s := &source{map[rune][]ink{}, r}
	for _, sample := range samples {
		s.samples[sample.Char] = append(s.samples[sample.Char], sample.Ink)
	}
	for _, char := range handwriting.Characters {
		if s.samples[char] == nil {
			return nil, fmt.Errorf("there is no sample of %c to learn from", char)
		}
	}
	return s, nil
}

// next returns an example and its class. All characters come equally often, so
// that the reader can weigh them by what is likely where it is used.
func (s *source) next() (ink, int) {
	switch draw := s.Float64(); {
	case draw < 0.10:
		return s.digitise(s.notOne()), handwriting.NotOne
	case draw < 0.13:
		return s.digitise(s.distort(s.scribble())), handwriting.Scribble
	}
	class := s.IntN(len(handwriting.Characters))
	return s.vary(s.character(handwriting.Characters[class])), class
}

func (s *source) real(char rune) ink { return s.samples[char][s.IntN(len(s.samples[char]))] }

func (s *source) character(char rune) ink {
	switch {
	case char == 'ε' && s.chance(0.6): // a 3 in a mirror, made upright again
		return s.real('3').Map(func(p point) point { return point{X: -p.X - 0.25*p.Y, Y: p.Y} })
	case char == 'ε' && s.chance(0.4):
		return s.barredC()
	case char == 'λ' && s.chance(0.5):
		return s.lambda()
	case char == '1' && s.chance(0.15):
		return s.flaggedOne()
	}
	return s.real(char)
}

// barredC returns the other form of epsilon, ϵ.
func (s *source) barredC() ink {
	c := s.real('c')
	box := c.Bounds()
	from := point{X: box.Min.X + s.normal(6), Y: box.Centre().Y + s.normal(5)}
	return append(slices.Clip(c), stroke{from, from.Add(point{X: box.Size().X * s.between(0.6, 1), Y: s.normal(5)})})
}

// lambda returns a long stroke down to the right, perhaps curled at its ends, and a leg from its middle.
func (s *source) lambda() ink {
	top, foot := point{X: s.between(5, 30)}, point{X: s.between(55, 80), Y: 100}
	fork := top.Lerp(foot, s.between(0.3, 0.55))
	long := stroke{top, fork, foot}
	if s.chance(0.5) {
		long = slices.Insert(long, 0, top.Add(point{X: -s.between(5, 22), Y: s.normal(5)}))
	}
	if s.chance(0.3) {
		long = append(long, foot.Add(point{X: s.between(5, 15), Y: -s.between(0, 10)}))
	}
	leg := stroke{fork.Add(s.offset(3)), {X: s.normal(6), Y: 100 + s.normal(5)}}
	return ink{handwriting.Smooth(handwriting.Resample(long, 8)), leg}
}

// flaggedOne returns a 1 with the long upstroke that is taught in much of Europe.
func (s *source) flaggedOne() ink {
	one := s.real('1')
	stem := one[0]
	if top := stem[0]; len(one) == 1 && top.Y < 5 && handwriting.Length(stem) < 125 {
		return ink{slices.Insert(slices.Clone(stem), 0, top.Add(point{X: -s.between(20, 55), Y: s.between(25, 65)}))}
	}
	return one
}

// notOne returns what a wrong cut of a label gives: a bar without the rest of its
// character, two characters side by side, or a character with a comma.
func (s *source) notOne() ink {
	first := s.distort(s.character(s.usual()))
	switch draw := s.Float64(); {
	case draw < 0.08:
		return s.distort(ink{{{}, {X: 50, Y: s.normal(6)}, {X: 100, Y: s.normal(20)}}})
	case draw < 0.25:
		return s.beside(first, s.comma(), s.between(0.8, 1.25))
	case draw < 0.35:
		return s.beside(s.comma(), first, s.between(-0.8, 0))
	}
	scale := math.Exp(s.normal(0.3) - 0.1)
	second := s.distort(s.character(s.usual())).Map(func(p point) point { return p.Scale(scale) })
	return s.beside(first, second, s.between(0.25, 0.9))
}

// usual returns any character, but most often one that labels and names are made of.
func (s *source) usual() rune {
	from := handwriting.Characters
	if s.chance(0.6) {
		from = []rune("abcqqs0011123")
	}
	return from[s.IntN(len(from))]
}

func (s *source) comma() ink {
	scale := s.between(0.15, 0.45)
	return s.distort(s.real('1')).Map(func(p point) point { return p.Scale(scale) })
}

// beside puts the second ink to the right of the first. Level is where its
// middle comes: 0 at the top of the first, and 1 at the bottom.
func (s *source) beside(first, second ink, level float64) ink {
	a, b := first.Bounds(), second.Bounds()
	by := point{X: a.Max.X - b.Min.X + s.between(-8, 45), Y: a.Min.Y + level*a.Size().Y - b.Centre().Y}
	return slices.Concat(first, second.Map(by.Add))
}

// scribble goes to and fro, or round and round, more often than any letter does.
func (s *source) scribble() ink {
	passes, drift, roundness := 5+s.IntN(9), s.between(0, 150), 0.0
	if s.chance(0.35) {
		passes, roundness = passes+1, s.between(5, 45)
	}
	sin, cos := math.Sincos(s.between(0, 2*math.Pi))
	const pointsPerPass = 6
	var path stroke
	for pass, from := 0, s.offset(6).Add(point{X: 50}); pass < passes; pass++ {
		side := float64(pass%2*2 - 1)
		to := point{X: side * s.between(30, 55), Y: drift*float64(pass+1)/float64(passes) + s.normal(4)}
		for i := range pointsPerPass {
			across, along := math.Sincos(math.Pi * float64(i) / pointsPerPass)
			p := from.Lerp(to, (1-along)/2).Add(point{Y: side * roundness * across})
			path = append(path, point{X: cos*p.X - sin*p.Y, Y: sin*p.X + cos*p.Y})
		}
		from = to
	}
	return ink{path}
}
