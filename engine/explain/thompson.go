package explain

import (
	"nerode/engine/automaton"
	"nerode/engine/explain/prose"
	"nerode/engine/regex"
)

// Derive begins the working with the expression that its drawing was made
// from. Thompson says that the drawing is that construction, to be told step by step.
func (w *Working) Derive(source regex.Source, thompson bool, monitor automaton.Monitor) error {
	if w.Excess != nil {
		return nil
	}
	e, err := regex.Parse(source, monitor)
	if err != nil {
		return err
	}
	w.Expression = e.Text
	if !thompson {
		return nil
	}
	c, err := e.Thompson(monitor)
	if err == nil && len(c.Automaton.States) == len(w.Drawing.States) {
		w.Thompson = c
	}
	return err
}

// expression returns some of an expression's text, without its middle if it is long.
func expression(text string) prose.Text {
	const end = 30
	if runes := []rune(text); len(runes) > 3*end {
		text = string(runes[:end]) + " … " + string(runes[len(runes)-end:])
	}
	return prose.Text{{Kind: prose.Code, Text: text}}
}

func (w *Working) regexChapter() Chapter {
	c := Chapter{Stage: StageRegex, Title: prose.Say("Regex to NFA"),
		Note: prose.Say(prose.Count(len(w.Drawing.States), "state"))}
	if w.Thompson != nil {
		c.Len, c.Step = len(w.Thompson.Fragments), w.fragmentStep
		return c
	}
	c.Len, c.Step = 1, single(func() Step {
		return Step{
			Heading: prose.Say("An automaton for %", expression(w.Expression)),
			Sentence: prose.Say("The drawing was made from % directly, with no %-moves: "+
				"a state stands for what can still follow. "+
				"Thompson’s construction, which the Regex tab also offers, "+
				"takes more states and has a step for each part.",
				expression(w.Expression), emptyWord()),
			Table: namedStates{w.Drawing, true}.table(),
		}
	})
	return c
}

func (w *Working) fragmentText(i int) prose.Text {
	f := w.Thompson.Fragments[i]
	if f.From == f.To {
		return emptyWord()
	}
	return expression(w.Expression[f.From:f.To])
}

func (w *Working) fragmentStep(i int) Step {
	f, nfa := w.Thompson.Fragments[i], namedStates{w.Drawing, true}
	table := &prose.Table{Head: []prose.Text{prose.Say("Expression"), prose.Say("From"), prose.Say("To")}}
	for j, done := range w.Thompson.Fragments[:i+1] {
		table.Add(w.fragmentText(j), nfa.name(done.Start), nfa.name(done.End)).Current = j == i
	}
	sentence := w.rule(f)
	if i == len(w.Thompson.Fragments)-1 {
		sentence = prose.Say("% That is the whole expression, so % starts and % accepts.", sentence, nfa.name(f.Start),
			nfa.name(f.End))
	}
	return Step{
		Heading: prose.Say("The part for %", w.fragmentText(i)), Sentence: sentence, Table: table,
		Drawn: Focus{[]int{f.Start, f.End},
			each(f.Moves, func(t int) automaton.Arrow { return w.Thompson.Automaton.Transitions[t].Arrow() })},
	}
}

// rule tells how Thompson's construction makes a fragment.
func (w *Working) rule(f regex.Fragment) prose.Text {
	nfa := namedStates{w.Drawing, true}
	start, end, parts := nfa.name(f.Start), nfa.name(f.End), prose.List(each(f.Parts, w.fragmentText))
	around := prose.Say("New states % and % go around the part for %, with %-moves into it and out of it.",
		start, end, parts, emptyWord())
	switch f.Rule {
	case regex.NothingRule:
		return prose.Say("No word matches, so nothing leads from % to %.", start, end)
	case regex.EmptyRule:
		return prose.Say("Only the empty word matches, so a single %-move leads from % to %.", emptyWord(), start, end)
	case regex.SymbolRule:
		return prose.Say("One symbol is read, so a single arrow leads from % to %.", start, end)
	case regex.UnionRule:
		return prose.Say("Any one of the parts will do, so %-moves lead from a new state % into each of %, "+
			"and out of each to a new state %.",
			emptyWord(), start, parts, end)
	case regex.StarRule:
		return sentences(around, prose.Say("One more leads back to repeat it, and one past it to leave it out."))
	case regex.PlusRule:
		return sentences(around, prose.Say("One more leads back to repeat it."))
	case regex.OptionalRule:
		return sentences(around, prose.Say("One more leads past it to leave it out."))
	default:
		return prose.Say("The parts for % come one after the other, "+
			"so %-moves lead from the end of each to the start of the next.",
			parts, emptyWord())
	}
}
