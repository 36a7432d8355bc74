package nfa

import (
	"slices"

	"nerode/engine/automaton"
	"nerode/engine/internal/meter"
)

// Run follows a word from the given states, and returns the states that it ends
// in. If visit is not nil, it sees the states before the first symbol and after
// each, in a slice that it must not keep. Every set is closed under ε-moves, and
// in rising order. A symbol from n.Symbols up has no moves.
func (n *NFA) Run(from, word []int32, visit func([]int32) error, m automaton.Monitor) ([]int32, error) {
	work := meter.New(m, "Running the word", len(word))
	c := newEpsilonCloser(n)
	var closed set
	var states []int32
	for i, targets := 0, slices.Clone(from); ; i++ {
		closed = c.close(closed[:0], targets)
		states = closed.members(states[:0])
		if visit != nil {
			if err := visit(states); err != nil {
				return nil, err
			}
		}
		if i == len(word) {
			return states, nil
		}
		if err := work.Spend(1+len(states)+len(targets), i); err != nil {
			return nil, err
		}
		targets = n.targets(targets[:0], states, word[i])
	}
}

// targets appends where the states move on symbol a.
func (n *NFA) targets(dst, states []int32, a int32) []int32 {
	for _, q := range states {
		on, to := n.Moves(int(q))
		for i, _ := slices.BinarySearch(on, a); i < len(on) && on[i] == a; i++ {
			dst = append(dst, to[i])
		}
	}
	return dst
}

// Reachable reports for each state whether some word leads to it from a start.
func (n *NFA) Reachable(m automaton.Monitor) ([]bool, error) {
	work := meter.New(m, "Finding reachable states", n.States())
	reached := make([]bool, n.States())
	queue := make([]int32, 0, n.States())
	for next, i := n.Starts, 0; ; i++ {
		for _, q := range next {
			if !reached[q] {
				reached[q] = true
				queue = append(queue, q)
			}
		}
		if i == len(queue) {
			return reached, nil
		}
		if err := work.Spend(1+len(next), i); err != nil {
			return nil, err
		}
		_, next = n.Moves(int(queue[i]))
	}
}
