package ui

import (
	"slices"

	"nerode/wasm/internal/ui/compare"
	"nerode/wasm/internal/ui/course"
	"nerode/wasm/internal/ui/draw"
	"nerode/wasm/internal/ui/expression"
	"nerode/wasm/internal/ui/facts"
	"nerode/wasm/internal/ui/files"
	"nerode/wasm/internal/ui/kit"
	"nerode/wasm/internal/ui/minimal"
	"nerode/wasm/internal/ui/share"
	"nerode/wasm/internal/ui/table"
	"nerode/wasm/internal/ui/why"
	"nerode/wasm/internal/ui/words"
	"nerode/wasm/internal/view"
	"nerode/wasm/internal/workspace"
)

// parts are the long-lived components that the workbench arranges.
type parts struct {
	// A tab or a panel renders what goes below its card's bar, and is mounted only while it is open.
	tabs, panels []part
	// The minimal pane renders its own bar too.
	minimal *minimal.Pane
	// The course renders the exercise being taken, as a card before the panes.
	course *course.Course
	// Files renders what covers the page while a file is dragged over it.
	files *files.Files
	share *share.Menu

	// document is the number of the document that the parts last showed.
	document int
}

// A part is a tab or a panel.
// Its component may also be a [toolProvider], a [drawingRepeater], a [restarter] and a [workspace.Highlighter].
type part struct {
	kit.Option
	view.Component
}

// A toolProvider has controls for the right end of its card's bar.
type toolProvider interface{ Tools() view.MarkupOrChild }

// A drawingRepeater is a panel that can show its own copy of the drawing, for when the panes are out of sight.
type drawingRepeater interface{ RepeatDrawing(on bool) }

// A restarter keeps a position in the document, such as a step or a page, which means nothing in another document.
type restarter interface{ Restart() }

// A fieldHolder is a tab or a panel that is of no use until something is typed into it.
type fieldHolder interface{ FocusField() }

// focusField lets the user type at once into the tab or the panel with the given name.
func (p *parts) focusField(name string) {
	for _, part := range slices.Concat(p.tabs, p.panels) {
		if holder, ok := part.Component.(fieldHolder); ok && part.Value == name {
			holder.FocusField()
		}
	}
}

func newParts(ws *workspace.Workspace) parts {
	named := func(name, label string, c view.Component) part { return part{kit.Option{Value: name, Label: label}, c} }
	p := parts{minimal: minimal.New(ws), course: course.New(ws), files: files.New(ws), share: share.New(ws)}
	p.tabs = []part{
		named(workspace.DrawTab, "Draw", draw.New(ws)),
		named(workspace.TableTab, "Table", table.New(ws)),
		named(workspace.RegexTab, "Regex", expression.New(ws)),
	}
	p.panels = []part{
		named(workspace.WhyPanel, "Why", why.New(ws)),
		named(workspace.WordsPanel, "Test words", words.New(ws)),
		named(workspace.ComparePanel, "Compare", compare.New(ws)),
		named(workspace.LanguagePanel, "Language", facts.New(ws)),
		named(workspace.PracticePanel, "Practice", p.course.Practice()),
		named(workspace.TeachPanel, "Teach", p.course.Teach()),
	}
	return p
}

// followDocument restarts every part, open or not, when the document is another one than they last showed.
func (p *parts) followDocument(document int) {
	if document == p.document {
		return
	}
	p.document = document
	for _, part := range slices.Concat(p.tabs, p.panels) {
		if r, ok := part.Component.(restarter); ok {
			r.Restart()
		}
	}
}

// A tabSet is the tabs or the panels that are on show, and the one that is open.
type tabSet struct {
	shown []kit.Option
	open  part
}

func (b *Workbench) tabSet(all []part, chosen string) tabSet {
	all = slices.DeleteFunc(slices.Clone(all), func(p part) bool { return !b.ws.Shows(p.Value) })
	var d tabSet
	for i, p := range all {
		d.shown = append(d.shown, p.Option)
		if i == 0 || p.Value == chosen {
			d.open = p
		}
	}
	return d
}

func (d tabSet) tools() view.MarkupOrChild {
	if t, ok := d.open.Component.(toolProvider); ok {
		return t.Tools()
	}
	return nil
}

func (d tabSet) body() view.Node {
	return kit.Div("body", view.Key(d.open.Value), kit.Label(d.open.Label),
		view.If(len(d.shown) > 1, kit.Role("tabpanel")), view.If(len(d.shown) == 1,
			kit.Role("group")), d.open.Component)
}
