package figure

import (
	"math"

	"nerode/engine/diagram"
	"nerode/wasm/internal/ui/kit"
	"nerode/wasm/internal/view"
)

// zoomStep is the factor of one press of a button or a key.
const zoomStep = 1.5

// WheelZoom returns the factor by which a turn of the wheel zooms, with Ctrl held.
// Browsers report a pinch on a touchpad in the same way.
func WheelZoom(e *view.Event) float64 {
	// A pinch comes in steps of a few pixels. A wheel's notch is 100, which would be a leap.
	const largestStep, pixelsToDouble = 20, 70
	return math.Exp2(-max(-largestStep, min(largestStep, e.DeltaY)) / pixelsToDouble)
}

// Controls returns the buttons that zoom. Label names the group, as in "Zoom the minimal DFA".
func (v *Viewport) Controls(label string) view.Node {
	button := func(text, name, key string, action func()) view.Node {
		return kit.Button(text, action, view.Key(key), kit.Label(name), kit.Tip(name+" ("+key+")"))
	}
	var fit view.Node
	if v.zoomed {
		fit = button("Fit", "Fit the whole figure", "F", v.Fit)
	}
	return kit.Div("figure-zoom corner no-print", kit.Role("group"), kit.Label(label), fit,
		button("−", "Zoom out of the figure", "−", v.zoomOut), button("+", "Zoom in on the figure", "+", v.zoomIn))
}

func (v *Viewport) zoomIn()  { v.magnify(zoomStep, v.size.Scale(0.5)) }
func (v *Viewport) zoomOut() { v.magnify(1/zoomStep, v.size.Scale(0.5)) }

// magnify zooms by a factor, about a point of the pane. It zooms out no further than to the whole drawing.
func (v *Viewport) magnify(factor float64, about diagram.Point) {
	zoom := min(maxZoom, v.zoom*factor)
	if v.fitted == nil || zoom <= v.fittedZoom()*1.001 {
		v.Fit()
		return
	}
	offset := about.Sub(v.size.Scale(0.5))
	v.centre = v.centre.Add(offset.Scale(1/v.zoom - 1/zoom))
	v.zoom, v.zoomed = zoom, true
}

// pan slides a zoomed drawing by a distance in the pane, but not out of sight.
func (v *Viewport) pan(by diagram.Point) {
	if v.zoomed {
		to, bounds := v.centre.Sub(by.Scale(1/v.zoom)), v.fitted.Bounds
		v.centre.X = min(max(to.X, bounds.Min.X), bounds.Max.X)
		v.centre.Y = min(max(to.Y, bounds.Min.Y), bounds.Max.Y)
	}
}

// listeners leave the plain wheel and a single finger to the page, which scrolls, until the user has zoomed in.
func (v *Viewport) listeners() view.List {
	return view.Markup(
		view.On("keydown", v.key), view.On("wheel", v.wheel), view.On("pointerdown", v.press),
		view.On("pointerup", v.lift), view.On("pointercancel", v.lift), view.On("pointerleave", v.lift),
		view.On("touchmove", v.keepFromScrolling), view.If(v.takesDrags(), view.On("pointermove", v.drag)))
}

// keepFromScrolling listens all the time, since a browser decides at the first touch whether to ask before it scrolls.
func (v *Viewport) keepFromScrolling(e *view.Event) {
	if e.Unchanged(); v.takesDrags() {
		e.PreventDefault()
	}
}

func (v *Viewport) takesDrags() bool { return v.zoomed || len(v.pointers) == 2 }

// key leaves alone the keys that it has no use for, and those that the pane has taken.
func (v *Viewport) key(e *view.Event) {
	const stride = 60
	way, isArrow := arrowKeys[e.Key]
	switch {
	case e.Ctrl || e.Meta || e.Alt || e.Reply.PreventDefault:
		e.Unchanged()
		return
	case e.Key == "+" || e.Key == "=":
		v.zoomIn()
	case e.Key == "-":
		v.zoomOut()
	case e.Key == "0" || e.Key == "f" || e.Key == "F":
		v.Fit()
	case isArrow && v.zoomed:
		v.pan(way.Scale(-stride))
	default:
		e.Unchanged()
		return
	}
	e.Consume()
}

var arrowKeys = map[string]diagram.Point{
	"ArrowLeft": {X: -1}, "ArrowRight": {X: 1}, "ArrowUp": {Y: -1}, "ArrowDown": {Y: 1},
}

func (v *Viewport) wheel(e *view.Event) {
	switch {
	case e.Ctrl || e.Meta:
		v.magnify(WheelZoom(e), diagram.Point{X: e.X, Y: e.Y})
	case v.zoomed:
		v.pan(diagram.Point{X: -e.DeltaX, Y: -e.DeltaY})
	default:
		e.Unchanged()
		return
	}
	e.Consume()
}

func (v *Viewport) press(e *view.Event) {
	if e.Button != 0 || len(v.pointers) == 2 {
		return
	}
	if v.pointers == nil {
		v.pointers = map[int]diagram.Point{}
	}
	if v.pointers[e.PointerID] = (diagram.Point{X: e.X, Y: e.Y}); len(v.pointers) == 2 {
		e.Flush() // The pinch must be listened for before the fingers move.
	}
}

func (v *Viewport) lift(e *view.Event) {
	if !v.takesDrags() {
		e.Unchanged()
	}
	delete(v.pointers, e.PointerID)
}

func (v *Viewport) drag(e *view.Event) {
	from, down := v.pointers[e.PointerID]
	if !down {
		e.Unchanged()
		return
	}
	e.CapturePointer() // not at the press, since a click would then miss the state under it
	to := diagram.Point{X: e.X, Y: e.Y}
	v.pointers[e.PointerID] = to
	v.pan(to.Sub(from).Scale(1 / float64(len(v.pointers))))
	for id, other := range v.pointers {
		if id != e.PointerID && from != other {
			v.magnify(to.Distance(other)/from.Distance(other), to.Lerp(other, 0.5))
		}
	}
}
