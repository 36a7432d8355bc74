package language_test

import (
	"fmt"
	"iter"
	"slices"

	"nerode/engine/automaton"
	"nerode/engine/internal/specimen"
)

// specimens yields seeded random automata: complete DFAs, partial DFAs and NFAs in turn.
func specimens(seed uint64, count int) iter.Seq[*automaton.Automaton] {
	return func(yield func(*automaton.Automaton) bool) {
		r := specimen.Rand(seed)
		for i := range count {
			states, symbols := 1+r.IntN(6), 1+r.IntN(3)
			a := specimen.NFA(r, states, symbols)
			if kind := i % 3; kind < 2 {
				a = specimen.DFA(r, states, symbols, 1-0.5*float64(kind))
			}
			r.Shuffle(symbols, func(i, j int) { a.Alphabet[i], a.Alphabet[j] = a.Alphabet[j], a.Alphabet[i] })
			if !yield(a) {
				return
			}
		}
	}
}

// specimenPairs yields each specimen with the one before it.
func specimenPairs(seed uint64, count int) iter.Seq2[*automaton.Automaton, *automaton.Automaton] {
	return func(yield func(a, b *automaton.Automaton) bool) {
		previous := specimen.Parse(">p")
		for a := range specimens(seed, count) {
			if !yield(previous, a) {
				return
			}
			previous = a
		}
	}
}

// after returns where a can be once it has read w from the given states.
func after(a *automaton.Automaton, from []int, w automaton.Word) []int {
	step := func(states []int, on string) (next []int) {
		for _, t := range a.Transitions {
			if t.On == on && slices.Contains(states, t.From) {
				next = append(next, t.To)
			}
		}
		return next
	}
	closure := func(states []int) []int {
		for range len(a.States) {
			reached := slices.Concat(states, step(states, automaton.Epsilon))
			states = slices.Compact(slices.Sorted(slices.Values(reached)))
		}
		return states
	}
	states := closure(from)
	for _, on := range w {
		states = closure(step(states, on))
	}
	return states
}

// firstWord searches the pairs of subsets for the first word on which the two verdicts are as wanted.
func firstWord(a, b *automaton.Automaton, x, y []int, wanted func(inA, inB bool) bool) (automaton.Word, bool) {
	symbols, seen := bothAlphabets(a, b), map[string]bool{}
	for queue := []automaton.Word{{}}; len(queue) > 0; queue = queue[1:] {
		w := queue[0]
		if key := fmt.Sprint(after(a, x, w), after(b, y, w)); !seen[key] {
			seen[key] = true
			if wanted(specimen.AcceptsFrom(a, x, w), specimen.AcceptsFrom(b, y, w)) {
				return w, true
			}
			for _, on := range symbols {
				queue = append(queue, append(slices.Clip(w), on))
			}
		}
	}
	return nil, false
}

func differ(x, y bool) bool { return x != y }

func sameLanguage(a, b *automaton.Automaton) bool {
	_, found := firstWord(a, b, a.Starts(), b.Starts(), differ)
	return !found
}

func bothAlphabets(a, b *automaton.Automaton) []string {
	symbols := a.Symbols()
	for _, on := range b.Symbols() {
		if !slices.Contains(symbols, on) {
			symbols = append(symbols, on)
		}
	}
	return symbols
}

// nthFromEnd is the NFA for (a|b)*x(a|b)ⁿ, which needs 2ⁿ⁺¹ subsets.
func nthFromEnd(x string, n int) *automaton.Automaton { return specimen.Parse(nthFromEndText(x, n)) }

func nthFromEndText(x string, n int) string {
	text := ">s a,b s; s " + x + " 0"
	for i := range n {
		text += fmt.Sprintf("; %d a,b %d", i, i+1)
	}
	return fmt.Sprintf("%s; *%d", text, n)
}

func stateNames(a *automaton.Automaton) []string {
	var names []string
	for _, s := range a.States {
		names = append(names, s.Name)
	}
	return names
}

func sameWords(x, y []automaton.Word) bool { return slices.EqualFunc(x, y, slices.Equal) }
