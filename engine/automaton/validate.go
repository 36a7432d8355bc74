package automaton

import (
	"cmp"
	"math"
)

// Validate returns the first rule that a breaks. The rest of the engine takes
// a valid automaton for granted.
//
// An automaton may lack states, or a start state, as a drawing does at first.
// A move may be listed twice, and still counts as one.
func (a *Automaton) Validate() error {
	if err := checkSize(len(a.States), len(a.Transitions)); err != nil {
		return err
	}
	if _, err := a.indexStates(); err != nil {
		return err
	}
	return a.checkMoves()
}

func checkSize(states, transitions int) error {
	return cmp.Or(CheckLimit("states", states, MaxStates), CheckLimit("transitions", transitions, MaxTransitions))
}

// indexStates checks the states, and returns their numbers by name.
func (a *Automaton) indexStates() (map[string]int, error) {
	index := make(map[string]int, len(a.States))
	for q, s := range a.States {
		if s.Name == "" {
			return nil, Errorf(Invalid, "states[%d] has no name.", q)
		}
		if p, taken := index[s.Name]; taken {
			return nil, Errorf(Invalid, "states[%d] and states[%d] are both named %s.", p, q, Quote(s.Name))
		}
		if !drawable(s.At.X) || !drawable(s.At.Y) {
			return nil, Errorf(Invalid, "The position of state %s must be two numbers within ±%s.", Quote(s.Name), Thousands(MaxCoordinate))
		}
		index[s.Name] = q
	}
	return index, nil
}

// checkMoves checks the alphabet and the transitions.
func (a *Automaton) checkMoves() error {
	declared := make(map[string]bool, len(a.Alphabet))
	for i, symbol := range a.Alphabet {
		if symbol == Epsilon {
			return Errorf(Invalid, "alphabet[%d] is empty. The empty word is not a symbol.", i)
		}
		if declared[symbol] {
			return Errorf(Invalid, "The alphabet lists %s twice.", Quote(symbol))
		}
		declared[symbol] = true
	}
	for i, t := range a.Transitions {
		if min(t.From, t.To) < 0 || max(t.From, t.To) >= len(a.States) {
			return Errorf(Invalid, "transitions[%d] joins states %d and %d, but there are only %d.", i, t.From, t.To, len(a.States))
		}
		if !drawable(t.Curve.Degrees) {
			return Errorf(Invalid, "The bend or angle of transitions[%d] must be a number of degrees.", i)
		}
	}
	return nil
}

// drawable is false for NaN too.
func drawable(x float64) bool { return math.Abs(x) <= MaxCoordinate }
