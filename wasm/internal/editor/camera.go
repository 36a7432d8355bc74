package editor

import (
	"nerode/engine/automaton"
	"nerode/engine/diagram"
)

// A Camera maps the drawing to the canvas: scale by Zoom, then move by Offset.
type Camera struct {
	Offset Point
	Zoom   float64
}

// ToCanvas returns where a point of the drawing is shown.
func (c Camera) ToCanvas(p Point) Point { return p.Scale(c.Zoom).Add(c.Offset) }

// ToDrawing undoes [Camera.ToCanvas].
func (c Camera) ToDrawing(p Point) Point { return p.Sub(c.Offset).Scale(1 / c.Zoom) }

const (
	// Below minZoom a state is a speck, and above maxZoom it fills a phone.
	minZoom, maxZoom = 0.05, 4.0
	// fitMargin is the canvas left free on each side by Fit.
	fitMargin = 20.0
	// Even a phone or a low window shows this much of an empty drawing: room for two rows of four states.
	blankWidth, blankHeight = 480.0, 320.0
)

// A viewport is the camera and the canvas that it fills. The camera moves only
// when asked, or to show a change that was not made by pointing.
type viewport struct {
	camera Camera
	size   Point
	// following says that the camera is as Fit left it, and so is to be fitted again if the canvas changes size.
	following bool
}

// Camera returns the camera.
func (e *Editor) Camera() Camera { return e.camera }

// Size returns the size of the canvas.
func (e *Editor) Size() Point { return e.size }

// Pane returns the room that the canvas has for a drawing. It is zero until the canvas has a size.
func (e *Editor) Pane() diagram.Pane {
	if e.size == (Point{}) {
		return diagram.Pane{}
	}
	return diagram.Pane{Width: max(1, e.size.X-2*fitMargin), Height: max(1, e.size.Y-2*fitMargin)}
}

// Resize sets the size of the canvas. A hidden canvas has none, and is ignored.
func (e *Editor) Resize(size Point) {
	if size.X <= 0 || size.Y <= 0 || size == e.size {
		return
	}
	if e.size = size; e.following {
		e.Fit()
	}
}

// Fit shows the whole drawing, at no more than full size.
func (e *Editor) Fit() {
	e.camera, e.following = Camera{Zoom: 1}, true
	if e.size == (Point{}) || e.Drawing() == nil {
		return
	}
	if len(e.now.doc.States) == 0 {
		e.camera.Zoom = max(minZoom, min(1, e.size.X/blankWidth, e.size.Y/blankHeight))
		return
	}
	bounds := e.Drawing().Bounds
	zoom := min(1, (e.size.X-2*fitMargin)/bounds.Size().X, (e.size.Y-2*fitMargin)/bounds.Size().Y)
	e.camera.Zoom = max(minZoom, zoom)
	e.camera.Offset = e.size.Scale(0.5).Sub(bounds.Centre().Scale(e.camera.Zoom))
}

// Pan slides the drawing by a distance on the canvas.
func (e *Editor) Pan(by Point) { e.camera.Offset, e.following = e.camera.Offset.Add(by), false }

// Zoom magnifies by a factor, about a point of the canvas.
func (e *Editor) Zoom(factor float64, about Point) {
	fixed := e.camera.ToDrawing(about)
	e.camera.Zoom = max(minZoom, min(maxZoom, e.camera.Zoom*factor))
	e.Pan(about.Sub(e.camera.ToCanvas(fixed)))
}

// Visible returns the part of the drawing that the canvas shows.
func (e *Editor) Visible() diagram.Rect {
	return diagram.Span(e.camera.ToDrawing(Point{}), e.camera.ToDrawing(e.size))
}

// reveal pans as little as will bring a point, with room for a state round it, into view.
func (e *Editor) reveal(p Point) {
	margin := min(fitMargin+diagram.Radius*e.camera.Zoom, e.size.X/2, e.size.Y/2)
	at := e.camera.ToCanvas(p)
	inside := Point{X: max(margin, min(e.size.X-margin, at.X)), Y: max(margin, min(e.size.Y-margin, at.Y))}
	if inside != at {
		e.Pan(inside.Sub(at))
	}
}

// showChanges fits the camera if a state has come or moved to where it cannot be seen.
func (e *Editor) showChanges(before *automaton.Automaton) {
	if !drawable(before) || !drawable(e.now.doc) {
		e.Fit()
		return
	}
	was := make(map[Point]bool, len(before.States))
	for _, s := range before.States {
		was[s.At] = true
	}
	visible := e.Visible()
	if e.statesWhere(func(at Point) bool { return !was[at] && !visible.Contains(at) }) != nil {
		e.Fit()
	}
}
