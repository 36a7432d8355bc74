package explain

import (
	"slices"

	"nerode/engine/explain/prose"
)

// This file has the beginning and the end that all methods of partition refinement share.

// firstClassesChapter is the first chapter of a method that splits one class at a time.
func (w *Working) firstClassesChapter(step func() Step) Chapter {
	return Chapter{
		Stage: StageMethod, Title: prose.Say("First classes"),
		Note: prose.Say(prose.Count(len(w.DFA.firstPartition()), "class")),
		Len:  1, Step: single(step), tableContinues: true,
	}
}

// firstClasses describes the partition that every refinement begins with.
func (w *Working) firstClasses(table *prose.Table) Step {
	d := w.DFA
	if d.IsMachine() {
		step := d.byOutputs("Group the states by their outputs",
			prose.Say("That gives % to begin with.", prose.Count(len(d.firstPartition()), "class")))
		step.Table = table
		return w.highlighted(step, nil, nil)
	}
	accepting, rejecting := splitBy(upTo(len(d.States)), d.accepts)
	step := Step{Heading: prose.Say("Separate accepting from rejecting"), Table: table, Classes: d.firstPartition()}
	switch {
	case len(d.States) == 1:
		step.Sentence = prose.Say("There is only one state, so there is just one class to begin with.")
	case rejecting == nil:
		step.Sentence = prose.Say("Every state accepts, so there is just one class to begin with.")
	case accepting == nil:
		step.Sentence = prose.Say("No state accepts, so there is just one class to begin with.")
	default:
		step.Sentence = prose.Say("The empty word % tells % from %, so these are the first two classes.",
			emptyWord(), d.described("accepting", accepting), d.described("rejecting", rejecting))
	}
	return w.highlighted(step, accepting, nil)
}

// An ending is how a method that refines a partition finishes.
type ending struct {
	// note says in a few words why the method stops, and reason says it in a sentence.
	note, reason prose.Text
	// lettered says that the last table names the classes A, B, C.
	lettered bool
	// heading, if it is set, replaces the usual one.
	heading string
}

// refinementChapters puts a method's own chapters between the preparation of the DFA and the merge.
func (w *Working) refinementChapters(own []Chapter, end ending) []Chapter {
	merge := Chapter{Stage: StageMerge, Title: prose.Say("Merge"), Note: end.note, Len: 2}
	merge.Step = func(i int) Step {
		if i == 0 {
			return w.stopStep(end)
		}
		return w.mergeStep(end.lettered)
	}
	return slices.Concat(w.preparation(), own, []Chapter{merge})
}

// described returns "the accepting states 1 and 2".
func (d *DFA) described(kind string, states []int) prose.Text {
	return prose.Say("the % % %", kind, prose.Choose(len(states), "state", "states"), d.list(states))
}
