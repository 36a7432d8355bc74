package minimal

import (
	"nerode/engine/language"
	"nerode/wasm/internal/ui/kit"
	"nerode/wasm/internal/view"
	"nerode/wasm/internal/workspace"
)

func (p *Pane) tools(an *language.Analysis) view.Node {
	editable := !p.ws.Options.ReadOnly && p.ws.Shows(workspace.EditorPane)
	return kit.Div("tools",
		&kit.Menu{Label: "View", Button: kit.Label("View of the minimal DFA"), Content: p.viewMenu},
		view.If(editable, kit.Button("Edit this one", p.edit, kit.Outlined,
			kit.Disabled(an == nil || countMoves(an, p.ws.ShowsDead()) > maxMoves))))
}

func (p *Pane) viewMenu(dismiss func()) view.MarkupOrChild {
	choice := func(label string, chosen bool, choose func()) view.Node {
		return kit.Item(label, "", func() {
			dismiss()
			choose()
		}, view.Class("minimal-choice"), view.Bool("aria-pressed", chosen))
	}
	names := func(label string, n naming) view.Node {
		return choice(label, n == namingOf(p.ws), func() { p.ws.Set(namesSetting, string(n)) })
	}
	return view.List{
		kit.Heading(view.Text("Name the states")),
		names("By their members", byMembers), names("A, B, C", byLetters), names("q0, q1, q2", byNumbers),
		kit.Heading(view.Text("Show")),
		choice("A figure", !p.tabular, func() { p.tabular = false }),
		choice("A table", p.tabular, func() { p.tabular = true }),
	}
}

// edit opens the minimal DFA as a new document, so that the user's own is still among the recent ones.
func (p *Pane) edit() {
	an, _ := p.ws.Analysis()
	a, dead := p.result.automaton(), p.ws.ShowsDead()
	if a == nil {
		if a = document(an, dead, an != nil); a == nil {
			return
		}
		for v, name := range namingOf(p.ws).names(an, dead) {
			a.States[v].Name = name
		}
	}
	p.ws.Open(a)
	if p.ws.Tab == workspace.RegexTab {
		p.ws.Tab = workspace.DrawTab
	}
}

// deadSwitch is offered only where it makes a difference.
func (p *Pane) deadSwitch(an *language.Analysis) view.Node {
	if an == nil || an.Size(true) == an.Size(false) {
		return nil
	}
	return kit.Checkbox("Show the dead state", p.ws.ShowsDead(), func(on bool) {
		if on {
			p.ws.Set(workspace.DeadSetting, "shown")
		} else {
			p.ws.Set(workspace.DeadSetting, "hidden")
		}
	})
}
