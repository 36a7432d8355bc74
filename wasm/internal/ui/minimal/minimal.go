// Package minimal is the result pane: the minimal DFA of the user's
// automaton, the stages on the way there, and which states merged.
//
// A figure follows the shape of the user's drawing, and is not laid out by
// itself: the eye can then match the two panes, and an edit changes only what it concerns.
package minimal

import (
	"time"

	"nerode/engine/automaton"
	"nerode/wasm/internal/job"
	"nerode/wasm/internal/pipeline"
	"nerode/wasm/internal/ui/kit"
	"nerode/wasm/internal/view"
	"nerode/wasm/internal/workspace"
)

// A Pane is the result pane.
type Pane struct {
	view.Core
	ws      *workspace.Workspace
	results [pipeline.StageCount]result
	summary summary
	canvas  *canvas
	table   table
	tabular bool // the user has asked for the table
	// definitions is the legend, and legendFor what it was made from.
	definitions []definition
	legendFor   legendKey
	// task is the making of a stage to be edited or copied.
	task *job.Task
}

// New returns the result pane of a workspace.
func New(ws *workspace.Workspace) *Pane {
	p := &Pane{ws: ws, canvas: &canvas{ws: ws, now: time.Now}, table: table{ws: ws}}
	for s := range pipeline.StageCount {
		p.results[s] = result{ws: ws, stage: s, minimal: &p.results[pipeline.Minimal], viewport: &p.canvas.viewport}
	}
	ws.Placed = func(s pipeline.Stage) *automaton.Automaton { return p.results[s].automaton() }
	ws.GlideLeft = p.canvas.glideLeft
	return p
}

// Render implements [view.Component].
func (p *Pane) Render() view.Node {
	names, stage := p.ws.Names(), p.ws.Stage()
	p.summary.update(names, p.ws.ShowsDead())
	body, drawn := p.body(names, stage)
	return kit.Div("minimal", view.ClassIf(p.ws.IsMachine(), "minimal-machine"),
		kit.Bar(p.heading(names, stage), p.tools(names, stage)),
		kit.Div("minimal-split", kit.Div("body", body), p.legend(names, stage)),
		kit.Footer(view.Class("minimal-footer"),
			kit.Div("minimal-remarks", p.remarks(stage), p.deadSwitch(names, stage)),
			view.If(drawn, p.canvas.viewport.Controls("Zoom the result"))),
		kit.Div("unseen", kit.Role("status"), view.Text(p.summary.spoken)))
}

// Unmount implements [view.Unmounter].
func (p *Pane) Unmount() {
	p.task.Cancel()
	for s := range p.results {
		p.results[s].stop()
	}
}

// body returns the figure or the table of a stage, or else why there is none. It reports whether that is the figure.
func (p *Pane) body(names *pipeline.Names, stage pipeline.Stage) (body view.MarkupOrChild, drawn bool) {
	_, status := p.ws.Analysis()
	if names != nil {
		r := &p.results[stage]
		var current *picture
		if status = nil; !p.tabular {
			current, status = r.picture()
		}
		if current != nil {
			return p.canvas.show(current, false), true
		}
		if status == nil {
			var rows sheet
			if rows, status = r.sheet(); rows != nil {
				return p.table.render(rows, stage, !p.tabular), false
			}
		}
	}
	// The last figure stays under the progress bar, faded, so that a slow edit does not make the pane blink.
	last := p.canvas.picture
	if status.Running() && !p.tabular && last != nil && last.document == p.ws.Editor.Document() {
		return view.List{p.canvas.show(last, true), kit.Div("minimal-veil", kit.Status(status))}, false
	}
	return p.placeholder(status), false
}

func (p *Pane) placeholder(status *job.Status) view.Node {
	switch a := p.ws.Structure(); {
	case a.IsMachine() && len(a.States) == 0:
		return kit.Placeholder(kit.Say("Draw a machine or type its table, and the reduced machine will appear here."))
	case a.IsMachine(): // It needs no start.
	case len(a.States) == 0:
		return kit.Placeholder(kit.Say("Draw an automaton, and its minimal DFA will appear here."))
	case len(a.Starts()) == 0:
		return kit.Placeholder(kit.Say("There is no start state yet. " +
			"Select a state and choose Start, and the minimal DFA will appear here."))
	}
	return kit.Status(status)
}
