package table

import (
	"slices"
	"strings"

	"nerode/engine/format/internal/draft"
	"nerode/engine/format/internal/label"
)

// mostTitleLines is how far down the line of symbols is looked for.
const mostTitleLines = 30

// A grid is rows, with a guess at which of them has the symbols.
type grid struct {
	head     row
	corner   string
	headings []string // of the columns after the names
	above    []row
	body     []row
	aligned  bool
	// doubt tells how the text had to be rearranged, if it had.
	doubt string
	tally
}

// A tally counts what speaks for and against a grid being a transition table.
type tally struct {
	known   int // cells that name rows
	nothing int // cells that say "no move"
	unknown int // other cells that are not empty
	misfits int // rows of another length than the head
	twins   int // rows that have no name, or that of another
	marked  int // rows marked as start or accepting
}

func (t tally) score() int {
	return 2*t.known + t.nothing - 2*t.unknown - 3*t.misfits - 8*t.twins + t.marked
}

func (g *grid) labelled() bool { return g.marked > 0 || isCorner(g.corner) && g.corner != "" }

func (g *grid) flawless() bool {
	return g.unknown+g.misfits+g.twins == 0 && (g.known > 0 || g.labelled()) && !g.stranded()
}

// stranded reports whether an unmarked grid is only the last few of many lines, which are too many for a title.
func (g *grid) stranded() bool { return !g.labelled() && len(g.above) > len(g.body)+2 }

// convincing grids are not tried as lists of moves, in which half the cells are symbols.
func (g *grid) convincing() bool {
	return g.flawless() || g.twins == 0 && g.known > 3*g.unknown && g.misfits < len(g.body) && !g.stranded()
}

func (g *grid) plausible() bool {
	return g.known > g.unknown && !g.stranded() || g.marked > 0 && g.known+g.nothing > 0 || g.labelled() && 2*g.known >= g.unknown && g.known > 0
}

// bestTable returns the grid with the best score, or nil if no line could hold the symbols.
func (r *reader) bestTable(lines []line) (best *grid) {
	consider := func(g *grid) bool {
		if g != nil && (best == nil || g.score() > best.score() || g.flawless() && !best.convincing() && g.doubt == "") {
			best = g
		}
		return best != nil && best.flawless()
	}
	var cuttings [][]row
	for _, c := range cutters {
		if slices.ContainsFunc(lines, func(l line) bool { return strings.Contains(l.text, c.needs) }) {
			rows := r.cutAll(lines, c)
			g := r.findHead(rows, c.aligned)
			if consider(g) {
				return best
			}
			if g != nil && g.labelled() && g.misfits == 0 {
				r.refuseOtherTables(g)
			}
			if len(rows) <= mostRearranged {
				cuttings = append(cuttings, rows)
			}
		}
	}
	for _, rows := range cuttings {
		for _, g := range r.rearrange(rows) {
			if g != nil && g.flawless() && g.marked > 0 && len(g.body) > 1 && (best == nil || !best.convincing()) {
				return g
			}
		}
	}
	return best
}

// findHead returns the best grid that has one of the first rows for its head.
func (r *reader) findHead(rows []row, aligned bool) (best *grid) {
	tallies, referred := r.tallyRows(rows)
	width := usualWidth(rows)
	// Where symbols and states share names, a line such as "State 0 1" could pass for a row.
	isHead := func(h int) bool { return h < len(rows) && !referred[h] && r.namesColumn(rows[h].cells[0]) }
	for h := range min(len(rows), mostTitleLines) {
		name, m := unmark(rows[h].cells[0])
		// Past a row that reads as a state's there can be no head.
		isState := m != 0 && name != "" || referred[h] && tallies[h].twins == 0 || r.isDeclared(name)
		if isState && tallies[h].unknown == 0 && tallies[h].known > 0 && len(rows[h].cells) == width ||
			m != 0 && name != "" && tallies[h].known > 0 && best != nil {
			break
		}
		g := &grid{head: rows[h], above: rows[:h], body: rows[h+1:], aligned: aligned}
		isTitle := isHead(h+1) && !isHead(h) && name != "" || !aligned && len(rows[h].cells) == 1 && strings.Contains(name, " ")
		if m != 0 && name != "" || isTitle || r.declaresAfterHead(g) || !g.splitHead(width) {
			continue
		}
		if (tallies[h].twins > 0 || r.isListed(g.corner)) && !isCorner(g.corner) && g.corner != "Q" {
			continue // Its first cell names a row, as in a list of moves.
		}
		for i := range g.body {
			r.Tick()
			g.count(g.body[i], tallies[h+1+i])
		}
		if (best == nil || g.score() > best.score()) && (len(g.body) > 0 || h == 0 && g.labelled() && !strings.Contains(g.corner, "(")) {
			best = g
		}
		// Nor is there one past a row that heads every column, whatever the cells hold.
		if best == g && isHead(h) && !aligned && len(g.body) > 0 && len(trimEmpty(g.head.cells)) == width && g.body[0].cells[0] != "" && !isHead(h+1) {
			break
		}
	}
	return best
}

// declaresAfterHead reports whether a line such as "start: p" parts a grid's head from its body, which makes the head a title.
func (r *reader) declaresAfterHead(g *grid) bool {
	return len(g.body) > 0 && slices.ContainsFunc(r.declarations, func(d declaration) bool { return g.head.at < d.at && d.at < g.body[0].at })
}

