package editor

import (
	"slices"

	"nerode/engine/diagram"
	"nerode/wasm/handwriting"
)

// erase removes the first of these that ink lies on: states, a label, arrows, a start
// mark. What it only brushes is spared. It reports whether it removed anything.
func (e *Editor) erase(ink []Point) bool {
	before, covered := e.now.doc, e.coveredBy(ink)
	switch label := e.labelUnder(handwriting.Ink{ink}.Bounds()); {
	case covered.states != nil:
		e.remove(ofStates(covered.states...))
	case label != nil:
		e.eraseLabel(label.Arrow)
	case covered.arrows != nil:
		e.remove(covered)
	default:
		e.eraseStartMarks(ink)
	}
	return e.now.doc != before
}

// eraserReach is how near to a line, on the canvas, ink must come to erase it.
const eraserReach = 3

// coveredBy returns the states and the arrows on which a fair share of the ink lies.
func (e *Editor) coveredBy(ink []Point) (covered selection) {
	d := e.Drawing()
	hits, most := map[Target]int{}, 0
	for _, p := range ink {
		if q := d.StateAt(p, -diagram.Radius/4); q >= 0 {
			hits[Target{Part: Middle, State: q}]++
		} else if i := d.ArrowAt(p, e.pixels(eraserReach)); i >= 0 {
			t := Target{Part: Shaft, Arrow: d.Arrows[i].Arrow}
			hits[t]++
			most = max(most, hits[t])
		}
	}
	for _, t := range e.tabOrder() {
		if t.OnState() && hits[t]*20 > len(ink) {
			covered.states = append(covered.states, t.State)
		} else if t.OnArrow() && hits[t]*3 > most {
			covered.arrows = append(covered.arrows, t.Arrow)
		}
	}
	return covered
}

// labelUnder returns the arrow whose label, more than its line, is under ink with the given bounds, or nil.
func (e *Editor) labelUnder(box diagram.Rect) (found *diagram.Arrow) {
	centre, least := box.Centre(), e.handSized(diagram.FontSize)
	for i := range e.Drawing().Arrows {
		arrow := &e.Drawing().Arrows[i]
		// This is the line through the middle of the text.
		half := Point{X: max(0, arrow.Label.Width-diagram.FontSize) / 2}
		toLabel := distanceTo(diagram.Span(arrow.Label.Centre.Sub(half), arrow.Label.Centre.Add(half)), centre)
		isUnder := arrow.Symbols != nil && box.Overlaps(arrow.Label.Box())
		if isUnder && toLabel < least && toLabel < arrow.Path.Distance(centre)+e.pixels(eraserReach) {
			found, least = arrow, toLabel
		}
	}
	return found
}

// eraseLabel leaves an arrow unfinished.
func (e *Editor) eraseLabel(arrow Arrow) { e.edit(withSymbols(e.now.doc, arrow, nil), selection{}) }

func (e *Editor) eraseStartMarks(ink []Point) {
	a, d := e.now.doc, e.Drawing()
	spared := slices.DeleteFunc(a.Starts(), func(q int) bool {
		return slices.ContainsFunc(ink, func(p Point) bool {
			return d.States[q].Entry.Distance(p) <= e.pixels(eraserReach)
		})
	})
	e.edit(withStarts(a, spared...), selection{})
}
