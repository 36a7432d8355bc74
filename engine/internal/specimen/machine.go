package specimen

import (
	"math/rand/v2"
	"slices"
	"strconv"

	"nerode/engine/automaton"
)

// Machine returns a random machine over a, b, … with the outputs 0 and 1. Each move and each output is present with
// the given chance. Its second half of states often copies the first, so that there is something to merge.
func Machine(r *rand.Rand, kind automaton.Kind, states, symbols int, density float64) *automaton.Automaton {
	a := blank(r, states, symbols)
	a.Kind = kind
	distinct := 1 + r.IntN(states)
	seed := r.Uint64()
	for q := range states {
		own := rand.New(rand.NewPCG(seed, uint64(q%distinct)))
		output := func(wanted automaton.Kind) string {
			if kind != wanted || own.Float64() >= density {
				return automaton.Unspecified
			}
			return strconv.Itoa(own.IntN(3) / 2)
		}
		a.States[q].Accepting, a.States[q].Output = false, output(automaton.Moore)
		for _, on := range a.Alphabet {
			if own.Float64() < density {
				to := own.IntN(distinct)
				to += distinct * r.IntN(1+(states-1-to)/distinct)
				move := automaton.Transition{From: q, On: on, To: to, Output: output(automaton.Mealy)}
				a.Transitions = append(a.Transitions, move)
			}
		}
	}
	return a
}

// OutputsFrom returns what a machine gives for w from state q, up to its first missing move.
// A Moore machine's outputs begin with that of q.
func OutputsFrom(a *automaton.Automaton, q int, w automaton.Word) []string {
	outputs := []string{}
	if a.Kind == automaton.Moore {
		outputs = append(outputs, a.States[q].Output)
	}
	for _, on := range w {
		i := slices.IndexFunc(a.Transitions, func(t automaton.Transition) bool { return t.From == q && t.On == on })
		if i < 0 {
			break
		}
		q = a.Transitions[i].To
		outputs = append(outputs, a.Transitions[i].Output+a.States[q].Output)
	}
	return outputs
}
