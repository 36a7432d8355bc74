package editor

import (
	"math"
	"slices"

	"nerode/engine/diagram"
	"nerode/wasm/handwriting"
	"nerode/wasm/internal/editor/stroke"
)

// A mark is one stroke of the pen, with its measures. This file tells the marks that are writing from those that
// are drawing. Shape alone cannot, since a 0 is a circle and a 1 is a line, so it goes by size and place too.
type mark struct {
	stroke.Shape
	points handwriting.Stroke
	box    diagram.Rect
	size   float64 // the longer side of the box
}

func newMark(points handwriting.Stroke) mark {
	ink := handwriting.Ink{points}
	return mark{stroke.Recognise(points), points, ink.Bounds(), ink.Size()}
}

func (m mark) tail() Point { return m.Path[0] }
func (m mark) tip() Point  { return m.Path[len(m.Path)-1] }

func (m mark) isRound() bool { return m.Kind == stroke.Circle || m.Kind == stroke.DoubleCircle }

func (m mark) isStraight() bool {
	return m.Kind == stroke.Line && handwriting.Length(m.Path) < 1.15*m.tail().Distance(m.tip())
}

// isBarbs reports whether a mark is straight, or has just one corner.
func (m mark) isBarbs() bool {
	path := handwriting.Smooth(handwriting.Resample(m.points, m.size/8))
	from, to := path[0], path[len(path)-1]
	detour := func(p Point) float64 { return from.Distance(p) + p.Distance(to) }
	return handwriting.Length(path) < 1.15*detour(farthest(path, detour))
}

// diameter is the mean of the width and the height.
func (m mark) diameter() float64 { return (m.box.Size().X + m.box.Size().Y) / 2 }

// Sizes for [Editor.handSized].
const (
	// largeCharacter is about 15 mm on a tablet. Up to hugeCharacter, a mark is writing if it can be nothing else.
	largeCharacter, hugeCharacter = 75.0, 150.0
	// Writing within closeReach of an arrow is plainly beside it, and past labelReach is not its label.
	// A long label may still begin as far away as farReach.
	closeReach, labelReach, farReach = 26.0, 48.0, 90.0
)

// pixels returns a length on the canvas in the drawing's units.
func (e *Editor) pixels(length float64) float64 { return length / e.camera.Zoom }

// handSized returns a length of handwriting in the drawing's units. People
// write larger on an enlarged drawing, but no smaller on a reduced one.
func (e *Editor) handSized(length float64) float64 { return max(length, e.pixels(length)) }

// beginsWriting reports whether a mark is the first stroke of a label or a name.
func (e *Editor) beginsWriting(m mark) bool {
	if m.size > e.handSized(largeCharacter) {
		return false
	}
	if q := e.stateNamedBy(m.box); q >= 0 {
		return !e.isSecondRing(m, q) && e.spillsFrom(m, q) < max(diagram.Radius/2, e.pixels(16))
	}
	arrow, _, gap := e.arrowBeside(m.box)
	switch {
	case gap > e.handSized(farReach) || e.isClearlyArrow(m) || e.isRoundState(m):
		return false
	case m.isRound() && m.diameter() > max(1.5*diagram.Radius, e.pixels(26)):
		// It is as large as a state, and so a 0 only where a label is plainly meant.
		return arrow.Label.Box().Overlaps(m.box) || arrow.Symbols == nil && gap < e.handSized(closeReach)
	}
	return gap < e.handSized(closeReach) || !e.mayBeArrow(m)
}

// stateNamedBy returns the state in which writing with the given bounds lies, or -1.
func (e *Editor) stateNamedBy(box diagram.Rect) int {
	return e.Drawing().StateAt(box.Centre(), -diagram.Radius/10)
}

// spillsFrom returns how far a mark reaches outside a state.
func (e *Editor) spillsFrom(m mark, q int) float64 {
	s := &e.Drawing().States[q]
	return farthest(m.points, s.Centre.Distance).Distance(s.Centre) - s.Radius
}

// A ring in a state is a 0 up to largestZero of the state's diameter, and a second ring
// from there. Within ringDoubt of that size, the writer is asked.
const largestZero, ringDoubt = 0.6, 0.07

// ringShare returns the size of a mark as a share of a state's.
func (e *Editor) ringShare(m mark, q int) float64 {
	return m.diameter() / (2 * e.Drawing().States[q].Radius)
}

// isSecondRing reports whether a mark goes round the middle of a state, and is too large to be part of its name.
func (e *Editor) isSecondRing(m mark, q int) bool {
	s := &e.Drawing().States[q]
	if !m.isRound() || e.ringShare(m, q) < largestZero || !m.Encloses(s.Centre) {
		return false
	}
	isEven := m.Wobble < 0.2 && m.Turns > 0.78 // as a large C, D or a is not
	fillsState := m.size > max(1.6*s.Radius, e.pixels(40))
	return isEven || fillsState || handwriting.IsRing(m.points)
}

// isRoundState reports whether a mark encloses a state.
func (e *Editor) isRoundState(m mark) bool { return m.isRound() && e.statesWhere(m.Encloses) != nil }

