// Package ui is the workbench: a toolbar, two panes and a panel. Each pane and
// panel is a package below this one, and they meet only in the workspace.
package ui

import (
	"cmp"

	"nerode/wasm/internal/ui/draw"
	"nerode/wasm/internal/ui/kit"
	"nerode/wasm/internal/ui/learn"
	"nerode/wasm/internal/view"
	"nerode/wasm/internal/workspace"
)

// A Workbench is everything inside one element.
type Workbench struct {
	view.Core
	ws *workspace.Workspace
	parts
	title   titleField
	divider divider
	// reader, if there is one, shows a lesson in place of everything else.
	reader *learn.Reader
}

// New returns the workbench of a workspace.
func New(ws *workspace.Workspace) *Workbench { return &Workbench{ws: ws, parts: newParts(ws)} }

// Navigate shows the lesson that the page's fragment names, or else the panes.
func (b *Workbench) Navigate(fragment string) { b.reader = learn.Open(b.ws, fragment) }

// Render implements [view.Component].
func (b *Workbench) Render() view.Node {
	ws := b.ws
	content := b.lesson
	if b.reader == nil {
		content = b.desk
	}
	return kit.Div("nerode theme-"+cmp.Or(ws.Setting(workspace.ThemeSetting), "inherited"),
		view.ClassIf(ws.Options.Page, "page"), view.ClassIf(ws.Options.Bare, "bare"),
		view.Attribute("lang", "en"), view.Attribute("tabindex", "-1"), content())
}

func (b *Workbench) lesson() view.List {
	return view.List{
		view.Tag("header", view.Key("lessons"), view.Class("toolbar"),
			view.Tag("strong", view.Class("brand"), view.Text("Nerode")), kit.Spacer(),
			b.settings(), kit.Anchor("Back to your automaton", "#", view.Class("button outlined"))),
		view.Tag("main", view.Key("lesson"), view.Class("body"), b.reader),
	}
}

func (b *Workbench) desk() view.List {
	tabs, panels := b.tabSet(b.tabs, b.ws.Tab), b.tabSet(b.panels, b.ws.Panel)
	b.ws.Follow(panels.open.Component, b.course)
	main := "div"
	if b.ws.Options.Page {
		main = "main"
	}
	panes := b.panes(tabs)
	// The panel may stand beside the panes, unless an exercise needs that place for its question.
	split := panes != nil && len(panels.shown) > 0 && !b.ws.Concealed
	return view.List{
		view.On("keydown", func(e *view.Event) { b.key(e, tabs) }), b.files.Listeners(),
		b.toolbar(),
		view.Tag(main, view.Class("desk"), view.ClassIf(split, "split"),
			b.divider.style(), b.notices(), panes, b.panel(panels)),
		b.files,
	}
}

func (b *Workbench) panes(tabs tabSet) view.Node {
	showsEditor := b.ws.Shows(workspace.EditorPane) && len(tabs.shown) > 0
	showsMinimal := b.ws.Shows(workspace.MinimalPane)
	if !showsEditor && !showsMinimal && !b.ws.Concealed {
		return nil
	}
	var editor view.Node
	if showsEditor {
		editor = kit.Div("card", view.Attribute("data-pane", workspace.EditorPane), b.editorBar(tabs), tabs.body())
	}
	return kit.Div("panes", view.ClassIf(b.ws.Placing(), "placing"), b.course, editor,
		view.If(showsMinimal, kit.Div("card", view.Attribute("data-pane", workspace.MinimalPane), b.minimal)))
}

func (b *Workbench) editorBar(tabs tabSet) view.Node {
	ws := b.ws
	title := "Your automaton"
	if ws.Options.ReadOnly {
		title = cmp.Or(ws.Automaton().Title, "Automaton")
	}
	return kit.Bar(kit.Title(title),
		view.If(len(tabs.shown) > 1, &kit.Tabs{
			Label: "Ways to edit", Options: tabs.shown, Value: tabs.open.Value, Set: func(tab string) { ws.Tab = tab },
		}),
		kit.Div("tools", view.If(!ws.Options.ReadOnly, b.history()), tabs.tools()))
}

// history is Undo and Redo. A narrow pane shows their icons in place of the words.
func (b *Workbench) history() view.List {
	ed := b.ws.Editor
	button := func(label, icon string, do func(), possible bool) view.Node {
		return kit.Button("", do, view.Class("history"), kit.Label(label), kit.Disabled(!possible), kit.Icon(icon), kit.Span("", view.Text(label)))
	}
	return view.List{
		button("Undo", "M6.5 3 3 6.5 6.5 10M3 6.5h8a4 4 0 0 1 0 8H7", ed.Undo, ed.CanUndo()),
		button("Redo", "M11.5 3 15 6.5 11.5 10M15 6.5H7a4 4 0 0 0 0 8h4", ed.Redo, ed.CanRedo()),
	}
}

func (b *Workbench) panel(panels tabSet) view.MarkupOrChild {
	if len(panels.shown) == 0 {
		return nil
	}
	var heading view.Node = kit.Title(panels.open.Label)
	if len(panels.shown) > 1 {
		heading = &kit.Tabs{Label: "Panels", Options: panels.shown, Value: panels.open.Value, Set: func(panel string) {
			b.ws.Panel = panel
			b.ws.Unpoint()
		}}
	}
	return view.List{
		view.If(b.ws.Options.Page, b.divider.render()),
		kit.Div("card panel", view.Attribute("data-panel", panels.open.Value),
			kit.Bar(heading, kit.Div("tools", panels.tools())), panels.body()),
	}
}

// key takes the keys that no part has. Undo serves every tab and panel, but a text field keeps its own.
func (b *Workbench) key(e *view.Event, tabs tabSet) {
	command := e.Ctrl || e.Meta
	canvas, drawing := tabs.open.Component.(*draw.Pane)
	switch {
	case !command && drawing && !e.Typing && b.ws.Shows(workspace.EditorPane):
		canvas.StrayKey(e)
	case !command || e.Alt || e.Typing || b.ws.Options.ReadOnly:
		e.Unchanged()
	case e.Key == "y" && e.Ctrl, e.Shift && (e.Key == "z" || e.Key == "Z"):
		e.Consume()
		b.ws.Editor.Redo()
	case e.Key == "z", e.Key == "Z":
		e.Consume()
		b.ws.Editor.Undo()
	}
}
