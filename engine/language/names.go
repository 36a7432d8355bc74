package language

import (
	"strings"
	"unicode/utf8"

	"nerode/engine/automaton"
	"nerode/engine/dfa"
	"nerode/engine/internal/meter"
	"nerode/engine/nfa"
)

const stageNaming = "Naming states"

// deadName names an added dead state, and the empty subset.
const deadName = "∅"

const ellipsis = "…"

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

func newNameList(count int, name func(int) string) nameList {
	ends := make([]int32, count+1)
	for i := range count {
		ends[i+1] = ends[i] + int32(len(name(i)))
	}
	var text strings.Builder
	text.Grow(int(ends[count]))
	for i := range count {
		text.WriteString(name(i))
	}
	return nameList{text.String(), ends}
}

func (l nameList) at(i int) string { return l.text[l.ends[i]:l.ends[i+1]] }

// joinNames joins names with commas. After the first,
// those that would pass longestName are replaced by "…".
func joinNames(members []int32, name func(int) string) string {
	var text strings.Builder
	length := 0
	for i, q := range members {
		next := name(int(q))
		if length += utf8.RuneCountInString(next); i > 0 {
			text.WriteByte(',')
			if length+i > longestName {
				return text.String() + ellipsis
			}
		}
		text.WriteString(next)
	}
	return text.String()
}

// mergedNames names each class by its members. A state that stays alone keeps
// its name, even where a merged state would be called the same.
func mergedNames(classes groups, name func(int) string, m automaton.Monitor) (nameList, error) {
	work := meter.New(m, stageNaming, classes.count())
	names := make([]string, classes.count())
	var namer automaton.Namer
	err := work.Batches(len(names), nameWork, func(from, to int) {
		for c := from; c < to; c++ {
			if members := classes.at(c); len(members) == 1 {
				if names[c] = name(int(members[0])); couldBeMergedName(names[c]) {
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
	return newNameList(len(names), func(c int) string { return names[c] }), err
}

// couldBeMergedName holds for every name that mergedName returns.
// Only a name for which it holds can clash with one of those.
func couldBeMergedName(name string) bool {
	return strings.Contains(name, ",") || strings.HasPrefix(name, deadName)
}

func mergedName(members []int32, name func(int) string) string {
	if len(members) == 0 {
		return deadName
	}
	return joinNames(members, name)
}

func setName(members []int32, name func(int) string) string {
	if len(members) == 0 {
		return deadName
	}
	return "{" + joinNames(members, name) + "}"
}

// shortNames collects the names of a construction's states. If there are too
// many, or one is too long, it names them all A, B, C, … instead, as textbooks do.
type shortNames struct {
	names    []string
	unique   automaton.Namer
	lettered bool
}

func newShortNames(count int) *shortNames { return &shortNames{lettered: count > maxTracedSubsets} }

func (s *shortNames) add(name func() string) {
	if s.lettered {
		return
	}
	next := name()
	s.lettered = utf8.RuneCountInString(next) > longestName || strings.Contains(next, ","+ellipsis)
	s.names = append(s.names, s.unique.Unique(next))
}

// namer returns the name of each state. The dead one, if there is one, takes no letter.
func (s *shortNames) namer(dead int) func(int) string {
	return func(i int) string {
		switch {
		case !s.lettered:
			return s.names[i]
		case i == dead:
			return deadName
		case i > dead && dead != dfa.None:
			i--
		}
		return automaton.Letters(i)
	}
}

// subsetNames names each subset by its members, as in {p,q}.
func subsetNames(name func(int) string, subsets *nfa.Subsets) func(int) string {
	names := newShortNames(subsets.DFA.States())
	for i := range subsets.DFA.States() {
		names.add(func() string { return setName(subsets.Members(nil, i), name) })
	}
	return names.namer(subsets.DFA.Dead)
}

func stateNames(a *automaton.Automaton) func(int) string {
	return func(q int) string { return a.States[q].Name }
}
