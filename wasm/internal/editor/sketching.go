package editor

import (
	"math"

	"nerode/engine/automaton"
	"nerode/engine/diagram"
	"nerode/wasm/internal/editor/stroke"
)

// sketching leaves ink, and when the pen lifts makes of it what it looks like.
type sketching struct{ from Pointer }

// Lengths on the canvas.
const (
	// smallestShape is the size below which a stroke is no state and no arrow.
	smallestShape = 12.0
	// largestHead is the size of an arrowhead drawn as a stroke of its own.
	largestHead = 30.0
	// strokeReach is how far from a state a line may begin or end.
	strokeReach = 20.0
	// inkSpacing is the least distance between the points of a stroke. A resting pen goes on reporting.
	inkSpacing = 0.5
)

// maxInk bounds a stroke's points: a quarter of a minute at the rate of a quick pen.
const maxInk = 4000

// sketch begins a stroke that has gone through the given places on the canvas.
func (e *Editor) sketch(from Pointer, through ...Point) gesture {
	e.overlay.Ink = []Point{e.camera.ToDrawing(from.At)}
	g := &sketching{from}
	for _, at := range through {
		g.move(e, Pointer{At: at})
	}
	return g
}

func (*sketching) move(e *Editor, p Pointer) {
	ink, at := e.overlay.Ink, e.camera.ToDrawing(p.At)
	if len(ink) < maxInk && at.Distance(ink[len(ink)-1]) >= e.pixels(inkSpacing) {
		e.overlay.Ink = append(ink, at)
	}
}

func (g *sketching) up(e *Editor, p Pointer) {
	m := newMark(e.overlay.Ink)
	e.overlay.Ink = nil
	if g.from.Button == Eraser {
		e.erase(m.points)
		return
	}
	crossesOut := e.crossesOut(m)
	if w := e.writing; w != nil {
		switch {
		case crossesOut && w.ink.Bounds().Contains(m.box.Centre()):
			e.writing = nil
			return
		case e.belongsWith(w.ink, m):
			e.write(m.points, p)
			return
		}
		e.read()
	}
	if e.isArrowhead(m) {
		return // every arrow is shown with a head already
	}
	e.lastLine = nil
	switch {
	case crossesOut && e.erase(m.Path):
	case e.resume(m, g.from, p):
	case e.beginsWriting(m):
		e.write(m.points, p)
	case m.size < e.pixels(smallestShape):
	case m.isRound():
		e.sketchCircle(m, p)
	case m.Kind == stroke.Line && e.sketchLine(m.Path, p):
	case !crossesOut && m.size < e.handSized(hugeCharacter):
		e.write(m.points, p)
	}
}

// stateNear returns the state at which a line that ends here is meant to end, or -1.
func (e *Editor) stateNear(p Point) int { return e.Drawing().StateAt(p, e.pixels(strokeReach)) }

func (e *Editor) sketchCircle(m mark, p Pointer) {
	enclosed, on := e.statesWhere(m.Encloses), e.Drawing().StateAt(m.Centre, -diagram.Radius/5)
	switch {
	case len(enclosed) > 1:
		e.choose(ofStates(enclosed...).offer())
	case len(enclosed) == 1 || on >= 0:
		e.readRing(m, append(enclosed, on)[0], p)
	case e.stateNear(m.tail()) >= 0 && e.stateNear(m.tip()) >= 0:
		e.sketchLine(m.Path, p)
	default:
		a := withState(e.now.doc, e.newPlace(m.Centre, p))
		a.States[len(a.States)-1].Accepting = m.Kind == stroke.DoubleCircle && !a.IsMachine()
		e.edit(a, selection{})
	}
}

// sketchLine makes an arrow or a start mark of a line, and reports whether it touches a state, as those do.
func (e *Editor) sketchLine(path []Point, p Pointer) bool {
	a, tip := e.now.doc, path[len(path)-1]
	arrow := Arrow{From: e.stateNear(path[0]), To: e.stateNear(tip)}
	if arrow.To < 0 {
		arrow.To = e.Drawing().StateAt(tip, targetReach)
	}
	switch {
	case arrow.From < 0 && arrow.To < 0:
		return false
	case arrow.From < 0:
		e.edit(withStarts(a, arrow.To), selection{})
	case arrow.To < 0:
		arrow.To = len(a.States)
		e.sketchArrow(withState(a, e.newPlace(tip, p)), arrow, automaton.Curve{})
	case arrow.From == arrow.To:
		e.sketchLoop(arrow, path)
	default:
		e.sketchArrow(a, arrow, e.curveAlong(arrow, path))
	}
	e.lastLine = path
	return true
}

// sketchLoop needs the line to get clear of the state, so that a slip of the pen is no loop.
func (e *Editor) sketchLoop(loop Arrow, path []Point) {
	s := &e.Drawing().States[loop.From]
	top := farthest(path, s.Centre.Distance)
	if top.Distance(s.Centre) > 1.4*s.Radius {
		curve := e.Drawing().CurveThrough(loop, top)
		curve.Degrees = math.Mod(math.Round(curve.Degrees/loopStep)*loopStep, 360)
		e.sketchArrow(e.now.doc, loop, curve)
	}
}

// curveAlong returns the bend of a line that was clearly meant to have one.
func (e *Editor) curveAlong(arrow Arrow, path []Point) automaton.Curve {
	const minBow = 0.14 // of the line's length
	tail, chord := path[0], path[len(path)-1].Sub(path[0])
	bow := func(p Point) float64 { return math.Abs(chord.Unit().Cross(p.Sub(tail))) }
	if top := farthest(path, bow); bow(top) > minBow*chord.Length() {
		return e.Drawing().CurveThrough(arrow, top)
	}
	return automaton.Curve{}
}

func farthest(path []Point, distance func(Point) float64) Point {
	best := path[0]
	for _, p := range path {
		if distance(p) > distance(best) {
			best = p
		}
	}
	return best
}
