package language

import (
	"cmp"
	"encoding/binary"
	"slices"

	"nerode/engine/automaton"
	"nerode/engine/dfa"
	"nerode/engine/internal/intern"
	"nerode/engine/internal/meter"
	"nerode/engine/nfa"
)

// A machine is a Mealy or Moore machine with numbered states and symbols.
type machine struct {
	kind    automaton.Kind
	nfa     *nfa.NFA
	symbols []string
	// outputs has an entry for each state of a Moore machine, or for each of a Mealy machine's nfa.To.
	outputs []string
	// ambiguous lists the moves of a Mealy machine that were given two outputs.
	ambiguous []Cell
}

func numberMachine(a *automaton.Automaton, alphabet []string, m automaton.Monitor) (*machine, error) {
	n, symbols, err := nfa.New(a, alphabet, m)
	if err != nil {
		return nil, err
	}
	mc := &machine{kind: a.Kind, nfa: n, symbols: symbols}
	if a.Kind == automaton.Moore {
		mc.outputs = make([]string, len(a.States))
		for q := range a.States {
			mc.outputs[q] = a.States[q].Output
		}
		return mc, nil
	}
	index := intern.New(len(symbols))
	for _, symbol := range symbols {
		index.Add(symbol)
	}
	mc.outputs = make([]string, len(n.To))
	given := make([]bool, len(n.To))
	return mc, meter.New(m, "Indexing moves", 0).Batches(len(a.Transitions), 2, func(from, to int) {
		for _, t := range a.Transitions[from:to] {
			i := mc.move(t.From, int32(index.Find(t.On))) // ε is not found, and is -1 in an NFA too
			if given[i] && mc.outputs[i] != t.Output {
				mc.ambiguous = append(mc.ambiguous, Cell{t.From, t.On})
			}
			mc.outputs[i], given[i] = t.Output, true
		}
	})
}

// move returns the place in nfa.To of the move of q on a symbol, or dfa.None.
func (mc *machine) move(q int, symbol int32) int {
	on, _ := mc.nfa.Moves(q)
	if i, ok := slices.BinarySearch(on, symbol); ok {
		return int(mc.nfa.First[q]) + i
	}
	return dfa.None
}

// output returns what a move gives: its own output, or that of the state that it enters.
func (mc *machine) output(move int) string {
	if mc.kind == automaton.Moore {
		return mc.outputs[mc.nfa.To[move]]
	}
	return mc.outputs[move]
}

// classify counts a move with two outputs as two moves.
func (mc *machine) classify(m automaton.Monitor) (Classification, error) {
	c, err := classify(mc.nfa, mc.symbols, m)
	for _, cell := range mc.ambiguous[:min(len(mc.ambiguous), maxReasons)] {
		if c.Kind = NFA; !slices.Contains(c.Doubled.Cells, cell) {
			c.Doubled.add(cell.State, cell.On)
		}
	}
	return c, err
}

// compileMachine numbers a machine, which must be deterministic.
func compileMachine(a *automaton.Automaton, alphabet []string, m automaton.Monitor) (*machine, Classification, error) {
	mc, err := numberMachine(a, alphabet, m)
	if err != nil {
		return nil, Classification{}, err
	}
	c, err := mc.classify(m)
	return mc, c, cmp.Or(err, machineFault(a, c))
}

func machineFault(a *automaton.Automaton, c Classification) error {
	name := func(cell Cell) string { return automaton.Quote(a.States[cell.State].Name) }
	switch {
	case len(a.States) == 0:
		return automaton.Errorf(automaton.Invalid, "This machine has no states yet. Add a state.")
	case c.Epsilon.Count > 0:
		return automaton.Errorf(automaton.Invalid,
			"A move from state %s has no input. Each move of a machine reads one.", name(c.Epsilon.Cells[0]))
	case c.Doubled.Count > 0:
		return automaton.Errorf(automaton.Invalid,
			"State %s has two moves on the input %s. A machine may have only one.",
			name(c.Doubled.Cells[0]), automaton.Quote(c.Doubled.Cells[0].On))
	case c.Starts.Count > 1:
		return automaton.Errorf(automaton.Invalid,
			"Both %s and %s are marked as the start. A machine may have only one.",
			name(c.Starts.Cells[0]), name(c.Starts.Cells[1]))
	}
	return nil
}

