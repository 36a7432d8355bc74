// Package element is <nerode-automaton>: a workbench with attributes, content,
// properties and events. An [Instance] is plain Go; export_js.go connects it to
// site/js/element.js.
package element

import (
	"nerode/engine/automaton"
	"nerode/wasm/internal/job"
	"nerode/wasm/internal/markdown"
	"nerode/wasm/internal/store"
	"nerode/wasm/internal/ui"
	"nerode/wasm/internal/view"
	"nerode/wasm/internal/workspace"
)

// A Page is the browser: what components need of it, and what only the element does.
type Page interface {
	workspace.Host
	Storage() (lasting, tab store.Storage)
	Fragment() string
	DropFragment()
	SetTitle(title string)
}

// An Instance is the state of one element. It is kept while the element is hidden, moved or removed.
type Instance struct {
	page       Page
	ws         *workspace.Workspace
	bench      *ui.Workbench
	root       *view.Root // nil while the element is out of the document
	surface    view.Surface
	attributes Attributes

	loading *job.Task
	// loaded is the text or the link that was last followed, and reading the text that loading is for, if any.
	loaded  string
	reading *markdown.Text
	// begun says that the first automaton, or the reason that there is none, is there.
	begun bool
	// ready is called once that has its layout too.
	ready func()
	// incoming is the text of an automaton that was set, while a worker reads it.
	incoming string
	// announced is the document of the last "change" event.
	announced *automaton.Automaton
	// preset says that a script chose the first automaton, which saved work must not replace.
	preset bool
	// linked says that the page's address holds the document.
	linked   bool
	title    string
	autosave autosave
}

// New returns an instance with an empty canvas.
func New(page Page, worker job.Worker) *Instance {
	ws := workspace.New(page, worker, workspace.Options{})
	return &Instance{page: page, ws: ws, bench: ui.New(ws), announced: ws.Automaton()}
}

// Configure applies the element's attributes.
func (in *Instance) Configure(attributes Attributes) {
	before := in.attributes
	in.attributes = attributes
	options, mistakes := attributes.read()
	options.Assigned = in.ws.Options.Assigned
	in.ws.Options = options
	in.ws.Notify("attributes", mistakes...)
	for _, name := range []string{"regex", "syntax", "alphabet"} {
		if before != nil && before[name] != attributes[name] && attributes["regex"] != "" {
			in.loadRegex(in.ws.Open)
			break
		}
	}
	in.Invalidate()
}

// Show renders the instance on a surface, until Hide.
func (in *Instance) Show(s view.Surface) {
	in.root, in.surface = view.RenderInto(s, in.bench), s
	in.Settle()
}

// Hide lets go of the surface, and stops work that nobody is waiting to see.
func (in *Instance) Hide() {
	in.Settle()
	in.root.Unmount()
	in.root, in.surface = nil, nil
	in.ws.Close()
}

// Invalidate renders the instance again in the next frame, if it is shown.
func (in *Instance) Invalidate() {
	if in.root != nil {
		in.root.Invalidate()
	}
	if ready := in.ready; ready != nil && in.begun && !in.ws.Placing() {
		in.ready = nil
		in.flush()
		ready()
	}
}

// Dispatch delivers an event.
func (in *Instance) Dispatch(id view.ID, e *view.Event) {
	if in.root != nil {
		in.root.Dispatch(id, e)
	}
}

// flush shows a change at once, for a script that will look in its next line.
func (in *Instance) flush() {
	if in.root != nil {
		in.root.Invalidate()
		in.root.Flush()
	}
}

// Settle does what follows a finished edit. It is called once each frame has been painted.
func (in *Instance) Settle() {
	if in.ws.Editor.Busy() || in.loading.Running() {
		return
	}
	in.save()
	in.leaveLink()
	in.nameTab()
	if in.root == nil {
		return // an event could not be fired, so it waits for the element to be put back
	}
	if _, status := in.ws.Analysis(); in.announced != in.ws.Automaton() && !status.Running() && !in.ws.Placing() {
		in.announced = in.ws.Automaton()
		in.ws.Host.Emit("change", "")
	}
}

// String returns the instance as HTML.
func (in *Instance) String() string { return view.String(in.bench) }
