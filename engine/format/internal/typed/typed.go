// Package typed reads the automata that people type or paste, and writes tables.
//
// Nobody types an automaton the same way twice, so there is no one grammar. There
// is a small reader for each shape of text, and each takes a line only if it can
// say what every word on it is:
//
//   - declare.go: facts with a key, such as "F = {q1}", and five-tuples
//   - section.go: facts under a heading, and sentences such as "q0 is the start state"
//   - grid.go and table.go: a row for each state and a column for each symbol
//   - columns.go: a row for each move
//   - list.go, formula.go and sentence.go: "p a q", "δ(p, a) = q", "From p on a go to q"
//   - position.go: lines of names that only their place explains
//
// The readers of moves answer with an [account]. This file chooses among the
// accounts, build.go makes the automaton, and check.go holds it against the
// declarations and against every line that no reader took. So what is not
// understood becomes a note or a refusal, and never another automaton in silence.
//
// One reader that gave a score to every way of reading the text was turned down:
// some way always scores best, even for a text that is no automaton.
package typed

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"nerode/engine/automaton"
	"nerode/engine/format/internal/draft"
	"nerode/engine/format/internal/label"
)

type reader struct {
	*draft.Draft
	lines []*line
	// declared has the words of the facts about states.
	declared map[string]bool
	// lastWords is filled by [reader.namesState].
	lastWords map[string]bool
	// parts has a bit for each part that is declared.
	parts uint
}

// An account is what a reader made of some lines.
type account struct {
	lines  []*line
	moves  []move
	doubts []doubt
	// fault is the first thing that could not be read, and refusal says that the lines are no finite automaton.
	fault   *doubt
	refusal *refusal
	// understood and unknown count the targets that are states, and the cells and rows that do not fit.
	understood, unknown int

	// A table has a grid, and names its states and symbols.
	grid                         *grid
	states                       []mention
	symbols                      []string
	hasTwins, hasStatelessColumn bool

	// order and shape are set where another reading is a close second.
	order, shape *draft.Question
}

// A mention is a state as its row names it.
type mention struct {
	name, alias string
	marks       marks
	at          int
}

// A doubt is a sentence about a place in the text. It has a verb for each of the texts that it quotes.
type doubt struct {
	at     int
	format string
	quoted []any
}

func newDoubt(at int, format string, texts ...string) *doubt {
	d := &doubt{at: at, format: format}
	for _, text := range texts {
		d.quoted = append(d.quoted, automaton.Quote(text))
	}
	return d
}

func (a *account) doubt(at int, format string, texts ...string) {
	a.doubts = append(a.doubts, *newDoubt(at, format, texts...))
}

func (a *account) fail(at int, format string, texts ...string) {
	if a.fault == nil {
		a.fault = newDoubt(at, format, texts...)
	}
}

// Read reads the automaton in d's text, or stops the reader with the cause.
func Read(d *draft.Draft) {
	refuseLongProse(d)
	r := newReader(d, d.Text)
	r.readOneOf(r.accounts())
}

// ReadTabular reads a transition table in LaTeX, and reports whether the text has one.
func ReadTabular(d *draft.Draft) bool {
	r := newReader(d, d.Text)
	tables := slices.DeleteFunc(r.accounts(), func(a *account) bool { return !a.lines[0].tabular })
	if len(tables) > 0 {
		r.readOneOf(tables)
	}
	return len(tables) > 0
}

func newReader(d *draft.Draft, text string) *reader {
	return &reader{Draft: d, lines: splitLines(d, text), declared: map[string]bool{}}
}

// accounts runs the readers, the surest first, and returns an account of each machine in the text.
func (r *reader) accounts() []*account {
	for _, l := range r.lines {
		r.readKeys(l)
	}
	for _, l := range r.lines {
		if r.Tick(); l.facts == nil {
			r.readHeading(l)
		}
	}
	r.readSections(true)
	r.readMoves(true)
	r.readMoveTables()
	tables, shape := r.chooseTables()
	r.readSections(false)
	r.readLooseFacts()
	r.readMoves(false)
	accounts := tables
	for _, list := range r.lists() {
		list.shape = shape
		if r.findOtherMachine(list); r.isAutomaton(list) && !r.restates(list, accounts) {
			accounts = append(accounts, list)
		}
	}
	slices.SortFunc(accounts, func(a, b *account) int { return cmp.Compare(a.lines[0].at, b.lines[0].at) })
	return accounts
}

