package dfa

import (
	"slices"

	"nerode/engine/automaton"
	"nerode/engine/internal/meter"
)

const stageMinimize = "Minimizing"

// cellsPerMove is how empty a table may be and still beat a list of moves.
const cellsPerMove = 4

// Minimize returns the minimal complete DFA for t, numbered breadth-first, and
// for each state of t its state in the result, or None if it is unreachable.
// It validates t, and leaves it as it was.
func Minimize(t *Table, m automaton.Monitor) (minimal *Table, classOf []int32, err error) {
	if err := t.Validate(); err != nil {
		return nil, nil, err
	}
	return minimizeTable(t, false, m)
}

// MinimizeInPlace is [Minimize] for a table that is not needed afterwards. It overwrites t's slices, and
// the result may share them, which saves a quarter of the memory.
func MinimizeInPlace(t *Table, m automaton.Monitor) (minimal *Table, classOf []int32, err error) {
	if err := t.Validate(); err != nil {
		return nil, nil, err
	}
	return minimizeTable(t, true, m)
}

// MinimizeSparse is [Minimize] in time and memory that depend on the listed
// moves alone. The result is complete: if it has a state from which nothing is
// accepted, that is its Dead, and no move into it is listed.
func MinimizeSparse(s *Sparse, m automaton.Monitor) (minimal *Sparse, classOf []int32, err error) {
	if s.States()*s.Symbols > min(cellsPerMove*(len(s.To)+s.States()), automaton.MaxTableCells) {
		return minimizeSparse(s, m)
	}
	t, classOf, err := minimizeTable(s.table(), false, m)
	if err != nil {
		return nil, nil, err
	}
	return t.sparse(t.sink()), classOf, nil
}

func minimizeTable(t *Table, consume bool, m automaton.Monitor) (*Table, []int32, error) {
	free := new(scratch)
	reached, number, err := t.reach(consume, free, m)
	if err != nil {
		return nil, nil, err
	}
	leader, err := reached.leaders(free, m)
	if err != nil {
		return nil, nil, err
	}
	if err := reached.merge(leader, number, m); err != nil {
		return nil, nil, err
	}
	return reached, number, nil
}

// leaders returns for each state of a complete table the first state that is equivalent to it.
func (t *Table) leaders(free *scratch, m automaton.Monitor) ([]int32, error) {
	prints, err := t.fingerprints(free, m)
	if err != nil {
		return nil, err
	}
	leader, exact, err := t.verify(prints, free, m)
	if err == nil && !exact {
		err = t.hopcroft(leader, m)
	}
	return leader, err
}

// merge turns a breadth-first table into its quotient, in place, and the states
// in numbers into their classes. A class is first reached when its leader is,
// so the leaders in order are breadth-first too.
func (t *Table) merge(leader, numbers []int32, m automaton.Monitor) error {
	work := meter.New(m, "Merging states", 0)
	first := 0 // the first state that is not a leader
	err := work.Batches(t.States, 1, func(_, to int) {
		q := first
		for q < to && int(leader[q]) == q {
			q++
		}
		first = q
	})
	if err != nil || first == t.States {
		return err
	}
	class, classes, k := leader, first, t.Symbols
	err = work.Batches(t.States-first, k, func(from, to int) {
		classes = t.keepLeaders(leader, first+from, first+to, classes)
	})
	if err != nil {
		return err
	}
	t.States, t.Next, t.Accepting = classes, shrink(t.Next, classes*k), shrink(t.Accepting, classes)
	for _, states := range [][]int32{t.Next, numbers} {
		if err := work.Batches(len(states), 1, func(from, to int) { translate(states[from:to], class) }); err != nil {
			return err
		}
	}
	return nil
}

// keepLeaders moves the rows of the leaders in a range down, and replaces each leader by its class.
func (t *Table) keepLeaders(leader []int32, from, to, classes int) int {
	next, accepting, k := t.Next, t.Accepting, t.Symbols
	for q := from; q < to; q++ {
		if int(leader[q]) != q {
			leader[q] = leader[leader[q]]
			continue
		}
		for a := range k {
			next[classes*k+a] = next[q*k+a]
		}
		leader[q], accepting[classes] = int32(classes), accepting[q]
		classes++
	}
	return classes
}

// translate leaves None as it is, without a branch that would be guessed wrong.
func translate(states, class []int32) {
	for i, state := range states {
		q := int(state)
		none := ifNegative(q)
		states[i] = class[q&^none] | int32(none)
	}
}

// shrink lets go of a slice's memory if most of it is no longer needed.
func shrink[E any](s []E, length int) []E {
	if length < cap(s)/2 {
		return slices.Clone(s[:length])
	}
	return s[:length]
}

// sink returns the state that rejects and moves only to itself, or None.
func (t *Table) sink() int {
	for q, accepts := range t.Accepting {
		if accepts == 0 && !slices.ContainsFunc(t.Row(q), func(r int32) bool { return int(r) != q }) {
			return q
		}
	}
	return None
}
