package ui

import (
	"cmp"
	"slices"
	"strings"
	"time"

	"nerode/engine/automaton"
	"nerode/engine/format"
	"nerode/wasm/internal/store"
	"nerode/wasm/internal/ui/kit"
	"nerode/wasm/internal/view"
	"nerode/wasm/internal/workspace"
)

// recent is the menu of saved automata. It lists the drawings of this page, and leads to the list of all saved work.
type recent struct {
	view.Core
	bench *Workbench
	// all is read when the menu opens, since other tabs add to it.
	all []store.Entry
	// shown is how many rows of each list are on show.
	shown int
	// ticked has the keys of the entries that are chosen in the list of all work. It is nil unless that is open.
	ticked map[string]bool
}

// pageSize is how many more entries a list shows at a time.
const pageSize = 30

func (r *recent) Render() view.Node {
	begin := func() { r.all, r.shown, r.ticked = r.bench.ws.Shelf.All(), pageSize, nil }
	menu := &kit.Menu{Label: "Recent", Button: view.Do("click", begin), Content: r.drawings}
	if r.ticked != nil {
		menu.Sheet, menu.Content = view.Class("form recent-all"), r.allWork
	}
	return menu
}

// drawings lists the latest version of each drawing on this page's shelf.
func (r *recent) drawings(dismiss func()) view.MarkupOrChild {
	entries := slices.DeleteFunc(slices.Clone(r.all), func(e store.Entry) bool {
		return e.Shelf() != r.bench.ws.Shelf.Name() || e.Earlier() || !canOpen(e)
	})
	rows := r.page(entries, func(e store.Entry) view.Node {
		return kit.Div("recent",
			kit.Item(titleOf(e), detailOf(e), func() {
				dismiss()
				r.open(e)
			}),
			kit.Button("×", func() { r.removeDrawing(e) },
				kit.Label("Remove "+titleOf(e)), kit.Tip("Remove"), view.Class("dismiss")))
	})
	return view.List{
		view.If(len(entries) == 0,
			kit.Say("What you draw is saved in this browser, and listed here.", view.Class("muted padded"))),
		rows,
		kit.Div("recent-actions", r.backupButtons(dismiss),
			kit.Button("Manage…", func() { r.ticked = map[string]bool{} }, kit.Disabled(len(r.all) == 0),
				kit.Tip("Earlier versions, the work of other pages, and removing many entries at once"))),
	}
}

// page renders the first entries of a list, and a button for more.
func (r *recent) page(entries []store.Entry, row func(store.Entry) view.Node) (rows view.List) {
	for _, e := range entries[:min(r.shown, len(entries))] {
		rows = append(rows, row(e))
	}
	return append(rows, view.If(len(entries) > r.shown, kit.Item("Show older", "", func() { r.shown += pageSize })))
}

func (r *recent) backupButtons(dismiss func()) view.List {
	ws := r.bench.ws
	download := func() {
		if file, err := ws.Shelf.Backup(); err != nil {
			ws.Fail(workspace.SavedTopic, err)
		} else {
			ws.Host.Download("nerode-saved-work-"+time.Now().Format(time.DateOnly)+".json", "application/json", file)
		}
	}
	open := func() {
		dismiss()
		r.bench.files.Pick()
	}
	return view.List{
		kit.Button("Download all", download, kit.Disabled(len(r.all) == 0 && ws.Shelf.Failure == nil),
			kit.Tip("One file with all the work that this browser keeps for this site")),
		kit.Button("Open a download…", open, kit.Tip("Adds the work in a file from Download all")),
	}
}

func (r *recent) open(e store.Entry) {
	ws := r.bench.ws
	if e.Damaged {
		ws.Host.Download("damaged.json", "application/json", []byte(e.File))
		return
	}
	ws.Read([]byte(e.File), format.ReadOptions{Format: format.Nerode}, func(result *format.Result, err error) {
		if err != nil {
			ws.Fail(workspace.SavedTopic, err)
			return
		}
		r.bench.open(result.Automaton)
	})
}

// removeDrawing removes an entry with its earlier versions, or the next visit would show one of those.
func (r *recent) removeDrawing(e store.Entry) {
	versions := slices.DeleteFunc(slices.Clone(r.all), func(other store.Entry) bool { return !other.Precedes(e) })
	r.remove(append(versions, e), "Removed “"+titleOf(e)+"” from Recent.", "Bring it back")
}

// remove offers the entries back, so that a slip of the hand loses nothing.
func (r *recent) remove(entries []store.Entry, report, undo string) {
	ws := r.bench.ws
	removed := ws.Shelf.Remove(entries...)
	r.all = ws.Shelf.All()
	ws.Notify(workspace.SavedTopic, workspace.Notice{
		Text: report, Actions: []workspace.Action{{Label: undo, Do: func() { ws.Restore(removed) }}},
	})
}

// canOpen is false for an empty canvas, and for answers, which only their assignment can show.
func canOpen(e store.Entry) bool { return e.States > 0 || e.Damaged }

func titleOf(e store.Entry) string {
	switch {
	case e.Damaged:
		return "Damaged entry"
	case e.Answers:
		return "Answers to an assignment"
	case e.States == 0:
		return cmp.Or(e.Title, "Empty canvas")
	}
	return cmp.Or(e.Title, "Untitled")
}

func detailOf(e store.Entry) string {
	switch {
	case e.Damaged:
		return "It cannot be opened, but you can download what is left."
	case e.Answers:
		return "Open the assignment to see them."
	}
	facts := []string{counted(e.States, "1 state", "# states"), ago(time.Since(e.Saved))}
	if e.Earlier() {
		facts = append(facts, "earlier version")
	}
	return strings.Join(facts, " · ")
}

func ago(d time.Duration) string {
	switch {
	case d < time.Minute:
		return "just now"
	case d < time.Hour:
		return counted(int(d.Minutes()), "1 minute ago", "# minutes ago")
	case d < 48*time.Hour:
		return counted(int(d.Hours()), "1 hour ago", "# hours ago")
	}
	return counted(int(d.Hours()/24), "1 day ago", "# days ago")
}

// counted returns the text for one thing, or else that for many with n in place of "#".
func counted(n int, one, many string) string {
	if n == 1 {
		return one
	}
	return strings.Replace(many, "#", automaton.Thousands(n), 1)
}
