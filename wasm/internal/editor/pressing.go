package editor

import "nerode/wasm/handwriting"

// pressing is a pointer that is down and has not gone anywhere yet.
type pressing struct {
	from   Pointer
	target Target
	// trail is where a pen has been meanwhile. In small writing that is much of a stroke.
	trail []Point
}

// A tap is a press that ended without moving.
type tap struct {
	Pointer
	counts bool // it can be the first of two
}

const (
	// doubleTime is the longest pause within a double tap, in milliseconds.
	doubleTime = 450
	// bounceTime is too short a pause for someone to see what a tap has selected.
	bounceTime = 300
	// holdTime makes a press a long one. With a finger, that does what Shift does.
	holdTime = 500
	// rimSlack is how far a press on a rim may stray and still be a tap. A hurried click should not leave a loop.
	rimSlack = 12.0
)

// tapSlack is how far a pointer may stray on the canvas and still be tapping.
func tapSlack(d Device) float64 { return [...]float64{Mouse: 4, Touch: 9, Pen: 6}[d] }

func (g *pressing) move(e *Editor, p Pointer) {
	slack := tapSlack(p.Device)
	if g.target.Part == Rim && !e.sketches(p) {
		slack = rimSlack
	}
	if p.At.Distance(g.from.At) > slack || p.Device == Pen && g.isSmallCharacter(slack) {
		g.takeBackDot(e)
		e.lastTap, e.hover = tap{}, Target{}
		e.gesture = g.drag(e, g.extends(p))
		e.gesture.move(e, p)
	} else if e.sketches(p) && len(g.trail) < maxInk {
		g.trail = append(g.trail, p.At)
	}
}

// isSmallCharacter reports whether the pen has gone a long way without leaving the reach of a tap, as in a small a.
func (g *pressing) isSmallCharacter(slack float64) bool {
	const step = 3 // more than a tremor
	return g.trail != nil && handwriting.Length(handwriting.Resample(g.trail, step)) > 2*slack
}

// takeBackDot undoes the selection that a tap made just before a stroke. That tap
// was a bounce of the pen or the dot of an i, and the stroke is not to move anything.
func (g *pressing) takeBackDot(e *Editor) {
	if e.sketches(g.from) && e.lastTap.counts && g.from.Time-e.lastTap.Time < bounceTime {
		e.Select()
	}
}

// extends reports whether the press is to add to the selection.
func (g *pressing) extends(p Pointer) bool {
	return g.from.Shift || p.Device != Mouse && p.Time-g.from.Time >= holdTime
}

// drag chooses the gesture that the press has turned out to be.
func (g *pressing) drag(e *Editor, extends bool) gesture {
	from, t := g.from, g.target
	chosen := e.now.selection.offered && e.now.selection.has(t) && from.Button != Eraser
	switch {
	case from.Button == Secondary || e.Panning || e.ReadOnly:
		return &panning{from.At}
	case e.sketches(from) && !chosen:
		return e.sketch(from, g.trail...)
	case t.Part == Nothing && from.Device == Touch && !extends:
		return &panning{from.At}
	case t.Part == Nothing:
		return e.marquee(from)
	case t.Part == Middle && !from.Shift:
		return e.grab(t.State, from)
	case t.Part == Shaft:
		return e.bend(t.Arrow, from)
	}
	return e.aimFrom(t)
}

func (g *pressing) up(e *Editor, p Pointer) {
	first, dot := e.lastTap, newMark([]Point{e.camera.ToDrawing(p.At)})
	e.lastTap = tap{Pointer: g.from}
	switch s := e.now.selection; {
	case g.from.Button == Eraser && g.target.OnArrow() && e.labelUnder(dot.box) != nil:
		e.eraseLabel(g.target.Arrow)
	case g.from.Button == Eraser:
		e.remove(selection{}.toggled(g.target))
	case e.sketches(g.from) && e.resume(dot, g.from, p): // the dot of an i
	case g.target.Part == Nothing && !e.ReadOnly && !g.from.Shift && (g.from.Button == Secondary || g.extends(p)):
		e.Select()
		e.menuPlace = new(e.camera.ToDrawing(p.At))
	case g.from.Button == Secondary && s.has(g.target):
		e.choose(s.offer())
	case g.extends(p):
		e.choose(s.toggled(g.target).offer())
	case first.counts && g.from.Time-first.Time <= doubleTime && first.At.Distance(p.At) <= 3*tapSlack(p.Device):
		e.doubleTap(g.target, p)
	default:
		e.lastTap.counts, e.lastTap.Time = g.from.Button == Primary, p.Time
		e.choose(selection{}.toggled(g.target).offer())
	}
}

// MenuPlace returns the empty place on which a menu has been asked for, by a right click or a long press.
func (e *Editor) MenuPlace() (at Point, ok bool) {
	if e.menuPlace == nil {
		return Point{}, false
	}
	return *e.menuPlace, true
}

// DoubleClick handles the system's own double-click event, for people who
// have set their mouse to allow a longer pause than doubleTime.
func (e *Editor) DoubleClick(p Pointer) {
	if e.lastTap.counts && e.lastTap.Device == Mouse && e.gesture == nil && e.Drawing() != nil {
		e.lastTap = tap{}
		e.doubleTap(e.targetAt(p), p)
	}
}

func (e *Editor) doubleTap(t Target, p Pointer) {
	switch {
	case t.OnState() && e.now.doc.IsMachine():
		e.choose(ofStates(t.State))
		if e.EditOutput(); e.field == nil {
			e.Edit()
		}
	case t.OnState():
		e.edit(toggleAccepting(e.now.doc, t.State), ofStates(t.State))
	case t.OnArrow():
		e.choose(ofArrow(t.Arrow))
		e.Edit()
	default:
		e.addState(e.newPlace(e.camera.ToDrawing(p.At), p))
	}
}
