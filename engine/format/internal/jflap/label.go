package jflap

import (
	"slices"
	"strings"
	"unicode"

	"nerode/engine/automaton"
	"nerode/engine/format/internal/draft"
	"nerode/engine/format/internal/label"
)

// readLabel adds the moves that a label stands for.
func (r *reader) readLabel(t automaton.Transition, text string, at int) {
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
		if r.Ask(draft.Lookalikes, at, "The label %s was typed in, and JFLAP does not take that for the empty word.", quoted) == "epsilon" {
			symbols = nil
		}
	case text == " ":
		if r.Ask(draft.Lookalikes, at, "A label is a space, which looks empty but is a symbol to JFLAP.") == "epsilon" {
			symbols = nil
		}
	case len(symbols) < 2 || !slices.ContainsFunc(symbols, isPunctuation):
	case span != nil:
		if isRange(text) || r.Ask(draft.Ranges, at, "The label %s looks like a range, though JFLAP reads it as characters in a row.", quoted) == "range" {
			for _, t.On = range span {
				r.Move(t)
			}
			return
		}
	default:
		e := label.Expression(r.Draft, text)
		if e == nil {
			r.Note(at, "The label %s may be a description. It was read as JFLAP runs it: every character in a row.", quoted)
		} else if r.Ask(draft.Expressions, at, "The label %s has operators, though JFLAP reads it as characters in a row.", quoted) == "expression" {
			label.Splice(r.Draft, t, e)
			return
		}
	}
	r.Spell(t, symbols)
}

// isRange reports whether JFLAP itself takes a label for a range.
func isRange(text string) bool {
	runes := []rune(text)
	return len(runes) == 5 && runes[0] == '[' && runes[2] == '-' || len(runes) == 4 && strings.Contains(text, "..")
}

func isPunctuation(symbol string) bool {
	return len([]rune(symbol)) == 1 && !strings.ContainsFunc(symbol, func(r rune) bool { return unicode.IsLetter(r) || unicode.IsDigit(r) })
}
