package typed

import (
	"maps"

	"nerode/engine/format/internal/draft"
)

// A fit tells how well triples read in one order.
type fit struct {
	misfits  int // targets that are no states, and symbols outside the declared alphabet
	branches int // moves whose state has another on the same symbol
	symbols  map[string]bool
	moves    map[[3]string]bool
	pairs    map[[2]string]bool
}

func newFit() *fit {
	return &fit{symbols: map[string]bool{}, moves: map[[3]string]bool{}, pairs: map[[2]string]bool{}}
}

func (f *fit) add(from, on, to string, states, alphabet map[string]bool) {
	f.misfits += one(!states[to]) + one(len(alphabet) > 0 && !alphabet[on])
	f.branches += one(f.pairs[[2]string{from, on}])
	f.symbols[on], f.moves[[3]string{from, on, to}], f.pairs[[2]string{from, on}] = true, true, true
}

// orient reads the triples both as "from, symbol, to" and as "from, to, symbol".
// If the second order is a close second or better, it returns the question to ask, and applies its answer.
func (r *reader) orient(lines []*line) *draft.Question {
	states, alphabet := maps.Clone(r.declared), map[string]bool{}
	for _, f := range factsIn(r.lines, alphabetPart) {
		maps.Copy(alphabet, draft.Set(wordsOf(f.value)))
	}
	eachMove(lines, func(m *move) {
		from := bareName(m.from)
		states[from] = true
		for _, name := range [...]string{m.on, m.to} { // A state that has no moves is known only by its looks.
			if name = bareName(name); m.triple && looksAlike(from, name) {
				states[name] = true
			}
		}
	})
	inSecondPlace := false
	eachMove(lines, func(m *move) { inSecondPlace = inSecondPlace || m.triple && states[bareName(m.on)] })
	if !inSecondPlace {
		return nil
	}
	usual, other := newFit(), newFit()
	eachMove(lines, func(m *move) {
		if r.Tick(); m.triple {
			from, second, third := bareName(m.from), bareName(m.on), bareName(m.to)
			usual.add(from, second, third, states, alphabet)
			other.add(from, third, second, states, alphabet)
		}
	})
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
