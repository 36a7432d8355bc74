package ui

import (
	"slices"
	"strings"

	"nerode/wasm/internal/store"
	"nerode/wasm/internal/ui/kit"
	"nerode/wasm/internal/view"
)

// allWork lists what is on every shelf of the site, so that many entries can be removed at once. That includes the
// shelves of elements that have since been changed or taken down, which no page would otherwise show.
func (r *recent) allWork(dismiss func()) view.MarkupOrChild {
	shelves, onShelf := []string{r.bench.ws.Shelf.Name()}, map[string][]store.Entry{}
	var chosen []store.Entry
	for _, e := range r.all {
		if onShelf[e.Shelf()] == nil && e.Shelf() != shelves[0] {
			shelves = append(shelves, e.Shelf())
		}
		onShelf[e.Shelf()] = append(onShelf[e.Shelf()], e)
		if r.ticked[e.Key()] {
			chosen = append(chosen, e)
		}
	}
	var groups view.List
	for _, shelf := range shelves {
		if entries := onShelf[shelf]; len(entries) > 0 {
			groups = append(groups, kit.Div("recent-shelf", view.Key(shelf),
				r.tickBox(entries, view.Tag("strong", view.Text(r.shelfTitle(shelf)))),
				r.page(entries, func(e store.Entry) view.Node { return r.tickedRow(e, dismiss) })))
		}
	}
	remove := func() {
		dismiss()
		if len(chosen) == 1 {
			r.remove(chosen, "Removed “"+titleOf(chosen[0])+"” from Recent.", "Bring it back")
		} else {
			r.remove(chosen, counted(len(chosen), "", "Removed # entries from Recent."), "Bring them back")
		}
	}
	label := "Remove"
	if len(chosen) > 0 {
		label = counted(len(chosen), "Remove 1 entry", "Remove # entries")
	}
	return view.List{
		kit.Div("row",
			view.Tag("h2", view.Text("All saved work"), view.Attribute("tabindex", "-1"), view.Focus("")),
			kit.Spacer(), r.tickBox(r.all, view.Text("Select all"))),
		kit.Scroller("recent-shelves", "Saved work", groups),
		kit.Div("recent-actions", r.backupButtons(dismiss),
			kit.Button(label, remove, kit.Primary, kit.Disabled(len(chosen) == 0))),
	}
}

func (r *recent) tickedRow(e store.Entry, dismiss func()) view.Node {
	verb := "Open"
	if e.Damaged {
		verb = "Download"
	}
	return kit.Div("recent", view.Key(e.Key()),
		r.tickBox([]store.Entry{e}, kit.Span("", view.Text(titleOf(e)), view.Tag("small", view.Text(detailOf(e))))),
		view.If(canOpen(e), kit.Button(verb, func() {
			dismiss()
			r.open(e)
		}, kit.Label(verb+" "+titleOf(e)))))
}

// tickBox returns a checkbox that chooses all of some entries, or none.
func (r *recent) tickBox(entries []store.Entry, label view.Node) view.Node {
	allTicked := !slices.ContainsFunc(entries, func(e store.Entry) bool { return !r.ticked[e.Key()] })
	tick := func(event *view.Event) {
		for _, e := range entries {
			r.ticked[e.Key()] = event.Checked
		}
	}
	return view.Tag("label", view.Class("checkbox"),
		view.Tag("input", view.Attribute("type", "checkbox"), view.Checked(allTicked), view.On("change", tick)), label)
}

// shelfTitle says what is known of a shelf from its name.
func (r *recent) shelfTitle(shelf string) string {
	name, isNamed := strings.CutPrefix(shelf, store.NamedPrefix)
	switch {
	case shelf == r.bench.ws.Shelf.Name():
		return "This page"
	case strings.Contains(shelf, store.ExerciseInfix):
		return "An exercise or an assignment"
	case shelf == store.Workbench:
		return "The workbench"
	case isNamed:
		return "Pages that remember as “" + strings.ReplaceAll(name, "%2F", "/") + "”"
	}
	return "Another page, or an older form of this one"
}
