package explain

import (
	"slices"

	"nerode/engine/automaton"
	"nerode/engine/explain/prose"
)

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

// reversed turns every arrow round, and swaps the start states with the accepting ones.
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

// brzozowskiChapters describes Brzozowski's method, which takes the drawing as it is.
func (w *Working) brzozowskiChapters() []Chapter {
	var chapters []Chapter
	for pass, subsets := range w.Reversals {
		again, nfa := [...]string{"", " again"}[pass], namedStates{subsets.NFA, pass == 0}
		chapters = append(chapters,
			Chapter{
				Stage: StageMethod, Number: 2 * pass, Title: prose.Say("Reverse" + again), Len: 1,
				Note: prose.Say(prose.Choose(len(nfa.Starts())+1, "no start state", prose.Count(len(nfa.Starts()), "start state"))),
				Step: single(func() Step { return reversalStep(nfa) }),
			},
			construction{subsets, nfa, w.Drawing}.backwards(2*pass+1, "Determinize"+again))
	}
	return chapters
}

// backwards is the chapter of a construction on a reversed automaton, whose arrows the drawing has the other way round.
func (c construction) backwards(number int, title string) Chapter {
	c.drawing = c.NFA
	chapter := c.chapter(StageMethod, number, title)
	forwards := chapter.Step
	chapter.Step = func(i int) Step {
		step := forwards(i)
		step.Drawn.Arrows = each(step.Drawn.Arrows, func(a automaton.Arrow) automaton.Arrow { return automaton.Arrow{From: a.To, To: a.From} })
		return step
	}
	return chapter
}

func reversalStep(nfa namedStates) Step {
	starts := nfa.Starts()
	accepting, _ := splitBy(upTo(len(nfa.States)), nfa.accepts)
	starting := prose.Say("nothing starts, since no state accepted")
	if len(starts) > 0 {
		starting = prose.Say("%, which accepted, now %", nfa.list(starts), prose.Choose(len(starts), "starts", "start"))
	}
	result := "the words of the language written backwards"
	step := Step{Heading: prose.Say("Turn every arrow round"), Table: nfa.table(), Figure: nfa.Automaton, Shown: Focus{States: starts}}
	if nfa.drawn {
		step.Drawn.States = starts
	} else {
		result = "the language itself again"
	}
	step.Sentence = prose.Say("With the arrows reversed, %, and %, which started, now %. This NFA accepts %.",
		starting, nfa.list(accepting), prose.Choose(len(accepting), "accepts", "accept"), result)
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
		Sentence: prose.Say("If one of these subsets holds a state that another lacks, take a word that leads to that state in the first DFA. Written backwards, it is accepted from the one subset and not from the other. So no two of them can merge. %",
			d.sizeSentence()),
		Table: d.table(), Figure: d.Automaton(), Classes: w.Classes,
	}
}
