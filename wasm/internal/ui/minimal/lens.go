package minimal

import (
	"math"

	"nerode/engine/diagram"
	"nerode/wasm/internal/ui/kit"
	"nerode/wasm/internal/view"
)

const (
	margin   = 22.0 // round a fitted figure, in its own pixels
	legible  = 0.6  // the zoom at which labels are 12 pixels high
	maxZoom  = 1.5
	zoomStep = 1.5
)

// A lens chooses the part of the figure that the stage shows: all of it, unless the user zooms in.
type lens struct {
	size   diagram.Point // of the stage; zero until the browser has said
	bounds diagram.Rect  // of the figure, with its margin
	centre diagram.Point
	zoom   float64
	zoomed bool
	// pointers are the one or two that are down, which drag and pinch.
	pointers map[int]diagram.Point
}

// frame returns what is shown.
func (l *lens) frame() diagram.Rect {
	if l.size == (diagram.Point{}) {
		return l.bounds
	}
	half := l.size.Scale(0.5 / l.zoom)
	return diagram.Span(l.centre.Sub(half), l.centre.Add(half))
}

// extent sizes the svg in pixels. Were it sized by its parent, a browser would
// set all its text again, twice, whenever anything else in the pane changed.
func (l *lens) extent() view.List {
	if l.size == (diagram.Point{}) { // CSS fits it, but must not let it grow past its own size.
		return view.Markup(pixels("max-width", l.bounds.Size().X), view.Style("margin", "auto"))
	}
	return view.Markup(pixels("width", l.size.X), pixels("height", l.size.Y))
}

func (l *lens) fittedZoom() float64 {
	if l.size == (diagram.Point{}) {
		return 1
	}
	return min(1, l.size.X/l.bounds.Size().X, l.size.Y/l.bounds.Size().Y)
}

func (l *lens) fit() { l.centre, l.zoom, l.zoomed = l.bounds.Centre(), l.fittedZoom(), false }

// hold moves as seldom as it can: only if the figure no longer fits, or has become small or lopsided.
func (l *lens) hold() {
	const shrunk, lopsided = 1.2, 0.18
	frame := l.frame()
	offset, size := l.bounds.Centre().Sub(l.centre), frame.Size()
	ink := l.bounds.Grow(-margin * 0.75)
	switch {
	case l.zoomed && l.zoom > l.fittedZoom():
		l.pan(diagram.Point{})
	case !frame.Contains(ink.Min) || !frame.Contains(ink.Max) || l.fittedZoom() > shrunk*l.zoom || l.zoomed,
		math.Abs(offset.X) > lopsided*size.X || math.Abs(offset.Y) > lopsided*size.Y:
		l.fit()
	}
}

func (l *lens) resize(e *view.Event) {
	size, old := diagram.Point{X: e.Width, Y: e.Height}, l.size
	if size.X <= 0 || size.Y <= 0 {
		return
	}
	// A footer that wraps takes a line from the bottom, and that should not move the figure.
	const line = 24
	if l.size = size; l.zoomed || size.X == old.X && math.Abs(size.Y-old.Y) < line {
		l.centre.Y += (size.Y - old.Y) / 2 / l.zoom
		l.hold()
	} else {
		l.fit()
	}
}

// canZoom reports whether zooming is on offer: a figure that can be read whole needs no controls.
func (l *lens) canZoom() bool { return l.zoomed || l.fittedZoom() < legible }

// magnify zooms by a factor, about a point of the stage.
func (l *lens) magnify(factor float64, about diagram.Point) {
	zoom := min(maxZoom, l.zoom*factor)
	if zoom <= l.fittedZoom()*1.01 {
		l.fit()
		return
	}
	offset := about.Sub(l.size.Scale(0.5))
	l.centre = l.centre.Add(offset.Scale(1/l.zoom - 1/zoom))
	l.zoom, l.zoomed = zoom, true
}

func (l *lens) step(factor float64) { l.magnify(factor, l.size.Scale(0.5)) }

// pan slides the figure by a distance on the stage, but not out of sight.
func (l *lens) pan(by diagram.Point) {
	c := l.centre.Sub(by.Scale(1 / l.zoom))
	l.centre = diagram.Point{X: min(max(c.X, l.bounds.Min.X), l.bounds.Max.X), Y: min(max(c.Y, l.bounds.Min.Y), l.bounds.Max.Y)}
}

// listeners leave the wheel and the fingers to the page until the user has zoomed in.
func (l *lens) listeners(ownsPage bool) view.List {
	lift := func(e *view.Event) { delete(l.pointers, e.PointerID) }
	return view.Markup(
		view.If(l.zoomed || l.canZoom() && ownsPage, view.On("wheel", l.wheel)),
		view.If(l.zoomed, view.On("pointerdown", l.press), view.On("pointermove", l.drag), kit.NoFling()),
		view.If(len(l.pointers) > 0 || l.zoomed, view.On("pointerup", lift), view.On("pointercancel", lift)))
}

func (l *lens) wheel(e *view.Event) {
	const pixelsPerDoubling = 140
	switch {
	case e.Ctrl || e.Meta: // also a pinch on a touchpad
		l.magnify(math.Exp2(-e.DeltaY/pixelsPerDoubling), diagram.Point{X: e.X, Y: e.Y})
	case l.zoomed:
		l.pan(diagram.Point{X: -e.DeltaX, Y: -e.DeltaY})
	default:
		e.Unchanged()
		return
	}
	e.Consume()
}

func (l *lens) press(e *view.Event) {
	if l.pointers == nil {
		l.pointers = map[int]diagram.Point{}
	}
	if e.Button == 0 && len(l.pointers) < 2 {
		l.pointers[e.PointerID] = diagram.Point{X: e.X, Y: e.Y}
		e.CapturePointer()
	}
}

func (l *lens) drag(e *view.Event) {
	from, down := l.pointers[e.PointerID]
	if !down {
		e.Unchanged()
		return
	}
	to := diagram.Point{X: e.X, Y: e.Y}
	l.pointers[e.PointerID] = to
	l.pan(to.Sub(from).Scale(1 / float64(len(l.pointers))))
	for id, other := range l.pointers {
		if id != e.PointerID && from != other {
			l.magnify(to.Distance(other)/from.Distance(other), to.Lerp(other, 0.5))
		}
	}
}

func (l *lens) controls() view.Node {
	if !l.canZoom() {
		return nil
	}
	return kit.Div("minimal-zoom corner no-print", kit.Role("group"), kit.Label("Zoom"),
		view.If(l.zoomed, kit.Button("Fit", l.fit, view.Key("fit"), kit.Label("Fit the whole minimal DFA"))),
		kit.Button("−", func() { l.step(1 / zoomStep) }, kit.Label("Zoom out of the minimal DFA"), view.Key("out")),
		kit.Button("+", func() { l.step(zoomStep) }, kit.Label("Zoom in on the minimal DFA"), view.Key("in")))
}
