// Package workspacetest makes workspaces for native tests, with a host that records what it is asked.
package workspacetest

import (
	"testing"
	"time"

	"nerode/engine/automaton"
	"nerode/engine/format"
	"nerode/wasm/internal/view"
	"nerode/wasm/internal/workspace"
)

// New returns a workspace that holds the automaton in text, which may be empty or in any readable format.
func New(tb testing.TB, text string) (*workspace.Workspace, *Host) {
	tb.Helper()
	host := &Host{Downloads: map[string][]byte{}}
	w := workspace.New(host, &host.Worker, workspace.Options{Page: true})
	w.Jobs.Worker = nil
	if text != "" {
		w.Open(Read(tb, text))
	}
	return w, host
}

// Read returns the automaton in text, in any readable format.
func Read(tb testing.TB, text string) *automaton.Automaton {
	tb.Helper()
	result, err := format.Read([]byte(text), format.ReadOptions{Machines: true}, nil)
	if err != nil {
		tb.Fatal(err)
	}
	return result.Automaton
}

// A Host is a [workspace.Host] that calls back at once, timers aside.
type Host struct {
	Env workspace.Environment
	// Files is what PickFiles gives, and CopyErr how Copy ends.
	Files   []view.File
	CopyErr error
	Worker  Worker

	Clipboard string
	Downloads map[string][]byte
	Printed   string
	Events    []Event

	timers []*func()
}

// An Event is a call of Emit.
type Event struct{ Name, Detail string }

// File returns a file as the user would give it.
func File(name, content string) view.File {
	read := func(done func([]byte, error)) { done([]byte(content), nil) }
	return view.File{Name: name, Size: len(content), Read: read}
}

// Elapse fires the timers that are waiting.
func (h *Host) Elapse() {
	timers := h.timers
	h.timers = nil
	for _, f := range timers {
		(*f)()
	}
}

// After waits for [Host.Elapse].
func (h *Host) After(_ time.Duration, f func()) (cancel func()) {
	h.timers = append(h.timers, &f)
	return func() { f = func() {} }
}

// Invalidate does nothing: the test refreshes its page.
func (h *Host) Invalidate() {}

// Environment returns Env.
func (h *Host) Environment() workspace.Environment { return h.Env }

// Copy sets Clipboard, unless there is a CopyErr.
func (h *Host) Copy(_ string, data []byte, done func(error)) {
	if h.CopyErr == nil {
		h.Clipboard = string(data)
	}
	done(h.CopyErr)
}

// ExpectCopy does nothing: only a browser minds when a copy is made.
func (h *Host) ExpectCopy(string) {}

// Paste gives Clipboard, or CopyErr.
func (h *Host) Paste(done func(string, error)) { done(h.Clipboard, h.CopyErr) }

// Download adds to Downloads.
func (h *Host) Download(name, _ string, data []byte) { h.Downloads[name] = data }

// PickFiles gives Files.
func (h *Host) PickFiles(_ bool, done func([]view.File)) { done(h.Files) }

// Rasterize gives the SVG back.
func (h *Host) Rasterize(svg string, _ float64, done func([]byte, error)) { done([]byte(svg), nil) }

// Print sets Printed.
func (h *Host) Print(_, html string) error {
	h.Printed = html
	return nil
}

// Emit adds to Events.
func (h *Host) Emit(event, detail string) { h.Events = append(h.Events, Event{event, detail}) }

// Bundle returns a minimal script and page.
func (h *Host) Bundle() (script, page string) {
	return "/* engine */",
		"<title>Nerode</title><nerode-automaton page remember><!--nerode:prerender--></nerode-automaton><!--nerode:script-->"
}

// Lessons returns two short lessons.
func (h *Host) Lessons() []workspace.Lesson {
	return []workspace.Lesson{
		{Name: "one", Title: "States", HTML: "Circles."},
		{Name: "two", Title: "Moves", HTML: "Arrows."},
	}
}
