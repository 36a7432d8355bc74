package dfa

import "nerode/engine/internal/meter"

// addDistances mixes into each fingerprint the length of the shortest word that its state accepts.
// Moore's method would need as many rounds as the greatest of those to learn the same.
func (p *fingerprinter) addDistances() error {
	t := p.table
	first, from, err := t.sources(p.work)
	if err != nil {
		return err
	}
	s := &backwardSearch{first: first, from: from, distance: p.spare, queue: make([]int32, 0, t.States)}
	fill(s.distance, None)
	for q, accepts := range t.Accepting {
		if accepts != 0 {
			s.distance[q], s.queue = 0, append(s.queue, int32(q))
		}
	}
	for batch := meter.BatchSize(t.Symbols); s.done < len(s.queue); {
		s.advance(s.done + batch)
		if err := p.work.Spend(batch*t.Symbols, 0); err != nil {
			return err
		}
	}
	return p.work.Batches(t.States, 1, func(from, to int) { mixEach(p.prints[from:to], s.distance[from:to]) })
}

func mixEach(prints, others []int32) {
	for i, h := range prints {
		prints[i] = int32(finish(mix(uint64(h)+1, others[i])))
	}
}

// A backwardSearch goes breadth-first from the accepting states, against the moves.
type backwardSearch struct {
	first, from, distance, queue []int32
	done                         int
}

func (s *backwardSearch) advance(end int) {
	first, from, distance, queue := s.first, s.from, s.distance, s.queue[:cap(s.queue)]
	done, found := s.done, len(s.queue)
	for ; done < found && done < end; done++ {
		q := queue[done]
		for _, source := range from[first[q]:first[q+1]] {
			if distance[source] == None {
				distance[source], queue[found] = distance[q]+1, source
				found++
			}
		}
	}
	s.done, s.queue = done, queue[:found]
}

// sources lists the states that move to q, on any symbol, as from[first[q]:first[q+1]].
func (t *Table) sources(work *meter.Meter) (first, from []int32, err error) {
	k := t.Symbols
	first, from = make([]int32, t.States+1), make([]int32, len(t.Next))
	if err := work.Batches(len(t.Next), 1, func(begin, end int) { countEach(first, t.Next[begin:end]) }); err != nil {
		return nil, nil, err
	}
	accumulate(first)
	return first, from, work.Batches(t.States, k, func(begin, end int) {
		placeSources(first, from, t.Next[:end*k], begin, k)
	})
}

func countEach(counts, states []int32) {
	for _, q := range states {
		counts[q]++
	}
}

// placeSources enters the moves of the rows from begin on, each just before the last one entered for its target.
func placeSources(free, from, cells []int32, begin, k int) {
	for a := range k {
		for q := begin; q*k < len(cells); q++ {
			r := cells[q*k+a]
			free[r]--
			from[free[r]] = int32(q)
		}
	}
}
