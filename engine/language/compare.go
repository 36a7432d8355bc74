package language

import (
	"slices"

	"nerode/engine/automaton"
	"nerode/engine/dfa"
	"nerode/engine/internal/symbolclass"
	"nerode/engine/nfa"
)

// A Witness is a word that exactly one of two automata, or states, accepts.
type Witness struct {
	Word automaton.Word
	// First says that the first accepts it. Otherwise the second does.
	First bool
	// Outputs are what two machines give for the word, in place of First. One that lacks the last move gives fewer.
	Outputs [2][]string
}

// Compare returns nil if the two languages are equal, and otherwise a witness.
// It works over both alphabets, the first's symbols first, and determinizes neither in full.
// Two machines are compared by their outputs. Against a Mealy machine, a Moore machine's first output is left out.
func Compare(first, second *automaton.Automaton, m automaton.Monitor) (*Witness, error) {
	if first.IsMachine() || second.IsMachine() {
		return compareMachines(first, second, m)
	}
	p, err := join(first, second, m)
	if err != nil {
		return nil, err
	}
	return p.compare(m)
}

// Distinguish returns nil if the same words are accepted from states p and q,
// and otherwise a witness. It needs no start state.
func Distinguish(a *automaton.Automaton, p, q int, m automaton.Monitor) (*Witness, error) {
	if err := checkStates(len(a.States), p, q); err != nil {
		return nil, err
	}
	if a.IsMachine() {
		mc, _, err := compileMachine(a, nil, m)
		if err != nil {
			return nil, err
		}
		return distinguishPositions(position{mc, p}, position{mc, q}, m)
	}
	n, symbols, err := nfa.New(a, nil, m)
	if err != nil {
		return nil, err
	}
	return statePair(n, symbols, p, q).compare(m)
}

// A Relation is a witness each way. OnlyFirst is nil exactly when the second
// language contains the first, and both are nil when the languages are equal.
type Relation struct{ OnlyFirst, OnlySecond *Witness }

// Relate is [Compare] in both directions.
func Relate(first, second *automaton.Automaton, m automaton.Monitor) (Relation, error) {
	p, err := join(first, second, m)
	if err != nil {
		return Relation{}, err
	}
	w, err := p.compare(m)
	if w == nil {
		return Relation{}, err
	}
	if w.First {
		other, err := p.only(p.second, p.first, m)
		return Relation{w, other}, err
	}
	other, err := p.only(p.first, p.second, m)
	return Relation{other, w}, err
}

// Includes returns nil if first accepts every word that second does, and otherwise a word that only second accepts.
func Includes(first, second *automaton.Automaton, m automaton.Monitor) (*Witness, error) {
	p, err := join(first, second, m)
	if err != nil {
		return nil, err
	}
	return p.only(p.second, p.first, m)
}

// A pair is two languages in one NFA: those accepted from first and from second.
type pair struct {
	nfa           *nfa.NFA
	symbols       []string
	first, second []int32
}

func statePair(n *nfa.NFA, symbols []string, p, q int) *pair {
	return &pair{n, symbols, []int32{int32(p)}, []int32{int32(q)}}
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

func (p *pair) compare(m automaton.Monitor) (*Witness, error) {
	return p.witness((*nfa.NFA).Distinguish, p.first, p.second, m)
}

// only finds a word that is accepted from the states x and not from y.
func (p *pair) only(x, y []int32, m automaton.Monitor) (*Witness, error) {
	return p.witness((*nfa.NFA).Difference, x, y, m)
}

// A search finds a word about two sets of states, or nil.
type search func(n *nfa.NFA, x, y []int32, m automaton.Monitor) ([]int32, error)

// witness runs a search with one symbol for each class of symbols, and records which language has the word that it
// finds.
func (p *pair) witness(find search, x, y []int32, m automaton.Monitor) (*Witness, error) {
	small, classes, err := symbolclass.Compress(p.nfa, m)
	if err != nil {
		return nil, err
	}
	word, err := find(small, x, y, m)
	if word == nil {
		return nil, err
	}
	word = classes.Word(word)
	end, err := p.nfa.Run(p.first, word, nil, m)
	if err != nil {
		return nil, err
	}
	return &Witness{Word: decode(word, p.symbols), First: p.nfa.Accepts(end)}, nil
}

// Match returns, for each minimal state of first, the minimal state of second
// that the same words lead to. It returns nil if the languages differ. Where
// the alphabets differ, only one side may have a dead state; first's then has dfa.None.
func Match(first, second *Analysis) []int {
	x, y := first.Minimal, second.Minimal
	symbols := second.index.encode(first.Symbols)
	match := slices.Repeat([]int{dfa.None}, x.States())
	match[x.Start] = y.Start
	// In breadth-first order, each state has its match before its moves are read.
	for p := range match {
		if p == x.Dead && p != x.Start {
			match[p] = y.Dead
			continue
		}
		q := match[p]
		on, to := x.Moves(p)
		if others, _ := y.Moves(q); len(on) != len(others) || x.Accepting[p] != y.Accepting[q] {
			return nil
		}
		for i, r := range to {
			s := y.Next(q, int(symbols[on[i]]))
			if s == y.Dead || match[r] != dfa.None && match[r] != s {
				return nil
			}
			match[r] = s
		}
	}
	return match
}
