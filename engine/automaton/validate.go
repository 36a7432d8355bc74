package automaton

import (
	"cmp"
	"math"

	"nerode/engine/internal/intern"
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
	names := a.nameTable(len(a.States))
	for q := range a.States {
		if err := a.States[q].check(names); err != nil {
			return err
		}
	}
	return cmp.Or(a.checkMoves(), a.checkKind())
}

// nameTable returns an empty table for the names of so many states, which must be added in order.
func (a *Automaton) nameTable(states int) *intern.Table {
	return intern.Over(states, func(q int) string { return a.States[q].Name })
}

func checkSize(states, transitions int) error {
	return cmp.Or(CheckLimit("states", states, MaxStates), CheckLimit("transitions", transitions, MaxTransitions))
}

// check validates s, and records its name so that a later state cannot repeat it.
func (s *State) check(names *intern.Table) error {
	q := names.Len()
	if s.Name == "" {
		return Errorf(Invalid, "states[%d] has no name.", q)
	}
	if p, fresh := names.Add(s.Name); !fresh {
		return Errorf(Invalid, "states[%d] and states[%d] are both named %s.", p, q, Quote(s.Name))
	}
	if !drawable(s.At.X) || !drawable(s.At.Y) {
		return Errorf(Invalid, "The position of state %s must be two numbers within ±%s.", Quote(s.Name),
			Thousands(MaxCoordinate))
	}
	return nil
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
	for i := range a.Transitions {
		t := &a.Transitions[i]
		if min(t.From, t.To) < 0 || max(t.From, t.To) >= len(a.States) {
			return Errorf(Invalid, "transitions[%d] joins states %d and %d, but there are only %d.", i, t.From, t.To,
				len(a.States))
		}
		if !drawable(t.Curve.Degrees) {
			return Errorf(Invalid, "The bend or angle of transitions[%d] must be a number of degrees.", i)
		}
	}
	return nil
}

// drawable reports whether a number is within the limit on coordinates. NaN is not.
func drawable(x float64) bool { return math.Abs(x) <= MaxCoordinate }
