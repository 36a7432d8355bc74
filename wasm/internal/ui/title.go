package ui

import (
	"cmp"
	"strings"

	"nerode/engine/automaton"
	"nerode/wasm/internal/ui/kit"
	"nerode/wasm/internal/view"
	"nerode/wasm/internal/workspace"
)

// A titleField names the document. Each key is saved at once, and all of them together are one step of Undo.
type titleField struct {
	// typed is the document that the last key made, until the field is left.
	typed *automaton.Automaton
}

// render returns a field as wide as its text: an unseen copy of the text props it open.
func (f *titleField) render(ws *workspace.Workspace) view.Node {
	title := ws.Automaton().Title
	return kit.Span("title", view.Attribute("data-text", cmp.Or(title, "Untitled")),
		view.Tag("input", view.Attribute("type", "text"), view.Attribute("size", "1"), kit.Label("Title"),
			kit.Hint("Untitled"),
			view.Flag("readonly", ws.Options.ReadOnly), view.Value(title),
			view.On("input", func(e *view.Event) { f.set(ws, e.Value) }),
			view.On("change", func(e *view.Event) {
				f.set(ws, strings.TrimSpace(e.Value))
				f.typed = nil
			})))
}

func (f *titleField) set(ws *workspace.Workspace, title string) {
	a := *ws.Automaton()
	if a.Title == title {
		return
	}
	if a.Title = title; f.typed == ws.Automaton() {
		ws.Editor.Amend(&a)
	} else {
		ws.Editor.Apply(&a)
	}
	f.typed = &a
}
