package table

import (
	"slices"
	"strconv"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"
)

// parseCell returns the names in a cell: one, a list or a set in braces, or
// none for a dash or ∅. Text that is a state's whole name means that state.
func parseCell(text string, isState func(name string) bool) []string {
	if isState(text) {
		return []string{text}
	}
	text = norm.NFC.String(strings.TrimSpace(text))
	switch {
	case isState(text):
		return []string{text}
	case slices.Contains([]string{"-", "–", "—", "∅", "Ø", "ø"}, text):
		return nil
	case strings.HasPrefix(text, "{") && tokenEnd(text) == len(text):
		text = strings.TrimSuffix(text[1:], "}")
	}
	var names []string
	for {
		if text = strings.TrimLeftFunc(text, separates); text == "" {
			return names
		}
		end := tokenEnd(text)
		name := text[:end]
		if unquoted, err := strconv.Unquote(name); err == nil && name[0] == '"' {
			name = unquoted
		}
		if name != "" && !slices.Contains(names, name) {
			names = append(names, name)
		}
		text = text[end:]
	}
}

func separates(r rune) bool { return r == ',' || r == ';' || unicode.IsSpace(r) }

// tokenEnd returns the place of the first separator outside brackets and quotation marks.
func tokenEnd(text string) int {
	depth, quoted, escaped := 0, false, false
	for i, r := range text {
		switch {
		case escaped:
			escaped = false
		case quoted:
			quoted, escaped = r != '"', r == '\\'
		case r == '"':
			quoted = true
		case r == '{' || r == '(':
			depth++
		case r == '}' || r == ')':
			depth--
		case depth <= 0 && separates(r):
			return i
		}
	}
	return len(text)
}

// formatCell writes names so that parseCell reads them back, with quotation marks only where it must.
func formatCell(names []string, isState func(name string) bool) string {
	if len(names) < 2 {
		return strings.Join(names, "")
	}
	if plain := "{" + strings.Join(names, ", ") + "}"; slices.Equal(parseCell(plain, isState), names) {
		return plain
	}
	quoted := make([]string, len(names))
	for i, name := range names {
		if quoted[i] = strconv.Quote(name); !norm.NFC.IsNormalString(name) {
			quoted[i] = strconv.QuoteToASCII(name)
		}
	}
	return "{" + strings.Join(quoted, ", ") + "}"
}
