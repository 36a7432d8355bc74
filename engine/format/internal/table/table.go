// Package table reads what people type or paste: a transition table or a list
// of moves, either with lines such as "start: q0". It also writes tables.
//
// Nobody types a table the same way twice, so there is no grammar. The text is
// cut into cells in each usual way, and the cutting is taken under which the
// cells best name the rows, as in any transition table they must. Guessing the
// separator from counts of characters was turned down: titles, sets and names
// all hold commas and spaces.
package table

import (
	"strings"

	"nerode/engine/automaton"
	"nerode/engine/format/internal/draft"
	"nerode/engine/format/internal/label"
)

// A line is one that has something on it, with its offset.
type line struct {
	text string
	at   int
}

type reader struct {
	*draft.Draft
	states       index
	declarations []declaration
	mentions     map[string]bool
	// titles are the lines above a list of moves that were passed over.
	titles []line
}

// ReadTabular reads a transition table in LaTeX, and reports whether the text has one.
func ReadTabular(d *draft.Draft) bool {
	r := newReader(d)
	t := r.pickTabular()
	if t != nil {
		r.readTable(t)
	}
	return t != nil
}

func newReader(d *draft.Draft) *reader { return &reader{Draft: d, mentions: map[string]bool{}} }

// Read reads a table or a list of moves. It reports false if the text is neither.
func Read(d *draft.Draft) bool {
	if ReadTabular(d) {
		return true
	}
	r := newReader(d)
	lines := r.takeDeclarations(r.lines())
	if r.isLongList(lines) {
		return r.readList(lines, false)
	}
	r.refuseStacks(lines)
	t := r.bestTable(lines)
	// A list of moves can also pass for a table that is turned round, or has no rows.
	if t != nil && t.convincing() && t.doubt == "" && len(t.body) > 0 && !r.isArrow(lines[len(lines)-1]) {
		r.readTable(t)
		return true
	}
	if t != nil && t.labelled() {
		r.refuseOtherTables(t)
	}
	couldBeTable := t != nil && (t.plausible() || t.convincing())
	if r.readList(lines, couldBeTable) {
		return true
	}
	if couldBeTable {
		r.readTable(t)
	}
	return couldBeTable
}

func (r *reader) lines() []line {
	var lines []line
	for at := 0; at < len(r.Text); {
		r.Tick()
		text := firstLine(r.Text[at:])
		if !isBlank(text) {
			lines = append(lines, line{strings.Map(plainRune, text), at})
		}
		at += len(text) + 1
	}
	return lines
}

// firstLine takes in the next line too where a spreadsheet has quoted a cell that has a line break in it.
func firstLine(text string) string {
	first, rest, _ := strings.Cut(text, "\n")
	i := strings.LastIndexByte(first, '"')
	opensCell := i >= 0 && i < len(first)-1 && (i == 0 || strings.Contains(",;\t", first[i-1:i])) && !strings.Contains(",;\t ", first[i+1:i+2])
	if !opensCell || strings.Count(first, `"`)%2 == 0 || strings.Contains(first, label.Open) {
		return first
	}
	if second, _, _ := strings.Cut(rest, "\n"); strings.Count(second, `"`)%2 == 1 {
		return first + " " + second
	}
	return first
}

// isBlank reports whether a line is empty, a rule, a comment or a code fence.
func isBlank(text string) bool {
	text = strings.TrimSpace(text)
	drawn := strings.ContainsAny(text, "─━═") || strings.Contains(text, "--") || strings.Contains(text, "==") || strings.Contains(text, "__")
	rest := strings.TrimFunc(text, func(r rune) bool { return '─' <= r && r <= '╿' || strings.ContainsRune("-=_+|:— \t", r) })
	return strings.Trim(text, ",;| \t\"") == "" || rest == "" && (drawn || strings.HasPrefix(text, "|") || strings.HasPrefix(text, ":-")) ||
		strings.HasPrefix(text, "//") || strings.HasPrefix(text, "```")
}

// plainRune replaces what word processors, PDFs and terminals put for plainer characters.
func plainRune(r rune) rune {
	switch r {
	case '\u00a0', '\u2002', '\u2003', '\u2009', '\u202f', '\u3000', '\f':
		return ' '
	case '\u200b', '\ufeff', '\u00ad':
		return -1
	case '│', '┃', '║', '∣':
		return '|'
	case '\uf0ae', '\uf0e0', '\uf0de': // in the Symbol and Wingdings fonts
		return '→'
	case '\uf064':
		return 'δ'
	case '\uf065':
		return 'ε'
	case '\uf0c6':
		return '∅'
	}
	return r
}

// isLongList spares a large file being cut in every way, if the lines in its middle are moves that no table would have for rows.
func (r *reader) isLongList(lines []line) bool {
	const sample = 50
	if len(lines) <= mostRearranged {
		return false
	}
	sources := map[string]bool{}
	for _, l := range lines[len(lines)/2:][:sample] {
		moves := r.parseLine(plainLine(l.text), [3]int{0, 1, 2})
		if moves == nil {
			return false
		}
		sources[moves[0].from] = true
	}
	return len(sources) < sample*3/4
}

// isArrow reports whether a line is a move with an arrow in it, whose words are not to be taken for cells.
func (r *reader) isArrow(l line) bool {
	fields := strings.Fields(l.text)
	return len(fields) == 4 && isOnlyMarks(fields[2]) && r.parseLine(plainLine(l.text), [3]int{0, 1, 2}) != nil
}

// state returns the state that text names, adding it if it is new.
func (r *reader) state(text string) int {
	q, ok := r.states.find(text)
	if !ok {
		q = r.Add(nameOf(text))
		r.states.add(text, q)
	}
	return q
}

func (r *reader) mark(q int, m marks, at int) {
	s := &r.States[q]
	s.Start, s.Accepting = s.Start || m&start != 0, s.Accepting || m&accepting != 0
	if m&doubtful != 0 {
		meaning := [...]string{start: "the start", accepting: "accepting", start | accepting: "the start and accepting"}[m&^doubtful]
		r.Note(at, "The mark on %s was taken to mean that it is %s.", automaton.Quote(s.Name), meaning)
	}
}
