package regex

import (
	"container/heap"
	"errors"
	"maps"
	"slices"
	"unicode/utf8"
)

// An attempt is an order of elimination and the expression that it gives.
type attempt struct {
	order []int
	text  string
}

func shorter(s, t string) bool { return utf8.RuneCountInString(s) < utf8.RuneCountInString(t) }

// searchWork bounds the search for a better order, in steps of the algebra. It
// lets the search finish for ten states or so, and takes some tens of milliseconds.
const searchWork = 20_000

// search finds a good order in which to remove g's states, and leaves g as it
// was. It starts from the greedy order, and moves single states while that helps.
func (g *gnfa) search() (attempt, error) {
	deadline := g.done + searchWork
	first := g.clone()
	best, err := first.greedy((*gnfa).growth)
	// Ordering by depth makes brackets shallower but not terms shorter, so it cannot help once they are past
	// maxTotal.
	if errors.Is(err, errTooLong) && first.total <= maxTotal {
		return g.clone().greedy((*gnfa).depth)
	}
	for improved := err == nil; improved; {
		improved = false
		for i := 0; i < len(best.order)*len(best.order) && g.done < deadline; i++ {
			from, to := i/len(best.order), i%len(best.order)
			if from == to || from == to+1 {
				continue
			}
			others := slices.Delete(slices.Clone(best.order), from, from+1)
			next, err := g.clone().follow(slices.Insert(others, to, best.order[from]))
			if err != nil && !errors.Is(err, errTooLong) {
				return best, err
			}
			if err == nil && shorter(next.text, best.text) {
				best, improved = next, true
			}
		}
	}
	return best, err
}

// finish prints the one arrow that the given order has left.
func (g *gnfa) finish(order []int) (attempt, error) {
	result := g.label(g.start, g.end)
	if err := g.step(result.size / 4); err != nil {
		return attempt{}, err
	}
	text, err := g.print(result)
	return attempt{order, text}, err
}

// follow removes the states in the given order.
func (g *gnfa) follow(order []int) (attempt, error) {
	for _, q := range order {
		if err := g.remove(q); err != nil {
			return attempt{}, err
		}
	}
	return g.finish(order)
}

// greedy always removes the state that weighs least.
func (g *gnfa) greedy(weight func(*gnfa, int) int) (attempt, error) {
	var order []int
	waiting := &candidates{}
	weigh := func(states []int) {
		for _, q := range states {
			if g.has(q) && g.step(1) == nil {
				heap.Push(waiting, candidate{q, weight(g, q)})
			}
		}
	}
	for weigh(g.states()); waiting.Len() > 0 && g.step(1) == nil; {
		c, _ := heap.Pop(waiting).(candidate)
		if !g.has(c.state) || c.weight != weight(g, c.state) {
			continue
		}
		neighbours := slices.AppendSeq(slices.Collect(maps.Keys(g.in[c.state])), maps.Keys(g.out[c.state]))
		if err := g.remove(c.state); err != nil {
			return attempt{}, err
		}
		order = append(order, c.state)
		weigh(neighbours)
	}
	return g.finish(order)
}

// hubWeight returns the weight of a state with so many ways through it that it
// is best removed last, and would be slow to weigh exactly. For others it returns 0.
func (g *gnfa) hubWeight(q int) int {
	if len(g.in[q])*len(g.out[q]) > 1<<8 {
		return maxTotal * maxTotal * (1 + len(g.in[q]))
	}
	return 0
}

// growth estimates how much longer the terms get if q is removed (Delgado and
// Morais). Among equals, short terms go first, so a chain is joined in halves.
func (g *gnfa) growth(q int) int {
	if weight := g.hubWeight(q); weight > 0 {
		return weight
	}
	ins, outs := len(g.in[q]), len(g.out[q])
	growth, size := (g.loop[q].size+1)*(ins*outs-1), 0
	for _, t := range g.in[q] {
		growth, size = growth+t.size*(outs-1), size+t.size
	}
	for _, t := range g.out[q] {
		growth, size = growth+t.size*(ins-1), size+t.size
	}
	return min(growth, maxTotal)*maxTotal + size
}

// depth is the weight that keeps brackets shallow, at some cost in length. By
// growth, a chain of accepting states gives ε+a(ε+b(ε+c…)), a level to a state.
func (g *gnfa) depth(q int) int {
	weight := g.hubWeight(q)
	if weight == 0 {
		for _, arrows := range []map[int]*term{g.in[q], g.out[q]} {
			for _, t := range arrows {
				weight += t.size
			}
		}
	}
	return weight
}

type candidate struct{ state, weight int }

// candidates is a heap with the least weight on top.
type candidates []candidate

func (h *candidates) Len() int      { return len(*h) }
func (h *candidates) Swap(i, j int) { (*h)[i], (*h)[j] = (*h)[j], (*h)[i] }

func (h *candidates) Less(i, j int) bool {
	c, d := (*h)[i], (*h)[j]
	return c.weight < d.weight || c.weight == d.weight && c.state > d.state
}

func (h *candidates) Push(x any) {
	c, _ := x.(candidate)
	*h = append(*h, c)
}

func (h *candidates) Pop() any {
	last := (*h)[len(*h)-1]
	*h = (*h)[:len(*h)-1]
	return last
}
