package pipeline

import (
	"slices"

	"nerode/engine/automaton"
)

// maxMovesWithoutEpsilon bounds an NFA without ε-moves, which can have a move between every two states.
const maxMovesWithoutEpsilon = 1 << 20

// removeEpsilon returns an NFA with the same states and language as a, and no ε-moves.
// As in the working, the ε-closure is taken of the start, and both before and after each symbol.
func removeEpsilon(a *automaton.Automaton, symbols []string, m automaton.Monitor) (*automaton.Automaton, error) {
	c := newClosures(a)
	result := &automaton.Automaton{Alphabet: symbols, States: make([]automaton.State, len(a.States))}
	for q, s := range a.States {
		state, targets := automaton.State{Name: s.Name}, map[string][]int{}
		for _, p := range c.of([]int{q}) {
			state.Accepting = state.Accepting || a.States[p].Accepting
			for _, t := range c.symbolMoves[p] {
				targets[t.On] = append(targets[t.On], t.To)
			}
		}
		result.States[q] = state
		for _, on := range symbols {
			for _, to := range c.of(targets[on]) {
				result.Transitions = append(result.Transitions, automaton.Transition{From: q, On: on, To: to})
			}
			err := automaton.CheckLimit("moves without ε", len(result.Transitions), maxMovesWithoutEpsilon)
			if err != nil {
				return nil, err
			}
		}
		if err := m.Report("Removing ε-moves", q, len(a.States)); err != nil {
			return nil, err
		}
	}
	for _, q := range c.of(a.Starts()) {
		result.States[q].Start = true
	}
	return result, nil
}

// closures finds ε-closures in one automaton.
type closures struct {
	epsilonTargets [][]int
	symbolMoves    [][]automaton.Transition
	// seen is all false between calls.
	seen []bool
}

func newClosures(a *automaton.Automaton) closures {
	n := len(a.States)
	c := closures{make([][]int, n), make([][]automaton.Transition, n), make([]bool, n)}
	for _, t := range a.Transitions {
		if t.On == automaton.Epsilon {
			c.epsilonTargets[t.From] = append(c.epsilonTargets[t.From], t.To)
		} else {
			c.symbolMoves[t.From] = append(c.symbolMoves[t.From], t)
		}
	}
	return c
}

// of returns the ε-closure of some states, in order.
func (c closures) of(states []int) (closure []int) {
	add := func(states []int) {
		for _, q := range states {
			if !c.seen[q] {
				c.seen[q], closure = true, append(closure, q)
			}
		}
	}
	add(states)
	for i := 0; i < len(closure); i++ {
		add(c.epsilonTargets[closure[i]])
	}
	for _, q := range closure {
		c.seen[q] = false
	}
	slices.Sort(closure)
	return closure
}
