package dfa

import "nerode/engine/automaton"

const stageMinimize = "Minimizing"

// Minimize returns the minimal complete DFA for t, numbered breadth-first, and
// for each state of t its state in the result, or None if it is unreachable.
// It validates t, and leaves it as it was.
func Minimize(t *Table, m automaton.Monitor) (minimal *Table, classOf []int32, err error) {
	if err := t.Validate(); err != nil {
		return nil, nil, err
	}
	s, classOf, err := MinimizeSparse(t.Sparse(), m)
	if err != nil {
		return nil, nil, err
	}
	minimal, err = s.Table()
	return minimal, classOf, err
}

// MinimizeSparse is [Minimize] in time and memory that depend on the listed
// moves alone. The result is complete: if it has a state from which nothing is
// accepted, that is its Dead, and no move into it is listed.
func MinimizeSparse(s *Sparse, m automaton.Monitor) (minimal *Sparse, classOf []int32, err error) {
	return minimizeSparse(s, m)
}
