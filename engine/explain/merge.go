package explain

import (
	"cmp"
	"slices"
	"strings"

	"nerode/engine/automaton"
	"nerode/engine/explain/prose"
)

// quotient returns the DFA with a state for each class that can be reached, and those classes.
func (d *DFA) quotient(classes Partition) (*DFA, Partition) {
	classOf := classes.classOf()
	merged := &DFA{Symbols: d.Symbols, Start: renumbered(classOf, d.Start), Kind: d.Kind}
	var names automaton.Namer
	for _, class := range classes {
		members := each(class, d.state)
		merged.States = append(merged.States, State{
			Name:      names.Unique(strings.Join(d.names(class), ",")),
			Accepting: members[0].Accepting,
			Outputs:   members[0].Outputs,
			Next:      each(members[0].Next, func(to int) int { return renumbered(classOf, to) }),
			Drawn:     asSet(slices.Concat(each(members, func(s State) []int { return s.Drawn })...)),
		})
	}
	kept := reached(merged.layers())
	return merged.only(kept), each(kept, func(c int) []int { return classes[c] })
}

// sizeSentence gives the size of a minimal DFA both ways that courses count it.
func (d *DFA) sizeSentence() prose.Text {
	if d.IsMachine() {
		return d.reducedSentence()
	}
	dead := func(q int) bool {
		canLeave := slices.ContainsFunc(d.States[q].Next, func(to int) bool { return to != q })
		return !d.accepts(q) && q != d.Start && !canLeave
	}
	n := len(d.States)
	if slices.ContainsFunc(upTo(n), dead) {
		return prose.Say("The minimal DFA has %, or % without its dead state.", prose.Count(n, "state"), n-1)
	}
	return prose.Say("The minimal DFA has %.", prose.Count(n, "state"))
}

// finished returns a step that has the method's last table and the final classes, and nothing else.
func (w *Working) finished() Step {
	table, marks := w.method().lastTable(w)
	return Step{Table: table, Marks: marks, Classes: w.Classes}
}

// stopStep tells why the method stops, and what it has found.
func (w *Working) stopStep(end ending) Step {
	step := w.finished()
	step.Heading = prose.Say(cmp.Or(end.heading, "Nothing more to tell apart"))
	step.Sentence = sentences(end.reason, w.findings())
	return w.highlighted(step, slices.Concat(w.Classes.merging()...), nil)
}

// findings says which states are equivalent.
func (w *Working) findings() prose.Text {
	d, merging := w.DFA, w.Classes.merging()
	switch {
	case len(d.States) == 1:
		return prose.Say("A single state has nothing to merge with.")
	case len(merging) == 0 && d.isIncomplete():
		return prose.Say("No two states agree both on what is specified and on what is not, so none of them merge.")
	case len(merging) == 0:
		return prose.Say("Every pair of states is told apart by some word, so none of them merge.")
	}
	if slices.ContainsFunc(merging, func(class []int) bool { return len(class) > longestChain }) {
		return prose.Say("No word tells apart the states within %, so they merge.",
			prose.List(each(merging, d.shortSet)))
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
	return d.bracketed(append(each(states[:longestChain-1], d.Name), prose.Say("…")))
}

// merged returns the minimal DFA, whose states are named by their members unless they were given other names.
func (w *Working) merged() *DFA {
	merged, _ := w.DFA.quotient(w.Classes)
	return merged.renamed(w.resultNames)
}

func (w *Working) mergeStep(lettered bool) Step {
	d, merged := w.DFA, w.method().result(w)
	_, classes := d.quotient(w.Classes)
	hasOwnName := func(c int) bool {
		if w.resultNames == nil {
			return lettered
		}
		return merged.States[c].Name != strings.Join(d.names(classes[c]), ",")
	}
	name := func(c int) prose.Text {
		if hasOwnName(c) {
			return merged.Name(c)
		} else if len(classes[c]) == 1 {
			return d.Name(classes[c][0])
		}
		return d.set(classes[c])
	}
	label := func(c int) prose.Text {
		if hasOwnName(c) {
			return prose.Say("% = %", name(c), d.set(classes[c]))
		}
		return name(c)
	}
	t := d.emptyTable("Class")
	for c, s := range merged.States {
		first := marked(label(c), c == merged.Start, s.Accepting)
		t.Add(prepend(first, merged.row(c, name))...).Cells[0].Class = classes[c]
	}
	rule := prose.Say("Each class becomes one state, which accepts if its members do and moves where any of them "+
		"moves. The start is the class of %.", d.Name(d.Start))
	if d.IsMachine() {
		rule = prose.Say("Each class becomes one state, which has the outputs of its members and moves where they move.")
	}
	var dropped prose.Text
	if n := len(w.Classes) - len(classes); n > 0 {
		dropped = prose.Say(prose.Choose(n,
			"No word leads to % of the classes, so it is dropped.",
			"No word leads to % of the classes, so they are dropped."), n)
	}
	return w.highlighted(Step{
		Heading: prose.Say("One state for each class"), Sentence: sentences(rule, dropped, merged.sizeSentence()),
		Table: t, Classes: w.Classes,
	}, nil, nil)
}
