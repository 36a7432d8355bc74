package nfa

import (
	"slices"

	"nerode/engine/automaton"
)

// An antichain search looks for a word that is accepted from one set of states and not from another. It is the
// search of De Wulf, Doyen, Henzinger and Raskin, made breadth-first so that the word is the first of the shortest.
//
// It follows single states p of the accepting side, each with the set S that the same word leads to on the
// rejecting side. It passes over (p, S) if an earlier word led to p and a subset of S: whatever completes the
// later word to a counterexample completes the earlier one too.
type antichain struct {
	*comparison
	// A word is found when its x meets accepts, and its y does not meet rejects.
	accepts, rejects bitset
	sets             *store
	// A pair's x is the states p that were not passed over, and its y is S.
	pairs tree
	next  int
	// The pairs of the words of length i begin at levels[i].
	levels []int
	// kept[p] lists the sets that p has been followed with, except those that include a later one.
	kept  [][]keptSet
	fresh set
}

// A keptSet has a set's number, and a summary that rules out most tests of inclusion without fetching the set.
type keptSet struct {
	summary uint64
	number  int32
}

func newAntichain(c *comparison, x, y set) *antichain {
	s := &antichain{comparison: c, sets: newStore(), kept: make([][]keptSet, c.nfa.States()), levels: []int{0}}
	s.accepts, s.rejects = c.accepting, c.accepting
	s.add(pairMove{x: x, y: y}, none)
	return s
}

func (s *antichain) full() bool {
	return s.sets.count() > automaton.MaxSubsets || s.sets.overMemoryLimit()
}

// resume goes on until it has the word, has shown that there is none of 1 to limit symbols, or has used its budget.
func (s *antichain) resume(limit int) ([]int32, error) {
	for s.next < len(s.pairs) {
		if s.next == s.levels[len(s.levels)-1] {
			s.levels = append(s.levels, len(s.pairs))
		}
		if len(s.levels)-1 > limit {
			break
		}
		if s.full() {
			return nil, errUndecided
		}
		i := s.next
		s.next, s.steps = i+1, s.steps+1
		moves, cost := s.stepPair(s.sets.at(s.pairs[i].x), s.sets.at(s.pairs[i].y))
		for _, mv := range moves {
			if s.accepts.meets(mv.x) && !s.rejects.meets(mv.y) {
				return append(s.pairs.word(i), mv.on), nil
			}
			cost += s.add(mv, i)
		}
		if err := s.spend(cost); err != nil {
			return nil, err
		}
	}
	return nil, nil
}

func (s *antichain) add(mv pairMove, parent int) (cost int) {
	if len(mv.x) == 0 {
		return 0
	}
	y := keptSet{summary: mv.y.summary(), number: none}
	s.fresh = s.fresh[:0]
	for _, g := range mv.x {
		var mask uint32
		for rest := g.mask(); rest != 0; rest &= rest - 1 {
			kept := &s.kept[g.lowest(rest)]
			if cost += 1 + len(*kept)/4; s.hasSubset(*kept, y.summary, mv.y) {
				continue
			}
			if y.number == none {
				y.number = s.sets.number(mv.y)
			}
			*kept, mask = append(s.dropSupersets(*kept, y.summary, mv.y), y), mask|rest&-rest
		}
		if mask != 0 {
			s.fresh = append(s.fresh, newGroup(g.number(), mask))
		}
	}
	if len(s.fresh) > 0 {
		s.pairs = append(reserve(s.pairs, 1), pair{s.sets.number(s.fresh), y.number, int32(parent), mv.on})
	}
	return cost
}

func (s *antichain) hasSubset(kept []keptSet, summary uint64, y set) bool {
	for _, k := range slices.Backward(kept) {
		if k.summary&^summary == 0 && y.includes(s.sets.at(k.number)) {
			return true
		}
	}
	return false
}

func (s *antichain) dropSupersets(kept []keptSet, summary uint64, y set) []keptSet {
	rest := kept[:0]
	for _, k := range kept {
		if summary&^k.summary != 0 || !s.sets.at(k.number).includes(y) {
			rest = append(rest, k)
		}
	}
	return rest
}
