package chart

import (
	"strconv"
	"strings"
	"unicode"

	"nerode/engine/automaton"
	"nerode/engine/format/internal/draft"
	"nerode/engine/format/internal/label"
)

// Write writes a Mermaid flowchart. A state diagram was turned down: it has no circles, single or double.
func Write(s *draft.Sheet, a *automaton.Automaton) {
	if a.Title != "" {
		s.Line("---\ntitle: ", strconv.Quote(a.Title), "\n---")
	}
	s.Line("flowchart LR")
	prefix := label.Alphabet(nil)
	symbols := strings.TrimPrefix(label.Alphabet(a.Symbols()), prefix)
	s.Line("  %% ", prefix, when(symbols != "", " "), escape(strings.TrimPrefix(symbols, " ")))
	ids := make([]string, len(a.States))
	for q, state := range a.States {
		ids[q] = idOf(state.Name, q)
		ring := [2]string{"((", "))"}
		if state.Accepting {
			ring = [2]string{"(((", ")))"}
		}
		s.Line("  ", ids[q], ring[0], `"`, escape(state.Name), `"`, ring[1])
	}
	for _, q := range a.Starts() {
		tail := "start_" + strconv.Itoa(q)
		s.Line("  ", tail, `[" "] --> `, ids[q])
		s.Line("  style ", tail, " fill:none,stroke:none")
	}
	for arrow, text := range label.OfArrows(s, a) {
		s.Line("  ", ids[arrow.From], ` -->|"`, escape(text), `"| `, ids[arrow.To])
	}
}

// idOf returns a name such as "q0" or "A" as it is. Any other might be one of Mermaid's keywords.
func idOf(name string, q int) string {
	letter := strings.TrimRight(name, "0123456789")
	if len(letter) == 1 && unicode.IsLetter(rune(letter[0])) {
		return name
	}
	return "s_" + strconv.Itoa(q)
}
