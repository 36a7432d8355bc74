package chrome

import (
	"time"

	"github.com/chromedp/cdproto/cdp"
	"github.com/chromedp/cdproto/input"
)

// Modifiers are the keys that are held during some input.
type Modifiers int64

// The modifiers, as the protocol numbers them.
const (
	Alt Modifiers = 1 << iota
	Control
	Meta
	Shift
)

// Holding runs steps with modifier keys held.
func (p *Page) Holding(keys Modifiers, steps func()) {
	p.modifiers |= keys
	defer func() { p.modifiers &^= keys }()
	steps()
}

// Line returns a path in a few even steps, as a hand moves.
func Line(from, to Point) []Point {
	const steps = 6
	path := make([]Point, steps+1)
	for i := range path {
		path[i] = from.Lerp(to, float64(i)/steps)
	}
	return path
}

// Click clicks the middle of the first match.
func (p *Page) Click(selector string) {
	p.t.Helper()
	p.ClickAt(p.Centre(selector))
}

// ClickAt clicks at a point.
func (p *Page) ClickAt(at Point) {
	p.t.Helper()
	p.Press(at)
	p.Release()
}

// DoubleClick double-clicks at a point.
func (p *Page) DoubleClick(at Point) {
	p.t.Helper()
	p.point("mouse", input.DispatchMouseEventTypeMouseMoved, at, 0)
	p.withCloseTimestamps(func() {
		for count := int64(1); count <= 2; count++ {
			p.point("mouse", input.DispatchMouseEventTypeMousePressed, at, count)
			p.point("mouse", input.DispatchMouseEventTypeMouseReleased, at, count)
		}
	})
	p.Settle()
}

// Hover moves the mouse to the middle of the first match.
func (p *Page) Hover(selector string) {
	p.t.Helper()
	p.Move(p.Centre(selector))
}

// Drag drags the mouse in a straight line.
func (p *Page) Drag(from, to Point) {
	p.t.Helper()
	p.Press(from)
	p.Move(Line(from, to)[1:]...)
	p.Release()
}

// Press moves the mouse to a point and holds its button down.
func (p *Page) Press(at Point) {
	p.t.Helper()
	p.Move(at)
	p.point("mouse", input.DispatchMouseEventTypeMousePressed, at, 1)
}

// Move moves the mouse through the points.
func (p *Page) Move(path ...Point) {
	p.t.Helper()
	for _, at := range path {
		p.point("mouse", input.DispatchMouseEventTypeMouseMoved, at, 0)
	}
	p.Settle()
}

// Release lets the mouse's button go.
func (p *Page) Release() {
	p.t.Helper()
	p.point("mouse", input.DispatchMouseEventTypeMouseReleased, p.at, 1)
	p.Settle()
}

// Wheel turns the wheel over a point.
func (p *Page) Wheel(at Point, right, down float64) {
	p.t.Helper()
	p.Move(at)
	// Chromium wants both deltas, and cdproto's own parameters would leave out a zero.
	call(p, cdp.Command[map[string]any, cdp.Empty]{Method: input.DispatchMouseEvent.Method}, map[string]any{
		"type": input.DispatchMouseEventTypeMouseWheel, "x": at.X, "y": at.Y,
		"deltaX": right, "deltaY": down, "modifiers": int64(p.modifiers),
	})
	p.Settle()
}

// Pen draws one stroke with a pen.
func (p *Page) Pen(path ...Point) {
	p.t.Helper()
	p.point("pen", input.DispatchMouseEventTypeMousePressed, path[0], 1)
	for _, at := range path[1:] {
		p.point("pen", input.DispatchMouseEventTypeMouseMoved, at, 0)
	}
	p.point("pen", input.DispatchMouseEventTypeMouseReleased, p.at, 1)
	p.Settle()
}

func (p *Page) point(
	device input.DispatchMouseEventPointerType, kind input.DispatchMouseEventType, at Point, clicks int64,
) {
	p.t.Helper()
	event := input.DispatchMouseEventParams{
		Type: kind, PointerType: device, X: at.X, Y: at.Y, ClickCount: clicks,
		Modifiers: int64(p.modifiers), Timestamp: p.timestamp(),
	}
	if kind != input.DispatchMouseEventTypeMouseMoved {
		p.pressed, event.Button = kind == input.DispatchMouseEventTypeMousePressed, input.MouseButtonLeft
	}
	if p.pressed {
		event.Button, event.Buttons, event.Force = input.MouseButtonLeft, 1, 0.5
	}
	p.at = at
	call(p, input.DispatchMouseEvent, event)
}

// Tap touches a point with a finger.
func (p *Page) Tap(at Point) {
	p.t.Helper()
	p.withCloseTimestamps(func() { p.touch([]Point{at}) })
	p.Settle()
}

// DoubleTap touches a point twice in quick succession.
func (p *Page) DoubleTap(at Point) {
	p.t.Helper()
	p.withCloseTimestamps(func() {
		p.touch([]Point{at})
		p.touch([]Point{at})
	})
	p.Settle()
}

// Touch moves a finger along each path at once. The paths are equally long.
func (p *Page) Touch(paths ...[]Point) {
	p.t.Helper()
	p.touch(paths...)
	p.Settle()
}

func (p *Page) touch(paths ...[]Point) {
	p.t.Helper()
	kind := input.DispatchTouchEventTypeTouchStart
	for step := range paths[0] {
		var fingers []*input.TouchPoint
		for id, path := range paths {
			fingers = append(fingers, &input.TouchPoint{X: path[step].X, Y: path[step].Y, ID: new(float64(id))})
		}
		call(p, input.DispatchTouchEvent,
			input.DispatchTouchEventParams{Type: kind, TouchPoints: fingers, Timestamp: p.timestamp()})
		kind = input.DispatchTouchEventTypeTouchMove
	}
	call(p, input.DispatchTouchEvent, input.DispatchTouchEventParams{
		Type: input.DispatchTouchEventTypeTouchEnd, TouchPoints: []*input.TouchPoint{}, Timestamp: p.timestamp(),
	})
}

// withCloseTimestamps stamps the events of steps as a few milliseconds apart, so that a
// tap stays a tap however long a busy machine takes to deliver it.
func (p *Page) withCloseTimestamps(steps func()) {
	p.clock = time.Now()
	defer func() { p.clock = time.Time{} }()
	steps()
}

func (p *Page) timestamp() input.TimeSinceEpoch {
	if p.clock.IsZero() {
		return 0 // now
	}
	p.clock = p.clock.Add(2 * time.Millisecond)
	return input.TimeSinceEpoch(float64(p.clock.UnixMicro()) / 1e6)
}

// Settle waits until the page has painted the effect of the input so far.
// Each method that gives input ends with it.
func (p *Page) Settle() {
	_ = p.try("painted()", nil) // The input may have led to another page.
}
