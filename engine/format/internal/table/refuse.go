package table

import (
	"slices"
	"strings"

	"nerode/engine/automaton"
	"nerode/engine/format/internal/draft"
	"nerode/engine/format/internal/label"
)

// foreignCells counts the cells that belong to another kind of machine, and returns the first.
func (r *reader) foreignCells(body []row) (kind, example string, at, count int) {
	var names index
	for i, row := range body {
		r.Tick()
		name, _ := unmark(row.cells[0])
		names.add(name, i)
	}
	for _, row := range body {
		for _, cell := range row.cells[1:] {
			r.Tick()
			if k := machineOf(cell, &names); k != "" {
				if count++; kind == "" {
					kind, example, at = k, cell, row.at
				}
			}
		}
	}
	return kind, example, at, count
}

// refuseOtherTables stops the reader if the cells hold more than states.
func (r *reader) refuseOtherTables(g *grid) {
	if kind, example, at, count := r.foreignCells(g.body); count > g.known {
		r.Refuse(at, kind, "Its cells hold more than states, as in "+automaton.Quote(example)+".")
	}
	if g.known == 0 && len(g.body) > 1 && !slices.ContainsFunc(g.body, func(r row) bool { return !hasOutput(r.cells[0]) }) {
		r.Refuse(g.body[0].at, label.Moore, "Its states have outputs, as in "+automaton.Quote(g.body[0].cells[0])+".")
	}
	for _, heading := range g.headings {
		if draft.Among(strings.ToLower(heading), "output outputs") {
			r.Refuse(g.head.at, label.Moore, "Its table has a column of outputs.")
		}
	}
}

// hasOutput reports whether a row's name is like "q0/1".
func hasOutput(cell string) bool {
	name, _ := unmark(cell)
	state, output, _ := strings.Cut(name, "/")
	return label.IsWord(strings.TrimSpace(state)) && label.IsWord(strings.TrimSpace(output))
}

// machineOf returns the kind of machine whose table would have this cell, or "".
func machineOf(cell string, names *index) string {
	if !strings.ContainsAny(cell, ",/") || names.has(cell) {
		return ""
	}
	cell, set := label.Unwrap(cell, "{}")
	tuple, paired := label.Unwrap(label.Split(cell, ",")[0], "()")
	if !paired {
		tuple = cell
	}
	parts := label.Split(tuple, ",/")
	switch last := parts[len(parts)-1]; {
	case len(parts) == 3 && draft.Among(last, "L R S N") && !names.has(last):
		return label.Turing
	case len(parts) != 2 || !names.has(parts[0]) || !paired && (set || names.has(last)):
		return ""
	case strings.Contains(tuple, "/") || isNumber(last) && !set:
		return label.Mealy
	}
	return label.Pushdown
}

// refuseStacks stops the reader at a table with two lines of headings, for the input and the top of a stack, and pairs in its cells.
func (r *reader) refuseStacks(lines []line) {
	if len(lines) < 3 || len(lines) > mostRearranged {
		return
	}
	for _, c := range cutters[:4] {
		rows := r.cutAll(lines, c)
		if len(rows) < 3 || rows[0].cells[0] != "" || rows[1].cells[0] != "" {
			continue
		}
		if kind, example, at, count := r.foreignCells(rows[2:]); count > 0 && kind != label.Turing && !strings.Contains(example, "/") {
			r.Refuse(at, label.Pushdown, "It has two lines of headings, and cells such as "+automaton.Quote(example)+".")
		}
	}
}

// refuseMatrix stops the reader at a table whose headings are the names of its rows, and whose cells are not.
func (r *reader) refuseMatrix(lines []line) {
	if len(lines) < 3 || len(lines) > mostRearranged {
		return
	}
	for _, c := range cutters {
		rows := r.cutAll(lines, c)
		if len(rows) < 3 || len(rows[0].cells) < len(rows)-1 {
			continue
		}
		head, body := rows[0], rows[1:]
		square := slices.EqualFunc(head.cells[len(head.cells)-len(body):], body, func(heading string, row row) bool {
			name, _ := unmark(row.cells[0])
			return name == heading
		})
		tallies, referred := r.tallyRows(body)
		if square && !slices.Contains(referred, true) && slices.ContainsFunc(tallies, func(t tally) bool { return t.unknown > 0 }) {
			r.Fail(head.at, automaton.Unsupported, "This is an adjacency matrix, with a column for each state. A transition table has a column for each symbol, and states in its cells.")
		}
	}
}
