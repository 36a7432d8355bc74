package typed

import (
	"iter"
	"slices"
	"strings"

	"nerode/engine/format/internal/label"
)

// links stand between a key and its value.
var links = [...]string{"=", ":", " is ", " are "}

// readKeys reads the facts that no row of a table could be taken for. What else a line holds stays in its text.
func (r *reader) readKeys(l *line) {
	hasLink := func(link string) bool { return strings.Contains(l.text, link) }
	if !slices.ContainsFunc(links[:], hasLink) && !strings.Contains(l.text, "(") {
		return
	}
	var (
		facts []fact
		rest  strings.Builder
		value = -1 // where the last fact's value begins, while later clauses may add to it
	)
	for from, to := range clauses(l.text) {
		r.Tick()
		clause, before := strings.TrimSpace(l.text[from:to]), l.text[max(0, from-1):from]
		if tuple := tupleFacts(clause); tuple != nil {
			facts, value = append(facts, tuple...), -1
		} else if f, ok := keyedFact(clause); ok {
			facts, value = append(facts, f), from+strings.LastIndex(l.text[from:to], f.value)
		} else if last := len(facts) - 1; value >= 0 && (facts[last].part == movesPart || addsToList(clause, before)) {
			facts[last].value = strings.TrimSpace(l.text[value:to])
		} else {
			rest.WriteString(l.text[from:min(to+1, len(l.text))])
			value = -1
		}
	}
	if facts == nil {
		return
	}
	for _, f := range facts {
		if moves, _ := label.Unwrap(strings.TrimRight(f.value, ".,"), "{}"); f.part == movesPart {
			rest.WriteString(moves)
		}
	}
	r.declare(l, facts...)
	if left := strings.Trim(rest.String(), " ,;"); firstWord(left) != "" {
		l.use, l.raw, l.plain, l.text = unread, left, left, left
	}
}

// addsToList reports whether a clause after a fact and a separator has more names, and is no move or statement.
func addsToList(clause, separator string) bool {
	isStatement := strings.Contains(clause, " ") && slices.ContainsFunc(label.Split(clause, " "), isRole)
	words := wordsOf(clause)
	isMove := len(words) > 2 && (separator == ";" || all(words, isStateLike) && !isSet(clause)) || isCall(clause)
	return separator != "." && !isStatement && !isMove
}

// isCall reports whether text begins as "δ(q, a)" does.
func isCall(text string) bool { return isFunction(firstWord(text)) && strings.Contains(text, "(") }

// clauses yields the offsets of the pieces between commas, semicolons, full stops and "and", outside brackets.
func clauses(text string) iter.Seq2[int, int] {
	return func(yield func(from, to int) bool) {
		from := 0
		for i, r := range label.Outside(text) {
			// "Start and final state" is one key.
			joins := strings.HasPrefix(text[i:], " and ") && !isRole(text[strings.LastIndexByte(text[:i], ' ')+1:i])
			if r == ',' || r == ';' || strings.HasPrefix(text[i:], ". ") || joins {
				if !yield(from, i) {
					return
				}
				from = i + 1
			}
		}
		yield(from, len(text))
	}
}

// keyedFact reads "F = {q}", "Start state: p" or "the final state is q".
func keyedFact(clause string) (fact, bool) {
	for _, link := range links {
		key, value, found := strings.Cut(clause, link)
		if !found || link == "=" && strings.Contains(strings.TrimSuffix(key, ":"), ":") {
			continue
		}
		f := fact{key: strings.Trim(key, "#%: "), value: strings.Trim(value, ":= \t")}
		f.part = partOf(f.key)
		switch isOwnLetter := f.part == noPart && link == "=" && len(f.key) == 1; {
		case isOwnLetter && isTriple(strings.TrimLeft(f.value, "{ ")): // "E = {(p, a, q), …}"
			f.part = movesPart
		case isOwnLetter && isSet(f.value):
			f.part = letterPart
		case f.part == startPart && isStateLike(f.key) && strings.Contains(f.value, " ") && rolesIn(f.value) != 0:
			return f, false // "q0 = start state" describes q0.
		}
		if f.part != noPart {
			return f, !mayBeMoves(f, link)
		}
	}
	return fact{}, false
}

// mayBeMoves reports whether what reads as a fact could be a move, a row or a head.
func mayBeMoves(f fact, link string) bool {
	mayBeState := len(f.key) == 1 || partOfLetter(unsubscript(f.key)) == startPart
	switch {
	case f.part == movesPart:
		return isCall(f.key) // "δ(q, a) = p"
	case link != "=" && (mayBeState || strings.EqualFold(f.key, "state")):
		return true // "F: G H", "State: a b"
	case mayBeState && isSetAndCells(f.value):
		return true // "F = {1, 2} G H"
	}
	return f.part != statesPart && hasArrow(strings.TrimLeft(f.value, "{-→>")) // "start: a → q1"
}

func isSetAndCells(text string) bool {
	cells := cutSpaces(text)
	return len(cells) > 1 && isSet(cells[0]) && all(cells[1:], label.IsWord) && all(cells[1:], isStateLike)
}

// readBareKey reads "start q0", "final,q1,q2", "start → q0", "F: q1" and "| Start state | q0 |".
func (r *reader) readBareKey(l *line) bool {
	key, link, value := cutBareKey(strings.Trim(l.text, "|%# "))
	p := partOf(key)
	if !p.isList() || link == "" || value == "" {
		return false
	}
	isLetter := len(wordsOf(key)) == 1 && partOfLetter(firstWord(key)) != noPart
	switch {
	case hasArrow(value) || strings.HasSuffix(value, ":") || strings.EqualFold(key, "state"):
		return false
	case slices.ContainsFunc(wordsOf(value), isRole) && !r.namesState(firstWord(value)):
		return false // a sentence of several facts
	case isLetter && (!strings.ContainsAny(link, ":|") || p == startPart && len(members(value)) > 1):
		return false // "F a q1", "q0: no input yet"
	case !isLetter && r.namesState(key), p == startPart && label.IsWord(key) && tripleOf(l.text) != nil:
		return false // a move from a state that is called final or start
	}
	aside := isLetter && p == startPart
	r.declare(l, fact{part: p, key: key, value: value, aside: aside})
	if aside || slices.ContainsFunc(wordsOf(value), isWordy) { // It may be a sentence after all.
		l.use = prose
	}
	return true
}

// cutBareKey cuts text after a textbook's letter, or after the longest run of known words.
func cutBareKey(text string) (key, link, value string) {
	end := 0
	for end == 0 || strings.HasPrefix(text[end:], " ") {
		word, rest := nextWord(text[end:])
		s, unknown := phraseSense(word)
		if isKnown := s != 0 && unknown == nil; !isKnown && (end > 0 || partOfLetter(word) == noPart) {
			break
		}
		end = len(text) - len(rest)
	}
	value = strings.TrimLeft(text[end:], " \t,;|:→>-–")
	return text[:end], text[end : len(text)-len(value)], value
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
