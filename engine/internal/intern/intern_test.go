package intern

import (
	"math/rand/v2"
	"strconv"
	"testing"
)

func TestTableAgreesWithAMap(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 0))
	table, numbers := New(0), map[string]int{}
	for range 50_000 {
		s := "\x00\x00\x01"[:r.IntN(4)] + strconv.Itoa(r.IntN(2000))[1:] + "\x00é\xff\x00"[:r.IntN(6)]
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

func TestTableOverTheCallersStrings(t *testing.T) {
	var kept []string
	table := Over(0, func(number int) string { return kept[number] })
	for i := range 1000 {
		kept = append(kept, "state "+strconv.Itoa(i))
		table.Add(kept[i])
		if found := table.Find(kept[i/2]); found != i/2 || table.Len() != i+1 {
			t.Fatalf("among %d, %q has the number %d", table.Len(), kept[i/2], found)
		}
	}
}

func TestEqualHashesDecideNothing(t *testing.T) {
	table := New(1)
	table.Add("a long name")
	table.Strings[0] = "another with its hash"
	if found := table.Find("a long name"); found != -1 {
		t.Errorf("found number %d by the hash alone", found)
	}
}
