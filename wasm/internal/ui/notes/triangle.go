package notes

import (
	"slices"
	"strings"

	"nerode/engine/explain"
	"nerode/engine/explain/prose"
	"nerode/wasm/internal/ui/kit"
	"nerode/wasm/internal/view"
)

// A Triangle is a pair table: a cell for each two states. It is one stop for
// the Tab key; the arrow keys move among its cells, and Enter or Space chooses one.
//
// Write it as a fresh literal on each render. Only the rows that look different are rendered again.
type Triangle struct {
	view.Core
	Names  []string                `view:"prop"`
	Layout explain.Layout          `view:"prop"`
	Cell   func(explain.Pair) Look `view:"prop"`
	// Choose, if set, is called with the cell that is clicked.
	Choose func(explain.Pair) `view:"prop"`
	// Point, if set, is called with the states of the cell or label that the
	// pointer or the focus comes to, and with none when it leaves.
	Point func(states ...int) `view:"prop"`
	// Lit is the states whose labels stand out.
	Lit []int `view:"prop"`

	// cursor is the cell that has the table's place in the order of tabs.
	cursor explain.Pair
	// moves counts the presses of arrow keys, each of which moves the focus to the cursor.
	moves int
}

// A Look is what a cell shows.
type Look struct {
	// Text is the sign in the cell, and Index its subscript, if it has one.
	Text, Index string
	// Implied is the pairs in the cell of an implication chart. See [Implied].
	Implied string
	// Class holds CSS classes. notes.css knows "fresh", "equivalent", "source", "right" and "wrong".
	Class string
	// Pressed draws a frame round the cell. A Disabled one cannot be chosen.
	Pressed, Disabled bool
}

// Signed returns the look of a cell that holds a sign of [explain.Layout.Sign].
func Signed(sign prose.Text) Look {
	if len(sign) == 0 {
		return Look{}
	}
	return Look{Text: sign[0].Text, Index: sign[0].Subscript}
}

// Implied returns the pairs that a cell implies, as a [Look] has them: their names in turn, each ended by a NUL.
func Implied(t *explain.PairTable, pair explain.Pair) (names string) {
	for _, to := range t.Implied(pair) {
		names += t.DFA.States[to.P].Name + "\x00" + t.DFA.States[to.Q].Name + "\x00"
	}
	return names
}

// impliedLines sets the pairs of [Implied], one to a line.
func impliedLines(implied string) (lines view.List) {
	for names := strings.Split(implied, "\x00"); len(names) > 2; names = names[2:] {
		lines = append(lines, kit.Span("notes-implied", kit.Name(names[0]), view.Text("–"), kit.Name(names[1])))
	}
	return lines
}

// Render implements [view.Component].
func (t *Triangle) Render() view.Node {
	n := len(t.Names)
	if n < 2 {
		return kit.Say("A single state makes no pairs.", view.Class("muted"))
	}
	if t.cursor.Q == 0 || t.cursor.Q >= n {
		t.cursor, t.moves = explain.Pair{Q: 1}, 0
	}
	rows, columns := t.Layout.Axes(n)
	body, labels := make(view.List, len(rows)), view.List{view.Tag("td")}
	for i, q := range rows {
		body[i] = t.row(q, columns)
	}
	for _, q := range columns {
		labels = append(labels, t.label(q, "col"))
	}
	return view.Tag("table", triangular(t.Names), kit.Role("grid"), kit.Label("Pair table"),
		view.ClassIf(t.Layout.Indexed, "indexed"), view.ClassIf(t.Choose != nil, "choosable"),
		view.If(t.Layout.Upper, view.Tag("thead", view.Tag("tr", labels))),
		view.Tag("tbody", body),
		view.If(!t.Layout.Upper, view.Tag("tfoot", view.Tag("tr", labels))),
		view.On("keydown", t.key))
}

// triangular styles the pair table of the named states.
func triangular(names []string) view.List {
	size := SizeOf(names)
	return view.Markup(view.Class("notes-triangle"), view.ClassIf(size.Upright, "upright"), size.Style())
}

func (t *Triangle) label(q int, scope string) view.Node {
	type inputs struct {
		name string
		q    int
		lit  bool
	}
	in := inputs{t.Names[q], q, slices.Contains(t.Lit, q)}
	return view.Memo(in, func() view.Node {
		return view.Tag("th", view.Attribute("scope", scope), kit.Name(in.name, view.ClassIf(in.lit, "notes-lit")),
			kit.Tip(in.name), t.pointing(q))
	})
}

// pointing returns listeners that outlive this render, so they look at t only when they are called.
func (t *Triangle) pointing(states ...int) view.List {
	point := func(states []int) func() {
		return func() {
			if t.Point != nil {
				t.Point(states...)
			}
		}
	}
	return kit.Hover(point(states), point(nil))
}

func (t *Triangle) row(q int, columns []int) view.Node {
	r := &row{table: t, looks: make([]Look, 0, len(columns))}
	r.rowInputs = rowInputs{state: q, label: t.Names[q], lit: slices.Contains(t.Lit, q), upper: t.Layout.Upper}
	for _, column := range columns {
		if t.Layout.Has(q, column) {
			r.looks = append(r.looks, t.Cell(explain.PairOf(q, column)))
		}
	}
	if at, _ := t.place(); at == q {
		r.cursor, r.moves = t.cursor, t.moves
	}
	return r.memo()
}

// place returns the row and the column of the cursor.
func (t *Triangle) place() (row, column int) {
	if t.Layout.Upper {
		return t.cursor.P, t.cursor.Q
	}
	return t.cursor.Q, t.cursor.P
}

func (t *Triangle) choose(pair explain.Pair) {
	if t.cursor != pair {
		t.cursor, t.moves = pair, 0
		view.Rerender(t)
	}
	if t.Choose != nil && !t.Cell(pair).Disabled {
		t.Choose(pair)
	}
}

func (t *Triangle) key(e *view.Event) {
	row, column := t.place()
	switch e.Key {
	case "ArrowLeft":
		column--
	case "ArrowRight":
		column++
	case "ArrowUp":
		row--
	case "ArrowDown":
		row++
	case "Enter", " ":
		if e.Alt { // Alt+Enter fills the window
			return
		}
		t.choose(t.cursor)
	default:
		return
	}
	e.Consume()
	if min(row, column) >= 0 && max(row, column) < len(t.Names) && t.Layout.Has(row, column) {
		t.cursor = explain.PairOf(row, column)
		t.moves++
		view.Rerender(t) // the table may be inside a memo, which knows nothing of the cursor
	}
}
