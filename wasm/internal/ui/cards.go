package ui

import (
	"cmp"

	"nerode/wasm/internal/pipeline"
	"nerode/wasm/internal/ui/kit"
	"nerode/wasm/internal/view"
	"nerode/wasm/internal/workspace"
)

// panes returns the cards of the exercise and of the two drawings, or nil if none is on show.
func (b *Workbench) panes(tabs tabSet) view.Node {
	showsEditor := b.ws.Shows(workspace.EditorPane) && len(tabs.shown) > 0
	showsMinimal := b.ws.Shows(workspace.MinimalPane)
	if !showsEditor && !showsMinimal && !b.ws.Concealed {
		return nil
	}
	b.course.CardMarkup = b.paneMarkup("exercise", "Fill the window with the exercise")
	var editor, minimal view.Node
	if showsEditor {
		editor = b.pane(workspace.EditorPane, "Fill the window with your automaton", b.editorBar(tabs), tabs.body())
	}
	if showsMinimal {
		minimal = b.pane(workspace.MinimalPane, "Fill the window with the result", b.minimal)
	}
	return kit.Div("panes", view.ClassIf(b.ws.Placing(), "placing"), b.course, editor, minimal)
}

func (b *Workbench) pane(name, fillLabel string, content ...view.MarkupOrChild) view.Node {
	return kit.Div("card", view.Attribute("data-pane", name), view.List(content), b.paneMarkup(name, fillLabel))
}

// paneMarkup lets a pane fill the window. A bare figure has no bar to put the button in.
func (b *Workbench) paneMarkup(name, fillLabel string) view.MarkupOrChild {
	return view.If(!b.ws.Options.Bare, b.room.cardMarkup(name, fillLabel))
}

func (b *Workbench) editorBar(tabs tabSet) view.Node {
	ws := b.ws
	title := ws.StageTitle(pipeline.Input)
	if ws.Options.ReadOnly {
		title = cmp.Or(ws.Automaton().Title, "Automaton")
	}
	choose := func(tab string) {
		ws.Tab = tab
		b.room.bringIntoView(workspace.EditorPane)
	}
	return kit.Bar(kit.Title(title),
		view.If(len(tabs.shown) > 1, &kit.Tabs{
			Label: "Ways to edit", Options: tabs.shown, Value: tabs.open.Value, Set: choose, Pressed: b.focusField,
		}),
		kit.Div("tools", view.If(!ws.Options.ReadOnly, b.history()), tabs.tools()))
}

// history is Undo and Redo. A narrow pane shows their icons in place of the words.
func (b *Workbench) history() view.List {
	ed := b.ws.Editor
	button := func(label, icon string, do func(), possible bool) view.Node {
		return kit.Button("", do, view.Class("history"), kit.Label(label), kit.Disabled(!possible),
			kit.Icon(icon), kit.Span("", view.Text(label)))
	}
	return view.List{
		button("Undo", "M6.5 3 3 6.5 6.5 10M3 6.5h8a4 4 0 0 1 0 8H7", ed.Undo, ed.CanUndo()),
		button("Redo", "M11.5 3 15 6.5 11.5 10M15 6.5H7a4 4 0 0 0 0 8h4", ed.Redo, ed.CanRedo()),
	}
}

// panel returns the panel's card, which only has its tabs while it is folded away.
func (b *Workbench) panel(panels tabSet, foldable bool) view.MarkupOrChild {
	if len(panels.shown) == 0 {
		return nil
	}
	heading := view.List{kit.Title(panels.open.Label)}
	if len(panels.shown) > 1 {
		heading = view.List{
			view.Tag("h2", view.Class("unseen"), view.Text("Panels")),
			&kit.Tabs{
				Label: "Panels", Options: panels.shown, Value: panels.open.Value,
				Set: b.choosePanel, Pressed: b.focusField,
			},
		}
	}
	folded := b.room.folded()
	var tools, body view.Node
	if !folded {
		if part, ok := panels.open.Component.(drawingRepeater); ok {
			part.RepeatDrawing(b.room.hidesDrawings())
		}
		tools, body = kit.Div("tools", panels.tools()), panels.body()
	}
	fold := view.If(foldable, b.room.foldButton(panels.open.Value))
	return view.List{
		view.If(b.ws.Options.Page && !folded, b.divider.render()),
		kit.Div("card panel", view.Key(panelCard), view.Attribute("data-panel", panels.open.Value),
			view.ClassIf(folded, "folded"), kit.Bar(heading, tools), body,
			b.room.cardMarkup(panelCard, "Fill the window with the panel", fold)),
	}
}

func (b *Workbench) choosePanel(panel string) {
	b.ws.Panel = panel
	b.ws.Unpoint()
	b.room.foldedAt = ""
	b.room.bringIntoView(panelCard)
}
