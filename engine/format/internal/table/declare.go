package table

import (
	"slices"
	"strings"

	"nerode/engine/format/internal/draft"
	"nerode/engine/format/internal/label"
	"nerode/engine/format/internal/tex"
)

// A part is one of an automaton's, which a line such as "F = {q1, q2}" declares.
type part uint8

const (
	noPart part = iota
	startPart
	acceptingPart
	statesPart
	alphabetPart
	movesPart
	titlePart
	stackPart
	tapePart
	otherPart // a set with a letter of the author's own choosing, or states that need no mark
)

type declaration struct {
	part  part
	value string
	at    int
}

// longestKey is longer than any words that name a part.
const longestKey = 48

// decoration is what may stand around the words of a declaration.
const decoration = " \t#*-•`[]"

// partOf returns the part that the words before a colon or an equals sign name.
func partOf(words string) part {
	switch words = strings.Trim(words, decoration); words {
	case "q0", "q_0", "q₀", "s", "s0", "s_0", "s₀", "I", "Q0", "Q_0", "Q₀", "S":
		return startPart
	case "F", "Qf", "Q_f", "Q_F":
		return acceptingPart
	case "Q", "K":
		return statesPart
	case "Σ", "∑":
		return alphabetPart
	case "Γ":
		return stackPart
	}
	found := noPart
	for word := range strings.FieldsFuncSeq(strings.ToLower(words), func(r rune) bool { return strings.ContainsRune(" _-()", r) }) {
		p := wordPart(word)
		if p == noPart && !draft.Among(word, "the set of is are its input function table relation de q q0 q₀ s f σ") {
			return noPart
		}
		if found == noPart || found == statesPart && p != noPart {
			found = p
		}
	}
	return found
}

func wordPart(word string) part {
	for p, words := range [...]string{
		startPart:     startWords + " startstate initialstate",
		acceptingPart: acceptingWords + " end finalstates acceptstates acceptingstates aceptación",
		statesPart:    "states state estados estado états état stati stato zustände",
		alphabetPart:  "alphabet sigma symbols inputs alfabeto",
		movesPart:     "transitions transition moves delta δ rules edges transiciones transições",
		titlePart:     "title name",
		stackPart:     "stack",
		tapePart:      "tape blank",
	} {
		if draft.Among(word, words) {
			return part(p)
		}
	}
	return noPart
}

// takeDeclarations keeps the declarations among the lines, and returns the other lines.
func (r *reader) takeDeclarations(lines []line) (rest []line) {
	section := noPart // one whose values come on the lines below its heading
	for _, l := range lines {
		r.Tick()
		text := r.takeFirstSentence(plainLine(l.text), l.at)
		p, value := r.declared(text)
		switch {
		case p != noPart:
			if section = noPart; value == "" && p != movesPart {
				section = p
			}
			rest = append(rest, r.declare(p, value, l.at)...)
		case r.declareTuple(text, l.at):
		case section != noPart && len(label.Split(strings.ReplaceAll(text, ", ", ","), " \t|>=")) == 1 && !r.afterGap(l):
			r.declarations = append(r.declarations, declaration{section, text, l.at})
		default:
			section, rest = noPart, append(rest, l)
		}
	}
	return rest
}

// takeFirstSentence keeps the first of two declarations that are joined as in prose, and returns the second.
func (r *reader) takeFirstSentence(text string, at int) string {
	for _, joint := range [...]string{" and ", ". "} {
		first, second, found := strings.Cut(text, joint)
		if !found {
			continue
		}
		if next, _ := r.declared(second); next != noPart {
			if p, value := r.declared(first); p != noPart && p != movesPart {
				r.declare(p, value, at)
				return second
			}
		}
	}
	return text
}

func (r *reader) afterGap(l line) bool { return strings.HasSuffix(r.Text[:l.at], "\n\n") }

// plainLine drops a line's markup and the bullet before it.
func plainLine(text string) string {
	text = strings.TrimSpace(text)
	if first, rest, _ := strings.Cut(text, " "); first == "•" || first == "-" && strings.ContainsAny(rest, ":=") || len(first) > 1 && strings.ContainsAny(first[len(first)-1:], ".)") && isNumber(first[:len(first)-1]) {
		text = rest
	}
	if isTeX(text) && !strings.Contains(text, "|") {
		return tex.Names(text)
	}
	return plainCell(text)
}

