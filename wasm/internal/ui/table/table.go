// Package table is the Table tab: the same automaton as the drawing, edited as a transition table.
package table

import (
	"cmp"
	"slices"
	"strings"

	"nerode/engine/automaton"
	"nerode/wasm/internal/editor"
	"nerode/wasm/internal/job"
	"nerode/wasm/internal/ui/kit"
	"nerode/wasm/internal/ui/statusline"
	"nerode/wasm/internal/view"
	"nerode/wasm/internal/workspace"
)

// maxEdited bounds the states and moves together of a table that can be edited.
// An edit copies the document on the page's thread, and more would hold that up.
const maxEdited = 15_000

// A Pane is the Table tab.
type Pane struct {
	view.Core
	ws     *workspace.Workspace
	line   *statusline.Line
	window window
	grid   job.Watch[window, *grid]
	// shown is the symbols on the page. Columns counts them, and a Moore machine's column of outputs.
	shown   []string
	columns int

	// remark and err are about the last edit, which left the document about.
	remark string
	err    error
	about  *automaton.Automaton
	// offer, if not nil, reads the last edit as the move of a Mealy machine.
	offer func()

	// focus is the field that a key last sent the focus to, and jumps counts such keys.
	focus place
	jumps int
	// reverts counts each field's Escapes. Each makes the field anew, without what was typed.
	reverts map[place]int
	keys    rowKeys

	// holding says that a pointer is down on a row's handle.
	holding bool
	drag    drag
}

// A place is a field of the table, by the key of its row. The columns of the symbols count from 0.
type place struct{ rowKey, column int }

// The columns before the symbols.
const (
	handleColumn = -2
	nameColumn   = -1
)

func (p *Pane) placeOf(row, column int) place {
	return place{p.keys.of(p.ws.Automaton().States[row].Name), column}
}

// New returns the Table tab of a workspace.
func New(ws *workspace.Workspace) *Pane {
	p := &Pane{ws: ws, reverts: map[place]int{}, keys: rowKeys{byName: map[string]int{}}}
	p.line = statusline.New(ws, func() { p.jump(0, nameColumn) })
	return p
}

// Unmount implements [view.Unmounter].
func (p *Pane) Unmount() {
	p.jumps = 0
	clear(p.keys.byName)
	p.release()
	p.grid.Stop()
}

func (p *Pane) editable() bool {
	a := p.ws.Automaton()
	return !p.ws.Options.ReadOnly && len(a.States)+len(a.Transitions) <= maxEdited
}

func (p *Pane) apply(change edit) {
	a := p.ws.Automaton().Clone()
	remark, err := change(a)
	if err == nil && a.Equal(p.ws.Automaton()) {
		return
	}
	if err == nil {
		p.ws.Apply(a)
	}
	p.say(remark, err)
}

// say shows a remark or an error until the automaton next changes.
func (p *Pane) say(remark string, err error) {
	p.remark, p.err, p.about, p.offer = remark, err, p.ws.Structure(), nil
}

// Render implements [view.Component].
func (p *Pane) Render() view.Node {
	p.window.automaton = p.ws.Structure()
	jobs := p.ws.Jobs
	if p.editable() {
		jobs = &job.Runner{} // with no worker, since a table that blinked would lose the focus
	}
	g, status := p.grid.Get(jobs, makeGrid, p.window)
	if !status.Ready() {
		return kit.Div("body", kit.Status(status))
	}
	if p.shown, p.columns = g.shown, len(g.shown); p.window.automaton.Kind == automaton.Moore {
		p.columns++
	}
	states := len(p.window.automaton.States)
	content := kit.Div("table-parts", view.ClassIf(states > 0 && len(g.shown) <= fewColumns, "table-narrow"),
		view.If(p.editable(), p.alphabet(g)),
		kit.Scroller("table-sheet", "Transition table",
			view.If(states > 0, p.table(g)),
			view.If(p.editable(), kit.Button("+ Add state", p.addState, view.ClassIf(states == 0, "primary")))),
		kit.Div("row table-pages",
			pager("States", g.row, pageRows, states, &p.window.row),
			pager("Symbols", g.column, pageColumns, len(g.symbols), &p.window.column),
			view.If(states > pageRows, p.finder())),
		p.remarks())
	return kit.Div("body", content, kit.Footer(p.line.Render()))
}

// fewColumns is the most symbols that leave room for the controls beside the table, in a wide pane.
const fewColumns = 4

func (p *Pane) table(g *grid) view.Node {
	span := "3"
	if p.ws.IsMachine() {
		span = "2"
	}
	head := view.List{
		view.If(p.editable(), view.Tag("td", view.Class("table-mark no-print"))),
		view.Tag("th", view.Class("table-states"), view.Attribute("colspan", span), view.Attribute("scope", "col"),
			view.Text("State")),
	}
	for _, symbol := range g.shown {
		head = append(head, view.Tag("th", view.Attribute("scope", "col"), kit.Symbol(symbol, p.ws.Epsilon())))
	}
	head = append(head,
		view.If(p.columns > len(g.shown), view.Tag("th", view.Attribute("scope", "col"), view.Text("Output"))),
		view.If(p.editable(), view.Tag("td", view.Class("table-mark no-print"))))
	var rows view.List
	lit, tints := p.ws.Lit(), p.ws.Tints()
	if lit.Tints != nil {
		tints = lit.Tints
	}
	p.keys.separate(p.window.automaton.States[g.row:][:len(g.cells)])
	for i := range g.cells {
		q, tint := g.row+i, workspace.Untinted
		if q < len(tints) {
			tint = tints[q]
		}
		rows = append(rows, p.row(g, q, tint, slices.Contains(lit.States, q)))
	}
	return view.Tag("table", view.ClassIf(p.ws.IsMachine(), "table-machine"),
		view.Tag("thead", view.Tag("tr", head)), view.Tag("tbody", rows))
}

