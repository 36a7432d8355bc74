package regex

import (
	"maps"
	"slices"

	"nerode/engine/automaton"
)

// A gnfa is an automaton whose arrows carry terms. It has the states of the
// original that lie on some accepting run, and after them a new start and a new end.
type gnfa struct {
	*algebra
	*printer
	start, end int
	out, in    []map[int]*term // without loops
	loop       []*term
	total      int // the size of all the terms
}

func (c *converter) gnfa(a *automaton.Automaton) *gnfa {
	n, al := len(a.States), newAlgebra(len(c.index), newProgress(c.monitor, "Eliminating states"))
	g := &gnfa{algebra: al, printer: c.printer, start: n, end: n + 1, out: make([]map[int]*term, n+2),
		in: make([]map[int]*term, n+2)}
	g.loop = slices.Repeat([]*term{al.nothing}, n+2)
	useful := usefulStates(a)
	labels := map[automaton.Arrow][]*term{}
	for _, t := range a.Transitions {
		label := al.empty
		if t.On != automaton.Epsilon {
			label = al.symbols[c.index[t.On]]
		}
		if useful[t.From] && useful[t.To] && al.step(1) == nil {
			labels[t.Arrow()] = append(labels[t.Arrow()], label)
		}
	}
	for _, t := range a.Transitions {
		if choices := labels[t.Arrow()]; choices != nil && al.step(1) == nil {
			g.set(t.From, t.To, al.union(choices...))
			delete(labels, t.Arrow())
		}
	}
	for q, s := range a.States {
		if useful[q] && s.Start {
			g.set(g.start, q, al.empty)
		}
		if useful[q] && s.Accepting {
			g.set(q, g.end, al.empty)
		}
	}
	return g
}

// usefulStates reports for each state whether some accepting run passes through it.
func usefulStates(a *automaton.Automaton) []bool {
	forward, backward := make([][]int, len(a.States)), make([][]int, len(a.States))
	for _, t := range a.Transitions {
		forward[t.From], backward[t.To] = append(forward[t.From], t.To), append(backward[t.To], t.From)
	}
	reached := reachableFrom(a.Starts(), forward)
	var accepting []int
	for q, s := range a.States {
		if s.Accepting {
			accepting = append(accepting, q)
		}
	}
	useful := reachableFrom(accepting, backward)
	for q := range useful {
		useful[q] = useful[q] && reached[q]
	}
	return useful
}

func reachableFrom(queue []int, next [][]int) []bool {
	seen := make([]bool, len(next))
	for ; len(queue) > 0; queue = queue[1:] {
		if q := queue[0]; !seen[q] {
			seen[q] = true
			queue = append(queue, next[q]...)
		}
	}
	return seen
}

func (g *gnfa) clone() *gnfa {
	c := *g
	c.out, c.in, c.loop = slices.Clone(g.out), slices.Clone(g.in), slices.Clone(g.loop)
	for q := range g.out {
		c.out[q], c.in[q] = maps.Clone(g.out[q]), maps.Clone(g.in[q])
	}
	return &c
}

// states returns the states that are still to be removed.
func (g *gnfa) states() []int {
	var states []int
	for q := range g.start {
		if g.has(q) {
			states = append(states, q)
		}
	}
	return states
}

func (g *gnfa) has(q int) bool { return 0 <= q && q < g.start && len(g.in[q]) > 0 }

func (g *gnfa) label(from, to int) *term {
	if from == to {
		return g.loop[from]
	}
	if t := g.out[from][to]; t != nil {
		return t
	}
	return g.nothing
}

func (g *gnfa) set(from, to int, t *term) {
	g.total += t.size - g.label(from, to).size
	switch {
	case from == to:
		g.loop[from] = t
	case t == g.nothing:
		delete(g.out[from], to)
		delete(g.in[to], from)
	default:
		if g.out[from] == nil {
			g.out[from] = map[int]*term{}
		}
		if g.in[to] == nil {
			g.in[to] = map[int]*term{}
		}
		g.out[from][to], g.in[to][from] = t, t
	}
}

// maxTotal bounds the terms on all the arrows together. Each ends up in the
// result, and simplifying seldom saves more than this allows for.
const maxTotal = 4 * MaxLength

// remove replaces every way through q by an arrow of its own.
func (g *gnfa) remove(q int) error {
	sources, targets := slices.Sorted(maps.Keys(g.in[q])), slices.Sorted(maps.Keys(g.out[q]))
	if len(sources)*len(targets) > maxTotal {
		return errTooLong
	}
	loop := g.star(g.loop[q])
	for _, from := range sources {
		for _, to := range targets {
			t := g.union(g.label(from, to), g.concat(g.in[q][from], loop, g.out[q][to]))
			g.set(from, to, t)
			if g.total > maxTotal || t.height > maxHeight {
				return errTooLong
			}
			if err := g.step(1); err != nil {
				return err
			}
		}
		g.set(from, q, g.nothing)
	}
	for _, to := range append(targets, q) {
		g.set(q, to, g.nothing)
	}
	return nil
}
