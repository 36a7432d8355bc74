package editor

// A Device is a kind of pointer.
type Device int

// The devices.
const (
	Mouse Device = iota
	Touch
	Pen
)

// A Button is what was pressed.
type Button int

// The buttons.
const (
	Primary   Button = iota // the left button, a finger or a pen's tip
	Secondary               // any other, which pans
	Eraser                  // the other end of a pen
)

// A Pointer is one event of a mouse, a finger or a pen.
type Pointer struct {
	ID     int
	Device Device
	Button Button
	At     Point   // on the canvas
	Time   float64 // in milliseconds
	// Shift adds to the selection, and drags an arrow out of a state's middle. Alt turns the guides off.
	Shift, Alt bool
}

// A gesture is a state of the machine. It gets the events of the pointer that began it.
type gesture interface {
	move(e *Editor, p Pointer)
	// up ends the gesture, which is no longer e's when it is called.
	up(e *Editor, p Pointer)
}

// pointers is what is known of the mouse, the fingers and the pen.
type pointers struct {
	gesture gesture
	// lastEvent is the latest event of the pointer that the gesture follows.
	lastEvent Pointer
	hover     Target
	lastTap   tap
}

// Hover returns what an idle pointer is over.
func (e *Editor) Hover() Target { return e.hover }

// Dragging reports whether a pointer is down and has become a drag.
func (e *Editor) Dragging() bool {
	_, pressed := e.gesture.(*pressing)
	return e.gesture != nil && !pressed && !e.Aiming()
}

// Down begins a gesture.
func (e *Editor) Down(p Pointer) {
	switch {
	case e.Drawing() == nil:
	case e.Aiming() && p.Button == Primary:
		e.lastEvent, e.gesture.(*aiming).held = p, true
		e.gesture.move(e, p)
	case e.gesture == nil:
		e.begin(p)
	case p.Device == Touch && e.lastEvent.Device == Touch && p.ID != e.lastEvent.ID:
		e.pinch(p)
	case p.Device != Touch: // the gesture was a resting palm's, or its pointer-up was lost
		e.Cancel()
		e.begin(p)
	}
}

func (e *Editor) begin(p Pointer) {
	e.lastEvent, e.following, e.menuPlace = p, false, nil
	e.Leave()
	if e.writesOn(p) {
		e.gesture = e.sketch(p)
		return
	}
	e.read()
	e.gesture = &pressing{from: p, target: e.targetAt(p)}
}

// Move continues the gesture, or notes what the pointer is over. It reports whether anything may have changed.
func (e *Editor) Move(p Pointer) bool {
	switch {
	case e.Drawing() == nil:
		return false
	case e.gesture == nil:
		was := e.hover
		if e.hover = (Target{}); p.Device != Touch && e.field == nil {
			e.hover = e.targetAt(p)
		}
		return e.hover != was
	case e.follows(p) || e.Aiming():
		e.gesture.move(e, p)
		if p.ID == e.lastEvent.ID {
			e.lastEvent = p
		}
		return true
	}
	return false
}

// Pass is [Editor.Move] for a place that the pointer went through between two frames.
// A stroke needs each of them for its shape. Other drags need only the latest.
func (e *Editor) Pass(p Pointer) {
	switch e.gesture.(type) {
	case *pressing, *sketching:
		if e.sketches(p) {
			e.Move(p)
		}
	}
}

// Up ends the gesture.
func (e *Editor) Up(p Pointer) {
	if !e.follows(p) {
		return
	}
	e.gesture.move(e, p)
	g := e.gesture
	e.gesture = nil
	g.up(e, p)
	e.Move(p)
}

// Abort abandons the gesture of a pointer that the system has taken away.
func (e *Editor) Abort(p Pointer) {
	if e.follows(p) {
		e.Cancel()
	}
}

// Exit says that the pointer has left the canvas.
func (e *Editor) Exit() { e.hover = Target{} }

func (e *Editor) follows(p Pointer) bool {
	if g, ok := e.gesture.(*pinching); ok && p.ID == g.fingers[1].ID {
		return true
	}
	return e.gesture != nil && !e.Aiming() && p.ID == e.lastEvent.ID
}

func (e *Editor) sketches(p Pointer) bool {
	return !e.ReadOnly && !e.Panning && p.Button != Secondary && !p.Shift && (e.Sketching || p.Device == Pen)
}
