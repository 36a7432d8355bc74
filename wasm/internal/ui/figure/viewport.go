package figure

import (
	"math"
	"strconv"

	"nerode/engine/diagram"
	"nerode/wasm/internal/ui/kit"
	"nerode/wasm/internal/view"
)

const (
	// margin is the pixels of a pane that are left free on each side of a fitted drawing.
	margin = 6.0
	// maxZoom is where a state is as large as the height of a low pane allows.
	maxZoom = 2.5
)

// A Viewport chooses the part of a drawing that a pane shows: all of it, unless the user zooms in.
// It serves every figure but the editor's, whose camera may also leave the drawing. The zero value is ready to use.
//
// A pane calls [Viewport.Show] as it renders, and puts [Viewport.Canvas] in an element that has a
// size and a position of its own. [Zoomable] does all that for a figure that needs nothing more.
type Viewport struct {
	size diagram.Point // of the pane, in pixels; zero until the browser has reported it
	pane diagram.Pane
	// given is the drawing as it came, and fitted is that with its text enlarged to be legible in the pane.
	given, fitted *diagram.Drawing
	closer        enlargement   // for the present zoom
	centre        diagram.Point // the point of the drawing that is in the middle of the pane
	zoom          float64
	zoomed        bool // the user has zoomed in
	// pointers holds the one or two that are down, which drag and pinch.
	pointers map[int]diagram.Point
}

// An enlargement is a drawing with what it was made from.
type enlargement struct {
	of      *diagram.Drawing
	size    float64
	drawing *diagram.Drawing
}

// Show turns to a drawing. After the first, the view moves only as far as the new one needs.
func (v *Viewport) Show(d *diagram.Drawing) {
	switch v.given {
	case d:
	case nil:
		v.given, v.fitted = d, v.room().Fit(d)
		v.Fit()
	default:
		v.given, v.fitted = d, v.room().Refit(d, v.fitted)
		v.keepInView()
	}
}

// Drawing returns the drawing to paint. Text that was enlarged keeps its size on the screen as the user
// zooms in, until the drawing has its usual proportions again.
func (v *Viewport) Drawing() *diagram.Drawing {
	if !v.zoomed || v.fitted == v.given {
		return v.fitted
	}
	if size := v.fitted.TextSize() * v.fittedZoom() / v.zoom; v.closer.of != v.given || v.closer.size != size {
		v.closer = enlargement{v.given, size, v.given.Enlarged(size)}
	}
	return v.closer.drawing
}

// Pane returns the room to lay out for, which is zero until the pane has a size.
// It follows only large changes, so that a footer can wrap without a new layout.
func (v *Viewport) Pane() diagram.Pane { return v.pane }

func (v *Viewport) updatePane() {
	differs := func(now, before float64) bool { return now < 0.92*before || now > 1.2*before }
	switch room := v.room(); {
	case differs(room.Width, v.pane.Width):
		v.pane = room
	case differs(room.Height, v.pane.Height):
		v.pane.Height = room.Height
	}
}

func (v *Viewport) room() diagram.Pane {
	if !v.Measured() {
		return diagram.Pane{}
	}
	return diagram.Pane{Width: max(1, v.size.X-2*margin), Height: max(1, v.size.Y-2*margin)}
}

// Measured reports whether the browser has said how large the pane is.
func (v *Viewport) Measured() bool { return v.size != diagram.Point{} }

// Zoomed reports whether the user has zoomed in.
func (v *Viewport) Zoomed() bool { return v.zoomed }

// Frame returns the part of the drawing that is shown.
func (v *Viewport) Frame() diagram.Rect {
	if !v.Measured() {
		return v.fitted.Bounds.Grow(margin)
	}
	half := v.size.Scale(0.5 / v.zoom)
	return diagram.Span(v.centre.Sub(half), v.centre.Add(half))
}

// Fit shows the whole drawing, at no more than its own size.
func (v *Viewport) Fit() {
	if v.fitted == nil {
		return
	}
	v.centre, v.zoom, v.zoomed = v.fitted.Bounds.Centre(), v.fittedZoom(), false
}

