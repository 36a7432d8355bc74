package editor

import (
	"slices"
	"strings"
	"unicode"
)

// A token is one choice of a label, before it is understood.
type token struct {
	text    string
	literal bool // it was quoted or escaped, and is one symbol whatever it looks like
	listed  bool // a comma or a bar comes before it, not just spaces
}

// tokenize cuts a label at its separators.
func tokenize(text string) []token {
	text = strings.TrimLeftFunc(text, unicode.IsSpace)
	if lone := strings.TrimSpace(text); lone == "," || lone == "|" {
		return []token{{text: lone, literal: true}}
	}
	var tokens []token
	listed := false
	for rest := []rune(withoutBrackets(text)); len(rest) > 0; {
		if separates(rest[0]) {
			listed, rest = listed || !unicode.IsSpace(rest[0]), rest[1:]
			continue
		}
		t, n := quoted(rest)
		if n == 0 {
			t, n = group(rest)
		}
		if n == 0 {
			t, n = bare(rest)
		}
		t.listed, listed = listed, false
		tokens, rest = append(tokens, t), rest[n:]
	}
	return withoutOr(tokens)
}

// withoutOr drops the word between the choices of "a or b". In "and, or, not" it is a symbol.
func withoutOr(tokens []token) (kept []token) {
	for i, t := range tokens {
		if t.text != "or" || t.literal || i == 0 || i == len(tokens)-1 || tokens[i+1].listed {
			kept = append(kept, t)
		}
	}
	return kept
}

func separates(r rune) bool { return strings.ContainsRune(",，、|", r) || unicode.IsSpace(r) }

// withoutBrackets unwraps {a, b} and [a-z], but not the two symbols "[, ]".
func withoutBrackets(text string) string {
	t := strings.TrimSpace(text)
	if len(t) < 3 || !(t[0] == '{' && t[len(t)-1] == '}' || t[0] == '[' && t[len(t)-1] == ']') {
		return text
	}
	inner := strings.TrimSpace(t[1 : len(t)-1])
	if inner == "" || strings.TrimFunc(inner, separates) != inner || strings.ContainsAny(inner, "{}[]") {
		return text
	}
	return inner
}

// quoted reads a token in quotation marks, and returns its length, or 0 if there is none.
func quoted(text []rune) (token, int) {
	var closers string
	switch text[0] {
	case '"':
		closers = `"`
	case '\'':
		closers = `'`
	case '“', '‘': // phones curl the marks as they are typed, not always the right way
		closers = "“”‘’"
	default:
		return token{}, 0
	}
	var symbol []rune
	for i := 1; i < len(text); i++ {
		if strings.ContainsRune(closers, text[i]) {
			return token{text: string(symbol), literal: true}, i + 1
		}
		if text[i] == '\\' && i+1 < len(text) && strings.ContainsRune(closers+`\`, text[i+1]) {
			i++
		}
		symbol = append(symbol, text[i])
	}
	return token{}, 0
}

// group reads characters in parentheses, as in (a|b) or the pair (0, 1), and returns their length, or 0.
func group(text []rune) (token, int) {
	if text[0] != '(' {
		return token{}, 0
	}
	n := 1 + slices.IndexFunc(text[1:], func(r rune) bool { return r == '(' || r == ')' }) + 1
	whole := strings.Join(strings.Fields(string(text[:n])), "")
	if text[n-1] != ')' || n < len(text) && !separates(text[n]) || joined(characters(whole)) == nil {
		return token{}, 0
	}
	return token{text: whole}, n
}

// bare reads a token up to the next separator, and returns its length.
func bare(text []rune) (t token, n int) {
	var symbol []rune
	for ; n < len(text) && !separates(text[n]); n++ {
		r := text[n]
		switch {
		case r == '␣':
			r, t.literal = ' ', true
		case r == '\\' && n+1 < len(text) && !unicode.IsLetter(text[n+1]):
			n++
			r, t.literal = text[n], true
		}
		symbol = append(symbol, r)
	}
	t.text = string(symbol)
	return t, n
}
