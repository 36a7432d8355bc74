package nfa

import (
	"slices"

	"nerode/engine/automaton"
	"nerode/engine/internal/meter"
)

// Run follows a word from the given states, and returns the states that it ends
// in. If visit is not nil, it sees the states before the first symbol and after
// each, in a slice that it must not keep. Every set is closed under ε-moves, and
// in no order. A symbol from n.Symbols up has no moves.
func (n *NFA) Run(from, word []int32, visit func([]int32) error, m automaton.Monitor) ([]int32, error) {
	work := meter.New(m, "Running the word", len(word))
	w := newWalker(n)
	states := w.close(nil, from)
	var targets []int32
	for i := 0; ; i++ {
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
		states = w.close(states[:0], targets)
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

// A walker is the scratch space for following moves from sets of states.
type walker struct {
	nfa     *NFA
	inside  []bool    // all false between calls
	targets [][]int32 // by symbol, as spread left them
	symbols []int32   // those that have targets, rising
}

func newWalker(n *NFA) *walker {
	return &walker{nfa: n, inside: make([]bool, n.States())}
}

// close fills the empty slice set with the ε-closure of seeds.
func (w *walker) close(set, seeds []int32) []int32 {
	n, inside := w.nfa, w.inside
	for _, q := range seeds {
		if !inside[q] {
			inside[q], set = true, append(set, q)
		}
	}
	for i := 0; i < len(set); i++ {
		for j, end := n.First[set[i]], n.First[set[i]+1]; j < end && n.On[j] == Epsilon; j++ {
			if q := n.To[j]; !inside[q] {
				inside[q], set = true, append(set, q)
			}
		}
	}
	for _, q := range set {
		inside[q] = false
	}
	return set
}

// spread sorts the moves of the states by symbol, into w.targets and
// w.symbols, at a cost that does not depend on the alphabet. It returns that cost.
func (w *walker) spread(states []int32) (cost int) {
	if w.targets == nil {
		w.targets = make([][]int32, w.nfa.Symbols)
	}
	for _, a := range w.symbols {
		w.targets[a] = w.targets[a][:0]
	}
	w.symbols = w.symbols[:0]
	for _, q := range states {
		on, to := w.nfa.Moves(int(q))
		for i, a := range on {
			if a == Epsilon {
				continue
			}
			if len(w.targets[a]) == 0 {
				w.symbols = append(w.symbols, a)
			}
			w.targets[a] = append(w.targets[a], to[i])
		}
		cost += 1 + len(on)
	}
	slices.Sort(w.symbols)
	return cost
}
