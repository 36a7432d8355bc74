package typed

import (
	"strings"
	"unicode/utf8"

	"nerode/engine/format/internal/draft"
	"nerode/engine/format/internal/label"
)

// marks are what the signs around a state's name say of it.
type marks uint8

const (
	start marks = 1 << iota
	accepting
	doubtful // the sign means other things in other courses
)

func marksIf(isStart, accepts bool) marks {
	return marks(one(isStart))*start | marks(one(accepts))*accepting
}

// signs go before a name. A sign comes before those that it begins with.
var signs = [...]struct {
	marks marks
	texts []string
}{
	{start | accepting, strings.Fields("<--> <-> <=> <> ↔ ⇔ ⇄ ⇆ ⟷")},
	{start, strings.Fields("--> -> => –> —> −> −→ > → ⟶ ⇒ ↦ ➔ ➜ ➡ ⮕ ▶ ► ▷ ®")},
	{accepting, strings.Fields("<-- <- <= ← ⟵ ⇐ < ^* * ∗ ⋆ ★ ⭐ ＊ @ ✓ ✔ ✅")},
}

// unmark takes the signs off a name: "→*q0", "q2*", "q2 (final)", "((q2))".
func unmark(text string) (name string, m marks) {
	const mostSigns = 4
	name = strings.TrimSpace(text)
	for range mostSigns {
		rest, sign := cutSign(name)
		if sign == 0 {
			break
		}
		name, m = strings.TrimSpace(rest), m|sign
	}
	return name, m
}

func cutSign(text string) (string, marks) {
	if text == "" || isPlain(text[0]) && isPlain(text[len(text)-1]) || label.IsWord(text) {
		return text, 0
	}
	if inner, ok := label.Unwrap(text, "<>"); ok && strings.IndexAny(inner+"-", "-=") > 0 {
		return text, 0 // a name in angle brackets, such as <p,q>
	}
	for _, group := range signs {
		for _, sign := range group.texts {
			if rest, ok := strings.CutPrefix(text, sign); ok {
				return rest, group.marks
			}
		}
	}
	for _, group := range signs {
		for _, sign := range group.texts {
			if rest, ok := strings.CutSuffix(text, sign); ok && strings.ContainsAny(sign, "→←⇒-") {
				// An arrow that leaves a state marks it as accepting in France, and one that points at it as the start.
				return rest, group.marks ^ (start | accepting) | doubtful
			} else if ok && sign != ">" {
				return rest, group.marks
			}
		}
	}
	return cutBrackets(text)
}

// isPlain reports whether a byte is one that no sign begins or ends with.
func isPlain(c byte) bool { return c < utf8.RuneSelf && strings.IndexByte("<>-=^*@()[]", c) < 0 }

// cutBrackets takes the marks off "((q2))", "q2 (final)" and "[S] q0".
func cutBrackets(text string) (string, marks) {
	if inner, ok := label.Unwrap(text, "()"); ok {
		if name, ok := label.Unwrap(inner, "()"); ok {
			return name, accepting
		}
	}
	if i := strings.LastIndexAny(text, "(["); i >= 0 && strings.ContainsAny(text[len(text)-1:], ")]") {
		if m := roleOf(text[i:], i > 0); m != 0 {
			return text[:i], m
		}
	}
	if i := strings.IndexAny(text, ")]") + 1; i > 0 && strings.ContainsAny(text[:1], "([") {
		return text[i:], roleOf(text[:i], i < len(text))
	}
	return text, 0
}

// roleOf reads "start and final state", or returns 0. With initials it also reads "S, F".
func roleOf(text string, initials bool) (m marks) {
	for word, rest := nextWord(strings.ReplaceAll(text, "_", " ")); word != ""; word, rest = nextWord(rest) {
		switch s := senseOf(word); {
		case s&startWord != 0 || initials && draft.Among(word, "S s I i"):
			m |= start
		case s&acceptWord != 0 || initials && draft.Among(word, "F f"):
			m |= accepting
		case s&(filler|stateWord) == 0:
			return 0
		}
	}
	return m
}

// unmarkRare takes off a sign that could also be part of the name: "-q0", "q2+", "3F", "(q2)".
func unmarkRare(name string) (string, marks) {
	if bare := strings.Trim(name, "-+±#? "); bare != name && label.IsWord(bare) {
		return bare, marksIf(strings.ContainsAny(name, "-±?"), strings.ContainsAny(name, "+±#")) | doubtful
	}
	if bare, ok := strings.CutSuffix(name, "F"); ok && bare != "" {
		return strings.TrimSpace(bare), accepting
	}
	if bare, ok := label.Unwrap(name, "()"); ok && label.IsWord(bare) {
		return bare, accepting | doubtful
	}
	return name, 0
}

// cutGloss takes what explains a name off it: "q0 (even)", "A = {1, 2}", "q0: even".
func cutGloss(text string) (name, gloss string) {
	if i := strings.IndexAny(text, "(=:{["); i > 0 && text[i-1] != '_' && label.IsWord(strings.TrimSpace(text[:i])) {
		gloss, _ = label.Unwrap(strings.TrimLeft(text[i:], "=: "), "()")
		return strings.TrimSpace(text[:i]), gloss
	}
	return text, ""
}

// isOnlyMarks reports whether text is signs without a name.
func isOnlyMarks(text string) bool {
	name, m := unmark(text)
	return name == "" && m != 0
}

func hasMarks(text string) bool {
	_, m := unmark(text)
	return m != 0
}
