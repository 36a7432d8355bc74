package typed

import (
	"slices"
	"strings"

	"nerode/engine/automaton"
	"nerode/engine/format/internal/draft"
	"nerode/engine/format/internal/label"
	"nerode/engine/internal/latex"
)

// mostCells bounds a table that is written. It has a cell for each state and
// symbol even where there is no move, and more would not fit a file that can be read back.
const mostCells = automaton.MaxInputBytes / 4

// A style is how one kind of file sets a table.
type style struct {
	name, symbol     func(string) string
	start, accepting string
	// nothing is the cell for no move: where cells hold states, and where they hold sets.
	nothing     [2]string
	open, close string // around a set
	line        func(cells []string) string
}

// WriteCSV writes a for a spreadsheet. No cell begins with a sign that would make it a formula.
func WriteCSV(s *draft.Sheet, a *automaton.Automaton) {
	text := func(name string) string {
		if isNumber(name) && len(name) > 1 && name[0] == '0' {
			return label.Enclose(name) // or "01" would become the number 1
		}
		return name
	}
	line := func(cells []string) string {
		for i, cell := range cells {
			if strings.ContainsAny(cell, `,;"`) {
				cells[i] = `"` + strings.ReplaceAll(cell, `"`, `""`) + `"`
			}
		}
		return strings.Join(cells, ",")
	}
	write(s, a, nil, style{name: text, symbol: text, start: "→", accepting: "*", open: "{", close: "}", line: line})
}

// WriteMarkdown writes a as a Markdown table.
func WriteMarkdown(s *draft.Sheet, a *automaton.Automaton) {
	escape := func(text string) string {
		var b strings.Builder
		for _, r := range text {
			if strings.ContainsRune(markdownSigns, r) && r != '{' && r != '}' {
				b.WriteByte('\\')
			}
			b.WriteRune(r)
		}
		return b.String()
	}
	rule := func(columns int) { s.Line("|--:|", strings.Repeat(":-:|", columns)) }
	write(s, a, rule, style{
		name: escape, symbol: escape, start: "→", accepting: `\*`, nothing: [2]string{"–", "∅"}, open: "{", close: "}",
		line: func(cells []string) string { return "| " + strings.Join(cells, " | ") + " |" },
	})
}

// WriteLaTeX writes a as a tabular, which needs no package.
func WriteLaTeX(s *draft.Sheet, a *automaton.Automaton) {
	name := func(text string) string {
		if strings.HasPrefix(text, label.Open) {
			return latex.Escape(text)
		}
		return latex.Name(text)
	}
	s.Line(`\begin{tabular}{r|`, strings.Repeat("c", len(columnsOf(a))+outputColumns(a)), "}")
	write(s, a, func(int) { s.Line(`  \hline`) }, style{
		name: name, symbol: name, start: `$\rightarrow$ `, accepting: `$\ast$`,
		nothing: [2]string{"--", `$\emptyset$`}, open: `\{`, close: `\}`,
		line: func(cells []string) string { return "  " + strings.Join(cells, " & ") + ` \\` },
	})
	s.Line(`\end{tabular}`)
}

// columnsOf returns the alphabet, and then ε if a needs it or has no other column.
func columnsOf(a *automaton.Automaton) []string {
	symbols := a.Symbols()
	isEpsilon := func(t automaton.Transition) bool { return t.On == automaton.Epsilon }
	if len(symbols) == 0 || slices.ContainsFunc(a.Transitions, isEpsilon) {
		symbols = append(symbols, automaton.Epsilon)
	}
	return symbols
}

func write(s *draft.Sheet, a *automaton.Automaton, rule func(columns int), st style) {
	if a.IsMachine() {
		writeStateTable(s, a, rule, st)
		return
	}
	symbols := columnsOf(a)
	s.Check(automaton.CheckLimit("cells in this table", len(a.States)*len(symbols), mostCells))
	targets, sets := targetsOf(a, symbols)
	accepts := slices.ContainsFunc(a.States, func(s automaton.State) bool { return s.Accepting })
	cells := []string{"State"}
	for _, symbol := range symbols {
		cells = append(cells, st.symbol(heading(symbol, s.Epsilon, accepts)))
	}
	if s.Line(st.line(cells)); rule != nil {
		rule(len(symbols))
	}
	names := make([]string, len(a.States))
	for q, state := range a.States {
		s.Tick()
		names[q] = st.name(rowName(state.Name, sets))
	}
	for q, state := range a.States {
		cells[0] = st.marks(state) + names[q]
		for i := range symbols {
			s.Tick()
			cells[1+i] = st.cell(targets[[2]int{q, i}], names, sets)
		}
		s.Line(st.line(cells))
	}
}

// targetsOf returns the targets by state and column, and whether any cell has several.
func targetsOf(a *automaton.Automaton, symbols []string) (targets map[[2]int][]int, sets bool) {
	column := make(map[string]int, len(symbols))
	for i, symbol := range symbols {
		column[symbol] = i
	}
	targets = make(map[[2]int][]int, len(a.Transitions))
	for _, t := range a.Transitions {
		cell := [2]int{t.From, column[t.On]}
		targets[cell] = append(targets[cell], t.To)
		sets = sets || t.To != targets[cell][0]
	}
	return targets, sets
}

func (st style) marks(s automaton.State) (marks string) {
	if s.Start {
		marks = st.start
	}
	if s.Accepting {
		marks += st.accepting
	}
	return marks
}

func (st style) cell(targets []int, names []string, sets bool) string {
	switch {
	case len(targets) == 0 && sets:
		return st.nothing[1]
	case len(targets) == 0:
		return st.nothing[0]
	case !sets:
		return names[targets[0]]
	}
	slices.Sort(targets)
	var listed []string
	for _, q := range slices.Compact(targets) {
		listed = append(listed, names[q])
	}
	return st.open + strings.Join(listed, ", ") + st.close
}

// heading returns a symbol as it must head a column to be read back. Where no state accepts, "z" would head outputs.
func heading(symbol, epsilon string, accepts bool) string {
	switch {
	case symbol == automaton.Epsilon:
		return epsilon
	case !label.IsWord(symbol) || isKeyword(symbol) || isOutput(symbol) && !accepts:
		return label.Enclose(symbol)
	}
	return label.Quote(symbol)
}

// rowName returns a name as it must be written to be read back. Where no cell is a set, a name may look like one.
func rowName(name string, sets bool) string {
	inner, _ := label.Unwrap(name, "{}")
	words := []string{name}
	if !sets {
		words = strings.Split(inner, ",")
	}
	odd := func(word string) bool {
		return !label.IsWord(word) || isNothing(word) || isKeyword(word)
	}
	if name == "∅" && !sets || !slices.ContainsFunc(words, odd) && !strings.Contains(name, " ") {
		return name
	}
	return label.Enclose(name)
}

// isKeyword reports whether the reader could take a word for a key or a heading.
func isKeyword(word string) bool {
	s, _ := phraseSense(word)
	hasSense := len(word) > 1 && s&^(filler|negation|otherWord|stayWord) != 0
	return hasSense || isCorner(word) || draft.Among(word, "and or") || isKinds(word) || plainRunes(word) != word
}
