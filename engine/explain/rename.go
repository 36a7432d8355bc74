package explain

import (
	"slices"
	"strconv"

	"nerode/engine/automaton"
)

// Names are the names that states already have beside a working, for example in a figure of the minimal DFA.
type Names struct {
	// Subsets names the subsets of an NFA in breadth-first order, and Lettered
	// says that it does not name them by their members. It is nil for a DFA.
	Subsets  []string
	Lettered bool
	// Minimal returns the name of the minimal state that a word leads to.
	Minimal func(automaton.Word) string
	// MergedInto takes its place for a machine with no start. It names the state that a drawn one merges into.
	MergedInto func(drawn int) string
}

// WritesSets reports whether m's tables hold sets of states. Subsets are then best named by letters.
func (m Method) WritesSets() bool {
	entry, _ := m.find()
	return entry.writesSets()
}

// Renamed returns a copy of w that calls states by the given names. What
// only the working has, such as Brzozowski's first DFA, gets names that nothing else has.
func (w *Working) Renamed(names Names) *Working {
	if w.Excess != nil {
		return w
	}
	r := *w
	if w.Subsets != nil && len(names.Subsets) == len(w.Subsets.Sets) {
		r.Subsets = w.Subsets.renamed(names.Subsets, names.Lettered)
		r.Complete, r.DFA = r.Subsets.DFA, r.Subsets.DFA // Every subset is reachable, so none was dropped.
	}
	if w.Pairs != nil {
		pairs := *w.Pairs
		pairs.DFA, r.Pairs = r.DFA, &pairs
	}
	merged, _ := r.DFA.quotient(r.Classes)
	if merged.Start != None {
		r.resultNames = each(merged.accessWords(), names.Minimal)
	} else if names.MergedInto != nil {
		r.resultNames = each(merged.States, func(s State) string { return names.MergedInto(s.Drawn[0]) })
	}
	taken := slices.Concat(w.Drawing.Names(upTo(len(w.Drawing.States))), names.Subsets, r.resultNames)
	r.avoidsNumerals = slices.ContainsFunc(upTo(len(r.Classes)), func(c int) bool {
		return slices.Contains(taken, romanNumeral(c))
	})
	if w.Reversals != nil {
		first := w.Reversals[0].numbered("R", taken)
		second := w.Reversals[1].renamed(each(w.Reversals[1].DFA.accessWords(), names.Minimal), true)
		second.NFA = reversed(first.DFA.Automaton())
		r.Reversals = []*Subsets{first, second}
	}
	return &r
}

func (d *DFA) renamed(names []string) *DFA {
	renamed := *d
	renamed.States = slices.Clone(d.States)
	for q, name := range names {
		renamed.States[q].Name = name
	}
	return &renamed
}

func (s *Subsets) renamed(names []string, lettered bool) *Subsets {
	return &Subsets{NFA: s.NFA, Sets: s.Sets, DFA: s.DFA.renamed(names), Lettered: lettered}
}

// numbered names all subsets but the empty one by a stem and a number, with enough primes that none is taken.
func (s *Subsets) numbered(stem string, taken []string) *Subsets {
	free := primed(each(upTo(len(s.Sets)), func(i int) string { return stem + strconv.Itoa(i+1) }), taken)
	names := make([]string, len(s.Sets))
	for q, set := range s.Sets {
		if names[q] = emptySet; len(set) > 0 {
			names[q], free = free[0], free[1:]
		}
	}
	return s.renamed(names, true)
}

// accessWords returns a shortest word that leads to each state. All must be reachable.
func (d *DFA) accessWords() []automaton.Word {
	words := make([]automaton.Word, len(d.States))
	words[d.Start] = automaton.Word{}
	for queue := []int{d.Start}; len(queue) > 0; queue = queue[1:] {
		for symbol, to := range d.States[queue[0]].Next {
			if to != None && words[to] == nil {
				words[to], queue = append(slices.Clip(words[queue[0]]), d.Symbols[symbol]), append(queue, to)
			}
		}
	}
	return words
}
