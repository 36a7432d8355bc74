package typed

import (
	"slices"

	"nerode/engine/format/internal/draft"
)

// mostRearranged bounds the lines of a table that is tried in other arrangements. Only people make those.
const mostRearranged = 1000

// An arrangement is the rows of a table that was laid out in an unusual way, put in the usual one.
type arrangement struct {
	rows  []row
	doubt string
}

func rearrange(rows []row) []arrangement {
	if len(rows) < 2 || len(rows) > mostRearranged {
		return nil
	}
	second, last := slices.Clone(rows), slices.Clone(rows)
	for i, r := range rows {
		second[i].cells, last[i].cells = namesFromSecondColumn(r.cells), namesFromLastColumn(r.cells)
	}
	arrangements := []arrangement{
		{second, ""}, {last, ""},
		{transpose(rows), "The table was read with its states across the top and its symbols down the side."},
	}
	const mostColumns = 10
	for width := 2; width <= mostColumns && all(rows, func(r row) bool { return len(r.cells) == 1 }); width++ {
		const doubt = "Each cell is on a line of its own. They were read as a table."
		arrangements = append(arrangements, arrangement{fold(rows, width), doubt})
	}
	return arrangements
}

// namesFromSecondColumn moves a first column of numbers, subsets or marks to the end.
func namesFromSecondColumn(cells []string) []string {
	if len(cells) < 3 {
		return cells
	}
	first := cells[0]
	if isCorner(cells[1]) && first != "" && roleOf(first, false) == 0 && !isRemarks(first) {
		first = "№"
	}
	return append(slices.Clone(cells[1:]), first)
}

// namesFromLastColumn is for the languages that are written from right to left.
func namesFromLastColumn(cells []string) []string {
	return slices.Concat(cells[len(cells)-1:], cells[:len(cells)-1])
}

// transpose turns the last rows that are as wide as each other. The first of them may lack its corner.
func transpose(rows []row) []row {
	width := len(rows[len(rows)-1].cells)
	columns := make([]row, width)
	for _, r := range slices.Backward(rows) {
		cells := r.cells
		if len(cells) == width-1 {
			cells = append([]string{""}, cells...)
		}
		if len(cells) != width {
			break
		}
		for i, cell := range cells {
			columns[i] = row{line: r.line, cells: slices.Insert(columns[i].cells, 0, cell)}
		}
	}
	return columns
}

// fold makes rows of lines that have one cell each, as a table does when it is copied from a web page.
func fold(lines []row, width int) (rows []row) {
	for i, l := range lines {
		if i == 0 || (len(lines)-i)%width == 0 { // Only the first row may be short.
			rows = append(rows, row{line: l.line})
		}
		rows[len(rows)-1].cells = append(rows[len(rows)-1].cells, l.cells[0])
	}
	return rows
}

// rearrangedTables returns the tables that rows give in other arrangements. These are
// guesses, so every cell must name a row, and some row must be marked or declared.
func (r *reader) rearrangedTables(rows []row) (tables []*account) {
	for _, arranged := range rearrange(rows) {
		for _, g := range r.findGrids(arranged.rows, false) {
			a := r.readTable(g)
			isMarked := func(s mention) bool { return s.marks != 0 || g.corner == "" && r.declared[stem(s.name)] }
			isLabelled := slices.ContainsFunc(a.states, isMarked) || isStateHeading(g.corner) ||
				senseOf(g.corner)&symbolWord != 0
			isEven := all(g.body, func(r row) bool { return len(r.cells) == len(g.headings)+1 })
			if !a.isFlawless() || len(a.states) < 2 || !isLabelled || !isEven {
				continue
			}
			if arranged.doubt != "" {
				a.doubt(draft.Nowhere, arranged.doubt)
				a.lines = nil
				for _, row := range rows {
					if row.at >= g.head.at {
						a.lines = append(a.lines, row.line)
					}
				}
			}
			tables = append(tables, a)
		}
	}
	return tables
}
