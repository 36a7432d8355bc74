package label

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"nerode/engine/format/internal/draft"
)

// alternatives returns the symbols of "a|b", "a + b", "a or b", "a b", "[a, b]" or "x ∈ {a, b}", or nil.
func alternatives(piece string) []string {
	if list := listed(piece); list != nil {
		return list
	}
	for _, separator := range [...]string{" or ", "|", "∪", "∨", "+", ";", " "} {
		parts := strings.Split(piece, separator)
		for i := range parts {
			parts[i] = strings.TrimSpace(parts[i])
		}
		unfit := func(part string) bool {
			return !IsWord(part) || separator == " " && utf8.RuneCountInString(part) > 1 && !IsEpsilon(part)
		}
		if len(parts) > 1 && !slices.ContainsFunc(parts, unfit) {
			return parts
		}
	}
	return nil
}

// listed returns the symbols of "[a, b]", "['a']" or "x ∈ {a, b}", or nil.
func listed(piece string) []string {
	inner, ok := Unwrap(piece, "[]")
	if _, set, found := strings.Cut(piece, "∈"); found {
		inner, ok = Unwrap(strings.TrimSpace(set), "{}")
	}
	if !ok || !strings.ContainsAny(inner, ",'") {
		return nil
	}
	symbols := Split(inner, ",")
	for i, s := range symbols {
		if symbols[i] = unwrapped(s); !IsWord(symbols[i]) {
			return nil
		}
	}
	return symbols
}

// complement returns the exceptions of "Σ", "x ∈ Σ", "else", "Σ - {a, b}", "[^ab]" or "not a".
func complement(piece string) (exceptions []string, ok bool) {
	if _, set, found := strings.Cut(piece, "∈ Σ"); found {
		piece = "Σ" + set
	}
	if isWildcard(piece) {
		return nil, true
	}
	for _, not := range [...]string{"not ", "¬", "≠"} {
		if rest, ok := strings.CutPrefix(piece, not); ok && utf8.RuneCountInString(strings.TrimSpace(rest)) == 1 {
			return []string{strings.TrimSpace(rest)}, true
		}
	}
	if inner, ok := Unwrap(piece, "[]"); ok && len(inner) > 1 && inner[0] == '^' {
		return Class(inner[1:]), true
	}
	if rest, ok := strings.CutPrefix(piece, "Σ"); ok {
		rest = strings.TrimSpace(rest)
		if list := strings.TrimLeft(rest, `-−–\∖`); list != rest {
			return Pieces(list), true
		}
	}
	return nil, false
}

// Range returns the symbols of "a-z", "0..9" or "[a-cx-z]", or nil for anything else.
func Range(text string) []string {
	if inner, ok := Unwrap(text, "[]"); ok {
		if symbols := Class(inner); strings.Contains(inner, "-") && inner[0] != '^' && !slices.Contains(symbols, "-") {
			return symbols
		}
		text = inner
	}
	first, n := utf8.DecodeRuneInString(text)
	last, m := utf8.DecodeLastRuneInString(text)
	if len(text) > n+m && draft.Among(strings.TrimSpace(text[n:len(text)-m]), "- – − .. ... …") {
		return span(first, last)
	}
	return nil
}

// Class returns the characters of what stands between square brackets, each once.
func Class(inner string) []string {
	var symbols []string
	seen := map[string]bool{}
	for runes := []rune(inner); len(runes) > 0; runes = runes[1:] {
		next := []string{string(runes[0])}
		if len(runes) > 2 && runes[1] == '-' && span(runes[0], runes[2]) != nil {
			next, runes = span(runes[0], runes[2]), runes[2:]
		}
		for _, s := range next {
			if !seen[s] && s != " " && s != "," {
				seen[s] = true
				symbols = append(symbols, s)
			}
		}
	}
	return symbols
}

// span returns the digits, or the letters of one case, from first to last, or nil if they are not that.
func span(first, last rune) []string {
	const longest = 64 // more letters than an alphabet has
	both := func(is func(rune) bool) bool { return is(first) && is(last) }
	alike := both(unicode.IsDigit) || both(unicode.IsLower) || both(unicode.IsUpper)
	if !alike || last <= first || last-first >= longest {
		return nil
	}
	symbols := make([]string, 0, last-first+1)
	for r := first; r <= last; r++ {
		symbols = append(symbols, string(r))
	}
	return symbols
}
