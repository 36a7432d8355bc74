package handwriting

import (
	"math"
	"slices"
	"sort"

	"nerode/engine/diagram"
)

// A line is ink that is to be cut into characters. Its strokes are taken from left to
// right, so that the dot of an i or the bar of a t may be added after later characters.
type line struct {
	ink   Ink
	order []int          // the strokes of ink, from left to right
	boxes []diagram.Rect // of the strokes in that order
	// size is that of the largest stroke, which stands for the size of the writing.
	size float64
}

// A candidate is a character that some strokes may be.
type candidate struct {
	char       rune
	likelihood float64
}

func newLine(ink Ink) *line {
	l := &line{ink: ink, size: 1e-9}
	var boxes []diagram.Rect
	for i := range ink {
		l.order, boxes = append(l.order, i), append(boxes, ink[i:i+1].Bounds())
		l.size = max(l.size, ink[i:i+1].Size())
	}
	x := func(i int) float64 { return boxes[l.order[i]].Centre().X }
	sort.SliceStable(l.order, func(i, j int) bool { return x(i) < x(j) })
	for _, i := range l.order {
		l.boxes = append(l.boxes, boxes[i])
	}
	return l
}

// piece returns the strokes from start up to end, counted from the left, in the order in which they were made.
func (l *line) piece(start, end int) (piece Ink) {
	for i, s := range l.ink {
		if slices.Contains(l.order[start:end], i) {
			piece = append(piece, s)
		}
	}
	return piece
}

// candidates returns what a piece may be. Each likelihood includes that of cutting the line just so.
func (l *line) candidates(start, end int) (found []candidate) {
	piece, cut := l.piece(start, end), 1.0
	if start > 0 {
		cut = l.apart(start)
	}
	for i := start + 1; i < end; i++ {
		cut *= 1 - l.apart(i)
	}
	if len(piece) == 1 && len(l.ink) > 1 {
		found = append(found, candidate{',', cut * l.comma(start)})
	}
	// A subscript is half the size of its letter. What is much smaller is a dot or a comma.
	cut *= rising(piece.Size()/l.size, 0.36, 0.04)
	scores := Trained().Classify(piece)
	for class, char := range Characters {
		if scores[class] > 1e-7 {
			found = append(found, candidate{char, cut * float64(scores[class])})
		}
	}
	return append(found, candidate{unread, cut * float64(scores[NotOne]+scores[Scribble])})
}

// apart returns the probability that the i'th stroke from the left begins a new character.
// The strokes of one character mostly touch, or lie one over another.
func (l *line) apart(i int) float64 {
	left, right := l.piece(0, i), l.piece(i, len(l.ink))
	gap := (right.Bounds().Min.X - left.Bounds().Max.X) / l.size // negative where they overlap
	clearance := distance(l.piece(max(0, i-2), i), l.piece(i, min(len(l.ink), i+2)), l.size/20) / l.size
	return min(0.98, rising(gap+2*min(clearance, 0.15), 0.14, 0.09))
}

// distance returns how near two inks come to each other, to within about a step.
func distance(a, b Ink, step float64) float64 {
	least := math.Inf(1)
	for _, s := range a {
		from := Resample(s, step)
		for _, t := range b {
			for _, q := range Resample(t, step) {
				for _, p := range from {
					least = min(least, p.Distance(q))
				}
			}
		}
	}
	return least
}

// comma returns the likelihood that the i'th stroke from the left is a comma. Its shape varies too much
// to tell by, and may be that of a 1. But it is short and plain, and begins low beside its neighbours.
func (l *line) comma(i int) float64 {
	box, low := l.boxes[i], 0.0
	neighbours := [][2]int{{max(0, i-2), i}, {i + 1, min(len(l.ink), i+3)}}
	for _, n := range neighbours {
		if n[0] < n[1] {
			beside := l.piece(n[0], n[1]).Bounds()
			low = max(low, rising((box.Min.Y-beside.Min.Y)/(beside.Size().Y+1e-9), 0.5, 0.06))
		}
	}
	short := 1 - rising(max(box.Size().Y, 1.5*box.Size().X)/l.size, 0.75, 0.07)
	plain := 1 - rising((Length(Smooth(Resample(l.ink[l.order[i]], l.size/20)))-box.Size().Length())/l.size, 0.5, 0.08)
	return low * short * plain
}

// rising goes smoothly from 0 to 1 as x passes middle, most of the way within two widths of it.
func rising(x, middle, width float64) float64 { return 1 / (1 + math.Exp((middle-x)/width)) }
