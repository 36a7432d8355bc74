package typed

import (
	"iter"
	"slices"
	"strings"

	"nerode/engine/format/internal/draft"
	"nerode/engine/format/internal/label"
)

// A part is one of an automaton's, or of another machine's.
type part uint8

const (
	noPart part = iota
	startPart
	acceptingPart
	bothPart // the start, which also accepts
	statesPart
	alphabetPart
	movesPart
	titlePart
	stackPart
	tapePart
	outputPart
	letterPart // a set with a letter of the author's own choosing
)

func (p part) isList() bool { return startPart <= p && p <= alphabetPart }

// A fact is what a line such as "F = {q1, q2}" declares. Its value is read once the moves have shown the states.
type fact struct {
	part       part
	key, value string
	at         int
	// aside says that the fact was said in passing, as in "q0 is the start state", and yields to one that has a key.
	aside bool
	// below says that the value has a line to itself, below the key.
	below bool
}

// partOfLetter knows the letters that textbooks give to the parts.
func partOfLetter(letter string) part {
	for p, letters := range [...]string{
		startPart: "q0 Q0 s s0 S0 S I z0", acceptingPart: "F Qf QF Q_f Q_F", statesPart: "Q K",
		alphabetPart: "Σ ∑", stackPart: "Γ",
	} {
		if draft.Among(letter, letters) {
			return part(p)
		}
	}
	return noPart
}

// partOf returns the part that a key names: "F", "Start state", "Set of final states (F)".
func partOf(key string) part {
	const longestKey = 64
	if len(key) > longestKey || strings.Contains(key, label.Open) || strings.ContainsAny(strings.Trim(key, "|\t "), ",|\t") {
		return noPart
	}
	s, unknown := phraseSense(key)
	if words := wordsOf(key); len(words) > 0 && s&^filler == 0 && len(unknown) <= 2 {
		if last := words[len(words)-1]; all(words[:len(words)-1], func(w string) bool { return senseOf(w) != 0 }) {
			return partOfLetter(last)
		}
	}
	if ends := slices.IndexFunc(unknown, func(w string) bool { return draft.Among(strings.ToLower(w), "end ending") }); ends >= 0 {
		s, unknown = s|acceptWord, slices.Delete(unknown, ends, ends+1)
	}
	isLetter := func(word string) bool {
		return partOfLetter(word) != noPart || len(word) == 1 && word != strings.ToLower(word)
	}
	namesOneState := unknown != nil && strings.EqualFold(firstWord(key), "state")
	if !all(unknown, isLetter) || namesOneState || s&(negation|otherWord|toWord) != 0 || s&fromWord != 0 && s&roleWord == 0 {
		return noPart
	}
	for _, meaning := range [...]struct {
		all  sense
		part part
	}{
		{stackWord, stackPart}, {tapeWord, tapePart}, {outputWord | alphabetWord, outputPart}, {outputWord | movesWord, outputPart},
		{roleWord, bothPart}, {startWord, startPart}, {acceptWord, acceptingPart}, {movesWord, movesPart},
		{stateWord | symbolWord, noPart},
		{alphabetWord, alphabetPart}, {stateWord, statesPart}, {titleWord, titlePart},
	} {
		if s&meaning.all == meaning.all {
			return meaning.part
		}
	}
	return noPart
}

