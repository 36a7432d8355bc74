package pipeline

import (
	"strconv"
	"strings"
	"unicode/utf8"

	"nerode/engine/automaton"
	"nerode/engine/language"
)

// A Naming is a way to name the states of a stage.
type Naming string

// The namings.
const (
	// Automatic names merged states by their members. It names subsets so too while all such names are short.
	Automatic Naming = ""
	ByMembers Naming = "members"
	ByLetters Naming = "letters"
	ByNumbers Naming = "numbers" // for the minimal DFA only
)

// A Style is how the user wants states named.
type Style struct{ Subsets, Minimal Naming }

// Lengths of names, in characters.
const (
	// shortSubsetName fits above a column of the pair table.
	shortSubsetName = 10
	// longestSubsetName is the most that a user can ask for. Past it, the subsets are lettered all the same.
	longestSubsetName = 120
	// longestMergedName can still be read in a figure. Past it, the class of p is called [p].
	longestMergedName = 40
)

const (
	emptySet = "∅"
	prime    = "′"
)

// Names are the names of the states of all stages. A state that does not merge keeps its name in the next stage.
type Names struct {
	*Pipeline
	Input *automaton.Automaton
	Style Style
	// OfSubsets names each of Sets. Lettered says that they are A, B, C and not as in {p,q}.
	OfSubsets []string
	Lettered  bool

	merged []string // of the minimal states of an NFA, by their subsets
	series Series   // of the minimal states, unless they are named by their members
}

// NewNames names the states of the pipeline of input.
func NewNames(input *automaton.Automaton, p *Pipeline, style Style) *Names {
	n := &Names{Pipeline: p, Input: input, Style: style}
	if p.Sets != nil {
		n.nameSubsets()
		n.nameMergedSubsets()
	} else if p.Kind == language.NFA {
		n.Lettered = true
	}
	if !n.MinimalByMembers() {
		n.series = n.Series(n.MinimalNaming())
	}
	return n
}

// MinimalNaming returns the naming of the minimal DFA. Subsets that are not listed cannot lend it their names.
func (n *Names) MinimalNaming() Naming {
	switch {
	case n.Style.Minimal == ByLetters:
		return ByLetters
	case n.Style.Minimal == ByNumbers, n.Kind == language.NFA && n.Sets == nil:
		return ByNumbers
	}
	return Automatic
}

// MinimalByMembers reports whether the minimal states are named after the states that they merge.
func (n *Names) MinimalByMembers() bool { return n.MinimalNaming() == Automatic }

// OfMinimal returns the name of a minimal state.
func (n *Names) OfMinimal(class int) string {
	switch dead := n.Minimal.Dead; {
	case n.MinimalByMembers() && n.merged != nil:
		return n.merged[class]
	case n.MinimalByMembers() && n.longClasses[class] != "":
		return n.longClasses[class]
	case n.MinimalByMembers():
		return n.Name(class)
	case class == dead: // It counts last, so that showing it renames no other.
		return n.series.Name(n.Size(true) - 1)
	case dead >= 0 && class > dead:
		return n.series.Name(class - 1)
	}
	return n.series.Name(class)
}

// MergedInto returns the names of the subsets, or of the states of a DFA, that merge into a minimal state.
func (n *Names) MergedInto(class int) []string {
	if n.Sets == nil {
		return n.Input.Names(n.Members(class))
	}
	names := make([]string, len(n.Merged[class]))
	for i, q := range n.Merged[class] {
		names[i] = n.OfSubsets[q]
	}
	return names
}

// IsLongClass reports whether a minimal state is called [p] because its members are too many for a name.
func (n *Names) IsLongClass(class int) bool {
	if n.merged == nil {
		return n.MinimalByMembers() && n.longClasses[class] != ""
	}
	return n.MinimalByMembers() && isTooLong(n.MergedInto(class))
}

// SetsFitNames reports whether the subsets could be named as in {p,q}, if the user asked for that.
func (n *Names) SetsFitNames() bool { return n.setNames(longestSubsetName) != nil }

// setNames names the subsets by their members, or returns nil if one of those names is longer than longest.
func (n *Names) setNames(longest int) (names []string) {
	var namer automaton.Namer
	for _, set := range n.Sets {
		name := SetName(n.Input.Names(set[:min(len(set), longest)]))
		if utf8.RuneCountInString(name) > longest {
			return nil
		}
		names = append(names, namer.Unique(name))
	}
	return names
}

