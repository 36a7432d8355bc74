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
	// Indexed writes M for round 0 and M₁, M₂, … for later rounds, and a dash in a cell that has no mark.
	Indexed bool
}

// Sign returns what is written in a cell that the given round marks, or in an open cell for [Unmarked].
func (l Layout) Sign(round int) prose.Text {
	switch {
	case round == Unmarked && l.Indexed:
		return prose.Notation("–")
	case round == Unmarked:
		return nil
	case l.Indexed && round == 0:
		return prose.Name("M") // in italics, like the M of M₁
	case l.Indexed:
		return prose.Indexed("M", round)
	case l.Crosses:
		return prose.Notation("×")
	}
	return prose.Notation(strconv.Itoa(round))
}

// Sign is [Layout.Sign], except that an implication chart crosses its cells out, with the round as an index.
func (d *DFA) Sign(l Layout, round int) prose.Text {
	if d.IsMachine() && round != Unmarked && !l.Crosses && !l.Indexed {
		return prose.Indexed("×", round)
	}
	return l.Sign(round)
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
	mark, sign := m.Cell(pair)
	return mark, sign.Format("")
}

// Cell is [Marks.At] with a sign that can be typeset.
func (m *Marks) Cell(pair Pair) (Mark, prose.Text) {
	round := m.Table.Round(pair.P, pair.Q)
	finished := m.Round >= m.Table.Rounds && !m.Partway
	switch {
	case round == Unmarked && finished && m.Indexed:
		return Equivalent, m.Sign(Unmarked)
	case round == Unmarked && finished:
		return Equivalent, prose.Notation("≡")
	case round == Unmarked || round > m.Round:
		return Blank, m.Sign(Unmarked)
	case round < m.Round:
		return Earlier, m.Table.DFA.Sign(m.Layout, round)
	case m.Partway && m.follows(pair, m.Focus):
		return Blank, m.Sign(Unmarked)
	}
	return Fresh, m.Table.DFA.Sign(m.Layout, round)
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
		mark, sign := m.Cell(pair)
		implied := each(m.Table.Implied(pair), func(to Pair) prose.Text {
			return prose.Say("%–%", m.Table.DFA.Name(to.P), m.Table.DFA.Name(to.Q))
		})
		return prose.Cell{Text: sign, Lines: implied, Stressed: mark == Fresh, Boxed: true}
	})
}
