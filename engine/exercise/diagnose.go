package exercise

import (
	"slices"

	"nerode/engine/automaton"
	"nerode/engine/explain/prose"
	"nerode/engine/language"
)

// diagnoseDrawing says what kind of mistake a drawing makes. Own is the drawing without its moves on foreign symbols.
func (p *Problem) diagnoseDrawing(
	drawing, own *automaton.Automaton, w *language.Witness, kind language.Kind, m automaton.Monitor,
) (diagnosis []Feedback, err error) {
	if len(own.Transitions) == len(drawing.Transitions) {
		diagnosis, err = p.diagnose(own, w, m)
	}
	if err != nil || kind == language.NFA {
		return diagnosis, err
	}
	proof, err := p.tooFewStates(own, m)
	return append(diagnosis, proof...), err
}

// diagnose names the two mistakes that one counterexample hides: the empty word alone, and the complement.
// The shortest counterexample of both is the empty word. The answer must be over the exercise's alphabet.
func (p *Problem) diagnose(answer *automaton.Automaton, w *language.Witness, m automaton.Monitor) ([]Feedback, error) {
	if len(w.Word) > 0 {
		return nil, nil
	}
	m = withBudget(m)
	other, err := language.Compare(withEmptyWord(p.Given[0]), withEmptyWord(answer), m)
	if err != nil {
		return nil, unlessLimit(err)
	}
	if other == nil {
		return []Feedback{tell("That is the only mistake: your answer is right on every word but the empty word.")}, nil
	}
	complement, err := language.Complement(answer, m)
	if err == nil {
		other, err = language.Compare(p.Given[0], complement, m)
	}
	if err != nil || other != nil {
		return nil, unlessLimit(err)
	}
	return []Feedback{tell("Your answer gives the complement: exactly the words that are not in the language.")}, nil
}

func withEmptyWord(a *automaton.Automaton) *automaton.Automaton {
	b := a.Clone()
	b.States = append(b.States, automaton.State{Name: a.Namer().Unique("empty"), Start: true, Accepting: true})
	return b
}

// longestProof bounds the states of a DFA that is shown to have too few.
const longestProof = 100

// tooFewStates proves, if it is so, that no DFA with as few states as this one is right.
// It gives one more pairwise distinguishable word than there are states.
func (p *Problem) tooFewStates(dfa *automaton.Automaton, m automaton.Monitor) ([]Feedback, error) {
	an, n, complete := p.minimal, len(dfa.States), p.Exercise.Require.Complete
	if an == nil || n >= an.Size(complete) || n > longestProof {
		return nil, nil
	}
	// A DFA that may lack moves needs no state for the words that lead to the dead state.
	classes, access := an.Shown(complete)[:n+1], an.AccessWords(n+2)
	var words []prose.Text
	var example prose.Text
	reachedBy := map[int]int{} // for each state of the DFA, the class whose word led there
	for _, c := range classes {
		words = append(words, prose.Symbols(access[c]...))
		trace, err := language.Run(dfa, access[c], m)
		if err != nil {
			return nil, err
		}
		for _, q := range trace.States[len(access[c])] {
			if earlier, taken := reachedBy[q]; taken && example == nil {
				reason, err := p.separation(access[earlier], access[c], m)
				if err != nil {
					return nil, err
				}
				example = prose.Say(" In yours, % and % both lead to %. %", prose.Symbols(access[earlier]...),
					prose.Symbols(access[c]...), prose.Name(dfa.States[q].Name), reason)
			}
			reachedBy[q] = c
		}
	}
	return []Feedback{tell(
		"Your DFA has too few states to be right. The % words % are pairwise distinguishable, so each needs a state of its own.%",
		n+1, prose.Join(words, ", "), example)}, nil
}

// classOf returns the state of the reference's minimal DFA that w leads to.
func (p *Problem) classOf(w automaton.Word) int { return p.minimal.Run(w)[len(w)] }

// separation says which suffix separates two words of different classes.
func (p *Problem) separation(u, v automaton.Word, m automaton.Monitor) (prose.Text, error) {
	suffix, err := p.minimal.Separate(p.classOf(u), p.classOf(v), m)
	if err != nil {
		return nil, err
	}
	in, out := slices.Concat(u, suffix.Word), slices.Concat(v, suffix.Word)
	if !suffix.First {
		in, out = out, in
	}
	return prose.Say("The suffix % separates % and %: % is in the language, and % is not.",
		prose.Symbols(suffix.Word...), prose.Symbols(u...), prose.Symbols(v...),
		prose.Symbols(in...), prose.Symbols(out...)), nil
}

// budget is how many reports of progress an optional step may make. It counts work, not time, so that
// an answer gets the same result on every machine.
const budget = 200

// withBudget stops a step that grading can do without, such as one that would determinize a large NFA.
func withBudget(m automaton.Monitor) automaton.Monitor {
	reports := 0
	return func(p automaton.Progress) error {
		if reports++; reports > budget {
			return automaton.Errorf(automaton.Limit, "This step takes too much work.")
		}
		return m.Report(p.Stage, p.Done, p.Total)
	}
}

// unlessLimit drops the error of an optional step that reached a limit.
func unlessLimit(err error) error {
	if automaton.CodeOf(err) == automaton.Limit {
		return nil
	}
	return err
}