// declared returns the part that a line declares, if any, and its value.
func (r *reader) declared(text string) (part, string) {
	if name, m := unmark(text); strings.HasPrefix(text, "δ(") || m != 0 && strings.HasSuffix(text, ")") && label.IsWord(name) {
		return noPart, ""
	}
	if p, value := r.declaredByMark(text); p != noPart {
		return p, value
	}
	if i := strings.IndexAny(text, ":="); 0 < i && i < longestKey {
		words := strings.TrimSpace(text[:i])
		// "F: a → G" and "q0: q1 q2" are about states, and "State: a b" heads a table.
		aboutState := text[i] == ':' && !strings.HasPrefix(text[i:], ":=") && !strings.ContainsAny(words, "Σδ") &&
			(len(words) < 5 && partOf(words) != noPart && (r.isMentioned(words) || strings.ContainsAny(text, ">→")) || strings.EqualFold(words, "state"))
		if p := partOf(words); p != noPart && !aboutState && !strings.Contains(words, "δ(") {
			return p, strings.Trim(text[i:], ":= \t")
		}
		if value := strings.Trim(text[i:], ":= \t"); text[i] == '=' && label.IsWord(words) && (strings.HasPrefix(value, "{") && len(words) < 3 || !r.isMentioned(words)) && !strings.ContainsAny(value, "(>→") {
			return otherPart, value
		}
		return noPart, ""
	}
	for _, verb := range [...]string{" is ", " are "} {
		if subject, complement, ok := strings.Cut(strings.TrimRight(strings.TrimSuffix(text, " and"), ".,;"), verb); ok && len(subject) > 0 {
			if p := partOf(subject); p != noPart && len(subject) > 4 {
				return p, complement
			}
			if p := partOf(strings.TrimPrefix(strings.TrimPrefix(complement, "an "), "a ")); p == startPart || p == acceptingPart {
				return p, subject
			}
		}
	}
	return r.declaredBare(text)
}

// declaredByMark reads "q0: start" and "start → q0", unless the word names a state, and Mermaid's "[*] --> q0".
func (r *reader) declaredByMark(text string) (part, string) {
	if name, ok := strings.CutPrefix(text, "[*] -->"); ok {
		return startPart, strings.TrimSpace(name)
	}
	if name, ok := strings.CutSuffix(text, "--> [*]"); ok {
		return acceptingPart, strings.TrimSpace(name)
	}
	for _, sign := range [...]string{":", "->", "→"} {
		word, value, found := strings.Cut(text, sign)
		if word, value = strings.TrimSpace(word), strings.TrimSpace(value); sign == ":" {
			word, value = value, word
		}
		if !found || !label.IsWord(word) || !label.IsWord(value) || len(value) > 4 && partOf(value) != noPart {
			continue
		}
		if p := wordPart(strings.ToLower(word)); (p == startPart || p == acceptingPart) && !r.isMentioned(word) {
			return p, value
		}
	}
	return noPart, ""
}

// declaredBare reads "start q0", "final,q1,q2" and "#states", unless the word names a state.
func (r *reader) declaredBare(text string) (part, string) {
	names := draft.Among(strings.ToLower(text[strings.LastIndexByte(text, ' ')+1:]), "q q0 q_0 q₀ s f")
	if p := partOf(text); p != noPart && len(strings.Trim(text, decoration)) > 4 && !names && (text[0] == '#' || text[0] == '[' || p == movesPart || p != statesPart && !r.isMentioned(wordsOf(text)[0])) {
		return p, ""
	}
	i := strings.IndexAny(text, " \t,;")
	if i < 0 {
		return noPart, ""
	}
	word, value := text[:i], strings.Trim(text[i:], " \t,;")
	value = strings.TrimPrefix(strings.TrimPrefix(value, "states "), "state ")
	p := wordPart(strings.ToLower(word))
	if (p == startPart && len(members(value)) == 1 || p == acceptingPart || strings.EqualFold(word, "alphabet")) && !r.isMentioned(word) {
		return p, value
	}
	return noPart, ""
}

