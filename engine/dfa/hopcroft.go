package dfa

import (
	"nerode/engine/automaton"
	"nerode/engine/internal/meter"
)

// hopcroft splits the classes of a complete table until they are exact.
// Both before and after, leader[q] is the first state of q's class.
func (t *Table) hopcroft(leader []int32, m automaton.Monitor) error {
	work := meter.New(m, stageMinimize, t.States)
	first, from, err := t.reverse(work)
	if err != nil {
		return err
	}
	// A hash may have put an accepting state with a rejecting one.
	blocks, scratch := 0, filled(2*t.States, None)
	for q, l := range leader {
		b := &scratch[2*int(l)+int(t.Accepting[q])]
		if *b == None {
			*b = int32(blocks)
			blocks++
		}
		leader[q] = *b
	}
	p := newPartition(leader, blocks, leader[t.States/2])
	if err := p.refineDense(first, from, t.Symbols, scratch[:t.States], work); err != nil {
		return err
	}
	fill(scratch, None)
	for q, b := range p.block {
		if scratch[b] == None {
			scratch[b] = int32(q)
		}
		leader[q] = scratch[b]
	}
	return nil
}

// reverse lists the states that move to q on a as from[first[c]:first[c+1]], for the cell c of q and a.
func (t *Table) reverse(work *meter.Meter) (first, from []int32, err error) {
	k := t.Symbols
	first, from = make([]int32, len(t.Next)+1), make([]int32, len(t.Next))
	err = work.Batches(t.States, k, func(begin, end int) {
		for q := begin; q < end; q++ {
			for a, r := range t.Row(q) {
				first[int(r)*k+a]++
			}
		}
	})
	if err != nil {
		return nil, nil, err
	}
	accumulate(first)
	err = work.Batches(t.States, k, func(begin, end int) {
		for q := begin; q < end; q++ {
			for a, r := range t.Row(q) {
				free := &first[int(r)*k+a]
				*free--
				from[*free] = int32(q)
			}
		}
	})
	return first, from, err
}

// accumulate replaces counts by their running totals.
func accumulate(counts []int32) {
	var total int32
	for i, count := range counts {
		total += count
		counts[i] = total
	}
}

// refineDense splits by the sources of each waiting block, symbol by symbol. Sources has room for every state.
func (p *partition) refineDense(first, from []int32, k int, sources []int32, work *meter.Meter) error {
	for len(p.waiting) > 0 {
		// The splitter may itself be split, but its states stay within this range.
		splitter := p.nextSplitter()
		for a := range k {
			count := 0
			for _, q := range splitter {
				cell := int(q)*k + a
				for _, source := range from[first[cell]:first[cell+1]] {
					sources[count] = source
					count++
				}
			}
			if count > 0 {
				if err := p.split(sources[:count], work); err != nil {
					return err
				}
			}
		}
	}
	return nil
}
