package handwritingtest

import (
	"slices"
	"strings"

	"nerode/wasm/handwriting"
)

// A Choice is a set of characters among which a classifier must choose.
type Choice struct{ Name, Characters string }

// Choices are those that the manual gives figures for.
var Choices = []Choice{
	{"a, b, c, 0, 1 and ε", "abc01ε"},
	{"Lower-case letters", "abcdefghijklmnopqrstuvwxyz"},
	{"Capital letters", "ABCDEFGHIJKLMNOPQRSTUVWXYZ"},
	{"Digits", "0123456789"},
}

// An Accuracy says how often, in per cent, the right character came first, and among the first three.
type Accuracy struct {
	Samples           int
	First, FirstThree float64
}

// Measure tries a classifier, which gives a score for each class, on the samples of the choice's characters.
func (c Choice) Measure(classify func(handwriting.Ink) []float32, samples []Sample) Accuracy {
	var total, first, firstThree float64
	for _, s := range samples {
		if !strings.ContainsRune(c.Characters, s.Char) {
			continue
		}
		scores, rank := classify(s.Ink), 0
		score := func(char rune) float32 { return scores[slices.Index(handwriting.Characters, char)] }
		for _, other := range c.Characters {
			if score(other) >= score(s.Char) { // so a tie counts against the right one
				rank++
			}
		}
		if total++; rank == 1 {
			first++
		}
		if rank <= 3 {
			firstThree++
		}
	}
	return Accuracy{int(total), 100 * first / total, 100 * firstThree / total}
}
