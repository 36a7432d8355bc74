package editor

import (
	"strconv"
	"strings"
	"unicode"
)

// maxRange bounds a range such as a-z. It is more than any alphabet's run of
// letters, and keeps a slip of the hand from making thousands of moves.
const maxRange = 128

// joinRanges makes one token of "a - z" and of "a, …, z". In "a, -, z" the dash is a symbol.
func joinRanges(tokens []token) []token {
	var joined []token
	for i := 0; i < len(tokens); i++ {
		t, last := tokens[i], len(joined)-1
		spans := !t.literal && (isEllipsis(t.text) || t.text == "-" && !t.listed)
		if spans && last >= 0 && i+1 < len(tokens) && !joined[last].literal {
			if whole := joined[last].text + "-" + tokens[i+1].text; expandRanges(whole) != nil {
				joined[last].text = whole
				i++
				continue
			}
		}
		joined = append(joined, t)
	}
	return joined
}

func isEllipsis(text string) bool { return text == "…" || text == ".." || text == "..." }

// expandRanges returns the symbols of text such as a-z, a-f0-9 or 1-12, or else nil.
func expandRanges(text string) []string {
	text = strings.NewReplacer("...", "-", "..", "-", "…", "-", "–", "-").Replace(text)
	symbols := numberRange(text)
	if symbols != nil {
		return symbols
	}
	r := []rune(text)
	for ; len(r) >= 3 && r[1] == '-' && isRange(r[0], r[2]); r = r[3:] {
		for c := r[0]; c <= r[2]; c++ {
			symbols = append(symbols, string(c))
		}
	}
	if len(r) > 0 {
		return nil
	}
	return symbols
}

func isRange(first, last rune) bool {
	alike := func(is func(rune) bool) bool { return is(first) == is(last) }
	return first < last && last-first < maxRange && (unicode.IsLetter(first) || unicode.IsDigit(first)) &&
		alike(unicode.IsLetter) && alike(unicode.IsDigit) && alike(unicode.IsUpper)
}

func numberRange(text string) (symbols []string) {
	low, high, _ := strings.Cut(text, "-")
	first, _ := strconv.Atoi(low)
	last, _ := strconv.Atoi(high)
	if strconv.Itoa(first) != low || strconv.Itoa(last) != high || last <= first || last-first >= maxRange {
		return nil
	}
	for i := range last - first + 1 {
		symbols = append(symbols, strconv.Itoa(first+i))
	}
	return symbols
}