// Reveal pans a zoomed drawing to the state at a point, if that is out of sight.
func (v *Viewport) Reveal(at diagram.Point) {
	if v.zoomed && !v.Frame().Grow(-diagram.Radius).Contains(at) {
		v.centre = at
	}
}

func (v *Viewport) fittedZoom() float64 { return v.room().Zoom(v.fitted) }

// keepInView moves the view as seldom as it can, so that an edit shifts only what it concerns.
func (v *Viewport) keepInView() {
	const smallestShare, largestOffset = 0.83, 0.18 // of the fitted zoom, and of the frame
	if v.zoomed && v.zoom > v.fittedZoom() {
		v.pan(diagram.Point{})
		return
	}
	frame, bounds := v.Frame(), v.fitted.Bounds
	offset := bounds.Centre().Sub(v.centre)
	cropped := !frame.Contains(bounds.Min) || !frame.Contains(bounds.Max)
	small := v.zoom < smallestShare*v.fittedZoom() ||
		v.zoom < v.fittedZoom() && v.zoom*v.fitted.TextSize() < diagram.LegibleSize
	offCentre := math.Abs(offset.X) > largestOffset*frame.Size().X || math.Abs(offset.Y) > largestOffset*frame.Size().Y
	if v.zoomed || cropped || small || offCentre {
		v.Fit()
	}
}

func (v *Viewport) resize(e *view.Event) {
	size, old := diagram.Point{X: e.Width, Y: e.Height}, v.size
	if size.X <= 0 || size.Y <= 0 || size == old {
		e.Unchanged()
		return
	}
	// A footer that wraps takes a line from the bottom, and that should not move the figure.
	const lineHeight = 24
	v.size = size
	if v.updatePane(); v.given == nil {
		return
	}
	if v.fitted = v.room().Fit(v.given); v.zoomed || size.X == old.X && math.Abs(size.Y-old.Y) < lineHeight {
		v.centre.Y += (size.Y - old.Y) / 2 / v.zoom
		v.keepInView()
	} else {
		v.Fit()
	}
}

// Canvas returns the element that fills the pane and takes the wheel, the fingers and the keys that zoom.
// Its content is an svg from [Viewport.SVG], a role, a label, and any listeners that are to come first.
func (v *Viewport) Canvas(content ...view.MarkupOrChild) *view.HTML {
	return kit.Div("figure-canvas", view.ClassIf(v.zoomed, "zoomed"), view.Attribute("tabindex", "0"),
		view.List(content), view.On("resize", v.resize), v.listeners())
}

// SVG returns an svg that shows a frame: [Viewport.Frame], or one on the way there.
func (v *Viewport) SVG(frame diagram.Rect, label string, content ...view.MarkupOrChild) *view.HTML {
	// Were its size a share of its parent's, a browser would lay out all its text again whenever the pane changed.
	size := view.Markup(pixels("width", v.size.X), pixels("height", v.size.Y))
	if !v.Measured() { // CSS fits it, but must not let it grow past its own size.
		size = view.Markup(pixels("max-width", frame.Size().X), view.Style("margin", "auto"))
	}
	return view.Tag("svg", view.Class("figure"), ViewBox(frame), kit.Role("img"), kit.Label(label),
		size, view.List(content))
}

// Lens makes an svg that was painted for one frame show another. It is for an animation:
// a new viewBox has the browser set all the text again, and a transform does not.
func (v *Viewport) Lens(painted, shown diagram.Rect, svg view.Node) view.Node {
	var transform view.Applyer
	if painted != shown {
		zoom := func(r diagram.Rect) float64 { return min(v.size.X/r.Size().X, v.size.Y/r.Size().Y) }
		transform = Transform(painted.Centre().Sub(shown.Centre()).Scale(zoom(shown)), zoom(shown)/zoom(painted))
	}
	return kit.Div("figure-lens", transform, svg)
}

// Transform slides and scales an element.
func Transform(by diagram.Point, scale float64) view.Applyer {
	return view.Style("transform", "translate("+view.FormatNumber(by.X)+"px,"+view.FormatNumber(by.Y)+"px) "+
		"scale("+strconv.FormatFloat(scale, 'f', 4, 64)+")")
}

func pixels(property string, length float64) view.Applyer {
	return view.Style(property, view.FormatNumber(length)+"px")
}
