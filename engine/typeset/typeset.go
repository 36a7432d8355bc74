// Package typeset sets the names of states and symbols as a textbook would:
// letters in italics, digits and words upright, q0 with a subscript.
//
// The result is data, not markup, so that the page, SVG and LaTeX all show a
// name alike. It is measured by a table of Times's widths and not by a
// browser, so that a drawing is the same in a page, a worker and a test.
package typeset

import (
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"nerode/engine/automaton"
)

// How a [Text] is to be shown. Lengths are in ems.
const (
	Font          = `"Times New Roman", Times, "Liberation Serif", serif`
	SubscriptSize = 0.7
	SubscriptDrop = 0.2
)

// shortestRange is the fewest symbols in a row that are shown as a range: "a, b, c, d" still reads at a glance.
const shortestRange = 5

// A Span is a run of characters in one style.
type Span struct {
	Text      string
	Italic    bool
	Subscript bool
}

// A Text is one line of spans.
type Text []Span

// String returns the characters without their styles.
func (t Text) String() string {
	var b strings.Builder
	for _, s := range t {
		b.WriteString(s.Text)
	}
	return b.String()
}

// add appends s, joining it to the last span if they have one style.
func (t Text) add(s Span) Text {
	const longestJoin = 256 // joining copies, so it must not go on for ever
	n := len(t) - 1
	sameStyle := n >= 0 && t[n].Italic == s.Italic && t[n].Subscript == s.Subscript
	if sameStyle && len(t[n].Text) < longestJoin {
		t[n].Text += s.Text
		return t
	}
	return append(t, s)
}

// Name sets a state's name. A letter that stands alone is in italics, and
// q0, q_0 and q_{10} have a subscript, also within "q1,q2" or "{q0,q1}".
func Name(name string) Text {
	var t Text
	for name != "" {
		word := leading(name, isLetter)
		if word == "" {
			other := leading(name, func(r rune) bool { return !isLetter(r) })
			t, name = t.add(Span{Text: visible(other)}), name[len(other):]
			continue
		}
		name = name[len(word):]
		variable := isVariable(word)
		t = t.add(Span{Text: word, Italic: variable})
		if index, rest := subscript(name); variable && index != "" {
			t, name = t.add(Span{Text: index, Italic: isVariable(index), Subscript: true}), rest
		}
	}
	return t
}

// subscript splits off the index with which text begins, if any.
func subscript(text string) (index, rest string) {
	alphanumeric := func(r rune) bool { return isLetter(r) || isDigit(r) }
	if inner, ok := strings.CutPrefix(text, "_{"); ok {
		index = leading(inner, func(r rune) bool { return alphanumeric(r) || strings.ContainsRune(",+-", r) })
		if rest, ok = strings.CutPrefix(inner[len(index):], "}"); ok {
			return index, rest
		}
		return "", text
	}
	if inner, ok := strings.CutPrefix(text, "_"); ok {
		index = leading(inner, alphanumeric)
		return index, inner[len(index):]
	}
	index = leading(text, isDigit)
	return index, text[len(index):]
}

// Symbol sets one symbol. The empty word is shown as epsilon, or as ε if that
// is "". A space is shown as ␣, and a comma in quotation marks.
func Symbol(symbol, epsilon string) Text {
	switch {
	case symbol == automaton.Epsilon && epsilon == "":
		return Text{{Text: "ε", Italic: true}}
	case symbol == automaton.Epsilon:
		return Text{{Text: epsilon, Italic: epsilon != "Λ"}}
	case strings.Contains(symbol, ",") || symbol == "ε" || symbol == epsilon:
		return Text{{Text: "‘" + visible(strings.ReplaceAll(symbol, " ", "␣")) + "’"}}
	case leading(symbol, isSlanted) == symbol:
		return Text{{Text: symbol, Italic: true}}
	}
	return Name(strings.ReplaceAll(symbol, " ", "␣"))
}

// Symbols sets a list such as an arrow's label: "a, b", or "a–z, 0–9".
func Symbols(symbols []string, epsilon string) Text {
	var t Text
	add := func(separator, symbol string) {
		if len(t) > 0 {
			t = t.add(Span{Text: separator})
		}
		for _, s := range Symbol(symbol, epsilon) {
			t = t.add(s)
		}
	}
	for i := 0; i < len(symbols); i++ {
		add(", ", symbols[i])
		if n := Range(symbols[i:]); n > 1 {
			i += n - 1
			add("–", symbols[i])
		}
	}
	return t
}

// Range returns how many of the leading symbols are shown as one: a long run of
// consecutive letters or digits, or else the first alone.
func Range(symbols []string) int {
	r, _ := utf8.DecodeRuneInString(symbols[0])
	n := 0
	for ; n < len(symbols) && symbols[n] == string(r) && (unicode.IsLetter(r) || isDigit(r)); r++ {
		n++
	}
	if n < shortestRange {
		return 1
	}
	return n
}

// visible spells out the characters that have no shape, and that XML forbids.
func visible(text string) string {
	shapeless := func(r rune) bool { return unicode.IsControl(r) || r == 0xFFFE || r == 0xFFFF || r == utf8.RuneError }
	if !strings.ContainsFunc(text, shapeless) {
		return text
	}
	var b strings.Builder
	for _, r := range text {
		if shapeless(r) {
			b.WriteString(strings.Trim(strconv.QuoteRune(r), "'"))
		} else {
			b.WriteRune(r)
		}
	}
	return b.String()
}

func leading(text string, is func(rune) bool) string {
	return text[:len(text)-len(strings.TrimLeftFunc(text, is))]
}

func isDigit(r rune) bool  { return '0' <= r && r <= '9' }
func isLetter(r rune) bool { return unicode.IsLetter(r) || unicode.IsMark(r) }

// isSlanted reports whether r is a letter of a script that has italics: Latin, Greek or Cyrillic.
func isSlanted(r rune) bool { return r < 0x530 && isLetter(r) }

func isVariable(word string) bool {
	r, size := utf8.DecodeRuneInString(word)
	return size == len(word) && isSlanted(r)
}
