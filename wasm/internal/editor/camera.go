package editor

import (
	"slices"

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
	// Fit leaves wideMargin of the canvas free on each side, or as little as narrowMargin if labels would be small.
	wideMargin, narrowMargin = 20.0, 6.0
	// Even a phone or a low window shows this much of an empty drawing: room for two rows of four states.
	blankWidth, blankHeight = 480.0, 320.0
	// maxReshaped bounds the states of a drawing that Fit stretches. More are not legible in any shape.
	maxReshaped = 16
)

// A viewport is the camera and the canvas that it fills. The camera moves only
// when asked, or to show a change that was not made by pointing.
type viewport struct {
	camera Camera
	size   Point
	// following says that nothing has been done by hand since Fit, so that any change is fitted again.
	following bool
	// adjusted says that the user has panned or zoomed since Fit.
	adjusted bool
	// fitted and fittedSize are the document and the canvas of the last Fit.
	fitted     *automaton.Automaton
	fittedSize Point
	// At fittedZoom and below, no text is under fittedText, in the drawing's units.
	fittedZoom, fittedText float64
}

// Camera returns the camera.
func (e *Editor) Camera() Camera { return e.camera }

// Size returns the size of the canvas.
func (e *Editor) Size() Point { return e.size }

// Pane returns the room that the canvas has for a drawing. It is zero until the canvas has a size.
func (e *Editor) Pane() diagram.Pane { return e.paneWithin(narrowMargin) }

func (e *Editor) paneWithin(margin float64) diagram.Pane {
	if e.size == (Point{}) {
		return diagram.Pane{}
	}
	return diagram.Pane{Width: max(1, e.size.X-2*margin), Height: max(1, e.size.Y-2*margin)}
}

// Resize sets the size of the canvas. A hidden canvas has none, and is ignored.
func (e *Editor) Resize(size Point) {
	// A smaller change is a bar that wraps, which must not move the drawing under the user's hand.
	const largeChange = 60
	if size.X <= 0 || size.Y <= 0 || size == e.size {
		return
	}
	rearranged := size.Distance(e.size) > largeChange && !e.adjusted && e.isIdle()
	if e.size = size; e.following || rearranged {
		e.Fit()
	}
}

func (e *Editor) isIdle() bool {
	return e.gesture == nil && e.field == nil && e.draft == nil && e.writing == nil && !e.Busy()
}

// Fit shows the whole drawing, at no more than full size, and with text large enough to read.
func (e *Editor) Fit() {
	if e.following && e.fitted == e.now.doc && e.fittedSize == e.size {
		return // Fitting routes the drawing several times, and one change often asks for it twice.
	}
	if e.isIdle() {
		e.reshape()
	}
	e.fitCamera()
	e.fitted, e.fittedSize = e.now.doc, e.size
}

func (e *Editor) fitCamera() {
	e.camera, e.following, e.adjusted, e.fittedText = Camera{Zoom: 1}, true, false, 0
	plain := e.plainDrawing()
	if e.size == (Point{}) || plain == nil {
		return
	}
	fitted := e.Pane().Fit(plain)
	if len(e.now.doc.States) == 0 {
		e.camera.Zoom = max(minZoom, min(1, e.size.X/blankWidth, e.size.Y/blankHeight))
	} else {
		e.camera.Zoom = max(minZoom, e.paneWithin(wideMargin).Zoom(fitted))
		if fitted != plain || e.Pane().IsLegible(plain) { // A narrow margin would not help a tangle.
			e.camera.Zoom = max(e.camera.Zoom, min(e.Pane().Zoom(fitted), diagram.ComfortableSize/fitted.TextSize()))
		}
		e.camera.Offset = e.size.Scale(0.5).Sub(fitted.Bounds.Centre().Scale(e.camera.Zoom))
	}
	e.fittedZoom, e.fittedText = e.camera.Zoom, fitted.TextSize()
	if fitted == plain { // Nothing is enlarged yet, but a name that is typed later may have to be.
		e.fittedText = min(e.fittedText, diagram.ComfortableSize/e.camera.Zoom)
	}
}

// leastText returns the size, in the drawing's units, under which no text is drawn. Text that
// Fit enlarged keeps its size on the canvas as the user zooms in, until it has its usual size.
func (e *Editor) leastText() float64 { return e.fittedText * min(1, e.fittedZoom/e.camera.Zoom) }

// reshape stretches the drawing if it would be too crowded to read on the canvas, and takes that
// back once it would not.
// The document that others see keeps its own positions until the next edit by hand.
func (e *Editor) reshape() {
	document := e.Automaton()
	if len(document.States) > maxReshaped || !drawable(document) {
		return
	}
	shown := e.Pane().Reshape(document, diagram.Options{Epsilon: e.Epsilon})
	if slices.Equal(shown.States, e.now.doc.States) {
		return
	}
	e.now.doc = withUnfinishedOf(e.now.doc, shown)
	e.now.labelled, e.now.labelledOf = document, e.now.doc
	e.settled = e.now
}

// Pan slides the drawing by a distance on the canvas.
func (e *Editor) Pan(by Point) {
	e.camera.Offset, e.following, e.adjusted = e.camera.Offset.Add(by), false, true
}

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

// reveal brings a point, with room for a state round it, into view. It fits a small drawing whose camera
// the user has left alone, and otherwise pans as little as it can.
func (e *Editor) reveal(p Point) {
	margin := min(narrowMargin+diagram.Radius*e.camera.Zoom, e.size.X/2, e.size.Y/2)
	at := e.camera.ToCanvas(p)
	inside := Point{X: max(margin, min(e.size.X-margin, at.X)), Y: max(margin, min(e.size.Y-margin, at.Y))}
	switch {
	case inside.Distance(at) < 1:
	case !e.adjusted && len(e.now.doc.States) <= maxReshaped:
		e.fitCamera()
		e.following = false
	default:
		e.Pan(inside.Sub(at))
	}
}

// showChanges fits the camera if it is following, or if a state has come or moved to where it cannot be seen.
func (e *Editor) showChanges(before *automaton.Automaton) {
	if e.following || !drawable(before) || !drawable(e.now.doc) {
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
