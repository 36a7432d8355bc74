package explain

import (
	"slices"

	"nerode/engine/automaton"
	"nerode/engine/language"
)

// This file has what the methods need to know of Mealy and Moore machines. Only their first partition differs
// from a DFA's. A missing move and a don't-care are values of their own, so only what is safe merges.

// None stands for the successor where a machine has no move, and for the start of a machine that has none.
const None = -1

// IsMachine reports whether d is the table of a Mealy or a Moore machine.
func (d *DFA) IsMachine() bool { return d.Kind != automaton.Acceptor }

// FirstRound is the length of the shortest word that can tell two states apart: 1 for a Mealy machine, or else 0.
func (d *DFA) FirstRound() int {
	if d.Kind == automaton.Mealy {
		return 1
	}
	return 0
}

// machineTable returns a machine as a table, or the fault that keeps it from being deterministic.
func machineTable(a *automaton.Automaton, monitor automaton.Monitor) (*DFA, error) {
	if _, err := language.Analyze(a, monitor); err != nil { // only for its errors, which the whole page then shares
		return nil, err
	}
	d := &DFA{Kind: a.Kind, Symbols: a.Symbols(), Start: None}
	for q, s := range a.States {
		row := State{Name: s.Name, Next: slices.Repeat([]int{None}, len(d.Symbols)), Drawn: []int{q}}
		if row.Outputs = []string{s.Output}; a.Kind == automaton.Mealy {
			row.Outputs = make([]string, len(d.Symbols))
		}
		if d.States = append(d.States, row); s.Start {
			d.Start = q
		}
	}
	column := map[string]int{}
	for i, symbol := range d.Symbols {
		column[symbol] = i
	}
	for _, t := range a.Transitions {
		row := d.States[t.From]
		if row.Next[column[t.On]] = t.To; a.Kind == automaton.Mealy {
			row.Outputs[column[t.On]] = t.Output
		}
	}
	return d, nil
}

// differ reports whether the empty word tells two states apart.
func (d *DFA) differ(p, q int) bool {
	return d.accepts(p) != d.accepts(q) || d.Kind == automaton.Moore && d.output(p, 0) != d.output(q, 0)
}

// differOn reports whether their moves on a symbol tell two states apart, wherever those lead:
// only one has a move, or the two moves give different outputs.
func (d *DFA) differOn(p, q, symbol int) bool {
	return (d.next(p, symbol) == None) != (d.next(q, symbol) == None) ||
		d.Kind == automaton.Mealy && d.output(p, symbol) != d.output(q, symbol)
}

// output returns the output of a Mealy state on a symbol. A Moore state has only the one for symbol 0.
func (d *DFA) output(q, symbol int) string { return d.States[q].Outputs[symbol] }

// differAtOnce reports whether the empty word or a move tells two states apart, wherever the moves lead.
func (d *DFA) differAtOnce(p, q int) bool {
	for symbol := range d.Symbols {
		if d.differOn(p, q, symbol) {
			return true
		}
	}
	return d.differ(p, q)
}

// firstPartition groups the states by acceptance, by their output, or by their row of outputs.
func (d *DFA) firstPartition() Partition {
	differ := d.differ
	if d.Kind == automaton.Mealy {
		differ = d.differAtOnce
	}
	return groups(upTo(len(d.States)), func(p, q int) bool { return !differ(p, q) })
}

// renumbered returns the new number of a state, where [None] stays as it is.
func renumbered(numbers []int, q int) int {
	if q == None {
		return None
	}
	return numbers[q]
}

func (d *DFA) hasMissingMove() bool {
	return slices.ContainsFunc(d.States, func(s State) bool { return slices.Contains(s.Next, None) })
}

// isIncomplete reports whether a machine has a missing move or a don't-care.
func (d *DFA) isIncomplete() bool {
	hasDontCare := func(s State) bool { return slices.ContainsFunc(s.Outputs, automaton.HasDontCare) }
	return d.hasMissingMove() || slices.ContainsFunc(d.States, hasDontCare)
}

// Implied returns what an implication chart has in a cell: the other pairs that must be equivalent if its states are.
// There are none for an acceptor, or for states that differ wherever their moves lead.
func (t *PairTable) Implied(pair Pair) []Pair {
	d := t.DFA
	if !d.IsMachine() || d.differAtOnce(pair.P, pair.Q) {
		return nil
	}
	var implied []Pair
	for symbol := range d.Symbols {
		to := PairOf(d.next(pair.P, symbol), d.next(pair.Q, symbol))
		if to.P != to.Q && to != pair && !slices.Contains(implied, to) {
			implied = append(implied, to)
		}
	}
	return implied
}

// askMachine is [Ask] for a machine.
func askMachine(a *automaton.Automaton, p, q int, monitor automaton.Monitor) (Step, error) {
	if err := automaton.CheckLimit("moves to explain", len(a.States)*len(a.Symbols()), maxMembers); err != nil {
		return Step{}, err
	}
	d, err := machineTable(a, monitor)
	if err != nil {
		return Step{}, err
	}
	t := d.evidenceText(a, p, q)
	t.outside = true
	step := t.step()
	step.Shown = Focus{}
	return step, nil
}
