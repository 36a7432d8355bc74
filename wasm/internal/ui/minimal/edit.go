package minimal

import (
	"strconv"

	"nerode/engine/automaton"
	"nerode/engine/language"
	"nerode/wasm/internal/ui/kit"
	"nerode/wasm/internal/view"
	"nerode/wasm/internal/workspace"
)

// namings are the ways to name the states of a minimal DFA that is taken into the editor.
var namings = [...]struct {
	label string
	name  func(i int, members string) string
}{
	{"Named by their members", func(_ int, members string) string { return members }},
	{"Named A, B, C", func(i int, _ string) string { return automaton.Letters(i) }},
	{"Named q0, q1, q2", func(i int, _ string) string { return "q" + strconv.Itoa(i) }},
}

// editTools returns "Edit this one", with the other namings in a menu at its side.
func (p *Pane) editTools(an *language.Analysis) view.Node {
	if p.ws.Options.ReadOnly || !p.ws.Shows(workspace.EditorPane) {
		return nil
	}
	off := kit.Disabled(an == nil || countMoves(an, p.ws.ShowsDead()) > maxMoves)
	return kit.Div("tools minimal-edit",
		kit.Button("Edit this one", func() { p.edit(namings[0].name) }, kit.Outlined, off),
		&kit.Menu{
			Button: view.Markup(kit.Outlined, off, kit.Label("Choose the names"), kit.Tip("Choose the names")),
			Content: func(dismiss func()) view.MarkupOrChild {
				items := view.List{kit.Heading(view.Text("Edit it, with its states"))}
				for _, n := range namings {
					items = append(items, kit.Item(n.label, "", func() {
						dismiss()
						p.edit(n.name)
					}))
				}
				return items
			},
		})
}

// edit opens the minimal DFA as a new document, so that the user's own is still among the recent ones.
func (p *Pane) edit(name func(int, string) string) {
	an, _ := p.ws.Analysis()
	a := p.result.automaton()
	if a == nil {
		if a = document(an, p.ws.ShowsDead(), an != nil); a == nil {
			return
		}
	}
	a = a.Clone()
	for i := range a.States {
		a.States[i].Name = name(i, a.States[i].Name)
	}
	p.ws.Open(a)
	if p.ws.Tab == workspace.RegexTab {
		p.ws.Tab = workspace.DrawTab
	}
}
