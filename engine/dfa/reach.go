package dfa

import (
	"nerode/engine/automaton"
	"nerode/engine/internal/meter"
)

const stageReach = "Finding reachable states"

// A search takes waiting states together where that pays: if enough of them
// wait, and if their rows are so short that many of the targets are new.
const (
	fewestTogether = 16
	widestTogether = 8
)

// A search copies the reachable part of a table, breadth-first. It treats None
// as one more state, which completes the copy.
type search struct {
	from, to *Table
	order    []int32 // the states found, and room for one more
	number   []int32 // number[q+1] is where q is in order, or None
	done     int     // rows copied
	found    int
}

// reach returns the reachable part of t, complete and numbered breadth-first, and the
// number there of each state of t, or None. If it may consume t, it uses t's memory, or gives it to free.
func (t *Table) reach(consume bool, free *scratch, m automaton.Monitor) (reached *Table, number []int32, err error) {
	ordered, err := t.breadthFirst(m)
	if err != nil {
		return nil, nil, err
	}
	if ordered {
		return t.keepOrder(consume, m)
	}
	reached, number, err = t.search(free, m)
	if consume {
		free.give(t.Next)
	}
	return reached, number, err
}

func (t *Table) search(free *scratch, m automaton.Monitor) (reached *Table, number []int32, err error) {
	most, k := t.States+1, t.Symbols
	s := &search{
		from:   t,
		to:     &Table{Symbols: k, Next: make([]int32, most*k), Accepting: make([]uint8, most)},
		order:  make([]int32, most+1),
		number: filled(most, None),
		found:  1,
	}
	s.order[0], s.number[t.Start+1] = int32(t.Start), 0
	work := meter.New(m, stageReach, t.States)
	for s.done < s.found {
		begin, end := s.done, s.done+meter.BatchSize(k)
		if s.found-begin < fewestTogether || k > widestTogether {
			s.copySingly(end)
		} else {
			s.renumber(s.gather(min(end, s.found)))
		}
		if err := work.Spend((s.done-begin)*k, min(s.done, t.States)); err != nil {
			return nil, nil, err
		}
	}
	s.to.States, s.to.Next, s.to.Accepting = s.found, s.to.Next[:s.found*k], s.to.Accepting[:s.found]
	free.give(s.order)
	return s.to, s.number[1:], nil
}

// copySingly is the usual breadth-first search, one state at a time. It stops before row end.
func (s *search) copySingly(end int) {
	next, out, order, number, k := s.from.Next, s.to.Next, s.order, s.number, s.from.Symbols
	done, found := s.done, s.found
	for ; done < found && done < end; done++ {
		q, row := int(order[done]), out[done*k:done*k+k]
		if q == None {
			for a := range row { // A call to fill would keep the outer loop from being WebAssembly's own.
				row[a] = int32(done)
			}
			continue
		}
		s.to.Accepting[done] = zeroOrOne(s.from.Accepting[q])
		for a, r := range next[q*k:][:len(row)] {
			known := &number[int(r)+1]
			if *known == None {
				*known, order[found] = int32(found), r
				found++
			}
			row[a] = *known
		}
	}
	s.done, s.found = done, found
}

// gather copies the rows up to end as they are, and returns their cells. It and
// renumber have masks in place of branches, which would be guessed wrong, so
// that the processor waits for many places in memory at once.
func (s *search) gather(end int) []int32 {
	next, accepting, k := s.from.Next, s.from.Accepting, s.from.Symbols
	waiting, cells, accepts := s.order[s.done:end], s.to.Next[s.done*k:end*k], s.to.Accepting[s.done:end]
	for i, q := range waiting {
		none := ifNegative(int(q))
		accepts[i] = zeroOrOne(accepting[int(q)&^none]) &^ uint8(none)
	}
	for a := range k {
		for i, q := range waiting {
			none := ifNegative(int(q))
			cells[i*k+a] = next[(int(q)&^none)*k+a] | int32(none)
		}
	}
	s.done = end
	return cells
}

// renumber replaces states by their numbers, and gives the new ones the next.
//
//go:noinline
func (s *search) renumber(cells []int32) {
	order, number, found := s.order, s.number, s.found
	for i, r := range cells {
		known := int(number[int(r)+1])
		isNew := ifNegative(known)
		known += (found + 1) & isNew
		order[found], number[int(r)+1], cells[i] = r, int32(known), int32(known)
		found -= isNew
	}
	s.found = found
}

// ifNegative returns all ones, which is -1, if x is negative, and otherwise 0.
func ifNegative(x int) int { return x >> 63 }

func zeroOrOne(flag uint8) uint8 { return uint8((int(flag) + 255) >> 8) }
