package typed

import (
	"slices"
	"strings"

	"nerode/engine/automaton"
	"nerode/engine/format/internal/draft"
	"nerode/engine/format/internal/label"
)

// This file has the layouts of a state table. Each is tried in turn, and fits if its next states name the rows.

// addState returns the index of the state in a cell, and whether it is new.
func (t *stateTable) addState(cell string, at int) (q int, isNew bool) {
	name, m := unmark(cell)
	q, known := t.names.exact[name]
	if !known {
		q, t.states = len(t.states), append(t.states, mention{name: name, at: at})
		t.names.add(name, q)
	}
	t.states[q].marks |= m
	return q, !known
}

// fits reports whether nearly all the next states have rows. One that has none is a slip, and gets a note.
func (t *stateTable) fits() bool {
	known := count(t.entries, func(e entry) bool { return t.names.has(e.to) })
	unknown := count(t.entries, func(e entry) bool { return !t.names.has(e.to) && !isUnspecified(e.to) })
	return len(t.entries) > 0 && 4*unknown <= known
}

// The columns of a table that has a row for each move.
const (
	presentColumn = 'p'
	inputColumn   = 'i'
	nextColumn    = 'n'
	outputColumn  = 'o'
)

// columnOf returns the column that a word of a heading names, or 0.
func columnOf(word string) byte {
	switch s := senseOf(word); {
	case isNextWord(word) || strings.EqualFold(word, "to"):
		return nextColumn
	case isOutput(word):
		return outputColumn
	case s&(symbolWord|alphabetWord) != 0 || draft.Among(strings.ToLower(word), "x w in"):
		return inputColumn
	case s&(fromWord|stateWord) != 0:
		return presentColumn
	}
	return 0
}

// columnsNamedIn returns what each column holds by a line of headings, or "". A heading may span several bits.
func columnsNamedIn(head row, width int, aligned bool) string {
	var columns []byte
	for _, cell := range head.cells {
		var column byte
		for _, word := range wordsOf(cell) {
			if c := columnOf(word); column == 0 || column == presentColumn && c == nextColumn {
				column = c
			}
		}
		switch isNew := column != 0 && !slices.Contains(columns, column); {
		case isNew || column != 0 && !aligned:
			columns = append(columns, column)
		case cell == "" && len(columns) > 0:
			columns = append(columns, columns[len(columns)-1])
		}
	}
	text := string(columns[:min(len(columns), width)])
	if len(text) < width || strings.Contains(head.plain, "=") || strings.Trim("pino", text) != "" {
		return ""
	}
	return text
}

// layOutMoves reads a table with a row for each move. Without headings it has four columns, in a usual order.
func (r *reader) layOutMoves(t *stateTable, width int, aligned bool) bool {
	var orders []string
	t.heading = nil
	for i, head := range t.head {
		// Below headings that span several bits, a second line names each bit.
		order, isLast := columnsNamedIn(head, width, aligned), i == len(t.head)-1
		hasBitsOnly := all(t.body[0].cells[:width], isBitsOrDontCares)
		if order != "" && (isLast && width == len("pino") || i >= len(t.head)-2 && hasBitsOnly && !t.followsRow(true)) {
			orders, t.heading = append(orders, order), head.line
		}
	}
	isHeaded := orders != nil
	if !isHeaded && width == len("pino") && !t.followsRow(false) {
		orders = []string{"pino", "ipno"}
	}
	for _, order := range orders {
		t.kind, t.states, t.names, t.entries = automaton.Mealy, nil, index{}, nil
		for _, row := range t.body {
			r.Tick()
			cell := func(column byte) (joined string) {
				for i := range order {
					if order[i] == column {
						joined += row.cells[i]
					}
				}
				return joined
			}
			q, _ := t.addState(cell(presentColumn), row.at)
			t.entries = append(t.entries, entry{q, cell(inputColumn), cell(nextColumn), cell(outputColumn), row.at})
		}
		if t.fits() && (isHeaded || len(t.states) < len(t.body) && t.hasOneMoveEach()) {
			r.expandInputs(t)
			return true
		}
	}
	return false
}

// expandInputs gives a row whose input is like "1-" or "X" a move for each value of the bits that do not matter.
func (r *reader) expandInputs(t *stateTable) {
	const longestPattern = 12
	isPattern := func(e entry) bool { return strings.Trim(e.on, "01-–Xx") == "" && len(e.on) <= longestPattern }
	if !all(t.entries, isPattern) || !slices.ContainsFunc(t.entries, func(e entry) bool { return isBit(e.on) }) {
		return
	}
	var expanded []entry
	for _, e := range t.entries {
		inputs := []string{""}
		for _, c := range e.on {
			bits := "01"
			if isBit(string(c)) {
				bits = string(c)
			}
			r.Expect(len(expanded) + len(inputs)*len(bits))
			var longer []string
			for _, input := range inputs {
				for _, bit := range bits {
					r.Tick()
					longer = append(longer, input+string(bit))
				}
			}
			inputs = longer
		}
		for _, e.on = range inputs {
			expanded = append(expanded, e)
		}
	}
	t.entries = expanded
}

// followsRow reports whether the line above the body is like its rows, and if onlyBits is set, has only bits.
func (t *stateTable) followsRow(onlyBits bool) bool {
	last := len(t.head) - 1
	return last >= 0 && isSameShape(t.head[last], t.body[0]) &&
		(!onlyBits || all(t.head[last].cells, isBitsOrDontCares))
}

