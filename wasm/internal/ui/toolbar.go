package ui

import (
	"nerode/engine/automaton"
	"nerode/wasm/internal/ui/kit"
	"nerode/wasm/internal/ui/learn"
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
		kit.Div("document", b.title.render(ws), b.saveState()),
		kit.Div("commands",
			view.If(editable, b.newButton(), b.files.OpenButton()),
			view.If(editable && ws.Shelf != nil, &recent{bench: b}),
			view.If(editable && !ws.Concealed, &kit.Menu{Label: "Examples", Content: b.examples}),
			b.files.ExportButton(),
			view.If(ws.Options.Page, kit.Anchor("Learn", learn.Address, view.Class("button")))),
		b.settings(),
		b.share)
}

// newButton makes an empty acceptor in one click. The menu beside it has the other kinds.
func (b *Workbench) newButton() view.Node {
	const label, chevron = "Choose a kind of automaton", "M5.5 7.5 9 11l3.5-3.5"
	kinds := func(dismiss func()) view.MarkupOrChild {
		item := func(kind automaton.Kind, title, detail string) view.Node {
			return kit.Item(title, detail, func() {
				dismiss()
				b.open(&automaton.Automaton{Kind: kind})
			})
		}
		return view.List{
			item(automaton.Acceptor, "Finite automaton", "A DFA or an NFA, which accepts or rejects words."),
			item(automaton.Mealy, "Mealy machine", "An output on each move, as in 0/1."),
			item(automaton.Moore, "Moore machine", "An output in each state."),
		}
	}
	return kit.Div("new", kit.Button("New", func() { b.open(&automaton.Automaton{}) }),
		&kit.Menu{Button: view.Markup(kit.Label(label), kit.Tip(label), kit.Icon(chevron)), Content: kinds,
			Sheet: kit.Label(label)})
}

// open turns to another document, and to a view in which it can be seen.
func (b *Workbench) open(a *automaton.Automaton) {
	b.ws.Open(a)
	if b.ws.Tab == workspace.RegexTab {
		b.ws.Tab = workspace.DrawTab
	}
}

func (b *Workbench) saveState() view.Node {
	switch shelf := b.ws.Shelf; {
	case shelf == nil || !shelf.Used() && shelf.Failure == nil:
		return nil
	case shelf.Failure != nil:
		return kit.Span("saved error", view.Text("· not saved"))
	}
	return kit.Span("saved", view.Text("· saved"), kit.Tip("Saved in this browser"))
}

func (b *Workbench) settings() view.Node {
	ws := b.ws
	choice := func(label, setting, value string, options ...kit.Option) view.Node {
		return kit.Div("setting", kit.Span("muted", view.Text(label)),
			kit.Segments(label, options, value, func(v string) { ws.Set(setting, v) }))
	}
	const sliders = "M2 4h14M2 9h14M2 14h14M6 2v4M12 7v4M8 12v4"
	return &kit.Menu{
		Button: view.Markup(kit.Label("Settings"), kit.Tip("Settings"), kit.Icon(sliders)),
		Sheet:  view.Markup(view.Class("form"), kit.Label("Settings")),
		Content: func(func()) view.MarkupOrChild {
			return view.List{
				choice("Empty word", workspace.EpsilonSetting, ws.Epsilon(),
					kit.Option{Value: "ε", Label: "ε"}, kit.Option{Value: "λ", Label: "λ"},
					kit.Option{Value: "Λ", Label: "Λ"}),
				choice("Theme", workspace.ThemeSetting, ws.Setting(workspace.ThemeSetting),
					kit.Option{Value: "auto", Label: "Auto"}, kit.Option{Value: "light", Label: "Light"},
					kit.Option{Value: "dark", Label: "Dark"}),
			}
		},
	}
}
