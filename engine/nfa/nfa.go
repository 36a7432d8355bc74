// Package nfa works on nondeterministic automata without names: it runs words,
// builds subsets, and compares languages without building all the subsets.
//
// A set of states is a bitset that leaves out its empty words (set.go). With plain bitsets, one state of a million
// would cost 125 kB. With sorted lists, a union would cost a step for each member.
package nfa

import (
	"slices"

	"nerode/engine/automaton"
	"nerode/engine/internal/intern"
	"nerode/engine/internal/meter"
)

// Epsilon is the symbol of a move that reads nothing. It sorts before the others.
const Epsilon = -1

// An NFA lists its moves state by state, each once. States and symbols are numbers from 0.
type NFA struct {
	Symbols int
	Starts  []int32
	// The moves of q are On[i] and To[i] for First[q] ≤ i < First[q+1], by rising symbol and then target.
	First, On, To []int32
	// Accepting[q] is 0 where q rejects.
	Accepting []uint8
}

// New numbers the states of a as a does, and its symbols as the alphabet does.
// The symbols that the alphabet lacks follow, as they appear; New returns them all.
func New(a *automaton.Automaton, alphabet []string, m automaton.Monitor) (*NFA, []string, error) {
	n := &NFA{First: make([]int32, len(a.States)+1), Accepting: make([]uint8, len(a.States))}
	for q, s := range a.States {
		if s.Start {
			n.Starts = append(n.Starts, int32(q))
		}
		if s.Accepting {
			n.Accepting[q] = 1
		}
	}
	for i := range a.Transitions {
		n.First[a.Transitions[i].From]++
	}
	var sum int32
	for q, count := range n.First {
		n.First[q], sum = sum, sum+count
	}

	symbols := numberSymbols(slices.Concat(alphabet, a.Alphabet))
	moves := make([]move, len(a.Transitions))
	free := slices.Clone(n.First)
	work := meter.New(m, "Indexing moves", len(moves))
	err := work.Batches(len(moves), 1, func(from, to int) {
		for i := from; i < to; i++ {
			t := &a.Transitions[i]
			on, _ := symbols.Add(t.On)
			moves[free[t.From]] = pack(int32(on-1), int32(t.To))
			free[t.From]++
		}
	})
	if err != nil {
		return nil, nil, err
	}
	n.Symbols = len(symbols.Strings) - 1
	if err := n.setMoves(moves, work); err != nil {
		return nil, nil, err
	}
	return n, symbols.Strings[1:], nil
}

// setMoves takes moves that are grouped as n.First says, and sorts each group and drops its repeats.
func (n *NFA) setMoves(moves []move, work *meter.Meter) error {
	n.On, n.To = make([]int32, 0, len(moves)), make([]int32, 0, len(moves))
	for q := range n.States() {
		row := moves[n.First[q]:n.First[q+1]]
		if !rising(row) {
			slices.Sort(row)
			row = slices.Compact(row)
		}
		n.First[q] = int32(len(n.To))
		for _, mv := range row {
			n.On = append(n.On, mv.on())
			n.To = append(n.To, mv.to())
		}
		if err := work.Spend(1+len(row), len(moves)); err != nil {
			return err
		}
	}
	n.First[n.States()] = int32(len(n.To))
	return nil
}

func rising(row []move) bool {
	for i := 1; i < len(row); i++ {
		if row[i-1] >= row[i] {
			return false
		}
	}
	return true
}

// A move is a symbol and a target, packed so that moves sort as numbers.
type move int64

func pack(on, to int32) move { return move(on)<<32 | move(to) }
func (m move) on() int32     { return int32(m >> 32) }
func (m move) to() int32     { return int32(m) }

// numberSymbols gives ε the number 0, so a symbol's number in an NFA is one less.
func numberSymbols(alphabet []string) *intern.Table {
	symbols := intern.New(1 + len(alphabet))
	symbols.Add(automaton.Epsilon)
	for _, symbol := range alphabet {
		symbols.Add(symbol)
	}
	return symbols
}

// States returns the number of states.
func (n *NFA) States() int { return len(n.Accepting) }

// Moves returns the symbols and targets of the moves of q.
func (n *NFA) Moves(q int) (on, to []int32) {
	first, end := n.First[q], n.First[q+1]
	return n.On[first:end], n.To[first:end]
}

// Accepts reports whether one of the states accepts.
func (n *NFA) Accepts(states []int32) bool {
	for _, q := range states {
		if n.Accepting[q] != 0 {
			return true
		}
	}
	return false
}

// Union returns n and other side by side, with the starts of n first.
// The states of other are numbered from n.States().
func (n *NFA) Union(other *NFA) *NFA {
	shifted := func(own, others []int32, by int) []int32 {
		both := slices.Concat(own, others)
		for i := len(own); i < len(both); i++ {
			both[i] += int32(by)
		}
		return both
	}
	return &NFA{
		Symbols:   max(n.Symbols, other.Symbols),
		Starts:    shifted(n.Starts, other.Starts, n.States()),
		First:     shifted(n.First, other.First[1:], len(n.To)),
		On:        slices.Concat(n.On, other.On),
		To:        shifted(n.To, other.To, n.States()),
		Accepting: slices.Concat(n.Accepting, other.Accepting),
	}
}
