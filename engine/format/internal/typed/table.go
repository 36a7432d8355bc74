package typed

import (
	"cmp"
	"slices"
	"strings"
	"unicode"

	"nerode/engine/format/internal/draft"
	"nerode/engine/format/internal/label"
)

// A table is a grid that is being read: a row for each state, and a column for each symbol.
type table struct {
	*account
	*grid
	names index
}

// A column is a heading and its cells, with how many of those name rows, and how many name something else.
type column struct {
	heading           string
	cells             []string
	states, strangers int
}

// readTable accounts for each cell of a grid.
func (r *reader) readTable(g *grid) *account {
	t := &table{account: &account{grid: g, lines: []*line{g.head.line}}, grid: g}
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
			t.hasStatelessColumn = t.hasStatelessColumn || c.states == 0 && c.strangers > 0 && !t.leadsToSink(c)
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
			for _, member := range members(cell) {
				used.add(member, 0)
			}
		}
	}
	for q, row := range t.body {
		s := mention{at: row.at}
		s.name, s.marks = unmark(row.cells[0])
		if bare, gloss := cutGloss(s.name); gloss != "" && !used.has(s.name) && !written.has(bare) {
			s.name, s.alias, s.marks = bare, gloss, s.marks|rolesIn(gloss)
		}
		// The F of "AF" may be a letter of the name, unlike that of "3F".
		if bare, m := unmarkRare(s.name); !used.has(s.name) && !written.has(bare) && (used.has(bare) || !isLetters(s.name)) {
			s.name, s.marks = bare, s.marks|m
		}
		if _, twice := t.names.exact[s.name]; twice {
			t.hasTwins = true
			t.fail(row.at, "The state %s has two rows. Put all its moves in one, as sets such as {p, q}.", s.name)
		}
		t.names.add(s.name, q)
		if strings.HasPrefix(s.alias, "{") {
			t.names.add(s.alias, q)
		}
		t.states = append(t.states, s)
	}
}

