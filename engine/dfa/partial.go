package dfa

import (
	"nerode/engine/automaton"
	"nerode/engine/internal/meter"
)

// The blocks that refinement of a partial DFA starts from.
const (
	deadBlock = iota
	rejectingBlock
	acceptingBlock
	firstBlocks
)

// minimizeSparse takes O(m log n) time for m moves. The missing moves lead
// into the dead block, and Hopcroft's method may leave one block off the
// waiting list, so they are never looked at.
func minimizeSparse(s *Sparse, m automaton.Monitor) (*Sparse, []int32, error) {
	work := meter.New(m, stageMinimize, s.States())
	in, err := s.reverse(work)
	if err != nil {
		return nil, nil, err
	}
	block, err := liveBlocks(s, in, work)
	if err != nil {
		return nil, nil, err
	}
	p := newPartition(block, firstBlocks, deadBlock)
	if err := p.refineSparse(in, s.Symbols, work); err != nil {
		return nil, nil, err
	}
	return s.quotient(p.block, len(p.spans), work)
}

// refineSparse takes the moves into each waiting block, sorts them by symbol, and splits by each symbol's sources.
func (p *partition) refineSparse(in *incoming, symbols int, work *meter.Meter) error {
	sources := make([][]int32, symbols)
	var used []int32
	for len(p.waiting) > 0 {
		for _, q := range p.nextSplitter() {
			first, end := in.first[q], in.first[q+1]
			for i, a := range in.on[first:end] {
				if len(sources[a]) == 0 {
					used = append(used, a)
				}
				sources[a] = append(sources[a], in.from[int(first)+i])
			}
			if err := work.Spend(1+int(end-first), p.progress()); err != nil {
				return err
			}
		}
		for _, a := range used {
			if err := p.split(sources[a], work); err != nil {
				return err
			}
			sources[a] = sources[a][:0]
		}
		used = used[:0]
	}
	return nil
}

// incoming lists the moves into q as on[i] and from[i], for first[q] ≤ i < first[q+1].
type incoming struct{ first, on, from []int32 }

func (in *incoming) sources(q int32) []int32 { return in.from[in.first[q]:in.first[q+1]] }

func (s *Sparse) reverse(work *meter.Meter) (*incoming, error) {
	n := s.States()
	in := &incoming{first: make([]int32, n+1), on: make([]int32, len(s.To)), from: make([]int32, len(s.To))}
	for _, r := range s.To {
		in.first[r]++
	}
	accumulate(in.first)
	for q := range n {
		on, to := s.Moves(q)
		for i, r := range to {
			in.first[r]--
			in.on[in.first[r]], in.from[in.first[r]] = on[i], int32(q)
		}
		if err := work.Spend(1+len(to), 0); err != nil {
			return nil, err
		}
	}
	return in, nil
}

// liveBlocks sorts the states into the first blocks, searching backwards from the accepting ones.
func liveBlocks(s *Sparse, in *incoming, work *meter.Meter) ([]int32, error) {
	block := make([]int32, s.States())
	queue := make([]int32, 0, s.States())
	for q, accepts := range s.Accepting {
		if accepts != 0 {
			block[q] = acceptingBlock
			queue = append(queue, int32(q))
		}
	}
	for i := 0; i < len(queue); i++ {
		sources := in.sources(queue[i])
		for _, q := range sources {
			if block[q] == deadBlock {
				block[q] = rejectingBlock
				queue = append(queue, q)
			}
		}
		if err := work.Spend(1+len(sources), 0); err != nil {
			return nil, err
		}
	}
	return block, nil
}

// quotient merges each block into a state. It numbers them as a breadth-first
// search of the complete DFA would, so the dead state comes where it is first needed.
func (s *Sparse) quotient(block []int32, blocks int, work *meter.Meter) (*Sparse, []int32, error) {
	out := &Sparse{
		Symbols: s.Symbols, First: make([]int32, 1, blocks+1), Accepting: make([]uint8, 0, blocks),
		On: make([]int32, 0, len(s.To)), To: make([]int32, 0, len(s.To)),
	}
	number := filled(blocks, None)
	members := make([]int32, 0, blocks) // one of each numbered block
	visit := func(b, member int32) int32 {
		if number[b] == None {
			number[b] = int32(len(members))
			members = append(members, member)
		}
		return number[b]
	}
	visit(block[s.Start], int32(s.Start))
	for c := 0; c < len(members); c++ {
		var on, to []int32
		var accepts uint8
		if int32(c) != number[deadBlock] {
			on, to = s.Moves(int(members[c]))
			accepts = min(1, s.Accepting[members[c]])
		}
		listed := 0
		for i, r := range to {
			if block[r] == deadBlock {
				continue
			}
			if int(on[i]) > listed {
				visit(deadBlock, None)
			}
			out.On = append(out.On, on[i])
			out.To = append(out.To, visit(block[r], r))
			listed++
		}
		if listed < s.Symbols {
			visit(deadBlock, None)
		}
		out.First = append(out.First, int32(len(out.To)))
		out.Accepting = append(out.Accepting, accepts)
		if err := work.Spend(1+len(to), s.States()); err != nil {
			return nil, nil, err
		}
	}
	out.Dead, out.On, out.To = int(number[deadBlock]), shrink(out.On, len(out.On)), shrink(out.To, len(out.To))
	classOf, err := s.classes(block, number, work)
	return out, classOf, err
}

// classes gives each reachable state the number of its block, and the others None.
func (s *Sparse) classes(block, number []int32, work *meter.Meter) ([]int32, error) {
	classOf := filled(s.States(), None)
	queue := make([]int32, 0, s.States())
	visit := func(q int32) {
		if classOf[q] == None {
			classOf[q] = number[block[q]]
			queue = append(queue, q)
		}
	}
	visit(int32(s.Start))
	for i := 0; i < len(queue); i++ {
		_, to := s.Moves(int(queue[i]))
		for _, r := range to {
			visit(r)
		}
		if len(to) < s.Symbols && s.Dead != None {
			visit(int32(s.Dead))
		}
		if err := work.Spend(1+len(to), s.States()); err != nil {
			return nil, err
		}
	}
	return classOf, nil
}