func (t *stateTable) hasOneMoveEach() bool {
	seen := map[entry]bool{}
	for _, e := range t.entries {
		seen[entry{from: e.from, on: e.on}] = true
	}
	return len(seen) == len(t.entries)
}

// inputsIn returns the inputs in a line of headings, as often as they stand there: "x=0", "w = 00 01", "0 1 z".
func inputsIn(head row) (inputs []string) {
	text := strings.ReplaceAll(strings.Join(head.cells, " "), "t+1", "")
	var others []string
	for afterEquals := false; ; {
		word, rest := nextWord(text)
		if word == "" {
			break
		}
		isVariable := strings.HasPrefix(strings.TrimLeft(rest, " "), "=")
		isHeading := len(word) > 1 && senseOf(word) != 0 || draft.Among(word, "Q q δ λ z Z")
		switch {
		case isVariable:
		case afterEquals || isNumber(word):
			inputs = append(inputs, word)
		case !isHeading && !isNextWord(word):
			others = append(others, word)
		}
		text, afterEquals = rest, isVariable
	}
	if inputs == nil {
		return others
	}
	return inputs
}

// isOutputFirst reports whether the head has the outputs to the left of the next states.
func (t *stateTable) isOutputFirst() bool {
	for _, head := range t.head {
		words := wordsOf(head.plain)
		if i := slices.IndexFunc(words, isOutput); i > 0 && slices.ContainsFunc(words[i:], isNextWord) {
			return !slices.ContainsFunc(words[:i], isNextWord)
		}
	}
	return false
}

// A layout says where a row has the next state and the output for input i: at first + i*step.
// A Moore machine has only one output. In column 0 that follows the name, and in a next state's column, that state.
type layout struct {
	kind               automaton.Kind
	next, output, step int
}

// layOutStates reads a table with a row for each state.
func (r *reader) layOutStates(t *stateTable, width int) bool {
	for _, head := range slices.Backward(t.head) {
		if !isHeadRow(head) && len(head.cells) >= len(t.body[0].cells) && !draft.Among(head.cells[0], "Q q S") {
			return false
		}
		t.heading = head.line
		listed := inputsIn(head)
		var inputs []string
		seen := map[string]bool{}
		for _, input := range listed {
			if !seen[input] {
				seen[input], inputs = true, append(inputs, input)
			}
		}
		var layouts []layout
		switch k := len(inputs); {
		case k == 0, len(head.cells) == 1 && strings.ContainsAny(head.plain, ",;"): // It was not cut into cells.
		case width == 1+k && len(listed) == k:
			layouts = []layout{{automaton.Moore, 1, 0, 1}, {automaton.Mealy, 1, 1, 1}}
		case width == 2+k && len(listed) == k:
			layouts = []layout{{automaton.Moore, 1, 1 + k, 1}, {automaton.Moore, 2, 1, 1}}
		case width == 1+2*k && len(listed) > k && listed[0] != listed[1]:
			layouts = []layout{{automaton.Mealy, 1, 1 + k, 1}, {automaton.Mealy, 1 + k, 1, 1}}
		case width == 1+2*k:
			layouts = []layout{{automaton.Mealy, 1, 2, 2}, {automaton.Mealy, 1, 1 + k, 1}, {automaton.Mealy, 2, 1, 2}}
		}
		if t.isOutputFirst() {
			slices.Reverse(layouts)
		}
		if slices.ContainsFunc(layouts, func(l layout) bool { return r.layOut(t, l, inputs) }) {
			return true
		}
	}
	return false
}

// layOut reads the rows by one layout, and reports whether it fits.
func (r *reader) layOut(t *stateTable, l layout, inputs []string) bool {
	t.kind, t.states, t.names, t.entries, t.outputs = l.kind, nil, index{}, nil, nil
	for q, row := range t.body {
		name, paired := row.cells[0], true
		if l.kind == automaton.Moore {
			output := row.cells[l.output]
			if l.output == 0 {
				name, output, paired = cutPair(name)
			}
			t.outputs = append(t.outputs, output)
		}
		if _, isNew := t.addState(name, row.at); !isNew || !paired {
			return false
		}
		for i, input := range inputs {
			r.Tick()
			e := entry{from: q, on: input, to: row.cells[l.next+i*l.step], at: row.at}
			if l.kind == automaton.Mealy && l.output != l.next {
				e.output = row.cells[l.output+i*l.step]
			} else if l.kind == automaton.Mealy {
				if e.to, e.output, paired = cutPair(e.to); !paired && !isUnspecified(e.to) {
					return false
				}
			}
			t.entries = append(t.entries, e)
		}
	}
	return t.fits()
}

// cutPair cuts a state from its output: "E/0", "E,0", "(E, 0)", "E (0)" or "E 0".
func cutPair(cell string) (state, output string, found bool) {
	cell, _ = label.Unwrap(cell, "()")
	if state, output, found = label.CutOutput(cell, "/", ",", ";", " "); !found && strings.HasSuffix(cell, ")") {
		state, output, found = strings.Cut(cell[:len(cell)-1], "(")
	}
	output, _ = label.Unwrap(output, "()")
	return state, output, found && state != "" && !isOnlyMarks(state)
}
