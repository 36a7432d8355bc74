package specimen

import (
	"iter"
	"slices"

	"nerode/engine/automaton"
)

// Accepts reports whether some run on w from a start state accepts.
func Accepts(a *automaton.Automaton, w automaton.Word) bool {
	return AcceptsFrom(a, a.Starts(), w)
}

// AcceptsFrom reports whether some run on w from one of the given states accepts.
func AcceptsFrom(a *automaton.Automaton, states []int, w automaton.Word) bool {
	type configuration struct{ state, read int }
	seen := map[configuration]bool{}
	var search func(configuration) bool
	search = func(c configuration) bool {
		if seen[c] {
			return false
		}
		seen[c] = true
		if c.read == len(w) && a.States[c.state].Accepting {
			return true
		}
		return slices.ContainsFunc(a.Transitions, func(t automaton.Transition) bool {
			if t.From != c.state {
				return false
			}
			if t.On == automaton.Epsilon {
				return search(configuration{t.To, c.read})
			}
			return c.read < len(w) && t.On == w[c.read] && search(configuration{t.To, c.read + 1})
		})
	}
	return slices.ContainsFunc(states, func(q int) bool { return search(configuration{q, 0}) })
}

// Words yields every word up to the given length, shortest first and then in the alphabet's order.
func Words(alphabet []string, longest int) iter.Seq[automaton.Word] {
	return func(yield func(automaton.Word) bool) {
		for queue := []automaton.Word{{}}; len(queue) > 0 && yield(queue[0]); queue = queue[1:] {
			if w := queue[0]; len(w) < longest {
				for _, symbol := range alphabet {
					queue = append(queue, append(slices.Clip(w), symbol))
				}
			}
		}
	}
}
