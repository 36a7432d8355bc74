package typed

import (
	"cmp"
	"slices"

	"nerode/engine/automaton"
	"nerode/engine/format/internal/draft"
)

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

func (s mention) isMarked() bool { return s.marks != 0 }

// A doubt is a sentence about a place in the text. It has a verb for each of the texts that it quotes.
type doubt struct {
	at     int
	format string
	texts  []string
}

func quoteAll(texts []string) (quoted []any) {
	for _, text := range texts {
		quoted = append(quoted, automaton.Quote(text))
	}
	return quoted
}

func (a *account) doubt(at int, format string, texts ...string) {
	a.doubts = append(a.doubts, doubt{at, format, texts})
}

func (a *account) fail(at int, format string, texts ...string) {
	a.fault = cmp.Or(a.fault, &doubt{at, format, texts})
}

// useLines takes the account's lines, or with [unread] gives them back to be checked like any others.
func (a *account) useLines(u use) {
	for _, l := range a.lines {
		l.use = u
	}
}

// isLabelled reports whether a table says that it is one, by its corner or by a mark.
func (a *account) isLabelled() bool {
	return isCorner(a.grid.corner) || slices.ContainsFunc(a.states, mention.isMarked)
}

func (a *account) isFlawless() bool {
	return a.unknown == 0 && a.fault == nil && a.refusal == nil && !a.hasStatelessColumn
}

// isSure reports whether an account is beyond what a document's other tables and lines give by chance.
func (a *account) isSure() bool {
	switch {
	case a.grid == nil:
		return len(a.moves) > 1
	case a.isLabelled():
		return a.refusal != nil || a.understood > a.unknown
	}
	return a.understood > 3*a.unknown && len(a.states) > 1
}