// finder turns to the page of a state, of which there may be thousands.
func (p *Pane) finder() view.Node {
	return view.Tag("input", view.Attribute("type", "text"), view.Class("input table-finder"),
		kit.Label("Go to state"), kit.Hint("Go to state"), kit.Verbatim(),
		view.On("change", func(e *view.Event) {
			name := strings.TrimSpace(e.Value)
			q := p.ws.Automaton().Index(name)
			if p.jump(q, nameColumn); q < 0 && name != "" {
				p.say("", automaton.Errorf(automaton.Invalid, "No state is named %s.", automaton.Quote(name)))
			} else {
				p.say("", nil)
			}
		}))
}

func (p *Pane) addState() {
	name := editor.NextName(p.ws.Automaton())
	p.apply(addState)
	p.jump(p.ws.Automaton().Index(name), 0)
}

// jump sends the focus to a field, if there is such a row, and turns to its page.
func (p *Pane) jump(row, column int) {
	if 0 <= row && row < len(p.ws.Automaton().States) {
		p.focus, p.jumps, p.window.row = p.placeOf(row, column), p.jumps+1, row/pageRows*pageRows
	}
}

// sortButton is never disabled, which would take the focus from it.
func (p *Pane) sortButton() view.MarkupOrChild {
	sort := func() {
		if inOrder(p.ws.Automaton().States) {
			p.say("The rows are in order already.", nil)
		} else {
			p.apply(sortRows)
		}
	}
	return view.If(len(p.ws.Automaton().States) > 1,
		kit.Button("Sort rows", sort, kit.Outlined, kit.Tip("Sort the rows by name: q1, q2, …, q10")))
}

func (p *Pane) alphabet(g *grid) view.Node {
	const mostListed = 500 // beyond which the list is no use in one field
	if len(g.alphabet) > mostListed {
		return kit.Div("row table-alphabet", p.sortButton())
	}
	label := "Alphabet"
	if p.ws.IsMachine() {
		label = "Inputs"
	}
	return kit.Div("row table-alphabet",
		kit.Field(label, view.Tag("input", view.Attribute("type", "text"), view.Class("input math"),
			kit.Verbatim(), kit.Hint("a, b"), view.Value(editor.FormatSymbols(g.alphabet, "")),
			view.On("paste", p.pasteAlphabet),
			view.On("change", func(e *view.Event) { p.apply(setAlphabet(e.Value)) }))),
		view.If(!p.ws.IsMachine(), p.epsilonSwitch(g)), p.sortButton())
}

func (p *Pane) epsilonSwitch(g *grid) view.Node {
	return kit.Checkbox(p.ws.Epsilon()+"-moves", len(g.symbols) > len(g.alphabet), func(on bool) {
		if p.window.epsilon = on; !on && g.usesEpsilon {
			p.say("The column stays while it has moves in it.", nil)
		}
	})
}

// pager shows which part of the rows or columns is on the page, and sets where the next is to begin.
func pager(what string, first, size, total int, next *int) view.Node {
	if total <= size {
		return nil
	}
	span := automaton.Thousands(first+1) + "–" + automaton.Thousands(min(total, first+size))
	return kit.Span("table-pager",
		kit.Button("‹", func() { *next = first - size }, kit.Label("Earlier "+what), kit.Disabled(first == 0)),
		view.Tag("small", view.Text(what+" "+span+" of "+automaton.Thousands(total))),
		kit.Button("›", func() { *next = first + size }, kit.Label("Later "+what), kit.Disabled(first+size >= total)))
}

// remarks says what the last edit did besides, or else how to edit.
func (p *Pane) remarks() view.Node {
	if p.about != p.ws.Structure() {
		p.remark, p.err, p.offer = "", nil, nil
	}
	hint := cellHint(p.window.automaton.Kind)
	switch {
	case p.err != nil:
		return kit.Div("table-remarks", kit.Error(p.err))
	case p.ws.Options.ReadOnly && p.ws.IsMachine():
		hint = "→ marks the start, and a dash a don’t-care."
	case p.ws.Options.ReadOnly:
		hint = "→ marks the start, and ∗ an accepting state."
	case !p.editable():
		hint = "With more than " + automaton.Thousands(maxEdited) +
			" states and moves, this table can be read but not edited."
	}
	return kit.Div("table-remarks no-print", kit.Role("status"), view.Text(cmp.Or(p.remark, hint)),
		view.If(p.offer != nil, view.Text(" "), kit.Button("Make it a Mealy machine instead", p.offer, kit.Link)))
}