// readOneOf builds the automaton, and asks which if there are several.
func (r *reader) readOneOf(accounts []*account) {
	automata := slices.DeleteFunc(slices.Clone(accounts), func(a *account) bool { return a.refusal != nil })
	// A document has other tables too, of which few are much like a transition table.
	if slices.ContainsFunc(accounts, (*account).isSure) {
		automata = slices.DeleteFunc(automata, func(a *account) bool { return !a.isSure() })
		for _, a := range accounts {
			if !a.isSure() {
				a.giveBack()
			}
		}
	}
	if len(automata) == 0 {
		r.build(r.withoutMoves(accounts), r.lines)
		return
	}
	descriptions := make([]string, len(automata))
	for i, a := range automata {
		descriptions[i] = "line " + strconv.Itoa(r.Line(a.lines[0].at))
	}
	chosen := automata[r.Pick(descriptions)]
	machines := slices.DeleteFunc(accounts, func(a *account) bool { return a != chosen && !a.isSure() })
	r.build(chosen, r.linesAbout(chosen, machines))
}

// isLabelled reports whether a table says that it is one, by its corner or by a mark.
func (a *account) isLabelled() bool {
	return isCorner(a.grid.corner) || slices.ContainsFunc(a.states, func(s mention) bool { return s.marks != 0 })
}

func (a *account) isFlawless() bool {
	return a.unknown == 0 && a.fault == nil && a.refusal == nil && !a.hasStatelessColumn
}

func (a *account) isSure() bool {
	if a.grid == nil {
		return len(a.moves) > 1
	}
	return a.refusal != nil && a.isLabelled() || a.understood > a.unknown && (a.isLabelled() || a.understood > 3*a.unknown && len(a.states) > 1)
}

// chooseTables reads the unread lines as tables, cut in each way. Of the readings of the same
// lines it takes the one that understands most cells, unless the lines are rather a list of moves.
func (r *reader) chooseTables() (tables []*account, shape *draft.Question) {
	var candidates []*account
	take := func(a *account) {
		if !all(a.lines, func(l *line) bool { return l.use == unread }) {
			return
		}
		isList, question := r.isRatherList(a)
		if a.shape, shape = question, cmp.Or(shape, question); isList {
			return
		}
		for _, l := range a.lines {
			l.use = moving
		}
		tables = append(tables, a)
	}
	for _, c := range cutters {
		rows := r.cutRows(c)
		for _, g := range r.findGrids(rows, c.aligned) {
			a := r.readTable(g)
			r.findOtherMachine(a)
			if a.isCutRight() {
				take(a)
			} else if a.isPlausible() {
				candidates = append(candidates, a)
			}
		}
		candidates = append(candidates, r.rearrangedTables(rows)...)
	}
	slices.SortStableFunc(candidates, func(a, b *account) int { return cmp.Compare(b.balance(), a.balance()) })
	for _, a := range candidates {
		take(a)
	}
	return tables, shape
}

// isCutRight reports whether no other way to cut a table's lines could understand more of them.
func (a *account) isCutRight() bool {
	if !a.isSure() || !a.isFlawless() && (a.refusal == nil || a.grid.aligned) {
		return false
	}
	hasSpace := func(m move) bool { return strings.Contains(m.to, " ") && !isSet(m.to) }
	return len(a.states) > mostRearranged || !a.grid.aligned && !slices.ContainsFunc(a.moves, hasSpace)
}

func (a *account) isPlausible() bool {
	if a.refusal != nil {
		return len(a.states) > 1
	}
	if len(a.symbols) == 1 && isNumber(a.grid.corner) {
		return false // It is only pairs of numbers.
	}
	hasCells := len(a.symbols) > 0 && (a.understood > 0 || a.unknown < len(a.moves) || len(a.states) == 0)
	return hasCells && a.isLabelled() || a.understood > a.unknown && !a.hasTwins && (len(a.states) > 1 || !isWordy(a.grid.head.cells[0]))
}

// balance counts the cells that a table understands, less those that it does not.
func (a *account) balance() int {
	if a.refusal != nil {
		return a.understood
	}
	return a.understood - 3*a.unknown
}

