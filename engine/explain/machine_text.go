package explain

import (
	"slices"

	"nerode/engine/automaton"
	"nerode/engine/explain/prose"
)

// This file has the sentences and tables in which a machine's working differs from a DFA's.

// outputsText returns outputs in a row, with a dash for a don't-care.
func outputsText(outputs ...string) prose.Text {
	return abridged(each(outputs, func(output string) string {
		if output == automaton.EmptyOutput {
			return automaton.Epsilon // so that it gets the course's sign
		}
		return automaton.ShowOutput(output)
	}))
}

// emptyTable returns a transition table with its heads and no rows.
func (d *DFA) emptyTable(first string) *prose.Table {
	t := &prose.Table{Head: heads(d.Symbols, prose.Say(first))}
	if d.Kind == automaton.Moore {
		t.Head = append(t.Head, prose.Say("Output"))
	}
	return t
}

// row returns the cells of q in a transition table: its successors under the given names, and its outputs.
func (d *DFA) row(q int, name func(int) prose.Text) []prose.Text {
	cells := each(upTo(len(d.Symbols)), func(symbol int) prose.Text {
		switch to := d.next(q, symbol); {
		case to == None:
			return d.Name(None)
		case d.Kind == automaton.Mealy:
			return prose.Say("%/%", name(to), outputsText(d.output(q, symbol)))
		default:
			return name(to)
		}
	})
	if d.Kind == automaton.Moore {
		cells = append(cells, outputsText(d.output(q, 0)))
	}
	return cells
}

// Gives returns the outputs of a machine for a word from state q, as a phrase such as "gives 010".
func (d *DFA) Gives(q int, word automaton.Word) prose.Text {
	var outputs []string
	if d.Kind == automaton.Moore {
		outputs = append(outputs, d.output(q, 0))
	}
	for _, on := range word {
		symbol := slices.Index(d.Symbols, on)
		switch to := d.next(q, symbol); {
		case to == None && outputs == nil:
			return prose.Say("has no move")
		case to == None:
			return prose.Say("gives % and then has no move", outputsText(outputs...))
		case d.Kind == automaton.Moore:
			outputs, q = append(outputs, d.output(to, 0)), to
		default:
			outputs, q = append(outputs, d.output(q, symbol)), to
		}
	}
	return prose.Say("gives %", outputsText(outputs...))
}

// outputDifference says which input tells two states of a machine apart, with both outputs.
func (d *DFA) outputDifference(p, q int, word automaton.Word) prose.Text {
	if len(word) == 0 {
		return prose.Say("They differ before any input: % % and % %.", d.Name(p), d.Gives(p, nil), d.Name(q),
			d.Gives(q, nil))
	}
	return prose.Say("The shortest input that tells them apart is %: on it, % %, but % %.", abridged(word),
		d.Name(p), d.Gives(p, word), d.Name(q), d.Gives(q, word))
}

// unspecifiedRule returns the rule for missing moves and don't-cares, or nil if d has neither.
func (d *DFA) unspecifiedRule() prose.Text {
	if !d.isIncomplete() {
		return nil
	}
	return prose.Say("A missing move or a don’t-care counts as a value of its own.")
}

// reducedSentence gives the size of a reduced machine.
func (d *DFA) reducedSentence() prose.Text {
	size := prose.Count(len(d.States), "state")
	if d.isIncomplete() {
		return prose.Say("The reduced machine has %. With missing moves or don’t-cares only what is safe is merged, "+
			"so a smaller cover may exist.", size)
	}
	return prose.Say("The reduced machine has %.", size)
}

// byOutputs describes the first partition of a machine.
func (d *DFA) byOutputs(heading string, conclusion prose.Text) Step {
	classes := d.firstPartition()
	step := Step{Heading: prose.Say(heading), Classes: classes}
	rule := prose.Say("States with different outputs cannot be equivalent.")
	step.Detail = &prose.Table{Head: plainTexts("States", "Output")}
	if d.Kind == automaton.Mealy {
		rule = prose.Say("States that give different outputs on some input cannot be equivalent.")
		step.Detail.Head = heads(d.Symbols, prose.Say("Outputs on"))
	}
	for _, class := range classes {
		outputs := each(d.States[class[0]].Outputs, func(output string) prose.Text { return outputsText(output) })
		for symbol, to := range d.States[class[0]].Next {
			if d.Kind == automaton.Mealy && to == None {
				outputs[symbol] = prose.Say("no move")
			}
		}
		step.Detail.Add(prepend(d.set(class), outputs)...).Cells[0].Class = class
	}
	step.Sentence = sentences(rule, d.unspecifiedRule(), conclusion)
	return step
}

// firstCrosses describes the first round of an implication chart, which crosses out the given number of cells.
func (d *DFA) firstCrosses(cells int) Step {
	crossed := prose.Say(prose.Choose(cells, "That crosses out % cell.", "That crosses out % cells."), cells)
	if cells == 0 {
		crossed = prose.Say("Here no two states differ in that way.")
	}
	return d.byOutputs("Cross out pairs whose outputs differ", sentences(crossed,
		prose.Say("Each other cell gets its implied pairs: the next states that must be equivalent if its own are.")))
}

// laterCrosses says why a later round of an implication chart crosses out some cells.
func (d *DFA) laterCrosses(round int, cells []Pair) prose.Text {
	pairs := prose.List(each(cells, d.pair))
	if round == 1 && d.hasMissingMove() {
		return prose.Say("Round 1 crosses out %. A cell goes if it implies a pair that round 0 crossed out, "+
			"or if only one of its states has a move on some input.", pairs)
	}
	return prose.Say(prose.Choose(len(cells),
		"The cell % implies a pair that round % crossed out, so it is crossed out too.",
		"Each of the cells % implies a pair that round % crossed out, so they are crossed out too."), pairs, round-1)
}

// PartitionName returns the name of the k'th partition, from 0: ≡₀, ≡₁, … for a DFA, and P₁, P₂, … for a machine.
func (d *DFA) PartitionName(k int) prose.Text {
	if d.IsMachine() {
		return prose.Indexed("P", k+1)
	}
	return equivalence(k)
}

// partitionLines returns the partitions of a machine up to the k'th, one to a line.
func (w *Working) partitionLines(k int) *prose.Table {
	t := &prose.Table{}
	for j := range k + 1 {
		classes := w.Rounds[min(j, len(w.Rounds)-1)]
		line := t.Add(prose.Say("% =", w.DFA.PartitionName(j)), prose.Join(each(classes, w.DFA.set), " "))
		line.Current = j == k && k < len(w.Rounds)
	}
	return t
}
