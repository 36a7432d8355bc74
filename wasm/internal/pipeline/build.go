package pipeline

import (
	"slices"

	"nerode/engine/automaton"
	"nerode/engine/language"
)

// A Request asks for one stage as a document. It can be the input of a job.
type Request struct {
	Names *Names
	Stage Stage
	// WithDead keeps the dead state of the minimal DFA.
	WithDead bool
	// Figure is the automaton of the stage Working.
	Figure *automaton.Automaton
	// Placed, if not nil, is the stage as it has been laid out, and so the answer.
	Placed *automaton.Automaton
}

// Build returns the stage with its states named. Unless it is Placed, its
// moves are in the order of their sources, and its alphabet is declared whole.
func (r Request) Build(m automaton.Monitor) (a *automaton.Automaton, err error) {
	if r.Placed != nil {
		return r.Placed, nil
	}
	n := r.Names
	switch r.Stage {
	case Minimal:
		a, err = n.minimalDFA(r.WithDead, m)
	case Subsets:
		a, err = n.subsetsDFA(m)
	case WithoutEpsilon:
		a, err = removeEpsilon(n.Input, n.Symbols, m)
	case Completed:
		if a, err = language.Complete(n.Input, m); err == nil {
			a = sortedBySource(a)
		}
	case Working:
		a = sortedBySource(r.Figure)
	default:
		a = sortedBySource(n.Input)
	}
	return a, err
}

func (n *Names) minimalDFA(withDead bool, m automaton.Monitor) (*automaton.Automaton, error) {
	a, err := n.Automaton(withDead, m)
	if err != nil {
		return nil, err
	}
	for v, class := range n.Shown(withDead) {
		a.States[v].Name = n.OfMinimal(class)
	}
	return a, nil
}

func (n *Names) subsetsDFA(m automaton.Monitor) (*automaton.Automaton, error) {
	if n.Sets != nil {
		a := n.subsetDFA.Clone()
		for q, name := range n.OfSubsets {
			a.States[q].Name = name
		}
		return a, nil
	}
	subsets, err := language.Determinize(n.Input, m)
	if err != nil {
		return nil, err
	}
	for q, name := range n.letterSubsets(subsets.Subsets) {
		subsets.Automaton.States[q].Name = name
	}
	return subsets.Automaton, nil
}

// sortedBySource returns a copy of a with its moves grouped by their source, by counting sort.
// Positions and curves are left out: a may be an older version of the drawing.
func sortedBySource(a *automaton.Automaton) *automaton.Automaton {
	next := make([]int, len(a.States)+1)
	for _, t := range a.Transitions {
		next[t.From+1]++
	}
	sorted := &automaton.Automaton{Kind: a.Kind, Alphabet: a.Symbols(), States: slices.Clone(a.States)}
	for q := range a.States {
		next[q+1] += next[q]
		sorted.States[q].Placed, sorted.States[q].At = false, automaton.Point{}
	}
	sorted.Transitions = make([]automaton.Transition, len(a.Transitions))
	for _, t := range a.Transitions {
		sorted.Transitions[next[t.From]] = automaton.Transition{From: t.From, On: t.On, To: t.To, Output: t.Output}
		next[t.From]++
	}
	return sorted
}
