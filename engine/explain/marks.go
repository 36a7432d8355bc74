package explain

import (
	"slices"
	"strconv"

	"nerode/engine/explain/prose"
)

// A Layout is how a course draws its pair table.
type Layout struct {
	// Upper fills the triangle above the diagonal, and not the one below.
	Upper bool
	// Crosses writes × where the round's number would stand.
	Crosses bool
}

// Marks is a pair table at one moment of its filling.
type Marks struct {
	Layout
	Table *PairTable
	// Round is the round under way. From Table.Rounds on, the table is finished.
	Round int
	// Partway says that the round has only come as far as the Focus.
	Partway bool
	// Focus is the cell that the step is about, and Sources the cells that it depends on.
	Focus   Pair
	Sources []Pair
}

// Finished returns the table with all its marks.
func (t *PairTable) Finished(layout Layout) *Marks {
	return &Marks{Layout: layout, Table: t, Round: t.Rounds}
}

// A Mark is what a cell holds.
type Mark uint8

// The marks.
const (
	Blank      Mark = iota // not marked yet
	Earlier                // marked in an earlier round
	Fresh                  // marked in the round under way
	Equivalent             // left unmarked in the finished table
)

// At returns what a cell holds, and the sign that is written for it.
func (m *Marks) At(pair Pair) (Mark, string) {
	round := m.Table.Round(pair.P, pair.Q)
	sign := "×"
	if !m.Crosses {
		sign = strconv.Itoa(max(round, 0))
	}
	switch {
	case round == Unmarked && m.Round >= m.Table.Rounds && !m.Partway:
		return Equivalent, "≡"
	case round == Unmarked || round > m.Round:
		return Blank, ""
	case round < m.Round:
		return Earlier, sign
	case m.Partway && m.follows(pair, m.Focus):
		return Blank, ""
	}
	return Fresh, sign
}

// follows reports whether a comes after b, reading row by row.
func (l Layout) follows(a, b Pair) bool {
	if l.Upper {
		return a.P > b.P || a.P == b.P && a.Q > b.Q
	}
	return a.Q > b.Q || a.Q == b.Q && a.P > b.P
}

// Axes returns the states that name the rows and the columns of a table of n
// states. The triangle has no cell in the row or column that is left out.
func (l Layout) Axes(n int) (rows, columns []int) {
	states := upTo(n)
	if l.Upper {
		return states[:n-1], states[1:]
	}
	return states[1:], states[:n-1]
}

// Has reports whether the triangle has a cell for the given row and column.
func (l Layout) Has(row, column int) bool { return row != column && (row < column) == l.Upper }

// triangle writes a pair table out for paper. Places outside the triangle have no text.
func (l Layout) triangle(names []prose.Text, content func(Pair) prose.Cell) *prose.Table {
	rows, columns := l.Axes(len(names))
	t := &prose.Table{}
	for _, row := range rows {
		cells := make([]prose.Cell, len(columns)+1)
		cells[0].Text = names[row]
		for i, column := range columns {
			if l.Has(row, column) {
				cells[i+1] = content(PairOf(row, column))
			}
		}
		t.Rows = append(t.Rows, prose.Row{Cells: cells})
	}
	labels := slices.Concat([]prose.Text{nil}, each(columns, func(q int) prose.Text { return names[q] }))
	if l.Upper {
		t.Head = labels
	} else {
		t.Foot = labels
	}
	return t
}

func (m *Marks) table() *prose.Table {
	return m.triangle(each(m.Table.DFA.States, State.text), func(pair Pair) prose.Cell {
		mark, sign := m.At(pair)
		return prose.Cell{Text: prose.Notation(sign), Stressed: mark == Fresh, Boxed: true}
	})
}
