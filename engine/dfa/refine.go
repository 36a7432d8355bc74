package dfa

import (
	"slices"

	"nerode/engine/automaton"
	"nerode/engine/internal/meter"
)

// Refine splits a first partition of the states until the members of each class have moves on the same
// symbols, and on each symbol move into one class. It splits no more than that needs. With the partition
// into accepting and rejecting states this is minimizing; Mealy and Moore machines begin from their outputs.
//
// First[q] is the class of q, and the classes are numbered from 0 with no gaps. So are those of the
// result, in no particular order. Refine ignores Start, Dead and the values of Accepting.
func (s *Sparse) Refine(first []int32, m automaton.Monitor) (classOf []int32, err error) {
	if len(first) == 0 {
		return nil, nil
	}
	work := meter.New(m, stageMinimize, s.States())
	in, err := s.reverse(work)
	if err != nil {
		return nil, err
	}
	// Every class waits, which also separates a state that has a move from one that lacks it.
	p := newPartition(slices.Clone(first), int(slices.Max(first))+1, None)
	return p.block, p.refineSparse(in, s.Symbols, work)
}
