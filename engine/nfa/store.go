package nfa

import "slices"

// maxStoredGroups bounds the sets in a store at 256 MiB together. A subset of
// a large NFA can fill kilobytes, so their number alone is no bound.
const maxStoredGroups = 1 << 25

// A store numbers sets as they come, each once.
type store struct {
	groups set
	first  []int32 // set i is groups[first[i]:first[i+1]]
	// slots is a hash table, at most half full. A slot has a set's hash above
	// its number + 1, so that most mismatches are seen without reading the set.
	slots []uint64
}

func newStore() *store { return &store{first: []int32{0}, slots: make([]uint64, 16)} }

func (s *store) count() int            { return len(s.first) - 1 }
func (s *store) at(i int32) set        { return s.groups[s.first[i]:s.first[i+1]] }
func (s *store) overMemoryLimit() bool { return len(s.groups) > maxStoredGroups }

// number returns the number of x, storing a copy if it is new.
func (s *store) number(x set) int32 {
	const golden = 0x9e3779b97f4a7c15
	var h uint64
	for _, g := range x {
		h = (h ^ uint64(g)) * golden
		h ^= h >> 32
	}
	h = h * golden >> 32
	mask := uint64(len(s.slots) - 1)
	i := h & mask
	for ; s.slots[i] != 0; i = (i + 1) & mask {
		if known := int32(s.slots[i]) - 1; s.slots[i]>>32 == h && slices.Equal(s.at(known), x) {
			return known
		}
	}
	s.slots[i] = h<<32 | uint64(len(s.first))
	s.groups = append(reserve(s.groups, len(x)), x...)
	s.first = append(reserve(s.first, 1), int32(len(s.groups)))
	if 2*len(s.first) > len(s.slots) {
		s.grow()
	}
	return int32(s.count() - 1)
}

func (s *store) grow() {
	slots := make([]uint64, 2*len(s.slots))
	mask := uint64(len(slots) - 1)
	for _, slot := range s.slots {
		if slot != 0 {
			i := slot >> 32 & mask
			for slots[i] != 0 {
				i = (i + 1) & mask
			}
			slots[i] = slot
		}
	}
	s.slots = slots
}

// reserve makes space for more elements by doubling. Left to itself, append grows
// a large slice by a quarter, and WebAssembly never gives back what that leaves behind.
func reserve[S ~[]E, E any](s S, more int) S {
	if len(s)+more <= cap(s) {
		return s
	}
	return append(make(S, 0, 2*len(s)+more), s...)
}