// readKeys reads the facts that no row of a table could be taken for. What else a line holds stays in its text.
func (r *reader) readKeys(l *line) {
	if l.text = strings.TrimSpace(l.text); !strings.ContainsAny(l.text, ":=(") && !strings.Contains(l.text, " is ") && !strings.Contains(l.text, " are ") {
		return
	}
	var (
		facts []fact
		rest  strings.Builder
		value = -1 // where the last fact's value begins, while later clauses may add to it
	)
	for from, to := range clauses(l.text) {
		r.Tick()
		clause, before := strings.TrimSpace(l.text[from:to]), strings.TrimSpace(l.text[max(0, from-2):from])
		f, keyed := keyedFact(clause)
		tuple := tupleFacts(clause)
		isStatement := slices.ContainsFunc(label.Split(clause, " "), isRole) && strings.Contains(clause, " ")
		isMove := strings.HasSuffix(before, ";") && len(wordsOf(clause)) > 2 || isFunction(firstWord(clause)) && strings.Contains(clause, "(")
		switch {
		case tuple != nil:
			facts, value = append(facts, tuple...), -1
		case keyed:
			facts, value = append(facts, f), from+strings.LastIndex(l.text[from:to], f.value)
		case value >= 0 && (facts[len(facts)-1].part == movesPart || !isMove && !isStatement && !strings.HasSuffix(before, ".")):
			facts[len(facts)-1].value = strings.TrimSpace(l.text[value:to])
		default:
			rest.WriteString(l.text[from:min(to+1, len(l.text))])
			value = -1
		}
	}
	for _, f := range facts {
		if moves, _ := label.Unwrap(strings.TrimRight(f.value, ".,"), "{}"); f.part == movesPart {
			rest.WriteString(moves)
		}
	}
	if facts != nil {
		r.declare(l, facts...)
		if l.text = strings.Trim(rest.String(), " ,;"); strings.Trim(l.text, "{}.") != "" {
			l.use, l.raw, l.plain = unread, l.text, l.text
		}
	}
}

