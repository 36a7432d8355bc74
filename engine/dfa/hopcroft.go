package dfa

import "nerode/engine/internal/meter"

// A partition keeps the states of each block side by side, so that splitting
// a block costs only as much as the part that leaves.
type partition struct {
	states  []int32 // grouped by block
	place   []int32 // of each state in states
	block   []int32 // of each state
	spans   []span  // of each block
	touched []int32 // the blocks that have marked states
}

// A span is a block's part of partition.states. The marked states come first.
type span struct{ first, unmarked, end int32 }

func newPartition(block []int32, blocks int) *partition {
	n := len(block)
	p := &partition{states: make([]int32, n), place: make([]int32, n), block: block, spans: make([]span, blocks, n+blocks)}
	for _, b := range block {
		p.spans[b].end++
	}
	var first int32
	for b, s := range p.spans {
		p.spans[b] = span{first, first, first}
		first += s.end
	}
	for q, b := range block {
		s := &p.spans[b]
		p.states[s.end], p.place[q] = int32(q), s.end
		s.end++
	}
	return p
}

func (p *partition) refine(in *incoming, symbols int, waiting []int32, work *meter.Meter) error {
	head := filled(symbols, None)
	link := make([]int32, len(in.from))
	var used []int32
	for len(waiting) > 0 {
		s := p.spans[waiting[len(waiting)-1]]
		waiting = waiting[:len(waiting)-1]
		for _, q := range p.states[s.first:s.end] {
			for i := in.first[q]; i < in.first[q+1]; i++ {
				a := in.on[i]
				if head[a] == None {
					used = append(used, a)
				}
				link[i], head[a] = head[a], i
			}
		}
		for _, a := range used {
			for i := head[a]; i != None; i = link[i] {
				p.mark(in.from[i])
				if err := work.Spend(1, min(len(p.spans), len(p.states))); err != nil {
					return err
				}
			}
			head[a] = None
			waiting = p.split(waiting)
		}
		used = used[:0]
	}
	return nil
}

func (p *partition) mark(q int32) {
	s := &p.spans[p.block[q]]
	if s.unmarked == s.first {
		p.touched = append(p.touched, p.block[q])
	}
	other := p.states[s.unmarked]
	p.states[p.place[q]], p.place[other] = other, p.place[q]
	p.states[s.unmarked], p.place[q] = q, s.unmarked
	s.unmarked++
}

func (p *partition) split(waiting []int32) []int32 {
	for _, b := range p.touched {
		s := p.spans[b]
		if s.unmarked == s.end {
			p.spans[b].unmarked = s.first
			continue
		}
		small, large := span{s.first, s.first, s.unmarked}, span{s.unmarked, s.unmarked, s.end}
		if s.unmarked-s.first > s.end-s.unmarked {
			small, large = large, small
		}
		fresh := int32(len(p.spans))
		p.spans[b] = large
		p.spans, waiting = append(p.spans, small), append(waiting, fresh)
		for _, q := range p.states[small.first:small.end] {
			p.block[q] = fresh
		}
	}
	p.touched = p.touched[:0]
	return waiting
}
