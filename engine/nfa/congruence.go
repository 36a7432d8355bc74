package nfa

import (
	"math"
	"slices"
)

// A congruence search is Bonchi and Pous's: it also passes over a pair that
// follows from others by taking unions, since a set accepts what its parts do.
//
// Which pairs may count as the others is a trade-off. If every pair in the queue counts, the search is quick but its
// word may not be the shortest. If only the earlier pairs count, the word is the first, but (a|b)*a(a|b)ⁿ against
// itself takes 2ⁿ steps.
// So it counts the pairs whose words are no longer, which keeps the length,
// and then looks for an earlier word of that length, symbol by symbol.
type congruence struct {
	*comparison
	search *plainSearch
	// Pair i gives rules 2i and 2i+1: a set that includes one side may be enlarged by the other. A rule is listed
	// under one state of its premise, and moves on
	// to a missing one when that turns up, so that most are never looked at.
	watchers []int32 // the first rule under each state; last, those with no premise
	nextRule []int32
	dropped  []bool // by pair
	inside   bitset
	queue    []int32 // the members of inside
}

func newCongruence(c *comparison) *congruence {
	n := c.nfa.States()
	return &congruence{comparison: c, watchers: make([]int32, n+1), inside: newBitset(n)}
}

// distinguish returns the first shortest word that separates two sets, or nil. They must agree on the empty word.
func (c *congruence) distinguish(x, y set) ([]int32, error) {
	word, err := c.shortest(x, y, math.MaxInt)
	for i := 0; i < len(word) && err == nil; i++ {
		x, y, err = c.minimizeFirstSymbol(x, y, word[i:])
	}
	if err != nil {
		return nil, err
	}
	return word, nil
}

// minimizeFirstSymbol replaces a shortest word for x and y by one with the least first
// symbol, and returns where they move on that.
func (c *congruence) minimizeFirstSymbol(x, y set, word []int32) (nextX, nextY set, err error) {
	moves, cost := c.stepPair(x, y)
	moves = slices.Clone(moves)
	for i, mv := range moves {
		moves[i].x, moves[i].y = slices.Clone(mv.x), slices.Clone(mv.y)
	}
	for _, mv := range moves {
		var rest []int32
		if mv.on != word[0] && !c.differ(mv.x, mv.y) {
			if rest, err = c.shortest(mv.x, mv.y, len(word)-1); err != nil {
				break
			}
			if rest == nil {
				continue
			}
		}
		word[0] = mv.on
		copy(word[1:], rest)
		return mv.x, mv.y, c.spend(cost)
	}
	return nil, nil, err
}

// shortest returns a shortest word, of 1 to limit symbols, that separates two
// sets that agree on the empty word, or nil.
func (c *congruence) shortest(x, y set, limit int) ([]int32, error) {
	c.search = newPlainSearch(c.comparison, x, y)
	c.nextRule, c.dropped = c.nextRule[:0], c.dropped[:0]
	clear(c.watchers)
	c.budget -= len(c.watchers) / groupSize
	for length, begin := 0, 0; length < limit && begin < len(c.search.pairs); length++ {
		end := len(c.search.pairs)
		for i := begin; i < end; i++ {
			c.addRules(i)
		}
		for i := begin; i < end; i++ {
			if word, err := c.visit(i); word != nil || err != nil {
				return word, err
			}
		}
		begin = end
	}
	return nil, nil
}

// visit drops pair i for good if it follows from the others, and else expands it.
func (c *congruence) visit(i int) ([]int32, error) {
	if c.search.full() {
		return nil, errUndecided
	}
	c.dropped[i] = true
	x, y := c.sides(2 * int32(i))
	follows, cost := c.reaches(x, y)
	if follows {
		var more int
		follows, more = c.reaches(y, x)
		cost += more
	}
	if c.dropped[i] = follows; !follows {
		word, more := c.search.expand(i)
		if word != nil {
			return word, nil
		}
		cost += more
	}
	return nil, c.spend(cost)
}

func (c *congruence) sides(rule int32) (premise, conclusion set) {
	p := c.search.pairs[rule/2]
	if rule%2 == 1 {
		p.x, p.y = p.y, p.x
	}
	return c.search.sets.at(p.x), c.search.sets.at(p.y)
}

func (c *congruence) addRules(pair int) {
	c.dropped, c.nextRule = append(c.dropped, false), append(c.nextRule, 0, 0)
	for side := range int32(2) {
		rule, q := 2*int32(pair)+side, int32(c.nfa.States())
		if premise, _ := c.sides(rule); len(premise) > 0 {
			last := premise[len(premise)-1]
			q = last.lowest(last.mask())
		}
		c.watch(rule, q)
	}
}

// watch lists a rule under a state. The lists hold rules + 1, so that 0 ends one.
func (c *congruence) watch(rule, q int32) { c.nextRule[rule], c.watchers[q] = c.watchers[q], rule+1 }

// reaches reports whether x, grown by the rules as far as they go, includes goal.
func (c *congruence) reaches(x, goal set) (reached bool, cost int) {
	c.queue = append(c.queue[:0], int32(c.nfa.States()))
	c.include(x)
	for i := 0; i < len(c.queue) && c.inside.firstMissing(goal) != none; i++ {
		cost += len(goal) + c.applyRulesUnder(c.queue[i])
	}
	reached = c.inside.firstMissing(goal) == none
	for _, q := range c.queue[1:] {
		c.inside[q>>groupBits] = 0
	}
	return reached, cost + len(c.queue)
}

// applyRulesUnder applies the rules under q whose premises now hold, and moves the others on.
func (c *congruence) applyRulesUnder(q int32) (cost int) {
	next := c.watchers[q]
	c.watchers[q] = 0
	for next != 0 {
		rule := next - 1
		next = c.nextRule[rule]
		premise, conclusion := c.sides(rule)
		cost += 1 + len(premise) + len(conclusion)
		if missing := c.inside.firstMissing(premise); missing != none {
			c.watch(rule, missing)
			continue
		}
		if c.watch(rule, q); !c.dropped[rule/2] {
			c.include(conclusion)
		}
	}
	return cost
}

func (c *congruence) include(x set) {
	for _, g := range x {
		fresh := g.mask() &^ c.inside[g.number()]
		c.inside[g.number()] |= fresh
		for ; fresh != 0; fresh &= fresh - 1 {
			c.queue = append(c.queue, g.lowest(fresh))
		}
	}
}
