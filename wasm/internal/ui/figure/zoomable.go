package figure

import (
	"cmp"

	"nerode/engine/automaton"
	"nerode/engine/diagram"
	"nerode/wasm/internal/job"
	"nerode/wasm/internal/ui/kit"
	"nerode/wasm/internal/view"
	"nerode/wasm/internal/workspace"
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
func (z *zoomable) Render() view.Node { return z.viewport.render(*z.Figure, z.Label) }

// render returns the canvas with a figure on it, and the buttons beside it.
func (v *Viewport) render(f Figure, label string) view.Node {
	v.Show(f.Drawing)
	f.Drawing = v.Drawing()
	return v.withControls(v.SVG(v.Frame(), label, f.Layers()))
}

func (v *Viewport) withControls(content view.Node) view.Node {
	canvas := v.Canvas(kit.Role("group"), kit.Label("Figure. The + and − keys zoom it."), content)
	return kit.Div("figure-pane", kit.Div("figure-room", canvas), v.Controls("Zoom"))
}

// A Picture is a zoomable figure of an automaton that the user does not edit.
// It lays the automaton out to suit its pane. The zero value is ready to use.
type Picture struct {
	drawing  job.Watch[Subject, *diagram.Drawing]
	shown    *automaton.Automaton
	pane     diagram.Pane // that it is laid out for
	viewport Viewport
}

// Render returns the picture of a, which fills its parent. Style has the tints and what is lit, and no drawing.
func (p *Picture) Render(ws *workspace.Workspace, a *automaton.Automaton, style Figure, label string) view.Node {
	v := &p.viewport
	// A layout that the user has seen stays while it is legible, as when feedback takes some of the pane's height.
	if a != p.shown || v.Pane().Width != p.pane.Width || !v.room().IsLegible(v.fitted) {
		p.pane = v.Pane()
	}
	subject := Subject{Automaton: a, Epsilon: ws.Epsilon(), Pane: cmp.Or(p.pane, ws.Pane())}
	d, status := p.drawing.Get(ws.Jobs, Draw, subject)
	switch {
	case status.Ready() && a != p.shown:
		p.shown = a
		v.Show(d)
		v.Fit()
	case status.Running() && a == p.shown: // The pane has changed, and the last layout serves until the next comes.
		d = v.given
	case !status.Ready():
		return v.withControls(kit.Status(status))
	}
	style.Drawing = d
	return v.render(style, label)
}
