package prose

import (
	"slices"
	"unicode/utf8"

	"nerode/engine/automaton"
	"nerode/engine/typeset"
)

// Spans sets p as the drawings set names and symbols. For a Move that is its
// symbol alone. Sign is the sign for the empty word.
func (p Part) Spans(sign string) typeset.Text {
	switch p.Kind {
	case State:
		return typeset.Name(p.Text)
	case Word, Move:
		return wordSpans(p.Symbols, sign)
	case Math:
		if p.Subscript != "" {
			return append(typeset.Name(p.Text), typeset.Span{Text: p.Subscript, Subscript: true})
		}
	default:
	}
	return typeset.Text{{Text: p.Text}}
}

func wordSpans(word automaton.Word, sign string) typeset.Text {
	if len(word) == 0 {
		return typeset.Symbol(automaton.Epsilon, sign)
	}
	var spans typeset.Text
	for i, symbol := range word {
		if i > 0 && spaced(word) {
			spans = append(spans, typeset.Span{Text: " "})
		}
		spans = append(spans, typeset.Symbol(symbol, sign)...)
	}
	return spans
}

// spaced reports whether a word needs spaces between its symbols to be read.
func spaced(word automaton.Word) bool {
	return slices.ContainsFunc(word, func(symbol string) bool { return utf8.RuneCountInString(symbol) > 1 })
}
