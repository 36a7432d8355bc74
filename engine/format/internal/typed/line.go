package typed

import (
	"cmp"
	"slices"
	"strings"

	"nerode/engine/format/internal/draft"
	"nerode/engine/format/internal/label"
	"nerode/engine/format/internal/tex"
)

// A use is what a line turned out to be.
type use uint8

const (
	unread    use = iota
	comment       // or a heading of Markdown
	prose         // says something of a state, which [builder.checkUnread] compares with the rest
	declaring     // holds only facts
	moving        // holds moves, or is a row or a head of a table
)

// A line is one that has something on it, with what the readers have made of it.
type line struct {
	raw      string // as typed
	plain    string // without markup
	text     string // without markup or bullet, and without the facts that have been read from it
	at       int
	afterGap bool // a blank line is above it
	goesOn   bool // it is a later sentence of a line that was cut
	tabular  bool // it is a row of a table in LaTeX

	use   use
	facts []fact
	moves []move
	// remark is the prose after its moves.
	remark string
}

// splitLines returns the lines of text. A row of a table in LaTeX is one line, however it is laid out.
func splitLines(d *draft.Draft, text string) []*line {
	s := splitter{Draft: d}
	var tables []tex.Environment
	if strings.Contains(text, `\begin{`) {
		text = tex.Uncomment(text)
		for _, name := range [...]string{"tabular", "array", "longtable", "tabularx", "tabular*", "tblr"} {
			tables = slices.AppendSeq(tables, tex.Environments(text, name))
		}
		slices.SortFunc(tables, func(a, b tex.Environment) int { return cmp.Compare(a.At, b.At) })
	}
	at := 0
	for _, e := range tables {
		if e.At >= at { // or it is inside another
			s.addLines(text[at:e.At], at)
			s.addRows(e)
			at = e.At + len(e.Body)
		}
	}
	s.addLines(text[at:], at)
	dropBullets(s.lines)
	return s.lines
}

type splitter struct {
	*draft.Draft
	lines []*line
	gap   bool
}

func (s *splitter) addLines(text string, at int) {
	for text != "" {
		raw := firstLine(text)
		tabular := strings.Contains(raw, "&") && strings.Contains(raw, `\\`) && !strings.Contains(raw, label.Open)
		s.add(&line{raw: raw, at: at, tabular: tabular})
		text, at = text[min(len(text), len(raw)+1):], at+len(raw)+1
	}
}

func (s *splitter) addRows(e tex.Environment) {
	_, body, _ := tex.Group(e.Body, '[')
	_, body, _ = tex.Group(body, '{')
	for more := true; more; {
		body = tex.TrimLeft(body)
		l := &line{at: e.At + len(e.Body) - len(body), tabular: true}
		l.raw, body, more = tex.Cut(body, `\\`)
		if strings.HasPrefix(body, "[") {
			_, body, _ = tex.Group(body, '[')
		}
		l.at += max(0, strings.IndexByte(l.raw, '&')) // the line of its cells, not of the rule before them
		s.add(l)
	}
}

func (s *splitter) add(l *line) {
	s.Tick()
	l.raw = plainRunes(l.raw)
	trimmed := strings.TrimSpace(l.raw)
	if cell, rest, ok := cutQuoted(trimmed); ok && strings.Trim(rest, `,;"`) == "" && strings.Contains(cell, " ") {
		trimmed = cell // A spreadsheet has quoted a line such as "start: q0".
	}
	isStruckOut := strings.HasPrefix(trimmed, "~~") && strings.HasSuffix(trimmed, "~~")
	if isRule(trimmed) || isStruckOut || strings.HasPrefix(trimmed, "//") {
		return
	}
	if l.plain = plain(trimmed); strings.Trim(l.plain, ",;|\t\"{}$ ") == "" || strings.HasPrefix(trimmed, "```") {
		s.gap = true
		return
	}
	// A PDF may give a mark a line of its own.
	isSign := func(l *line) bool { return isOnlyMarks(l.plain) && firstWord(l.plain) == "" }
	if n := len(s.lines) - 1; n >= 0 && isSign(s.lines[n]) && !isSign(l) {
		mark := s.lines[n]
		l.raw, l.plain, s.lines = mark.raw+" "+l.raw, mark.plain+" "+l.plain, s.lines[:n]
	}
	if first, _, _ := strings.Cut(trimmed, " "); strings.Trim(first, "#%") == "" {
		l.use = comment
	}
	l.afterGap, s.gap = s.gap, false
	s.lines = append(s.lines, l)
}

// firstLine takes in the next line too where a spreadsheet has quoted a cell that has a line break in it.
func firstLine(text string) string {
	first, rest, _ := strings.Cut(text, "\n")
	if strings.Count(first, `"`)%2 == 0 || strings.Contains(first, label.Open) {
		return first
	}
	i := strings.LastIndexByte(first, '"')
	beginsCell := i == 0 || strings.Contains(",;\t", first[i-1:i])
	hasText := strings.IndexAny(first[i+1:]+" ", ",;\t ") > 0
	if second, _, _ := strings.Cut(rest, "\n"); beginsCell && hasText && strings.Count(second, `"`)%2 == 1 {
		return first + " " + second
	}
	return first
}

// isRule reports whether a line is only drawn, as "---+---" and "|:-:|" are.
func isRule(text string) bool {
	draws := func(r rune) bool { return '─' <= r && r <= '╿' || strings.ContainsRune("-=_+|:— \t", r) }
	return (len(text) > 1 && strings.TrimFunc(text, draws) == "" || text == "***") && text != "—"
}

// dropBullets sets the text of each line. "* " also marks an accepting state, so
// it is a bullet only in a paragraph whose other lines have bullets or are labels.
func dropBullets(lines []*line) {
	for len(lines) > 0 {
		n := 1
		for n < len(lines) && !lines[n].afterGap {
			n++
		}
		if n > 1 && all(lines[:n], func(l *line) bool { return strings.HasPrefix(l.raw, "> ") }) { // quoted in Markdown
			for _, l := range lines[:n] {
				l.raw, l.plain = l.raw[2:], cmp.Or(plain(l.raw[2:]), l.plain)
			}
		}
		bulleted := all(lines[:n], func(l *line) bool {
			return l.use == comment || withoutBullet(l.plain, true) != l.plain || strings.ContainsAny(l.plain, ":=")
		})
		for _, l := range lines[:n] {
			l.text = withoutBullet(l.plain, bulleted || strings.ContainsAny(l.plain, ":="))
		}
		lines = lines[n:]
	}
}

func withoutBullet(text string, star bool) string {
	end := strings.IndexAny(text, " \t")
	if end < 1 {
		return text
	}
	first := text[:end]
	numbered := strings.ContainsAny(first[end-1:], ".)") && isNumber(strings.TrimPrefix(first[:end-1], "("))
	if numbered || draft.Among(first, "- – • ◦ ▪ · ●") || star && first == "*" {
		return strings.TrimSpace(text[end:])
	}
	return text
}

// cutComment takes a remark such as "// why" off the end of text. "#" can also be a symbol, so words must follow it.
func cutComment(text string) (before, remark string) {
	for _, lead := range [...]string{" //", "\t//", " #", "\t#", " %", " <-", " ←", " — "} {
		i := strings.Index(text, lead)
		if i > 0 && slices.ContainsFunc(wordsOf(text[i:]), isWordy) {
			return strings.TrimSpace(text[:i]), strings.Trim(text[i+len(lead):], "- ")
		}
	}
	return text, ""
}
