package editor

import (
	"cmp"
	"slices"
	"strconv"

	"nerode/engine/automaton"
)

// FollowAlphabet sets the alphabet of after, an edited copy of before. A symbol
// joins with its first arrow and leaves with its last, so that a typing mistake
// does not linger. A sorted alphabet stays sorted, and any other keeps its order.
func FollowAlphabet(before, after *automaton.Automaton) {
	was, is := usedSymbols(before), usedSymbols(after)
	old := alphabetOf(before)
	sorted := slices.IsSortedFunc(old, compareSymbols)
	after.Alphabet = slices.DeleteFunc(old, func(s string) bool { return was[s] && !is[s] })
	after.Alphabet = alphabetOf(after)
	if sorted {
		slices.SortFunc(after.Alphabet, compareSymbols)
	}
}

func usedSymbols(a *automaton.Automaton) map[string]bool {
	used := map[string]bool{}
	for _, t := range a.Transitions {
		used[t.On] = true
	}
	return used
}

// compareSymbols puts numbers first and by value, so that 9 comes before 10.
func compareSymbols(a, b string) int {
	value := func(s string) uint64 {
		n, err := strconv.ParseUint(s, 10, 32)
		if err != nil {
			return 1 << 32
		}
		return n
	}
	return cmp.Or(cmp.Compare(value(a), value(b)), cmp.Compare(a, b))
}
