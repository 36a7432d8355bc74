package language

import (
	"strings"
	"unicode/utf8"

	"nerode/engine/automaton"
	"nerode/engine/internal/meter"
	"nerode/engine/nfa"
)

const stageNaming = "Naming states"

// deadName names an added dead state, and the empty subset.
const deadName = "∅"

// longestName bounds, in characters, a name that is made of other names. More
// cannot be read in a drawing, and each operation would multiply the length.
const longestName = 40

// nameWork is what making one name costs, compared with following one move.
const nameWork = 8

// A nameList is many names in one string, which is cheap to copy and to collect.
type nameList struct {
	text string
	ends []int32
}

func newNameList(names []string) nameList {
	ends, end := make([]int32, len(names)+1), 0
	for i, name := range names {
		end += len(name)
		ends[i+1] = int32(end)
	}
	return nameList{strings.Join(names, ""), ends}
}

func (l nameList) at(i int) string { return l.text[l.ends[i]:l.ends[i+1]] }

// joinNames joins as many names as fit in longestName, and at least one. It reports whether all fit.
func joinNames(members []int32, name func(int32) string) (joined string, whole bool) {
	var text strings.Builder
	length := 0
	for i, q := range members {
		next := name(q)
		length += utf8.RuneCountInString(next) + min(i, 1)
		if i > 0 {
			if length > longestName {
				return text.String(), false
			}
			text.WriteByte(',')
		}
		text.WriteString(next)
	}
	return text.String(), length <= longestName
}

// mergedNames names each class by its members. A state that stays alone keeps
// its name, even where a merged state would be called the same.
func mergedNames(classes groups, name func(int32) string, m automaton.Monitor) (nameList, error) {
	work := meter.New(m, stageNaming, classes.count())
	names := make([]string, classes.count())
	var namer automaton.Namer
	err := work.Batches(len(names), nameWork, func(from, to int) {
		for c := from; c < to; c++ {
			if members := classes.at(c); len(members) == 1 {
				if names[c] = name(members[0]); looksMadeUp(names[c]) {
					namer.Unique(names[c])
				}
			}
		}
	})
	if err != nil {
		return nameList{}, err
	}
	err = work.Batches(len(names), nameWork, func(from, to int) {
		for c := from; c < to; c++ {
			if members := classes.at(c); len(members) != 1 {
				names[c] = namer.Unique(mergedName(members, name))
			}
		}
	})
	return newNameList(names), err
}

// looksMadeUp is true of all that mergedName returns, so no other name can clash with those.
func looksMadeUp(name string) bool {
	return strings.Contains(name, ",") || strings.HasPrefix(name, deadName)
}

func mergedName(members []int32, name func(int32) string) string {
	if len(members) == 0 {
		return deadName
	}
	joined, whole := joinNames(members, name)
	if !whole {
		return joined + ",…"
	}
	return joined
}

// subsetNames names each subset by its members, as in {p,q}. If there are too
// many subsets or one is too long, it letters them all, as textbooks do.
func subsetNames(a *automaton.Automaton, subsets *nfa.Subsets, m automaton.Monitor) ([]string, error) {
	names := make([]string, subsets.DFA.States())
	if len(names) <= maxTracedSubsets && nameByMembers(names, a, subsets) {
		return names, nil
	}
	letter := 0
	err := meter.New(m, stageNaming, len(names)).Batches(len(names), nameWork, func(from, to int) {
		for i := from; i < to; i++ {
			if names[i] = deadName; i != subsets.DFA.Dead {
				names[i] = automaton.Letters(letter)
				letter++
			}
		}
	})
	return names, err
}

func nameByMembers(names []string, a *automaton.Automaton, subsets *nfa.Subsets) (fit bool) {
	var namer automaton.Namer
	var members []int32
	for i := range names {
		members = subsets.Members(members[:0], i)
		joined, whole := joinNames(members, func(q int32) string { return a.States[q].Name })
		if !whole {
			return false
		}
		if names[i] = deadName; len(members) > 0 {
			names[i] = namer.Unique("{" + joined + "}")
		}
	}
	return true
}
