// Package stated lets the tests of the examples and the lessons hold an
// automaton against its language as the text states it, written in plain Go.
package stated

import (
	"regexp"
	"slices"
	"strings"
	"testing"

	"nerode/engine/automaton"
	"nerode/engine/language"
)

// A Language says whether it holds a word, whose symbols are run together.
type Language func(word string) bool

// Matching returns the language of one of Go's regular expressions.
func Matching(pattern string) Language {
	return regexp.MustCompile("^(?:" + pattern + ")$").MatchString
}

// MultiplesOf returns the binary numerals that n divides. The empty word counts as zero.
func MultiplesOf(n int) Language {
	return func(word string) bool {
		value := 0
		for _, digit := range word {
			value = 2*value + int(digit-'0')
		}
		return value%n == 0
	}
}

// Check fails the test unless a and l agree on all short words: those of up
// to 14 symbols over an alphabet of two, and as many over a larger one.
func Check(t *testing.T, a *automaton.Automaton, l Language) {
	t.Helper()
	const longest, most = 14, 1 << 15
	an, err := language.Analyze(a, nil)
	if err != nil {
		t.Fatal(err)
	}
	words := []automaton.Word{nil}
	for i := 0; i < len(words); i++ {
		w := words[i]
		if text := strings.Join(w, ""); an.Accepts(w) != l(text) {
			t.Fatalf("%q: accepted is %v, and the stated language says %v", text, an.Accepts(w), l(text))
		}
		if len(w) < longest && len(words) < most {
			for _, symbol := range an.Symbols {
				words = append(words, append(slices.Clip(w), symbol))
			}
		}
	}
}
