package language

import (
	"slices"

	"nerode/engine/automaton"
	"nerode/engine/nfa"
)

// MaxListedWords bounds a list of words, since each new length walks the earlier words again.
const MaxListedWords = 10_000

// Words returns the first count words that are accepted, or rejected: shortest
// first, and then in the alphabet's order. It returns fewer if there are no
// more, or once they have millions of symbols between them.
func (an *Analysis) Words(accepted bool, count int, m automaton.Monitor) ([]automaton.Word, error) {
	return an.words(an.Minimal.Start, func(q int) bool { return an.accepting(q) == accepted }, count, m)
}

// WordsTo is [Analysis.Words] for the words that lead to minimal state q: its Myhill–Nerode class.
func (an *Analysis) WordsTo(q, count int, m automaton.Monitor) ([]automaton.Word, error) {
	return an.words(an.Minimal.Start, func(r int) bool { return r == q }, count, m)
}

func (an *Analysis) accepting(q int) bool { return an.Minimal.Accepting[q] != 0 }

func (an *Analysis) words(from int, goal func(int) bool, count int, m automaton.Monitor) ([]automaton.Word, error) {
	if err := automaton.CheckLimit("words to list", count, MaxListedWords); err != nil {
		return nil, err
	}
	found, err := an.Minimal.Words(from, goal, count, m)
	if err != nil {
		return nil, err
	}
	words := make([]automaton.Word, len(found))
	for i, w := range found {
		words[i] = decode(w, an.Symbols)
	}
	return words, nil
}

// AccessWords returns, for each of the first count minimal states, the first
// word that leads to it. Those of a long chain are quadratic in length, so ask for few.
func (an *Analysis) AccessWords(count int) []automaton.Word {
	d := an.Minimal
	count = max(0, min(count, d.States()))
	words := []automaton.Word{{}}
	// The states are numbered as this search meets them.
	meet := func(q int, a int32, r int) {
		if r == len(words) && r < count {
			words = append(words, slices.Concat(words[q], automaton.Word{an.Symbols[a]}))
		}
	}
	for q := 0; len(words) < count; q++ {
		on, to := d.Moves(q)
		for i, a := range on {
			if int(a) > i {
				meet(q, int32(i), d.Dead)
			}
			meet(q, a, int(to[i]))
		}
		if len(on) < d.Symbols {
			meet(q, int32(len(on)), d.Dead)
		}
	}
	return words[:count]
}

// Separate returns the word that distinguishes minimal states p and q, or nil if they are the same state.
func (an *Analysis) Separate(p, q int, m automaton.Monitor) (*Witness, error) {
	d := an.Minimal
	if err := checkStates(d.States(), p, q); err != nil {
		return nil, err
	}
	n := &nfa.NFA{Symbols: d.Symbols, First: d.First, On: d.On, To: d.To, Accepting: d.Accepting}
	return statePair(n, an.Symbols, p, q).compare(m)
}
