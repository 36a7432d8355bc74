package typed

import (
	"cmp"
	"slices"
	"strings"
)

// A grid is a line of symbols and the rows below it.
type grid struct {
	above, head row // above may be a first line of headings, and has no cells if there is none
	corner      string
	headings    []string // of the columns after the names
	body        []row
	aligned     bool
}

// A gridFinder tells heads and rows from other lines by what all transition
// tables have in common: the cells name the rows. It compares only first
// words, so that it also finds the tables of other machines, with cells such as "B/0".
type gridFinder struct {
	*reader
	rows    []row
	aligned bool
	// lastRow has the index of the last row that begins with each word, and inCells the words of rows' other cells.
	lastRow map[string]int
	inCells map[string]bool
}

func (r *reader) findGrids(rows []row, aligned bool) (grids []*grid) {
	f := &gridFinder{r, rows, aligned, make(map[string]int, len(rows)), make(map[string]bool, len(rows))}
	for i := range rows {
		r.Tick()
		f.lastRow[f.name(i)] = i
	}
	for i := range rows {
		f.joinRole(i)
	}
	for i, row := range rows {
		if r.Tick(); f.namesRows(i) {
			row.addStems(f.inCells)
		}
	}
	for i := 0; i < len(rows); i++ {
		if r.Tick(); f.beginsGrid(i) {
			g := &grid{head: rows[i], aligned: aligned}
			if i > 0 && !g.head.detached && (!g.head.afterGap || rows[min(i+1, len(rows)-1)].afterGap) {
				g.above = rows[i-1]
			}
			g.body, i = f.body(i + 1)
			g.splitHead()
			// A line with more words than any row has cells is a title.
			isFull := func(r row) bool { return len(r.cells) > len(g.headings) }
			if g.isHeadSure() || slices.ContainsFunc(g.body, isFull) {
				grids = append(grids, g)
			}
		}
	}
	return grids
}

// joinRole makes a mark of the first word of "F q1 q1 q0" or "Final q1 q1 q0", if that row is wider than the others.
func (f *gridFinder) joinRole(i int) {
	cells := f.rows[i].cells
	if !f.aligned || i == 0 || len(cells) < 3 || roleOf(cells[0], true) == 0 {
		return
	}
	neighbour := i + 1
	if neighbour == len(f.rows) || f.width(neighbour) < len(cells)-1 { // It is the last row.
		neighbour = i - 1
	}
	isWider := len(cells) > f.width(i-1) && len(cells) == f.width(neighbour)+1 && neighbour > 0
	if _, hasRow := f.lastRow[stem(cells[1])]; isWider && !hasRow {
		f.rows[i].cells = append([]string{"(" + cells[0] + ")" + cells[1]}, cells[2:]...)
		f.lastRow[f.name(i)] = i
	}
}

// stem returns the first word of a name, in the form that all its spellings share.
func stem(cell string) string {
	name, _ := unmark(cell)
	return withoutF(key(firstWord(name)))
}

// addStems adds the words of a row's cells, except its name, to a set.
func (r row) addStems(set map[string]bool) {
	for _, cell := range r.cells[1:] {
		for word, rest := nextWord(cell); word != ""; word, rest = nextWord(rest) {
			set[withoutF(key(word))] = true
		}
	}
}

// withoutF makes "3F", the name of an accepting row, match the "3" in the cells.
func withoutF(word string) string { return cmp.Or(strings.TrimSuffix(word, "F"), word) }

func (f *gridFinder) name(i int) string { return stem(f.rows[i].cells[0]) }

func (f *gridFinder) width(i int) int { return len(f.rows[min(i, len(f.rows)-1)].cells) }

func (f *gridFinder) isMarked(i int) bool {
	name, m := unmark(f.rows[i].cells[0])
	return m != 0 && name != ""
}

// isState reports whether a row begins with what is known to be a state.
func (f *gridFinder) isState(i int) bool {
	return f.isMarked(i) || !isCorner(f.rows[i].cells[0]) && (f.inCells[f.name(i)] || f.declared[f.name(i)])
}

// namesRows reports whether a row's cells name rows or say "no move": half of them, or the first two if remarks follow.
func (f *gridFinder) namesRows(i int) bool {
	isTarget := func(cell string) bool {
		word := stem(cell)
		_, ok := f.lastRow[word]
		return ok && word != "" || isNothing(cell)
	}
	cells := f.rows[i].cells[1:]
	return len(cells) > 0 && (2*count(cells, isTarget) >= len(cells) || all(cells[:min(2, len(cells))], isTarget))
}

