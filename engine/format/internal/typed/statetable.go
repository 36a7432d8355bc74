package typed

import (
	"slices"
	"strings"

	"nerode/engine/automaton"
	"nerode/engine/format/internal/draft"
	"nerode/engine/format/internal/label"
)

// This file finds the state table of a Mealy or a Moore machine, and builds the machine.
// statelayout.go says which of its cells are next states, and which outputs.

// deepestHead is as many lines as may stand above a state table.
const deepestHead = 30

// A stateTable is the rows of a machine, below up to three lines of headings.
type stateTable struct {
	head, body []row
	// heading is the line of the head that names the inputs, or the columns of a table of moves.
	heading *line
	// after is a row that follows directly, and is not as wide as the others.
	after *row

	kind    automaton.Kind
	states  []mention
	names   index
	entries []entry
	// outputs has that of each state of a Moore machine.
	outputs []string
}

// An entry is what a table says of one state and input, as it is typed.
type entry struct {
	from           int
	on, to, output string
	at             int
}

// readMachineOr reads a state table if its head shows it to be one, or else if the reader of acceptors
// finds fault with the text. So a text that can be an acceptor's is never taken for a machine's by its cells alone.
func readMachineOr(d *draft.Draft, readAcceptor func(*reader)) {
	r := newReader(d, d.Text)
	if namesOutputs(r.lines) && !speaksOfAccepting(r.lines) && readStateTable(d, (*stateTable).isHeaded) {
		return
	}
	d.ReadElse(func() { readAcceptor(r) }, func(refusedAs string) bool {
		if draft.HasOutputs(refusedAs) {
			return d.Machines && readStateTable(d, func(*stateTable) bool { return true })
		}
		return refusedAs == "" && readStateTable(d, (*stateTable).givesBits)
	})
}

// namesOutputs reports whether the first lines speak both of next states and of outputs.
func namesOutputs(lines []*line) bool {
	var words []string
	for _, l := range lines[:min(len(lines), deepestHead)] {
		words = append(words, wordsOf(l.plain)...)
	}
	return slices.ContainsFunc(words, isNextWord) && slices.ContainsFunc(words, isOutput)
}

// speaksOfAccepting looks for a word such as "final" in the lines that could be above or below a table.
func speaksOfAccepting(lines []*line) bool {
	ends := slices.Concat(lines[:min(len(lines), deepestHead)], lines[max(0, len(lines)-deepestHead):])
	return slices.ContainsFunc(ends, func(l *line) bool {
		return slices.ContainsFunc(wordsOf(l.plain), func(word string) bool { return senseOf(word)&acceptWord != 0 })
	})
}

func isNextWord(word string) bool {
	return senseOf(word)&toWord != 0 && word != "to" || strings.EqualFold(word, "nextstate")
}

// isHeaded reports whether the head names next states and outputs. "z" and "out" can also be
// the symbols of an acceptor, so the cells below them must not be all states, unless the inputs are like "x=0".
func (t *stateTable) isHeaded() bool {
	var lines []*line
	for _, r := range t.head {
		lines = append(lines, r.line)
	}
	isTarget := func(cell string) bool { return t.names.knows(cell) || isNothing(cell) || isSet(cell) }
	return t.heading != nil && namesOutputs(lines) && !t.accepts() &&
		(strings.Contains(t.heading.plain, "x=") || !all(t.allOutputs(), isTarget))
}

func (t *stateTable) accepts() bool { return (&account{states: t.states}).hasAccepting() }

// givesBits reports whether the outputs are bits, as in a course on digital design, and the states are not.
func (t *stateTable) givesBits() bool {
	// One more column of bits, with no such heading, may say which states accept.
	isNamed := t.kind == automaton.Mealy || slices.ContainsFunc(t.head, func(h row) bool {
		return slices.ContainsFunc(wordsOf(h.plain), isOutput)
	})
	return isNamed && !t.accepts() && t.hasOnlyBits() && !t.names.has("0") && !t.names.has("1")
}

func (t *stateTable) allOutputs() []string {
	outputs := slices.Clone(t.outputs)
	for _, e := range t.entries {
		outputs = append(outputs, e.output)
	}
	return outputs
}

func (t *stateTable) hasOnlyBits() bool {
	outputs := t.allOutputs()
	return slices.ContainsFunc(outputs, isBit) && all(outputs, isBitsOrDontCares)
}

func isBitsOrDontCares(text string) bool { return strings.Trim(text, "01Xxd-–—‘’") == "" }

// readStateTable reads the first state table that is wanted, and reports whether there is one.
func readStateTable(d *draft.Draft, isWanted func(*stateTable) bool) bool {
	r := newReader(d, d.Text)
	for _, l := range r.lines {
		if r.Tick(); !strings.Contains(l.plain, label.Open) {
			l.plain = strings.ReplaceAll(l.plain, " / ", "/")
		}
	}
	for _, c := range cutters {
		rows := r.cutRows(c)
		for first := range min(len(rows), deepestHead) {
			if t := r.stateTableAt(rows, first, c.aligned); t != nil && isWanted(t) {
				r.buildMachine(t)
				return true
			}
		}
	}
	return false
}

