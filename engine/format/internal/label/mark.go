package label

import (
	"strings"
	"unicode"

	"nerode/engine/automaton"
	"nerode/engine/format/internal/draft"
)

// Marks are what a few words say about a state.
type Marks struct{ Start, Accepting, Rejecting bool }

// MarksOf reads a caption such as "start and accepting", or a name such as "finalState" or "non-accepting".
func MarksOf(text string) (m Marks) {
	const (
		starting  = "start init inic iníc iniz begin entry début anfang 开始 初始 初态 起始"
		accepting = "accept final acept aceit accett akzept endzust terminal terminat 接受 终 受理"
		rejecting = "reject rechaz rejeit dead trap error fail nonaccept nonfinal unaccept 非 不 拒绝"
	)
	if len(text) < 2 {
		return m
	}
	negated := false
	for _, word := range Words(text) {
		switch {
		case draft.Among(word, "not non no never nicht kein não pas"):
			negated = true
		case hasStem(word, rejecting):
			m.Rejecting = true
		case hasStem(word, accepting) || word == "acc":
			m.Accepting, m.Rejecting = m.Accepting || !negated, m.Rejecting || negated
		case hasStem(word, starting):
			m.Start = m.Start || !negated
		}
	}
	// These words mark a state only by themselves. "Words that end in 1" is a description.
	isEnd := draft.Among(strings.Join(Words(text), ""), "end endstate endnode fin fim ende stop double doublecircle")
	m.Accepting = (m.Accepting || isEnd || text[0] == '*' && text[1] != '*') && !m.Rejecting
	m.Start = m.Start || strings.HasPrefix(text, "→") || strings.HasPrefix(text, "->")
	return m
}

func hasStem(word, stems string) bool {
	for stem := range strings.SplitSeq(stems, " ") {
		if strings.HasPrefix(word, stem) {
			return true
		}
	}
	return false
}

// Words returns the words of "is_final", "isFinal" or "Is final?" in lower case, without digits.
func Words(text string) (words []string) {
	start, previous := 0, ' '
	for i, r := range text + " " {
		startsWord := !unicode.IsLetter(previous) || unicode.IsUpper(r) && unicode.IsLower(previous)
		if unicode.IsLetter(previous) && (!unicode.IsLetter(r) || startsWord) {
			words = append(words, strings.ToLower(text[start:i]))
		}
		if startsWord {
			start = i
		}
		previous = r
	}
	return words
}

// FindMoore makes d a Moore machine if its states have outputs, or refuses it if those are not in their names.
// It is given what is written in or beside each state. The accepting states must have been marked.
func FindMoore(d *draft.Draft, captions [][]string) {
	// Beside accepting states, "p/q" is more likely the name of two states that were merged.
	slashCounts := !d.AnyAccepting()
	count, example := 0, ""
	for _, texts := range captions {
		for _, text := range texts {
			if d.Tick(); namesOutput(text) || slashCounts && hasSlashedOutput(text) {
				count, example = count+1, text
				break
			}
		}
	}
	if 3*count > 2*len(captions) && (namesOutput(example) || !TakeOutputs(d)) {
		d.Refuse(draft.Nowhere, Moore, "Its states have outputs, as in "+automaton.Quote(oneLine(example))+".")
	}
}

// namesOutput reports whether text is like "q0, output = 1" or "entry / beep".
func namesOutput(text string) bool {
	for _, word := range Words(text) {
		if draft.Among(word, "output outputs salida saída sortie ausgabe 输出") ||
			draft.Among(word, "out z y λ entry do") && strings.ContainsAny(text, "=:/") {
			return true
		}
	}
	return false
}

// hasSlashedOutput reports whether text is like "q0/1" or "q0 | 1".
func hasSlashedOutput(text string) bool {
	state, output, found := strings.Cut(strings.ReplaceAll(text, "|", "/"), "/")
	state = strings.TrimSpace(state)
	return found && (state == "" || IsWord(state)) && IsWord(strings.TrimSpace(output))
}
