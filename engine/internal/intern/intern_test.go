package intern

import (
	"math/rand/v2"
	"strconv"
	"testing"
)

// Among this many strings, some share all 32 bits of a hash.
func TestTableAgreesWithAMap(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 0))
	table, numbers := New(0), map[string]int{}
	for range 600_000 {
		s := strconv.Itoa(r.IntN(500_000))[1:] + "\x00é"[:r.IntN(4)]
		want, known := numbers[s]
		if found := table.Find(s); known && found != want || !known && found != -1 {
			t.Fatalf("Find(%q) = %d; the map has %d, %v", s, found, want, known)
		}
		if !known {
			want = len(numbers)
			numbers[s] = want
		}
		if got, fresh := table.Add(s); got != want || fresh == known || table.Strings[got] != s {
			t.Fatalf("Add(%q) = %d, %v; want %d, %v", s, got, fresh, want, !known)
		}
	}
}
