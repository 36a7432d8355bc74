package language

import (
	"slices"
	"strings"

	"nerode/engine/automaton"
	"nerode/engine/dfa"
	"nerode/engine/internal/meter"
)

// Minimized is the result of [Minimize]. No slice in it is nil.
type Minimized struct {
	Automaton *automaton.Automaton
	// Classes[i] names the states merged into state i: for an NFA, those of
	// [Determinize]. A dead state that was added to a partial DFA has none.
	Classes     [][]string
	Unreachable []string
	// Incomplete is [Analysis.Incomplete].
	Incomplete bool
}

// Minimize returns the minimal DFA for a, with its states in breadth-first
// order. Unless complete, the dead state goes, except where it is the start.
func Minimize(a *automaton.Automaton, complete bool, m automaton.Monitor) (*Minimized, error) {
	title := strings.Clone(a.Title) // so that nothing here keeps a from being collected
	an, merged, err := analyze(a, m)
	if err != nil {
		return nil, err
	}
	result := &Minimized{Unreachable: []string{}, Incomplete: an.Incomplete}
	for _, q := range an.Unreachable() {
		result.Unreachable = append(result.Unreachable, merged.name(q))
	}
	if result.Automaton, err = an.Automaton(complete, m); err != nil {
		return nil, err
	}
	result.Automaton.Title = title
	classes, name := an.members, merged.name
	if merged.subsets != nil {
		classes, name = groupBy(merged.classOf, an.Minimal.States()), subsetNames(name, merged.subsets)
	}
	names := make([]string, len(classes.items))
	err = meter.New(m, stageNaming, len(names)).Batches(len(names), nameWork, func(from, to int) {
		for i := from; i < to; i++ {
			names[i] = name(int(classes.items[i]))
		}
	})
	if err != nil {
		return nil, err
	}
	result.Classes = make([][]string, an.Size(complete))
	for i, c := range an.Shown(complete) {
		result.Classes[i] = slices.Clip(names[classes.first[c]:classes.first[c+1]])
	}
	return result, nil
}

// MinimalTable returns the minimal complete DFA for a, numbered breadth-first,
// and the symbols of its columns. Without names to keep, it is faster than [Analyze].
func MinimalTable(a *automaton.Automaton, m automaton.Monitor) (*dfa.Table, []string, error) {
	n, symbols, err := compile(a, theOnly, nil, m)
	if err != nil {
		return nil, nil, err
	}
	subsets, classes, err := classSubsets(n, m)
	if err != nil {
		return nil, nil, err
	}
	minimal, _, err := dfa.MinimizeSparse(subsets.DFA, m)
	if err != nil {
		return nil, nil, err
	}
	t, err := minimal.Table()
	if err == nil {
		t, err = classes.Table(t)
	}
	return t, symbols, err
}

// document gives names to a DFA that is complete with its dead state. Unless
// complete, it leaves out the moves into that state, and the state if it is not the start.
func document(
	d *dfa.Sparse, symbols []string, name func(int) string, complete bool, m automaton.Monitor,
) (*automaton.Automaton, error) {
	states, moves, dropped := d.States(), len(d.To), d.States()
	if complete {
		moves = states * len(symbols)
	} else if d.Dead != dfa.None && d.Dead != d.Start {
		states, dropped = states-1, d.Dead
	}
	if err := checkResult(states, moves); err != nil {
		return nil, err
	}
	a := &automaton.Automaton{
		Alphabet:    slices.Clone(symbols),
		States:      make([]automaton.State, 0, states),
		Transitions: make([]automaton.Transition, 0, moves),
	}
	work := meter.New(m, stageNaming, d.States())
	for q := range d.States() {
		if q == dropped {
			continue
		}
		from, before := len(a.States), len(a.Transitions)
		a.States = append(a.States, automaton.State{Name: name(q), Start: q == d.Start, Accepting: d.Accepting[q] != 0})
		if complete {
			for on, symbol := range symbols {
				a.Transitions = append(a.Transitions, automaton.Transition{From: from, On: symbol, To: d.Next(q, on)})
			}
		} else {
			on, to := d.Moves(q)
			for i, r := range to {
				if int(r) > dropped {
					r--
				}
				a.Transitions = append(a.Transitions, automaton.Transition{From: from, On: symbols[on[i]], To: int(r)})
			}
		}
		if err := work.Spend(nameWork+len(a.Transitions)-before, q); err != nil {
			return nil, err
		}
	}
	return a, nil
}

// checkResult refuses a result that is too large for a document, before it is built.
func checkResult(states, transitions int) error {
	if err := automaton.CheckLimit("states in the result", states, automaton.MaxStates); err != nil {
		return err
	}
	return automaton.CheckLimit("transitions in the result", transitions, automaton.MaxTransitions)
}
