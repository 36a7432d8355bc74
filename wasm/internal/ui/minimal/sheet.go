package minimal

import (
	"slices"
	"sort"

	"nerode/engine/automaton"
	"nerode/wasm/internal/pipeline"
)

// A sheet is what the table of a stage holds. It must be comparable, and is asked only for the cells in sight.
type sheet interface {
	states() int
	moves() int
	columns() []string
	// row returns the state in the i'th row, and its number in the stage.
	row(i int) (state automaton.State, number int)
	// cell returns the names of the states that a numbered state moves to, on the symbol of a column.
	cell(number, column int) []string
}

// A minimalSheet reads the minimal DFA from the analysis, since a million states are too many to make a document of.
type minimalSheet struct {
	names *pipeline.Names
	dead  bool
}

func (s minimalSheet) states() int       { return s.names.Size(s.dead) }
func (s minimalSheet) columns() []string { return s.names.Symbols }

func (s minimalSheet) moves() int {
	if s.dead {
		return s.states() * len(s.names.Symbols)
	}
	return len(s.names.Minimal.To)
}

func (s minimalSheet) hides(class int) bool {
	return class == s.names.Minimal.Dead && s.states() < s.names.Size(true)
}

func (s minimalSheet) row(i int) (automaton.State, int) {
	d := s.names.Minimal
	if s.hides(d.Dead) && i >= d.Dead {
		i++
	}
	return automaton.State{Name: s.names.OfMinimal(i), Start: i == d.Start, Accepting: d.Accepting[i] != 0}, i
}

func (s minimalSheet) cell(class, column int) []string {
	if to := s.names.Minimal.Next(class, column); !s.hides(to) {
		return []string{s.names.OfMinimal(to)}
	}
	return nil
}

// A documentSheet reads a stage from [pipeline.Request.Build], whose moves are in the order of their sources.
type documentSheet struct {
	*automaton.Automaton
	hasEpsilon bool
}

func (s documentSheet) states() int                      { return len(s.States) }
func (s documentSheet) moves() int                       { return len(s.Transitions) }
func (s documentSheet) row(i int) (automaton.State, int) { return s.States[i], i }

// outputHeading stands for the last column of a Moore machine's table. It is not UTF-8, so it is no symbol.
const outputHeading = "\xff"

func (s documentSheet) columns() []string {
	if s.Kind == automaton.Moore {
		return append(slices.Clip(s.Alphabet), outputHeading)
	}
	if s.hasEpsilon {
		return append(slices.Clip(s.Alphabet), automaton.Epsilon)
	}
	return s.Alphabet
}

func (s documentSheet) cell(q, column int) []string {
	on := automaton.Epsilon
	if column < len(s.Alphabet) {
		on = s.Alphabet[column]
	} else if s.Kind == automaton.Moore {
		return []string{automaton.ShowOutput(s.States[q].Output)}
	}
	var targets []int
	first := sort.Search(len(s.Transitions), func(i int) bool { return s.Transitions[i].From >= q })
	for _, t := range s.Transitions[first:] {
		if t.From != q {
			break
		}
		if t.On != on {
			continue
		}
		if s.Kind == automaton.Mealy {
			return []string{s.States[t.To].Name + "/" + automaton.ShowOutput(t.Output)}
		}
		targets = append(targets, t.To)
	}
	slices.Sort(targets)
	return s.Names(slices.Compact(targets))
}
