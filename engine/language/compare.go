package language

import (
	"nerode/engine/automaton"
	"nerode/engine/nfa"
)

// A Witness is a word that exactly one of two automata, or states, accepts.
type Witness struct {
	Word automaton.Word
	// First says that the first accepts it. Otherwise the second does.
	First bool
}

// Compare returns nil if the two languages are equal, and otherwise a witness.
// It works over both alphabets, the first's symbols first, and determinizes neither in full.
func Compare(first, second *automaton.Automaton, m automaton.Monitor) (*Witness, error) {
	p, err := join(first, second, m)
	if err != nil {
		return nil, err
	}
	return p.witness(p.first, p.second, m)
}

// Distinguish returns nil if the same words are accepted from states p and q,
// and otherwise a witness. It needs no start state.
func Distinguish(a *automaton.Automaton, p, q int, m automaton.Monitor) (*Witness, error) {
	if err := checkStates(a, p, q); err != nil {
		return nil, err
	}
	n, symbols, err := nfa.New(a, nil, m)
	if err != nil {
		return nil, err
	}
	both := &pair{nfa: n, symbols: symbols, first: []int32{int32(p)}, second: []int32{int32(q)}}
	return both.witness(both.first, both.second, m)
}

// A pair is two languages in one NFA: those accepted from first and from second.
type pair struct {
	nfa           *nfa.NFA
	symbols       []string
	first, second []int32
}

func join(first, second *automaton.Automaton, m automaton.Monitor) (*pair, error) {
	x, symbols, err := compile(first, theFirst, nil, m)
	if err != nil {
		return nil, err
	}
	y, symbols, err := compile(second, theSecond, symbols, m)
	if err != nil {
		return nil, err
	}
	n := x.Union(y)
	return &pair{n, symbols, n.Starts[:len(x.Starts)], n.Starts[len(x.Starts):]}, nil
}

// witness distinguishes two sets of states, and sees whether p's first language has the word.
func (p *pair) witness(x, y []int32, m automaton.Monitor) (*Witness, error) {
	word, err := p.nfa.Distinguish(x, y, m)
	if word == nil {
		return nil, err
	}
	end, err := p.nfa.Run(p.first, word, nil, m)
	if err != nil {
		return nil, err
	}
	return &Witness{decode(word, p.symbols), p.nfa.Accepts(end)}, nil
}
