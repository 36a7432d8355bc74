package explain

import (
	"nerode/engine/automaton"
	"nerode/engine/explain/prose"
	"nerode/engine/language"
)

// Convert returns the steps that turn a Mealy machine into a Moore machine, or the reverse.
// The steps of a large machine have no tables.
func Convert(a *automaton.Automaton, monitor automaton.Monitor) ([]Step, error) {
	c, err := language.Convert(a, monitor)
	if err != nil {
		return nil, err
	}
	steps := toMealySteps()
	if a.Kind == automaton.Mealy {
		steps = toMooreSteps(len(c.Origin))
	}
	if len(c.Origin) > shownStates(len(a.Symbols())) {
		return steps, nil
	}
	given, err := machineTable(a, monitor)
	if err != nil {
		return nil, err
	}
	result, err := machineTable(c.Machine, monitor)
	if err != nil {
		return nil, err
	}
	if steps[0].Table, steps[1].Table = given.table(), result.table(); a.Kind == automaton.Mealy {
		steps[0].Table = copiesTable(given, result, c.Origin)
	}
	return steps, nil
}

func toMealySteps() []Step {
	return []Step{{
		Heading:  prose.Say("Read each state’s output"),
		Sentence: prose.Say("A Moore machine gives the output of a state when it enters that state."),
	}, {
		Heading: prose.Say("Put it on the moves that enter the state"),
		Sentence: prose.Say("The states and moves stay as they are. " +
			"Only the output before the first input is lost, since a Mealy machine has none."),
	}}
}

func toMooreSteps(states int) []Step {
	return []Step{{
		Heading: prose.Say("Split each state by the outputs that enter it"),
		Sentence: prose.Say("A Moore state has one output, so a state needs a copy for each output on the moves into it. "+
			"A state that no move enters gets the empty output, %.", emptyWord()),
	}, {
		Heading: prose.Say("Give each copy the moves of its original"),
		Sentence: prose.Say("A move leads to the copy that has the move’s output. The Moore machine has %. "+
			"It gives the same outputs, after one of its own before the first input.", prose.Count(states, "state")),
	}}
}

// copiesTable lists the states of a Moore machine beside the states of the Mealy machine that they are copies of.
func copiesTable(mealy, moore *DFA, origin []int) *prose.Table {
	t := &prose.Table{Head: plainTexts("State", "Entered with", "Becomes")}
	for q, original := range origin {
		row := t.Add(mealy.Name(original), outputsText(moore.output(q, 0)), moore.Name(q))
		if q > 0 && origin[q-1] == original {
			row.Cells[0] = prose.Cell{Continued: true}
		}
	}
	return t
}
