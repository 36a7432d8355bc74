// Package table is the Table tab: the same automaton as the drawing, edited as a transition table.
package table

import (
	"cmp"
	"slices"
	"strconv"

	"nerode/engine/automaton"
	"nerode/wasm/internal/editor"
	"nerode/wasm/internal/ui/kit"
	"nerode/wasm/internal/view"
	"nerode/wasm/internal/workspace"
)

// A Pane is the Table tab.
type Pane struct {
	view.Core
	ws     *workspace.Workspace
	window window
	grid   *grid

	// remark and err are about the last edit, which left the document about.
	remark string
	err    error
	about  *automaton.Automaton

	// focus is the field that a key last sent the focus to, and jumps counts such keys.
	focus place
	jumps int
}

// A place is a field of the table. The names are column -1.
type place struct{ row, column int }

// New returns the Table tab of a workspace.
func New(ws *workspace.Workspace) *Pane { return &Pane{ws: ws} }

// Unmount implements [view.Unmounter].
func (p *Pane) Unmount() { p.jumps = 0 }

func (p *Pane) apply(change edit) {
	a := p.ws.Automaton().Clone()
	remark, err := change(a)
	if err == nil && a.Equal(p.ws.Automaton()) {
		return
	}
	if p.remark, p.err = remark, err; err == nil {
		p.ws.Apply(a)
	}
	p.about = p.ws.Structure()
}

func (p *Pane) currentGrid() *grid {
	w := &p.window
	if w.automaton = p.ws.Structure(); w.row >= len(w.automaton.States) {
		w.row = 0
	}
	if p.grid == nil || p.grid.window != *w {
		p.grid = newGrid(*w)
	}
	if w.column > 0 && len(p.grid.shown) == 0 {
		w.column = 0
		return p.currentGrid()
	}
	return p.grid
}

// Render implements [view.Component].
func (p *Pane) Render() view.Node {
	g, editable := p.currentGrid(), !p.ws.Options.ReadOnly
	head := view.List{view.Tag("th", view.Attribute("colspan", "3"), view.Attribute("scope", "col"), view.Text("State"))}
	for _, symbol := range g.shown {
		head = append(head, view.Tag("th", view.Attribute("scope", "col"), kit.Symbol(symbol, p.ws.Epsilon())))
	}
	var rows view.List
	lit, tints := p.ws.Lit(), p.ws.Tints()
	if lit.Tints != nil {
		tints = lit.Tints
	}
	for i := range g.cells {
		q, tint := g.row+i, workspace.Untinted
		if q < len(tints) {
			tint = tints[q]
		}
		rows = append(rows, p.row(g, q, tint, slices.Contains(lit.States, q)))
	}
	return kit.Div("body",
		view.If(editable, p.alphabet(g)),
		kit.Scroller("table-sheet", "Transition table",
			view.If(len(rows) > 0, view.Tag("table", view.Tag("thead", view.Tag("tr", head)), view.Tag("tbody", rows))),
			kit.Div("row",
				view.If(editable, kit.Button("+ Add state", p.addState, view.ClassIf(len(rows) == 0, "primary"))),
				pager("States", &p.window.row, pageRows, len(g.automaton.States)),
				pager("Symbols", &p.window.column, pageColumns, len(g.symbols)))),
		p.footer())
}

func (p *Pane) addState() {
	p.apply(addState)
	p.jump(place{len(p.ws.Automaton().States) - 1, 0})
}

func (p *Pane) jump(to place) {
	if 0 <= to.row && to.row < len(p.ws.Automaton().States) {
		p.focus, p.jumps, p.window.row = to, p.jumps+1, to.row/pageRows*pageRows
	}
}

func (p *Pane) alphabet(g *grid) view.Node {
	const mostListed = 500 // beyond which the list is no use in one field
	if len(g.alphabet) > mostListed {
		return nil
	}
	return kit.Div("row table-alphabet",
		kit.Field("Alphabet", view.Tag("input", view.Attribute("type", "text"), view.Class("input math"), kit.Verbatim(),
			kit.Hint("a, b"), view.Value(editor.FormatSymbols(g.alphabet, "")),
			view.On("change", func(e *view.Event) { p.apply(setAlphabet(e.Value)) }))),
		kit.Checkbox(p.ws.Epsilon()+"-moves", len(g.symbols) > len(g.alphabet), p.showEpsilon))
}

func (p *Pane) showEpsilon(on bool) {
	if p.window.epsilon = on; !on && slices.Contains(p.currentGrid().symbols, automaton.Epsilon) {
		p.remark, p.err, p.about = "The column stays while it has moves in it.", nil, p.ws.Structure()
	}
}

func pager(what string, first *int, size, total int) view.Node {
	if total <= size {
		return nil
	}
	return kit.Span("table-pager",
		kit.Button("‹", func() { *first -= size }, kit.Label("Earlier "+what), kit.Disabled(*first == 0)),
		view.Tag("small", view.Text(what+" "+strconv.Itoa(*first+1)+"–"+strconv.Itoa(min(total, *first+size))+" of "+automaton.Thousands(total))),
		kit.Button("›", func() { *first += size }, kit.Label("Later "+what), kit.Disabled(*first+size >= total)))
}

func (p *Pane) footer() view.Node {
	if p.about != p.ws.Structure() {
		p.remark, p.err = "", nil
	}
	hint := "A cell takes a state, a set such as {p, q}, or nothing. A new name adds a row."
	if p.ws.Options.ReadOnly {
		hint = "→ marks the start, and ∗ an accepting state."
	}
	if p.err != nil {
		return kit.Footer(kit.Error(p.err))
	}
	return kit.Footer(kit.Role("status"), view.Text(cmp.Or(p.remark, hint)))
}
