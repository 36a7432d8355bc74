package table

import (
	"slices"
	"strings"
	"unicode/utf8"

	"nerode/engine/automaton"
	"nerode/engine/format/internal/draft"
	"nerode/engine/format/internal/label"
)

// A column holds either moves on its symbols, or a flag such as "final", or an aside.
type column struct {
	symbols []string
	flag    marks
	aside   bool
}

func (r *reader) readTable(g *grid) {
	r.refuseOtherTables(g)
	if g.doubt != "" {
		r.Note(draft.Nowhere, "%s", g.doubt)
	}
	r.declareAlphabet()
	columns := r.columns(g)
	rows := r.addRows(g)
	if len(rows) == 0 && len(g.body) > 0 {
		r.Fail(g.body[0].at, automaton.Syntax, "%s is not a state’s row, and the table has no other.", automaton.Quote(strings.TrimSpace(g.body[0].text)))
	}
	for q, row := range rows {
		for i, cell := range r.fit(g, row) {
			r.Tick()
			if i < len(columns) && columns[i].aside {
				continue
			}
			if i >= len(columns) || columns[i].symbols == nil {
				r.readFlag(q, cell, columns, i, row.at)
				continue
			}
			targets, strangers := resolve(cell, &r.states)
			for _, name := range strangers {
				targets = append(targets, r.stranger(name, row.at, "The state %s has no row."))
			}
			r.connect(q, columns[i].symbols, targets)
		}
	}
	r.applyDeclarations()
	for _, row := range g.above {
		r.noteLeftOut(row.line)
	}
}

// noteLeftOut notes a line that was taken for a title, if it could be a row or a move gone wrong.
func (r *reader) noteLeftOut(l line) {
	words := wordsOf(l.text)
	states := 0
	for _, word := range words {
		if r.Tick(); r.states.has(word) {
			states++
		}
	}
	// The numbers of "2.1 Automata" are a heading's.
	if states > 0 && states == len(words) || states > 1 && (r.states.has(words[0]) || isFunction(words[0])) && !strings.Contains(l.text, words[0]+"."+words[1]) {
		r.Note(l.at, "%s names states, but is neither a row nor a move. It was left out.", automaton.Quote(strings.TrimSpace(l.text)))
	}
}

func (r *reader) connect(from int, symbols []string, targets []int) {
	r.Expect(len(symbols) * len(targets))
	for _, on := range symbols {
		for _, to := range targets {
			r.Move(automaton.Transition{From: from, On: on, To: to})
		}
	}
}

func (r *reader) columns(g *grid) []column {
	var (
		columns  = make([]column, len(g.headings))
		headings []string
		places   []int
	)
	for i, heading := range g.headings {
		columns[i] = column{flag: flagOf(heading), aside: isAside(heading)}
		if columns[i].aside {
			r.Note(g.head.at, "The column %s holds no moves, and was left out.", automaton.Quote(heading))
		} else if columns[i].flag == 0 && heading != "" {
			headings, places = append(headings, symbolOf(heading)), append(places, i)
		}
	}
	var all []string
	seen := map[string]bool{}
	for i, symbols := range label.Columns(r.Draft, headings, g.head.at) {
		columns[places[i]].symbols = symbols
		for _, s := range symbols {
			if seen[s] {
				r.Fail(g.head.at, automaton.Invalid, "The table has two columns for %s.", automaton.Quote(headings[i]))
			}
			seen[s], all = true, append(all, s)
		}
	}
	r.Declare(all)
	return columns
}

// flagOf returns what a column with this heading marks, or 0 for a column of moves.
func flagOf(heading string) marks {
	if draft.Among(strings.ToLower(heading), "type kind status") {
		return doubtful
	}
	return wordMarks(heading, false)
}

// isAside reports whether a heading is that of a column of working or of remarks.
func isAside(heading string) bool {
	words := strings.FieldsFunc(strings.ToLower(heading), func(r rune) bool { return strings.ContainsRune(" -()", r) })
	return !strings.HasPrefix(heading, label.Open) && slices.ContainsFunc(words, func(word string) bool {
		return draft.Among(word, "closure eclose subset nfa meaning description remark remarks notes ε* λ*")
	})
}

// symbolOf returns the label in a heading such as "δ(q, a)", "input a" or "x = 0".
func symbolOf(heading string) string {
	if heading == "&" {
		return "ε"
	}
	if strings.Contains(heading, label.Open) {
		return heading
	}
	if name, rest, ok := strings.Cut(heading, "("); ok && isFunction(name) {
		if _, symbol, ok := strings.Cut(strings.TrimSuffix(rest, ")"), ","); ok {
			return strings.TrimSpace(symbol)
		}
	}
	words := strings.FieldsFunc(heading, func(r rune) bool { return strings.ContainsRune(" =:()'\"", r) })
	if n := len(words) - 1; n > 0 && (isCorner(words[0]) || draft.Among(strings.ToLower(words[0]), "on read reading") || strings.Contains(heading, "=")) {
		return words[n]
	}
	if len(words) == 1 && len(heading) == len(words[0])+2 && strings.ContainsAny(heading[:1], `'"`) {
		return words[0]
	}
	return heading
}

