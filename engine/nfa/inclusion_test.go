package nfa

import (
	"errors"
	"math"
	"slices"
	"testing"

	"nerode/engine/internal/specimen"
)

// Each search is run alone, a few steps at a time, since on small automata the plain one always wins the race.
func TestAntichainsFindTheFirstWordFromEitherEnd(t *testing.T) {
	const longest = 7
	r, found := specimen.Rand(17), 0
	for range 600 {
		a := specimen.NFA(r, 2+r.IntN(7), 2)
		n, symbols, _ := New(a, nil, nil)
		p, q := r.IntN(n.States()), r.IntN(n.States())
		var want []int32
		for w := range specimen.Words(symbols, longest) {
			if specimen.AcceptsFrom(a, []int{p}, w) && !specimen.AcceptsFrom(a, []int{q}, w) {
				want = make([]int32, len(w))
				for i, symbol := range w {
					want[i] = int32(slices.Index(symbols, symbol))
				}
				break
			}
		}
		agrees := func(got []int32) bool {
			return slices.Equal(got, want) && (got == nil) == (want == nil) || want == nil && len(got) > longest
		}
		if got, err := n.Difference([]int32{int32(p)}, []int32{int32(q)}, nil); !agrees(got) || err != nil {
			t.Fatalf("%d and not %d in %+v: got %v (%v), want %v", p, q, a, got, err, want)
		}
		c := newComparison(n, nil)
		x, y := c.close(nil, []int32{int32(p)}), c.close(nil, []int32{int32(q)})
		if c.differ(x, y) {
			continue
		}
		found += min(1, len(want))
		backward := &difference{comparison: c, x: x, y: y}
		if got, err := backward.resume(math.MaxInt, math.MaxInt); !agrees(got) || err != nil {
			t.Fatalf("backwards, %d and not %d in %+v: got %v (%v), want %v", p, q, a, got, err, want)
		}
		forward := newAntichain(c, x, y)
		if got := inSteps(func() ([]int32, error) { return forward.resume(math.MaxInt) }); !agrees(got) {
			t.Fatalf("forwards, %d and not %d in %+v: got %v, want %v", p, q, a, got, want)
		}
		search := c.bothWays(x, y)
		either, _ := n.Distinguish([]int32{int32(p)}, []int32{int32(q)}, nil)
		if got := inSteps(func() ([]int32, error) { return search(0) }); !slices.Equal(got, either) {
			t.Fatalf("%d against %d in %+v: got %v, want %v", p, q, a, got, either)
		}
	}
	if found < 50 {
		t.Errorf("only %d of the cases had a word", found)
	}
}

func inSteps(resume func() ([]int32, error)) []int32 {
	for {
		if word, err := resume(); !errors.Is(err, errUndecided) {
			return word
		}
	}
}
