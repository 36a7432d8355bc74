package markup

import (
	"strconv"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"nerode/engine/format/internal/draft"
)

// entities has XML's five, and those of HTML that automata use.
// HTML's whole table would weigh more than all the readers together.
var entities = draft.Pairs(`amp & lt < gt > quot " apos ' nbsp ` + "\u00a0" + `
 epsilon ε epsi ε varepsilon ε lambda λ Lambda Λ empty ∅ emptyset ∅
 Sigma Σ alpha α beta β gamma γ delta δ sigma σ tau τ mu μ pi π phi φ omega ω
 rarr → larr ← harr ↔ ndash – mdash — hellip … prime ′ ast * lowast ∗ not ¬ and ∧ or ∨ cup ∪ isin ∈
 Oslash Ø oslash ø eacute é egrave è agrave à auml ä ouml ö uuml ü`)

// longestEntity is the length of "&varepsilon;".
const longestEntity = 12

// Unescape replaces character references and known entities, and leaves the rest as they are.
func Unescape(text string) string {
	if !strings.Contains(text, "&") {
		return text
	}
	parts := strings.Split(text, "&")
	for i, part := range parts[1:] {
		parts[i+1] = "&" + part
		if end := strings.IndexByte(part, ';'); 0 < end && end < longestEntity {
			if char, ok := entity(part[:end]); ok {
				parts[i+1] = char + part[end+1:]
			}
		}
	}
	return strings.Join(parts, "")
}

func entity(name string) (string, bool) {
	if number, ok := strings.CutPrefix(name, "#"); ok {
		base := 10
		if hex, ok := strings.CutPrefix(strings.ToLower(number), "x"); ok {
			number, base = hex, 16
		}
		code, err := strconv.ParseUint(number, base, 21)
		return string(rune(code)), err == nil
	}
	char, ok := entities[name]
	return char, ok
}

// Escape returns text with references for the special characters, and for
// those that reading would otherwise trim or normalize.
func Escape(text, special string) string {
	composed := norm.NFC.IsNormalString("=" + text)
	var b strings.Builder
	for i, r := range text {
		isOuterSpace := r == ' ' && (i == 0 || i == len(text)-1)
		switch {
		case r == '&':
			b.WriteString("&amp;")
		case strings.ContainsRune(special, r) || !unicode.IsPrint(r) || r > '~' && !composed || isOuterSpace:
			b.WriteString("&#" + strconv.Itoa(int(r)) + ";")
		default:
			b.WriteRune(r)
		}
	}
	return b.String()
}
