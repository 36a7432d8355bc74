package typed

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"nerode/engine/format/internal/draft"
	"nerode/engine/format/internal/label"
)

// readOneOf builds the automaton, and asks which if there are several.
func (r *reader) readOneOf(accounts []*account) {
	var automata []*account
	var descriptions []string
	anyIsSure := slices.ContainsFunc(accounts, (*account).isSure)
	for _, a := range accounts {
		if anyIsSure && !a.isSure() { // A document has other tables too, of which few are much like a transition table.
			a.useLines(unread)
		} else if a.refusal == nil {
			automata = append(automata, a)
			descriptions = append(descriptions, "line "+strconv.Itoa(r.Line(a.lines[0].at)))
		}
	}
	if len(automata) == 0 {
		r.build(r.withoutMoves(accounts), r.lines)
		return
	}
	chosen := automata[r.Pick(descriptions)]
	machines := slices.DeleteFunc(accounts, func(a *account) bool { return a != chosen && !a.isSure() })
	r.build(chosen, r.linesAbout(chosen, machines))
}

// chooseTables reads the unread lines as tables, cut in each way. Of the readings of the same
// lines it takes the one that understands most cells, unless the lines are rather a list of moves.
func (r *reader) chooseTables() (tables []*account, shape *draft.Question) {
	if r.isLongList() {
		return nil, nil
	}
	var candidates []*account
	take := func(a *account) {
		if !all(a.lines, func(l *line) bool { return l.use == unread }) {
			return
		}
		isList, question := r.isRatherList(a)
		if a.shape, shape = question, cmp.Or(shape, question); !isList {
			a.useLines(moving)
			tables = append(tables, a)
		}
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

// isLongList spares a long text being cut in every way, if the lines in its middle are moves and repeat their states.
func (r *reader) isLongList() bool {
	const sample = 50
	if len(r.lines) <= mostRearranged {
		return false
	}
	sources := map[string]bool{}
	for _, l := range r.lines[len(r.lines)/2:][:sample] {
		moves := tripleOf(l.text)
		if moves == nil {
			return false
		}
		sources[moves[0].from] = true
	}
	return len(sources) < sample*3/4
}

// isCutRight reports whether no other way to cut a table's lines could understand more of them.
func (a *account) isCutRight() bool {
	if !a.isSure() || !a.isFlawless() && (a.refusal == nil || a.grid.aligned) {
		return false
	}
	hasSpace := func(m move) bool { return strings.Contains(m.to, " ") && !isSet(m.to) }
	return len(a.states) > mostRearranged || !a.grid.aligned && !slices.ContainsFunc(a.moves, hasSpace)
}

// isPlausible reports whether a table is worth a message about its faults, if nothing better is found.
func (a *account) isPlausible() bool {
	switch {
	case a.refusal != nil:
		return len(a.states) > 1
	case len(a.symbols) == 0, len(a.symbols) == 1 && isNumber(a.grid.corner): // It is only pairs of numbers.
		return false
	case a.isLabelled():
		return a.understood > 0 || a.unknown < len(a.moves) || len(a.states) == 0
	}
	return a.understood > a.unknown && !a.hasTwins && (len(a.states) > 1 || a.grid.isHeadSure())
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
	hasPlainHead := (hasCorner || g.isIndented()) && all(g.headings, func(h string) bool { return len(h) == 1 })
	hasShortSymbol := func(m move) bool { return m.triple && (len(m.on) == 1 || label.IsEpsilon(m.on)) }
	switch {
	case 2*len(moves) <= len(g.body), a.refusal != nil && (hasCorner || len(g.headings) > 2):
		return false, nil
	case !a.isSure() && !hasCorner && tripleOf(g.head.text) != nil:
		return true, nil
	case hasPlainHead && !a.hasTwins && !a.isFlawless() && !all(moves, hasShortSymbol):
		return false, nil // A table with a fault is still a table.
	case a.hasStatelessColumn: // That column is the symbols of the moves.
		return len(g.headings) == 2 || !hasCorner, nil
	case !a.isFlawless():
		return a.hasTwins && !hasCorner, nil
	case hasCorner || !g.aligned || !slices.ContainsFunc(g.head.cells, isWordy) || !all(moves, hasShortSymbol):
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
	list.useLines(unread)
	return false
}

// answer returns the reading that a question will get. It is asked only of the account that is built.
func (r *reader) answer(q draft.Question) string {
	return cmp.Or(r.Choice(q.Option), q.Readings[0].Value)
}
