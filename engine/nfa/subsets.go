package nfa

import (
	"slices"

	"nerode/engine/automaton"
	"nerode/engine/dfa"
)

// Subsets is the result of the subset construction.
type Subsets struct {
	// DFA has a state for each accessible subset, in breadth-first order.
	// The empty subset, if it is reached, is its Dead.
	DFA  *dfa.Sparse
	sets [][]int32
}

// Members appends the states of subset i to dst, in rising order.
func (s *Subsets) Members(dst []int32, i int) []int32 { return append(dst, s.sets[i]...) }

type store struct {
	sets  [][]int32
	index map[string]int32
}

func (s *store) intern(set []int32) int32 {
	slices.Sort(set)
	var key []byte
	for _, q := range set {
		key = append(key, byte(q), byte(q>>8), byte(q>>16))
	}
	id, ok := s.index[string(key)]
	if !ok {
		id = int32(len(s.sets))
		s.index[string(key)], s.sets = id, append(s.sets, set)
	}
	return id
}

// Determinize builds the accessible subsets, each closed under ε-moves.
func (n *NFA) Determinize(m automaton.Monitor) (*Subsets, error) {
	w, s := newWalker(n), &store{index: map[string]int32{}}
	d := &dfa.Sparse{Symbols: n.Symbols, Dead: dfa.None, First: []int32{0}}
	s.intern(w.close(nil, n.Starts))
	for i := 0; i < len(s.sets); i++ {
		if err := automaton.CheckLimit("subsets", len(s.sets), automaton.MaxSubsets); err != nil {
			return nil, err
		}
		if err := m.Report("Building subsets", i, 0); err != nil {
			return nil, err
		}
		w.spread(s.sets[i])
		for j, a := range w.symbols {
			if int(a) > j {
				d.Dead = int(s.intern(nil))
			}
			d.On, d.To = append(d.On, a), append(d.To, s.intern(w.close(nil, w.targets[a])))
		}
		if len(w.symbols) < n.Symbols {
			d.Dead = int(s.intern(nil))
		}
		d.First, d.Accepting = append(d.First, int32(len(d.To))), append(d.Accepting, 0)
		if n.Accepts(s.sets[i]) {
			d.Accepting[i] = 1
		}
	}
	return &Subsets{d, s.sets}, nil
}

// Distinguish returns the first of the shortest words that are accepted from
// exactly one of two sets of states, or nil if there is none.
func (n *NFA) Distinguish(x, y []int32, m automaton.Monitor) ([]int32, error) {
	type pair struct{ x, y, parent, on int32 }
	w, v, s := newWalker(n), newWalker(n), &store{index: map[string]int32{}}
	queue := []pair{{x: s.intern(w.close(nil, x)), y: s.intern(w.close(nil, y))}}
	seen := map[[2]int32]bool{}
	for i := 0; i < len(queue); i++ {
		p := queue[i]
		if p.x == p.y || seen[[2]int32{p.x, p.y}] {
			continue
		}
		seen[[2]int32{p.x, p.y}] = true
		if err := automaton.CheckLimit("subsets", len(seen), automaton.MaxSubsets); err != nil {
			return nil, err
		}
		if err := m.Report("Comparing", i, 0); err != nil {
			return nil, err
		}
		if n.Accepts(s.sets[p.x]) != n.Accepts(s.sets[p.y]) {
			word := []int32{}
			for ; i > 0; i = int(queue[i].parent) {
				word = append(word, queue[i].on)
			}
			slices.Reverse(word)
			return word, nil
		}
		w.spread(s.sets[p.x])
		v.spread(s.sets[p.y])
		for _, a := range slices.Compact(slices.Sorted(slices.Values(slices.Concat(w.symbols, v.symbols)))) {
			queue = append(queue, pair{s.intern(w.close(nil, w.targets[a])), s.intern(w.close(nil, v.targets[a])), int32(i), a})
		}
	}
	return nil, nil
}
