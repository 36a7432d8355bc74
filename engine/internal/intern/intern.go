// Package intern numbers strings as they come.
//
// A map would do, but in WebAssembly a look-up in one makes several calls, each slower than hashing a short name, and
// a document needs three for every move.
package intern

import (
	"math/bits"
	"math/rand/v2"
)

// seed keeps a file from choosing names that collide.
var seed = rand.Uint64()

// golden is 2⁶⁴ divided by the golden ratio: odd, and with no pattern in its bits.
const golden = 0x9e3779b97f4a7c15

// longestPacked is the most bytes that fit in a key, with their count.
const longestPacked = 7

// A Table gives each new string the next number, from 0.
type Table struct {
	// Strings lists them by number.
	Strings []string
	slots   []slot // at most two thirds full
}

// A slot's key is its string itself if that is short, so that finding it takes
// one look at memory, and otherwise a hash.
type slot struct {
	key  uint64
	rank int // the string's number + 1, or 0 in an empty slot
}

// New returns a table with room for count strings. It grows if need be.
func New(count int) *Table {
	return &Table{Strings: make([]string, 0, count), slots: make([]slot, 1<<bits.Len(uint(count*3/2+1)))}
}

// Find returns the number of s, or -1.
func (t *Table) Find(s string) int {
	found, _ := t.probe(s)
	return found.rank - 1
}

// Add returns the number of s, and whether it is new.
func (t *Table) Add(s string) (number int, fresh bool) {
	found, key := t.probe(s)
	if found.rank != 0 {
		return found.rank - 1, false
	}
	t.Strings = append(t.Strings, s)
	*found = slot{key, len(t.Strings)}
	if 3*len(t.Strings) > 2*len(t.slots) {
		t.grow()
	}
	return len(t.Strings) - 1, true
}

// probe returns the slot that has s, or the empty one where it belongs.
func (t *Table) probe(s string) (found *slot, key uint64) {
	key = keyOf(s)
	h := (key ^ seed) * golden
	for i := (h ^ h>>32) * golden >> 32; ; i++ {
		found = &t.slots[i&uint64(len(t.slots)-1)]
		if found.rank == 0 || found.key == key && (len(s) <= longestPacked || t.Strings[found.rank-1] == s) {
			return found, key
		}
	}
}

// keyOf sets the top bit of a hash, which no packed string has.
func keyOf(s string) uint64 {
	key := uint64(len(s))
	if len(s) <= longestPacked {
		for i := range len(s) {
			key = key<<8 | uint64(s[i])
		}
		return key
	}
	key ^= seed
	for i := range len(s) {
		key = (key ^ key>>32 ^ uint64(s[i])) * golden
	}
	return key | 1<<63
}

func (t *Table) grow() {
	larger := New(2 * len(t.Strings))
	for _, s := range t.Strings {
		larger.Add(s)
	}
	*t = *larger
}
