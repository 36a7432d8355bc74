package regex

import (
	"slices"
	"sort"

	"nerode/engine/automaton"
	"nerode/engine/language"
)

// Pruning compares two automata for each move that it tries to drop.
const maxPrunedStates, maxPrunedMoves = 16, 300

// prune looks for an NFA with fewer cycles than the minimal DFA, or returns nil.
//
// A DFA for “contains aba” keeps track of failed attempts, and its expression
// spells them all out; an NFA waits in its first state and guesses. To find
// such guesses, prune adds every move that leaves the language the same, and then drops each
// move that is not needed, beginning with those that lead backwards.
func prune(minimal *automaton.Automaton, an *language.Analysis, m automaton.Monitor) (*automaton.Automaton, error) {
	if len(minimal.States) > maxPrunedStates || len(minimal.Transitions) > maxPrunedMoves {
		return nil, nil
	}
	a := saturate(minimal, an)
	if len(a.Transitions) == len(minimal.Transitions) || len(a.Transitions) > maxPrunedMoves {
		return nil, nil
	}
	sort.SliceStable(a.Transitions, func(i, j int) bool {
		return directionRank(a.Transitions[i]) < directionRank(a.Transitions[j])
	})
	for i := len(a.Transitions) - 1; i >= 0; i-- {
		all := a.Transitions
		a.Transitions = slices.Delete(slices.Clone(all), i, i+1)
		lost, err := language.Compare(a, minimal, m)
		if err == nil {
			err = m.Report("Shortening the expression", 0, 0)
		}
		if err != nil {
			return nil, err
		}
		if lost != nil {
			a.Transitions = all
		}
	}
	return a, nil
}

// directionRank ranks a move between states numbered breadth-first: forwards, then loops, then backwards.
func directionRank(t automaton.Transition) int {
	switch {
	case t.To > t.From:
		return maxPrunedStates - (t.To - t.From)
	case t.To == t.From:
		return maxPrunedStates + t.From
	}
	return 2*maxPrunedStates + t.From
}

// saturate lets each move also go to any state that accepts only words which its target accepts.
func saturate(minimal *automaton.Automaton, an *language.Analysis) *automaton.Automaton {
	a := minimal.Clone()
	shown, exceeds := an.Shown(false), nonInclusions(an)
	for _, t := range minimal.Transitions {
		for q := range a.States {
			if q != t.To && !exceeds[shown[q]][shown[t.To]] {
				a.Transitions = append(a.Transitions, automaton.Transition{From: t.From, On: t.On, To: q})
			}
		}
	}
	return a
}

// nonInclusions reports for minimal states p and q whether p accepts some word that q does not.
func nonInclusions(an *language.Analysis) (exceeds [maxPrunedStates + 1][maxPrunedStates + 1]bool) {
	d, n := an.Minimal, an.Minimal.States()
	for changed := true; changed; {
		changed = false
		for i := range n * n {
			p, q := i/n, i%n
			found := d.Accepting[p] > d.Accepting[q]
			on, to := d.Moves(p)
			for j := range on {
				found = found || exceeds[to[j]][d.Next(q, int(on[j]))]
			}
			if found && !exceeds[p][q] {
				exceeds[p][q], changed = true, true
			}
		}
	}
	return exceeds
}
