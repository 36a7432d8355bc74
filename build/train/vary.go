package main

import (
	"math"
	"slices"

	"nerode/wasm/handwriting"
)

// Short names for what every function here handles.
type (
	point  = handwriting.Point
	stroke = handwriting.Stroke
	ink    = handwriting.Ink
)

// vary returns a character as another writer might have made it, on another tablet.
func (r random) vary(character ink) ink {
	return r.digitise(r.reorder(r.distort(character)))
}

// distort slants, turns, stretches and bends a character that is about 100 across.
func (r random) distort(character ink) ink {
	slant, stretch := r.normal(0.2), math.Exp(r.normal(0.2))
	sin, cos := math.Sincos(r.normal(0.1))
	var bend [8]float64
	for i := range bend {
		bend[i] = r.normal(0.11)
	}
	centre := character.Bounds().Centre()
	return character.Map(func(p point) point {
		p = p.Sub(centre).Scale(1.0 / 50)
		x, y := p.X, p.Y
		// Terms of the second and third degree make one part of the character larger than another.
		x += bend[0]*p.X*p.X + bend[1]*p.X*p.Y + bend[2]*p.Y*p.Y*0.7 + bend[3]*p.Y*p.Y*p.Y*0.7
		y += bend[4]*p.Y*p.Y + bend[5]*p.X*p.Y + bend[6]*p.X*p.X*0.7 + bend[7]*p.Y*p.Y*p.Y*0.7
		x = stretch*x + slant*y
		return point{X: cos*x - sin*y, Y: sin*x + cos*y}.Scale(50)
	})
}

// reorder changes how the pen went about a character, in place: the order and the directions of the
// strokes, where it was lifted, and what it left as it came down and went up.
func (r random) reorder(character ink) ink {
	if r.chance(0.2) {
		r.Shuffle(len(character), func(i, j int) { character[i], character[j] = character[j], character[i] })
	}
	for i, s := range character {
		if r.chance(0.06) {
			slices.Reverse(s)
		}
		if r.chance(0.1) {
			s = slices.Insert(s, 0, s[0].Add(r.offset(7)))
		}
		if r.chance(0.1) {
			s = append(s, s[len(s)-1].Add(r.offset(7)))
		}
		if len(s) > 12 && r.chance(0.15) {
			s = s[r.IntN(len(s)/8) : len(s)-r.IntN(len(s)/8)]
		}
		if len(character) > 1 {
			by := r.offset(3)
			s = ink{s}.Map(by.Add)[0]
		}
		character[i] = s
	}
	switch i := r.IntN(len(character)); {
	case i > 0 && r.chance(0.1):
		return slices.Replace(character, i-1, i+1, slices.Concat(character[i-1], character[i]))
	case len(character[i]) > 8 && r.chance(0.05):
		s, cut := character[i], 2+r.IntN(len(character[i])-4)
		return slices.Replace(character, i, i+1, s[:cut], s[cut:])
	}
	return character
}

func (r random) offset(deviation float64) point {
	return point{X: r.normal(deviation), Y: r.normal(deviation)}
}

// digitise imitates a worse tablet, or smaller writing: fewer points, on a coarse grid.
func (r random) digitise(character ink) ink {
	if r.chance(0.2) {
		every := 2 + r.IntN(3)
		for i, s := range character {
			var kept stroke
			for j := 0; j < len(s)-1; j += min(every, 1+len(s)/12) {
				kept = append(kept, s[j])
			}
			character[i] = append(kept, s[len(s)-1])
		}
	}
	if !r.chance(0.3) {
		return character
	}
	pixel := r.between(2, 8)
	return character.Map(func(p point) point {
		return point{X: math.Round(p.X / pixel), Y: math.Round(p.Y / pixel)}.Scale(pixel)
	})
}
