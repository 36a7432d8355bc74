package table

import (
	"cmp"
	"strconv"

	"nerode/wasm/internal/ui/kit"
	"nerode/wasm/internal/view"
	"nerode/wasm/internal/workspace"
)

func (p *Pane) row(g *grid, q int, tint workspace.Tint, lit bool) view.Node {
	type inputs struct {
		grid          *grid
		tint          workspace.Tint
		lit, readOnly bool
		jumps         int
		err           error // a refused name must be put back
	}
	in := inputs{g, tint, lit, p.ws.Options.ReadOnly, p.jumps, p.err}
	return view.KeyedMemo(q, in, func() view.Node {
		s := g.automaton.States[q]
		mark := func(sign, meaning string, on bool, set func(int, bool) edit) view.Node {
			return view.Tag("td", view.Class("table-mark"), kit.Toggle(sign, on, func(on bool) { p.apply(set(q, on)) },
				kit.Label(s.Name+" is "+meaning), kit.Tip("Whether it is "+meaning), kit.Disabled(in.readOnly)))
		}
		var cells view.List
		for j, text := range g.cells[q-g.row] {
			on := g.shown[j]
			cells = append(cells, view.Tag("td", view.Key(on),
				p.field(place{q, j}, "From "+s.Name+" on "+cmp.Or(on, "the empty word"), text, func(typed string) edit { return setCell(q, on, typed) })))
		}
		return view.Tag("tr", view.ClassIf(lit, "lit"), kit.Hover(func() { p.ws.PointAt(q) }, p.ws.Unpoint),
			mark("→", "a start state", s.Start, setStart), mark("∗", "accepting", s.Accepting, setAccepting),
			view.Tag("td", view.Class("table-name "+tint.Class()),
				p.field(place{q, -1}, "Name of state "+strconv.Itoa(q+1), s.Name, func(typed string) edit { return rename(q, typed) })),
			cells,
			view.If(!in.readOnly, view.Tag("td", view.Class("table-mark"),
				kit.Button("×", func() { p.apply(removeState(q)) }, kit.Label("Remove "+s.Name), kit.Tip("Remove")))))
	})
}

// field commits when it is left. Enter and the up and down keys also move to another row, as in a spreadsheet.
func (p *Pane) field(at place, label, text string, change func(typed string) edit) view.Node {
	const narrowest, widest = 4, 24
	commit := func(e *view.Event) {
		if e.Value != text {
			p.apply(change(e.Value))
		}
	}
	return view.Tag("input", view.Attribute("type", "text"), view.Class("input math"), kit.Label(label), kit.Verbatim(),
		kit.Hint("–"), view.Value(text), view.Number("size", float64(max(narrowest, min(widest, len(text))))),
		view.Flag("readonly", p.ws.Options.ReadOnly),
		view.If(p.jumps > 0 && p.focus == at, view.Focus(strconv.Itoa(p.jumps)), view.Reveal(strconv.Itoa(p.jumps))),
		view.On("change", commit),
		view.On("keydown", func(e *view.Event) {
			by, ok := map[string]int{"Enter": 1, "ArrowDown": 1, "ArrowUp": -1}[e.Key]
			if !ok {
				e.Unchanged()
				return
			}
			commit(e)
			p.jump(place{at.row + by, at.column})
			e.Consume()
			e.Flush()
		}))
}
