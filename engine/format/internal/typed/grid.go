package typed

import (
	"cmp"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"nerode/engine/format/internal/draft"
	"nerode/engine/format/internal/label"
)

// A row is a line cut into cells.
type row struct {
	*line
	cells []string
	// detached says that a line which is no row, such as "start: p", is just above it.
	detached bool
}

// A grid is a line of symbols and the rows below it.
type grid struct {
	above, head row // above may be a first line of headings, and has no cells if there is none
	corner      string
	headings    []string // of the columns after the names
	body        []row
	aligned     bool
}

// cutRows cuts the lines that no reader has taken.
func (r *reader) cutRows(c cutter) (rows []row) {
	if !slices.ContainsFunc(r.lines, func(l *line) bool { return l.use == unread && strings.Contains(l.raw, c.separator) }) {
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
	for dropped := !c.aligned; dropped; {
		dropped = joinFirstColumn(rows)
	}
	return rows
}

// joinFirstColumn joins the first column to the second, and reports true, if no row has a name in the first.
func joinFirstColumn(rows []row) bool {
	const widestMargin = 30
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
	if nameless < 2 || slices.IndexFunc(rows[len(rows)-1].cells, func(cell string) bool { return cell != "" }) > widestMargin {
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
			for _, word := range wordsOf(strings.Join(row.cells[1:], " ")) {
				f.inCells[withoutF(key(word))] = true
			}
		}
	}
	for i := 0; i < len(rows); i++ {
		if r.Tick(); f.beginsGrid(i) {
			g := &grid{head: rows[i], aligned: aligned}
			if i > 0 && !g.head.detached && !g.head.afterGap {
				g.above = rows[i-1]
			}
			g.body, i = f.body(i + 1)
			g.splitHead()
			// A line with more words than any row has cells is a title.
			if g.isHeadSure() || slices.ContainsFunc(g.body, func(r row) bool { return len(r.cells) > len(g.headings) }) {
				grids = append(grids, g)
			}
		}
	}
	return grids
}

// joinRole makes a mark of the first word of "F q1 q1 q0" or "Final q1 q1 q0", if that row is wider than the others.
func (f *gridFinder) joinRole(i int) {
	cells := f.rows[i].cells
	if !f.aligned || i == 0 || len(cells) < 3 || !draft.Among(cells[0], "F S I") && !isRole(cells[0]) {
		return
	}
	// The line above the first row is the head, which may lack its corner.
	isWider := len(cells) == f.width(i+1)+1 || len(cells) == f.width(i-1)+1 && i > 1 && f.width(i-1) <= f.width(i-2)+1 && !isWordy(f.rows[i-1].cells[0]) && len(cells) != f.width(i+1)*one(i+1 < len(f.rows))
	if _, hasRow := f.lastRow[stem(cells[1])]; isWider && len(cells) > f.width(i-1) && !hasRow {
		f.rows[i].cells = append([]string{"(" + cells[0] + ")" + cells[1]}, cells[2:]...)
		f.lastRow[f.name(i)] = i
	}
}

func stem(cell string) string {
	name, _ := unmark(cell)
	return withoutF(key(firstWord(name)))
}

// withoutF makes "3F", the name of an accepting row, match the "3" in the cells.
func withoutF(word string) string {
	if len(word) > 1 {
		return strings.TrimSuffix(word, "F")
	}
	return word
}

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
	if f.isMarked(i) {
		return false
	}
	first := f.rows[i].cells[0]
	_, hasP := f.lastRow["P"]
	lacksCorner := f.width(i) == f.width(i+1)-1 && (!f.isState(i) || f.lastRow[f.name(i)] > i)
	return first == "" || isCorner(first) || first == "Q" && !hasP && !f.isState(i) || lacksCorner
}

func (f *gridFinder) beginsGrid(i int) bool {
	cells := trimEmpty(f.rows[i].cells)
	if len(cells) == 0 {
		return false
	}
	if i+1 == len(f.rows) {
		return len(f.lines) == 1 && len(cells) > 1 && senseOf(cells[0])&stateWord != 0 // an automaton with no states
	}
	isTitle := len(cells) == 1 && (!f.aligned || f.width(i+1) > 2) || roleOf(cells[0], false) != 0 || strings.HasSuffix(f.rows[i].plain, ":")
	isSentence := count(cells, isSmallWord) > 1 && !slices.ContainsFunc(cells[:2], isStateHeading)
	isKey := isRole(f.rows[i+1].cells[0]) && f.width(i+1) < len(cells) // "final q1" is no first row
	if isTitle || isSentence || isKey || f.rows[i+1].detached || f.isSurelyHead(i+1) || f.isState(i) && !f.isSurelyHead(i) {
		return false
	}
	return f.namesRows(i+1) || f.isState(i+1) && (f.isSurelyHead(i) || f.width(i) == f.width(i+1))
}