func (n *Names) nameSubsets() {
	if n.Style.Subsets == ByMembers {
		n.OfSubsets = n.setNames(longestSubsetName)
	} else if n.Style.Subsets != ByLetters {
		n.OfSubsets = n.setNames(shortSubsetName)
	}
	if n.Lettered = n.OfSubsets == nil; n.Lettered {
		n.OfSubsets = n.letterSubsets(n.Sets)
	}
}

// letterSubsets returns A, B, C for all subsets but the empty one.
func (n *Names) letterSubsets(sets [][]int) []string {
	names, series, next := make([]string, len(sets)), n.subsetLetters(), 0
	for q, set := range sets {
		if names[q] = emptySet; len(set) > 0 {
			names[q] = series.Name(next)
			next++
		}
	}
	return names
}

func (n *Names) nameMergedSubsets() {
	var namer automaton.Namer
	for class := range n.Merged {
		members := n.MergedInto(class)
		name := strings.Join(members, ",")
		if isTooLong(members) {
			name = classOf(members[0])
		}
		n.merged = append(n.merged, namer.Unique(name))
	}
}

func isTooLong(members []string) bool {
	return len(members) > 1 && utf8.RuneCountInString(strings.Join(members, ",")) > longestMergedName
}

func classOf(member string) string { return "[" + member + "]" }

// nameLongClasses renames the minimal states of a DFA whose names the engine has ended with "…".
func nameLongClasses(a *automaton.Automaton, an *language.Analysis) map[int]string {
	var namer automaton.Namer
	for _, s := range a.States {
		if strings.HasPrefix(s.Name, "[") {
			namer.Unique(s.Name)
		}
	}
	names := map[int]string{}
	for class := range an.Size(true) {
		if !strings.Contains(an.Name(class), ",…") {
			continue
		}
		if members := an.Members(class); len(members) > 1 {
			names[class] = namer.Unique(classOf(a.States[members[0]].Name))
		}
	}
	return names
}

// SetName writes names as a set: {p,q}, or ∅.
func SetName(members []string) string {
	if len(members) == 0 {
		return emptySet
	}
	return "{" + strings.Join(members, ",") + "}"
}

// A Series is names that count: A, B, C, or with a stem q0, q1, q2.
type Series struct{ stem, primes string }

// Name returns the i'th name, from 0.
func (s Series) Name(i int) string {
	if s.stem == "" {
		return automaton.Letters(i) + s.primes
	}
	return s.stem + strconv.Itoa(i) + s.primes
}

// has reports whether name is one of the first count in the series.
func (s Series) has(name string, count int) bool {
	name, primed := strings.CutSuffix(name, s.primes)
	rest, stemmed := strings.CutPrefix(name, s.stem)
	if !primed || !stemmed || rest == "" {
		return false
	}
	if s.stem != "" {
		i, err := strconv.Atoi(rest)
		return err == nil && 0 <= i && i < count
	}
	place := 0 // counting from 1, as A does
	for _, letter := range rest {
		if place = 26*place + int(letter-'A') + 1; letter < 'A' || letter > 'Z' || place > count {
			return false
		}
	}
	return true
}

// Series returns the letters or numbers that the minimal states would get. They are those that no other state has.
func (n *Names) Series(naming Naming) Series {
	if naming == ByNumbers {
		return n.freeSeries(n.Size(true), nil, "q", "p", "r", "s")
	}
	if n.Lettered {
		return n.freeSeries(n.Size(true), new(n.subsetLetters()), "")
	}
	return n.freeSeries(n.Size(true), nil, "")
}

func (n *Names) subsetLetters() Series { return n.freeSeries(n.Subsets, nil, "") }

// freeSeries returns the first series, other than taken, with count names that the user's states do not have.
// It tries each stem, and then each again with one more prime.
func (n *Names) freeSeries(count int, taken *Series, stems ...string) Series {
	for primes := ""; ; primes += prime {
		for _, stem := range stems {
			if s := (Series{stem, primes}); (taken == nil || s != *taken) && !n.inputUses(s, count) {
				return s
			}
		}
	}
}

func (n *Names) inputUses(s Series, count int) bool {
	for i := range n.Input.States {
		if s.has(n.Input.States[i].Name, count) {
			return true
		}
	}
	return false
}
