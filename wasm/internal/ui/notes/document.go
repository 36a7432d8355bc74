package notes

import (
	"nerode/wasm/internal/ui/figure"
	"nerode/wasm/internal/ui/kit"
	"nerode/wasm/internal/view"
	"nerode/wasm/internal/workspace"
)

// Document returns a small picture of the user's automaton, lit and coloured as the canvas would be.
func Document(ws *workspace.Workspace) view.Node {
	ws.Editor.Epsilon = ws.Epsilon()
	lit := ws.Lit()
	if lit.Tints == nil {
		lit.Tints = ws.Tints()
	}
	f := figure.Figure{Drawing: ws.Editor.Drawing(), Tints: lit.Tints, LitStates: lit.States, LitArrows: lit.Arrows}
	return f.Zoomable("The automaton, with " + kit.Count(len(ws.Automaton().States), "state"))
}
