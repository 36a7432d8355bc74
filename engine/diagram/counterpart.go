package diagram

import "nerode/engine/automaton"

// counterparts returns for each state of the DFA after the state of the DFA
// before that it continues, or -1: the one with its name, or else the one
// that the same word leads to. No state is continued twice.
func counterparts(before, after *automaton.Automaton) []int {
	byName := make(map[string]int, len(before.States))
	for q, s := range before.States {
		byName[s.Name] = q + 1
	}
	match, taken := make([]int, len(after.States)), make([]bool, len(before.States))
	for q, s := range after.States {
		if match[q] = byName[s.Name] - 1; match[q] >= 0 {
			taken[match[q]] = true
		}
	}
	for q, old := range productWalk(before, after) {
		if match[q] < 0 && old >= 0 && !taken[old] {
			match[q], taken[old] = old, true
		}
	}
	return match
}

// productWalk returns for each state of after where some word that leads to it
// leads in before, or -1. It finds all if moves are listed breadth-first, as a minimal DFA's are.
func productWalk(before, after *automaton.Automaton) []int {
	type cell struct {
		from int
		on   string
	}
	next := make(map[cell]int, len(before.Transitions))
	for _, t := range before.Transitions {
		next[cell{t.From, t.On}] = t.To + 1
	}
	reached := make([]int, len(after.States))
	for q, s := range after.States {
		if reached[q] = -1; s.Start && len(before.Starts()) > 0 {
			reached[q] = before.Starts()[0]
		}
	}
	for _, t := range after.Transitions {
		if reached[t.To] < 0 {
			reached[t.To] = next[cell{reached[t.From], t.On}] - 1
		}
	}
	return reached
}
