package explain

import (
	"cmp"

	"nerode/engine/automaton"
	"nerode/engine/explain/prose"
)

// Sheet returns the whole working as a solution to hand in: every sentence, and
// each table as it stands at the end of its chapter. It fails only if the monitor stops it.
func (w *Working) Sheet(monitor automaton.Monitor) (*prose.Sheet, error) {
	sheet := &prose.Sheet{Title: cmp.Or(w.Drawing.Title, "Minimizing an automaton")}
	if w.Drawing.IsMachine() {
		sheet.Title = cmp.Or(w.Drawing.Title, "Reducing a "+w.Drawing.Kind.Title())
	}
	if w.Excess != nil {
		overview := w.Overview()
		sheet.Sections = []prose.Section{{Heading: overview.Heading, Blocks: []prose.Block{{Text: overview.Sentence}}}}
		return sheet, nil
	}
	sheet.Sections = []prose.Section{w.givenSection()}
	// On paper a round's table of reasons says all that its cells would, in a tenth of the room.
	byRound := *w
	byRound.Options.ByCell = false
	for _, c := range byRound.Chapters() {
		section, err := c.section(monitor)
		if err != nil {
			return nil, err
		}
		sheet.Sections = append(sheet.Sections, section)
	}
	last := &sheet.Sections[len(sheet.Sections)-1]
	last.Blocks[len(last.Blocks)-1].Figure = w.method().result(w).Automaton()
	return sheet, nil
}

// givenSection shows the automaton that is to be minimized, and names the method.
func (w *Working) givenSection() prose.Section {
	method := w.Options.Method.TitleFor(w.Drawing.Kind)
	if !w.Drawing.IsMachine() {
		return prose.Section{Heading: prose.Say("The automaton"), Blocks: []prose.Block{{
			Text: prose.Say("In the tables, % marks a start state and % an accepting one. Method: %.",
				prose.Notation("→"), prose.Notation("*"), method),
			Table: namedStates{w.Drawing, true}.table(), Figure: w.Drawing,
		}}}
	}
	text := prose.Say("In the tables, % marks the start. Method: %.", prose.Notation("→"), method)
	if w.DFA.Start == None {
		text = prose.Say("No start is marked, so every state is kept. Method: %.", method)
	}
	return prose.Section{
		Heading: prose.Say("The %", w.Drawing.Kind.Title()),
		Blocks:  []prose.Block{{Text: text, Table: w.Complete.table(), Figure: w.Drawing}},
	}
}

func (c Chapter) section(monitor automaton.Monitor) (prose.Section, error) {
	section := prose.Section{Heading: c.Title}
	for i := range c.Len {
		if err := monitor.Report("Writing", 0, 0); err != nil {
			return section, err
		}
		step := c.Step(i)
		section.Blocks = append(section.Blocks, prose.Block{Text: step.Sentence, Table: step.Detail})
		// Both steps of the merge have a table of their own. Elsewhere one table grows.
		if c.Stage != StageMerge && (c.tableContinues || i < c.Len-1) {
			continue
		}
		if step.Marks != nil && len(step.Marks.Table.DFA.States) > 1 {
			step.Table = step.Marks.table()
		}
		if step.Table != nil {
			section.Blocks = append(section.Blocks, prose.Block{Table: step.Table})
		}
	}
	return section, nil
}
