package nfa

import (
	"cmp"
	"errors"
	"math"
	"slices"

	"nerode/engine/automaton"
)

// Difference returns the first of the shortest words that are accepted from
// the states x and not from the states y, or nil if there is none.
func (n *NFA) Difference(x, y []int32, m automaton.Monitor) ([]int32, error) {
	c := newComparison(n, m)
	first, second := c.close(nil, x), c.close(nil, y)
	if c.accepting.meets(first) && !c.accepting.meets(second) {
		return []int32{}, nil
	}
	d := &difference{comparison: c, x: first, y: second}
	// Where the two sides are equal, that is often much quicker to show than an inclusion.
	equality, mayBeEqual := newPlainSearch(c, first, second), !c.differ(first, second)
	// The union of the two differs from the second in just the words that are wanted.
	return c.searchInTurns(c.close(nil, slices.Concat(x, y)), second, func(budget int) ([]int32, error) {
		if c.budget = budget / longShot; mayBeEqual {
			word, err := equality.resume()
			if mayBeEqual = word == nil; mayBeEqual && !errors.Is(err, errUndecided) {
				return nil, err
			}
		}
		return d.resume(2*budget, math.MaxInt)
	})
}

// A difference searches with antichains from both ends of the word in turn. On automata from model checking,
// one direction often takes a thousandth of the other's time, and there is no way to know beforehand which.
type difference struct {
	*comparison
	x, y              set
	forward, backward *antichain
	decided           bool
	word              []int32
}

// resume returns the first word of up to limit symbols that is accepted from x and not from y, or nil.
func (d *difference) resume(budget, limit int) (word []int32, err error) {
	if d.decided {
		return d.word, nil
	}
	if d.forward == nil {
		back := d.reversed()
		d.forward = newAntichain(d.comparison, d.x, d.y)
		d.backward = newAntichain(back, back.close(nil, d.ends(d.x)), back.close(nil, d.ends(d.y)))
		d.backward.accepts, d.backward.rejects = d.x.bitset(d.nfa), d.y.bitset(d.nfa)
	}
	d.backward.budget = budget / 2
	if word, err = d.backward.resume(limit); word != nil {
		err = d.makeFirst(word)
	} else if errors.Is(err, errUndecided) {
		d.budget = budget / 2
		word, err = d.forward.resume(limit)
	}
	if err != nil {
		return nil, err
	}
	d.decided, d.word = true, word
	return word, nil
}

// ends returns the accepting states that some word leads to from x.
func (d *difference) ends(x set) []int32 {
	from := *d.nfa
	from.Starts = x.members(nil)
	reached, _ := from.Reachable(nil) // It fails only through its monitor.
	var ends []int32
	for q, accepts := range d.nfa.Accepting {
		if accepts != 0 && reached[q] {
			ends = append(ends, int32(q))
		}
	}
	return ends
}

// makeFirst overwrites the word of the backward search with the first word of that length. Symbol by symbol, it takes
// the least after which one of the search's suffixes is accepted on x's side and rejected on y's.
func (d *difference) makeFirst(word []int32) error {
	x, y, back := d.x, d.y, d.backward
	for i := range word {
		rest := len(word) - 1 - i
		suffixes := back.pairs[back.levels[rest]:back.levels[rest+1]]
		moves, cost := d.stepPair(x, y)
		mv := moves[slices.IndexFunc(moves, func(mv pairMove) bool {
			cost += len(suffixes)
			return slices.ContainsFunc(suffixes, func(suffix pair) bool {
				return mv.x.meets(back.sets.at(suffix.x)) && !mv.y.meets(back.sets.at(suffix.y))
			})
		})]
		word[i], x, y = mv.on, slices.Clone(mv.x), slices.Clone(mv.y)
		if err := d.work.Spend(cost, d.steps); err != nil {
			return err
		}
	}
	return nil
}

// reversed returns the comparison for the same NFA with every move turned round.
func (c *comparison) reversed() *comparison {
	if c.back == nil {
		c.back = &comparison{pairStepper: pairStepper{stepper: newStepper(c.nfa.reverse())}, work: c.work}
	}
	return c.back
}

// bothWays returns a search for the first word that is accepted from exactly one of x and y, as two differences.
func (c *comparison) bothWays(x, y set) func(budget int) ([]int32, error) {
	sides := [2]*difference{{comparison: c, x: x, y: y}, {comparison: c, x: y, y: x}}
	var best []int32
	return func(budget int) ([]int32, error) {
		var failure error
		for _, d := range sides {
			limit := math.MaxInt
			if best != nil {
				limit = len(best)
			}
			word, err := d.resume(budget, limit)
			if err != nil && !errors.Is(err, errUndecided) {
				return nil, err
			}
			failure = cmp.Or(failure, err)
			if word != nil && (best == nil || cmp.Or(len(word)-len(best), slices.Compare(word, best)) < 0) {
				best = word
			}
		}
		if failure != nil {
			return nil, failure
		}
		return best, nil
	}
}
