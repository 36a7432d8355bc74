// Package facts is the Language panel: what can be said of the accepted words
// whatever automaton accepts them. All of it is read from the minimal DFA.
package facts

import (
	"cmp"

	"nerode/engine/language"
	"nerode/wasm/internal/job"
	"nerode/wasm/internal/ui/kit"
	"nerode/wasm/internal/ui/notes"
	"nerode/wasm/internal/ui/prefixes"
	"nerode/wasm/internal/view"
	"nerode/wasm/internal/workspace"
)

// The pages of the panel.
const (
	wordsPage    = "words"
	classesPage  = "classes"
	prefixesPage = "prefixes"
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

	table prefixes.Table
	// classic is the name of the language that the table is for, once the user has chosen another than the author.
	classic string
}

// New returns the Language panel of a workspace.
func New(ws *workspace.Workspace) *Panel { return &Panel{ws: ws} }

// shown returns the page that is open: the user's choice, or else the author's.
func (p *Panel) shown() string {
	if p.ws.Options.Language != "" {
		return cmp.Or(p.page, prefixesPage)
	}
	return cmp.Or(p.page, wordsPage)
}

// Tools returns the switch between the pages, or between the languages that have no automaton.
func (p *Panel) Tools() view.MarkupOrChild {
	if classic, ok := p.chosenClassic(); ok {
		var options []kit.Option
		for _, c := range prefixes.Classics {
			options = append(options, kit.Option{Value: c.Name, Label: c.Title})
		}
		return kit.Select("Language", options, classic.Name, func(name string) {
			p.classic, p.table = name, prefixes.Table{}
		})
	}
	pages := []kit.Option{
		{Value: wordsPage, Label: "Words"}, {Value: classesPage, Label: "Myhill–Nerode"},
		{Value: prefixesPage, Label: "Lower bound"},
	}
	return kit.Segments("What to show of the language", pages, p.shown(), func(page string) { p.page = page })
}

func (p *Panel) chosenClassic() (prefixes.Classic, bool) {
	for _, c := range prefixes.Classics {
		if c.Name == cmp.Or(p.classic, p.ws.Options.Language) {
			return c, true
		}
	}
	return prefixes.Classic{}, false
}

// Restart empties the table of prefixes, whose words were chosen for another automaton.
func (p *Panel) Restart() { p.table = prefixes.Table{} }

// Unmount implements [view.Unmounter].
func (p *Panel) Unmount() {
	p.overview.Stop()
	p.classes.Stop()
	p.answer.Stop()
}

// Render implements [view.Component].
func (p *Panel) Render() view.Node {
	if classic, ok := p.chosenClassic(); ok {
		return p.table.Render(classic.Language(), p.ws.Epsilon())
	}
	an, status := p.ws.Analysis()
	switch {
	case an == nil:
		return kit.Status(status)
	case p.shown() == prefixesPage:
		return p.table.Render(prefixes.Regular(an), p.ws.Epsilon())
	case p.shown() == classesPage:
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
