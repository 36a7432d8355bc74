package editor

import (
	"math"
	"slices"

	"nerode/engine/automaton"
	"nerode/engine/diagram"
	"nerode/wasm/internal/editor/stroke"
)

// sketching leaves ink, and when the pen lifts makes of it what it looks like.
type sketching struct{ erases bool }

// Lengths on the canvas.
const (
	// leastStroke is the size below which a stroke is a slip of the pen.
	leastStroke = 14.0
	// mostHead is the size of an arrowhead drawn as a stroke of its own.
	mostHead = 34.0
	// strokeReach is how far from a state a line may begin or end.
	strokeReach = 20.0
)

// maxInk bounds a stroke's points: half a minute at the rate of a screen.
const maxInk = 2000

func (e *Editor) sketch(from Pointer) gesture {
	e.overlay.Ink = []Point{e.camera.ToDrawing(from.At)}
	return &sketching{erases: from.Button == Eraser}
}

func (*sketching) move(e *Editor, p Pointer) {
	if len(e.overlay.Ink) < maxInk {
		e.overlay.Ink = append(e.overlay.Ink, e.camera.ToDrawing(p.At))
	}
}

func (g *sketching) up(e *Editor, p Pointer) {
	ink := e.overlay.Ink
	e.overlay.Ink = nil
	size := stroke.Size(ink) * e.camera.Zoom
	if !g.erases && size >= leastStroke/2 && size < mostHead && (e.field != nil || e.isArrowhead(ink)) {
		return // the arrow has its head already, and a letter written by hand is not read: any field stays open
	}
	if e.Leave(); size < leastStroke && !g.erases {
		return
	}
	switch s := stroke.Recognise(ink); {
	case g.erases:
		e.erase(ink)
	case s.Kind == stroke.Scribble:
		e.erase(s.Path)
	case s.Kind == stroke.Line:
		e.sketchLine(s.Path, p)
	default:
		e.sketchCircle(s, p)
	}
}

// isArrowhead reports whether ink is a tick or two at the tip of an arrow or of a start mark.
func (e *Editor) isArrowhead(ink []Point) bool {
	d, s := e.Drawing(), stroke.Recognise(ink)
	at := func(tip Point) bool {
		return s.Kind == stroke.Line && !slices.ContainsFunc(ink, func(p Point) bool { return p.Distance(tip)*e.camera.Zoom > mostHead })
	}
	return slices.ContainsFunc(d.Arrows, func(a diagram.Arrow) bool { return at(a.Path[3]) }) ||
		slices.ContainsFunc(d.States, func(s diagram.State) bool { return s.Start && at(s.Entry[3]) })
}

// stateNear returns the state at which a line that ends here is meant to end, or -1.
func (e *Editor) stateNear(p Point) int { return e.Drawing().StateAt(p, strokeReach/e.camera.Zoom) }

func (e *Editor) sketchCircle(s stroke.Shape, p Pointer) {
	a, d := e.now.doc, e.Drawing()
	enclosed, on := e.statesWhere(s.Encloses), d.StateAt(s.Centre, -diagram.Radius/5)
	from, to := e.stateNear(s.Path[0]), e.stateNear(s.Path[len(s.Path)-1])
	switch {
	case len(enclosed) > 1:
		e.choose(ofStates(enclosed...).offer())
	case len(enclosed) == 1 || on >= 0:
		e.edit(withStates(a, append(enclosed, on)[:1], func(s *automaton.State) { s.Accepting = true }), selection{})
	case from >= 0 && to >= 0:
		e.sketchLine(s.Path, p)
	default:
		a = withState(a, e.newPlace(s.Centre, p))
		a.States[len(a.States)-1].Accepting = s.Kind == stroke.DoubleCircle
		e.edit(a, selection{})
	}
}

func (e *Editor) sketchLine(path []Point, p Pointer) {
	a, tip := e.now.doc, path[len(path)-1]
	arrow := Arrow{From: e.stateNear(path[0]), To: e.stateNear(tip)}
	if arrow.To < 0 {
		arrow.To = e.Drawing().StateAt(tip, catchment)
	}
	switch {
	case arrow.From < 0 && arrow.To >= 0:
		e.edit(withStarts(a, arrow.To), selection{})
	case arrow.From < 0:
	case arrow.To < 0:
		e.askLabel(withState(a, e.newPlace(tip, p)), Arrow{From: arrow.From, To: len(a.States)}, automaton.Curve{})
	case arrow.From == arrow.To:
		e.sketchLoop(arrow, path)
	default:
		e.askLabel(a, arrow, e.curveAlong(arrow, path))
	}
}

// sketchLoop needs the line to get clear of the state, so that a name written in it is no loop.
func (e *Editor) sketchLoop(loop Arrow, path []Point) {
	s := &e.Drawing().States[loop.From]
	top := farthest(path, s.Centre.Distance)
	if top.Distance(s.Centre) > 1.4*s.Radius {
		curve := e.Drawing().CurveThrough(loop, top)
		curve.Degrees = math.Mod(math.Round(curve.Degrees/loopStep)*loopStep, 360)
		e.askLabel(e.now.doc, loop, curve)
	}
}

// curveAlong returns the bend of a line that was clearly meant to have one.
func (e *Editor) curveAlong(arrow Arrow, path []Point) automaton.Curve {
	const leastBow = 0.14 // of the line's length
	tail, chord := path[0], path[len(path)-1].Sub(path[0])
	bow := func(p Point) float64 { return math.Abs(chord.Unit().Cross(p.Sub(tail))) }
	if top := farthest(path, bow); bow(top) > leastBow*chord.Length() {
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
