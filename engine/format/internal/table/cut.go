package table

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"nerode/engine/format/internal/draft"
	"nerode/engine/format/internal/label"
	"nerode/engine/format/internal/markup"
	"nerode/engine/format/internal/tex"
)

// A row is a line cut into cells.
type row struct {
	line
	cells []string
}

// A cutter is one way to cut lines into cells.
type cutter struct {
	// needs is a text without which it is not worth trying.
	needs string
	cut   func(text string) []string
	// aligned says that an empty cell leaves only a gap.
	aligned bool
}

// cutters has the surest first.
var cutters = [...]cutter{
	{needs: "\t", cut: delimited('\t')},
	{needs: "|", cut: cutPipes},
	{needs: ";", cut: delimited(';')},
	{needs: ",", cut: delimited(',')},
	{needs: `\\`, cut: cutTabular},
	{cut: cutSpaces, aligned: true},
	{needs: "  ", cut: cutGaps, aligned: true},
	{needs: " ", cut: cutLostSubscripts, aligned: true},
}

// delimited cuts as spreadsheets write, and also keeps a set in braces whole.
func delimited(separator byte) func(string) []string {
	return func(text string) (cells []string) {
		for more := true; more; {
			var cell string
			cell, text, more = cutCell(text, separator)
			cells = append(cells, plainCell(cell))
		}
		return cells
	}
}

