package typed

import (
	"cmp"
	"slices"
	"strings"
	"unicode"

	"nerode/engine/format/internal/draft"
	"nerode/engine/format/internal/label"
)

// isCorner reports whether text is what people write above the names of the states, such as "State \ Input" or "δ".
func isCorner(text string) bool {
	if len(text) < 2 || strings.HasPrefix(text, label.Open) || strings.ContainsFunc(text, unicode.IsNumber) {
		return false
	}
	if draft.Among(strings.ToLower(text), "from present current") {
		return true
	}
	s, unknown := phraseSense(text)
	namesPart := s&(stateWord|symbolWord|alphabetWord|movesWord) != 0 || strings.ContainsAny(text, "Σ∑")
	return namesPart && s&roleWord == 0 && !slices.ContainsFunc(unknown, isWordy)
}

func isStateHeading(cell string) bool {
	s, _ := phraseSense(cell)
	return s&(stateWord|movesWord) != 0 && isCorner(cell)
}

// isHeadSure reports whether a head could not be a stray sentence.
func (g *grid) isHeadSure() bool {
	return isCorner(g.corner) || g.head.cells[0] == "" || !isWordy(g.head.cells[0])
}

// splitHead tells the corner from the headings.
func (g *grid) splitHead() {
	cells, width := g.head.cells, g.width()
	if g.aligned && len(cells) > width { // "Present State Input a Input b"
		isNoSymbol := func(cell string) bool {
			s := senseOf(cell)
			return s != 0 && s&(roleWord|remarkWord|outputWord) == 0 || draft.Among(cell, `/ \ =`)
		}
		if symbols := slices.DeleteFunc(slices.Clone(cells[1:]), isNoSymbol); isCorner(cells[0]) {
			cells = append(cells[:1:1], symbols...)
		}
	}
	g.headings = slices.Clone(cells)
	if cells[0] == "" || isCorner(cells[0]) || len(cells) >= width && !g.isIndented() {
		g.corner, g.headings = cells[0], g.headings[1:]
	}
	if upper := g.above.cells; len(upper) == len(g.headings)+1 && g.corner == "" {
		for i, heading := range g.headings { // "Accepting" may stand only in the first line of headings
			g.headings[i] = cmp.Or(heading, upper[i+1])
		}
	}
}

// isIndented reports whether the head begins to the right of the names below it.
func (g *grid) isIndented() bool {
	return g.aligned && len(g.body) > 0 && g.head.spans()[0][0] >= g.body[len(g.body)-1].spans()[0][1]
}

// symbolsOf returns the labels in headings such as "δ(q, a)", "Input a" or "x = 0".
// Whatever the language, a word that the other headings share is no symbol.
func symbolsOf(columns []column) []string {
	shared := map[string]int{}
	for _, c := range columns {
		for word := range draft.Set(headingWords(c.heading)) {
			shared[word]++
		}
	}
	isNoSymbol := func(word string) bool {
		isKnown := len(word) > 1 && senseOf(word)&^negation != 0 && word != "or"
		return isKnown || isWordy(word) && shared[word] >= max(2, len(columns)-1)
	}
	symbols := make([]string, len(columns))
	for i, c := range columns {
		symbols[i] = symbolOf(c.heading, isNoSymbol)
	}
	return symbols
}

func symbolOf(heading string, isNoSymbol func(string) bool) string {
	if heading == "&" || isEpsilonHeading(heading) {
		return "ε"
	}
	text := heading
	prefix := strings.TrimRight(heading, "0123456789")
	if name, arguments, ok := strings.Cut(heading, "("); ok && isFunction(strings.TrimSpace(name)) {
		text = arguments[strings.IndexByte(arguments, ',')+1:]
	} else if _, value, ok := strings.Cut(heading, "="); ok {
		text = value
	} else if senseOf(strings.TrimSuffix(prefix, "_"))&(symbolWord|onWord) != 0 { // "input_0"
		text = heading[len(prefix):]
	}
	words := headingWords(text)
	rest := words
	if len(words) > 1 {
		rest = slices.DeleteFunc(slices.Clone(words), isNoSymbol)
	}
	isUnchanged := text == heading && len(rest) == len(words) && len(words) > 1
	if len(rest) == 0 || isUnchanged || strings.Contains(heading, label.Open) {
		return heading
	}
	return strings.Join(rest, " ")
}

func headingWords(heading string) []string {
	return strings.FieldsFunc(heading, func(r rune) bool { return strings.ContainsRune(" =:()[]'\"“”", r) })
}

// isEpsilonHeading reports whether a heading is like "ε-move" or "ε (epsilon)".
func isEpsilonHeading(heading string) bool {
	words := wordsOf(heading)
	return len(words) == 2 && label.IsEpsilon(words[0]) && (label.IsEpsilon(words[1]) || senseOf(words[1])&goWord != 0)
}

// checkHead finds a head that is not a line of symbols.
func (t *table) checkHead() {
	isMatrix := len(t.symbols) == len(t.states) && all(t.symbols, t.names.has) && t.understood == 0 && t.unknown > 0
	if isMatrix {
		t.refusal = &refusal{at: t.head.at, cause: "This is an adjacency matrix, with a column for each state. " +
			"A transition table has a column for each symbol, and states in its cells."}
	}
	for _, symbol := range t.symbols {
		if isStateHeading(symbol) {
			t.unknown += len(t.states)
			t.fail(t.head.at, "The heading %s names no symbol.", symbol)
		}
	}
	if upper := trimEmpty(t.above.cells); len(upper) >= max(1, len(t.symbols)) && !t.isHeadSure() {
		if upper[0] == "" || isCorner(upper[0]) || !isWordy(upper[len(upper)-1]) {
			t.doubt(t.head.at, "%s was read as the line of symbols, and the line above it as a title.", t.head.text)
		}
	}
	// In "a b" above rows of one target each, "a" may be a symbol whose cells are missing.
	if len(t.corner) == 1 && len(t.symbols) > 0 && t.symbols[0] == string(t.corner[0]+1) {
		t.doubt(t.head.at, "%s was read as the heading of the states, not as a symbol.", t.corner)
	}
}
