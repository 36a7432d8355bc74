package notes

import (
	"slices"
	"strconv"

	"nerode/engine/explain/prose"
	"nerode/wasm/internal/ui/kit"
	"nerode/wasm/internal/view"
	"nerode/wasm/internal/workspace"
)

// longCell is the most parts of a cell that are kept on one line: a set of five.
const longCell = 12

// Table sets a table. It is nothing for nil. The row that a step is about scrolls into sight.
func (w Writer) Table(t *prose.Table) view.Node {
	if t == nil {
		return nil
	}
	rows := make(view.List, len(t.Rows))
	for i := range t.Rows {
		rows[i] = w.row(t, i)
	}
	look := view.Markup(view.Class("notes-table"))
	if t.Boxed() {
		look = triangular(w.stateNames(t))
	}
	return view.Tag("table", look,
		view.If(t.Head != nil, view.Tag("thead", w.labels(t.Head))),
		view.Tag("tbody", rows),
		view.If(t.Foot != nil, view.Tag("tfoot", w.labels(t.Foot))))
}

// stateNames returns the labels of a pair table: those of its rows, and an empty one for the state that has no row.
func (w Writer) stateNames(t *prose.Table) []string {
	names := make([]string, len(t.Rows)+1)
	for i, row := range t.Rows {
		names[i] = row.Cells[0].Text.Format(w.Sign)
	}
	return names
}

func (w Writer) labels(texts []prose.Text) view.Node {
	cells := make(view.List, len(texts))
	for i, text := range texts {
		cells[i] = view.Tag("td")
		if text != nil {
			cells[i] = view.Tag("th", view.Attribute("scope", "col"), w.Text(text))
		}
	}
	return view.Tag("tr", cells)
}

func (w Writer) row(t *prose.Table, i int) view.Node {
	row := t.Rows[i]
	cells := make(view.List, len(row.Cells))
	for j, c := range row.Cells {
		if !c.Continued {
			cells[j] = w.cell(c, j == 0, t.Span(i, j))
		}
	}
	if row.Current {
		cells = append(cells, view.Class("current"), view.Attribute("aria-current", "step"),
			view.Reveal(strconv.Itoa(len(t.Rows))))
	}
	return view.Tag("tr", view.ClassIf(row.Cells[0].Continued, "continued"), cells)
}

func (w Writer) cell(c prose.Cell, first bool, span int) view.Node {
	tag, content := "td", w.Text(c.Text)
	if len(c.Class) > 0 {
		content = view.List{w.Class(c.Class, content)}
	}
	if len(c.Lines) > 0 {
		var lines view.List
		for _, line := range c.Lines {
			lines = append(lines, kit.Span("notes-implied", w.Text(line)))
		}
		content = append(lines, kit.Span("notes-sign", content))
	}
	if first && c.Text != nil {
		tag, content = "th", append(content, view.Attribute("scope", "row"))
	}
	if span > 1 {
		content = append(content, view.Attribute("rowspan", strconv.Itoa(span)))
	}
	return view.Tag(tag, view.ClassIf(c.Stressed, "fresh"), view.ClassIf(c.Boxed, "notes-cell"),
		view.ClassIf(len(c.Text) > longCell, "notes-long"), content)
}

// Class sets something in the colour of a class. A class that is splitting has no one colour.
func (w Writer) Class(members []int, content view.List) *view.HTML {
	tint := w.tint(members[0])
	if slices.ContainsFunc(members, func(q int) bool { return w.tint(q) != tint }) {
		tint = workspace.Untinted
	}
	return view.Tag("span", view.Class("notes-class "+tint.Class()), content)
}
