package editor

import (
	"math"

	"nerode/engine/automaton"
)

// bending drags an arrow by its shaft or label, or turns a loop round its state.
type bending struct {
	arrow Arrow
	grip  Point // from the pointer to the shaft, so that the arrow does not jump when its label is grabbed
}

// Within these many degrees an arrow snaps straight, and a loop to a multiple of loopStep.
const (
	snapDegrees = 5.0
	loopStep    = 45.0
)

func (e *Editor) bend(arrow Arrow, from Pointer) gesture {
	e.choose(ofArrow(arrow))
	g, at, drawn := &bending{arrow: arrow}, e.camera.ToDrawing(from.At), e.drawn(arrow)
	if !drawn.IsLoop() && drawn.Label.Box().Grow(2).Contains(at) {
		g.grip = drawn.Path.At(drawn.Along).Sub(at)
	}
	return g
}

func (g *bending) move(e *Editor, p Pointer) {
	curve := e.Drawing().CurveThrough(g.arrow, e.camera.ToDrawing(p.At).Add(g.grip))
	if !p.Alt {
		curve = snapped(g.arrow, curve)
	}
	e.now.doc = withCurve(e.settled.doc, g.arrow, curve)
}

func (g *bending) up(e *Editor, _ Pointer) { e.edit(e.now.doc, e.now.selection) }

func snapped(arrow Arrow, curve automaton.Curve) automaton.Curve {
	even := 0.0
	if arrow.From == arrow.To {
		even = math.Round(curve.Degrees/loopStep) * loopStep
	}
	if math.Abs(curve.Degrees-even) <= snapDegrees {
		curve.Degrees = math.Mod(even, 360)
	}
	return curve
}
