package typed

import (
	"slices"
	"strings"

	"nerode/engine/format/internal/label"
)

// readSections reads the lines below headings such as "States:". Before the tables are
// known, it takes only lines of one name, which no table has.
func (r *reader) readSections(p pass) {
	var section fact
	for i, l := range r.lines {
		r.Tick()
		isInSection := l.use == unread && section.part != noPart && (!section.below || !l.afterGap)
		isLate := isInSection && p == afterTables
		switch n := len(l.facts) - 1; {
		case l.use == comment && !l.afterGap:
		case isInSection && isOneName(l.text), isLate && r.listsNames(i, section.below):
			section.value, section.below = withFlags(l.text, section.part), true
			r.declare(l, section)
		case isLate && section.part.role() != 0 && explainedState(l.text) != "":
			section.value, section.below = explainedState(l.text), true
			r.declare(l, section)
		case l.use == declaring && (l.facts[n].below || isOpen(l.facts[n])):
			section = l.facts[n]
		default:
			section = fact{}
		}
	}
}

// isOpen reports whether a fact's value is yet to come, or goes on in the next line.
func isOpen(f fact) bool {
	lacksBrace := strings.Count(f.value, "{") > strings.Count(f.value, "}")
	return f.part.isList() && (f.value == "" || lacksBrace || f.part != startPart && strings.HasSuffix(f.value, ","))
}

// explainedState returns the state of a line such as "q2: has seen ab", or "".
func explainedState(text string) string {
	name, gloss := cutSubject(text)
	s, _ := phraseSense(gloss)
	isProse := slices.ContainsFunc(wordsOf(gloss), isWordy) && !hasArrow(gloss)
	if !isProse || !label.IsWord(name) || !isStateLike(name) || s&(negation|roleWord) != 0 {
		return ""
	}
	return name
}

func isOneName(text string) bool { return label.IsWord(text) || withFlags(text, statesPart) != text }

// listsNames reports whether a line under a heading is a list. Three names could be a move, if more moves follow.
func (r *reader) listsNames(i int, filled bool) bool {
	l := r.lines[i]
	name, _ := unmark(l.text)
	if strings.ContainsAny(name, ":=|–—") || hasArrow(name) || strings.Contains(name, " - ") {
		return false
	}
	if words := wordsOf(name); tripleOf(l.text) == nil {
		isSentence := func(word string) bool { return senseOf(word)&^filler != 0 }
		return len(words) < 2 || len(words) <= strings.Count(name, ",")+1 || !slices.ContainsFunc(words, isSentence)
	}
	below := r.lines[i+1:]
	next := slices.IndexFunc(below, func(l *line) bool { return l.use != comment })
	isMove := func(l *line) bool { return l.use == unread && !l.afterGap && tripleOf(l.text) != nil }
	return !filled && (next < 0 || !isMove(below[next]))
}

// withFlags turns "q0,S,F" in a list of states into "q0 (S F)".
func withFlags(text string, p part) string {
	if fields := members(text); p == statesPart && len(fields) > 1 && !isSet(text) && !hasArrow(text) {
		if flags := strings.Join(fields[1:], " "); roleOf(flags, true) != 0 && senseOf(fields[0]) == 0 {
			return fields[0] + " (" + strings.Trim(flags, "()") + ")"
		}
	}
	return text
}

// readHeading reads a line that only names a part: "[States]", "#initial", "% F", "### Start state".
func (r *reader) readHeading(l *line) {
	name := withoutBullet(strings.Trim(l.text, "#%[]<>: "), true)
	if strings.EqualFold(name, "end") && !strings.HasSuffix(l.text, ":") && !r.namesState(name) {
		r.declare(l, fact{}) // It closes a section.
		return
	}
	p := partOf(name)
	outside, _, _ := strings.Cut(name, "(")
	if p == noPart || partOf(outside) == noPart { // In "p (final)", p is a state.
		return
	}
	switch {
	case l.use == comment || l.text[0] == '[':
	case hasMarks(l.text) || r.namesState(name) || l.goesOn && !strings.HasSuffix(l.text, ":"):
		return
	case name == l.text && (strings.EqualFold(name, "state") || slices.ContainsFunc(wordsOf(outside), isStateLike)):
		return // With no colon or other sign, "start q0" is a whole fact, and "State" the corner of a table.
	}
	r.declare(l, fact{part: p, key: name})
}
