package ui

import (
	"cmp"
	"slices"
	"time"

	"nerode/engine/format"
	"nerode/wasm/internal/store"
	"nerode/wasm/internal/ui/kit"
	"nerode/wasm/internal/view"
	"nerode/wasm/internal/workspace"
)

// recent is the menu of saved automata.
type recent struct {
	view.Core
	bench *Workbench
	// entries are read when the menu opens, since other tabs add to them.
	entries []store.Entry
	shown   int
}

// pageful is how many more entries the menu lists at a time.
const pageful = 30

func (r *recent) Render() view.Node {
	return &kit.Menu{Label: "Recent", Button: view.Do("click", r.read), Content: r.list}
}

func (r *recent) read() {
	r.shown = pageful
	r.entries = slices.DeleteFunc(r.bench.ws.Shelf.Entries(), func(e store.Entry) bool { return e.States == 0 && !e.Damaged })
}

func (r *recent) list(dismiss func()) view.MarkupOrChild {
	if len(r.entries) == 0 {
		return kit.Say("What you draw is saved in this browser, and listed here.", view.Class("muted padded"))
	}
	var rows view.List
	for _, e := range r.entries[:min(r.shown, len(r.entries))] {
		title, detail := cmp.Or(e.Title, "Untitled"), kit.Count(e.States, "state")+" · "+ago(time.Since(e.Saved))
		if e.Damaged {
			title, detail = "Damaged entry", "It cannot be opened. Click to download what is left."
		}
		rows = append(rows, kit.Div("recent",
			kit.Item(title, detail, func() {
				dismiss()
				r.open(e)
			}),
			kit.Button("×", func() { r.remove(e) }, kit.Label("Remove "+title), kit.Tip("Remove"), view.Class("dismiss"))))
	}
	return append(rows, view.If(len(r.entries) > r.shown, kit.Item("Show older", "", func() { r.shown += pageful })))
}

func (r *recent) open(e store.Entry) {
	ws := r.bench.ws
	if e.Damaged {
		ws.Host.Download("damaged.json", "application/json", []byte(e.File))
		return
	}
	ws.Read([]byte(e.File), format.ReadOptions{Format: format.Nerode}, func(result *format.Result, err error) {
		if err != nil {
			ws.Fail("recent", err)
			return
		}
		r.bench.open(result.Automaton)
	})
}

// remove offers the entry back, so that a slip of the hand loses nothing.
func (r *recent) remove(e store.Entry) {
	ws := r.bench.ws
	if err := ws.Shelf.Remove(e); err != nil {
		ws.Fail("recent", err)
		return
	}
	r.read()
	ws.Notify("recent", workspace.Notice{
		Text: "Removed “" + cmp.Or(e.Title, "Untitled") + "” from Recent.",
		Actions: []workspace.Action{{Label: "Bring it back", Do: func() {
			ws.Notify("recent")
			r.open(e)
		}}},
	})
}

func ago(d time.Duration) string {
	switch {
	case d < time.Minute:
		return "just now"
	case d < time.Hour:
		return kit.Count(int(d.Minutes()), "minute") + " ago"
	case d < 48*time.Hour:
		return kit.Count(int(d.Hours()), "hour") + " ago"
	}
	return kit.Count(int(d.Hours()/24), "day") + " ago"
}
