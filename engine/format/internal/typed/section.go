package typed

import (
	"slices"
	"strings"

	"nerode/engine/format/internal/label"
)

// readSections reads the lines below headings such as "States:". Before the tables are
// known it is cautious, and takes only lines of one name, which no table has.
func (r *reader) readSections(cautious bool) {
	var section fact
	for i, l := range r.lines {
		r.Tick()
		ended := section.part == noPart || section.below && l.afterGap
		switch n := len(l.facts) - 1; {
		case l.use == comment && !l.afterGap:
		case l.use == unread && !ended && (isOneName(l.text) || !cautious && r.listsNames(i, section.below)):
			section.below = true
			r.declare(l, fact{part: section.part, key: section.key, value: withFlags(l.text, section.part), below: true})
		case l.use == declaring && (l.facts[n].below || isOpen(l.facts[n])):
			section = l.facts[n]
		default:
			section = fact{}
		}
	}
}

// isOpen reports whether a fact's value is yet to come, or goes on in the next line.
func isOpen(f fact) bool {
	return f.part.isList() && (f.value == "" || strings.Count(f.value, "{") > strings.Count(f.value, "}"))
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
	movesFollow := next >= 0 && below[next].use == unread && !below[next].afterGap && tripleOf(below[next].text) != nil
	return !filled && !movesFollow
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

// readLooseFacts reads the facts that could have been rows of a table, once the tables are known.
func (r *reader) readLooseFacts() {
	var head []string // of a table that describes the states
	for _, l := range r.lines {
		if r.Tick(); l.use != unread {
			head = nil
		} else if head = r.readStateTable(l, head); !r.readBareKey(l) {
			r.readDescription(l)
		}
	}
}

// readBareKey reads "start q0", "final,q1,q2", "start → q0", "F: q1" and "| Start state | q0 |".
func (r *reader) readBareKey(l *line) bool {
	text := strings.Trim(l.text, "|%# ")
	const separators = " \t,;|:→>-–"
	end := 0
	for { // The key is the longest run of known words.
		word, rest := nextWord(text[end:])
		if s, unknown := phraseSense(word); word == "" || (s == 0 || unknown != nil) && (end > 0 || partOfLetter(word) == noPart) {
			break
		}
		if end = len(text) - len(rest); !strings.HasPrefix(rest, " ") {
			break
		}
	}
	key, value := text[:end], strings.TrimLeft(text[end:], separators)
	p, link := partOf(key), text[end:len(text)-len(value)]
	isLetter := len(wordsOf(key)) == 1 && partOfLetter(firstWord(key)) != noPart
	switch {
	case p == noPart || p >= movesPart || link == "" || value == "" || hasArrow(value) || strings.HasSuffix(value, ":"):
		return false
	case slices.ContainsFunc(wordsOf(value), isRole) && !r.namesState(firstWord(value)): // It is a sentence of several facts.
		return false
	case isLetter && (!strings.ContainsAny(link, ":|") || p == startPart && len(members(value)) > 1):
		return false
	case !isLetter && r.namesState(key), strings.EqualFold(key, "state"):
		return false
	case p == startPart && !strings.Contains(key, " ") && tripleOf(l.text) != nil: // a move from a state called start
		return false
	}
	r.declare(l, fact{part: p, key: key, value: value, aside: isLetter && p == startPart})
	if isLetter && p == startPart || slices.ContainsFunc(wordsOf(value), isWordy) { // It may be a sentence after all.
		l.use = prose
	}
	return true
}
