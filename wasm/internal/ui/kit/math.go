package kit

import (
	"slices"
	"unicode/utf8"

	"nerode/engine/automaton"
	"nerode/engine/typeset"
	"nerode/wasm/internal/view"
)

// Math sets text as in the figures: in a serif face, with italics and subscripts.
func Math(text typeset.Text, markup ...view.MarkupOrChild) *view.HTML {
	spans := make(view.List, len(text))
	for i, s := range text {
		n := view.Text(s.Text)
		if s.Italic {
			n = view.Tag("i", n)
		}
		if s.Subscript {
			n = view.Tag("sub", n)
		}
		spans[i] = n
	}
	return Span("math", spans, view.List(markup))
}

// Name sets a state's name.
func Name(name string, markup ...view.MarkupOrChild) *view.HTML {
	return Math(typeset.Name(name), markup...)
}

// Symbol sets a symbol, or the given sign for ε.
func Symbol(symbol, epsilon string) *view.HTML { return Math(typeset.Symbol(symbol, epsilon)) }

// Word sets a word, or the given sign for the empty one. The middle of a very long word is left out.
func Word(w automaton.Word, epsilon string) *view.HTML {
	const shown = 60 // at each end
	if len(w) == 0 {
		return Symbol(automaton.Epsilon, epsilon)
	}
	if len(w) > 3*shown {
		return Span("", Word(w[:shown], epsilon), view.Text(" … "), Word(w[len(w)-shown:], epsilon),
			view.Text(" ("+Count(len(w), "symbol")+")"))
	}
	spaced := slices.ContainsFunc(w, func(s string) bool { return utf8.RuneCountInString(s) > 1 })
	var text typeset.Text
	for i, symbol := range w {
		if spaced && i > 0 {
			text = append(text, typeset.Span{Text: " "})
		}
		text = append(text, typeset.Symbol(symbol, epsilon)...)
	}
	return Math(joined(text), view.Class("word"))
}

// joined runs together the neighbours that look alike, so that a word does not need a DOM element for each letter.
func joined(text typeset.Text) typeset.Text {
	var runs typeset.Text
	for _, s := range text {
		if last := len(runs) - 1; last >= 0 && runs[last].Italic == s.Italic && runs[last].Subscript == s.Subscript {
			runs[last].Text += s.Text
		} else {
			runs = append(runs, s)
		}
	}
	return runs
}

// Set sets the names of some states in braces, or ∅ for none. A long list is cut short.
func Set(names []string) *view.HTML {
	const shown = 24
	if len(names) == 0 {
		return Span("math", view.Text("∅"))
	}
	text := typeset.Text{{Text: "{"}}
	for i, name := range names[:min(len(names), shown)] {
		if i > 0 {
			text = append(text, typeset.Span{Text: ", "})
		}
		text = append(text, typeset.Name(name)...)
	}
	if len(names) > shown {
		text = append(text, typeset.Span{Text: ", …"})
	}
	return Math(append(text, typeset.Span{Text: "}"}))
}

// Step sets one move of a run: an arrow with its symbol above.
func Step(symbol, epsilon string) *view.HTML {
	return Span("step", Span("unseen", view.Text(" on ")), Symbol(symbol, epsilon), Span("unseen", view.Text(" to ")))
}

// Verdict says "accepted" or "rejected", in words, a sign and a colour.
func Verdict(accepted bool) *view.HTML {
	if accepted {
		return Span("verdict accepted", view.Text("accepted"))
	}
	return Span("verdict rejected", view.Text("rejected"))
}
