package notes

import (
	"strconv"
	"strings"

	"nerode/engine/explain"
	"nerode/wasm/internal/ui/kit"
	"nerode/wasm/internal/view"
)

// A row is one row of a [Triangle].
type row struct {
	rowInputs
	table *Triangle
	looks []Look
}

// rowInputs is all that a row's look follows from.
type rowInputs struct {
	state      int
	label      string
	lit, upper bool
	cursor     explain.Pair // if it is in this row
	moves      int
	cells      string // the looks, run together
}

func (r *row) memo() view.Node {
	var cells strings.Builder
	for _, look := range r.looks {
		pressed, disabled := strconv.FormatBool(look.Pressed), strconv.FormatBool(look.Disabled)
		for _, field := range [...]string{look.Text, look.Index, look.Implied, look.Class, pressed, disabled} {
			cells.WriteString(field)
			cells.WriteByte(0)
		}
	}
	r.cells = cells.String()
	return view.Memo(r.rowInputs, r.render)
}

func (r *row) render() view.Node {
	first := 0
	if r.upper {
		first = r.state + 1
	}
	cells := make(view.List, len(r.looks))
	for i, look := range r.looks {
		in := cellInputs{pair: explain.PairOf(r.state, first+i), look: look}
		if in.pair == r.cursor {
			in.cursor, in.moves = true, r.moves
		}
		cells[i] = view.Memo(in, func() view.Node { return r.table.cell(in) })
	}
	return view.Tag("tr", r.table.label(r.state, "row"),
		view.If(first > 1, view.Tag("td", view.Attribute("colspan", strconv.Itoa(first-1)))), cells)
}

type cellInputs struct {
	pair   explain.Pair
	look   Look
	cursor bool
	moves  int
}

func (t *Triangle) cell(in cellInputs) view.Node {
	markup := view.List{view.Attribute("tabindex", "-1")}
	if in.cursor {
		markup = view.List{view.Attribute("tabindex", "0"), view.If(in.moves > 0, view.Focus(strconv.Itoa(in.moves)))}
	}
	if in.look.Pressed {
		markup = append(markup, view.Bool("aria-selected", true))
	}
	if in.look.Pressed || in.moves > 0 {
		markup = append(markup, view.Reveal(strconv.Itoa(in.moves)))
	}
	sign := view.List{view.Text(in.look.Text), view.If(in.look.Index != "", view.Tag("sub", view.Text(in.look.Index)))}
	if in.look.Implied != "" {
		sign = view.List{impliedLines(in.look.Implied), kit.Span("notes-sign", sign)}
	}
	if in.look.Disabled {
		markup = append(markup, view.Bool("aria-disabled", true))
	}
	return view.Tag("td", view.Class("notes-cell "+in.look.Class), sign, markup,
		view.Do("click", func() { t.choose(in.pair) }), t.pointing(in.pair.P, in.pair.Q))
}
