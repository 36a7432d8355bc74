package typed

import (
	"cmp"
	"slices"
	"strings"

	"nerode/engine/format/internal/draft"
	"nerode/engine/format/internal/label"
)

// A column is a heading and its cells, with how many of those name rows, and how many name something else.
type column struct {
	heading           string
	cells             []string
	states, strangers int
}

func (c *column) add(cell string, names *index) {
	c.cells = append(c.cells, cell)
	if targets := names.resolve(cell); !all(targets, names.knows) {
		c.strangers++
	} else if len(targets) > 0 {
		c.states++
	}
}

func (c *column) isStateless() bool { return c.states == 0 && c.strangers > 0 }

// leadsToSink reports whether a symbol's cells all name one state, such as "dead", which need not have a row.
func (t *table) leadsToSink(c column) bool {
	isSink := func(cell string) bool { return cell == c.cells[0] && len(cell) > 1 }
	return isStateHeading(t.corner) && all(c.cells, isSink)
}

const leftOut = "The column %s holds no moves, and was left out."

// holdsMoves reports whether a column is a symbol's. If it is not, it reads it as marks or as remarks.
func (t *table) holdsMoves(c column) bool {
	switch role := roleOf(c.heading, c.isStateless()); {
	case c.states > 0 && c.strangers == 0 && label.IsWord(c.heading) && t.symbolsAreWords:
		return true // Beside "stop" and "pause", "start" and "step" are symbols.
	case role == start || role == accepting:
		t.readFlags(c, role)
	case role != 0 || isKinds(c.heading) || c.heading == "":
		t.readMarks(c)
	case isRemarks(c.heading):
		t.readRemarks(c, c.states > 0)
	case c.isStateless() && c.strangers > 1 && isWordy(symbolsOf([]column{c})[0]): // remarks, in another language
		t.hasStatelessColumn = true
		t.readRemarks(c, true)
	default:
		return true
	}
	return false
}

func (t *table) readRemarks(c column, mayBeMoves bool) {
	isMarked := t.hasAccepting()
	for q, cell := range c.cells {
		s, roles := &t.states[q], rolesIn(cell)
		if isMarked && roles&^s.marks&accepting != 0 { // "Dead state (terminal)"
			t.doubt(s.at, "%s has no mark, so it was not read as accepting, though its row says %s.", s.name, cell)
			roles &^= accepting
		}
		s.marks |= roles
	}
	if mayBeMoves {
		t.doubt(t.head.at, leftOut, c.heading)
	}
}

// isKinds reports whether a heading is that of a column of roles: "Type", "Accept/Reject".
func isKinds(heading string) bool {
	first, _, found := strings.Cut(heading, "/")
	return draft.Among(strings.ToLower(heading), "type kind status") || found && isRole(first)
}

func isRemarks(heading string) bool {
	s, _ := phraseSense(heading)
	return s&remarkWord != 0 && !strings.HasPrefix(heading, label.Open) || draft.Among(heading, "ε* λ* №")
}

// readFlags reads a column such as "Accepting?", of yes and no.
func (t *table) readFlags(c column, role marks) {
	const no = "no n false f 0 x ✗ ✘ × ❌ ✖ nein non não nu nie нет 否 reject rejecting normal"
	// Where this column tells which states accept, one asterisk among the names can only be for the start.
	if role == accepting && count(t.states, mention.isMarked) == 1 {
		if s := &t.states[slices.IndexFunc(t.states, mention.isMarked)]; s.marks == accepting {
			s.marks = start | doubtful
		}
	}
	// "F" is for "final" and "x" is a tick, unless the column has another way to say yes.
	hasYes := slices.ContainsFunc(c.cells, isYes)
	for q, cell := range c.cells {
		switch answer, _, _ := strings.Cut(strings.ToLower(cell), " "); {
		case isYes(cell) || isOnlyMarks(cell) || roleOf(cell, !hasYes) == role || answer == "x" && !hasYes:
			t.states[q].marks |= role
		case !draft.Among(answer, no) && !isNothing(cell):
			t.fail(t.body[q].at, "The row of %s has %s where it needs yes or no.", t.states[q].name, cell)
		case t.states[q].marks&role != 0:
			t.doubt(t.body[q].at, "The mark on %s disagrees with the column %s. The mark was kept.",
				t.states[q].name, c.heading)
		}
	}
}

func isYes(cell string) bool {
	answer, _, _ := strings.Cut(strings.ToLower(cell), " ")
	return draft.Among(answer, "yes y true t 1 + * ✓ ✔ ✅ ☑ ○ ja oui sí si sim da tak да 是")
}

// readMarks reads a column that has no symbol, whose cells may say "start", "F" or "*", or be remarks.
func (t *table) readMarks(c column) {
	for q, cell := range c.cells {
		s := &t.states[q]
		_, signs := unmark(cell)
		switch {
		case isNothing(cell):
		case isOnlyMarks(cell):
			s.marks |= signs
		case t.names.has(cell) || roleOf(cell, true) == 0 && !slices.ContainsFunc(wordsOf(cell), isWordy):
			t.unknown++
			t.fail(s.at, "The row of %s has %s under no symbol. "+
				"Write several states in one cell as a set, such as {p, q}.", s.name, cell)
		case t.names.has(firstWord(cell)):
			t.unknown++
			t.doubt(s.at, "The row of %s ends in %s, which was taken for a remark.", s.name, cell)
		default:
			s.marks |= cmp.Or(rolesIn(cell), roleOf(cell, true))
		}
	}
}
