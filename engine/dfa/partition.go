package dfa

import "nerode/engine/internal/meter"

// A partition is the state of Hopcroft's method. It keeps the states of each
// block side by side, so that a split costs only as much as the part that leaves.
type partition struct {
	states  []int32 // grouped by block
	place   []int32 // of each state in states
	block   []int32 // of each state
	spans   []span  // of each block
	waiting []int32 // the blocks that have yet to split others
	touched []int32 // the blocks that have marked states
}

// A span is a block's part of partition.states. The marked states come first.
type span struct{ first, unmarked, end int32 }

// newPartition puts every block except one on the waiting list: what moves into none of the others moves into that
// one.
func newPartition(block []int32, blocks int, exempt int32) *partition {
	n := len(block)
	p := &partition{states: make([]int32, n), place: make([]int32, n), block: block,
		spans: make([]span, blocks, n+firstBlocks)}
	for _, b := range block {
		p.spans[b].end++
	}
	var first int32
	for b, s := range p.spans {
		p.spans[b] = span{first, first, first}
		first += s.end
		if int32(b) != exempt {
			p.waiting = append(p.waiting, int32(b))
		}
	}
	for q, b := range block {
		s := &p.spans[b]
		p.states[s.end], p.place[q] = int32(q), s.end
		s.end++
	}
	return p
}

func (p *partition) progress() int { return min(len(p.spans), len(p.states)) }

// nextSplitter takes the newest block off the waiting list, whose states are still in the cache.
func (p *partition) nextSplitter() []int32 {
	last := len(p.waiting) - 1
	s := p.spans[p.waiting[last]]
	p.waiting = p.waiting[:last]
	return p.states[s.first:s.end]
}

// split separates the given states, each listed once, from the rest of their blocks.
func (p *partition) split(states []int32, work *meter.Meter) error {
	for len(states) > 0 {
		batch := min(len(states), meter.BatchSize(1))
		p.mark(states[:batch])
		if err := work.Spend(batch, p.progress()); err != nil {
			return err
		}
		states = states[batch:]
	}
	for _, b := range p.touched {
		p.cut(b)
	}
	p.touched = p.touched[:0]
	return nil
}

func (p *partition) mark(states []int32) {
	for _, q := range states {
		b := p.block[q]
		s := &p.spans[b]
		if s.end-s.first == 1 {
			continue
		}
		if s.unmarked == s.first {
			p.touched = append(p.touched, b)
		}
		from, other := p.place[q], p.states[s.unmarked]
		p.states[from], p.place[other] = other, from
		p.states[s.unmarked], p.place[q] = q, s.unmarked
		s.unmarked++
	}
}

// cut makes the smaller part of a block a new one, which waits. The larger
// part waits if the block did, so a state waits O(log n) times.
func (p *partition) cut(b int32) {
	s := p.spans[b]
	if s.unmarked == s.end {
		p.spans[b].unmarked = s.first
		return
	}
	small, large := span{s.first, s.first, s.unmarked}, span{s.unmarked, s.unmarked, s.end}
	if s.unmarked-s.first > s.end-s.unmarked {
		small, large = large, small
	}
	fresh := int32(len(p.spans))
	p.spans[b] = large
	p.spans = append(p.spans, small)
	p.waiting = append(p.waiting, fresh)
	for _, q := range p.states[small.first:small.end] {
		p.block[q] = fresh
	}
}
