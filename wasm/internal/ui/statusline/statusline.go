// Package statusline is the sentence under the drawing and the table: what kind
// of automaton this is, why, and the one click that would change that.
package statusline

import (
	"nerode/engine/automaton"
	"nerode/engine/language"
	"nerode/wasm/internal/job"
	"nerode/wasm/internal/ui/kit"
	"nerode/wasm/internal/view"
	"nerode/wasm/internal/workspace"
)

// A Line is the status line of one tab.
type Line struct {
	ws *workspace.Workspace
	// refocus is called after a click on a fix, which then leaves the page and cannot keep the focus.
	refocus func()

	kind    job.Watch[*automaton.Automaton, language.Classification]
	change  *job.Task
	missing []language.Cell
}

// New returns a status line. It calls refocus when it gives up the focus.
func New(ws *workspace.Workspace, refocus func()) *Line { return &Line{ws: ws, refocus: refocus} }

// Render returns the sentence, or the progress of a change that is under way.
func (l *Line) Render() view.Node {
	if l.change.Running() {
		return kit.Progress(l.change.Progress, l.change.Cancel)
	}
	return l.sentence()
}

// Missing returns the missing moves while the words about them are pointed at, and otherwise nil.
func (l *Line) Missing() []language.Cell {
	if l.ws.Pointed().States == nil { // an edit has ended the pointing
		return nil
	}
	return l.missing
}
