package explain

import (
	"slices"
	"strings"

	"nerode/engine/automaton"
	"nerode/engine/explain/prose"
)

// quotient returns the DFA with a state for each class that can be reached, and those classes.
func (d *DFA) quotient(classes Partition) (*DFA, Partition) {
	classOf := classes.classOf()
	merged := &DFA{Symbols: d.Symbols, Start: classOf[d.Start]}
	var names automaton.Namer
	for _, class := range classes {
		members := each(class, d.state)
		merged.States = append(merged.States, State{
			Name:      names.Unique(strings.Join(d.names(class), ",")),
			Accepting: members[0].Accepting,
			Next:      each(members[0].Next, func(to int) int { return classOf[to] }),
			Drawn:     asSet(slices.Concat(each(members, func(s State) []int { return s.Drawn })...)),
		})
	}
	kept := reached(merged.layers())
	return merged.only(kept), each(kept, func(c int) []int { return classes[c] })
}

// sizeSentence gives the size of a minimal DFA both ways that courses count it.
func (d *DFA) sizeSentence() prose.Text {
	dead := func(q int) bool {
		return !d.accepts(q) && q != d.Start && !slices.ContainsFunc(d.States[q].Next, func(to int) bool { return to != q })
	}
	n := len(d.States)
	if slices.ContainsFunc(upTo(n), dead) {
		return prose.Say("The minimal DFA has %, or % without its dead state.", prose.Count(n, "state"), n-1)
	}
	return prose.Say("The minimal DFA has %.", prose.Count(n, "state"))
}

func (w *Working) mergeChapter() Chapter {
	c := Chapter{Stage: StageMerge, Title: prose.Say("Merge"), Len: 2, Step: func(i int) Step {
		if i == 0 {
			return w.stopStep()
		}
		return w.mergeStep()
	}}
	switch w.Options.Method {
	case MethodPairs:
		c.Note = prose.Say("nothing new in round %", w.Pairs.Rounds)
	case MethodColumns:
		c.Note = prose.Say("% is the same as %", equivalence(len(w.Rounds)), equivalence(len(w.Rounds)-1))
	case MethodSuccessors:
		c.Note = prose.Say("no conflict is left")
	case MethodHopcroft:
		c.Note = prose.Say("no splitter is left")
	case MethodBrzozowski:
		c.Title, c.Note = prose.Say("Result"), prose.Say(prose.Count(len(w.Reversals[1].Sets), "state"))
		c.Len, c.Step = 1, single(w.brzozowskiResult)
	}
	return c
}

// finished returns a step that has the method's last table and the final classes, and nothing else.
func (w *Working) finished() Step {
	step := Step{Classes: w.Classes}
	switch w.Options.Method {
	case MethodPairs:
		step.Marks = w.Pairs.Finished(w.Options.Layout)
	case MethodColumns:
		step.Table = w.columns(len(w.Rounds), nil)
	case MethodSuccessors:
		step.Table = w.DFA.successors(w.Classes, nil)
	case MethodHopcroft:
		step.Table = w.turnTable(len(w.Turns), false)
	case MethodBrzozowski:
		second := w.Reversals[1]
		step.Table = construction{second, namedStates{second.NFA, false}, w.Drawing}.table(len(second.Sets))
		step.Table.Rows[len(second.Sets)-1].Current = false
	}
	return step
}

// stopStep tells why the method stops, and what it has found.
func (w *Working) stopStep() Step {
	step := w.finished()
	var reason prose.Text
	switch w.Options.Method {
	case MethodPairs:
		reason = prose.Say("Round % marks nothing new, so no later round could, and the table is finished.", w.Pairs.Rounds)
	case MethodColumns:
		reason = prose.Say("No class of % splits, so % is the same, and so is every column after it.", equivalence(len(w.Rounds)-1), equivalence(len(w.Rounds)))
	case MethodSuccessors:
		reason = prose.Say("On each symbol the members of each class now move into one class, so no conflict is left.")
	default:
		reason = prose.Say("No splitter is left to try, so no class can be split again.")
	}
	step.Heading, step.Sentence = prose.Say("Nothing more to tell apart"), prose.Say("% %", reason, w.findings())
	return w.highlighted(step, slices.Concat(w.Classes.merging()...), nil)
}

// findings says which states are equivalent.
func (w *Working) findings() prose.Text {
	d, merging := w.DFA, w.Classes.merging()
	switch {
	case len(d.States) == 1:
		return prose.Say("A single state has nothing to merge with.")
	case len(merging) == 0:
		return prose.Say("Every pair of states is told apart by some word, so none of them merge.")
	}
	if slices.ContainsFunc(merging, func(class []int) bool { return len(class) > longestChain }) {
		return prose.Say("No word tells apart the states within %, so they merge.", prose.List(each(merging, d.shortSet)))
	}
	chains := each(merging, func(class []int) prose.Text {
		text := d.Name(class[0])
		for _, q := range class[1:] {
			text = prose.Say("% % %", text, prose.Notation("≡"), d.Name(q))
		}
		return text
	})
	return prose.Say("States that no word tells apart merge: %.", prose.List(chains))
}

// longestChain is the most states that are written as p ≡ q ≡ r.
const longestChain = 4

// shortSet returns a set, or the beginning of a long one.
func (d *DFA) shortSet(states []int) prose.Text {
	if len(states) <= longestChain+1 {
		return d.set(states)
	}
	return prose.Set(append(each(states[:longestChain-1], d.Name), prose.Say("…")))
}

// merged returns the quotient and its classes. The successor table letters them.
func (w *Working) merged() (*DFA, Partition) {
	merged, classes := w.DFA.quotient(w.Classes)
	if w.Options.Method == MethodSuccessors {
		for c, name := range letters(len(classes), w.DFA.names(upTo(len(w.DFA.States)))) {
			merged.States[c].Name = name
		}
	}
	return merged, classes
}

func (w *Working) mergeStep() Step {
	d := w.DFA
	merged, classes := w.merged()
	name := func(c int) prose.Text {
		if len(classes[c]) == 1 {
			return d.Name(classes[c][0])
		}
		return d.set(classes[c])
	}
	label := name
	if w.Options.Method == MethodSuccessors {
		name = merged.Name
		label = func(c int) prose.Text { return prose.Say("% = %", name(c), d.set(classes[c])) }
	}
	t := &prose.Table{Head: heads(d.Symbols, prose.Say("Class"))}
	for c, s := range merged.States {
		row := t.Add(append([]prose.Text{marked(label(c), c == merged.Start, s.Accepting)}, each(s.Next, name)...)...)
		row.Cells[0].Class = classes[c]
	}
	sentence := prose.Say("Each class becomes one state, which accepts if its members do and moves where any of them moves. The start is the class of %.", d.Name(d.Start))
	if unreached := len(w.Classes) - len(classes); unreached > 0 {
		sentence = prose.Say("% No word leads to % of the classes, so % dropped.", sentence, unreached, prose.Choose(unreached, "it is", "they are"))
	}
	return w.highlighted(Step{
		Heading: prose.Say("One state for each class"), Sentence: prose.Say("% %", sentence, merged.sizeSentence()),
		Table: t, Classes: w.Classes,
	}, nil, nil)
}
