// Package typed reads the automata that people type or paste, and writes tables.
//
// Nobody types an automaton the same way twice, so there is no one grammar. There
// is a small reader for each shape of text, and each takes a line only if it can
// say what every word on it is:
//
//   - declare.go, tuple.go: facts with a key, such as "F = {q1}", and five-tuples
//   - section.go: facts under a heading, such as "States:"
//   - describe.go: facts said in passing, such as "q0 is the start state"
//   - grid.go, table.go: a row for each state and a column for each symbol
//   - movetable.go: a row for each move
//   - triple.go, formula.go, sentence.go: "p a q", "δ(p, a) = q", "From p on a go to q"
//   - position.go: lines of names that only their place explains
//   - statetable.go: the state tables of Mealy and Moore machines
//   - machine.go: what shows that a text is no finite automaton
//
// paragraph.go first gives each sentence a line of its own. The readers of moves
// answer with an [account]. choose.go chooses among the accounts, build.go makes
// the automaton, and check.go and vague.go hold it against every line that no
// reader took. So what is not understood becomes a note or a refusal, and not
// another automaton in silence.
//
// One reader that gave a score to every way of reading the text was turned down:
// some way always scores best, even for a text that is no automaton.
package typed

import (
	"cmp"
	"slices"

	"nerode/engine/format/internal/draft"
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

// Read reads the automaton in d's text, or stops the reader with the cause.
func Read(d *draft.Draft) {
	refuseLongProse(d)
	readMachineOr(d, func(r *reader) { r.readOneOf(r.accounts()) })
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
	r := &reader{Draft: d, declared: map[string]bool{}}
	for _, l := range splitLines(d, text) {
		r.lines = r.appendSentences(r.lines, l)
	}
	return r
}

// A pass tells a reader whether the rows of tables have been taken yet.
type pass bool

const beforeTables, afterTables pass = false, true

// accounts runs the readers, the surest first, and returns an account of each machine in the text.
func (r *reader) accounts() []*account {
	for _, l := range r.lines {
		r.Tick()
		r.readKeys(l)
	}
	for _, l := range r.lines {
		if r.Tick(); l.facts == nil {
			r.readHeading(l)
		}
	}
	// "final q1 q2" and "p a q" could be rows, so two readers run both before and after the tables.
	r.readSections(beforeTables)
	r.readMoves(beforeTables)
	r.readMoveTables()
	tables, shape := r.chooseTables()
	r.readSections(afterTables)
	r.readLooseFacts()
	r.readMoves(afterTables)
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