// stateTableAt returns the table whose body begins at a row, or nil.
func (r *reader) stateTableAt(rows []row, first int, aligned bool) *stateTable {
	width, end := len(rows[first].cells), first+1
	isAmongRows := first > 1 && isSameShape(rows[first-2], rows[first]) && isSameShape(rows[first-1], rows[first])
	if width < 2 || isHeadRow(rows[first]) || isAmongRows {
		return nil
	}
	for ; end < len(rows) && isSameShape(rows[first], rows[end]); end++ {
		r.Tick()
	}
	t := &stateTable{head: rows[max(0, first-3):first], body: rows[first:end]}
	if end < len(rows) && !rows[end].afterGap {
		t.after = &rows[end]
	}
	for width > 1 && t.isSpare(width-1, aligned) {
		width--
	}
	if r.layOutStates(t, width) || r.layOutMoves(t, width, aligned) {
		return t
	}
	return nil
}

// isSpare reports whether a column holds remarks, or is empty and has no heading.
func (t *stateTable) isSpare(column int, aligned bool) bool {
	heading := ""
	for _, head := range t.head {
		if len(head.cells) == len(t.body[0].cells) && !aligned {
			heading += head.cells[column]
		}
	}
	return isRemarks(heading) || heading == "" && all(t.body, func(r row) bool { return r.cells[column] == "" })
}

func isHeadRow(r row) bool {
	return r.cells[0] == "" || isCorner(r.cells[0]) || slices.ContainsFunc(r.cells[1:], hasEquals)
}

func hasEquals(cell string) bool {
	return strings.Contains(cell, "=") && !strings.Contains(cell, label.Open)
}

func isSameShape(a, b row) bool {
	return len(a.cells) == len(b.cells) && !isHeadRow(a) && !isHeadRow(b)
}

// buildMachine puts a table into the draft, with the start that the lines around it give.
func (r *reader) buildMachine(t *stateTable) {
	r.Become(t.kind, t.body[0].at, "Its table has outputs.")
	hasBits := t.hasOnlyBits()
	output := func(text string) string {
		if hasBits && !strings.HasPrefix(text, label.Open) {
			text = strings.ReplaceAll(strings.ReplaceAll(strings.ToLower(text), "x", "-"), "d", "-")
		}
		if text == "" {
			return automaton.Unspecified
		}
		return label.Output(text)
	}
	for q, s := range t.states {
		r.Add(nameOf(s.name))
		r.States[q].Start, r.States[q].Accepting = s.marks&start != 0, s.marks&accepting != 0
		if t.kind == automaton.Moore {
			r.States[q].Output = output(t.outputs[q])
		}
	}
	declared := map[string]bool{}
	for _, e := range t.entries {
		move := automaton.Transition{From: e.from, On: label.Input(e.on), Output: output(e.output)}
		if !declared[move.On] && move.On != automaton.Epsilon {
			declared[move.On], r.Alphabet = true, append(r.Alphabet, move.On)
		}
		var known bool
		if move.To, known = t.names.find(e.to); !known && isUnspecified(e.to) {
			if move.Output != automaton.Unspecified {
				r.Note(e.at, draft.OutputWithoutMove)
			}
			continue
		}
		if !known {
			move.To = r.Add(nameOf(e.to))
			t.names.add(e.to, move.To)
			r.Note(e.at, "The state %s has no row.", automaton.Quote(e.to))
		}
		r.Move(move)
	}
	r.readAround(t)
}

func isUnspecified(target string) bool { return isNothing(target) || draft.Among(target, "X x XX d") }

// readAround reads a line such as "start: A", and tells of rows that were left out.
func (r *reader) readAround(t *stateTable) {
	for _, l := range r.lines {
		if r.Tick(); l.at >= t.body[0].at && l.at <= t.body[len(t.body)-1].at || l.use == comment {
			continue
		}
		words := wordsOf(l.plain)
		isStartWord := func(w string) bool { return senseOf(w)&startWord != 0 || strings.EqualFold(w, "reset") }
		named := slices.DeleteFunc(slices.Clone(words), func(w string) bool { return !t.names.has(w) })
		isHeading := func(h row) bool { return h.line == l && (l == t.heading || isHeadRow(h)) }
		switch {
		case slices.ContainsFunc(t.head, isHeading):
		case len(named) == 1 && slices.ContainsFunc(words, isStartWord):
			q, _ := t.names.find(named[0])
			r.States[q].Start = true
		case len(named) > 0 && t.after != nil && l == t.after.line && !slices.ContainsFunc(words, isWordy):
			r.Fail(l.at, automaton.Syntax, "This row has %d cells, but those above it have %d. "+
				"Put a dash where a move or an output is not given.", len(t.after.cells), len(t.body[0].cells))
		case len(named) > 0:
			r.Note(l.at, "%s is not part of the state table, and was passed over.", automaton.Quote(l.plain))
		}
	}
}
