// Package facts is the Language panel: what can be said of the accepted words
// whatever automaton accepts them. All of it is read from the minimal DFA.
package facts

import (
	"nerode/engine/language"
	"nerode/wasm/internal/job"
	"nerode/wasm/internal/ui/kit"
	"nerode/wasm/internal/ui/notes"
	"nerode/wasm/internal/view"
	"nerode/wasm/internal/workspace"
)

// The two pages of the panel.
const (
	wordsPage   = "words"
	classesPage = "classes"
)

// A Panel is the Language panel.
type Panel struct {
	view.Core
	ws   *workspace.Workspace
	page string

	overview job.Watch[*language.Analysis, *overview]
	classes  job.Watch[*language.Analysis, *classes]
	answer   job.Watch[question, answer]
	// words are the two words of the question, as typed.
	words [2]string
}

// New returns the Language panel of a workspace.
func New(ws *workspace.Workspace) *Panel { return &Panel{ws: ws, page: wordsPage} }

// Tools returns the switch between the pages.
func (p *Panel) Tools() view.MarkupOrChild {
	pages := []kit.Option{{Value: wordsPage, Label: "Words"}, {Value: classesPage, Label: "Myhill–Nerode"}}
	return kit.Segments("What to show of the language", pages, p.page, func(page string) { p.page = page })
}

// Unmount implements [view.Unmounter].
func (p *Panel) Unmount() {
	p.overview.Stop()
	p.classes.Stop()
	p.answer.Stop()
}

// Render implements [view.Component].
func (p *Panel) Render() view.Node {
	an, status := p.ws.Analysis()
	switch {
	case an == nil:
		return kit.Status(status)
	case p.page == classesPage:
		return p.classesPage(an)
	}
	return p.wordsPage(an)
}

func (p *Panel) writer() notes.Writer { return notes.Writer{Sign: p.ws.Epsilon()} }

func column(label string, content ...view.MarkupOrChild) view.Node {
	return kit.Scroller("facts-column stack padded", label, content...)
}

// memo spares rendering what depends only on a job's result, the states' names and the sign for the empty word.
func (p *Panel) memo(result any, render func() view.Node) view.Node {
	return view.Memo([3]any{result, p.ws.Names(), p.ws.Epsilon()}, render)
}
