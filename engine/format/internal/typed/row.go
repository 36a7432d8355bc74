package typed

import (
	"slices"
	"strings"
	"unicode/utf8"
)

// A row is a line cut into cells.
type row struct {
	*line
	cells []string
	// detached says that a line which is no row, such as "start: p", is just above it.
	detached bool
}

// cutRows cuts the lines that no reader has taken.
func (r *reader) cutRows(c cutter) (rows []row) {
	isWorthTrying := func(l *line) bool { return l.use == unread && strings.Contains(l.raw, c.separator) }
	if !slices.ContainsFunc(r.lines, isWorthTrying) {
		return nil
	}
	detached := false
	for _, l := range r.lines {
		if r.Tick(); l.use != unread || l.tabular != (c.separator == "&") {
			detached = detached || l.use != comment
		} else if cells := c.cut(l); len(trimEmpty(cells)) > 0 {
			rows, detached = append(rows, row{l, cells, detached}), false
		}
	}
	// A spreadsheet's table need not begin in its first column, and marks may have a column or two of their own.
	const widestMargin = 30
	for range widestMargin {
		if c.aligned || !joinFirstColumn(rows) {
			break
		}
	}
	return rows
}

// joinFirstColumn joins the first column to the second, and reports true, if no row has a name in the first.
func joinFirstColumn(rows []row) bool {
	nameless := 0
	for _, row := range rows {
		switch first := row.cells[0]; {
		case len(trimEmpty(row.cells)) < 2:
		case first == "" || isOnlyMarks(first):
			nameless++
		case nameless > 0:
			return false
		}
	}
	if nameless < 2 {
		return false
	}
	for i, row := range rows {
		if len(row.cells) > 1 {
			row.cells[1] = strings.TrimSpace(row.cells[0] + " " + row.cells[1])
			rows[i].cells = row.cells[1:]
		}
	}
	return true
}

// spans returns the columns of the line in which each cell begins and ends.
func (r row) spans() [][2]int {
	const tabWidth = 8
	spans := make([][2]int, len(r.cells))
	rest, x := r.raw, 0
	for i, cell := range r.cells {
		first, _, _ := strings.Cut(cell, " ")
		_, after, _ := strings.Cut(rest, first)
		for _, c := range rest[:max(0, strings.Index(rest, first))] {
			if x++; c == '\t' {
				x += (tabWidth - x%tabWidth) % tabWidth
			}
		}
		spans[i] = [2]int{x, x + utf8.RuneCountInString(cell)}
		rest, x = after, x+utf8.RuneCountInString(first)
	}
	return spans
}
