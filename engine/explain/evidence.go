package explain

import (
	"cmp"
	"slices"

	"nerode/engine/automaton"
)

// Evidence settles whether two states are equivalent.
type Evidence struct {
	// Word is the first of the shortest words that tell them apart, or nil if they are equivalent.
	Word automaton.Word
	// Runs has, with a Word, the states that it passes through from each of the two.
	// A machine's run ends in [None] if it lacks the last move.
	Runs [2][]int
	// Closed has, without a Word, the two states and all the pairs of different
	// states that their moves lead to. In each, both accept or both reject, or both give the same outputs.
	Closed []Pair
	// Abridged says that Closed leaves out the pairs that follow from the others by transitivity.
	Abridged bool

	// read is Word by the numbers of its symbols.
	read []int
}

// A search goes breadth-first through the pairs that words lead to.
//
// To go through them all can take quadratic time. Hopcroft and Karp pass over
// a pair whose states are already joined by a chain of earlier pairs, which
// leaves fewer pairs than states. The word found is still the least: what tells
// the ends of a chain apart does so for some link, and the link's word is earlier.
type search struct {
	m       machine
	symbols []string
	queue   []visit
	// fresh reports whether a pair needs looking at, and remembers it.
	fresh func(Pair) bool
}

// A visit is a pair, and the last move of the word that leads to it.
type visit struct {
	Pair
	parent, symbol int32
	// differs says that the last move itself told the two apart.
	differs bool
}

// longestClosed is the most pairs that are listed as evidence.
const longestClosed = 24

// findEvidence finds the evidence for two states of m. It calls check for each pair, and stops at an error.
func findEvidence(m machine, symbols []string, start Pair, check func(done int) error) (*Evidence, error) {
	e, err := (&search{m: m, symbols: symbols, fresh: unlinkedTest()}).run(start, check)
	if err != nil || e.Word != nil {
		return e, err
	}
	e.Abridged = true
	if len(e.Closed) > longestClosed {
		return e, nil
	}
	// A short list is easier to check with nothing left out.
	seen := map[Pair]bool{}
	unseen := func(pair Pair) bool {
		pair = PairOf(pair.P, pair.Q)
		fresh := pair.P != pair.Q && !seen[pair] && len(seen) <= longestClosed
		if fresh {
			seen[pair] = true
		}
		return fresh
	}
	whole, err := (&search{m: m, symbols: symbols, fresh: unseen}).run(start, check)
	if len(seen) > longestClosed {
		return e, err
	}
	return whole, err
}

// unlinkedTest returns a test for whether no chain of the pairs so far joins two states.
func unlinkedTest() func(Pair) bool {
	var parent []int
	root := func(q int) int {
		for len(parent) <= q {
			parent = append(parent, len(parent))
		}
		for parent[q] != q {
			parent[q] = parent[parent[q]]
			q = parent[q]
		}
		return q
	}
	return func(pair Pair) bool {
		p, q := root(pair.P), root(pair.Q)
		parent[max(p, q)] = min(p, q)
		return p != q
	}
}

func (s *search) run(start Pair, check func(done int) error) (*Evidence, error) {
	s.fresh(start)
	s.queue = []visit{{Pair: start}}
	for i := 0; i < len(s.queue); i++ {
		at := s.queue[i]
		if at.differs || s.m.differ(at.P, at.Q) {
			return s.trace(i), nil
		}
		if err := check(i); err != nil {
			return nil, err
		}
		for symbol := range s.symbols {
			to := Pair{s.m.next(at.P, symbol), s.m.next(at.Q, symbol)}
			if differs := s.m.differOn(at.P, at.Q, symbol); differs || to.P != None && s.fresh(to) {
				s.queue = append(s.queue, visit{to, int32(i), int32(symbol), differs})
			}
		}
	}
	return &Evidence{Closed: each(s.queue, func(v visit) Pair { return v.Pair })}, nil
}

// trace returns the word and the runs that lead to the i'th pair.
func (s *search) trace(i int) *Evidence {
	path := []visit{s.queue[i]}
	for i > 0 {
		i = int(s.queue[i].parent)
		path = append(path, s.queue[i])
	}
	slices.Reverse(path)
	read := each(path[1:], func(v visit) int { return int(v.symbol) })
	return &Evidence{
		Word: each(read, func(symbol int) string { return s.symbols[symbol] }),
		Runs: [2][]int{each(path, func(v visit) int { return v.P }), each(path, func(v visit) int { return v.Q })},
		read: read,
	}
}

// Evidence settles whether states p and q are equivalent.
func (d *DFA) Evidence(p, q int) *Evidence {
	e, _ := findEvidence(d, d.Symbols, Pair{p, q}, func(int) error { return nil })
	return e
}

// Ask tells whether states p and q of any automaton accept the same words or give the same outputs, and
// why. For a DFA it takes near-linear time; for an NFA it builds only the subsets that it meets.
func Ask(a *automaton.Automaton, p, q int, monitor automaton.Monitor) (Step, error) {
	if a.IsMachine() {
		return askMachine(a, p, q, monitor)
	}
	sets, err := readPowerset(a, monitor)
	if err != nil {
		return Step{}, err
	}
	start := Pair{sets.number([]int{p}), sets.number([]int{q})}
	e, err := findEvidence(sets, sets.symbols, start, func(done int) error {
		return cmp.Or(
			automaton.CheckLimit("subsets on the way", len(sets.sets), automaton.MaxSubsets+1),
			automaton.CheckLimit("states in the subsets on the way", sets.members, maxMembers),
			monitor.Report("Following both runs", done, 0))
	})
	if err != nil {
		return Step{}, err
	}
	t := evidenceText{Evidence: e, m: sets, symbols: sets.symbols, drawing: a,
		subjects: [2]State{drawnState(a, p), drawnState(a, q)}}
	t.outside = true
	if !sets.branches() {
		t.m = singletons{sets, a.Namer().Unique(emptySet)}
	}
	step := t.step()
	step.Shown = Focus{}
	return step, nil
}

func drawnState(a *automaton.Automaton, q int) State {
	return State{Name: a.States[q].Name, Drawn: []int{q}}
}

// singletons is the powerset of a DFA, whose sets go by the names of their one member.
type singletons struct {
	*powerset
	dead string
}

func (s singletons) state(q int) State {
	if len(s.sets[q]) == 0 {
		return State{Name: s.dead}
	}
	return drawnState(s.a, s.sets[q][0])
}
