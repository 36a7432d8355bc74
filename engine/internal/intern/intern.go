// Package intern numbers strings as they come.
//
// A map would do, but in WebAssembly a look-up in one makes several calls, each
// dearer than hashing a short name, and a document needs three for every move.
package intern

import (
	"math/bits"
	"math/rand/v2"
)

// seed keeps a file from choosing names that collide.
var seed = rand.Uint64()

// A Table gives each new string the next number, from 0.
type Table struct {
	// Strings lists them by number.
	Strings []string
	// slots is at most half full. A slot has a string's hash above its number + 1.
	slots []uint64
}

// New returns a table with room for count strings. It grows if need be.
func New(count int) *Table {
	return &Table{Strings: make([]string, 0, count), slots: make([]uint64, 2<<bits.Len(uint(count)))}
}

// Find returns the number of s, or -1.
func (t *Table) Find(s string) int {
	slot, _ := t.probe(s)
	return int(uint32(*slot)) - 1
}

// Add returns the number of s, and whether it is new.
func (t *Table) Add(s string) (number int, fresh bool) {
	slot, hash := t.probe(s)
	if *slot != 0 {
		return int(uint32(*slot)) - 1, false
	}
	t.Strings = append(t.Strings, s)
	*slot = hash<<32 | uint64(len(t.Strings))
	if 2*len(t.Strings) > len(t.slots) {
		t.grow()
	}
	return len(t.Strings) - 1, true
}

// probe returns the slot that has s, or the empty one where it belongs.
func (t *Table) probe(s string) (slot *uint64, hash uint64) {
	const golden = 0x9e3779b97f4a7c15
	hash = seed
	for i := range len(s) {
		hash = (hash ^ hash>>32 ^ uint64(s[i])) * golden
	}
	hash = (hash ^ hash>>32) * golden >> 32
	for i := hash; ; i++ {
		slot = &t.slots[i&uint64(len(t.slots)-1)]
		if *slot == 0 || *slot>>32 == hash && t.Strings[uint32(*slot)-1] == s {
			return slot, hash
		}
	}
}

func (t *Table) grow() {
	larger := New(2 * len(t.Strings))
	for _, s := range t.Strings {
		larger.Add(s)
	}
	*t = *larger
}
