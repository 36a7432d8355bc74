package prefixes

import (
	"slices"
	"strings"

	"nerode/engine/automaton"
	"nerode/engine/language"
)

// A Language is what a table needs to know of one.
type Language struct {
	Symbols []string
	Accepts func(automaton.Word) bool
	// Index is the number of classes, or 0 where there are infinitely many.
	Index int
	// prefix returns a word of class number i. Suffix returns a word that distinguishes two others, if it knows one.
	// Both are nil where the table offers no help.
	prefix func(i int) automaton.Word
	suffix func(x, y automaton.Word) (z automaton.Word, found bool)
}

// maxHelped bounds the DFAs for which help is offered, since it is worked out on the page's thread.
const maxHelped = 2000

// Regular returns the language of an analysed automaton.
func Regular(an *language.Analysis) Language {
	l := Language{Symbols: an.Symbols, Accepts: an.Accepts, Index: an.Size(true)}
	if l.Index > maxHelped {
		return l
	}
	// With no monitor and a DFA of this size, neither question can fail.
	l.prefix = func(i int) automaton.Word {
		words, _ := an.WordsTo(i, 1, nil)
		return words[0]
	}
	l.suffix = func(x, y automaton.Word) (automaton.Word, bool) {
		if w, _ := an.Separate(an.Run(x)[len(x)], an.Run(y)[len(y)], nil); w != nil {
			return w.Word, true
		}
		return nil, false
	}
	return l
}

// A Classic is a language over a and b that courses show not to be regular.
type Classic struct {
	Name, Title string
	has         func(word string) bool
	// partner gives the suffix that puts aⁱ in the language, and no other word of only a's.
	partner func(i int) string
}

// Classics are those of the lesson on languages that are not regular.
var Classics = []Classic{
	{"anbn", "aⁿbⁿ", func(w string) bool { return w == as(len(w)/2)+bs(len(w)/2) }, bs},
	{"palindromes", "Palindromes", isPalindrome, func(i int) string { return "b" + as(i) }},
	{"ww", "A word twice, ww", isSquare, func(i int) string { return "b" + as(i) + "b" }},
	{"equal", "As many a’s as b’s", func(w string) bool { return 2*strings.Count(w, "a") == len(w) }, bs},
}

func as(n int) string { return strings.Repeat("a", n) }
func bs(n int) string { return strings.Repeat("b", n) }

func isPalindrome(w string) bool {
	reversed := []byte(w)
	slices.Reverse(reversed)
	return string(reversed) == w
}

func isSquare(w string) bool { return w[:len(w)/2] == w[len(w)/2:] }

// Language returns c for a table.
func (c Classic) Language() Language {
	accepts := func(w automaton.Word) bool { return c.has(strings.Join(w, "")) }
	return Language{
		Symbols: []string{"a", "b"}, Accepts: accepts,
		prefix: func(i int) automaton.Word { return strings.Split(as(i), "") },
		suffix: func(x, y automaton.Word) (automaton.Word, bool) {
			for i := range max(len(x), len(y)) + 1 {
				z := automaton.Word(strings.Split(c.partner(i), ""))
				if accepts(slices.Concat(x, z)) != accepts(slices.Concat(y, z)) {
					return z, true
				}
			}
			return nil, false
		},
	}
}
