package typed

import "strings"

// A table is a grid that is being read: a row for each state, and a column for each symbol.
type table struct {
	*account
	*grid
	names index
	// symbolsAreWords says that no heading is a single letter or a number.
	symbolsAreWords bool
}

// readTable accounts for each cell of a grid.
func (r *reader) readTable(g *grid) *account {
	t := &table{account: &account{grid: g, lines: []*line{g.head.line}}, grid: g}
	isWord := func(h string) bool { return len(h) > 1 && (isLetters(h) || nameOf(h) != h) }
	t.symbolsAreWords = all(trimEmpty(g.headings), isWord)
	r.readNames(t)
	columns := make([]column, len(g.headings)+1) // the last takes what is to the right of the headings
	for i, heading := range g.headings {
		columns[i].heading = heading
	}
	if len(columns)*len(g.body) > max(len(r.Text), mostRearranged) {
		return t.account // Most of its rows are far shorter than its head.
	}
	for _, row := range g.body {
		t.lines = append(t.lines, row.line)
		for i, cell := range t.align(row) {
			r.Tick()
			columns[i].add(cell, &t.names)
		}
	}
	t.findOutputs(columns)
	var inputs []column
	for _, c := range columns {
		if t.holdsMoves(c) {
			inputs = append(inputs, c)
			t.understood, t.unknown = t.understood+c.states, t.unknown+c.strangers
			t.hasStatelessColumn = t.hasStatelessColumn || c.isStateless() && !t.leadsToSink(c)
		}
	}
	t.symbols = symbolsOf(inputs)
	for q, row := range g.body {
		for i, c := range inputs {
			r.Tick()
			t.moves = append(t.moves, move{from: t.states[q].name, on: t.symbols[i], to: c.cells[q], at: row.at})
		}
	}
	t.checkHead()
	return t.account
}

// readNames reads the first cell of each row. What the cells call a state shows how much of it is the name.
func (r *reader) readNames(t *table) {
	var used, written index
	for _, row := range t.body {
		name, _ := unmark(row.cells[0])
		written.add(name, 0)
		for _, cell := range row.cells[1:] {
			r.Tick()
			used.add(cell, 0)
			used.addAll(members(cell))
		}
	}
	for q, row := range t.body {
		s := mention{at: row.at}
		s.name, s.marks = unmark(row.cells[0])
		if bare, gloss := cutGloss(s.name); gloss != "" && !used.has(s.name) && !written.has(bare) {
			s.name, s.alias, s.marks = bare, gloss, s.marks|rolesIn(gloss)
		}
		// The F of "AF" may be a letter of the name, unlike that of "3F".
		bare, m := unmarkRare(s.name)
		if isMark := used.has(bare) || !isLetters(s.name); isMark && !used.has(s.name) && !written.has(bare) {
			s.name, s.marks = bare, s.marks|m
		}
		if _, twice := t.names.exact[s.name]; twice {
			t.hasTwins = true
			t.fail(row.at, "The state %s has two rows. Put all its moves in one, as sets such as {p, q}.", s.name)
		}
		t.names.addMention(s, q)
		t.states = append(t.states, s)
	}
}

// align returns a cell for each heading, and one more for the rest of the row.
func (t *table) align(row row) []string {
	cells, n := row.cells[1:], len(t.headings)
	placed := make([]string, n+1)
	copy(placed, cells)
	if last := n - 1; len(cells) > n && last >= 0 && t.aligned && isRemarks(t.headings[last]) {
		placed[last], placed[n] = strings.Join(cells[last:], " "), ""
	} else if len(cells) > n {
		placed[n] = strings.TrimSpace(strings.Join(cells[n:], " "))
	}
	for n > 0 && (t.headings[n-1] == "" || isRemarks(t.headings[n-1]) || roleOf(t.headings[n-1], false) != 0) {
		n-- // These may be left empty.
	}
	if len(cells) >= n {
		return placed
	}
	t.unknown++
	if !t.aligned || len(t.head.cells) < len(t.headings) {
		t.doubt(row.at, "The row of %s does not fill its columns. The rest were read as no move.", row.cells[0])
		return placed
	}
	t.doubt(row.at, "The row of %s does not fill its columns. "+
		"Each cell was given to the symbol above it, and the gaps were read as no move.", row.cells[0])
	clear(placed)
	heads, next := t.head.spans()[len(t.head.cells)-len(t.headings):], 0
	for i, span := range row.spans()[1:] {
		distance := func(j int) int { return max(heads[j][0]-span[1], span[0]-heads[j][1]) }
		for next+len(cells)-i < n && distance(next+1) < distance(next) {
			next++
		}
		placed[next] = cells[i]
		next++
	}
	return placed
}
