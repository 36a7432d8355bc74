package dfa

import (
	"slices"

	"nerode/engine/internal/meter"
)

// Sums are taken modulo a prime. The base is a primitive root of it, so that
// no power of it up to the length of any cycle is 1.
const (
	prime = 1<<31 - 1
	base  = 950706376
)

// What runs.sum holds for a state that has no sum yet.
const (
	unvisited = -1
	onPath    = -2
)

// runs does in linear time, for one symbol, what Moore's method does in as many
// rounds as the longest chain or cycle has states. It solves
//
//	sum[q] = print[q] + base·sum[next(q)]
//
// for all states at once. There is only one solution, so equivalent states get the same sum.
type runs struct {
	table        *Table
	path         []int32
	work         *meter.Meter
	symbol       int
	prints, sums []int32
}

func (r *runs) sum(symbol int, prints, sums []int32) error {
	r.symbol, r.prints, r.sums = symbol, prints, sums
	fill(sums, unvisited)
	for q := 0; q < len(sums); {
		if sums[q] != unvisited {
			q += countVisited(sums[q:min(q+meter.BatchSize(1), len(sums))])
		} else if err := r.sumFrom(q); err != nil {
			return err
		}
	}
	return nil
}

//go:noinline
func countVisited(sums []int32) int {
	for i, sum := range sums {
		if sum == unvisited {
			return i
		}
	}
	return len(sums)
}

// sumFrom walks from q until it meets a state that it has seen, and works back.
func (r *runs) sumFrom(q int) error {
	length, batch := 0, meter.BatchSize(1)
	for r.sums[q] == unvisited {
		before := length
		q, length = r.walk(q, length, length+batch)
		if err := r.work.Spend(length-before, 0); err != nil {
			return err
		}
	}
	path, sum := r.path[:length], uint64(r.sums[q])
	if r.sums[q] == onPath {
		entry := slices.Index(path, int32(q))
		lap, err := r.unwind(path[entry:], 0)
		if err != nil {
			return err
		}
		// sum = lap + baseᴸ·sum for a cycle of L states. Dividing is raising to prime − 2.
		sum = lap * power(prime+1-power(base, length-entry), prime-2) % prime
	}
	_, err := r.unwind(path, sum)
	return err
}

//go:noinline
func (r *runs) walk(q, length, limit int) (end, newLength int) {
	next, k, sums, path := r.table.Next[r.symbol:], r.table.Symbols, r.sums, r.path
	for ; length < limit && sums[q] == unvisited; length++ {
		path[length], sums[q] = int32(q), onPath
		q = int(next[q*k])
	}
	return q, length
}

// unwind gives sums to the states of a path, given that of the state after it, and returns the first.
func (r *runs) unwind(path []int32, sum uint64) (uint64, error) {
	err := r.work.Batches(len(path), 1, func(from, to int) {
		sum = fold(path[len(path)-to:len(path)-from], r.prints, r.sums, sum)
	})
	return sum, err
}

func fold(path, prints, sums []int32, sum uint64) uint64 {
	for i := len(path) - 1; i >= 0; i-- {
		q := path[i]
		// 2³¹ is 1 modulo the prime. Adding the halves keeps the sum small until the next step needs it.
		sum = sum*base + uint64(prints[q])
		sum = sum&prime + sum>>31
		sums[q] = int32(sum % prime)
	}
	return sum % prime
}

func power(x uint64, exponent int) uint64 {
	result := uint64(1)
	for ; exponent > 0; exponent >>= 1 {
		if exponent&1 != 0 {
			result = result * x % prime
		}
		x = x * x % prime
	}
	return result
}
