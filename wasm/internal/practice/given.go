package practice

import (
	"slices"
	"strconv"

	"nerode/engine/automaton"
	"nerode/engine/exercise"
	"nerode/engine/language"
)

// This file has the problems that give automata, and no description.

// A dfaLevel is the ranges of an [exercise.Recipe].
type dfaLevel struct {
	states, merges span
	rounds         int
}

var minimizeLevels = [Levels]dfaLevel{
	{span{4, 5}, span{1, 1}, 2},
	{span{6, 7}, span{2, 2}, 3},
	{span{8, 10}, span{2, 3}, 4},
}

func (l dfaLevel) dfa(r random) *automaton.Automaton {
	return must(exercise.Practice(exercise.Recipe{
		States: r.within(l.states), Merges: r.within(l.merges), Rounds: l.rounds, Seed: strconv.Itoa(r.below(1 << 30)),
	}, nil))
}

func minimizeProblem(r random, level int) *exercise.Exercise {
	return &exercise.Exercise{
		Prompt:    "Draw the minimal DFA that accepts the same words as this DFA.",
		Reference: exercise.Source{Automaton: minimizeLevels[level-1].dfa(r)},
	}
}

// An nfaLevel says which NFAs belong to a level.
type nfaLevel struct {
	states, emptyMoves int
	// subsets is how many states the subset construction gives, with the empty set if that is reached.
	subsets span
}

var determinizeLevels = [Levels]nfaLevel{{3, 0, span{3, 4}}, {4, 0, span{5, 6}}, {5, 1, span{7, 9}}}

func (l nfaLevel) nfa(r random) *automaton.Automaton {
	for {
		a := l.candidate(r)
		if kind, _ := language.Classify(a, nil); kind.Kind != language.NFA {
			continue
		}
		// If most of the subsets merged, a student could guess the language and skip the construction.
		subsets := len(must(language.Determinize(a, nil)).Subsets)
		if l.subsets.has(subsets) && len(minimal(a, "q").States) >= l.subsets.least {
			return a
		}
	}
}

// candidate begins with a path from the start through every state to an accepting one, so that no state is useless.
func (l nfaLevel) candidate(r random) *automaton.Automaton {
	a := &automaton.Automaton{Alphabet: letters.symbols()}
	add := func(from int, on string, to int) {
		if t := (automaton.Transition{From: from, On: on, To: to}); !slices.Contains(a.Transitions, t) {
			a.Transitions = append(a.Transitions, t)
		}
	}
	for q := range l.states {
		accepting := q == l.states-1 || r.below(6) == 0
		a.States = append(a.States, automaton.State{Name: stateName("q", q), Start: q == 0, Accepting: accepting})
		if q > 0 {
			add(q-1, r.pick(a.Alphabet...), q)
		}
	}
	for range r.within(span{3, 4}) {
		add(r.below(l.states), r.pick(a.Alphabet...), r.below(l.states))
	}
	for range l.emptyMoves {
		from := r.below(l.states)
		add(from, automaton.Epsilon, (from+r.within(span{1, l.states - 1}))%l.states)
	}
	return a
}

func determinizeProblem(r random, level int) *exercise.Exercise {
	return &exercise.Exercise{
		Prompt:    "Draw a DFA that accepts the same words as this NFA.",
		Reference: exercise.Source{Automaton: determinizeLevels[level-1].nfa(r)},
	}
}

// equivalenceLevels make the first of the two automata.
var equivalenceLevels = [Levels]func(random) *automaton.Automaton{
	dfaLevel{span{4, 4}, span{1, 1}, 2}.dfa,
	dfaLevel{span{5, 6}, span{1, 1}, 3}.dfa,
	nfaLevel{4, 1, span{5, 6}}.nfa,
}

// equivalenceProblem sets an automaton beside its minimal DFA, in which half of the time one move goes elsewhere.
func equivalenceProblem(r random, level int) *exercise.Exercise {
	equivalent := r.coin()
	for {
		first := equivalenceLevels[level-1](r)
		second := minimal(first, "p")
		if !equivalent {
			second = nearMiss(r, second, level+1)
		}
		if second != nil {
			return &exercise.Exercise{
				Prompt:    "Do these two automata accept the same words? If not, give a word that only one of them accepts.",
				Reference: exercise.Source{Automaton: first}, Other: &exercise.Source{Automaton: second},
			}
		}
	}
}

// nearMiss redirects one move of a minimal DFA, so that it is wrong, but on no word of fewer than shortest symbols.
// The result is minimal too and named in the same way, so its look gives nothing away. It is nil if a few tries fail.
func nearMiss(r random, dfa *automaton.Automaton, shortest int) *automaton.Automaton {
	for range len(dfa.Transitions) {
		changed := dfa.Clone()
		changed.Transitions[r.below(len(dfa.Transitions))].To = r.below(len(dfa.States))
		if witness := must(language.Compare(dfa, changed, nil)); witness == nil || len(witness.Word) < shortest {
			continue
		}
		if changed = minimal(changed, "p"); len(changed.States) == len(dfa.States) {
			return changed
		}
	}
	return nil
}
