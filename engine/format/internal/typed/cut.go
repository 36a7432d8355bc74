package typed

import (
	"slices"
	"strconv"
	"strings"

	"nerode/engine/format/internal/draft"
	"nerode/engine/format/internal/label"
	"nerode/engine/format/internal/tex"
)

// A cutter is one way to cut a line into cells. Package encoding/csv would cut {p, q} in two.
type cutter struct {
	// separator is a text without which the cutter is not worth trying.
	separator string
	cut       func(*line) []string
	// aligned says that an empty cell leaves only a gap.
	aligned bool
}

// cutters has the surest first.
var cutters = [...]cutter{
	{separator: "&", cut: cutTabular},
	{separator: "\t", cut: func(l *line) []string { return cutAt(l.raw, '\t') }},
	{separator: "|", cut: cutBars},
	{separator: ";", cut: func(l *line) []string { return cutAt(l.raw, ';') }},
	{separator: ",", cut: func(l *line) []string { return cutAt(l.raw, ',') }},
	{cut: func(l *line) []string { return cutSpaces(l.plain) }, aligned: true},
	{separator: "  ", cut: cutGaps, aligned: true},
	{separator: " ", cut: cutLostSubscripts, aligned: true},
}

// cutAt cuts as spreadsheets write, and also keeps a set in braces whole.
func cutAt(text string, separator byte) (cells []string) {
	for more := true; more; {
		var cell string
		cell, text, more = cutCell(strings.TrimLeft(text, " "), separator)
		// A spreadsheet needs an apostrophe before "->q0", and may keep it.
		if len(cell) > 1 && cell[0] == '\'' && strings.Contains("-=+@", cell[1:2]) {
			cell = cell[1:]
		}
		cells = append(cells, plain(cell))
	}
	return cells
}

func cutCell(text string, separator byte) (cell, rest string, more bool) {
	if inner, after, ok := cutQuoted(text); ok {
		if after = strings.TrimLeft(after, " "); after == "" || after[0] == separator {
			return inner, after[min(1, len(after)):], after != ""
		}
	}
	depth, quoted := 0, false
	for i, r := range text {
		switch {
		case quoted || r == '‘':
			quoted = r != '’'
		case strings.ContainsRune("{[(", r) && separator != '\t':
			// A bracket that has a cell to itself is a symbol.
			if next := strings.TrimLeft(text[i+1:], " "); next != "" && next[0] != separator {
				depth++
			}
		case strings.ContainsRune("}])", r):
			depth = max(0, depth-1)
		case r == rune(separator) && depth == 0:
			return text[:i], text[i+1:], true
		}
	}
	return text, "", false
}

// cutQuoted takes a CSV field in double quotes off the front of text.
func cutQuoted(text string) (inner, rest string, ok bool) {
	for i := 1; i < len(text) && text[0] == '"'; i++ {
		if strings.HasPrefix(text[i:], `""`) {
			i++
		} else if text[i] == '"' {
			return strings.ReplaceAll(text[1:i], `""`, `"`), text[i+1:], true
		}
	}
	return "", text, false
}

// barsToBreaks turns each bar that no backslash escapes into a line break.
var barsToBreaks = strings.NewReplacer(`\\`, `\\`, `\|`, `\|`, "|", "\n")

// cutBars cuts a Markdown table, or one drawn with bars.
func cutBars(l *line) (cells []string) {
	text := barsToBreaks.Replace(strings.TrimSpace(l.raw))
	if strings.HasPrefix(text, "\n") && strings.Count(text, "\n") > 1 { // The row is in a box.
		text = strings.TrimSuffix(text[1:], "\n")
	}
	for cell := range strings.SplitSeq(text, "\n") {
		cells = append(cells, cellEscapes.Replace(plain(cell)))
	}
	return cells
}

func cutTabular(l *line) (cells []string) {
	text, _, _ := tex.Cut(l.raw, `\\`)
	for cell := range tex.Split(text, "&") {
		span := 1
		// Each of these has two arguments before its text. The first of \multicolumn is the span.
		for i, command := range [...]string{`\multicolumn`, `\multirow`, `\diagbox`, `\backslashbox`} {
			if before, rest, ok := strings.Cut(cell, command); ok {
				first, rest := tex.Argument(rest)
				_, rest = tex.Argument(rest)
				if cell = before + rest; i == 0 {
					span, _ = strconv.Atoi(first)
				}
			}
		}
		const widest = 100
		cells = append(append(cells, plainRunes(tex.Names(cell))), make([]string, max(1, min(span, widest))-1)...)
	}
	return cells
}

// cutSpaces cuts at white space and bars, but keeps "→ q0", "q0 (even)" and "q1, q2" together.
func cutSpaces(text string) (cells []string) {
	words := slices.DeleteFunc(label.Split(text, " \t|"), func(word string) bool { return word == "" || word == ":" })
	for len(words) > 0 {
		n := 1
		if cells == nil {
			n = nameLength(words)
		}
		for n < len(words) && len(words[n-1]) > 1 && strings.HasSuffix(words[n-1], ",") {
			n++
		}
		cells, words = append(cells, strings.TrimSuffix(strings.Join(words[:n], " "), ":")), words[n:]
	}
	return cells
}

// nameLength returns how many of a row's words belong to its name.
func nameLength(words []string) int {
	n := 1
	if len(words) > 1 && draft.Among(words[0], "- + ±") && len(words[1]) > 1 {
		n++
	}
	for n < len(words) && isOnlyMarks(words[n-1]) {
		n++
	}
	switch {
	case n+2 < len(words) && words[n] == "=" && words[n+1][0] == '{':
		return n + 2
	case n < len(words) && words[n][0] == '(' && (isWordy(strings.Trim(words[n], "()")) || roleOf(words[n], true) != 0):
		return n + 1
	}
	return n
}

// cutGaps cuts at two spaces or more, for names that have spaces in them.
func cutGaps(l *line) (cells []string) {
	for cell := range strings.SplitSeq(strings.ReplaceAll(strings.ReplaceAll(l.raw, "\t", "  "), "|", "  "), "  ") {
		if cell = plain(cell); len(cells) == 1 && isOnlyMarks(cells[0]) {
			cells[0] += cell
		} else if cell != "" {
			cells = append(cells, cell)
		}
	}
	return cells
}

// cutLostSubscripts cuts text from a PDF, where q₀ has become "q 0".
func cutLostSubscripts(l *line) []string {
	text, joined := " "+l.plain+" ", []byte(nil)
	for i := 1; i < len(text)-1; i++ {
		if text[i] != ' ' || !strings.Contains("qsQSpz", text[i-1:i]) || !isNumber(text[i+1:i+2]) {
			joined = append(joined, text[i])
		}
	}
	return cutSpaces(string(joined))
}

func isEmpty(text string) bool { return text == "" }

func trimEmpty(cells []string) []string {
	for len(cells) > 0 && cells[len(cells)-1] == "" {
		cells = cells[:len(cells)-1]
	}
	return cells
}
