package dfa

import (
	"slices"
	"testing"

	"nerode/engine/internal/meter"
	"nerode/engine/internal/specimen"
)

// plainDistances finds the states at each distance in turn.
func plainDistances(t *Table) []int32 {
	distance := filled(t.States, far)
	for d := range int32(t.States) {
		nearer := func(r int32) bool { return distance[r] == d-1 }
		for q, accepts := range t.Accepting {
			if distance[q] == far && (accepts != 0 || slices.ContainsFunc(t.Row(q), nearer)) {
				distance[q] = d
			}
		}
	}
	return distance
}

func TestSweepsAndSearchFindTheDistances(t *testing.T) {
	r, work, settled := specimen.Rand(6), meter.New(nil, "", 0), map[bool]int{}
	for name, shape := range shapes {
		for range 100 {
			table := completed(inflated(r, shape(r, 1+r.IntN(30), 1+r.IntN(3)), 1+r.IntN(2)))
			want, got := plainDistances(table), make([]int32, table.States)
			exact, err := table.sweepDistances(got, work)
			if settled[exact]++; err != nil || exact && !slices.Equal(got, want) {
				t.Fatalf("%s: the sweeps gave %v (%v), want %v, in %v", name, got, err, want, table)
			}
			if err := table.searchDistances(got, work); err != nil || !slices.Equal(got, want) {
				t.Fatalf("%s: the search gave %v (%v), want %v, in %v", name, got, err, want, table)
			}
		}
	}
	if settled[true] == 0 || settled[false] == 0 {
		t.Errorf("the sweeps settled %d times, and gave up %d times", settled[true], settled[false])
	}
}
