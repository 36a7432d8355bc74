package figure

import (
	"nerode/wasm/internal/ui/kit"
	"nerode/wasm/internal/view"
)

// Zoomable returns a figure that fills its parent, with the buttons that zoom it. Label describes it to screen readers.
func (f *Figure) Zoomable(label string) view.Node { return &zoomable{Figure: f, Label: label} }

// A zoomable keeps the viewport of a figure from one frame to the next.
type zoomable struct {
	view.Core
	Figure *Figure `view:"prop"`
	Label  string  `view:"prop"`

	viewport Viewport
}

// Render implements [view.Component].
func (z *zoomable) Render() view.Node { return z.viewport.pane(*z.Figure, z.Label) }

// pane returns the canvas with a figure on it, and the buttons beside it.
func (v *Viewport) pane(f Figure, label string) view.Node {
	v.Show(f.Drawing)
	f.Drawing = v.Drawing()
	canvas := v.Canvas(kit.Role("group"), kit.Label("Figure. The + and − keys zoom it."), v.SVG(v.Frame(), label, f.Layers()))
	return kit.Div("figure-pane", kit.Div("figure-room", canvas), v.Controls("Zoom"))
}
