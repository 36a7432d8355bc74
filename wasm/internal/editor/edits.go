package editor

import (
	"math"
	"slices"

	"nerode/engine/automaton"
)

// Each function here returns an edited copy, which shares what it leaves alone.

// withState adds a state, named in the series of the others. The first is the start.
func withState(a *automaton.Automaton, at Point) *automaton.Automaton {
	b := *a
	added := automaton.State{Name: NextName(a), Start: len(a.States) == 0, Placed: true, At: position(at)}
	b.States = append(slices.Clip(a.States), added)
	return &b
}

// withStates calls change on each of the given states.
func withStates(a *automaton.Automaton, states []int, change func(*automaton.State)) *automaton.Automaton {
	b := *a
	b.States = slices.Clone(a.States)
	for _, q := range states {
		change(&b.States[q])
	}
	return &b
}

func withName(a *automaton.Automaton, q int, name string) *automaton.Automaton {
	return withStates(a, []int{q}, func(s *automaton.State) { s.Name = name })
}

// withStarts makes the given states the only start states.
func withStarts(a *automaton.Automaton, states ...int) *automaton.Automaton {
	none := withStates(a, a.Starts(), func(s *automaton.State) { s.Start = false })
	return withStates(none, states, func(s *automaton.State) { s.Start = true })
}

func shifted(a *automaton.Automaton, states []int, by Point) *automaton.Automaton {
	return withStates(a, states, func(s *automaton.State) { s.At = position(s.At.Add(by)) })
}

// position keeps a place within the limits, and rounds it to two decimals so that files stay short.
func position(p Point) Point {
	tidy := func(x float64) float64 {
		return max(-automaton.MaxCoordinate, min(automaton.MaxCoordinate, math.Round(x*100)/100))
	}
	return Point{X: tidy(p.X), Y: tidy(p.Y)}
}

// RemoveStates returns a without the given states and their arrows.
func RemoveStates(a *automaton.Automaton, states []int) *automaton.Automaton {
	gone := members(states, len(a.States))
	b := restricted(a, func(q int) bool { return !gone[q] })
	FollowAlphabet(a, b)
	return b
}

// restricted keeps some states and the moves between them. It leaves the alphabet empty.
func restricted(a *automaton.Automaton, keep func(q int) bool) *automaton.Automaton {
	b := &automaton.Automaton{Title: a.Title, Kind: a.Kind}
	renumbered := make([]int, len(a.States))
	for q, s := range a.States {
		if keep(q) {
			renumbered[q] = len(b.States)
			b.States = append(b.States, s)
		}
	}
	for _, t := range a.Transitions {
		if keep(t.From) && keep(t.To) {
			t.From, t.To = renumbered[t.From], renumbered[t.To]
			b.Transitions = append(b.Transitions, t)
		}
	}
	return b
}

func members(states []int, count int) []bool {
	is := make([]bool, count)
	for _, q := range states {
		is[q] = true
	}
	return is
}

func withoutArrows(a *automaton.Automaton, arrows ...Arrow) *automaton.Automaton {
	b := a.Clone()
	b.Transitions = slices.DeleteFunc(b.Transitions, func(t automaton.Transition) bool {
		return slices.Contains(arrows, t.Arrow())
	})
	FollowAlphabet(a, b)
	return b
}

// symbolsOn returns the symbols of an arrow, each once.
func symbolsOn(a *automaton.Automaton, arrow Arrow) []string {
	var symbols []string
	seen := map[string]bool{}
	for _, t := range a.Transitions {
		if t.Arrow() == arrow && !seen[symbolOf(t)] && !isUnfinished(t) {
			seen[symbolOf(t)] = true
			symbols = append(symbols, symbolOf(t))
		}
	}
	return symbols
}

func curveOf(a *automaton.Automaton, arrow Arrow) automaton.Curve {
	for _, t := range a.Transitions {
		if t.Arrow() == arrow && t.Curve.Set {
			return t.Curve
		}
	}
	return automaton.Curve{}
}

func withCurve(a *automaton.Automaton, arrow Arrow, curve automaton.Curve) *automaton.Automaton {
	b := *a
	b.Transitions = slices.Clone(a.Transitions)
	for i, t := range b.Transitions {
		if t.Arrow() == arrow {
			b.Transitions[i].Curve = curve
		}
	}
	return &b
}

// withSymbols gives an arrow exactly these symbols; with none, it is unfinished. Moves that
// stay keep their place in the list, so that retyping a label as it was is no edit.
func withSymbols(a *automaton.Automaton, arrow Arrow, symbols []string) *automaton.Automaton {
	b, curve := a.Clone(), curveOf(a, arrow)
	if len(symbols) == 0 {
		symbols = []string{noLabel}
	}
	wanted, had := setOf(symbols), map[string]bool{}
	b.Transitions = slices.DeleteFunc(b.Transitions, func(t automaton.Transition) bool {
		if t.Arrow() != arrow {
			return false
		}
		had[symbolOf(t)] = true
		return !wanted[symbolOf(t)]
	})
	for _, s := range symbols {
		if !had[s] {
			move := automaton.Transition{From: arrow.From, To: arrow.To}
			move.On, move.Output = splitOutput(s)
			had[s], b.Transitions = true, append(b.Transitions, move)
		}
	}
	if slices.Equal(a.Transitions, b.Transitions) {
		return a
	}
	FollowAlphabet(a, b)
	return withCurve(b, arrow, curve)
}

func setOf(symbols []string) map[string]bool {
	set := make(map[string]bool, len(symbols))
	for _, s := range symbols {
		set[s] = true
	}
	return set
}

// withMore adds symbols to an arrow.
func withMore(a *automaton.Automaton, arrow Arrow, symbols ...string) *automaton.Automaton {
	return withSymbols(a, arrow, append(symbolsOn(a, arrow), symbols...))
}

// redirected moves an arrow's symbols to another pair of states, which may have an arrow already.
func redirected(a *automaton.Automaton, from, to Arrow) *automaton.Automaton {
	if from == to {
		return a
	}
	return withoutArrows(withMore(a, to, symbolsOn(a, from)...), from)
}
