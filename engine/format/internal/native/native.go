// Package native reads and writes Nerode's own JSON.
package native

import (
	"strings"

	"nerode/engine/automaton"
	"nerode/engine/format/internal/draft"
	"nerode/engine/internal/strictjson"
)

// Is reports whether the text is a document.
func Is(d *draft.Draft) bool { return d.HasKey("nerode") }

// Read reads a document. Its names and positions stay as they are.
func Read(d *draft.Draft) {
	var doc automaton.Document
	d.Check(strictjson.Decode(d.Text, &doc, d.Monitor))
	if doc.Nerode == automaton.Version && (doc.States == nil || doc.Transitions == nil) {
		d.Fail(draft.Nowhere, automaton.Invalid,
			"An automaton needs the fields “states” and “transitions”, even if they are empty lists.")
	}
	a, err := doc.Automaton()
	d.Check(err)
	d.Automaton, d.Exact = *a, true
}

// Write writes a with one state or transition to a line, so that a person can edit it and a diff is short.
func Write(s *draft.Sheet, a *automaton.Automaton) {
	text, err := strictjson.Automaton(a, s.Monitor)
	s.Check(err)
	s.Line(strings.TrimSuffix(text, "\n"))
}
