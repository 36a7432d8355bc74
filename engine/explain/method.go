package explain

import (
	"cmp"
	"slices"

	"nerode/engine/automaton"
	"nerode/engine/explain/prose"
)

// A Method is a way to minimize.
type Method string

// The methods.
const (
	MethodPairs      Method = "pairs"
	MethodColumns    Method = "columns"
	MethodSuccessors Method = "successors"
	MethodHopcroft   Method = "hopcroft"
	MethodBrzozowski Method = "brzozowski"
	MethodRows       Method = "rows" // for Mealy and Moore machines only
)

// methods lists every method, the most taught first. Each is written in a file method_NAME.go.
var methods = []methodEntry{
	{MethodPairs, "Pair table", "Implication chart", pairsMethod{}},
	{MethodColumns, "Partition refinement", "Partitioning", columnsMethod{}},
	{MethodSuccessors, "Successor table", "Successor table", successorsMethod{}},
	{MethodHopcroft, "Hopcroft", "Hopcroft", hopcroftMethod{}},
	{MethodBrzozowski, "Brzozowski", "", brzozowskiMethod{}},
	{MethodRows, "", "Row matching", rowsMethod{}},
}

type methodEntry struct {
	name Method
	// The titles are for acceptors and for machines. One is empty if the method is not for those.
	title, machineTitle string
	algorithm
}

func (e methodEntry) titleFor(kind automaton.Kind) string {
	if kind == automaton.Acceptor {
		return e.title
	}
	return e.machineTitle
}

// An algorithm is everything in which the methods differ. No part has a default,
// so a method that leaves one out does not compile.
type algorithm interface {
	// minimize runs the method on a prepared working. It records what it did,
	// and sets w.Classes, or w.Excess if the record is too large to show.
	minimize(w *Working, monitor automaton.Monitor) error
	// chapters describes the whole way from the drawing to the minimal DFA.
	// A method that refines a partition of w.DFA builds them with [Working.refinementChapters].
	chapters(w *Working) []Chapter
	// lastTable returns the finished table, in one of the two forms that a [Step] has.
	lastTable(w *Working) (*prose.Table, *Marks)
	// result returns the minimal DFA, with the names that the last chapter gives its states.
	result(w *Working) *DFA
	// writesSets reports whether the tables hold sets of states. Subsets are
	// then named by letters, since sets of sets are hard to read.
	writesSets() bool
}

// Methods returns those for acceptors, the most taught first.
func Methods() []Method { return MethodsFor(automaton.Acceptor) }

// MethodsFor returns the methods that take any of the given kinds, the most taught first.
func MethodsFor(kinds ...automaton.Kind) []Method {
	var names []Method
	for _, entry := range methods {
		if slices.ContainsFunc(kinds, func(kind automaton.Kind) bool { return entry.titleFor(kind) != "" }) {
			names = append(names, entry.name)
		}
	}
	return names
}

// Title returns the name by which courses know m. For a name that is no method's, it is that of the default method.
func (m Method) Title() string { return m.TitleFor(automaton.Acceptor) }

// TitleFor is [Method.Title] in the courses that teach the given kind.
func (m Method) TitleFor(kind automaton.Kind) string {
	entry, _ := m.find()
	return cmp.Or(entry.titleFor(kind), entry.title, entry.machineTitle)
}

// find returns the entry of m and true, or the default method's entry and false.
func (m Method) find() (methodEntry, bool) {
	for _, entry := range methods {
		if entry.name == m {
			return entry, true
		}
	}
	return methods[0], false
}

// method returns the algorithm that w was made with.
func (w *Working) method() algorithm {
	entry, _ := w.Options.Method.find()
	return entry.algorithm
}