// addRows adds a state for each row of the body that is one, and returns those rows.
func (r *reader) addRows(g *grid) (rows []row) {
	var all, referred index
	for i, row := range g.body {
		r.Tick()
		name, _ := unmark(row.cells[0])
		all.add(name, i)
		for _, cell := range row.cells[1:] {
			r.Tick()
			for _, member := range append(members(cell), cell) {
				referred.add(member, 0)
			}
		}
	}
	for _, row := range g.body {
		name, m := unmark(row.cells[0])
		if bare, rare := unmarkRare(name); !referred.has(name) && !all.has(bare) && (referred.has(bare) || rare&start != 0) {
			name, m = bare, m|rare
		}
		if slices.Equal(row.cells, g.head.cells) && m == 0 && !referred.has(name) {
			r.Note(row.at, "The symbols come again, and the rows below were read as more of the same table. If they are another, open it by itself.")
			continue
		}
		if g.isFootnote(row, name, &all, &referred) {
			r.Note(row.at, "%s is not a state’s row, and was left out.", automaton.Quote(strings.TrimSpace(row.text)))
			continue
		}
		if name == "" {
			r.Fail(row.at, automaton.Syntax, "This row does not begin with a state’s name.")
		}
		if r.states.hasExactly(name) {
			r.Fail(row.at, automaton.Invalid, "The state %s has two rows. Put all its moves in one, as sets such as {p, q}.", automaton.Quote(name))
		}
		q := r.Add(nameOf(name))
		r.states.add(name, q)
		r.mark(q, m, row.at)
		rows = append(rows, row)
	}
	return rows
}

// isFootnote reports whether a row is prose, such as a caption or the key to the marks.
func (g *grid) isFootnote(r row, name string, all, referred *index) bool {
	if referred.has(name) {
		return false
	}
	cells := trimEmpty(r.cells[1:])
	if len(cells) == 0 {
		return len(strings.Fields(name)) > 1 && !strings.Contains(name, label.Open) && (len(r.cells) == 1 || len(name) > longestName)
	}
	var t tally
	for _, cell := range cells {
		if targets, strangers := resolve(cell, all); len(strangers) > 0 {
			t.unknown++
		} else if len(targets) > 0 {
			t.known++
		}
	}
	_, m := unmark(r.cells[0])
	return t.unknown > t.known && (t.known == 0 || m == 0 && len(cells) != len(g.headings))
}

// longestName is longer than the names with spaces that people give to states, and shorter than a caption.
const longestName = 24

// fit returns a row's cells after its name, each in its column.
func (r *reader) fit(g *grid, row row) []string {
	cells, want := row.cells[1:], len(trimEmpty(g.headings))
	if len(cells) >= want {
		return cells
	}
	name := automaton.Quote(row.cells[0])
	if !g.aligned || len(cells) == 0 {
		r.Note(row.at, "The row of %s fills only %d of the %d columns. The rest were read as no move.", name, len(cells), want)
		return cells
	}
	heads := g.head.spans()[len(g.head.cells)-len(g.headings):]
	placed, next := make([]string, want), 0
	for i, span := range row.spans()[1:] {
		gap := func(j int) int { return max(heads[j][0]-span[1], span[0]-heads[j][1]) }
		for next+len(cells)-i < want && gap(next+1) < gap(next) {
			r.Tick()
			next++
		}
		placed[next] = cells[i]
		next++
	}
	r.Note(row.at, "The row of %s fills only %d of the %d columns. Each cell was given to the symbol above it, and the gaps were read as no move.", name, len(cells), want)
	return placed
}

// spans returns the columns of the line in which each cell begins and ends.
func (r row) spans() [][2]int {
	const tabWidth = 8
	spans := make([][2]int, len(r.cells))
	rest, x := r.text, 0
	for i, cell := range r.cells {
		first, _, _ := strings.Cut(cell, " ")
		before, after, found := strings.Cut(rest, first)
		if !found {
			before, after = "", ""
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

// readFlag reads a cell that is under no symbol.
func (r *reader) readFlag(q int, cell string, columns []column, i, at int) {
	var flag marks
	if i < len(columns) {
		flag = columns[i].flag
	}
	_, m := unmark(cell)
	switch lower := strings.ToLower(cell); {
	case isNothing(cell) || flag != 0 && draft.Among(lower, "no n false 0 ✗ reject rejecting normal"):
	case flag&doubtful == 0 && flag != 0 && (draft.Among(lower, "yes y true t 1 x ✓ ✔ +") || isOnlyMarks(cell)):
		r.mark(q, flag, at)
	case isOnlyMarks(cell):
		r.mark(q, m, at)
	case wordMarks(cell, flag != 0) != 0 && !r.states.has(cell):
		r.mark(q, wordMarks(cell, flag != 0), at)
	case wordMarks(cell, lower != cell) != 0 && !r.states.has(cell):
		r.mark(q, wordMarks(cell, true)|doubtful, at)
	case flag != 0:
		r.Fail(at, automaton.Syntax, "The row of %s has %s where it needs yes or no.", automaton.Quote(r.States[q].Name), automaton.Quote(cell))
	default:
		r.Fail(at, automaton.Syntax, "The row of %s has %s under no symbol. Write several states in one cell as a set, such as {p, q}.",
			automaton.Quote(r.States[q].Name), automaton.Quote(cell))
	}
}

// stranger returns the state for a name that should be known and is not. The doubt has a verb for the name.
func (r *reader) stranger(name string, at int, doubt string) int {
	if q, ok := r.states.find(name); ok {
		return q
	}
	if r.skeletons == nil {
		r.skeletons = make(map[string]int, len(r.States))
		for q, s := range r.States {
			r.Tick()
			r.skeletons[skeleton(s.Name)] = q
		}
	}
	q, near := r.skeletons[skeleton(name)]
	if !near {
		r.Note(at, doubt+" It was added, with no moves.", automaton.Quote(name))
	} else if r.Ask(draft.Missing, at, doubt+" It may be meant for %s.", automaton.Quote(name), automaton.Quote(r.States[q].Name)) == "nearest" {
		return q
	}
	return r.state(name)
}