func isLetters(text string) bool {
	return strings.TrimFunc(text, unicode.IsLetter) == "" && !strings.ContainsFunc(text, unicode.IsNumber)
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

func (c *column) add(cell string, names *index) {
	c.cells = append(c.cells, cell)
	if targets := names.resolve(cell); !all(targets, names.knows) {
		c.strangers++
	} else if len(targets) > 0 {
		c.states++
	}
}

// leadsToSink reports whether a symbol's cells all name one state, such as "dead", which need not have a row.
func (t *table) leadsToSink(c column) bool {
	return isStateHeading(t.corner) && all(c.cells, func(cell string) bool { return cell == c.cells[0] && len(cell) > 1 })
}

// holdsMoves reports whether a column is a symbol's. If it is not, it reads it as marks or as remarks.
func (t *table) holdsMoves(c column) bool {
	role := roleOf(c.heading, c.states == 0 && c.strangers > 0)
	isFlags := role != 0 || isKinds(c.heading) || strings.Contains(c.heading, "/") && isRole(firstWord(c.heading))
	isUnknownRemarks := c.states == 0 && c.strangers > 1 && isWordy(symbolsOf([]column{c})[0])
	switch {
	case c.states > 0 && c.strangers == 0 && label.IsWord(c.heading) && t.symbolsAreWords():
		return true // Beside "stop" and "pause", "start" and "step" are symbols.
	case isFlags && role != start|accepting && role != 0:
		t.readFlags(c, role)
	case isFlags || c.heading == "":
		t.readMarks(c)
	case isRemarks(c.heading) || isUnknownRemarks:
		for q, cell := range c.cells {
			t.states[q].marks |= rolesIn(cell)
		}
		if t.hasStatelessColumn = t.hasStatelessColumn || !isRemarks(c.heading); c.states > 0 || !isRemarks(c.heading) {
			t.doubt(t.head.at, "The column %s holds no moves, and was left out.", c.heading)
		}
	default:
		return true
	}
	return false
}

func (t *table) symbolsAreWords() bool {
	return all(trimEmpty(t.headings), func(h string) bool { return len(h) > 1 && (isLetters(h) || nameOf(h) != h) })
}

func isKinds(heading string) bool { return draft.Among(strings.ToLower(heading), "type kind status") }

func isRemarks(heading string) bool {
	s, _ := phraseSense(heading)
	return s&remarkWord != 0 && !strings.HasPrefix(heading, label.Open) || draft.Among(heading, "ε* λ* №")
}

// readFlags reads a column such as "Accepting?", of yes and no.
func (t *table) readFlags(c column, role marks) {
	const no = "no n false f 0 ✗ ✘ × ❌ ✖ nein non não nu nie нет 否 reject rejecting normal"
	// Where this column tells which states accept, one asterisk among the names can only be for the start.
	isMarked := func(s mention) bool { return s.marks != 0 }
	if q := slices.IndexFunc(t.states, isMarked); role == accepting && count(t.states, isMarked) == 1 && t.states[q].marks == accepting {
		t.states[q].marks = start | doubtful
	}
	hasT := slices.Contains(c.cells, "T")
	for q, cell := range c.cells {
		switch answer, _, _ := strings.Cut(strings.ToLower(cell), " "); {
		case isYes(cell) || isOnlyMarks(cell) || roleOf(cell, !hasT) == role:
			t.states[q].marks |= role
		case !draft.Among(answer, no) && !isNothing(cell):
			t.fail(t.body[q].at, "The row of %s has %s where it needs yes or no.", t.states[q].name, cell)
		case t.states[q].marks&role != 0:
			t.doubt(t.body[q].at, "The mark on %s disagrees with the column %s. The mark was kept.", t.states[q].name, c.heading)
		}
	}
}

func isYes(cell string) bool {
	answer, _, _ := strings.Cut(strings.ToLower(cell), " ")
	return draft.Among(answer, "yes y true t 1 x + * ✓ ✔ ✅ ☑ ja oui sí si sim da tak да 是")
}

// readMarks reads a column that has no symbol, whose cells may say "start", "F" or "*", or be remarks.
func (t *table) readMarks(c column) {
	for q, cell := range c.cells {
		s := &t.states[q]
		_, signs := unmark(cell)
		switch {
		case isNothing(cell):
		case isOnlyMarks(cell):
			s.marks |= signs
		case t.names.has(cell) || roleOf(cell, true) == 0 && !slices.ContainsFunc(wordsOf(cell), isWordy):
			t.unknown++
			t.fail(s.at, "The row of %s has %s under no symbol. Write several states in one cell as a set, such as {p, q}.", s.name, cell)
		case t.names.has(firstWord(cell)):
			t.unknown++
			t.doubt(s.at, "The row of %s ends in %s, which was taken for a remark.", s.name, cell)
		default:
			s.marks |= cmp.Or(rolesIn(cell), roleOf(cell, true))
		}
	}
}

// symbolsOf returns the labels in headings such as "δ(q, a)", "Input a" or "x = 0".
// Whatever the language, a word that all the headings share is no symbol.
func symbolsOf(columns []column) []string {
	split := func(heading string) []string {
		return strings.FieldsFunc(heading, func(r rune) bool { return strings.ContainsRune(" =:()[]'\"“”", r) })
	}
	shared := map[string]int{}
	for _, c := range columns {
		for word := range draft.Set(split(c.heading)) {
			shared[word]++
		}
	}
	symbols := make([]string, len(columns))
	for i, c := range columns {
		heading := c.heading
		if name, arguments, ok := strings.Cut(heading, "("); ok && isFunction(strings.TrimSpace(name)) {
			heading = arguments[strings.IndexByte(arguments, ',')+1:]
		} else if _, value, ok := strings.Cut(heading, "="); ok && value != "" {
			heading = value
		}
		if word := strings.TrimRight(heading, "0123456789"); senseOf(strings.TrimSuffix(word, "_"))&(symbolWord|onWord) != 0 && word != heading {
			heading = heading[len(word):] // "input_0"
		}
		words := split(heading)
		isPadding := func(word string) bool {
			isKnown := len(word) > 1 && senseOf(word)&^negation != 0 && word != "or"
			return len(words) > 1 && (isKnown || shared[word] > 1 && shared[word] >= len(columns)-1 && isWordy(word))
		}
		switch rest := slices.DeleteFunc(slices.Clone(words), isPadding); {
		case c.heading == "&" || isEpsilonHeading(c.heading):
			symbols[i] = "ε"
		case strings.Contains(c.heading, label.Open) || len(rest) == 0 || len(rest) > 1 && len(rest) == len(words) && heading == c.heading:
			symbols[i] = c.heading
		default:
			symbols[i] = strings.Join(rest, " ")
		}
	}
	return symbols
}

// isEpsilonHeading reports whether a heading is like "ε-move" or "ε (epsilon)".
func isEpsilonHeading(heading string) bool {
	words := wordsOf(heading)
	return len(words) == 2 && label.IsEpsilon(words[0]) && (label.IsEpsilon(words[1]) || senseOf(words[1])&goWord != 0)
}

// checkHead finds a head that is not a line of symbols.
func (t *table) checkHead() {
	isMatrix := len(t.symbols) == len(t.states) && all(t.symbols, t.names.has) && t.understood == 0 && t.unknown > 0
	if isMatrix {
		t.refusal = &refusal{at: t.head.at, cause: "This is an adjacency matrix, with a column for each state. " +
			"A transition table has a column for each symbol, and states in its cells."}
	}
	for _, symbol := range t.symbols {
		if isStateHeading(symbol) {
			t.unknown += len(t.states)
			t.fail(t.head.at, "The heading %s names no symbol.", symbol)
		}
	}
	if upper := trimEmpty(t.above.cells); len(upper) >= max(1, len(t.symbols)) && !t.isHeadSure() && (upper[0] == "" || isCorner(upper[0]) || !isWordy(upper[len(upper)-1])) {
		t.doubt(t.head.at, "%s was read as the line of symbols, and the line above it as a title.", t.head.text)
	}
	// In "a b" above rows of one target each, "a" may be a symbol whose cells are missing.
	if len(t.corner) == 1 && len(t.symbols) > 0 && t.symbols[0] == string(t.corner[0]+1) {
		t.doubt(t.head.at, "%s was read as the heading of the states, not as a symbol.", t.corner)
	}
}

// isHeadSure reports whether a head could not be a stray sentence.
func (g *grid) isHeadSure() bool {
	return isCorner(g.corner) || g.head.cells[0] == "" || !isWordy(g.head.cells[0])
}