// namesColumn reports whether a cell is a heading for the states, and not one of them.
func (r *reader) namesColumn(cell string) bool {
	if _, m := unmark(cell); m != 0 || cell == "" || r.isDeclared(cell) {
		return false
	}
	return isCorner(cell) || cell == "Q" && !r.isMentioned("P") && !r.isMentioned("R")
}

// tallyRows tallies each row, and tells whether any cell names it.
func (r *reader) tallyRows(rows []row) (tallies []tally, referred []bool) {
	tallies, referred = make([]tally, len(rows)), make([]bool, len(rows))
	var names index
	for i, row := range slices.Backward(rows) {
		r.Tick()
		name, m := unmark(row.cells[0])
		// A wide gap inside a name is between two columns.
		if names.hasExactly(name) || name == "" || strings.Contains(name, "   ") && !strings.HasPrefix(name, label.Open) {
			tallies[i].twins++
			continue
		}
		names.add(name, i)
		if m != 0 {
			tallies[i].marked++
		}
	}
	for i, row := range rows {
		if name, _ := unmark(row.cells[0]); !label.IsWord(name) || strings.HasSuffix(name, "F") {
			if bare, m := unmarkRare(name); m != 0 && !names.has(bare) {
				names.add(bare, i)
			}
		}
	}
	for i, row := range rows {
		for _, cell := range row.cells[1:] {
			r.Tick()
			tallies[i].addCell(cell, &names, referred)
		}
	}
	return tallies, referred
}

func (t *tally) addCell(cell string, names *index, referred []bool) {
	targets, strangers := resolve(cell, names)
	for _, q := range targets {
		referred[q] = true
	}
	switch {
	case len(strangers) > 0:
		t.unknown++
	case len(targets) > 0:
		t.known++
	case cell != "":
		t.nothing++
	}
}

// resolve returns the states that a cell names, and its other names.
func resolve(cell string, names *index) (states []int, strangers []string) {
	if q, ok := names.exact[cell]; ok && cell != "" {
		return []int{q}, nil
	}
	cell, _ = unmark(cell)
	if only, ok := label.Unwrap(cell, "{}"); ok && label.IsWord(only) {
		if q, ok := names.exact[only]; ok && !names.hasExactly(cell) {
			return []int{q}, nil
		}
	}
	if q, ok := names.find(cell); ok && key(cell) != "" {
		return []int{q}, nil
	}
	if isNothing(cell) {
		return nil, nil
	}
	for _, member := range members(cell) {
		if name, _ := unmark(member); name != "" && !names.has(member) {
			member = name
		}
		if q, ok := names.find(member); ok {
			states = append(states, q)
		} else if !draft.Among(member, "and or ∪ /") {
			strangers = append(strangers, member)
		}
	}
	return states, strangers
}

// usualWidth returns the commonest number of cells in the later rows, and of two as common the larger.
func usualWidth(rows []row) (width int) {
	counts := map[int]int{}
	for _, r := range rows[len(rows)/2:] {
		n := len(r.cells)
		if counts[n]++; n > 1 && (counts[n] > counts[width] || counts[n] == counts[width] && n > width) {
			width = n
		}
	}
	return width
}

// splitHead tells the corner from the headings, and reports whether they could be a table's.
func (g *grid) splitHead(width int) bool {
	cells := g.head.cells
	n := 0
	for n < len(cells) && isCorner(cells[n]) && (n == 0 || g.aligned && (len(cells)-n >= width || !strings.Contains(cells[n], " "))) {
		n++
	}
	if n == 0 && len(cells) >= width && !(g.aligned && g.isIndented()) {
		n = 1
	}
	g.corner, g.headings = strings.Join(cells[:n], " "), cells[n:]
	named := trimEmpty(g.headings)
	return len(named) > 0 && (len(named) > 1 || len(g.headings) == 1 || g.labelled() || g.corner == "") && !isMoveHead(cells)
}

// isIndented reports whether the head begins to the right of the names below it.
func (g *grid) isIndented() bool {
	if len(g.body) == 0 {
		return false
	}
	last := g.body[len(g.body)-1]
	return g.head.spans()[0][0] >= last.spans()[0][1]
}

// count adds a row's tally, but for its columns of flags.
func (g *grid) count(r row, t tally) {
	extra := len(r.cells) - 1 - len(g.headings)
	if extra < 0 || extra > 0 && strings.Join(r.cells[len(r.cells)-extra:], "") != "" {
		g.misfits++
	}
	if last := len(g.headings) - 1; t.unknown > 0 && (flagOf(g.headings[0]) != 0 || flagOf(g.headings[last]) != 0) {
		t.unknown--
	}
	g.known += t.known
	g.nothing += t.nothing
	g.unknown += t.unknown
	g.twins += t.twins
	g.marked += t.marked
}

// isCorner reports whether text is what people write above the names of the states.
func isCorner(text string) bool {
	if strings.HasPrefix(text, label.Open) {
		return false
	}
	const words = "δ δd δn δ' δ′ ∆ delta state states present current from input inputs symbol symbols σ next " +
		"état états etat estado estados zustand zustände stato stati stare stan состояние"
	parts := strings.FieldsFunc(strings.ToLower(text), func(r rune) bool { return strings.ContainsRune(` /\_↓→:()`, r) })
	return len(parts) == 0 && text != "_" && text != "(" && text != ")" && text != ":" ||
		slices.ContainsFunc(parts, func(part string) bool { return draft.Among(part, words) })
}
