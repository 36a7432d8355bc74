package nfa

import (
	"errors"
	"slices"

	"nerode/engine/automaton"
	"nerode/engine/internal/meter"
	"nerode/engine/internal/unionfind"
)

// A budget counts basic steps, such as following one move.
const (
	// firstBudget is enough for the plain search on a drawing.
	firstBudget = 1 << 12
	// longShot divides the budget of a search that seldom wins, and then by far.
	longShot = 4
	// lastBudget is a few seconds of the search up to congruence.
	lastBudget = 1 << 27
)

// errUndecided ends a search that has used its budget or its memory.
var errUndecided = errors.New("nfa: undecided")

// Distinguish returns the first of the shortest words that are accepted from
// exactly one of two sets of states, or nil if there is none.
func (n *NFA) Distinguish(x, y []int32, m automaton.Monitor) ([]int32, error) {
	c := newComparison(n, m)
	first, second := c.close(nil, x), c.close(nil, y)
	if c.differ(first, second) {
		return []int32{}, nil
	}
	return c.searchInTurns(first, second, c.bothWays(first, second))
}

// searchInTurns distinguishes two sets that agree on the empty word. Three searches take
// turns, with a budget that doubles, and all give the same word.
//
// Hopcroft and Karp's is nearly linear in the subsets that it meets, but may meet
// them all. Those with antichains and up to congruence often need only a few, but
// are quadratic where they need many. Each is by far the best on some inputs.
func (c *comparison) searchInTurns(x, y set, antichains func(budget int) ([]int32, error)) ([]int32, error) {
	plain, budget := newPlainSearch(c, x, y), firstBudget
	if !c.nfa.branches() {
		budget += 4 * (c.nfa.States() + len(c.nfa.To)) // That is enough to compare two DFAs.
	}
	for ; ; budget *= 2 {
		c.budget = budget
		word, err := plain.resume()
		if !errors.Is(err, errUndecided) {
			return word, err
		}
		share := min(budget, lastBudget)
		if plain.full() {
			share = lastBudget
		}
		if word, err = antichains(share); !errors.Is(err, errUndecided) {
			return word, err
		}
		if c.budget = share; !plain.full() {
			c.budget /= longShot
		}
		if word, err = newCongruence(c).distinguish(x, y); !errors.Is(err, errUndecided) {
			return word, err
		}
		if plain.full() {
			return nil, automaton.Errorf(automaton.Limit,
				"The comparison stopped at %s subsets. No word of up to %s symbols tells the two apart, but a longer one might. %s",
				automaton.Thousands(plain.sets.count()), automaton.Thousands(len(plain.pairs.word(plain.next))),
				whySubsetsGrow)
		}
	}
}

// branches reports whether some state has two moves on one symbol.
func (n *NFA) branches() bool {
	for q := range n.States() {
		for i := n.First[q] + 1; i < n.First[q+1]; i++ {
			if n.On[i] == n.On[i-1] {
				return true
			}
		}
	}
	return false
}

// A comparison is what the searches share.
type comparison struct {
	pairStepper
	work   *meter.Meter
	budget int
	steps  int
	back   *comparison // on the reversed NFA, once that is needed
}

func newComparison(n *NFA, m automaton.Monitor) *comparison {
	return &comparison{pairStepper: pairStepper{stepper: newStepper(n)}, work: meter.New(m, "Comparing", 0)}
}

func (c *comparison) spend(cost int) error {
	if c.budget -= cost; c.budget < 0 {
		return errUndecided
	}
	return c.work.Spend(cost, c.steps)
}

// A pair is the two sets that a word leads to, by their numbers in a store.
type pair struct {
	x, y       int32
	parent, on int32 // the word is that of the parent, and then a symbol
}

// A tree is pairs in the order of their words, from the empty one.
type tree []pair

func (t tree) word(i int) []int32 {
	word := []int32{}
	for ; i > 0; i = int(t[i].parent) {
		word = append(word, t[i].on)
	}
	slices.Reverse(word)
	return word
}

// A plainSearch is Hopcroft and Karp's: breadth-first through the pairs, but
// passing over one whose sets are already linked by a chain of earlier pairs. A
// word that separated it would separate one of those, and so not be the first.
type plainSearch struct {
	*comparison
	sets  *store
	link  unionfind.Forest // over the sets
	pairs tree
	next  int
}

func newPlainSearch(c *comparison, x, y set) *plainSearch {
	s := &plainSearch{comparison: c, sets: newStore()}
	s.add(pairMove{x: x, y: y}, none)
	return s
}

func (s *plainSearch) full() bool {
	return s.sets.count() > automaton.MaxSubsets+s.nfa.States() || s.sets.overMemoryLimit()
}

func (s *plainSearch) resume() ([]int32, error) {
	for s.next < len(s.pairs) {
		if s.full() {
			return nil, errUndecided
		}
		word, cost := s.expand(s.next)
		if s.next++; word != nil {
			return word, nil
		}
		if err := s.spend(cost); err != nil {
			return nil, err
		}
	}
	return nil, nil
}

// expand adds the pairs that pair i moves to, unless one of them differs: then it returns the word.
func (s *plainSearch) expand(i int) (word []int32, cost int) {
	s.steps++
	moves, cost := s.stepPair(s.sets.at(s.pairs[i].x), s.sets.at(s.pairs[i].y))
	for _, mv := range moves {
		if s.differ(mv.x, mv.y) {
			return append(s.pairs.word(i), mv.on), cost
		}
		s.add(mv, i)
	}
	return nil, cost
}

func (s *plainSearch) add(mv pairMove, parent int) {
	x, y := s.sets.number(mv.x), s.sets.number(mv.y)
	for len(s.link) < s.sets.count() {
		s.link = append(reserve(s.link, 1), int32(len(s.link)))
	}
	if s.link.Join(x, y) {
		s.pairs = append(reserve(s.pairs, 1), pair{x, y, int32(parent), mv.on})
	}
}
