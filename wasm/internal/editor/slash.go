package editor

import (
	"cmp"
	"slices"
	"strings"

	"nerode/engine/automaton"
	"nerode/wasm/handwriting"
)

// The handwriting reader knows no slash, and could hardly tell one from a 1. But a machine's label is known to
// have one, so it is found here by its shape, and the reader is given the two sides.

// findWrittenSlash returns the straight stroke, with writing on both sides, that leans most to the right, or -1.
func findWrittenSlash(ink handwriting.Ink) int {
	best, widest := -1, 0.0
	for i := 1; i < len(ink)-1; i++ {
		foot, top := ink[i][0], ink[i][len(ink[i])-1]
		if foot.Y < top.Y {
			foot, top = top, foot
		}
		lean, height, middle := top.X-foot.X, foot.Y-top.Y, (top.X+foot.X)/2
		isStraight := handwriting.Length(handwriting.Smooth(ink[i])) < 1.2*foot.Distance(top)
		isTall := height > 0.55*ink.Bounds().Size().Y
		isBetween := ink[i-1:i].Bounds().Centre().X < middle && middle < ink[i+1:i+2].Bounds().Centre().X
		if isStraight && isTall && isBetween && lean > max(widest, 0.1*height) {
			best, widest = i, lean
		}
	}
	return best
}

// readWithOutput is [handwriting.Read]. If outputs are expected, it joins what follows a slash by [joinOutput].
func (e *Editor) readWithOutput(ink handwriting.Ink, prior handwriting.Prior, expected bool) []handwriting.Reading {
	slash := findWrittenSlash(ink)
	if !expected || slash < 0 {
		return handwriting.Read(ink, prior)
	}
	var readings []handwriting.Reading
	outputs := handwriting.Read(ink[slash+1:], handwriting.Label(likelyOutputs(e.now.doc), automaton.EmptyOutput))
	for _, left := range handwriting.Read(ink[:slash], prior) {
		for _, right := range outputs {
			if !strings.Contains(right.Text, ",") {
				right.Text = joinOutput(left.Text, ParseOutput(right.Text))
				right.Probability *= left.Probability
				readings = append(readings, right)
			}
		}
	}
	slices.SortStableFunc(readings, func(a, b handwriting.Reading) int {
		return cmp.Compare(b.Probability, a.Probability)
	})
	return readings
}
