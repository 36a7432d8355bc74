// Package workspace is what the panes and panels of one element share: the
// editor, the analysis, the settings, what is lit, and the way out to the browser.
//
// Parts never call each other, and nothing notifies them. Each reads the
// workspace when it renders, and whatever is derived is worked out on demand
// and cached by the address of its input, so it cannot be out of date.
package workspace

import (
	"time"

	"nerode/engine/automaton"
	"nerode/engine/language"
	"nerode/wasm/internal/editor"
	"nerode/wasm/internal/job"
	"nerode/wasm/internal/pipeline"
	"nerode/wasm/internal/store"
	"nerode/wasm/internal/view"
)

// A Workspace belongs to one element.
type Workspace struct {
	Editor  *editor.Editor
	Host    Host
	Jobs    *job.Runner
	Options Options
	Services

	// Tab and Panel are the open tab of the left pane and the open bottom panel.
	Tab, Panel string
	// Concealed is set while an exercise is being taken. Nothing may then give its answer away.
	Concealed bool
	// Exercise is the file of the exercise being taken, or nil.
	Exercise []byte
	// Withheld lists further parts that an exercise or a question hides for now.
	Withheld []string
	// Shelf is the user's saved work. It is nil where the element does not remember.
	Shelf *store.Shelf

	settings map[string]string
	*noticeBoard
	structure    *automaton.Automaton
	compared     *automaton.Automaton // the last document found to have that structure
	analysis     job.Watch[*automaton.Automaton, *pipeline.Pipeline]
	names        *pipeline.Names
	stage        stageChoice
	tints        tints
	pointed      pointed
	highlighters []Highlighter
	layouts
	origins map[*automaton.Automaton]Origin
}

// Services are what one part does for the others. Each is set by the New of the part that offers it.
type Services struct {
	// OpenFile opens a file, or pasted text with no name, in any readable format.
	OpenFile func(name string, data []byte)
	// OpenExercise starts the exercise that data holds.
	OpenExercise func(data []byte)
	// MarkFiles takes dropped files if they are a class's answers to mark, and reports whether it did.
	MarkFiles func(files []view.File) bool
	// Placed returns a stage as the result pane lays it out, or nil
	// while there is no result or if it is too large to draw.
	Placed func(pipeline.Stage) *automaton.Automaton
	// GlideLeft returns for how much longer the result pane's states will be on the move.
	GlideLeft func() time.Duration
}

// New returns a workspace with an empty canvas.
func New(host Host, worker job.Worker, options Options) *Workspace {
	return &Workspace{
		Editor:      editor.New(&automaton.Automaton{}),
		Host:        host,
		Jobs:        &job.Runner{Worker: worker, Changed: host.Invalidate, Later: func(f func()) { host.After(0, f) }},
		Options:     options,
		settings:    map[string]string{},
		noticeBoard: &noticeBoard{},
		layouts:     layouts{automatic: map[*automaton.Automaton]bool{}},
		origins:     map[*automaton.Automaton]Origin{},
	}
}

// Automaton returns the current document.
func (w *Workspace) Automaton() *automaton.Automaton { return w.Editor.Automaton() }

// IsMachine reports whether the document is a Mealy or a Moore machine, which has outputs and no language.
func (w *Workspace) IsMachine() bool { return w.Automaton().IsMachine() }

// Structure returns the current document, ignoring its title, positions and
// curves: its address stays the same while states are only moved. Give it to
// any job that does not draw.
func (w *Workspace) Structure() *automaton.Automaton {
	if a := w.Automaton(); a != w.compared {
		if w.structure == nil || !w.structure.SameStructure(a) {
			w.structure = a
		}
		w.compared = a
	}
	return w.structure
}

var analyze = job.Define("analyze", pipeline.Analyze)

// Analysis returns the minimal DFA of the current document, or nil and the
// reason. With no start state, that is an error that says what to do.
func (w *Workspace) Analysis() (*language.Analysis, *job.Status) {
	p, status := w.analysis.Get(w.Jobs, analyze, w.Structure())
	if p == nil {
		return nil, status
	}
	return p.Analysis, status
}

// Close stops the workspace's own jobs. They start again if it is rendered again.
func (w *Workspace) Close() {
	if _, status := w.Analysis(); status.Running() {
		w.analysis.Stop()
	}
}
