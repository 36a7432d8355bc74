package draft

import "strings"

// Among reports whether word is in a list of words with spaces between them.
func Among(word, list string) bool {
	for rest := list; word != ""; {
		i := strings.Index(rest, word)
		if i < 0 {
			break
		}
		end := i + len(word)
		if (i == 0 || rest[i-1] == ' ') && (end == len(rest) || rest[end] == ' ') {
			return !strings.Contains(word, " ")
		}
		_, rest, _ = strings.Cut(rest[i:], " ")
	}
	return false
}

// Pairs returns a table from a list of keys and values with spaces between them.
func Pairs(list string) map[string]string {
	words := strings.FieldsFunc(list, func(r rune) bool { return r == ' ' || r == '\n' })
	table := make(map[string]string, len(words)/2)
	for i := 0; i < len(words); i += 2 {
		table[words[i]] = words[i+1]
	}
	return table
}

// Set returns the strings as a set.
func Set(members []string) map[string]bool {
	set := make(map[string]bool, len(members))
	for _, m := range members {
		set[m] = true
	}
	return set
}

// HasMarkdownTable reports whether text has the rule that stands under the head of a table: "|---|---|".
func HasMarkdownTable(text string) bool {
	for line := range strings.Lines(text) {
		if strings.Trim(line, "|-:> \t\n") == "" && strings.Contains(line, "|") && strings.Contains(line, "-") {
			return true
		}
	}
	return false
}
