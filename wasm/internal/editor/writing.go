package editor

import (
	"time"

	"nerode/engine/diagram"
	"nerode/wasm/handwriting"
)

// Writing is ink that has not been read yet. It grows stroke by stroke, until the writer pauses or moves on.
type writing struct {
	ink handwriting.Ink
	// lifted is the pointer as it ended the latest stroke.
	lifted Pointer
	// resumes is the reading whose ink this writing carries on after a pause, or nil.
	resumes *recognition
}

const (
	// WritingPause is how long the pen may stay in the air before its ink is read.
	WritingPause = 700 * time.Millisecond
	// resumeTime is how long after its last stroke a label that has been read can be carried on, in milliseconds.
	resumeTime = 2500
)

// Writing returns the ink that has not been read yet. The caller must not change it.
func (e *Editor) Writing() handwriting.Ink {
	if e.writing == nil {
		return nil
	}
	return e.writing.ink
}

// ReadWriting reads the ink that is waiting, unless the writer is busy with something.
func (e *Editor) ReadWriting() {
	if e.gesture == nil && e.field == nil {
		e.read()
	}
}

// write adds a stroke to the writing, or begins it.
func (e *Editor) write(s handwriting.Stroke, p Pointer) {
	if e.writing == nil {
		e.writing = &writing{}
	}
	e.writing.ink, e.writing.lifted = append(e.writing.ink, s), p
	if len(e.writing.ink) >= handwriting.MaxStrokes {
		e.read()
	}
}

// writesOn reports whether a pointer has come down to add to the writing, even if only a dot.
func (e *Editor) writesOn(p Pointer) bool {
	if e.writing == nil || !e.sketches(p) || p.Button == Eraser {
		return false
	}
	box := e.writing.ink.Bounds()
	return box.Grow(max(2*box.Size().Y, e.pixels(40))).Contains(e.camera.ToDrawing(p.At))
}

// belongsWith reports whether a stroke is part of the same label or name as some ink.
func (e *Editor) belongsWith(ink handwriting.Ink, m mark) bool {
	box := ink.Bounds()
	height := max(box.Size().Y, m.size, ink[:1].Size(), e.pixels(12))
	reach := Point{X: 1.3 * height, Y: 0.3 * height}
	if isDotOrComma := m.size < 0.6*height || ink.Size() < 0.4*height; isDotOrComma {
		reach.Y = height
	}
	if m.box.Max.X < box.Min.X { // writing runs to the right
		reach.X = 0.6 * height
	}
	if !m.box.Overlaps(diagram.Span(box.Min.Sub(reach), box.Max.Add(reach))) || m.size > e.handSized(hugeCharacter) {
		return false
	}
	if q := e.stateNamedBy(box); q >= 0 {
		ringsName := e.isSecondRing(m, q) && m.Encloses(box.Centre())
		return !ringsName && e.spillsFrom(m, q) < e.handSized(diagram.Radius)
	}
	if e.stateNamedBy(m.box) >= 0 { // a long name may begin on the rim
		return e.stateNamedBy(box.Union(m.box)) >= 0 && !e.isRoundState(m)
	}
	return !e.isClearlyArrow(m) && !e.isRoundState(m)
}

// resume takes up the ink of the latest reading again, if a stroke carries it on: a slow
// writer's next character, or the dot or the bar that the last one lacked. It reports whether it did.
func (e *Editor) resume(m mark, down, up Pointer) bool {
	r := e.latestRecognition()
	if r == nil || r.isShape() || down.Time-r.lifted.Time > resumeTime || !e.belongsWith(r.ink, m) {
		return false
	}
	box, centre, extent := r.ink.Bounds(), m.box.Centre(), m.box.Size()
	isTap := m.size <= e.pixels(tapSlack(up.Device))
	isNext := !isTap && centre.X > box.Max.X
	isDot := m.size < 0.4*r.ink.Size() && centre.Y < box.Min.Y && centre.X < box.Max.X+box.Size().Y/2
	isBar := !isTap && m.isStraight() && extent.X > 0.5*extent.Y && m.box.Overlaps(box)
	if !isNext && !isDot && !isBar {
		return false
	}
	e.writing = &writing{ink: r.ink, resumes: r}
	e.write(m.points, up)
	return true
}
