package table

import (
	"cmp"
	"strconv"
	"strings"
	"unicode/utf8"

	"nerode/engine/automaton"
	"nerode/wasm/internal/ui/kit"
	"nerode/wasm/internal/view"
	"nerode/wasm/internal/workspace"
)

func (p *Pane) row(g *grid, q int, tint workspace.Tint, lit bool) view.Node {
	type inputs struct {
		grid          *grid
		tint          workspace.Tint
		lit, editable bool
		jumps         int
		err           error // a refused name must be put back
	}
	in := inputs{g, tint, lit, p.editable(), p.jumps, p.err}
	return view.KeyedMemo(q, in, func() view.Node {
		s := p.window.automaton.States[q]
		var cells view.List
		for j, c := range g.cells[q-g.row] {
			on := g.shown[j]
			cells = append(cells, view.Tag("td", view.Key(on),
				p.field(place{q, j}, "From "+s.Name+" on "+cmp.Or(on, "the empty word"), c, func(typed string) edit { return setCell(q, on, typed) })))
		}
		return view.Tag("tr", view.ClassIf(lit, "lit"), kit.Hover(func() { p.ws.PointAt(q) }, p.ws.Unpoint),
			p.mark(q, s, "→", "a start state", s.Start, setStart), p.mark(q, s, "∗", "accepting", s.Accepting, setAccepting),
			view.Tag("td", view.Class("table-name "+tint.Class()),
				p.field(place{q, -1}, "Name of state "+strconv.Itoa(q+1), cell{text: s.Name}, func(typed string) edit { return rename(q, typed) })),
			cells,
			view.If(in.editable, view.Tag("td", view.Class("table-mark"),
				kit.Button("×", func() { p.apply(removeState(q)) }, kit.Label("Remove "+s.Name), kit.Tip("Remove")))))
	})
}

func (p *Pane) mark(q int, s automaton.State, sign, meaning string, on bool, set func(int, bool) edit) view.Node {
	return view.Tag("td", view.Class("table-mark"), kit.Toggle(sign, on, func(on bool) { p.apply(set(q, on)) },
		kit.Label(s.Name+" is "+meaning), kit.Tip("Whether it is "+meaning), kit.Disabled(!p.editable())))
}

// A field is a name or a cell. What is typed in it takes effect when it is left.
type field struct {
	*Pane
	at     place
	text   string
	change func(typed string) edit
}

func (p *Pane) field(at place, label string, c cell, change func(typed string) edit) view.Node {
	const narrowest, widest = 4, 24
	f, jump := field{p, at, c.text, change}, strconv.Itoa(p.jumps)
	return view.Tag("input", view.Attribute("type", "text"), view.Class("input math"), kit.Label(label), kit.Verbatim(),
		kit.Hint("–"), view.Value(c.text), view.Number("size", float64(max(narrowest, min(widest, utf8.RuneCountInString(c.text))))),
		view.Flag("readonly", c.counted || !p.editable()), view.Key(p.reverts[at]),
		view.If(p.jumps > 0 && p.focus == at, view.Focus(jump), view.Reveal(jump)),
		view.On("change", f.commit), view.On("keydown", f.key), view.On("paste", f.paste))
}

func (f field) commit(e *view.Event) {
	if e.Value != f.text {
		f.apply(f.change(e.Value))
	}
}

// key moves as in a spreadsheet. Undo is the field's own only while something is typed in it.
func (f field) key(e *view.Event) {
	by, moves := map[string]int{"Enter": 1, "ArrowDown": 1, "ArrowUp": -1}[e.Key]
	switch typed := e.Value != f.text; {
	case moves:
		if f.commit(e); e.Shift && e.Key == "Enter" {
			by = -1
		}
		f.jump(f.below(by))
	case e.Key == "Escape" && typed:
		f.reverts[f.at]++
		f.jump(f.at)
	case !typed && f.editable() && (e.Ctrl || e.Meta) && (strings.EqualFold(e.Key, "z") || e.Key == "y"):
		if e.Shift || e.Key == "y" {
			f.ws.Editor.Redo()
		} else {
			f.ws.Editor.Undo()
		}
	default:
		e.Unchanged()
		return
	}
	e.Consume()
	e.Flush()
}

// below returns the place some rows further down. The foot of a column leads on to the head of the next.
func (f field) below(rows int) place {
	if f.at.row+rows == len(f.ws.Automaton().States) && f.at.column+1 < f.columns {
		return place{0, f.at.column + 1}
	}
	return place{f.at.row + rows, f.at.column}
}

// paste opens several lines as a file: they are a table from elsewhere, and not the names of new states.
func (f field) paste(e *view.Event) {
	if text := strings.TrimSpace(e.Value); f.ws.OpenFile != nil && !f.ws.Options.ReadOnly && (strings.Contains(text, "\n") || len(text) > maxTyped) {
		f.ws.OpenFile("", []byte(e.Value))
		e.Consume()
	}
}

// maxTyped is the longest text that can be meant for one cell.
const maxTyped = 2000