// clauses yields the offsets of the pieces between commas, semicolons, full stops and "and", outside brackets.
func clauses(text string) iter.Seq2[int, int] {
	return func(yield func(from, to int) bool) {
		from := 0
		for i, r := range label.Outside(text) {
			joins := strings.HasPrefix(text[i:], " and ") && !isRole(text[strings.LastIndexByte(text[:i], ' ')+1:i]) // not "start and final"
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
func keyedFact(clause string) (f fact, ok bool) {
	for _, link := range [...]string{"=", ":", " is ", " are "} {
		key, value, found := strings.Cut(clause, link)
		if !found || link == "=" && strings.Contains(strings.TrimSuffix(key, ":"), ":") {
			continue
		}
		f = fact{key: strings.Trim(key, "#%: "), value: strings.Trim(value, ":= \t")}
		f.part = partOf(f.key)
		isLetter := !isWordy(f.key) && !strings.ContainsAny(f.key, " _Σ∑δ") || partOfLetter(unsubscript(f.key)) == startPart
		switch {
		case link == "=" && f.part == noPart && len(f.key) == 1 && isSet(f.value):
			f.part = letterPart
		case f.part == movesPart && strings.Contains(f.key, "(") && isFunction(firstWord(f.key)):
			return f, false // "δ(q, a) = p" is a move
		case link != "=" && (isLetter || strings.EqualFold(f.key, "state")), isLetter && isSetAndCells(f.value):
			return f, false // "F: G H" and "F = {1, 2} G H" may be rows, and "State: a b" their head
		case f.part != movesPart && hasArrow(strings.TrimLeft(f.value, "{-→>")) && f.part != statesPart:
			return f, false // "start: a → q1" is a move from a state called start
		}
		if f.part != noPart {
			return f, true
		}
	}
	return f, false
}

func isSetAndCells(text string) bool {
	cells := slices.DeleteFunc(label.Split(text, " \t|"), isEmpty)
	return len(cells) > 1 && isSet(cells[0]) && all(cells[1:], func(cell string) bool { return label.IsWord(cell) && isStateLike(cell) })
}

func isSet(text string) bool {
	_, ok := label.Unwrap(strings.TrimRight(text, ".,;"), "{}")
	return ok
}

// tupleFacts reads "M = ({p, q}, {a, b}, δ, p, {q})". Books order the parts in several ways, so their contents decide.
func tupleFacts(clause string) []fact {
	open := strings.IndexByte(clause, '(')
	if open < 0 || strings.Count(clause, ",") < 4 {
		return nil
	}
	inner, _ := label.Unwrap(label.Split(clause[open:], " .:")[0], "()")
	fields := label.Split(inner, ",")
	moves := slices.IndexFunc(fields, func(f string) bool { return senseOf(f)&movesWord != 0 || isSet(f) && strings.Contains(f, "(") })
	if moves < 0 && len(fields) == 5 && isFunction(fields[2]) {
		moves = 2
	}
	if len(fields) != 5 || moves < 0 {
		return nil
	}
	facts := []fact{{part: movesPart, value: fields[moves]}}
	fields = slices.Delete(fields, moves, moves+1)
	isState := func(i int) bool {
		return !isSet(fields[i]) && !isNothing(fields[i]) && !draft.Among(fields[i], "Q K S V X Z E A F I Σ ∑")
	}
	states, alphabet, first, final := 0, 1, 2, 3
	if isState(1) {
		first, final, alphabet = 1, 2, 3
	} else if isState(3) && !isState(2) {
		first, final = 3, 2
	}
	size := func(i int) int { // of a set that has the start in it
		words := wordsOf(fields[i])
		return len(words) * one(slices.Contains(words, firstWord(fields[first])))
	}
	if size(alphabet) > size(states) {
		states, alphabet = alphabet, states
	}
	facts = append(facts, fact{part: statesPart, value: fields[states]},
		fact{part: alphabetPart, value: fields[alphabet]}, fact{part: acceptingPart, value: fields[final]})
	// With letters for its sets, a tuple only introduces the lines below it.
	facts = slices.DeleteFunc(facts, func(f fact) bool { return !isSet(f.value) && !isNothing(f.value) })
	return append(facts, fact{part: startPart, value: fields[first], aside: len(facts) == 0})
}

// readHeading reads a line that only names a part: "[States]", "#initial", "% F", "### Start state".
func (r *reader) readHeading(l *line) {
	name := withoutBullet(strings.Trim(l.text, "#%[]<>: "), true)
	isDecorated := name != l.text
	outside, _, _ := strings.Cut(name, "(")
	// In "start q0" and "p (final)" the letter is a state.
	holdsState := name != outside && partOf(outside) == noPart || !isDecorated && slices.ContainsFunc(wordsOf(outside), isStateLike)
	switch p := partOf(name); {
	case strings.EqualFold(name, "end") && !strings.HasSuffix(l.text, ":") && !r.namesState(name):
		r.declare(l, fact{})
	case p == noPart || holdsState || hasMarks(l.text) && l.text[0] != '[' || strings.ContainsAny(name, "|\t"):
	case l.use == comment || l.text[0] == '[' || (isDecorated || isWordy(name) && !strings.EqualFold(name, "state")) && !r.namesState(name):
		r.declare(l, fact{part: p, key: name})
	}
}

// isStateLike reports whether a word of a key such as "start q0" or "final A" is rather its value.
func isStateLike(word string) bool { return senseOf(word) == 0 && !isWordy(word) }

func (r *reader) declare(l *line, facts ...fact) {
	l.use = declaring
	for _, f := range facts {
		f.at = l.at
		if f.part == bothPart {
			f.part = startPart
			r.declare(l, f)
			f.part = acceptingPart
		}
		l.facts = append(l.facts, f)
		r.parts |= 1 << f.part
		if f.part == startPart || f.part == acceptingPart || f.part == statesPart {
			for _, word := range wordsOf(f.value) {
				r.declared[key(word)] = true
			}
		}
	}
}

// namesState reports whether a key such as "final" or "F" is where a move would have its target.
func (r *reader) namesState(word string) bool {
	if r.lastWords == nil {
		r.lastWords = map[string]bool{}
		for _, l := range r.lines {
			r.Tick()
			words := wordsOf(l.text)
			if n := len(words) - 1; n > 1 && l.use == unread && senseOf(words[n-1]) == 0 && roleOf(l.text[max(0, strings.LastIndexAny(l.text, "([")):], false) == 0 {
				r.lastWords[words[n]] = true
			}
		}
	}
	return r.lastWords[word] || r.declared[word]
}