// firstPartition groups the states by their output, or by their row of outputs.
func (mc *machine) firstPartition(m automaton.Monitor) ([]int32, error) {
	first, rows := make([]int32, mc.nfa.States()), intern.New(0)
	cost := 1 + len(mc.nfa.To)/len(first)
	var row []byte
	return first, meter.New(m, "Comparing outputs", 0).Batches(len(first), cost, func(from, to int) {
		for q := from; q < to; q++ {
			// States that have moves on different symbols may share a row here. Refining separates them.
			row = row[:0]
			for _, output := range mc.outputsOf(q) {
				row = append(binary.AppendUvarint(row, uint64(len(output))), output...)
			}
			class, _ := rows.Add(string(row))
			first[q] = int32(class)
		}
	})
}

// outputsOf returns a Moore state's output, or those of a Mealy state's moves.
func (mc *machine) outputsOf(q int) []string {
	if mc.kind == automaton.Moore {
		return mc.outputs[q : q+1]
	}
	return mc.outputs[mc.nfa.First[q]:mc.nfa.First[q+1]]
}

// analyzeMachine treats a missing move and a don't-care as values of their own. So it merges only
// states that agree on what is specified and on what is not, which is always safe.
func analyzeMachine(a *automaton.Automaton, m automaton.Monitor) (*Analysis, error) {
	mc, c, err := compileMachine(a, nil, m)
	if err != nil {
		return nil, err
	}
	an := &Analysis{Classification: c, Symbols: mc.symbols, index: newAlphabet(mc.symbols), kind: a.Kind}
	if an.Reachable, err = reachable(a, mc.nfa, m); err != nil {
		return nil, err
	}
	first, err := mc.firstPartition(m)
	if err != nil {
		return nil, err
	}
	block, err := asDFA(mc.nfa).Refine(first, m)
	if err != nil {
		return nil, err
	}
	if err := an.mergeMachine(mc, block, m); err != nil {
		return nil, err
	}
	an.members = groupBy(an.ClassOf, an.Minimal.States())
	an.names, err = mergedNames(an.members, stateNames(a), m)
	return an, err
}

// mergeMachine builds the quotient. Its states come breadth-first from the start or, with none, in the machine's order.
func (an *Analysis) mergeMachine(mc *machine, block []int32, m automaton.Monitor) error {
	n, out := mc.nfa, &dfa.Sparse{Symbols: mc.nfa.Symbols, Dead: dfa.None, First: []int32{0}}
	number := slices.Repeat([]int32{dfa.None}, n.States())
	var leaders []int32
	visit := func(q int32) int32 {
		if number[block[q]] == dfa.None {
			number[block[q]], leaders = int32(len(leaders)), append(leaders, q)
		}
		return number[block[q]]
	}
	if len(n.Starts) > 0 {
		visit(n.Starts[0])
	} else {
		out.Start = dfa.None
		for q := range n.States() {
			visit(int32(q))
		}
	}
	work := meter.New(m, "Merging states", 0)
	for i := 0; i < len(leaders); i++ {
		on, to := n.Moves(int(leaders[i]))
		for _, r := range to {
			out.To = append(out.To, visit(r))
		}
		out.On, out.First = append(out.On, on...), append(out.First, int32(len(out.To)))
		an.outputs = append(an.outputs, mc.outputsOf(int(leaders[i]))...)
		if err := work.Spend(1+len(to), 0); err != nil {
			return err
		}
	}
	out.Accepting = make([]uint8, len(leaders))
	an.Minimal, an.ClassOf = out, slices.Repeat([]int32{dfa.None}, n.States())
	for q, reached := range an.Reachable {
		if reached {
			an.ClassOf[q] = number[block[q]]
		}
	}
	an.Incomplete = len(out.To) < len(leaders)*n.Symbols || slices.ContainsFunc(an.outputs, automaton.HasDontCare)
	return nil
}

// addOutputs turns the reduced states and moves into a machine.
func (an *Analysis) addOutputs(a *automaton.Automaton) {
	a.Kind = an.kind
	for i, output := range an.outputs {
		if an.kind == automaton.Moore {
			a.States[i].Output = output
		} else {
			a.Transitions[i].Output = output
		}
	}
}
