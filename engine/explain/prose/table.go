package prose

import (
	"slices"

	"nerode/engine/automaton"
)

// A Table has rows of equal length. The first cell of a row names it.
type Table struct {
	// Head or Foot names the columns. Both may be absent.
	Head, Foot []Text
	Rows       []Row
}

// A Row is one line of a [Table].
type Row struct {
	Cells []Cell
	// Current says that the step is about this row.
	Current bool
}

// A Cell is one place in a [Table].
type Cell struct {
	Text Text
	// Stressed says that the step turns on this cell: a new subset, or a conflict.
	Stressed bool
	// Continued says that the cell above reaches down over this one.
	Continued bool
	// Boxed says that this is a cell of a pair table, which has no other rules.
	Boxed bool
	// Class is the states of the class that the cell shows, if it shows one.
	Class []int
	// Lines stand above the Text of a Boxed cell. They are the implied pairs of an implication chart.
	Lines []Text
}

// Add appends a row, and returns it until the next is added.
func (t *Table) Add(texts ...Text) *Row {
	cells := make([]Cell, len(texts))
	for i, text := range texts {
		cells[i].Text = text
	}
	t.Rows = append(t.Rows, Row{Cells: cells})
	return &t.Rows[len(t.Rows)-1]
}

// Span returns how many rows the cell at the given place covers.
func (t *Table) Span(row, column int) int {
	end := row + 1
	for end < len(t.Rows) && t.Rows[end].Cells[column].Continued {
		end++
	}
	return end - row
}

// Boxed reports whether t is a pair table.
func (t *Table) Boxed() bool {
	return len(t.Rows) > 0 && slices.ContainsFunc(t.Rows[0].Cells, func(c Cell) bool { return c.Boxed })
}

func (r Row) texts() []Text {
	texts := make([]Text, len(r.Cells))
	for i, c := range r.Cells {
		texts[i] = c.Text
	}
	return texts
}

// A Sheet is a document to hand in.
type Sheet struct {
	Title    string
	Sections []Section
}

// A Section is a heading and what stands under it.
type Section struct {
	Heading Text
	Blocks  []Block
}

// A Block is a paragraph, a table and a figure, in that order. Any may be absent.
type Block struct {
	Text  Text
	Table *Table
	// Figure only illustrates a table, so a format without pictures leaves it out.
	Figure *automaton.Automaton
}
