package typed

import (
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

// role returns the mark that a part gives to its states, or 0.
func (p part) role() marks {
	return [letterPart + 1]marks{startPart: start, acceptingPart: accepting}[p]
}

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
	// proseAbove counts the lines of prose and the headings above it.
	proseAbove int
}

func (f fact) isStated() bool { return f.value != "" && !f.aside }

// factsIn returns the facts that lines have about some parts, if they have a value.
func factsIn(lines []*line, parts ...part) (facts []fact) {
	prose := 0
	for _, l := range lines {
		prose += one(l.facts == nil && (l.use == unread || l.use == comment && l.afterGap))
		for _, f := range l.facts {
			if f.proseAbove = prose; f.value != "" && slices.Contains(parts, f.part) {
				facts = append(facts, f)
			}
		}
	}
	return facts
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

// partsBySense gives the part for a key whose words have all these senses. The first that fits is taken.
var partsBySense = [...]struct {
	senses sense
	part   part
}{
	{stackWord, stackPart}, {tapeWord, tapePart},
	{outputWord | alphabetWord, outputPart}, {outputWord | movesWord, outputPart},
	{negation, noPart}, {otherWord, noPart}, {toWord, noPart}, {stayWord, noPart}, // "Non-final states", "Next state"
	{roleWord, bothPart}, {startWord, startPart}, {acceptWord, acceptingPart},
	{fromWord, noPart}, {movesWord, movesPart}, {stateWord | symbolWord, noPart}, // "Current state", "State \ Input"
	{alphabetWord, alphabetPart}, {stateWord, statesPart}, {titleWord, titlePart},
}

// partOf returns the part that a key names: "F", "Start state", "Set of final states (F)".
func partOf(key string) part {
	const longestKey = 64
	if len(key) > longestKey || key == "" || strings.ContainsAny(strings.Trim(key, "|\t "), ",|\t"+label.Open) {
		return noPart
	}
	s, unknown := phraseSense(key)
	if s&^filler == 0 { // "F", "where F"
		words := slices.DeleteFunc(wordsOf(key), func(word string) bool { return senseOf(word) != 0 })
		if p := partOfLetter(strings.Join(words, " ")); p != noPart {
			return p
		}
	}
	for _, word := range unknown {
		isLetter := partOfLetter(word) != noPart || len(word) == 1 && word != strings.ToLower(word)
		if draft.Among(strings.ToLower(word), "end ending") { // Elsewhere these words seldom mean "accepting".
			s |= acceptWord
		} else if !isLetter || strings.EqualFold(firstWord(key), "state") { // "State A" is one state.
			return noPart
		}
	}
	for _, entry := range partsBySense {
		if s&entry.senses == entry.senses {
			return entry.part
		}
	}
	return noPart
}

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

func (r *reader) declares(p part) bool { return r.parts&(1<<p) != 0 }

// namesState reports whether a key such as "final" or "F" also stands where a move has its target.
func (r *reader) namesState(word string) bool {
	if r.lastWords == nil {
		r.lastWords = map[string]bool{}
		for _, l := range r.lines {
			r.Tick()
			words := wordsOf(l.text)
			endsInMark := strings.HasSuffix(l.text, ")") || strings.HasSuffix(l.text, "]")
			if n := len(words) - 1; n > 1 && l.use == unread && senseOf(words[n-1]) == 0 && !endsInMark {
				r.lastWords[words[n]] = true
			}
		}
	}
	return r.lastWords[word] || r.declared[word]
}