func cutCell(text string, separator byte) (cell, rest string, more bool) {
	text = strings.TrimLeft(text, " ")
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
		case strings.ContainsRune("{[(", r) && separator != '\t' && i+1 < len(text) && !strings.ContainsRune(",; ", rune(text[i+1])) || r == '{' && strings.HasPrefix(text[i:], "{ "):
			depth++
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

// cutPipes cuts a Markdown table, or one drawn with bars.
func cutPipes(text string) (cells []string) {
	text = strings.TrimSpace(text)
	from := 0
	for i := 0; i < len(text); i++ {
		if text[i] == '\\' {
			i++
		} else if text[i] == '|' {
			cells = append(cells, markdownCell(text[from:i]))
			from = i + 1
		}
	}
	if from < len(text) || !strings.HasPrefix(text, "|") {
		cells = append(cells, markdownCell(text[from:]))
	}
	return cells
}

// markdownSigns are those that Markdown or its formulas would take for markup.
const markdownSigns = "\\`*_[]<>|&$~!#{}"

var tags = strings.NewReplacer("<sub>", "_", "</sub>", "", "<br>", " ")

func markdownCell(cell string) string {
	cell = strings.TrimSpace(cell)
	if !strings.Contains(cell, label.Open) {
		if cell = plainCell(cell); strings.Contains(cell, ";") {
			cell = markup.Unescape(cell)
		}
		cell = tags.Replace(unitalicize(cell))
	}
	var b strings.Builder
	for i := 0; i < len(cell); i++ {
		if cell[i] == '\\' && i+1 < len(cell) && strings.IndexByte(markdownSigns+"-+", cell[i+1]) >= 0 {
			i++
		}
		b.WriteByte(cell[i])
	}
	return strings.TrimSpace(b.String())
}

// unitalicize takes the asterisks off *q0*, which is emphasis and not the mark of an accepting state.
func unitalicize(cell string) string {
	end := strings.LastIndexByte(cell, '*')
	begin := strings.LastIndexByte(cell[:max(0, end)], '*')
	if begin < 0 || !label.IsWord(cell[begin+1:end]) || strings.HasSuffix(cell[:begin], `\`) {
		return cell
	}
	return cell[:begin] + cell[begin+1:end] + cell[end+1:]
}

// plainCell takes off emphasis, and sets a formula as text.
func plainCell(cell string) string {
	cell = strings.TrimSpace(cell)
	if !strings.ContainsAny(cell, "*`$\\'") || strings.Contains(cell, label.Open) {
		return cell
	}
	for _, wrap := range [...]string{"**", "`"} {
		if parts := strings.Split(cell, wrap); len(parts) == 3 && parts[1] != "" {
			cell = strings.Join(parts, "")
		}
	}
	// A spreadsheet needs an apostrophe before "->q0", and may keep it.
	if rest, ok := strings.CutPrefix(cell, "'"); ok && strings.ContainsAny(rest[:min(1, len(rest))], "-=+@") {
		cell = rest
	}
	if isTeX(cell) {
		return tex.Names(strings.ReplaceAll(cell, `\\`, ""))
	}
	return cell
}

// isTeX reports whether text has a formula or a known command.
func isTeX(text string) bool {
	if first, last := strings.IndexByte(text, '$'), strings.LastIndexByte(text, '$'); last > first+1 && text[first+1] != ' ' && text[first+1] != ',' {
		return true
	}
	_, rest, _ := strings.Cut(text, `\`)
	if strings.HasPrefix(rest, "{") && strings.Contains(rest, `\}`) {
		return true
	}
	name := tex.Command(rest)
	return len(name) > 1 && tex.Sign(name)[0] != '\\'
}

func cutTabular(text string) (cells []string) {
	text, _, _ = tex.Cut(text, `\\`)
	for cell := range tex.Split(text, "&") {
		span := 1
		if before, rest, ok := strings.Cut(cell, `\multicolumn`); ok {
			const widest = 100
			count, rest := tex.Argument(rest)
			_, rest = tex.Argument(rest)
			span, _ = strconv.Atoi(count)
			cell, span = before+rest, min(span, widest)
		}
		for _, command := range [...]string{`\multirow`, `\diagbox`, `\backslashbox`} {
			if before, rest, ok := strings.Cut(cell, command); ok {
				_, rest = tex.Argument(rest)
				_, rest = tex.Argument(rest)
				cell = before + rest
			}
		}
		cells = append(append(cells, tex.Names(cell)), make([]string, max(0, span-1))...)
	}
	return cells
}

// cutSpaces cuts at white space and bars, but keeps "→ q0" and "q1, q2" together.
func cutSpaces(text string) (cells []string) {
	var cell []string
	for _, word := range label.Split(text, " \t|") {
		if word = plainCell(strings.TrimSuffix(word, ":")); word == "" {
			continue
		}
		if len(cell) > 0 && !joins(cell, word, len(cells) == 0) {
			cells, cell = append(cells, strings.Join(cell, " ")), nil
		}
		cell = append(cell, word)
	}
	if cell != nil {
		cells = append(cells, strings.Join(cell, " "))
	}
	return cells
}

// joins reports whether a word belongs to the cell before it.
func joins(cell []string, word string, firstCell bool) bool {
	n, before := len(cell), cell[len(cell)-1]
	if len(before) > 1 && strings.HasSuffix(before, ",") {
		return true
	}
	return firstCell && (isOnlyMarks(cell[0]) && isOnlyMarks(before) || n == 1 && draft.Among(before, "- + ±") && len(word) > 1 || word[0] == '(' && isOnlyMarks(word))
}

// cutGaps cuts at two spaces or more, for names that have spaces in them.
func cutGaps(text string) []string {
	cells := strings.Split(strings.ReplaceAll(strings.ReplaceAll(text, "\t", "  "), "|", "  "), "  ")
	for i, cell := range cells {
		cells[i] = plainCell(cell)
	}
	cells = slices.DeleteFunc(cells, func(cell string) bool { return cell == "" })
	if len(cells) > 1 && isOnlyMarks(cells[0]) {
		cells[1] = cells[0] + cells[1]
		return cells[1:]
	}
	return cells
}

// cutLostSubscripts cuts text from a PDF, where q₀ has become "q 0".
func cutLostSubscripts(text string) []string {
	joined := make([]byte, 0, len(text))
	for i := range len(text) {
		if text[i] != ' ' || i == 0 || i+1 == len(text) || !strings.Contains("qsQSpz", text[i-1:i]) || !isNumber(text[i+1:i+2]) {
			joined = append(joined, text[i])
		}
	}
	return cutSpaces(string(joined))
}

func (r *reader) cutAll(lines []line, c cutter) []row {
	rows := make([]row, 0, len(lines))
	for _, l := range lines {
		r.Tick()
		text, remark := cutRemark(l.text)
		if cells := c.cut(text); slices.ContainsFunc(cells, func(cell string) bool { return cell != "" }) {
			if remark != "" {
				cells[slices.IndexFunc(cells, func(cell string) bool { return cell != "" })] += " (" + remark + ")"
			}
			rows = append(rows, row{l, cells})
		}
	}
	if !c.aligned {
		dropMargin(rows)
		joinMarks(rows)
		joinMarks(rows)
	}
	return rows
}

// cutRemark takes "<- start" or "(final)" off the end of a row.
func cutRemark(text string) (row, remark string) {
	for _, lead := range [...]string{" <-", "\t<-", " ←", "\t←", "  (", "\t("} {
		if i := strings.LastIndex(text, lead); i > 0 {
			if remark = strings.Trim(text[i+len(lead):], "-) \t"); wordMarks(remark, false) != 0 && len(strings.Fields(text[:i])) > 1 {
				return text[:i], remark
			}
		}
	}
	return text, ""
}

// dropMargin drops the columns at the left that are empty in every row but a title.
func dropMargin(rows []row) {
	margin := -1
	for _, r := range rows {
		first := slices.IndexFunc(r.cells, func(cell string) bool { return cell != "" })
		if len(trimEmpty(r.cells)) > first+1 || first > 0 {
			if margin < 0 || first < margin {
				margin = first
			}
		}
	}
	for i, r := range rows {
		if margin > 0 && r.cells[0] == "" {
			rows[i].cells = r.cells[margin:]
		}
	}
}

// joinMarks joins the first column to the second if it holds only marks, but for its heading.
func joinMarks(rows []row) {
	letters := len(rows) > 0 && hasMarkColumn(rows[0], rows[len(rows)-1])
	markOf := func(cell string) string {
		if letters && wordMarks(cell, true) != 0 {
			return "(" + cell + ")"
		}
		if isOnlyMarks(cell) {
			return cell
		}
		return ""
	}
	marked, named := 0, 0
	for _, r := range rows {
		if markOf(r.cells[0]) != "" {
			marked++
		} else if r.cells[0] != "" && marked > 0 && len(trimEmpty(r.cells)) > 1 {
			named++
		}
	}
	for i, r := range rows {
		if marked > 0 && named == 0 && len(r.cells) > 1 {
			r.cells[1] = strings.TrimSpace(cmp.Or(markOf(r.cells[0]), r.cells[0]) + " " + r.cells[1])
			rows[i].cells = r.cells[1:]
		}
	}
}

// hasMarkColumn reports whether a head leaves two columns without symbols, so that an "F" in the first is a mark.
func hasMarkColumn(head, last row) bool {
	return len(trimEmpty(head.cells)) > 2 && len(last.cells) == len(head.cells) && head.cells[0] == "" && isCorner(head.cells[1])
}

func trimEmpty(cells []string) []string {
	for len(cells) > 0 && cells[len(cells)-1] == "" {
		cells = cells[:len(cells)-1]
	}
	return cells
}
