package language

import (
	"nerode/engine/automaton"
	"nerode/engine/nfa"
)

// Accepts reports whether a accepts w. A symbol outside the alphabet rejects.
// For many words, [Analysis.Accepts] is quicker.
func Accepts(a *automaton.Automaton, w automaton.Word, m automaton.Monitor) (bool, error) {
	n, symbols, err := compile(a, theOnly, nil, m)
	if err != nil {
		return false, err
	}
	end, err := n.Run(n.Starts, newAlphabet(symbols).encode(w), nil, m)
	return n.Accepts(end), err
}

// A Trace is a run, step by step.
type Trace struct {
	// States[i] is where the run can be after i symbols and any ε-moves, in
	// order. It is empty once the run is stuck.
	States   [][]int
	Accepted bool
	// Outputs are a machine's, as far as it has moves. A Moore machine's begin with that of its start.
	Outputs []string
}

// Run traces w from the start.
func Run(a *automaton.Automaton, w automaton.Word, m automaton.Monitor) (*Trace, error) {
	if a.IsMachine() {
		return runMachine(a, w, m)
	}
	n, symbols, err := compile(a, theOnly, nil, m)
	if err != nil {
		return nil, err
	}
	return trace(n, n.Starts, newAlphabet(symbols).encode(w), m)
}

// RunFrom traces w from state q. It needs no start state.
//
// Deprecated: Make q the only start state of a clone, and use [Run].
func RunFrom(a *automaton.Automaton, q int, w automaton.Word, m automaton.Monitor) (*Trace, error) {
	if err := checkStates(len(a.States), q); err != nil {
		return nil, err
	}
	n, symbols, err := nfa.New(a, nil, m)
	if err != nil {
		return nil, err
	}
	return trace(n, []int32{int32(q)}, newAlphabet(symbols).encode(w), m)
}

func trace(n *nfa.NFA, from, word []int32, m automaton.Monitor) (*Trace, error) {
	t := &Trace{States: make([][]int, 0, len(word)+1)}
	listed := 0
	end, err := n.Run(from, word, func(states []int32) error {
		if listed += len(states); listed > maxListedStates {
			return automaton.Errorf(automaton.Limit,
				"This run is too long to show step by step: its first %s steps pass through more than %s states.",
				automaton.Thousands(len(t.States)), automaton.Thousands(maxListedStates))
		}
		t.States = append(t.States, convert[int](states))
		return nil
	}, m)
	if err != nil {
		return nil, err
	}
	t.Accepted = n.Accepts(end)
	return t, nil
}

func checkStates(count int, states ...int) error {
	for _, q := range states {
		if q < 0 || q >= count {
			return automaton.Errorf(automaton.Invalid,
				"There is no state number %d among the %d of this automaton.", q, count)
		}
	}
	return nil
}
