package ui

import (
	"nerode/engine/automaton"
	"nerode/wasm/internal/ui/kit"
	"nerode/wasm/internal/view"
	"nerode/wasm/internal/workspace"
)

func (b *Workbench) toolbar() view.Node {
	ws := b.ws
	if !ws.Shows(workspace.Toolbar) {
		return nil
	}
	tag, brand := "div", "strong"
	if ws.Options.Page {
		tag, brand = "header", "h1"
	}
	editable := !ws.Options.ReadOnly
	return view.Tag(tag, view.Class("toolbar"),
		view.Tag(brand, view.Class("brand"), view.Text("Nerode")),
		kit.Div("commands",
			view.If(editable, kit.Button("New", b.clear), b.files.OpenButton()),
			b.files.ExportButton()),
		b.share)
}

func (b *Workbench) clear() {
	b.ws.Open(&automaton.Automaton{})
	b.ws.Tab = workspace.DrawTab
}