// body returns the rows from the first on, and the index of the last.
func (f *gridFinder) body(first int) (body []row, last int) {
	seen, wanted := map[string]bool{}, map[string]bool{}
	isRow := func(i int) bool {
		name, _ := unmark(f.rows[i].cells[0])
		full := f.width(i) == f.width(first) || f.width(i) == f.width(first-1)
		switch {
		case name == "" || isCorner(name) && !f.isMarked(i) && !wanted[f.name(i)]:
			return false
		case f.rows[i].afterGap && strings.Contains(f.rows[i].plain, ":") && !wanted[f.name(i)]:
			return false
		case seen[name]: // a second row for a state, which is a mistake, and not a sentence about it
			return full && f.namesRows(i) && !hasArrow(strings.Join(f.rows[i].cells[1:], ""))
		case f.isState(i):
			return f.namesRows(i) || f.inCells[f.name(i)] && f.width(i) <= f.width(first) || full && !f.aligned
		}
		isCaption := len(trimEmpty(f.rows[i].cells)) == 1 && strings.Contains(name, " ") && nameOf(name) == name
		return f.namesRows(i) && f.width(i) >= f.width(first-1) && !isCaption && roleOf(name, false) == 0
	}
	last = first - 1
	for i := first; i < len(f.rows) && i <= last+2; i++ {
		f.Tick()
		name, _ := unmark(f.rows[i].cells[0])
		// After a stray line, or a head that is repeated on a new page, the table goes on only with a state that it lacks.
		if i == first || isRow(i) && (i == last+1 && !f.rows[i].detached || !seen[name] && wanted[f.name(i)]) {
			body, last, seen[name] = append(body, f.rows[i]), i, true
			for _, word := range wordsOf(strings.Join(f.rows[i].cells[1:], " ")) {
				wanted[withoutF(key(word))] = true
			}
		}
	}
	return body, last
}

// splitHead tells the corner from the headings.
func (g *grid) splitHead() {
	cells, width := g.head.cells, g.width()
	if g.aligned && len(cells) > width { // "Present State Input a Input b"
		isPadding := func(cell string) bool {
			s := senseOf(cell)
			return s != 0 && s&(roleWord|remarkWord|outputWord) == 0 || draft.Among(cell, `/ \ =`)
		}
		if symbols := slices.DeleteFunc(slices.Clone(cells[1:]), isPadding); isCorner(cells[0]) {
			cells = append(cells[:1:1], symbols...)
		}
	}
	g.headings = slices.Clone(cells)
	if cells[0] == "" || isCorner(cells[0]) || len(cells) >= width && !g.isIndented() {
		g.corner, g.headings = cells[0], g.headings[1:]
	}
	if upper := g.above.cells; len(upper) == len(g.headings)+1 && g.corner == "" {
		for i, heading := range g.headings { // "Accepting" may stand only in the first line of headings
			g.headings[i] = cmp.Or(heading, upper[i+1])
		}
	}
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

// isIndented reports whether the head begins to the right of the names below it.
func (g *grid) isIndented() bool {
	return g.aligned && len(g.body) > 0 && g.head.spans()[0][0] >= g.body[len(g.body)-1].spans()[0][1]
}

// spans returns the columns of the line in which each cell begins and ends.
func (r row) spans() [][2]int {
	const tabWidth = 8
	spans := make([][2]int, len(r.cells))
	rest, x := r.raw, 0
	for i, cell := range r.cells {
		first, _, _ := strings.Cut(cell, " ")
		before, after, found := strings.Cut(rest, first)
		if !found {
			before = ""
		}
		for _, c := range before {
			if x++; c == '\t' {
				x += (tabWidth - x%tabWidth) % tabWidth
			}
		}
		spans[i] = [2]int{x, x + utf8.RuneCountInString(cell)}
		rest, x = after, x+utf8.RuneCountInString(first)
	}
	return spans
}

func isSmallWord(word string) bool { return senseOf(word)&(filler|fromWord|toWord|onWord|goWord) != 0 }

func isStateHeading(cell string) bool {
	s, _ := phraseSense(cell)
	return s&(stateWord|movesWord) != 0 && isCorner(cell)
}

// isCorner reports whether text is what people write above the names of the states, such as "State \ Input" or "δ".
func isCorner(text string) bool {
	if len(text) < 2 || strings.HasPrefix(text, label.Open) || strings.ContainsFunc(text, unicode.IsNumber) {
		return false
	}
	s, unknown := phraseSense(text)
	isLetter := func(word string) bool { return !isWordy(word) }
	return (s&(stateWord|symbolWord|alphabetWord|movesWord) != 0 || strings.ContainsAny(text, "Σ∑") ||
		draft.Among(strings.ToLower(text), "from present current")) && s&roleWord == 0 && all(unknown, isLetter)
}
