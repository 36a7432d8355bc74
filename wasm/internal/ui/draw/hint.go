package draw

import (
	"math"
	"slices"
	"unicode/utf8"

	"nerode/engine/automaton"
	"nerode/engine/diagram"
	"nerode/wasm/internal/editor"
	"nerode/wasm/internal/ui/kit"
	"nerode/wasm/internal/view"
)

// hint lies in a corner of the canvas that the drawing leaves free, and is hidden if there is none.
// The status line has no room for it beside a long verdict.
func (p *Pane) hint() view.Node {
	if p.ed.ReadOnly || len(p.ed.Drawing().States) == 0 || p.ed.Aiming() {
		return nil
	}
	advice := p.advice()
	return kit.Say(advice, view.Class("draw-hint no-print"), p.hintPlace(advice))
}

// hintPlace returns the styles that put a hint where it covers nothing. They go by an estimate
// of its size, which is generous enough for a wide typeface.
func (p *Pane) hintPlace(text string) view.List {
	const characterWidth, padding, lineHeight = 6.6, 20, 15
	canvas, length := p.ed.Size(), characterWidth*float64(utf8.RuneCountInString(text))+padding
	if canvas.X == 0 { // not measured yet
		return nil
	}
	size := editor.Point{X: min(length, canvas.X), Y: lineHeight*math.Ceil(length/canvas.X) + 5}
	for _, top := range [...]bool{false, true} {
		for _, right := range [...]bool{false, true} {
			corner, styles := editor.Point{Y: canvas.Y - size.Y}, view.List{}
			if top {
				corner.Y, styles = 0, append(styles, view.Style("top", "0"), view.Style("bottom", "auto"))
			}
			if right {
				corner.X, styles = canvas.X-size.X, append(styles, view.Style("right", "0"))
			}
			if p.isBlank(corner, corner.Add(size)) {
				return styles
			}
		}
	}
	return view.List{view.Style("visibility", "hidden")}
}

// isBlank reports whether no state, label or arrow lies between two corners on the canvas.
func (p *Pane) isBlank(from, to editor.Point) bool {
	const samples = 16 // along an arrow
	d, camera := p.ed.Drawing(), p.ed.Camera()
	box := diagram.Span(camera.ToDrawing(from), camera.ToDrawing(to))
	for q := range d.States {
		if s := &d.States[q]; box.Grow(s.Radius).Contains(s.Centre) || s.Start && box.Contains(s.Entry[0]) {
			return false
		}
	}
	for i := range d.Arrows {
		arrow := &d.Arrows[i]
		if box.Overlaps(arrow.Label.Box()) {
			return false
		}
		for k := range samples {
			if box.Contains(arrow.Path.At(float64(k) / samples)) {
				return false
			}
		}
	}
	return true
}

// advice says what can be done with what is being edited, or under the pointer.
func (p *Pane) advice() string {
	kind := p.ws.Automaton().Kind
	switch f, part := p.ed.Field(), p.ed.Hover().Part; {
	case f != nil && f.Output:
		return "Type the output, then Enter. A dash is a don’t-care."
	case f != nil && f.Naming && kind == automaton.Moore:
		return "Type a name, or a name and an output such as A/0, then Enter."
	case f != nil && f.Naming:
		return "Type a name, then Enter."
	case f != nil && !f.Tapped && kind == automaton.Mealy:
		return "Type input/output, such as 0/1 or 0/1, 1/0, then Enter."
	case f != nil && !f.Tapped && kind == automaton.Moore:
		return "Type the inputs, then Enter."
	case f != nil && !f.Tapped:
		return "Type the symbols, then Enter. Enter alone means " + p.ed.Epsilon + "."
	case p.ed.Purpose() == editor.Connecting:
		return "Let go on a state, or in empty space to add one."
	case p.ed.Busy() && p.ed.Overlay().Target != nil:
		return "Let go to draw an arrow to this state."
	case p.sketches():
		return p.sketchingAdvice()
	case part == editor.Middle && kind == automaton.Moore:
		return "Drag to move it, double-click to type its output, or click for more."
	case part == editor.Middle && kind == automaton.Mealy:
		return "Drag to move it, double-click to rename it, or click for more."
	case part == editor.Middle:
		return "Drag to move it, double-click to change whether it accepts, or click for more."
	case part == editor.Rim:
		return "Drag from here to draw an arrow."
	case part == editor.Shaft:
		return "Drag to bend it, or double-click to change its label."
	case part != editor.Nothing:
		return "Drag this to another state."
	}
	return p.nextStep()
}

// nextStep says how to add what the drawing still lacks.
func (p *Pane) nextStep() string {
	twice, a := p.byDevice("Double-click", "Double-tap"), p.ws.Automaton()
	switch {
	case p.ed.Unfinished() > 0:
		return twice + " a dashed arrow to give it a label."
	case len(a.Transitions) == 0:
		return "Drag from a state’s rim to draw an arrow."
	case a.Kind == automaton.Moore && slices.ContainsFunc(a.States, lacksOutput):
		return twice + " a state to type its output."
	case !a.IsMachine() && !slices.ContainsFunc(a.States, func(s automaton.State) bool { return s.Accepting }):
		return twice + " a state to make it accepting."
	}
	return twice + " to add a state. Drag from its rim for an arrow."
}

func lacksOutput(s automaton.State) bool { return s.Output == automaton.Unspecified }
