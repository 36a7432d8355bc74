// Package specimen supplies the engine's tests with automata, and with the
// plainest possible answers about them to compare the real code with.
package specimen

import (
	"math/rand/v2"
	"strconv"
	"strings"

	"nerode/engine/automaton"
)

// Parse builds an automaton from moves such as ">p a q; q b,ε *r". A state is
// the start if any mention has ">", and accepts if any has "*". A clause may
// also be a state alone. Parse panics on anything else.
func Parse(text string) *automaton.Automaton {
	a := &automaton.Automaton{}
	state := func(mention string) int {
		name := strings.TrimLeft(mention, ">*")
		marks := strings.TrimSuffix(mention, name)
		q := a.Index(name)
		if q < 0 {
			q = len(a.States)
			a.States = append(a.States, automaton.State{Name: name})
		}
		s := &a.States[q]
		s.Start = s.Start || strings.Contains(marks, ">")
		s.Accepting = s.Accepting || strings.Contains(marks, "*")
		return q
	}
	for clause := range strings.SplitSeq(text, ";") {
		switch f := strings.Fields(clause); len(f) {
		case 1:
			state(f[0])
		case 3:
			from, to := state(f[0]), state(f[2])
			for on := range strings.SplitSeq(f[1], ",") {
				a.Transitions = append(a.Transitions,
					automaton.Transition{From: from, On: strings.TrimPrefix(on, "ε"), To: to})
			}
		default:
			panic("specimen: cannot parse " + strconv.Quote(clause))
		}
	}
	return a
}

// Rand returns a source that gives the same numbers on every run.
func Rand(seed uint64) *rand.Rand { return rand.New(rand.NewPCG(seed, 0)) }

// DFA returns a random DFA over a, b, … in which each move is present with the given chance.
func DFA(r *rand.Rand, states, symbols int, density float64) *automaton.Automaton {
	a := blank(r, states, symbols)
	for q := range states {
		for _, on := range a.Alphabet {
			if r.Float64() < density {
				a.Transitions = append(a.Transitions, automaton.Transition{From: q, On: on, To: r.IntN(states)})
			}
		}
	}
	return a
}

// NFA returns a random NFA over a, b, …, often with ε-moves and two start states.
func NFA(r *rand.Rand, states, symbols int) *automaton.Automaton {
	a := blank(r, states, symbols)
	if r.IntN(3) == 0 {
		a.States[r.IntN(states)].Start = true
	}
	for range r.IntN(2*states*symbols + 1) {
		on := automaton.Epsilon
		if r.IntN(6) > 0 {
			on = a.Alphabet[r.IntN(symbols)]
		}
		a.Transitions = append(a.Transitions, automaton.Transition{From: r.IntN(states), On: on, To: r.IntN(states)})
	}
	return a
}

func blank(r *rand.Rand, states, symbols int) *automaton.Automaton {
	a := &automaton.Automaton{}
	for i := range symbols {
		a.Alphabet = append(a.Alphabet, strings.ToLower(automaton.Letters(i)))
	}
	for q := range states {
		a.States = append(a.States, automaton.State{Name: "q" + strconv.Itoa(q), Accepting: r.IntN(5) < 2})
	}
	a.States[r.IntN(states)].Start = true
	return a
}
