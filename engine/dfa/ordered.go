package dfa

import (
	"slices"

	"nerode/engine/automaton"
	"nerode/engine/internal/meter"
)

// breadthFirst reports whether t is complete, and a search would give every state the number that it has. That is so
// of what the subset construction makes, and of any table that grew from its start. Others mostly fail at once.
func (t *Table) breadthFirst(m automaton.Monitor) (bool, error) {
	if t.Start != 0 {
		return false, nil
	}
	work, size, found := meter.New(m, stageReach, t.States), meter.BatchSize(1), 1
	for from := 0; from < len(t.Next); from += size {
		to := min(from+size, len(t.Next))
		if found = t.discover(from, to, found); found == None {
			return false, nil
		}
		if err := work.Spend(to-from, 0); err != nil {
			return false, err
		}
	}
	return found == t.States, nil
}

// discover returns how many states are found after some more cells. It returns None
// at a cell that is missing or skips a number, or whose own state has not been found.
//
//go:noinline
func (t *Table) discover(from, to, found int) int {
	k := t.Symbols
	for i, r := range t.Next[from:to] {
		if uint(r) > uint(found) || from+i >= found*k {
			return None
		}
		found -= ifNegative(found - 1 - int(r))
	}
	return found
}

// keepOrder is reach for a table that is breadth-first already.
func (t *Table) keepOrder(consume bool, m automaton.Monitor) (reached *Table, number []int32, err error) {
	n := t.States
	reached = &Table{States: n, Symbols: t.Symbols, Next: t.Next, Accepting: t.Accepting}
	if !consume {
		reached.Next, reached.Accepting = slices.Clone(t.Next), make([]uint8, n)
	}
	number = make([]int32, n)
	err = meter.New(m, stageReach, n).Batches(n, 1, func(from, to int) {
		number, accepts := number[:to], reached.Accepting[:to]
		for i, flag := range t.Accepting[from:to] {
			number[from+i], accepts[from+i] = int32(from+i), zeroOrOne(flag)
		}
	})
	return reached, number, err
}
