package jflap

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"nerode/engine/automaton"
	"nerode/engine/format/internal/draft"
	"nerode/engine/format/internal/label"
)

// readLabel adds the moves that a label stands for.
func (r *reader) readLabel(t automaton.Transition, text string, at int) {
	if !r.isVersion8 && len(text) > 1 && strings.Contains(text, "[") {
		r.readBrackets(t, text, at)
		return
	}
	if len(r.split(text)) < 2 || !strings.Contains(text, ",") || label.Range(text) != nil {
		r.readAlternative(t, text, at)
		return
	}
	if r.Ask(draft.Commas, at, "The label %s has a comma.", automaton.Quote(text)) == "literal" {
		r.Spell(t, r.split(text))
		return
	}
	for _, piece := range label.Pieces(text) {
		if label.IsEpsilon(piece) {
			piece = automaton.Epsilon
		}
		r.readAlternative(t, piece, at)
	}
}

func (r *reader) readAlternative(t automaton.Transition, text string, at int) {
	symbols, quoted := r.split(text), automaton.Quote(text)
	span := label.Range(text)
	switch {
	case text != "" && label.IsEpsilon(text):
		// JFLAP shows λ for an empty label, but a λ that was typed is a symbol to it.
		const doubt = "The label %s was typed in, and JFLAP does not take that for the empty word."
		if r.Ask(draft.Lookalikes, at, doubt, quoted) == "epsilon" {
			symbols = nil
		}
	case text == " ":
		const doubt = "A label is a space, which looks empty but is a symbol to JFLAP."
		if r.Ask(draft.Lookalikes, at, doubt) == "epsilon" {
			symbols = nil
		}
	case len(symbols) < 2 || !slices.ContainsFunc(symbols, isPunctuation):
	case span != nil:
		const doubt = "The label %s looks like a range, though JFLAP reads it as characters in a row."
		if r.isVersion8 && isRangeIn8(text) || r.Ask(draft.Ranges, at, doubt, quoted) == "range" {
			r.moveOnEach(t, span)
			return
		}
	default:
		const doubt = "The label %s has operators, though JFLAP reads it as characters in a row."
		e := label.Expression(r.Draft, text)
		if e == nil {
			r.Note(at,
				"The label %s may be a description. It was read as JFLAP runs it: every character in a row.", quoted)
		} else if r.Ask(draft.Expressions, at, doubt, quoted) == "expression" {
			label.Splice(r.Draft, t, e)
			return
		}
	}
	r.Spell(t, symbols)
}

func (r *reader) moveOnEach(t automaton.Transition, symbols []string) {
	for _, t.On = range symbols {
		r.Move(t)
	}
}

// readBrackets reads a label of JFLAP 7 that has "[" in it. JFLAP runs any such label as the range
// from the first character after the bracket to the third, and ignores the rest: "[a,c]" is a, b or c.
func (r *reader) readBrackets(t automaton.Transition, text string, at int) {
	_, inside, _ := strings.Cut(text, "[")
	after, quoted := []rune(inside), automaton.Quote(text)
	if len(after) < 3 {
		r.Note(at, "JFLAP cannot run the label %s: it takes “[” to begin a range. It was read as characters in a row.",
			quoted)
		r.Spell(t, characters(text))
		return
	}
	first, last := after[0], after[2]
	question, listed := draft.Brackets, listedIn(text)
	if r.Choice(draft.Commas.Option) == "literal" {
		question = question.Preferring("jflap")
	}
	const doubt = "JFLAP runs the label %s as every character from “%c” to “%c”."
	switch {
	case text == "["+string(first)+"-"+string(last)+"]" && first <= last:
	case r.Choice(draft.Ranges.Option) == "literal":
		r.Ask(draft.Ranges, at, doubt, quoted, first, last)
		r.Spell(t, characters(text))
		return
	case listed == nil:
		r.Note(at, doubt+" It was read in the same way.", quoted, first, last)
	case r.Ask(question, at, doubt, quoted, first, last) == "listed":
		r.moveOnEach(t, listed)
		return
	}
	r.Expect(int(last - first))
	for c := first; c <= last; c++ {
		if t.On = string(c); utf8.ValidRune(c) {
			r.Move(t)
		}
	}
}

// listedIn returns the symbols that a person means by "[a,c]", "[a-cx-z]" or "x, [0-2]", or nil for any other label.
func listedIn(text string) (symbols []string) {
	for _, piece := range label.Pieces(text) {
		if inner, ok := label.Unwrap(piece, "[]"); ok && !strings.HasPrefix(inner, "^") {
			symbols = append(symbols, label.Class(inner)...)
		} else if utf8.RuneCountInString(piece) == 1 {
			symbols = append(symbols, piece)
		} else {
			return nil
		}
	}
	return symbols
}

// isRangeIn8 reports whether a label is "0..9" or "[a-c]".
func isRangeIn8(text string) bool {
	runes := []rune(text)
	return len(runes) == 5 && runes[0] == '[' && runes[2] == '-' || len(runes) == 4 && strings.Contains(text, "..")
}

func isPunctuation(symbol string) bool {
	r, size := utf8.DecodeRuneInString(symbol)
	return size > 0 && size == len(symbol) && !unicode.IsLetter(r) && !unicode.IsDigit(r)
}