// isRatherList reports whether a table is a list of moves below a title or below
// its own first move. It returns a question if the other reading is a close second.
func (r *reader) isRatherList(a *account) (bool, *draft.Question) {
	g := a.grid
	var moves []move
	for _, row := range g.body {
		r.Tick()
		found, _ := r.movesOf(row.line, "")
		moves = append(moves, found...)
	}
	hasCorner := isCorner(g.corner) || g.head.cells[0] == "" || g.corner == "Q"
	switch {
	case 2*len(moves) <= len(g.body), a.refusal != nil && (hasCorner || len(g.headings) > 2):
		return false, nil
	case !a.isSure() && !hasCorner && tripleOf(g.head.text) != nil:
		return true, nil
	case !a.isFlawless():
		return a.hasStatelessColumn && len(g.headings) == 2 || !hasCorner && (a.hasTwins || a.hasStatelessColumn), nil
	case hasCorner || !g.aligned || !slices.ContainsFunc(g.head.cells, isWordy):
		return false, nil
	case slices.ContainsFunc(moves, func(m move) bool { return !m.triple || len(m.on) > 1 && !label.IsEpsilon(m.on) }):
		return false, nil
	}
	question := draft.Shape
	if first := g.head.cells[0]; first != strings.ToLower(first) { // A title has a capital.
		question = question.Preferring("moves")
	}
	return r.answer(question) == "moves", &question
}

// isAutomaton reports whether a list is more than a few lines of a document that happen to have three words.
func (r *reader) isAutomaton(list *account) bool {
	isSpelt := slices.ContainsFunc(list.moves, func(m move) bool { return !m.loose || hasMarks(m.from) })
	others := len(r.lines) - len(list.lines)
	if isSpelt || len(r.declared) > 0 || others <= len(list.lines)+2 {
		return true
	}
	list.giveBack()
	return false
}

// giveBack makes the lines unread again, so that they are checked like any others.
func (a *account) giveBack() {
	for _, l := range a.lines {
		l.use = unread
	}
}

// restates reports whether a list only repeats moves of an automaton, as a worked example does.
// If it has one move more, that line goes back to being unread, and so gets a note.
func (r *reader) restates(list *account, accounts []*account) bool {
	const mostCompared = 20
	each := func(m move, do func([3]string)) {
		for _, on := range label.Pieces(nameOf(unquote(m.on))) {
			for _, to := range members(m.to) {
				r.Tick()
				do([3]string{bareName(m.from), on, bareName(to)})
			}
		}
	}
	for _, a := range accounts[max(0, len(accounts)-mostCompared):] {
		if a.grid == nil && r.declaresBetween(a, list) || len(a.moves) > mostRearranged*mostCompared {
			continue
		}
		known, symbols := map[[3]string]bool{}, map[string]bool{}
		for _, m := range a.moves {
			each(m, func(t [3]string) { known[t], symbols[t[1]] = true, true })
		}
		var others []*line
		differences := 0
		for _, l := range list.lines {
			for _, m := range l.moves {
				each(m, func(t [3]string) {
					if !known[t] {
						others, differences = append(others, l), differences+one(symbols[t[1]] || len(t[1]) == 1)
					}
				})
			}
		}
		if differences < 2 {
			for _, l := range others {
				l.use = unread
			}
			return true
		}
	}
	return false
}

// between returns the lines after one account and before another.
func (r *reader) between(a, b *account) (from, to int) {
	find := func(l *line) int {
		i, _ := slices.BinarySearchFunc(r.lines, l.at, func(l *line, at int) int { return cmp.Compare(l.at, at) })
		return i
	}
	from = find(a.lines[len(a.lines)-1]) + 1
	return from, max(from, find(b.lines[0]))
}

func (r *reader) declaresBetween(a, b *account) bool {
	from, to := r.between(a, b)
	return slices.ContainsFunc(r.lines[from:to], func(l *line) bool { return l.use == declaring && l.facts[0].part == startPart })
}

// linesAbout returns the lines that speak of one of the machines in a text.
func (r *reader) linesAbout(chosen *account, machines []*account) []*line {
	begin := 0
	for i := 0; i+1 < len(machines); i++ {
		end := r.boundary(begin, machines[i], machines[i+1])
		if machines[i] == chosen {
			return r.lines[begin:end]
		}
		begin = end
	}
	return r.lines[begin:]
}

// boundary returns the index of the first line about the next machine: the highest
// heading between the two, or the first fact that the machine before has already.
func (r *reader) boundary(begin int, a, next *account) int {
	from, to := r.between(a, next)
	var known [letterPart + 1]bool
	end, level := to, 0
	for i := begin; i < to; i++ {
		l := r.lines[i]
		if depth := len(l.text) - len(strings.TrimLeft(l.text, "#")); i >= from && l.use == comment && (level == 0 || depth < level) {
			end, level = i, depth
		}
		for _, f := range l.facts {
			if f.value != "" && !f.aside && i >= from && known[f.part] && r.lines[i-1].facts == nil {
				return min(end, i)
			}
			known[f.part] = known[f.part] || f.value != "" && !f.aside
		}
	}
	return end
}

func (r *reader) declares(p part) bool {
	return r.parts&(1<<p) != 0
}
