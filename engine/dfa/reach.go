package dfa

import (
	"nerode/engine/automaton"
	"nerode/engine/internal/meter"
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

// reach returns the reachable part of t, complete and numbered breadth-first,
// and the number there of each state of t, or None. It also hands on its queue.
func (t *Table) reach(m automaton.Monitor) (reached *Table, number, spare []int32, err error) {
	most := t.States + 1
	s := &search{
		from:   t,
		to:     &Table{Symbols: t.Symbols, Next: make([]int32, most*t.Symbols), Accepting: make([]uint8, most)},
		order:  make([]int32, most+1),
		number: filled(most, None),
		found:  1,
	}
	s.order[0], s.number[t.Start+1] = int32(t.Start), 0
	work, rows := meter.New(m, "Finding reachable states", t.States), meter.BatchSize(t.Symbols)
	for s.done < s.found {
		before := s.done
		s.copyRows(s.done + rows)
		if err := work.Spend((s.done-before)*t.Symbols, min(s.done, t.States)); err != nil {
			return nil, nil, nil, err
		}
	}
	s.to.States, s.to.Next, s.to.Accepting = s.found, s.to.Next[:s.found*t.Symbols], s.to.Accepting[:s.found]
	return s.to, s.number[1:], s.order[:s.found], nil
}

// copyRows goes on up to the given row. Whether a target is new cannot be
// guessed, so it is used as a mask and not as a branch: then the processor
// fetches many rows at once.
func (s *search) copyRows(limit int) {
	next, out, order, number, k := s.from.Next, s.to.Next, s.order, s.number, s.from.Symbols
	done, found := s.done, s.found
	for ; done < found && done < limit; done++ {
		q := int(order[done])
		if q == None {
			for a := range k {
				out[done*k+a] = int32(done)
			}
			continue
		}
		s.to.Accepting[done] = uint8((int(s.from.Accepting[q]) + 255) >> 8)
		for a := range k {
			r := int(next[q*k+a])
			known := int(number[r+1])
			isNew := known >> 63
			known += (found + 1) & isNew
			order[found], number[r+1], out[done*k+a] = int32(r), int32(known), int32(known)
			found -= isNew
		}
	}
	s.done, s.found = done, found
}
