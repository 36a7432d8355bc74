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
	room    room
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
	if !b.ws.Concealed { // after an exercise the user returns to their document, and to their place in it
		b.followDocument(b.ws.Editor.Document())
	}
	b.room.update(b.ws, panels.open.Value)
	if b.room.folded() {
		b.ws.Follow(b.course)
	} else {
		b.ws.Follow(panels.open.Component, b.course)
	}
	main := "div"
	if b.ws.Options.Page {
		main = "main"
	}
	panes := b.panes(tabs)
	// The panel may stand beside the panes, unless an exercise needs that place for its question.
	split := panes != nil && len(panels.shown) > 0 && !b.room.folded() && !b.ws.Concealed
	return view.List{
		view.On("keydown", func(e *view.Event) { b.key(e, tabs) }), b.files.Listeners(),
		b.room.rootMarkup(b.ws.Options.Page),
		b.toolbar(),
		view.Tag(main, view.Class("desk"), view.ClassIf(split, "split"),
			b.divider.style(), b.notices(), panes, b.panel(panels, panes != nil)),
		b.files,
	}
}

// key takes the keys that no part has. Undo serves every tab and panel, but a text field keeps its own.
func (b *Workbench) key(e *view.Event, tabs tabSet) {
	if b.room.wants(e) {
		b.room.key(e, "")
		return
	}
	command := e.Ctrl || e.Meta
	canvas, onDrawTab := tabs.open.Component.(*draw.Pane)
	showsCanvas := onDrawTab && b.ws.Shows(workspace.EditorPane)
	switch {
	case showsCanvas && !command && !e.Typing:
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
