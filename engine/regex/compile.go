package regex

import (
	"encoding/binary"
	"slices"
	"strconv"

	"nerode/engine/automaton"
)

// Automaton returns a small automaton for e, with states q0, q1, … in
// breadth-first order. It is the position automaton, with the states merged
// that are obviously equivalent, so (a+b)*a(a+b) has three.
//
// It has no ε-moves, unless doing without them would take hundreds of
// thousands of arrows, as for (a?){1000}.
func (e *Expression) Automaton(m automaton.Monitor) (*automaton.Automaton, error) {
	g := graph{progress: newProgress(m, "Building the automaton"), readers: map[reader]int{}, places: []place{{}}}
	entry := g.compile(e.root, exit)
	a := e.blank()
	if !g.withoutEpsilon(a, entry) {
		a = e.blank()
		g.withEpsilon(a, entry)
	}
	if g.err != nil {
		return nil, g.err
	}
	return a, nil
}

// A graph is the places between the symbols of an expression. It is built
// backwards: each part is compiled knowing the place that follows it.
type graph struct {
	progress
	places  []place
	readers map[reader]int // so that equal endings, as in the words there|here, are built once
}

// A place either reads one of its symbols and goes to next[0], or, having
// none, goes to any of next by an ε-move.
type place struct {
	symbols []string
	next    []int
}

type reader struct {
	symbol string
	next   int
}

// exit is the place after the whole expression.
const exit = 0

func (g *graph) add(symbols []string, next ...int) int {
	g.places = append(g.places, place{symbols, next})
	return len(g.places) - 1
}

// compile returns the place before n.
func (g *graph) compile(n *node, next int) int {
	if g.step(1) != nil {
		return next
	}
	switch n.op {
	case opEmpty:
		return next
	case opSymbols:
		return g.read(n.symbols, next)
	case opConcat:
		for _, sub := range slices.Backward(n.subs) {
			next = g.compile(sub, next)
		}
		return next
	case opRepeat:
		return g.repeat(n, next)
	}
	choices := make([]int, len(n.subs)) // none for ∅
	for i, sub := range n.subs {
		choices[i] = g.compile(sub, next)
	}
	return g.add(nil, choices...)
}

func (g *graph) read(symbols []string, next int) int {
	switch len(symbols) {
	case 0:
		return g.add(nil)
	case 1:
		key := reader{symbols[0], next}
		if g.readers[key] == 0 {
			g.readers[key] = g.add(symbols, next)
		}
		return g.readers[key]
	}
	return g.add(symbols, next)
}

func (g *graph) repeat(n *node, next int) int {
	body, required := n.subs[0], n.min
	if n.max == unbounded {
		loop := g.add(nil)
		entry := g.compile(body, loop)
		g.places[loop].next = []int{entry, next}
		next = loop
		if required > 0 {
			next, required = entry, required-1
		}
	}
	// The optional copies nest, as in (a(a)?)?, which keeps the arrows linear.
	for skip, i := next, n.min; i < n.max; i++ {
		next = g.add(nil, g.compile(body, next), skip)
	}
	for range required {
		next = g.compile(body, next)
	}
	return next
}

// withoutEpsilon makes a state of each set of places that can read next. It
// gives up when that takes much more work than the graph is large.
func (g *graph) withoutEpsilon(a *automaton.Automaton, entry int) bool {
	b := closureBuilder{graph: g, a: a, stateOf: make([]int, len(g.places)), seen: make([]int, len(g.places)),
		states: map[string]int{}}
	budget := g.done + MaxSize + 8*len(g.places)
	b.state(entry)
	for q := 0; q < len(b.closures); q++ {
		made := map[int]madeArrow{}
		for _, p := range b.closures[q] {
			if g.step(len(g.places[p].symbols)) != nil || g.done > budget {
				return false
			}
			b.addMoves(q, g.places[p], made)
		}
	}
	return true
}

type closureBuilder struct {
	*graph
	a        *automaton.Automaton
	closures [][]int        // of each state
	states   map[string]int // by closure
	stateOf  []int          // of each place, plus one
	seen     []int          // the last place, plus one, from which each was reached
}

// A madeArrow has the symbols of the moves to one state: the first place's as a list,
// and once there are more, all as a set.
type madeArrow struct {
	first   []string
	symbols map[string]bool
}

func (b *closureBuilder) addMoves(from int, p place, made map[int]madeArrow) {
	if len(p.symbols) == 0 {
		return
	}
	to := b.state(p.next[0])
	// Most arrows come from one place. Only where a second leads to the same state can a move be made twice.
	arrow, again := made[to]
	if !again {
		arrow.first = p.symbols
	} else if arrow.symbols == nil {
		arrow.symbols = map[string]bool{}
		for _, symbol := range arrow.first {
			arrow.symbols[symbol] = true
		}
	}
	made[to] = arrow
	for _, symbol := range p.symbols {
		if !arrow.symbols[symbol] {
			b.a.Transitions = append(b.a.Transitions, automaton.Transition{From: from, On: symbol, To: to})
		}
		if again {
			arrow.symbols[symbol] = true
		}
	}
}

func (b *closureBuilder) state(p int) int {
	if b.stateOf[p] > 0 {
		return b.stateOf[p] - 1
	}
	closure := b.closure(p)
	var key []byte
	for _, member := range slices.Sorted(slices.Values(closure)) {
		key = binary.AppendUvarint(key, uint64(member))
	}
	q, known := b.states[string(key)]
	if !known {
		q = addState(b.a, slices.Contains(closure, exit))
		b.states[string(key)] = q
		b.closures = append(b.closures, closure)
	}
	b.stateOf[p] = q + 1
	return q
}

// closure returns the exit and the reading places that can be reached from start by ε-moves.
func (b *closureBuilder) closure(start int) []int {
	var found []int
	for stack := []int{start}; len(stack) > 0 && b.step(1) == nil; {
		p := stack[len(stack)-1]
		stack = stack[:len(stack)-1]
		if b.seen[p] == start+1 {
			continue
		}
		b.seen[p] = start + 1
		if p == exit || b.places[p].symbols != nil {
			found = append(found, p)
			continue
		}
		for _, next := range slices.Backward(b.places[p].next) {
			stack = append(stack, next)
		}
	}
	return found
}

// withEpsilon makes a state of each place.
func (g *graph) withEpsilon(a *automaton.Automaton, entry int) {
	stateOf := map[int]int{entry: addState(a, entry == exit)}
	for queue := []int{entry}; len(queue) > 0 && g.step(1) == nil; queue = queue[1:] {
		p := g.places[queue[0]]
		if p.symbols == nil {
			p.symbols = []string{automaton.Epsilon}
		}
		for _, next := range p.next {
			if _, known := stateOf[next]; !known {
				stateOf[next] = addState(a, next == exit)
				queue = append(queue, next)
			}
			for _, symbol := range p.symbols {
				a.Transitions = append(a.Transitions,
					automaton.Transition{From: stateOf[queue[0]], On: symbol, To: stateOf[next]})
			}
		}
	}
}

// addState adds the next of q0, q1, …. The first is the start.
func addState(a *automaton.Automaton, accepting bool) int {
	q := len(a.States)
	a.States = append(a.States, automaton.State{Name: "q" + strconv.Itoa(q), Start: q == 0, Accepting: accepting})
	return q
}
