// Package files is opening and exporting: Open, Export, and files or text that
// are dropped or pasted anywhere on the element.
package files

import (
	"strings"

	"nerode/engine/format"
	"nerode/wasm/internal/job"
	"nerode/wasm/internal/pipeline"
	"nerode/wasm/internal/ui/kit"
	"nerode/wasm/internal/view"
	"nerode/wasm/internal/workspace"
)

// The topics of notices. A file that fails to open leaves the notes on the one that is open.
const (
	notesTopic   = "file notes"
	failureTopic = "file failure"
	exportTopic  = "export"
)

// Files renders what lies over the page while a file is dragged, read or written.
type Files struct {
	view.Core
	ws *workspace.Workspace
	// entered counts the elements that a dragged file has entered and not left.
	entered int
	// opening is the file that was asked for last. Any earlier one is dropped when it arrives.
	opening          *source
	reading, writing *job.Task
	// document is the editor's count of the one that the notices are about.
	document int
	// passedOver is the stage beside which Export takes the user's own automaton: at first, the minimal DFA.
	passedOver pipeline.Stage
}

// New returns opening and exporting of a workspace.
func New(ws *workspace.Workspace) *Files {
	f := &Files{ws: ws}
	ws.OpenFile = func(name string, data []byte) { f.open(&source{name: name, data: data}) }
	return f
}

// Render implements [view.Component].
func (f *Files) Render() view.Node {
	f.dropStaleNotices()
	switch {
	case f.entered > 0:
		marks := f.ws.Exercise != nil || f.ws.Panel == workspace.TeachPanel
		return kit.Div("files-target", kit.Div("files-hint",
			view.Tag("strong", view.Text("Drop to open")),
			view.Tag("small", view.Text("A table, a list of moves, or one of: "+readableTitles())),
			view.If(marks, view.Tag("small", view.Text("Several files, or a zip, are marked.")))))
	case f.reading.Running():
		return kit.Div("files-progress", kit.Progress(f.reading.Progress, f.reading.Cancel))
	case f.writing.Running():
		return kit.Div("files-progress", kit.Progress(f.writing.Progress, f.writing.Cancel))
	}
	return nil
}

// readableTitles lists the formats that can be opened, apart from tables.
func readableTitles() string {
	var titles []string
	for _, f := range format.Formats() {
		if f.Readable && f.Kind != format.KindTable {
			titles = append(titles, f.Title)
		}
	}
	return strings.Join(titles, ", ")
}

func (f *Files) dropStaleNotices() {
	if now := f.ws.Editor.Document(); now != f.document {
		count := len(f.ws.Notices())
		f.turnTo(now)
		if len(f.ws.Notices()) != count {
			f.ws.Host.Invalidate()
		}
	}
}

func (f *Files) turnTo(document int) {
	f.document = document
	for _, topic := range [...]string{notesTopic, failureTopic, exportTopic} {
		f.ws.Notify(topic)
	}
}

// Pick asks the user for a file, and opens it.
func (f *Files) Pick() { f.ws.Host.PickFiles(false, f.take) }

// OpenButton returns the toolbar's Open.
func (f *Files) OpenButton() view.Node {
	return kit.Button("Open", f.Pick,
		kit.Tip("Open a table, or a file such as JFLAP’s. You can also drop a file on the page, or paste its text."))
}

// Listeners returns the markup that lets the whole element take dropped files and pasted text.
func (f *Files) Listeners() view.MarkupOrChild {
	if f.ws.Options.ReadOnly {
		return nil
	}
	return view.List{
		view.On("dragenter", f.drag), view.On("dragover", f.drag), view.On("dragleave", f.drag),
		view.On("drop", f.drop), view.On("paste", f.paste),
		// No "dragleave" comes from an element that has been removed.
		// "pointermove" comes only when no drag is going on, so it also shows that one has ended.
		view.If(f.entered > 0, view.Do("pointermove", func() { f.entered = 0 })),
	}
}

func (f *Files) drag(e *view.Event) {
	if e.HasFiles {
		e.PreventDefault()
	}
	switch {
	case !e.HasFiles || e.Type == "dragover":
		e.Unchanged()
	case e.Type == "dragenter":
		f.entered++
	default:
		f.entered = max(0, f.entered-1)
	}
}

func (f *Files) drop(e *view.Event) {
	if f.entered = 0; len(e.Files) > 0 {
		e.Consume()
		f.take(e.Files)
	}
}
