package ui

import (
	"nerode/wasm/internal/ui/kit"
	"nerode/wasm/internal/view"
	"nerode/wasm/internal/workspace"
)

// notices are always in the page, even with nothing in them, so that screen readers hear what is added.
func (b *Workbench) notices() view.List {
	var lasting, passing view.List
	for _, n := range b.ws.Notices() {
		if n.Transient {
			passing = append(passing, kit.Div("toast", view.Key(n), view.Text(n.Text)))
		} else {
			lasting = append(lasting, b.notice(n))
		}
	}
	return view.List{kit.Div("notices", kit.Role("status"), lasting), kit.Div("toasts", kit.Role("status"), passing)}
}

func (b *Workbench) notice(n *workspace.Notice) view.Node {
	var actions view.List
	for _, a := range n.Actions {
		actions = append(actions, view.Text(" "), kit.Button(a.Label, a.Do, kit.Link))
	}
	return kit.Div("notice", view.Key(n), view.ClassIf(n.Error, "failure"), view.If(n.Error, kit.Role("alert")),
		kit.P(view.Text(n.Text), actions),
		kit.Button("×", func() { b.ws.Dismiss(n) }, kit.Label("Dismiss"), view.Class("dismiss")))
}
