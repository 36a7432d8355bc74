package markdown

import (
	"slices"
	"strings"
)

var straightQuotes = strings.NewReplacer("“", `"`, "”", `"`)

// typographic has what a generator makes of "--", "...", "(c)", "+-" and the like, from more than one spelling.
const typographic = "–—…©®™±"

// proseKeys are those whose strings are sentences. A changed dash there cannot change a language.
var proseKeys = []string{"title", "prompt", "hints"}

// firstKey returns what follows the brace that opens a JSON object, or "" if the text does not begin with one.
func firstKey(text string) string {
	if rest, ok := strings.CutPrefix(strings.TrimSpace(text), "{"); ok {
		return strings.TrimSpace(rest)
	}
	return ""
}

func hasCurledQuotes(text string) bool { return strings.IndexAny(firstKey(text), "“”") == 0 }

func isJSON(text string) bool { return strings.HasPrefix(firstKey(text), `"`) || hasCurledQuotes(text) }

// restoreJSON straightens quotes, and refuses a guess in any string but a sentence.
func restoreJSON(text string) (string, error) {
	curled := hasCurledQuotes(text)
	if curled {
		// Pandoc, which curls quotes, also breaks lines at any space, even in a string.
		text = strings.ReplaceAll(straightQuotes.Replace(text), "\n", " ")
	}
	var out strings.Builder
	key := ""
	for text != "" {
		var between, literal string
		between, literal, text = nextString(text)
		if strings.HasPrefix(strings.TrimSpace(text), ":") {
			key = strings.Trim(literal, `"`)
		}
		switch {
		case strings.Contains(between, guessedStar):
			return "", errEmphasis
		case slices.Contains(proseKeys, key):
			literal = strings.ReplaceAll(literal, guessedStar, "*")
		case strings.Contains(literal, guessedStar):
			return "", errEmphasis
		case curled && strings.ContainsAny(literal, typographic):
			return "", refuse("Markdown has turned some dashes, dots or brackets in this element into other signs.")
		case curled:
			literal = strings.ReplaceAll(strings.ReplaceAll(literal, "’", "'"), "‘", "'")
		}
		out.WriteString(between + literal)
	}
	return out.String(), nil
}

// nextString splits JSON around its first string, which keeps its quotes.
func nextString(text string) (before, literal, after string) {
	begin := strings.IndexByte(text, '"')
	for i := begin + 1; begin >= 0 && i < len(text); i++ {
		switch text[i] {
		case '\\':
			i++
		case '"':
			return text[:begin], text[begin : i+1], text[i+1:]
		}
	}
	return text, "", ""
}
