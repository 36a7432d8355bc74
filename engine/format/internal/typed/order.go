package typed

import (
	"maps"
	"slices"

	"nerode/engine/format/internal/draft"
)

// A fit tells how well triples read in one order.
type fit struct {
	misfits  int // targets that are no states, and symbols outside the declared alphabet
	branches int // moves whose state has another on the same symbol
	symbols  map[string]bool
	moves    map[[3]string]bool
}

// fitOf reads each triple with its symbol and its target at these indexes.
func (r *reader) fitOf(triples [][3]string, on, to int, states, alphabet map[string]bool) fit {
	f, pairs := fit{symbols: map[string]bool{}, moves: map[[3]string]bool{}}, map[[2]string]bool{}
	for _, t := range triples {
		r.Tick()
		f.misfits += one(!states[t[to]]) + one(len(alphabet) > 0 && !alphabet[t[on]])
		f.symbols[t[on]], f.moves[[3]string{t[0], t[on], t[to]}], pairs[[2]string{t[0], t[on]}] = true, true, true
	}
	f.branches = len(triples) - len(pairs)
	return f
}

// orient reads the triples both as "from, symbol, to" and as "from, to, symbol".
// If the second order is a close second or better, it returns the question to ask, and applies its answer.
func (r *reader) orient(lines []*line) *draft.Question {
	states, alphabet := maps.Clone(r.declared), map[string]bool{}
	for _, f := range factsIn(r.lines, alphabetPart) {
		maps.Copy(alphabet, draft.Set(wordsOf(f.value)))
	}
	var triples [][3]string
	eachMove(lines, func(m *move) {
		from := bareName(m.from)
		if states[from] = true; m.triple {
			triples = append(triples, [3]string{from, bareName(m.on), bareName(m.to)})
		}
	})
	for _, t := range triples {
		for _, name := range t[1:] { // A state that has no moves is known only by its looks.
			states[name] = states[name] || looksAlike(t[0], name)
		}
	}
	if !slices.ContainsFunc(triples, func(t [3]string) bool { return states[t[1]] }) {
		return nil
	}
	usual, other := r.fitOf(triples, 1, 2, states, alphabet), r.fitOf(triples, 2, 1, states, alphabet)
	fewerSymbols := len(usual.symbols) < len(other.symbols)
	switch {
	case maps.Equal(usual.moves, other.moves),
		other.misfits > usual.misfits && len(alphabet) > 0,
		other.misfits > 2*usual.misfits+1 && len(usual.symbols) <= len(other.symbols),
		other.misfits >= usual.misfits && fewerSymbols && usual.branches == 0 && other.branches > 1:
		return nil
	}
	question := draft.Order
	// Where states are numbers like the symbols, the symbols are the fewer.
	otherHasFewer := len(other.symbols) < len(usual.symbols) && len(usual.symbols) > 2
	otherFits := other.misfits < usual.misfits && (2*usual.misfits > len(usual.moves) || !fewerSymbols)
	if otherFits || other.misfits == 0 && otherHasFewer {
		question = question.Preferring("symbol-last")
	}
	if r.answer(question) == "symbol-last" {
		eachMove(lines, func(m *move) {
			if m.triple {
				m.on, m.to = m.to, m.on
			}
		})
	}
	return &question
}
