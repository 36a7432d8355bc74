package explain

import (
	"iter"
	"slices"

	"nerode/engine/automaton"
)

// A Pair is two states. As a cell of a table it has P before Q, so the zero Pair is no cell.
type Pair struct{ P, Q int }

// PairOf returns the cell of two states.
func PairOf(p, q int) Pair { return Pair{min(p, q), max(p, q)} }

// Unmarked is the round of a pair that no round marks.
const Unmarked = -1

// A PairTable is the filled table of the table-filling method.
type PairTable struct {
	DFA *DFA
	// Rounds counts the rounds that mark something. The next is the one that stops the method.
	// A machine's round 0 counts even if it marks nothing, since its round 1 still may.
	Rounds int

	round  []int32 // of each cell
	symbol []int32 // of each cell marked after round 0: the first that leads to an earlier mark
}

func cell(p, q int) int {
	p, q = min(p, q), max(p, q)
	return q*(q-1)/2 + p
}

// Pairs yields the cells of a table of n states, row by row of its lower or its upper triangle.
func Pairs(n int, upper bool) iter.Seq[Pair] {
	return func(yield func(Pair) bool) {
		for row := range n {
			first, end := 0, row
			if upper {
				first, end = row+1, n
			}
			for column := first; column < end; column++ {
				if !yield(PairOf(row, column)) {
					return
				}
			}
		}
	}
}

// PairTable fills the pair table.
func (d *DFA) PairTable() *PairTable {
	t, _ := d.fill(func() error { return nil })
	return t
}

// fill calls visit each time that it looks at a cell, and stops at an error.
func (d *DFA) fill(visit func() error) (*PairTable, error) {
	open := slices.Collect(Pairs(len(d.States), false))
	t := &PairTable{DFA: d, round: slices.Repeat([]int32{Unmarked}, len(open)), symbol: make([]int32, len(open))}
	for ; ; t.Rounds++ {
		left := open[:0]
		for _, pair := range open {
			if !t.mark(pair, t.Rounds) {
				left = append(left, pair)
			}
			if err := visit(); err != nil {
				return nil, err
			}
		}
		if len(left) == len(open) && (t.Rounds > 0 || !d.IsMachine()) {
			return t, nil
		}
		open = left
	}
}

// mark marks a pair if the given round does. Marks of the same round do not
// count, or the numbers would depend on the order of the cells.
func (t *PairTable) mark(pair Pair, round int) bool {
	d, at := t.DFA, cell(pair.P, pair.Q)
	if round == 0 {
		if d.differ(pair.P, pair.Q) {
			t.round[at] = 0
		}
		return t.round[at] == 0
	}
	for symbol := range d.Symbols {
		if d.differOn(pair.P, pair.Q, symbol) || t.markedBy(round-1, d.next(pair.P, symbol), d.next(pair.Q, symbol)) {
			t.round[at], t.symbol[at] = int32(round), int32(symbol)
			return true
		}
	}
	return false
}

// Round returns the round that marks two states, which is the length of the
// shortest word that tells them apart, or [Unmarked].
func (t *PairTable) Round(p, q int) int {
	if p == q || min(p, q) == None {
		return Unmarked
	}
	return int(t.round[cell(p, q)])
}

// Cause returns, for two states marked after round 0, the symbol that did it and where it takes p and q.
func (t *PairTable) Cause(p, q int) (symbol int, to Pair) {
	symbol = int(t.symbol[cell(p, q)])
	return symbol, Pair{t.DFA.next(p, symbol), t.DFA.next(q, symbol)}
}

// Word returns the first of the shortest words that tell two states apart, or nil if none does.
func (t *PairTable) Word(p, q int) automaton.Word {
	if t.Round(p, q) == Unmarked {
		return nil
	}
	word := make(automaton.Word, t.Round(p, q))
	for i := range word {
		symbol, to := t.Cause(p, q)
		word[i], p, q = t.DFA.Symbols[symbol], to.P, to.Q
	}
	return word
}

// Classes returns the classes that the marks up to the given round leave.
func (t *PairTable) Classes(round int) Partition {
	return groups(upTo(len(t.DFA.States)), func(p, q int) bool { return !t.markedBy(round, p, q) })
}

func (t *PairTable) markedBy(round, p, q int) bool {
	r := t.Round(p, q)
	return r != Unmarked && r <= round
}
