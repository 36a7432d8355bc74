package typed

import (
	"slices"
	"strings"

	"nerode/engine/format/internal/label"
)

// readDescription reads what a line says of states in passing:
// "q0 is the start state", "q2: has seen 01 (accepting)", "→ q0".
func (r *reader) readDescription(l *line) {
	text := strings.Trim(l.text, "| ")
	if name, m := unmark(text); m != 0 && label.IsWord(name) {
		r.declare(l, fact{part: statesPart, value: text, aside: true})
		return
	}
	for sentence := range strings.SplitSeq(text, ". ") {
		if r.Tick(); r.readRoleSentence(l, sentence) {
			continue
		}
		if subject, rest := cutSubject(sentence); !hasArrow(rest) && !r.namesState(strings.TrimSpace(rest)) {
			r.describe(l, subject, rolesIn(rest))
		}
	}
}

func (r *reader) describe(l *line, names string, m marks) {
	parts := [...]part{start: startPart, accepting: acceptingPart, start | accepting: bothPart}
	if p := parts[m&^doubtful]; p != noPart {
		r.declare(l, fact{part: p, value: names, aside: true})
		l.use = prose
	}
}

// readRoleSentence reads a sentence of only names, roles and small words. Its names and roles take
// turns, as in "q0 is the start state and q1 accepts" or "it starts in q0 and accepts in q1 or q2".
func (r *reader) readRoleSentence(l *line, sentence string) bool {
	type group struct {
		names []string
		roles marks
	}
	if hasArrow(sentence) || strings.ContainsAny(sentence, "=|:") {
		return false
	}
	groups := []group{{}}
	namesFirst, hasRole := false, false
	for word, rest := nextWord(sentence); word != ""; word, rest = nextWord(rest) {
		g, role := &groups[len(groups)-1], roleOf(word, false)
		isName := isStateLike(word) && word != "a"
		if isName && !hasRole {
			namesFirst = true
		}
		beginsGroup := isName && namesFirst || role != 0 && !namesFirst
		if beginsGroup && g.names != nil && g.roles != 0 {
			groups = append(groups, group{})
			g = &groups[len(groups)-1]
		}
		switch {
		case role != 0 && !r.namesState(word):
			if strings.HasSuffix(sentence[:len(sentence)-len(rest)], "("+word) && g.names != nil {
				g.names = g.names[len(g.names)-1:] // "q0, q1 (accepting)"
			}
			g.roles, hasRole = g.roles|role, true
		case isName && len(g.names) < mostListed:
			g.names = append(g.names, word)
		case senseOf(word)&(filler|stateWord|fromWord) == 0 && word != "a":
			return false
		}
	}
	// "q0 a final" is a move, unlike "q0 is final" and "start q0, accept q1".
	isMove := func(m move) bool { return senseOf(m.on) == 0 && rolesIn(m.on) == 0 }
	if !hasRole || slices.ContainsFunc(tripleOf(sentence), isMove) {
		return false
	}
	for _, g := range groups {
		r.describe(l, strings.Join(g.names, ","), g.roles)
	}
	return true
}

// readStateTable reads a row of a table such as "State | Meaning | Accepting?", under its head.
// It returns the head for the next line.
func (r *reader) readStateTable(l *line, head []string) []string {
	cells := cutBars(l)
	if !strings.Contains(l.raw, "|") || head == nil && !isCorner(cells[0]) {
		return nil
	}
	if head == nil {
		return cells
	}
	name, m := unmark(cells[0])
	for i, cell := range cells[:min(len(cells), len(head))] {
		if isYes(cell) {
			m |= roleOf(head[i], false)
		}
	}
	r.describe(l, name, m)
	return head
}

// cutSubject cuts a sentence about some states into their names and what it says of them.
func cutSubject(sentence string) (subject, rest string) {
	end, link := len(sentence), ""
	for _, l := range [...]string{" is ", " are ", " ∈ Q is ", ":", "=", "|", " (", " - ", " – ", " — ", "->", "→"} {
		if i := strings.Index(sentence, l); i > 0 && i < end {
			end, link = i, l
		}
	}
	subject, rest = sentence[:end], sentence[end+len(link):]
	names := slices.DeleteFunc(wordsOf(subject), isPadding)
	isList := len(names) == 1 || link == " are " || link == ":" && !slices.ContainsFunc(names, isWordy)
	isMove := hasArrow(link) && isStateLike(firstWord(rest)) // as in "q0 → q1 (accepted)"
	if !isList || isMove || strings.Contains(subject, "(") {
		return "", ""
	}
	return subject, rest
}

// rolesIn returns the marks that a description gives: those of each clause that begins as "the start state" does.
func rolesIn(description string) (m marks) {
	endsClause := func(r rune) bool { return strings.ContainsRune(",;.:()|–—", r) }
	for clause := range strings.FieldsFuncSeq(description, endsClause) {
		var roles marks
		isRoleOfState := true // What follows "the accepting state" explains it, but "starting with a" is no role.
		namesState := false
		for word, rest := nextWord(clause); word != ""; word, rest = nextWord(rest) {
			if !isRole(word) && !isPadding(word) && (word != "a" || rest == "") {
				isRoleOfState = namesState
				break
			}
			roles, namesState = roles|roleOf(word, false), namesState || senseOf(word)&stateWord != 0
		}
		if isRoleOfState {
			m |= roles
		}
	}
	return m
}
