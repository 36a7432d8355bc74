package typed

import (
	"cmp"
	"slices"

	"nerode/engine/automaton"
	"nerode/engine/format/internal/draft"
	"nerode/engine/format/internal/label"
)

// dontCare is never a hyphen, which would begin a formula in a spreadsheet.
func (st style) dontCare() string { return cmp.Or(st.nothing[0], "–") }

// outputColumns returns how many columns a table needs for the outputs of a.
func outputColumns(a *automaton.Automaton) int {
	switch a.Kind {
	case automaton.Mealy:
		return len(columnsOf(a))
	case automaton.Moore:
		return 1
	}
	return 0
}

// writeStateTable gives outputs their own columns: in one cell, "1/2" would be a date to a spreadsheet.
func writeStateTable(s *draft.Sheet, a *automaton.Automaton, rule func(columns int), st style) {
	symbols := columnsOf(a)
	width := len(symbols) + outputColumns(a)
	s.Check(automaton.CheckLimit("cells in this table", len(a.States)*width, mostCells))
	head, column := []string{"Present State"}, map[string]int{}
	var outputHeads []string
	for i, symbol := range symbols {
		text := heading(symbol, s.Epsilon, false)
		if firstWord(text) != text { // or "q_0" would be read as "q0"
			text = label.Enclose(symbol)
		}
		text = st.symbol(text)
		head, outputHeads, column[symbol] = append(head, "Next x="+text), append(outputHeads, "Output x="+text), 1+i
	}
	if a.Kind == automaton.Moore {
		outputHeads = []string{"Output"}
	}
	if s.Line(st.line(append(head, outputHeads...))); rule != nil {
		rule(width)
	}
	output := func(text string) string {
		switch {
		case text == automaton.Unspecified:
			return st.dontCare()
		case text == automaton.EmptyOutput:
			return st.symbol(s.Epsilon)
		case isKeyword(text) || !isBit(text) && isBitsOrDontCares(text):
			return st.symbol(label.Enclose(text))
		}
		return st.symbol(label.QuoteOutput(text))
	}
	rows := make([][]string, len(a.States))
	names := make([]string, len(a.States))
	for q, state := range a.States {
		s.Tick()
		names[q] = st.name(rowName(state.Name, true))
		rows[q] = slices.Repeat([]string{st.dontCare()}, 1+width)
		if rows[q][0] = st.marks(state) + names[q]; a.Kind == automaton.Moore {
			rows[q][width] = output(state.Output)
		}
	}
	for _, t := range a.Transitions {
		s.Tick()
		row, i := rows[t.From], column[t.On]
		outputDiffers := a.Kind == automaton.Mealy && row[i+len(symbols)] != output(t.Output)
		if row[i] != st.dontCare() && (row[i] != names[t.To] || outputDiffers) {
			s.Refuse("State %s has two moves on the input %s, and a state table has room for only one.",
				automaton.Quote(a.States[t.From].Name), automaton.Quote(t.On))
		}
		if row[i] = names[t.To]; a.Kind == automaton.Mealy {
			row[i+len(symbols)] = output(t.Output)
		}
	}
	for _, row := range rows {
		s.Line(st.line(row))
	}
}
