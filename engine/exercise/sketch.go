package exercise

import (
	"slices"

	"nerode/engine/automaton"
)

// A sketch is a complete DFA on its way to becoming a practice sheet. State 0 starts.
//
// Drawing DFAs until one fits would never end for many rounds, which random
// DFAs almost never need, so a sketch is improved one change at a time.
type sketch []sketchState

type sketchState struct {
	next      [len(practiceAlphabet)]int
	accepting bool
}

// climb returns a minimal DFA of the given size that takes the given number of rounds.
func climb(d *dice, states, rounds int, m automaton.Monitor) (sketch, error) {
	// A climb that has not arrived after this many changes is in a dead end.
	patience := 40 * states * states
	s := make(sketch, states)
	faults := 0
	for step := 0; ; step++ {
		if step%patience == 0 {
			s.scatter(d)
			faults = s.faults(rounds)
		}
		if faults == 0 {
			return s, nil
		}
		if err := m.Report("Searching for a DFA", step, 0); err != nil {
			return nil, err
		}
		q := d.roll(states)
		before := s[q]
		s.change(d, q)
		if now := s.faults(rounds); now <= faults {
			faults = now
		} else {
			s[q] = before
		}
	}
}

func (s sketch) scatter(d *dice) {
	for q := range s {
		s[q].accepting = d.roll(5) < 2
		for c := range s[q].next {
			s[q].next[c] = d.roll(len(s))
		}
	}
}

// change redirects one of q's moves, or changes whether q accepts.
func (s sketch) change(d *dice, q int) {
	if d.roll(5) == 0 {
		s[q].accepting = !s[q].accepting
	} else {
		s[q].next[d.roll(len(practiceAlphabet))] = d.roll(len(s))
	}
}

// faults measures how far s is from a minimal DFA that takes the wanted rounds.
//
// Counting rounds alone would leave the climb blind on wide plateaus. But to
// end in round w with n classes, round k can have at most n − (w − k) of them,
// and every class above that is a fault that one change may mend.
func (s sketch) faults(wanted int) int {
	faults := len(s) - s.reachable()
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
		faults += max(0, classes-(len(s)-(wanted-round)))
		classes = s.refine(&class)
	}
	return faults + len(s) - classes
}

// refine does one of Moore's rounds, and returns the number of classes.
func (s sketch) refine(class *[MaxPracticeStates]uint8) int {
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

func (s sketch) reachable() int {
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

// withTwin adds a copy of a state and lets it take one of the original's
// incoming moves, which changes neither the language nor any pair's round.
// Some move can always be spared: one that closes a cycle.
func (s sketch) withTwin(d *dice) sketch {
	for {
		from, c := d.roll(len(s)), d.roll(len(practiceAlphabet))
		grown := append(slices.Clone(s), s[s[from].next[c]])
		grown[from].next[c] = len(s)
		if grown.reachable() == len(grown) {
			return grown
		}
	}
}
