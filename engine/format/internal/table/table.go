// Package table reads what people type or paste: a transition table or a list
// of moves, either with lines such as "start: q0". It also writes tables.
//
// Nobody types a table the same way twice, so there is no grammar. The text is
// cut into cells in each usual way, and the cutting is taken under which the
// cells best name the rows, as in any transition table they must. Guessing the
// separator from counts of characters was turned down: titles, sets and names
// all hold commas and spaces. So was encoding/csv, which would cut {p, q} in two.
package table

import (
	"strings"

	"nerode/engine/automaton"
	"nerode/engine/format/internal/draft"
	"nerode/engine/format/internal/label"
)

type reader struct {
	*draft.Draft
	states       index
	declarations []declaration
	mentions     map[string]bool
	// titles are the lines above a list of moves that were passed over.
	titles []line
	// skeletons finds states by [skeleton], once a name has been missed.
	skeletons map[string]int
}

func newReader(d *draft.Draft) *reader { return &reader{Draft: d, mentions: map[string]bool{}} }

// ReadTabular reads a transition table in LaTeX, and reports whether the text has one.
func ReadTabular(d *draft.Draft) bool {
	r := newReader(d)
	return r.readOneOf(r.latexTables())
}

func (r *reader) readOneOf(tables []*grid) bool {
	t := r.pickTable(tables)
	if t != nil {
		r.readTable(t)
	}
	return t != nil
}

// Read reads a table or a list of moves. It reports false if the text is neither.
func Read(d *draft.Draft) bool {
	if ReadTabular(d) {
		return true
	}
	r := newReader(d)
	lines := r.lines()
	if isLaTeXProse(lines) {
		d.Fail(draft.Nowhere, automaton.Unsupported, "This LaTeX has no TikZ picture of an automaton, and no table whose cells name its rows.")
	}
	return r.readOneOf(r.markdownTables(lines)) || r.readTyped(r.takeDeclarations(lines))
}

// readTyped reads lines that are all one table or one list, but for a title.
func (r *reader) readTyped(lines []line) bool {
	if r.isLongList(lines) {
		return r.readList(lines, false)
	}
	r.refuseStacks(lines)
	r.refuseMatrix(lines)
	t := r.bestTable(lines)
	// A list of moves can also pass for a table that is turned round, or has no rows.
	if t != nil && t.convincing() && t.doubt == "" && len(t.body) > 0 && !r.isArrow(lines[len(lines)-1]) {
		r.readTable(t)
		return true
	}
	if t != nil && t.labelled() {
		r.refuseOtherTables(t)
	}
	couldBeTable := t != nil && (t.plausible() || t.convincing())
	if r.readList(lines, couldBeTable) {
		return true
	}
	if couldBeTable {
		r.readTable(t)
	}
	return couldBeTable
}

// isLongList spares a large file being cut in every way, if the lines in its middle are moves that no table would have for rows.
func (r *reader) isLongList(lines []line) bool {
	const sample = 50
	if len(lines) <= mostRearranged {
		return false
	}
	sources := map[string]bool{}
	for _, l := range lines[len(lines)/2:][:sample] {
		moves := r.parseLine(plainLine(l.text), usualOrder)
		if moves == nil {
			return false
		}
		sources[moves[0].from] = true
	}
	return len(sources) < sample*3/4
}

// isArrow reports whether a line is a move with an arrow in it, whose words are not to be taken for cells.
func (r *reader) isArrow(l line) bool {
	fields := strings.Fields(l.text)
	return len(fields) == 3 && label.IsWord(fields[0]) && draft.Among(fields[1], "-> → =>") || len(fields) == 4 && isOnlyMarks(fields[2]) && r.parseLine(plainLine(l.text), usualOrder) != nil
}

// state returns the state that text names, adding it if it is new.
func (r *reader) state(text string) int {
	q, ok := r.states.find(text)
	if !ok {
		q = r.Add(nameOf(text))
		r.states.add(text, q)
	}
	return q
}

func (r *reader) mark(q int, m marks, at int) {
	s := &r.States[q]
	s.Start, s.Accepting = s.Start || m&start != 0, s.Accepting || m&accepting != 0
	if m&doubtful != 0 {
		meaning := [...]string{start: "the start", accepting: "accepting", start | accepting: "the start and accepting"}[m&^doubtful]
		r.Note(at, "The mark on %s was taken to mean that it is %s.", automaton.Quote(s.Name), meaning)
	}
}
