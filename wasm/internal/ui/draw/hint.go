package draw

import (
	"slices"

	"nerode/engine/automaton"
	"nerode/wasm/internal/editor"
	"nerode/wasm/internal/ui/kit"
	"nerode/wasm/internal/view"
)

// hint lies at the foot of the canvas, behind the drawing. The status line has no room for it beside a long verdict.
func (p *Pane) hint() view.Node {
	if p.ed.ReadOnly || len(p.ed.Drawing().States) == 0 || p.ed.Aiming() {
		return nil
	}
	return kit.Say(p.advice(), view.Class("draw-hint no-print"))
}

// advice says what can be done with what is in hand, or under the pointer.
func (p *Pane) advice() string {
	switch f, part := p.ed.Field(), p.ed.Hover().Part; {
	case f != nil && f.Naming:
		return "Type a name, then Enter."
	case f != nil:
		return "Type the symbols, then Enter. No symbol means " + p.ed.Epsilon + "."
	case p.ed.Purpose() == editor.Connecting:
		return "Let go on a state, or in empty space to add one."
	case p.ed.Busy() && p.ed.Overlay().Target != nil:
		return "Let go to draw an arrow to this state."
	case p.sketches():
		return "Draw circles and lines. Scribble to erase."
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
	twice, a := p.verb("Double-click", "Double-tap"), p.ws.Automaton()
	switch {
	case len(a.Transitions) == 0:
		return "Drag from a state’s rim to draw an arrow."
	case !slices.ContainsFunc(a.States, func(s automaton.State) bool { return s.Accepting }):
		return twice + " a state to make it accepting."
	}
	return twice + " to add a state. Drag from its rim for an arrow."
}
