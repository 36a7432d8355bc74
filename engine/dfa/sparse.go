package dfa

import "slices"

// A Sparse is a DFA without names that lists only the moves it has, so that
// its size does not depend on the alphabet's.
type Sparse struct {
	Symbols, Start int
	// Dead is the state that takes every move not listed. It rejects and lists
	// no moves. Where Dead is None, such moves are missing.
	Dead int
	// The moves of q are On[i] and To[i] for First[q] ≤ i < First[q+1], by rising symbol.
	First, On, To []int32
	// Accepting[q] is 0 where q rejects.
	Accepting []uint8
}

// States returns the number of states.
func (s *Sparse) States() int { return len(s.Accepting) }

// Moves returns the symbols and targets of the moves that q lists.
func (s *Sparse) Moves(q int) (on, to []int32) {
	first, end := s.First[q], s.First[q+1]
	return s.On[first:end], s.To[first:end]
}

// Next returns where q moves on symbol a, or None.
func (s *Sparse) Next(q, a int) int {
	on, to := s.Moves(q)
	if i, ok := slices.BinarySearch(on, int32(a)); ok {
		return int(to[i])
	}
	return s.Dead
}

// Table returns the same DFA with the same state numbers, unless it has too many cells.
func (s *Sparse) Table() (*Table, error) {
	if err := CheckSize(s.States(), s.Symbols); err != nil {
		return nil, err
	}
	return s.table(), nil
}

func (s *Sparse) table() *Table {
	t := &Table{States: s.States(), Symbols: s.Symbols, Start: s.Start, Next: s.To, Accepting: s.Accepting}
	if len(s.To) == t.States*t.Symbols {
		return t
	}
	t.Next = filled(t.States*t.Symbols, int32(s.Dead))
	for q := range t.States {
		row := t.Row(q)
		on, to := s.Moves(q)
		for i, a := range on {
			row[a] = to[i]
		}
	}
	return t
}

func filled(length int, value int32) []int32 {
	s := make([]int32, length)
	fill(s, value)
	return s
}

// fill doubles what it has written, since copying is much faster than a loop.
func fill(s []int32, value int32) {
	if len(s) > 0 {
		s[0] = value
	}
	for done := 1; done < len(s); done *= 2 {
		copy(s[done:], s[:done])
	}
}
