package typed

import (
	"cmp"
	"slices"
	"strings"
	"unicode"

	"nerode/engine/format/internal/draft"
)

// moveColumns tells where a table with a row for each move has its parts.
type moveColumns struct {
	from, on, to int
	others       []int
}

// readMoveTables reads tables such as "From | Symbol | To | Why", and leaves the moves on their lines.
func (r *reader) readMoveTables() {
	for i, l := range r.lines {
		if r.Tick(); l.use != unread || isStateLike(firstWord(l.plain)) {
			continue
		}
		for _, c := range cutters[:len(cutters)-1] {
			if !strings.Contains(l.raw, c.separator) {
				continue
			}
			headings := c.cut(l)
			if c.separator == "" {
				headings = slices.DeleteFunc(headings, isSecondWord(headings))
			}
			if columns, ok := moveColumnsOf(headings); ok && r.readMoveRows(r.lines[i:], c, headings, columns) {
				break
			}
		}
	}
}

// isSecondWord finds the "State" of "Current State Input Next State", where spaces also part the columns.
func isSecondWord(words []string) func(string) bool {
	seen := count(words, func(word string) bool { return senseOf(word)&fromWord != 0 })
	return func(word string) bool {
		isState := senseOf(word)&stateWord != 0
		seen += one(isState)
		return isState && seen > 1
	}
}

func moveColumnsOf(headings []string) (c moveColumns, ok bool) {
	c.from, c.on, c.to = -1, -1, -1
	for i, heading := range headings {
		s, unknown := phraseSense(heading)
		isLetter := len(heading) == 1 && !draft.Among(heading, "# x X w y Y z Z")
		if strings.ContainsFunc(heading, unicode.IsNumber) || isLetter && len(headings) > 3 {
			return c, false // It is a symbol or a state, not a heading.
		}
		var slot *int
		switch name := firstWord(strings.ToLower(heading)); {
		case s&outputWord != 0 || strings.Contains(heading, "="):
		case s&toWord != 0 || name == "end" || isFunction(name) && c.on >= 0:
			slot = &c.to
		case s&(symbolWord|onWord) != 0 && (len(unknown) == 0 || strings.Contains(heading, "(")):
			slot = &c.on
		case draft.Among(heading, "x X w σ") && c.from >= 0 && c.to < 0:
			slot = &c.on
		case s&(fromWord|stateWord) != 0 || name == "start":
			slot = &c.from
		}
		switch {
		case slot != nil && *slot >= 0:
			return c, false // "Input a | Input b" has a column for each symbol.
		case slot != nil:
			*slot = i
		case heading != "":
			c.others = append(c.others, i)
		}
	}
	return c, min(c.from, c.on, c.to) >= 0
}

// readMoveRows reads the rows under a head, which is the first of the lines, and reports whether there are any.
func (r *reader) readMoveRows(lines []*line, c cutter, headings []string, columns moveColumns) bool {
	head, from := lines[0], ""
	for i, l := range lines[1:] {
		if r.Tick(); l.use == comment && !l.afterGap {
			continue
		}
		cells := c.cut(l)
		if l.use == unread && len(cells) == 1 && lines[i].use == moving && !l.afterGap {
			continue // a stray line between the rows
		}
		if l.use != unread || len(cells) <= max(columns.from, columns.on, columns.to) {
			break
		}
		from = cmp.Or(cells[columns.from], from) // A state may be named only on the first of its rows.
		isRow := !isCorner(from) && (roleOf(from, false) == 0 || r.namesState(from) || len(cells[columns.on]) == 1)
		if !isRow || from == "" || len(trimEmpty(cells)) > len(headings) && (!c.aligned || columns.others == nil) {
			break
		}
		m := move{from: from, on: cells[columns.on], to: cells[columns.to], at: l.at, loose: c.aligned}
		l.moves, l.use, head.use = []move{m}, moving, moving
		for _, i := range columns.others {
			if isOutput(headings[i]) {
				l.moves[0].output = headings[i]
			} else if !isRemarks(headings[i]) && i < len(cells) {
				l.moves[0].leftOut = headings[i]
			}
		}
	}
	return head.use == moving
}
