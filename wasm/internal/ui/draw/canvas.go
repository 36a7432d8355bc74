package draw

import (
	"math"
	"slices"

	"nerode/engine/diagram"
	"nerode/engine/language"
	"nerode/wasm/internal/editor"
	"nerode/wasm/internal/ui/figure"
	"nerode/wasm/internal/ui/kit"
	"nerode/wasm/internal/view"
)

func (p *Pane) canvas() view.Node {
	role := view.Markup(kit.Role("application"), view.Attribute("aria-roledescription", "drawing"),
		view.Attribute("tabindex", "0"),
		kit.Label("Automaton. Tab goes through its states and arrows, and ? lists the keys."),
		p.focusMarkup(), p.listeners())
	if p.isPicture() {
		role = view.Markup(kit.Role("img"), kit.Label("Automaton, described in the list that follows"))
	}
	return kit.Div("draw-canvas", role, p.grid(), view.Style("cursor", p.cursorOver(p.ed.Hover().Part)),
		view.ClassIf(p.takesTouches(), "draw-active"), view.ClassIf(p.pointing || !p.inUse, "draw-pointing"),
		view.On("resize", func(e *view.Event) { p.ed.Resize(editor.Point{X: e.Width, Y: e.Height}) }),
		view.On("pointermove", p.pointerMove), view.Do("pointerleave", p.pointerLeave),
		kit.Div("draw-lens", p.paint.transform(), p.svg()))
}

// grid is dots that move with the drawing, to show that it can be panned.
func (p *Pane) grid() view.Node {
	if p.ed.ReadOnly {
		return nil
	}
	camera, pitch := p.ed.Camera(), 20*p.ed.Camera().Zoom
	for pitch < 14 {
		pitch *= 2
	}
	back := func(offset float64) string { return px(math.Mod(math.Mod(offset-pitch/2, pitch)-pitch, pitch)) }
	return kit.Div("draw-grid no-print", view.Style("--pitch", px(pitch)),
		view.Style("translate", back(camera.Offset.X)+" "+back(camera.Offset.Y)))
}

func px(length float64) string { return view.FormatNumber(length) + "px" }

func (p *Pane) cursorOver(part editor.Part) string {
	switch {
	case p.ed.Panning:
		return "grab"
	case p.ed.ReadOnly && part != editor.Nothing && !p.isPicture():
		return "pointer"
	case p.ed.ReadOnly:
		return "default"
	case p.ed.Purpose() != 0, part == editor.Rim, p.ed.Sketching:
		return "crosshair"
	case part != editor.Nothing, p.ed.Busy():
		return "move"
	}
	return "default"
}

func (p *Pane) svg() view.Node {
	bounds := p.ed.Drawing().Bounds
	// With a size in per cent, all text would be laid out again whenever a bar round the canvas changed.
	frame := view.Markup(figure.ViewBox(p.paint.frame()),
		view.Style("width", px(p.paint.size.X)), view.Style("height", px(p.paint.size.Y)))
	fit := toFit(bounds.Grow(10), p.paint.frame())
	if p.ed.Size() == (editor.Point{}) { // the page is prerendered, so CSS must fit the drawing
		frame, fit = view.Markup(figure.ViewBox(bounds), view.Class("draw-unmeasured"),
			view.Style("max-width", px(bounds.Size().X)), view.Style("max-height", px(bounds.Size().Y))), "none"
	}
	// The shapes have a cursor of their own. If they inherited the canvas's, the browser
	// would style them all again each time that it changed.
	cursor := view.Style("cursor", p.cursorOver(editor.Middle))
	return view.Tag("svg", view.Class("figure"), view.Attribute("aria-hidden", "true"), frame,
		view.Tag("g", view.Class("draw-scene"), cursor, view.If(!p.ed.Dragging(), view.Style("transform", fit)),
			p.figure().Layers()),
		view.Tag("g", view.Class("draw-overlay no-print"), p.overlay()))
}

// toFit returns the transform that brings all of bounds into a frame. Only print uses it.
func toFit(bounds, frame diagram.Rect) string {
	scale := min(frame.Size().X/bounds.Size().X, frame.Size().Y/bounds.Size().Y, 1)
	scale = max(0.01, float64(int(scale*100))/100) // as it will be written
	by := frame.Centre().Sub(bounds.Centre().Scale(scale))
	return "translate(" + px(by.X) + "," + px(by.Y) + ") scale(" + view.FormatNumber(scale) + ")"
}

func (p *Pane) figure() *figure.Figure {
	lit := p.ws.Lit()
	if lit.Tints == nil {
		lit.Tints = p.ws.Tints()
	}
	if target := p.ed.Overlay().Target; target != nil {
		lit.States = append(slices.Clip(lit.States), *target)
	}
	faults := p.line.Faults()
	return &figure.Figure{
		Drawing: p.ed.Drawing(), Tints: lit.Tints, LitStates: lit.States, LitArrows: lit.Arrows,
		StateLook: p.stateLook, ArrowLook: func(i int) figure.Look { return p.arrowLook(i, faults) },
	}
}

func (p *Pane) stateLook(q int) figure.Look {
	var look figure.Look
	switch {
	case q >= len(p.ws.Automaton().States):
		look.Class = "draw-new"
	case slices.Contains(p.ed.Selected(), q):
		look.Class = "selected"
	}
	if p.ed.Hover() == (editor.Target{Part: editor.Rim, State: q}) && p.cursorOver(editor.Rim) == "crosshair" {
		look.Class += " draw-rim"
	}
	return look
}

func (p *Pane) arrowLook(i int, faults map[language.Cell]bool) (look figure.Look) {
	drawn, pending := &p.ed.Drawing().Arrows[i], p.ed.Overlay().Pending
	switch arrow := drawn.Arrow; {
	case pending != nil && *pending == arrow && p.ed.Purpose() <= editor.Connecting:
		return figure.Look{Class: "selected draw-unlabelled"}
	case pending != nil && *pending == arrow, slices.Contains(p.ed.SelectedArrows(), arrow):
		look.Class = "selected"
	case p.ed.Hover().OnArrow() && p.ed.Hover().Arrow == arrow:
		look.Class = "draw-hovered"
	}
	if drawn.Symbols == nil {
		look.Class += " draw-unfinished"
	}
	isFault := func(on string) bool { return faults[language.Cell{State: drawn.From, On: on}] }
	if len(faults) > 0 && slices.ContainsFunc(drawn.Symbols, isFault) {
		look.Class += " draw-fault"
	}
	return look
}
