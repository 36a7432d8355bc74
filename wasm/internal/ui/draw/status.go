package draw

import (
	"nerode/wasm/internal/ui/kit"
	"nerode/wasm/internal/view"
)

// status is the line under the drawing: what this automaton is and why.
func (p *Pane) status() view.Node {
	return kit.Footer(view.Class("draw-status"),
		kit.Div("draw-sentence", p.line.Render()),
		view.If(p.ed.Drawing() != nil, kit.Div("corner no-print",
			kit.Button("−", p.zoomOut, kit.Label("Zoom out"), kit.Tip("Zoom out (−)"), view.Class("draw-zoom")),
			kit.Button("+", p.zoomIn, kit.Label("Zoom in"), kit.Tip("Zoom in (+)"), view.Class("draw-zoom")),
			kit.Button("?", p.toggleHelp, kit.Label("Shortcuts"), kit.Tip("Shortcuts (?)"),
				view.Bool("aria-expanded", p.showsHelp)))))
}
