// Package symbolclass groups the symbols that an automaton treats alike.
//
// The expression [一-龥]+ has 20,902 symbols and one class. Subsets, minimizing
// and comparing need only one column for each class, and their result is spread
// over the symbols at the end.
//
// Classes are numbered in the order of their first symbols. So a breadth-first
// search meets the states in the same order as it would over the symbols, and
// the first word over the classes gives the first word over the symbols.
package symbolclass

import (
	"slices"

	"nerode/engine/automaton"
	"nerode/engine/dfa"
	"nerode/engine/internal/meter"
	"nerode/engine/nfa"
)

// Classes is a partition of the symbols.
type Classes struct {
	// Of[a] is the class of symbol a, and First[c] the first symbol of class c.
	Of, First []int32
}

// A Builder refines a partition that begins as one class.
type Builder struct {
	of []int32
	// During a Split, part[c] is the new class of the members of c that are in the set. Before it, part[c] is older.
	part []int32
}

// NewBuilder returns a builder for so many symbols.
func NewBuilder(symbols int) *Builder { return &Builder{of: make([]int32, symbols), part: []int32{0}} }

// Split separates some symbols, each listed once, from all others.
func (b *Builder) Split(symbols []int32) {
	firstNew := int32(len(b.part))
	for _, a := range symbols {
		c := b.of[a]
		if b.part[c] < firstNew {
			b.part[c] = int32(len(b.part))
			b.part = append(b.part, 0)
		}
		b.of[a] = b.part[c]
	}
}

// Classes returns the partition, without the classes that have become empty.
func (b *Builder) Classes() Classes {
	c, number := Classes{Of: b.of}, slices.Repeat([]int32{dfa.None}, len(b.part))
	for a, old := range b.of {
		if number[old] == dfa.None {
			number[old], c.First = int32(len(c.First)), append(c.First, int32(a))
		}
		c.Of[a] = number[old]
	}
	return c
}

// fewSymbols is an alphabet that is not worth a pass over the moves.
const fewSymbols = 4

// Compress returns n over its classes, with the same states. Two symbols are in one class if every arrow has both
// or neither.
func Compress(n *nfa.NFA, m automaton.Monitor) (*nfa.NFA, Classes, error) {
	b := NewBuilder(n.Symbols)
	if n.Symbols <= fewSymbols {
		for a := range n.Symbols {
			b.Split([]int32{int32(a)})
		}
	} else if err := splitByArrows(b, n, meter.New(m, "Grouping symbols", n.States())); err != nil {
		return nil, Classes{}, err
	}
	c := b.Classes()
	if len(c.First) == n.Symbols {
		return n, c, nil
	}
	small := &nfa.NFA{
		Symbols: len(c.First), Starts: n.Starts, Accepting: n.Accepting, First: make([]int32, len(n.First)),
	}
	for q := range n.States() {
		on, to := n.Moves(q)
		for i, a := range on {
			if a == nfa.Epsilon {
				small.On, small.To = append(small.On, a), append(small.To, to[i])
			} else if c.First[c.Of[a]] == a {
				small.On, small.To = append(small.On, c.Of[a]), append(small.To, to[i])
			}
		}
		small.First[q+1] = int32(len(small.To))
	}
	return small, c, nil
}

func splitByArrows(b *Builder, n *nfa.NFA, work *meter.Meter) error {
	var arrows [][]int32 // the symbols of each arrow from one state
	arrowTo := make([]int32, n.States())
	enough := 4 * n.Symbols // splits, to be worth a look at the classes
	for q := range n.States() {
		on, to := n.Moves(q)
		count := 0
		for i, a := range on {
			if a == nfa.Epsilon {
				continue
			}
			if arrowTo[to[i]] == 0 {
				if count++; count > len(arrows) {
					arrows = append(arrows, nil)
				}
				arrowTo[to[i]], arrows[count-1] = int32(count), arrows[count-1][:0]
			}
			symbols := &arrows[arrowTo[to[i]]-1]
			*symbols = append(*symbols, a)
		}
		for _, symbols := range arrows[:count] {
			b.Split(symbols)
		}
		for _, r := range to {
			arrowTo[r] = 0
		}
		if len(b.part) > enough {
			if b.allApart() {
				return nil
			}
			enough *= 2
		}
		if err := work.Spend(1+len(on), q); err != nil {
			return err
		}
	}
	return nil
}

// allApart reports whether each symbol is alone in its class, so that no split can change anything.
func (b *Builder) allApart() bool {
	return len(slices.Compact(slices.Sorted(slices.Values(b.of)))) == len(b.of)
}

// Word replaces each class of a word by its first symbol.
func (c Classes) Word(word []int32) []int32 {
	for i, class := range word {
		word[i] = c.First[class]
	}
	return word
}

// Table spreads a table over the symbols, unless it would have too many cells.
func (c Classes) Table(t *dfa.Table) (*dfa.Table, error) {
	if len(c.First) == len(c.Of) {
		return t, nil
	}
	if err := dfa.CheckSize(t.States, len(c.Of)); err != nil {
		return nil, err
	}
	wide := *t
	wide.Symbols, wide.Next = len(c.Of), make([]int32, t.States*len(c.Of))
	for q := range t.States {
		row, wideRow := t.Row(q), wide.Row(q)
		for a, class := range c.Of {
			wideRow[a] = row[class]
		}
	}
	return &wide, nil
}

// maxMoves bounds a spread DFA at 256 MiB.
const maxMoves = 1 << 25

// Sparse spreads a DFA over the symbols, unless it would have too many moves.
func (c Classes) Sparse(s *dfa.Sparse, m automaton.Monitor) (*dfa.Sparse, error) {
	if len(c.First) == len(c.Of) {
		return s, nil
	}
	members, moves := make([][]int32, len(c.First)), 0
	for a, class := range c.Of {
		members[class] = append(members[class], int32(a))
	}
	for _, class := range s.On {
		moves += len(members[class])
	}
	if err := automaton.CheckLimit("moves in the DFA", moves, maxMoves); err != nil {
		return nil, err
	}
	wide := *s
	wide.Symbols, wide.First = len(c.Of), make([]int32, len(s.First))
	wide.On, wide.To = make([]int32, 0, moves), make([]int32, moves)
	target, work := make([]int32, len(c.First)), meter.New(m, "Spreading the symbols", moves)
	for q := range s.States() {
		first := len(wide.On)
		on, to := s.Moves(q)
		for i, class := range on {
			target[class], wide.On = to[i], append(wide.On, members[class]...)
		}
		row := wide.On[first:]
		if len(row) == len(c.Of) { // the usual case, which needs no sorting
			for a := range row {
				row[a] = int32(a)
			}
		} else if len(on) > 1 {
			slices.Sort(row)
		}
		for i, a := range row {
			wide.To[first+i] = target[c.Of[a]]
		}
		wide.First[q+1] = int32(len(wide.On))
		if err := work.Spend(1+len(row), first); err != nil {
			return nil, err
		}
	}
	return &wide, nil
}
