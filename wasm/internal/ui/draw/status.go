package draw

import (
	"slices"

	"nerode/engine/automaton"
	"nerode/wasm/internal/editor"
	"nerode/wasm/internal/ui/kit"
	"nerode/wasm/internal/view"
)

// status is the line under the drawing: what this automaton is, why, and what to do next.
func (p *Pane) status() view.Node {
	return kit.Footer(view.Class("draw-status"),
		kit.Div("draw-sentence", p.line.Render(), kit.Span("draw-hint no-print", view.Text(p.hint()))),
		view.If(p.ed.Drawing() != nil, kit.Div("draw-corner no-print",
			kit.Button("−", p.zoomOut, kit.Label("Zoom out"), kit.Tip("Zoom out (−)"), view.Class("draw-zoom")),
			kit.Button("+", p.zoomIn, kit.Label("Zoom in"), kit.Tip("Zoom in (+)"), view.Class("draw-zoom")),
			kit.Button("?", p.toggleHelp, kit.Label("Shortcuts"), kit.Tip("Shortcuts (?)"), view.Bool("aria-expanded", p.helping)))))
}

// hint says what can be done with what is under the pointer.
func (p *Pane) hint() string {
	switch f, part := p.ed.Field(), p.ed.Hover().Part; {
	case p.ed.ReadOnly || p.ed.Drawing() == nil || len(p.ed.Drawing().States) == 0 || p.ed.Aiming():
		return ""
	case f != nil && f.Naming:
		return "Type a name, then Enter"
	case f != nil:
		return "Type the symbols, then Enter. Nothing means " + p.ed.Epsilon
	case p.ed.Purpose() == editor.Connecting:
		return "Let go on a state, or in empty space for one more"
	case p.sketches():
		return "Draw circles and lines, scribble to erase"
	case part == editor.Middle:
		return "Drag to move, click for more, double-click for accepting"
	case part == editor.Rim:
		return "Drag from here to draw an arrow"
	case part == editor.Shaft:
		return "Drag to bend, double-click to change the label"
	case part != editor.Nothing:
		return "Drag to another state"
	}
	return p.nextStep()
}

// nextStep says how to add what the drawing still lacks.
func (p *Pane) nextStep() string {
	twice, a := p.verb("Double-click", "Double-tap"), p.ws.Automaton()
	switch {
	case len(a.Transitions) == 0:
		return "Drag from a state’s rim to draw an arrow"
	case !slices.ContainsFunc(a.States, func(s automaton.State) bool { return s.Accepting }):
		return twice + " a state to make it accepting"
	}
	return twice + " adds a state, its rim draws an arrow"
}
