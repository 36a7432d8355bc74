package table

import (
	"slices"
	"strings"

	"nerode/engine/automaton"
	"nerode/wasm/internal/job"
	"nerode/wasm/internal/ui/kit"
)

// A page holds this much of the table. Each cell is a text field, and hundreds of those are slow to make.
const (
	pageRows    = 25
	pageColumns = 10
)

// mostInCell bounds the set that a cell lists. A larger one is only counted.
const mostInCell = 100

// A window is which page of which automaton is on show.
type window struct {
	automaton   *automaton.Automaton
	row, column int // the first of each
	epsilon     bool
}

// A grid is the text of the cells in a window.
type grid struct {
	row, column int // as asked for, or 0 if that lies outside the table
	alphabet    []string
	// symbols are all the columns, with ε last if it is used or asked for.
	symbols     []string
	shown       []string
	usesEpsilon bool
	cells       [][]cell
}

type cell struct {
	text string
	// counted says that the text only counts the states, and so cannot be edited.
	counted bool
	// faulty says that a machine has several moves here.
	faulty bool
}

// makeGrid looks at every move, which for millions is work for a worker.
var makeGrid = job.Define("table.grid", func(w window, m automaton.Monitor) (*grid, error) {
	a, g := w.automaton, &grid{}
	if w.row < len(a.States) {
		g.row = w.row
	}
	onPage, err := g.scan(a, m)
	if err != nil {
		return nil, err
	}
	if g.symbols = g.alphabet; w.epsilon && !a.IsMachine() || g.usesEpsilon {
		g.symbols = append(slices.Clip(g.symbols), automaton.Epsilon)
	}
	if w.column < len(g.symbols) {
		g.column = w.column
	}
	g.shown = g.symbols[g.column:min(g.column+pageColumns, len(g.symbols))]
	return g, g.fill(a, onPage, m)
})

// scan finds the alphabet, and returns the moves of the page's states.
func (g *grid) scan(a *automaton.Automaton, m automaton.Monitor) (onPage []automaton.Transition, err error) {
	const reportEvery = 1 << 13
	g.alphabet = slices.Clip(a.Alphabet)
	seen := setOf(g.alphabet)
	for i, t := range a.Transitions {
		if i%reportEvery == 0 {
			if err := m.Report("Reading the table", i, len(a.Transitions)); err != nil {
				return nil, err
			}
		}
		if t.On == automaton.Epsilon {
			g.usesEpsilon = true
		} else if !seen[t.On] {
			seen[t.On], g.alphabet = true, append(g.alphabet, t.On)
		}
		if g.row <= t.From && t.From < g.row+pageRows {
			onPage = append(onPage, t)
		}
	}
	return onPage, nil
}

func (g *grid) fill(a *automaton.Automaton, moves []automaton.Transition, m automaton.Monitor) error {
	var inCell [pageRows][pageColumns][]automaton.Transition
	for _, t := range moves {
		if j := slices.Index(g.shown, t.On); j >= 0 {
			inCell[t.From-g.row][j] = append(inCell[t.From-g.row][j], t)
		}
	}
	// A set that is written like the name of a state needs quotation marks.
	isState := func(text string) bool { return strings.HasPrefix(text, "{") && a.Index(text) >= 0 }
	g.cells = make([][]cell, min(pageRows, len(a.States)-g.row))
	for i := range g.cells {
		for _, moves := range inCell[i][:len(g.shown)] {
			if err := m.Report("Writing the table", i, len(g.cells)); err != nil {
				return err
			}
			if a.IsMachine() {
				g.cells[i] = append(g.cells[i], machineCell(a, moves))
				continue
			}
			states := make([]int, len(moves))
			for k, t := range moves {
				states[k] = t.To
			}
			slices.Sort(states)
			if states = slices.Compact(states); len(states) > mostInCell {
				g.cells[i] = append(g.cells[i], cell{text: kit.Count(len(states), "state"), counted: true})
			} else {
				g.cells[i] = append(g.cells[i], cell{text: formatCell(a.Names(states), isState)})
			}
		}
	}
	return nil
}
