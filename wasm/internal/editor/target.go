package editor

import "nerode/engine/diagram"

// A Part is a kind of place in the drawing. Each has its own drag.
type Part int

// The parts.
const (
	Nothing Part = iota
	Middle       // of a state: moves it
	Rim          // of a state: draws an arrow from it
	Entry        // a state's start mark: takes it to another
	Shaft        // of an arrow, or its label: bends it
	Head         // of an arrow: takes it to another state
	Tail         // likewise, once the arrow is selected
)

// A Target is what a pointer is on.
type Target struct {
	Part  Part
	State int
	Arrow Arrow
}

// OnState reports whether t is a part of t.State.
func (t Target) OnState() bool { return Middle <= t.Part && t.Part <= Entry }

// OnArrow reports whether t is a part of t.Arrow.
func (t Target) OnArrow() bool { return t.Part >= Shaft }

// middleShare is how much of a state's radius moves it. A finger covers what it aims at, so it gets more.
func middleShare(d Device) float64 {
	if d == Touch {
		return 0.8
	}
	return 0.72
}

// targetAt says what a pointer is on. The ends of the selected arrow come
// first, since they lie on rims.
func (e *Editor) targetAt(p Pointer) Target {
	d, at, reach := e.Drawing(), e.camera.ToDrawing(p.At), e.reach(p)
	if arrow := e.Handled(); arrow != nil {
		if at.Distance(arrow.Path[3]) <= reach {
			return Target{Part: Head, Arrow: arrow.Arrow}
		} else if at.Distance(arrow.Path[0]) <= reach {
			return Target{Part: Tail, Arrow: arrow.Arrow}
		}
	}
	if q := d.StateAt(at, min(reach, diagram.Radius)); q >= 0 {
		if s := &d.States[q]; at.Distance(s.Centre) <= s.Radius*middleShare(p.Device) {
			return Target{Part: Middle, State: q}
		}
		return Target{Part: Rim, State: q}
	}
	if i := d.ArrowAt(at, reach); i >= 0 {
		return Target{Part: Shaft, Arrow: d.Arrows[i].Arrow}
	}
	for q := range d.States {
		if s := &d.States[q]; s.Start && s.Entry.Distance(at) <= reach {
			return Target{Part: Entry, State: q}
		}
	}
	return Target{}
}

// reach is by how much a pointer may miss, in the drawing's units.
func (e *Editor) reach(p Pointer) float64 {
	if p.Device == Touch {
		return 16 / e.camera.Zoom
	}
	return 9 / e.camera.Zoom
}

// Handled returns the arrow whose ends can be dragged, which is one that is selected alone, or nil.
func (e *Editor) Handled() *diagram.Arrow {
	if s := e.now.selection; s.offered && len(s.states) == 0 && len(s.arrows) == 1 && !e.ReadOnly {
		return e.drawn(s.arrows[0])
	}
	return nil
}

// drawn returns the figure of an arrow, or nil.
func (e *Editor) drawn(arrow Arrow) *diagram.Arrow {
	if d := e.Drawing(); d != nil {
		if i := d.Index(arrow); i >= 0 {
			return &d.Arrows[i]
		}
	}
	return nil
}
