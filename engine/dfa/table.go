// Package dfa minimizes deterministic automata of any size, held in flat
// slices with no map or pointer for a state.
//
// A [Table] is minimized in four stages. It is renumbered breadth-first, which
// drops the unreachable states and is already the result's order (reach.go),
// unless it came so (ordered.go).
// Each state gets a fingerprint that depends on its language alone
// (fingerprint.go). States with one fingerprint are taken to be a class, and
// that guess is checked move by move and corrected (verify.go). If that takes
// many passes, Hopcroft's method finishes from there (hopcroft.go). So a hash
// only ever saves time, and the worst case is O(k·n·log n).
//
// Hopcroft's method alone was turned down. It needs the moves reversed and
// follows them in no order, so that it waits on memory at each step, while a
// round of fingerprints reads the table from end to end.
//
// Each long loop runs as many short calls, and some are marked go:noinline to keep it so. A browser
// optimizes a WebAssembly function while it runs, but switches to the new code only at its next call.
//
// A [Sparse] DFA that would leave most of a table empty goes straight to a form
// of Hopcroft's method that never looks at a missing move (partial.go).
package dfa

import (
	"cmp"

	"nerode/engine/automaton"
	"nerode/engine/internal/meter"
)

// None stands where there is no state: a missing move, or the class of an unreachable state.
const None = -1

// A Table is a DFA without names, with a cell for every state and symbol. Its
// slices are laid out as JavaScript's typed arrays are.
type Table struct {
	States, Symbols, Start int
	// Next[q*Symbols+a] is where state q moves on symbol a, or None.
	Next []int32
	// Accepting[q] is 0 where q rejects.
	Accepting []uint8
}

// CheckSize returns an error unless a table may have these dimensions.
// It lets a caller refuse one before allocating it.
func CheckSize(states, symbols int) error {
	switch {
	case states < 1:
		return automaton.Errorf(automaton.Invalid, "A table needs a start state, but “states” is %d.", states)
	case symbols < 0:
		return automaton.Errorf(automaton.Invalid,
			"A table cannot have a negative number of symbols, but “symbols” is %d.", symbols)
	}
	return cmp.Or(
		automaton.CheckLimit("states in the table", states, automaton.MaxTableStates),
		automaton.CheckLimit("symbols in the table", symbols, automaton.MaxTableCells),
		automaton.CheckLimit("cells (states × symbols) in the table", states*symbols, automaton.MaxTableCells),
	)
}

// Validate returns the first rule that t breaks.
func (t *Table) Validate() error {
	if err := CheckSize(t.States, t.Symbols); err != nil {
		return err
	}
	switch {
	case len(t.Next) != t.States*t.Symbols:
		return automaton.Errorf(automaton.Invalid, "“next” has %d entries, but %d states and %d symbols need %d.",
			len(t.Next), t.States, t.Symbols, t.States*t.Symbols)
	case len(t.Accepting) != t.States:
		return automaton.Errorf(automaton.Invalid, "“accepting” has %d entries, but there are %d states.",
			len(t.Accepting), t.States)
	case t.Start < 0 || t.Start >= t.States:
		return automaton.Errorf(automaton.Invalid, "“start” is %d, but the states are 0 to %d.", t.Start, t.States-1)
	}
	for from, size := 0, meter.BatchSize(1); from < len(t.Next); from += size {
		if i := firstInvalid(t.Next[from:min(from+size, len(t.Next))], t.States); i >= 0 {
			return t.invalidCell(from + i)
		}
	}
	return nil
}

func (t *Table) invalidCell(i int) error {
	return automaton.Errorf(automaton.Invalid,
		"next[%d], the move of state %d on symbol %d, is %d. It must be a state from 0 to %d, or -1 for no move.",
		i, i/t.Symbols, i%t.Symbols, t.Next[i], t.States-1)
}

// firstInvalid finds a cell that holds neither a state nor None.
func firstInvalid(cells []int32, states int) int {
	// Negative numbers other than None come out far above any limit.
	rank := func(q int32) uint64 { return uint64(int64(q) - None) }
	limit, i := uint64(states), 0
	for ; i+4 <= len(cells); i += 4 {
		c := (*[4]int32)(cells[i:])
		if rank(c[0]) > limit || rank(c[1]) > limit || rank(c[2]) > limit || rank(c[3]) > limit {
			break
		}
	}
	for ; i < len(cells); i++ {
		if rank(cells[i]) > limit {
			return i
		}
	}
	return -1
}

// Row returns the moves of q, by symbol.
func (t *Table) Row(q int) []int32 { return t.Next[q*t.Symbols : (q+1)*t.Symbols] }

// Sparse returns the same DFA with the same state numbers.
func (t *Table) Sparse() *Sparse { return t.sparse(None) }

// sparse leaves out the moves into dead.
func (t *Table) sparse(dead int) *Sparse {
	s := &Sparse{Symbols: t.Symbols, Start: t.Start, Dead: dead, Accepting: t.Accepting,
		First: make([]int32, t.States+1)}
	on, to := make([]int32, len(t.Next)), make([]int32, len(t.Next))
	moves := 0
	for q := range t.States {
		for a, r := range t.Row(q) {
			if r != None && int(r) != dead {
				on[moves], to[moves] = int32(a), r
				moves++
			}
		}
		s.First[q+1] = int32(moves)
	}
	s.On, s.To = on[:moves], to[:moves]
	return s
}
