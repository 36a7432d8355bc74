// Package prose is text about automata before it is typeset: sentences and
// tables whose states, symbols and words are marked as such.
//
// The screen, Markdown and LaTeX each set a state's name in their own way, and
// each must escape it. Strings with markup in them would need a parser, and
// could be broken by a name; a list of typed parts needs none, and cannot.
package prose

import (
	"strconv"
	"strings"

	"nerode/engine/automaton"
)

// A Kind says how a [Part] is set.
type Kind uint8

// The kinds.
const (
	Plain  Kind = iota // running text
	State              // the name of a state
	Word               // symbols in a row; with none, the sign for the empty word
	Math               // notation, such as ≡ or a brace, with an optional subscript
	Move               // an arrow with a symbol on it
	Flags              // → and * before a name at the start of a row, or room for them
	Code               // text that was typed, such as a regular expression
	Strong             // running text that gives a verdict
)

// A Part is a stretch of text of one kind.
type Part struct {
	Kind Kind
	// Text is what is written, except that a Word or a Move has Symbols.
	Text      string
	Symbols   automaton.Word
	Subscript string
	// Drawn is, for a State, the states of the drawing that it stands for.
	Drawn []int
}

// A Text is a phrase or a few sentences.
type Text []Part

// Name returns the name of a state that stands for the given drawn states.
func Name(name string, drawn ...int) Text { return Text{{Kind: State, Text: name, Drawn: drawn}} }

// Symbols returns a word. With no symbols it is the sign for the empty word.
func Symbols(word ...string) Text { return Text{{Kind: Word, Symbols: word}} }

// Notation returns a piece of mathematics.
func Notation(text string) Text { return Text{{Kind: Math, Text: text}} }

// Indexed returns notation with a subscript, such as ≡₂.
func Indexed(text string, index int) Text {
	return Text{{Kind: Math, Text: text, Subscript: strconv.Itoa(index)}}
}

// Arrow returns an arrow with a symbol on it.
func Arrow(symbol string) Text { return Text{{Kind: Move, Symbols: automaton.Word{symbol}}} }

// Verdict returns text that stands out.
func Verdict(text string) Text { return Text{{Kind: Strong, Text: text}} }

// Say returns format with each % replaced by the next argument: a Text, a string or an int.
func Say(format string, args ...any) Text {
	text := make(Text, 0, 2*len(args)+1)
	for _, arg := range args {
		before, after, _ := strings.Cut(format, "%")
		text, format = text.plain(before), after
		switch arg := arg.(type) {
		case Text:
			text = append(text, arg...)
		case string:
			text = text.plain(arg)
		case int:
			text = text.plain(automaton.Thousands(arg))
		default:
			panic("prose: an argument of Say is not a Text, a string or an int")
		}
	}
	return text.plain(format)
}

func (t Text) plain(s string) Text {
	switch last := len(t) - 1; {
	case s == "":
	case last >= 0 && t[last].Kind == Plain:
		t[last].Text += s
	default:
		t = append(t, Part{Text: s})
	}
	return t
}

// Join returns the items with a separator between them.
func Join(items []Text, separator string) Text {
	var text Text
	for i, item := range items {
		if i > 0 {
			text = text.plain(separator)
		}
		text = append(text, item...)
	}
	return text
}

// longestList is how many items a reader takes in from one sentence.
const longestList = 8

// List returns "a, b and c". A long list ends in "and 12 more".
func List(items []Text) Text {
	switch n := len(items); {
	case n > longestList:
		return Say("% and % more", Join(items[:longestList-2], ", "), n-longestList+2)
	case n > 1:
		return Say("% and %", Join(items[:n-1], ", "), items[n-1])
	}
	return Join(items, "")
}

// Set returns "{a, b}", or "∅".
func Set(items []Text) Text {
	if len(items) == 0 {
		return Notation("∅")
	}
	return Say("%%%", Notation("{"), Join(items, ", "), Notation("}"))
}

// Tuple returns "(a, b)".
func Tuple(items ...Text) Text {
	return Say("%%%", Notation("("), Join(items, ", "), Notation(")"))
}

// Choose returns one if n is 1, and many otherwise.
func Choose(n int, one, many string) string {
	if n == 1 {
		return one
	}
	return many
}

// Count returns "1 state" or "2 states", for a noun with a regular plural.
func Count(n int, noun string) string {
	plural := noun + "s"
	if strings.HasSuffix(noun, "s") {
		plural = noun + "es"
	}
	return automaton.Thousands(n) + " " + Choose(n, noun, plural)
}

// Format returns t without markup. Sign is the sign for the empty word.
func (t Text) Format(sign string) string {
	var b strings.Builder
	for _, p := range t {
		b.WriteString(p.Format(sign))
	}
	return b.String()
}

// Format returns p without markup. Sign is the sign for the empty word.
func (p Part) Format(sign string) string {
	switch p.Kind {
	case Word:
		return p.Symbols.Format(sign)
	case Move:
		return " —" + p.Symbols.Format(sign) + "→ "
	case Flags:
		return strings.TrimLeft(p.Text+" ", " ")
	default:
		return p.Text + strings.Map(func(digit rune) rune { return digit - '0' + '₀' }, p.Subscript)
	}
}
