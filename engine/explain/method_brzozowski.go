package explain

import (
	"slices"

	"nerode/engine/automaton"
	"nerode/engine/explain/prose"
)

// brzozowskiMethod reverses and determinizes twice. It takes the drawing as it is, so it needs no preparation.
type brzozowskiMethod struct{}

func (brzozowskiMethod) minimize(w *Working, monitor automaton.Monitor) (err error) {
	limit := shownStates(len(w.DFA.Symbols))
	if w.Reversals, err = brzozowski(w.Drawing, limit, monitor); w.Reversals == nil {
		w.Excess = prose.Say("Reversed, this automaton needs more than % subsets, too many to read. "+
			"That is the weakness of Brzozowski’s method; the other methods can show their working.", limit)
		return err
	}
	w.Classes = w.brzozowskiClasses()
	return nil
}

func (brzozowskiMethod) chapters(w *Working) []Chapter {
	return append(w.reversalChapters(), Chapter{
		Stage: StageMerge, Title: prose.Say("Result"), Note: prose.Say(prose.Count(len(w.Reversals[1].Sets), "state")),
		Len: 1, Step: single(w.brzozowskiResult),
	})
}

func (brzozowskiMethod) lastTable(w *Working) (*prose.Table, *Marks) {
	second := w.Reversals[1]
	t := construction{second, namedStates{second.NFA, false}, w.Drawing}.table(len(second.Sets))
	t.Rows[len(t.Rows)-1].Current = false
	return t, nil
}

func (brzozowskiMethod) result(w *Working) *DFA { return w.Reversals[1].DFA }
func (brzozowskiMethod) writesSets() bool       { return false }

// brzozowski reverses and determinizes a, twice. It returns nil if either DFA has more than limit states.
func brzozowski(a *automaton.Automaton, limit int, monitor automaton.Monitor) ([]*Subsets, error) {
	first, err := newPowerset(reversed(a)).construct(limit, monitor)
	if first == nil {
		return nil, err
	}
	first.letter()
	second, err := newPowerset(reversed(first.DFA.Automaton())).construct(limit, monitor)
	if second == nil {
		return nil, err
	}
	// These are sets of the first DFA's states, which the drawing does not have.
	for q := range second.DFA.States {
		second.DFA.States[q].Drawn = nil
	}
	if second.hasLongNames() {
		second.letter()
	}
	return []*Subsets{first, second}, nil
}

// reversed reverses every arrow, and swaps the start states with the accepting ones.
func reversed(a *automaton.Automaton) *automaton.Automaton {
	b := a.Clone()
	b.Alphabet = a.Symbols()
	for q, s := range b.States {
		b.States[q].Start, b.States[q].Accepting = s.Accepting, s.Start
	}
	for i, t := range b.Transitions {
		b.Transitions[i] = automaton.Transition{From: t.To, On: t.On, To: t.From}
	}
	return b
}

// reversalChapters describes the two reversals, and the subset construction after each.
func (w *Working) reversalChapters() []Chapter {
	titles := [...]string{"Reverse", "Determinize", "Reverse again", "Determinize again"}
	var chapters []Chapter
	for pass, subsets := range w.Reversals {
		nfa, number := namedStates{subsets.NFA, pass == 0}, 2*pass
		note := "no start state"
		if starts := len(nfa.Starts()); starts > 0 {
			note = prose.Count(starts, "start state")
		}
		chapters = append(chapters,
			Chapter{
				Stage: StageMethod, Number: number, Title: prose.Say(titles[number]), Note: prose.Say(note),
				Len: 1, Step: single(func() Step { return reversalStep(nfa) }),
			},
			construction{subsets, nfa, w.Drawing}.backwards(number+1, titles[number+1]))
	}
	return chapters
}

// backwards is the chapter of a construction on a reversed automaton, whose
// arrows the drawing has in the other direction.
func (c construction) backwards(number int, title string) Chapter {
	c.drawing = c.NFA
	chapter := c.chapter(StageMethod, number, title)
	forwards := chapter.Step
	chapter.Step = func(i int) Step {
		step := forwards(i)
		step.Drawn.Arrows = each(step.Drawn.Arrows, func(a automaton.Arrow) automaton.Arrow {
			return automaton.Arrow{From: a.To, To: a.From}
		})
		return step
	}
	return chapter
}

func reversalStep(nfa namedStates) Step {
	starts := nfa.Starts()
	accepting, _ := splitBy(upTo(len(nfa.States)), nfa.accepts)
	step := Step{
		Heading: prose.Say("Reverse every arrow"), Table: nfa.table(),
		Figure: nfa.Automaton, Shown: Focus{States: starts},
	}
	newStarts := prose.Say("With the arrows reversed, nothing starts, since no state accepted.")
	if len(starts) > 0 {
		newStarts = prose.Say(prose.Choose(len(starts),
			"With the arrows reversed, the accepting state % becomes the start state.",
			"With the arrows reversed, the accepting states % become start states."), nfa.list(starts))
	}
	newAccepting := prose.Say(prose.Choose(len(accepting),
		"The old start state % now accepts.", "The old start states % now accept."), nfa.list(accepting))
	language := prose.Say("This NFA accepts the language itself again.")
	if nfa.drawn {
		step.Drawn.States = starts
		language = prose.Say("This NFA accepts the words of the language written backwards.")
	}
	step.Sentence = sentences(newStarts, newAccepting, language)
	return step
}

// brzozowskiClasses reads the classes off the first DFA: its subsets say which
// states accept each word, so states are equivalent if they are in the same ones.
func (w *Working) brzozowskiClasses() Partition {
	sets := w.Reversals[0].Sets
	holds := each(w.DFA.States, func(s State) []bool {
		return each(sets, func(set []int) bool { return slices.ContainsFunc(s.Drawn, among(set)) })
	})
	return groups(upTo(len(holds)), func(p, q int) bool { return slices.Equal(holds[p], holds[q]) })
}

func (w *Working) brzozowskiResult() Step {
	d := w.Reversals[1].DFA
	return Step{
		Heading: prose.Say("The result is minimal"),
		Sentence: sentences(prose.Say("If one of these subsets holds a state that another lacks, take a word that "+
			"leads to that state in the first DFA. Written backwards, it is accepted from the one subset and not "+
			"from the other. So no two of them can merge."), d.sizeSentence()),
		Table: d.table(), Figure: d.Automaton(), Classes: w.Classes,
	}
}
