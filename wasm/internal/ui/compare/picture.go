package compare

import (
	"nerode/engine/automaton"
	"nerode/engine/explain"
	"nerode/wasm/internal/ui/expression"
	"nerode/wasm/internal/ui/figure"
	"nerode/wasm/internal/ui/kit"
	"nerode/wasm/internal/view"
	"nerode/wasm/internal/workspace"
)

// maxPictured bounds the states of a picture, which has only a part of the panel.
const maxPictured = 40

// A picture is a small drawing of an automaton that may need laying out.
type picture struct{ figure.Picture }

func (p *picture) render(ws *workspace.Workspace, a *automaton.Automaton, lit explain.Focus, label string) view.Node {
	if a == nil || len(a.States) == 0 {
		return nil
	}
	if len(a.States) > maxPictured || len(a.Transitions) > maxPictured*maxPictured {
		return expression.TooLarge(label, a)
	}
	style := figure.Figure{LitStates: lit.States, LitArrows: lit.Arrows}
	return kit.Div("expression-figure", p.Render(ws, a, style, label+", with "+kit.Count(len(a.States), "state")))
}