// isMentioned reports whether a word stands in the text more than once, as a state's name would.
func (r *reader) isMentioned(word string) bool {
	const mostLookups = 64 // each is a pass over the text, and few words are keys
	mentioned, known := r.mentions[word]
	if known || len(r.mentions) > mostLookups {
		return mentioned
	}
	count := 0
	for field := range strings.FieldsFuncSeq(r.Text, partsWords) {
		if r.Tick(); field == word {
			count++
		}
	}
	// Each line "final q1" accounts for one.
	if len(word) > 3 {
		count -= max(0, strings.Count("\n"+r.Text, "\n"+word)-1)
	}
	r.mentions[word] = count > 1
	return count > 1
}

// declare keeps a declaration and those that follow it on its line, and returns what else is there.
func (r *reader) declare(p part, value string, at int) (rest []line) {
	if p == movesPart {
		if value, _ = label.Unwrap(value, "{}"); strings.Trim(value, "{}") == "" {
			return nil
		}
		return []line{{value, at}}
	}
	for _, comment := range [...]string{" // ", " # "} {
		if p != alphabetPart {
			value, _, _ = strings.Cut(value, comment)
		}
	}
	for i, clause := range label.Split(value, ";") {
		var values []string
		for j, piece := range label.Split(clause, ",") {
			r.Tick()
			if next, v := r.declared(piece); next != noPart && i+j > 0 && strings.ContainsAny(piece, ":=") {
				r.declarations = append(r.declarations, declaration{p, strings.Join(values, ","), at})
				p, values = next, []string{v}
			} else if i > 0 && j == 0 && len(members(piece)) > 1 {
				rest = append(rest, line{clause, at})
				break
			} else {
				values = append(values, piece)
			}
		}
		r.declarations = append(r.declarations, declaration{p, strings.Join(values, ","), at})
	}
	return rest
}

// declareTuple reads "M = ({p, q}, {a, b}, δ, p, {q})", and reports whether text is like that.
func (r *reader) declareTuple(text string, at int) bool {
	name, value, found := strings.Cut(text, "=")
	if !found {
		value = name
	}
	for _, link := range [...]string{" where", " with"} {
		value = strings.TrimSuffix(strings.TrimRight(value, ": "), link)
	}
	inner, ok := label.Unwrap(strings.Trim(value, " .,"), "()")
	if !ok || found && !label.IsWord(strings.TrimSpace(name)) {
		return false
	}
	fields := label.Split(inner, ",")
	if len(fields) != 5 || partOf(fields[2]) != movesPart && fields[2] != "Δ" {
		return false
	}
	for i, p := range [...]part{statesPart, alphabetPart, noPart, startPart, acceptingPart} {
		if strings.HasPrefix(fields[i], "{") || p == startPart {
			r.declarations = append(r.declarations, declaration{p, fields[i], at})
		}
	}
	// With letters for its sets, a tuple only introduces the lines below it.
	if !strings.HasPrefix(fields[4], "{") && !strings.HasPrefix(fields[0], "{") && r.explainsStart(at, fields[3]) {
		r.declarations = r.declarations[:len(r.declarations)-1]
	}
	return true
}

// explainsStart reports whether the lines near an offset say which state is the start, or what a name for it stands for.
func (r *reader) explainsStart(at int, name string) bool {
	const page = 4000
	near := r.Text[max(0, at-page):min(len(r.Text), at+page)]
	return strings.Contains(near, name+" =") || strings.Contains(near, "start") || strings.Contains(near, "Start")
}

// isDeclared reports whether name is declared as the start.
func (r *reader) isDeclared(name string) bool {
	for _, d := range r.declarations {
		if d.part == startPart && strings.Trim(d.value, "{} ") == name && name != "" {
			return true
		}
	}
	return false
}

// isListed reports whether name is declared as a start or accepting state.
func (r *reader) isListed(name string) bool {
	return slices.ContainsFunc(r.declarations, func(d declaration) bool {
		r.Tick()
		return (d.part == startPart || d.part == acceptingPart) && strings.Contains(d.value, name) && slices.Contains(d.values(), name)
	})
}

// values returns what a declaration lists.
func (d declaration) values() (values []string) {
	for _, v := range members(strings.TrimRight(d.value, ".,; ")) {
		if !draft.Among(v, "and or") {
			values = append(values, unquote(v))
		}
	}
	return values
}
