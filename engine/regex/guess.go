package regex

import (
	"slices"
	"strings"
)

// The signs that programs do not use. Those for ε and ∅ are understood in POSIX too.
const (
	textbookOperators = "∪·∘⋅Σ⁺∗⋆“⁰¹²³⁴⁵⁶⁷⁸⁹"
	emptySigns        = "εϵλΛ∅"
)

// Guess returns the syntax that text looks like, whether or not it parses.
// With nothing to go by, as in a+b, it is the textbook's.
func Guess(text string) Syntax {
	has := func(chars string) bool { return strings.ContainsAny(text, chars) }
	switch {
	case has("[") || strings.Contains(text, "(?"):
		return POSIX
	case has(textbookOperators+`"`) || hasCommand(text):
		return Textbook
	case strings.HasPrefix(text, "{") || strings.Contains(text, "({") || strings.Contains(text, "*{"):
		return Textbook
	case has("|") && has("+"): // whoever writes | for union means + to repeat
		return POSIX
	case has(emptySigns) || strings.Contains(text[min(1, len(text)):], "^"):
		return Textbook
	case has(`?{\^$`), has(".") && !has("+"):
		return POSIX
	}
	return Textbook
}

// worthTrying reports whether text that fails in the likelier syntax is worth
// reading in the other. Almost any text is valid POSIX, with stray signs and
// spaces as symbols, and that reading must not hide a mistake.
func worthTrying(s Syntax, text string) bool {
	if s == Textbook {
		return true
	}
	return !strings.ContainsAny(text, textbookOperators+" ") && !hasCommand(text) && !hasPower(text)
}

// isFromProgram reports whether text has a class, a special group or an opening anchor, which no textbook has.
func isFromProgram(text string) bool {
	for i := 0; i < len(text); i++ {
		switch rest := text[i:]; {
		case rest[0] == '[', i == 0 && rest[0] == '^', strings.HasPrefix(rest, "(?"):
			return true
		case rest[0] == '\\' && len(rest) > 1:
			// \d is a class, but \displaystyle is a command.
			isCommand := len(rest) > 3 && isWord(rest[1:4])
			if i++; strings.ContainsAny(rest[1:2], "dDwWsS.") && !isCommand {
				return true
			}
		}
	}
	return false
}

// hasPlusAsUnion reports whether text has brackets round a + between two operands, as in (a+b).
func hasPlusAsUnion(text string) bool {
	for group := range strings.SplitSeq(text[strings.IndexByte(text, '(')+1:], "(") {
		inner, _, closed := strings.Cut(group, ")")
		isOther := func(r rune) bool { return !isLetterOrDigit(r) && !strings.ContainsRune("+* ", r) }
		if closed && strings.Contains(strings.Trim(inner, "+ "), "+") && !strings.ContainsFunc(inner, isOther) {
			return true
		}
	}
	return false
}

// hasPower reports whether text has a ^ where no program would put one.
func hasPower(text string) bool {
	for i := 1; i < len(text); i++ {
		if text[i] == '^' && !strings.ContainsRune(`(|[\`, rune(text[i-1])) {
			return true
		}
	}
	return false
}

// hasCommand reports whether text holds one of LaTeX's names for a sign.
func hasCommand(text string) bool {
	return slices.ContainsFunc(commands[:], func(c command) bool { return strings.Contains(text, c.name) })
}
