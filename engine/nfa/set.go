package nfa

import (
	"math/bits"
	"slices"
)

// A set is states in groups of 32. It lists the groups that have members, in
// rising order, so that equal sets are equal slices.
type set []group

// A group has its number in the high half, and a bit for each member in the low.
type group uint64

const (
	groupBits = 5
	groupSize = 1 << groupBits
)

func newGroup(number int, mask uint32) group { return group(number)<<groupSize | group(mask) }
func (g group) number() int                  { return int(g >> groupSize) }
func (g group) mask() uint32                 { return uint32(g) }

// lowest returns the first state that mask has in g's group.
func (g group) lowest(mask uint32) int32 {
	return int32(g.number()<<groupBits + bits.TrailingZeros32(mask))
}

// members appends the states of s, in rising order.
func (s set) members(dst []int32) []int32 {
	for _, g := range s {
		for mask := g.mask(); mask != 0; mask &= mask - 1 {
			dst = append(dst, g.lowest(mask))
		}
	}
	return dst
}

// includes reports whether s has every member of other.
func (s set) includes(other set) bool {
	i := 0
	for _, g := range other {
		for i < len(s) && s[i].number() < g.number() {
			i++
		}
		if i == len(s) || s[i].number() != g.number() || g.mask()&^s[i].mask() != 0 {
			return false
		}
	}
	return true
}

// meets reports whether s and other have a member in common.
func (s set) meets(other set) bool {
	i := 0
	for _, g := range other {
		for i < len(s) && s[i].number() < g.number() {
			i++
		}
		if i < len(s) && s[i].number() == g.number() && g.mask()&s[i].mask() != 0 {
			return true
		}
	}
	return false
}

func (s set) bitset(n *NFA) bitset {
	b := newBitset(n.States())
	for _, g := range s {
		b[g.number()] = g.mask()
	}
	return b
}

// summary folds s into 64 bits, so that the summary of a subset is a subset of the summary.
func (s set) summary() (folded uint64) {
	for _, g := range s {
		folded |= bits.RotateLeft64(uint64(g.mask()), 23*g.number())
	}
	return folded
}

// A bitset has a word for every group, empty or not.
type bitset []uint32

func newBitset(states int) bitset { return make(bitset, (states+groupSize-1)/groupSize) }

func locate(q int32) (number int, bit uint32) { return int(q) >> groupBits, 1 << (q & (groupSize - 1)) }

// meets reports whether b has a member of s.
func (b bitset) meets(s set) bool {
	for _, g := range s {
		if b[g.number()]&g.mask() != 0 {
			return true
		}
	}
	return false
}

// firstMissing returns a member of s that b does not have, or none.
func (b bitset) firstMissing(s set) int32 {
	for _, g := range s {
		if missing := g.mask() &^ b[g.number()]; missing != 0 {
			return g.lowest(missing)
		}
	}
	return none
}

// none is no state, set, rule or pair.
const none = -1

// An epsilonCloser is the scratch space for ε-closures.
type epsilonCloser struct {
	nfa     *NFA
	inside  bitset // empty between calls
	numbers []int32
	stack   []int32
	cost    int // states met, in all calls
}

func newEpsilonCloser(n *NFA) *epsilonCloser {
	return &epsilonCloser{nfa: n, inside: newBitset(n.States())}
}

// close appends the ε-closure of seeds.
func (c *epsilonCloser) close(dst set, seeds []int32) set {
	n, inside := c.nfa, c.inside
	numbers, stack := c.numbers[:0], append(c.stack[:0], seeds...)
	for ; len(stack) > 0; c.cost++ {
		q := stack[len(stack)-1]
		stack = stack[:len(stack)-1]
		number, bit := locate(q)
		if inside[number]&bit != 0 {
			continue
		}
		if inside[number] == 0 {
			numbers = append(numbers, int32(number))
		}
		inside[number] |= bit
		for i, end := n.First[q], n.First[q+1]; i < end && n.On[i] == Epsilon; i++ {
			stack = append(stack, n.To[i])
		}
	}
	if len(numbers) > 1 {
		slices.Sort(numbers)
	}
	for _, number := range numbers {
		dst, inside[number] = append(dst, newGroup(int(number), inside[number])), 0
	}
	c.numbers, c.stack = numbers, stack
	return dst
}
