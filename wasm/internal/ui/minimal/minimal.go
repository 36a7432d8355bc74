// Package minimal is the right-hand pane: the minimal DFA of the user's
// automaton, how many states that saves, and which of them merged.
//
// The figure follows the shape of the user's drawing, and is not laid out by
// itself: the eye can then match the two panes, and an edit changes only what it concerns.
package minimal

import (
	"time"

	"nerode/engine/language"
	"nerode/wasm/internal/ui/kit"
	"nerode/wasm/internal/view"
	"nerode/wasm/internal/workspace"
)

// A Pane is the right-hand pane.
type Pane struct {
	view.Core
	ws      *workspace.Workspace
	result  result
	summary summary
	stage   *stage
	table   table
	tabular bool // the user has asked for the table
}

// New returns the right-hand pane of a workspace.
func New(ws *workspace.Workspace) *Pane {
	p := &Pane{ws: ws, result: result{ws: ws}, stage: &stage{ws: ws, now: time.Now}, table: table{ws: ws}}
	ws.Minimal = p.result.automaton
	return p
}

// Render implements [view.Component].
func (p *Pane) Render() view.Node {
	an, _ := p.ws.Analysis()
	p.summary.update(p.ws, an)
	body := p.body(an)
	return kit.Div("minimal",
		kit.Bar(kit.Title("Minimal DFA"), p.summary.count(), p.tools(an)),
		kit.Div("body", body),
		kit.Footer(view.Class("minimal-footer"),
			kit.Div("minimal-remarks", p.summary.sentence(p.ws), p.deadSwitch(an)),
			view.If(body == view.Node(p.stage), p.stage.viewport.Controls("Zoom the minimal DFA"))),
		kit.Div("unseen", kit.Role("status"), view.Text(p.summary.spoken)))
}

// Unmount implements [view.Unmounter].
func (p *Pane) Unmount() { p.result.layout.Stop() }

func (p *Pane) body(an *language.Analysis) view.MarkupOrChild {
	_, status := p.ws.Analysis()
	if an != nil && p.tabular {
		return p.table.render(an, false)
	} else if an != nil {
		var current *picture
		if current, status = p.result.picture(); current != nil {
			return p.stage.show(current, false)
		} else if status == nil {
			return p.table.render(an, true)
		}
	}
	// The last figure stays under the progress bar, faded, so that a slow edit does not make the pane blink.
	if last := p.result.last; status.Running() && !p.tabular && last != nil && last.document == p.ws.Editor.Document() {
		return view.List{p.stage.show(last, true), kit.Div("minimal-veil", kit.Status(status))}
	}
	switch a := p.ws.Structure(); {
	case len(a.States) == 0:
		return kit.Placeholder(kit.Say("Draw an automaton, and its minimal DFA will appear here."))
	case len(a.Starts()) == 0:
		return kit.Placeholder(kit.Say("There is no start state yet. Select a state and choose Start, and the minimal DFA will appear here."))
	}
	return kit.Status(status)
}
