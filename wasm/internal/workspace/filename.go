package workspace

import (
	"cmp"
	"strings"
	"unicode"
)

// Filename makes a title into a name that any system accepts, such as "ends-in-ab.json".
func Filename(title, extension string) string {
	const longest = 60
	words := strings.FieldsFunc(strings.ToLower(title), func(r rune) bool {
		return !unicode.IsLetter(r) && !unicode.IsDigit(r)
	})
	name := []rune(strings.Join(words, "-"))
	return cmp.Or(string(name[:min(len(name), longest)]), "automaton") + "." + extension
}
