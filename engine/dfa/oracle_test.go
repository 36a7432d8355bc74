package dfa

import (
	"math/rand/v2"
	"slices"
)

// completed returns t with one more state, which takes the missing moves.
func completed(t *Table) *Table {
	c := &Table{States: t.States + 1, Symbols: t.Symbols, Start: t.Start,
		Accepting: append(slices.Clip(t.Accepting), 0)}
	c.Next = slices.Concat(t.Next, filled(t.Symbols, None))
	for i, r := range c.Next {
		if r == None {
			c.Next[i] = int32(t.States)
		}
	}
	return c
}

// fillPairs is the textbook's table filling. It returns the first state equivalent to each.
func fillPairs(t *Table) []int32 {
	n := t.States
	marked := make([]bool, n*n)
	for changed := true; changed; {
		changed = false
		for p := range n {
			for q := range p {
				differ := (t.Accepting[p] == 0) != (t.Accepting[q] == 0)
				for a, r := range t.Row(p) {
					differ = differ || marked[int(r)*n+int(t.Row(q)[a])]
				}
				if differ && !marked[p*n+q] {
					marked[p*n+q], marked[q*n+p], changed = true, true, true
				}
			}
		}
	}
	leader := make([]int32, n)
	for q := range n {
		leader[q] = int32(slices.Index(marked[q*n:], false))
	}
	return leader
}

// plainMinimize does what Minimize promises, slowly.
func plainMinimize(t *Table) (*Table, []int32) {
	c := completed(t)
	leader := fillPairs(c)
	minimal, order := &Table{Symbols: t.Symbols}, []int32{leader[t.Start]}
	for ; minimal.States < len(order); minimal.States++ {
		q := order[minimal.States]
		minimal.Accepting = append(minimal.Accepting, min(1, c.Accepting[q]))
		for _, r := range c.Row(int(q)) {
			if !slices.Contains(order, leader[r]) {
				order = append(order, leader[r])
			}
			minimal.Next = append(minimal.Next, int32(slices.Index(order, leader[r])))
		}
	}
	classOf := filled(c.States, None)
	for stack := []int32{int32(t.Start)}; len(stack) > 0; {
		q := stack[len(stack)-1]
		if stack = stack[:len(stack)-1]; classOf[q] == None {
			classOf[q], stack = int32(slices.Index(order, leader[q])), append(stack, c.Row(int(q))...)
		}
	}
	return minimal, classOf[:t.States]
}

func equalTables(s, t *Table) bool {
	return s.States == t.States && s.Symbols == t.Symbols && s.Start == t.Start && slices.Equal(s.Next, t.Next) &&
		slices.Equal(s.Accepting, t.Accepting)
}

func tabulate(states, symbols int, next func(q, a int) int, accepts func(q int) bool) *Table {
	t := &Table{States: states, Symbols: symbols, Accepting: make([]uint8, states)}
	for q := range states {
		for a := range symbols {
			t.Next = append(t.Next, int32(next(q, a)))
		}
		if accepts(q) {
			t.Accepting[q] = 1
		}
	}
	return t
}

// shapes makes random tables that take each path through the minimizer.
var shapes = map[string]func(r *rand.Rand, n, k int) *Table{
	"uniform": func(r *rand.Rand, n, k int) *Table {
		return tabulate(n, k, func(int, int) int { return r.IntN(n) }, func(int) bool { return r.IntN(2) == 0 })
	},
	"partial": func(r *rand.Rand, n, k int) *Table {
		return tabulate(n, 3*k, func(int, int) int { return max(None, r.IntN(2*n)-n) }, func(int) bool {
			return r.IntN(8) == 0
		})
	},
	"one accepting state": func(r *rand.Rand, n, k int) *Table {
		return tabulate(n, k, func(int, int) int { return r.IntN(n) }, func(q int) bool { return q == n/2 })
	},
	"cycles of one symbol": func(r *rand.Rand, n, k int) *Table {
		period := 1 + r.IntN(n)
		return tabulate(n, k, func(q, a int) int { return (q + 1 + a*period) % n }, func(q int) bool {
			return q%period == 0
		})
	},
	"one long word": func(r *rand.Rand, n, k int) *Table {
		word := r.Perm(n)
		return tabulate(n, k+1, func(q, a int) int {
			if a == word[q]%(k+1) {
				return min(q+1, n-1)
			}
			return 0
		}, func(q int) bool { return q == n-1 })
	},
}

// inflated returns a table for the same language, with copies of each state, in a random order.
func inflated(r *rand.Rand, t *Table, copies int) *Table {
	place := r.Perm(t.States * copies)
	original := make([]int, len(place))
	for i, q := range place {
		original[q] = i % t.States
	}
	someCopy := func(q int) int {
		if q == None {
			return None
		}
		return place[q+t.States*r.IntN(copies)]
	}
	big := tabulate(len(place), t.Symbols,
		func(q, a int) int { return someCopy(int(t.Row(original[q])[a])) },
		func(q int) bool { return t.Accepting[original[q]] != 0 })
	big.Start = someCopy(t.Start)
	return big
}
