package table

import (
	"slices"

	"nerode/engine/automaton"
)

// A page holds this much of the table. Each cell is a text field, and thousands of those are slow to make.
const (
	pageRows    = 40
	pageColumns = 12
)

// A window is which page of which automaton is on show.
type window struct {
	automaton   *automaton.Automaton
	row, column int // the first of each
	epsilon     bool
}

// A grid is the text of the cells in a window.
type grid struct {
	window
	alphabet []string
	// symbols are all the columns, with ε last if it is used or asked for.
	symbols []string
	shown   []string
	cells   [][]string
}

func newGrid(w window) *grid {
	a := w.automaton
	g := &grid{window: w, alphabet: a.Symbols()}
	g.symbols = g.alphabet
	if w.epsilon || slices.ContainsFunc(a.Transitions, func(t automaton.Transition) bool { return t.On == automaton.Epsilon }) {
		g.symbols = append(slices.Clip(g.symbols), automaton.Epsilon)
	}
	g.shown = g.symbols[min(w.column, len(g.symbols)):min(w.column+pageColumns, len(g.symbols))]
	isState := func(name string) bool { return a.Index(name) >= 0 }
	for _, row := range g.targets() {
		texts := make([]string, len(row))
		for j, states := range row {
			slices.Sort(states)
			texts[j] = formatCell(a.Names(slices.Compact(states)), isState)
		}
		g.cells = append(g.cells, texts)
	}
	return g
}

func (g *grid) targets() [][][]int {
	rows := make([][][]int, max(0, min(pageRows, len(g.automaton.States)-g.row)))
	for i := range rows {
		rows[i] = make([][]int, len(g.shown))
	}
	for _, t := range g.automaton.Transitions {
		if i := t.From - g.row; 0 <= i && i < len(rows) {
			if j := slices.Index(g.shown, t.On); j >= 0 {
				rows[i][j] = append(rows[i][j], t.To)
			}
		}
	}
	return rows
}