// isSurelyHead reports whether a row is a head even if its symbols are also states, as in "State 0 1" or "0 1".
func (f *gridFinder) isSurelyHead(i int) bool {
	first := f.rows[i].cells[0]
	_, hasP := f.lastRow["P"]
	switch {
	case f.isMarked(i):
		return false
	case first == "" || isCorner(first), first == "Q" && !hasP && !f.isState(i):
		return true
	}
	lacksCorner := f.width(i) == f.width(i+1)-1
	return lacksCorner && (!f.isState(i) || f.lastRow[f.name(i)] > i)
}

// isProse reports whether a line above a row is a title, a key or a sentence, and so no head.
func (f *gridFinder) isProse(i int) bool {
	cells := trimEmpty(f.rows[i].cells)
	if len(cells) < 2 { // Only spaces can hide the corner of a table with one symbol.
		return len(cells) == 0 || !f.aligned || f.width(i+1) > 2 || isRole(cells[0])
	}
	isKey := roleOf(cells[0], false) != 0 || strings.HasSuffix(f.rows[i].plain, ":")
	return isKey || count(cells, isSmallWord) > 1 && !slices.ContainsFunc(cells[:2], isStateHeading)
}

// beginsGrid reports whether a line could be a head, and the next a row.
func (f *gridFinder) beginsGrid(i int) bool {
	if i+1 == len(f.rows) { // An automaton with no states is only a head.
		return len(f.lines) == 1 && f.width(i) > 1 && senseOf(f.rows[i].cells[0])&stateWord != 0
	}
	next := f.rows[i+1]
	nextIsKey := isRole(next.cells[0]) && len(next.cells) < f.width(i) // "final q1"
	switch {
	case next.detached || nextIsKey || f.isSurelyHead(i+1) || f.isProse(i):
		return false
	case f.isSurelyHead(i):
		return f.namesRows(i+1) || f.isState(i+1)
	}
	return !f.isState(i) && (f.namesRows(i+1) || f.isState(i+1) && f.width(i) == f.width(i+1))
}

// body returns the rows from the first on, and the index of the last.
func (f *gridFinder) body(first int) (body []row, last int) {
	seen, wanted := map[string]bool{}, map[string]bool{} // the names of the rows so far, and the stems in their cells
	last = first - 1
	for i := first; i < len(f.rows) && i <= last+2; i++ {
		f.Tick()
		name, _ := unmark(f.rows[i].cells[0])
		isWanted := !seen[name] && (wanted[f.name(i)] || f.isMarked(i) && f.namesRows(i) && f.width(i-1) == 1)
		// After a stray line, or a head that is repeated on a new page, a table goes on only with a state it lacks.
		follows := i == last+1 && !f.rows[i].detached && !f.beginsSomethingElse(i)
		if i == first || (follows || isWanted) && f.isRow(i, first, seen[name]) {
			body, last, seen[name] = append(body, f.rows[i]), i, true
			f.rows[i].addStems(wanted)
		}
	}
	return body, last
}

// beginsSomethingElse reports whether a line is another head, or a paragraph such as "1-equivalence: {A} {B}".
func (f *gridFinder) beginsSomethingElse(i int) bool {
	r := f.rows[i]
	return !f.isMarked(i) && (isCorner(r.cells[0]) || r.afterGap && strings.Contains(r.plain, ": "))
}

// isRow reports whether a line is one more row of the table that has its first row at first.
func (f *gridFinder) isRow(i, first int, isRepeated bool) bool {
	cells := f.rows[i].cells
	name, _ := unmark(cells[0])
	isFull := len(cells) == f.width(first) || len(cells) == f.width(first-1)
	switch {
	case name == "":
		return false
	case isRepeated: // a second row for a state, which is a mistake, unlike a sentence about it
		return isFull && f.namesRows(i) && !slices.ContainsFunc(cells[1:], hasArrow)
	case f.isState(i):
		return f.namesRows(i) || f.inCells[f.name(i)] && len(cells) <= f.width(first) || isFull && !f.aligned
	}
	isCaption := len(trimEmpty(cells)) == 1 && strings.Contains(name, " ") && nameOf(name) == name
	return f.namesRows(i) && len(cells) >= f.width(first-1) && !isCaption && !isRole(name)
}

// width returns the commonest number of cells in a row, and of two as common the larger.
func (g *grid) width() (width int) {
	counts := map[int]int{}
	for _, row := range g.body {
		n := len(row.cells)
		if counts[n]++; counts[n] > counts[width] || counts[n] == counts[width] && n > width {
			width = n
		}
	}
	return width
}
