package jflap

import (
	"cmp"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"nerode/engine/automaton"
	"nerode/engine/diagram"
	"nerode/engine/format/internal/draft"
	"nerode/engine/format/internal/label"
	"nerode/engine/format/internal/markup"
)

// margin keeps states in sight: JFLAP's canvas has no negative coordinates.
const margin = 40

// mostLaidOut is the most states that are laid out properly. JFLAP itself is of no use with more.
const mostLaidOut = 200

// Write writes a for JFLAP 7, which JFLAP 8 also opens.
func Write(s *draft.Sheet, a *automaton.Automaton) {
	checkSymbols(s, a)
	s.NoteUnused(a, "JFLAP")
	a = placed(s, s.OneStart(a, "JFLAP"))
	var corner automaton.Point
	for _, state := range a.States {
		corner = automaton.Point{X: min(corner.X, state.At.X-margin), Y: min(corner.Y, state.At.Y-margin)}
	}
	s.Line(`<?xml version="1.0" encoding="UTF-8" standalone="no"?>`)
	s.Line("<structure>\n\t<type>", cmp.Or(string(a.Kind), "fa"), "</type>\n\t<automaton>")
	for q, state := range a.States {
		writeState(s, a, q, state.At.Sub(corner))
	}
	for _, t := range a.Transitions {
		read := "<read/>"
		if t.On != automaton.Epsilon {
			read = "<read>" + escape(t.On) + "</read>"
		}
		if a.IsMachine() {
			read = "<read>" + inputText(t.On) + "</read><transout>" + outputText(t.Output+a.States[t.To].Output) +
				"</transout>"
		}
		s.Line("\t\t<transition><from>", strconv.Itoa(t.From), "</from><to>", strconv.Itoa(t.To), "</to>", read,
			"</transition>")
	}
	s.Line("\t</automaton>\n</structure>")
	hasForbidden := func(state automaton.State) bool { return strings.ContainsFunc(state.Name, isForbidden) }
	if slices.ContainsFunc(a.States, hasForbidden) {
		s.Note("XML cannot hold control characters, so those in the names of states were replaced.")
	}
}

func writeState(s *draft.Sheet, a *automaton.Automaton, q int, at automaton.Point) {
	state, marks := a.States[q], ""
	if state.Start {
		marks = "<initial/>"
	}
	if state.Accepting {
		marks += "<final/>"
	}
	if a.Kind == automaton.Moore {
		marks += "<output>" + outputText(state.Output) + "</output>"
	}
	s.Line("\t\t", `<state id="`, strconv.Itoa(q), `" name="`, escape(state.Name), `">`,
		"<x>", strconv.FormatFloat(at.X, 'f', 1, 64), "</x><y>", strconv.FormatFloat(at.Y, 'f', 1, 64), "</y>", marks,
		"</state>")
}

// inputText returns the input of a machine, which is quoted if it would be read as several.
func inputText(symbol string) string {
	if utf8.RuneCountInString(symbol) > 1 || automaton.IsEpsilon(symbol) {
		symbol = label.Quote(symbol)
	}
	return escape(symbol)
}

func outputText(output string) string {
	if output == automaton.EmptyOutput {
		return ""
	}
	if label.Output(output) != output || label.Enclose(output) != label.Open+output+label.Close {
		output = label.QuoteOutput(output)
	}
	return escape(output)
}

func checkSymbols(s *draft.Sheet, a *automaton.Automaton) {
	if a.IsMachine() {
		if slices.ContainsFunc(a.Symbols(), func(symbol string) bool { return utf8.RuneCountInString(symbol) > 1 }) {
			s.Note("JFLAP runs an input of several characters as those characters in a row.")
		}
		return
	}
	bracket := false
	for _, t := range a.Transitions {
		if utf8.RuneCountInString(t.On) > 1 || strings.ContainsFunc(t.On, isForbidden) {
			s.Check(automaton.Errorf(automaton.Unsupported,
				"To JFLAP a symbol is one printable character, so it would misread %s. "+
					"Rename that symbol, or choose another format.", automaton.Quote(t.On)))
		}
		bracket = bracket || t.On == "["
	}
	if bracket {
		s.Note("JFLAP takes “[” for the beginning of a range, so it can show this automaton but not run it.")
	}
}

// placed returns a with a position for every state.
func placed(s *draft.Sheet, a *automaton.Automaton) *automaton.Automaton {
	if len(a.States) <= mostLaidOut {
		a, err := diagram.Place(a, s.Monitor)
		s.Check(err)
		return a
	}
	if !slices.ContainsFunc(a.States, func(state automaton.State) bool { return !state.Placed }) {
		return a
	}
	const columns, spacing = 32, 120
	a = a.Clone()
	for q := range a.States {
		a.States[q].At = automaton.Point{X: float64(q%columns) * spacing, Y: float64(q/columns) * spacing}
	}
	return a
}

func escape(text string) string {
	return markup.Escape(strings.Map(func(r rune) rune {
		if isForbidden(r) {
			return utf8.RuneError
		}
		return r
	}, text), `<>"`)
}

// isForbidden reports whether XML has no way to write r.
func isForbidden(r rune) bool {
	return r < ' ' && r != '\t' && r != '\n' && r != '\r' || r == 0xfffe || r == 0xffff
}
