package table

import (
	"slices"
	"strconv"
)

// mostRearranged bounds the lines of a table that is tried in other arrangements. Only people make those.
const mostRearranged = 1000

// rearrange returns the grids that rows give if the states run across or stand
// in the second column, or if each cell is on a line of its own.
func (r *reader) rearrange(rows []row) (grids []*grid) {
	try := func(rows []row, doubt string) {
		if g := r.findHead(rows, false); g != nil {
			g.doubt = doubt
			grids = append(grids, g)
		}
	}
	if len(rows) < 2 {
		return nil
	}
	if len(rows[len(rows)-1].cells) > 1 {
		try(transpose(rows), "The table was read with its states across the top and its symbols down the side.")
		try(withoutNumbers(rows), "The states were read from the second column, since the first only numbers the rows.")
		return grids
	}
	var cells []string
	for _, row := range rows {
		cells = append(cells, row.cells...)
	}
	const mostColumns = 10
	for width := 2; width <= mostColumns && 2*width < len(cells); width++ {
		var folded []row
		for end := len(cells); end > 0; end -= width {
			folded = append(folded, row{rows[0].line, cells[max(0, end-width):end]})
		}
		slices.Reverse(folded)
		try(folded, "Each cell is on a line of its own. They were read as a table of "+strconv.Itoa(width)+" columns.")
	}
	return grids
}

func transpose(rows []row) []row {
	width := len(rows[len(rows)-1].cells)
	columns := make([]row, width)
	for _, r := range rows {
		if len(r.cells) == width-1 {
			r.cells = append([]string{""}, r.cells...)
		}
		for i := 0; i < width && len(r.cells) == width; i++ {
			columns[i] = row{rows[0].line, append(columns[i].cells, r.cells[i])}
		}
	}
	return columns
}

// withoutNumbers drops a first column that numbers the rows. It returns nil for any other.
func withoutNumbers(rows []row) []row {
	width := len(rows[len(rows)-1].cells)
	rest := slices.Clone(rows)
	for i, r := range rows {
		if i > 0 && !isNumber(r.cells[0]) {
			return nil
		}
		if len(r.cells) >= width {
			rest[i].cells = r.cells[1:]
		}
	}
	return rest
}
