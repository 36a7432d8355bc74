package kit

import (
	"strings"
	"unicode"

	"nerode/engine/automaton"
	"nerode/wasm/internal/view"
)

// Reading shows the word that typed text was read as. It is nothing if the word looks just like the text.
func Reading(typed string, w automaton.Word, epsilon string) view.MarkupOrChild {
	if typed = strings.TrimSpace(typed); typed == "" || typed == strings.TrimSpace(w.Format(epsilon)) {
		return nil
	}
	if JoinsWords(typed, w) {
		return Span("reading doubtful", view.Text("read as one word, "), Word(w, epsilon))
	}
	return Span("reading", view.Text("read as "), Word(w, epsilon))
}

// JoinsWords reports whether typed text looks like a list of words, such as
// "1, 10", though it was read as the one word w. In "1, 1, 0" each part is a symbol, so that does not.
func JoinsWords(typed string, w automaton.Word) bool {
	parts := WordsIn(typed)
	allTyped := strings.Join(parts, "") == strings.Join(w, "") // or else a space or a comma is a symbol
	return len(parts) > 1 && len(parts) < len(w) && allTyped
}

// WordsIn cuts text at its commas and spaces.
func WordsIn(typed string) []string {
	return strings.FieldsFunc(typed, func(r rune) bool { return r == ',' || unicode.IsSpace(r) })
}