// isClearlyArrow reports whether a mark is an arrow or a start mark even though there is an arrow to label beside it.
func (e *Editor) isClearlyArrow(m mark) bool {
	d, touch := e.Drawing(), min(e.pixels(8), 12)
	from, to := d.StateAt(m.tail(), touch), d.StateAt(m.tip(), touch)
	switch {
	case e.spansStates(m):
		return true
	case from >= 0 && from == to:
		return m.Kind != stroke.Scribble && e.spillsFrom(m, from) > diagram.Radius/2
	case to >= 0:
		return m.isStraight() && pointsAt(m.tail(), m.tip(), d.States[to].Centre)
	case from >= 0:
		leadsAway := m.isStraight() && pointsAt(m.tip(), m.tail(), d.States[from].Centre)
		return leadsAway && e.spillsFrom(m, from) > targetReach
	}
	return false
}

// mayBeArrow reports whether a mark would do for an arrow, a loop or a start mark, if carelessly drawn.
func (e *Editor) mayBeArrow(m mark) bool {
	from, to := e.stateNear(m.tail()), e.stateNear(m.tip())
	return from >= 0 && to >= 0 || m.Kind == stroke.Line && (from >= 0 || to >= 0)
}

// spansStates reports whether a mark is a plain line that covers most of the way from one state to another.
func (e *Editor) spansStates(m mark) bool {
	from, to := e.stateNear(m.tail()), e.stateNear(m.tip())
	if m.Kind != stroke.Line || from < 0 || to < 0 || from == to {
		return false
	}
	a, b, chord := &e.Drawing().States[from], &e.Drawing().States[to], m.tip().Sub(m.tail())
	way := b.Centre.Sub(a.Centre)
	covered := chord.Dot(way.Unit()) / (way.Length() - a.Radius - b.Radius)
	return covered > 0.6 && handwriting.Length(m.Path) < 1.5*chord.Length()
}

// pointsAt reports whether the line from tail to tip leads to a place, to within 25 degrees.
func pointsAt(tail, tip, place Point) bool {
	return tip.Sub(tail).Unit().Dot(place.Sub(tail).Unit()) > 0.9
}

// arrowBeside returns the arrow that writing with the given bounds would label, and the gap between
// them. With no arrows, that is infinite. Rival is nil, unless another arrow is nearly as likely.
func (e *Editor) arrowBeside(box diagram.Rect) (best, rival *diagram.Arrow, gap float64) {
	gap, least, next := math.Inf(1), math.Inf(1), math.Inf(1)
	for i := range e.Drawing().Arrows {
		arrow := &e.Drawing().Arrows[i]
		// The ends are left out, since arrows crowd together there.
		toLine := distanceTo(box, arrow.Label.Centre)
		for t := 0.15; t < 0.9; t += 0.05 {
			toLine = min(toLine, distanceTo(box, arrow.Path.At(t)))
		}
		toMiddle := min(box.Centre().Distance(arrow.Path.At(0.5)), box.Centre().Distance(arrow.Label.Centre))
		cost := toLine + toMiddle/4
		if arrow.Symbols != nil && !box.Contains(arrow.Label.Centre) {
			cost += e.handSized(10) // an arrow that needs a label is the likelier to get one
		}
		if cost < least {
			rival, next = best, least
			best, gap, least = arrow, toLine, cost
		} else if cost < next {
			rival, next = arrow, cost
		}
	}
	if next > least+e.pixels(5) {
		rival = nil
	}
	return best, rival, gap
}

// distanceTo returns how far a point is from a rectangle, or 0 if it is inside.
func distanceTo(box diagram.Rect, p Point) float64 {
	return p.Distance(Point{X: max(box.Min.X, min(box.Max.X, p.X)), Y: max(box.Min.Y, min(box.Max.Y, p.Y))})
}

// isArrowhead reports whether a mark is a barb or two at the tip of an arrow or a
// start mark, or of the line that has just been drawn for one.
func (e *Editor) isArrowhead(m mark) bool {
	if isSpeck := m.size < e.pixels(smallestShape); m.size > e.handSized(largestHead) || !isSpeck && !m.isBarbs() {
		return false
	}
	centre := m.box.Centre()
	isHeadOf := func(middle, neck, tip Point) bool {
		touches := slices.ContainsFunc(m.Path, func(p Point) bool { return p.Distance(tip) < e.pixels(9) })
		isBehind := tip.Sub(centre).Dot(tip.Sub(neck).Unit()) > 0.15*m.size
		return touches && isBehind && centre.Distance(tip) < max(centre.Distance(middle), e.pixels(8))
	}
	onPath := func(p diagram.Path) bool { return isHeadOf(p.At(0.5), p.At(0.9), p[3]) }
	line := e.lastLine
	return line != nil && isHeadOf(line[len(line)/2], line[len(line)*4/5], line[len(line)-1]) ||
		slices.ContainsFunc(e.Drawing().Arrows, func(a diagram.Arrow) bool { return onPath(a.Path) }) ||
		slices.ContainsFunc(e.Drawing().States, func(s diagram.State) bool { return s.Start && onPath(s.Entry) })
}

// crossesOut reports whether a mark is a scribble. An m, a w or a B goes to and fro as
// well, so the handwriting reader decides about any mark of the size of a character.
func (e *Editor) crossesOut(m mark) bool {
	if m.size > e.handSized(largeCharacter) || m.Kind == stroke.DoubleCircle {
		return m.Kind == stroke.Scribble
	}
	prior := e.labelPrior()
	if q := e.stateNamedBy(m.box); q >= 0 {
		if m.Kind == stroke.Scribble && m.size > max(2*e.Drawing().States[q].Radius, e.pixels(48)) {
			return true
		}
		prior = e.namePrior(q)
	}
	p := handwriting.Scribbled(m.points, prior)
	return m.Kind == stroke.Scribble && p > 0.5 || m.Kind == stroke.Line && p > 0.98
}
