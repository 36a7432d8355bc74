package exercise

import (
	"slices"

	"nerode/engine/automaton"
)

// A candidate is a complete DFA that is being changed until it fits a recipe. State 0 is the start.
//
// Drawing DFAs until one fits would never end for many rounds, which random
// DFAs almost never need, so a candidate is improved one change at a time.
type candidate []candidateState

type candidateState struct {
	next      [len(practiceAlphabet)]int
	accepting bool
}

// hillClimb returns a minimal DFA of the given size that takes the given number of rounds.
func hillClimb(rng *random, states, rounds int, m automaton.Monitor) (candidate, error) {
	// A climb that has not arrived after this many changes is in a dead end.
	stepsPerRestart := 40 * states * states
	s := make(candidate, states)
	distance := 0
	for step := 0; ; step++ {
		if step%stepsPerRestart == 0 {
			s.randomize(rng)
			distance = s.distance(rounds)
		}
		if distance == 0 {
			return s, nil
		}
		if err := m.Report("Searching for a DFA", step, 0); err != nil {
			return nil, err
		}
		q := rng.intN(states)
		before := s[q]
		s.change(rng, q)
		if now := s.distance(rounds); now <= distance {
			distance = now
		} else {
			s[q] = before
		}
	}
}

func (s candidate) randomize(rng *random) {
	for q := range s {
		s[q].accepting = rng.intN(5) < 2
		for c := range s[q].next {
			s[q].next[c] = rng.intN(len(s))
		}
	}
}

// change redirects one of q's moves, or changes whether q accepts.
func (s candidate) change(rng *random, q int) {
	if rng.intN(5) == 0 {
		s[q].accepting = !s[q].accepting
	} else {
		s[q].next[rng.intN(len(practiceAlphabet))] = rng.intN(len(s))
	}
}

// distance measures how far s is from a minimal DFA that takes the wanted rounds.
//
// Counting rounds alone would not guide the search, since few changes alter it. But to
// end in round w with n classes, round k can have at most n − (w − k) of them,
// and each class above that adds 1 to the distance.
func (s candidate) distance(wanted int) int {
	distance := len(s) - s.reachable()
	var class [MaxPracticeStates]uint8
	for q := range s {
		if s[q].accepting {
			class[q] = 1
		}
	}
	classes := min(2, len(s))
	if !slices.Contains(class[:len(s)], 1-class[0]) {
		classes = 1
	}
	for round := 1; round < wanted; round++ {
		distance += max(0, classes-(len(s)-(wanted-round)))
		classes = s.refine(&class)
	}
	return distance + len(s) - classes
}

// refine does one of Moore's rounds, and returns the number of classes.
func (s candidate) refine(class *[MaxPracticeStates]uint8) int {
	old := *class
	signatures := make([]int, 0, MaxPracticeStates)
	for q := range s {
		signature := int(old[q])
		for _, to := range s[q].next {
			signature = signature*MaxPracticeStates + int(old[to])
		}
		i := slices.Index(signatures, signature)
		if i < 0 {
			i = len(signatures)
			signatures = append(signatures, signature)
		}
		class[q] = uint8(i)
	}
	return len(signatures)
}

func (s candidate) reachable() int {
	seen := [MaxPracticeStates]bool{true}
	queue := make([]int, 1, MaxPracticeStates)
	for i := 0; i < len(queue); i++ {
		for _, to := range s[queue[i]].next {
			if !seen[to] {
				seen[to] = true
				queue = append(queue, to)
			}
		}
	}
	return len(queue)
}

// withEquivalentState adds a copy of a state and lets it take one of the original's
// incoming moves, which changes neither the language nor any pair's round.
// Some move can always be spared: one that closes a cycle.
func (s candidate) withEquivalentState(rng *random) candidate {
	for {
		from, c := rng.intN(len(s)), rng.intN(len(practiceAlphabet))
		grown := append(slices.Clone(s), s[s[from].next[c]])
		grown[from].next[c] = len(s)
		if grown.reachable() == len(grown) {
			return grown
		}
	}
}
