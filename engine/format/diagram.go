package format

import (
	"strconv"

	"nerode/engine/format/internal/chart"
	"nerode/engine/format/internal/draft"
)

// readDiagram reads a diagram of Mermaid's or PlantUML's. Notes in Markdown often hold several, and a table too.
func readDiagram(d *draft.Draft) {
	all := chart.Find(d)
	if all == nil {
		all = []chart.Diagram{chart.Whole(d.Text)}
	}
	prose := chart.Prose(d.Text, all)
	table := tableIn(d, prose)
	if len(all) == 1 && table == nil {
		all[0].Prose = prose
		all[0].Read(d)
		return
	}
	var (
		automata     []chart.Diagram
		descriptions []string
	)
	for _, g := range all {
		if g.Check(d) == nil {
			automata, descriptions = append(automata, g), append(descriptions, "line "+strconv.Itoa(d.Line(g.From)))
		} else {
			d.Note(g.From, "This diagram cannot be read as a finite automaton, and was passed over.")
		}
	}
	switch {
	case table != nil:
		if i := askTableOrDiagram(d, table, descriptions); i >= 0 {
			automata[i].Read(d)
			return
		}
		d.Text = prose
		readTyped(d)
	case automata == nil:
		all[0].Read(d) // This fails, and says why.
	default:
		automata[d.Pick(descriptions)].Read(d)
	}
}

// tableIn returns the automaton of a Markdown table in the prose around the diagrams, or nil.
func tableIn(d *draft.Draft, prose string) *draft.Draft {
	if !draft.HasMarkdownTable(prose) {
		return nil
	}
	table, _ := d.Try(prose, readTyped)
	return table
}

// askTableOrDiagram returns the index of the diagram to read, or -1 for the table.
// The table comes first if it is complete, since a diagram has no standard way to mark states.
func askTableOrDiagram(d, table *draft.Draft, descriptions []string) int {
	if descriptions == nil {
		return -1
	}
	question := draft.Question{Option: draft.DiagramOption, Readings: []draft.Reading{
		{Value: "table", Said: "The table was read.", Label: "Read the table"},
	}}
	for i, place := range descriptions {
		question.Readings = append(question.Readings, draft.Reading{
			Value: strconv.Itoa(i + 1),
			Said:  "The diagram at " + place + " was read.",
			Label: "Read the diagram at " + place,
		})
	}
	isComplete := len(table.Starts()) > 0 && table.AnyAccepting()
	if choosesAmongTables := d.Choice(PictureOption) != ""; !isComplete && !choosesAmongTables {
		question = question.Preferring("1")
	}
	number, _ := strconv.Atoi(d.Ask(question, draft.Nowhere, "The file holds both a transition table and a diagram."))
	return number - 1
}
