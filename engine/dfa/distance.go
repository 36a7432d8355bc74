package dfa

import (
	"math"

	"nerode/engine/internal/meter"
)

// maxSweeps is enough where the shortest words turn back once or twice, with a last sweep that changes nothing.
const maxSweeps = 4

// far is the distance of a state that accepts nothing.
const far = math.MaxInt32

// addDistances mixes into each fingerprint the length of the shortest word that its state accepts, and marks it.
// Moore's method would need as many rounds as the greatest of those to learn the same.
func (p *fingerprinter) addDistances() error {
	t, distance := p.table, p.spare
	exact, err := t.sweepDistances(distance, p.work)
	if err == nil && !exact {
		err = t.searchDistances(distance, p.work)
	}
	if err != nil {
		return err
	}
	clear(p.seen)
	return p.work.Batches(t.States, 1, func(from, to int) {
		mixEach(p.prints[from:to], distance[from:to])
		mark(p.seen, p.prints[from:to], p.shift)
	})
}

// sweepDistances lowers each state's distance to one more than its successors', from the last state to the first.
// In a breadth-first table a long word mostly leads on to later states, so that this soon settles, and the moves
// need not be reversed.
func (t *Table) sweepDistances(distance []int32, work *meter.Meter) (exact bool, err error) {
	fill(distance, far)
	for sweeps := 0; sweeps < maxSweeps && !exact && err == nil; sweeps++ {
		exact = true
		err = work.Batches(t.States, t.Symbols, func(from, to int) {
			exact = !t.lower(distance, t.States-to, t.States-from) && exact
		})
	}
	return exact, err
}

// lower has one loop for all the cells, since in WebAssembly a short inner loop costs more than its body.
func (t *Table) lower(distance []int32, from, to int) (changed bool) {
	next, accepting, k := t.Next, t.Accepting, t.Symbols
	q, least := to-1, far
	for cell := to*k - 1; q >= from; cell-- {
		if least = min(least, int(distance[next[cell]])+1); cell > q*k {
			continue
		}
		if accepting[q] != 0 {
			least = 0
		}
		if least < int(distance[q]) {
			distance[q], changed = int32(least), true
		}
		q, least = q-1, far
	}
	return changed
}

// searchDistances takes linear time on any table.
func (t *Table) searchDistances(distance []int32, work *meter.Meter) error {
	first, from, err := t.sources(work)
	if err != nil {
		return err
	}
	s := &backwardSearch{first: first, from: from, distance: distance, queue: make([]int32, 0, t.States)}
	fill(distance, far)
	for q, accepts := range t.Accepting {
		if accepts != 0 {
			distance[q], s.queue = 0, append(s.queue, int32(q))
		}
	}
	for batch := meter.BatchSize(t.Symbols); s.done < len(s.queue) && err == nil; {
		s.advance(s.done + batch)
		err = work.Spend(batch*t.Symbols, 0)
	}
	return err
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
			if distance[source] == far {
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
