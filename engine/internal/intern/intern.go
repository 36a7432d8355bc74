// Package intern numbers strings as they come.
//
// A map would do, but in WebAssembly a look-up in one makes several calls, each slower than hashing a short name, and
// a document needs three for every move.
package intern

import (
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
	// Strings lists them by number, unless the caller does.
	Strings []string
	kept    func(number int) string // by the caller
	count   int
	slots   []slot // at most two thirds full
}

// A slot's key is its string itself if that is short, so that finding it takes
// one look at memory, and otherwise a hash. It is in halves so that a slot has no padding.
type slot struct {
	high, low uint32
	rank      int32 // the string's number + 1, or 0 in an empty slot
}

func (s *slot) key() uint64 { return uint64(s.high)<<32 | uint64(s.low) }

// New returns a table with room for count strings. It grows if need be.
func New(count int) *Table {
	t := Over(count, nil)
	t.Strings = make([]string, 0, count)
	return t
}

// Over is [New] for a caller that keeps the strings anyway, and can give each by its number.
func Over(count int, kept func(number int) string) *Table {
	return &Table{kept: kept, slots: make([]slot, count*3/2+2)}
}

// Len returns the number of strings.
func (t *Table) Len() int { return t.count }

// Find returns the number of s, or -1.
func (t *Table) Find(s string) int { return int(t.probe(s, keyOf(s)).rank) - 1 }

// Add returns the number of s, and whether it is new.
func (t *Table) Add(s string) (number int, fresh bool) {
	key := keyOf(s)
	found := t.probe(s, key)
	if found.rank != 0 {
		return int(found.rank) - 1, false
	}
	if t.kept == nil {
		t.Strings = append(t.Strings, s)
	}
	t.count++
	*found = slot{uint32(key >> 32), uint32(key), int32(t.count)}
	if 3*t.count > 2*len(t.slots) {
		t.grow()
	}
	return t.count - 1, true
}

func (t *Table) at(number int32) string {
	if t.kept != nil {
		return t.kept(int(number))
	}
	return t.Strings[number]
}

// probe returns the slot that has s, or the empty one where it belongs.
func (t *Table) probe(s string, key uint64) *slot {
	h := (key ^ seed) * golden
	for i := int((h ^ h>>32) * golden >> 32 * uint64(len(t.slots)) >> 32); ; i++ {
		if i == len(t.slots) {
			i = 0
		}
		found := &t.slots[i]
		if found.rank == 0 || found.key() == key && (len(s) <= longestPacked || t.at(found.rank-1) == s) {
			return found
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
	old := t.slots
	t.slots = make([]slot, 2*len(old))
	for _, s := range old {
		if s.rank != 0 {
			*t.probe(t.at(s.rank-1), s.key()) = s
		}
	}
}
