// Package native reads and writes Nerode's own JSON.
package native

import (
	"fmt"
	"strconv"
	"strings"
	"unicode/utf16"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"

	"nerode/engine/automaton"
	"nerode/engine/format/internal/draft"
	"nerode/engine/internal/strictjson"
)

// Read reads a document. Its names and positions stay as they are.
func Read(d *draft.Draft) {
	var doc automaton.Document
	d.Check(strictjson.Decode(d.Text, &doc, d.Monitor))
	if doc.Nerode == automaton.Version && (doc.States == nil || doc.Transitions == nil) {
		d.Fail(draft.Nowhere, automaton.Invalid, "An automaton needs the fields “states” and “transitions”, even if they are empty lists.")
	}
	a, err := doc.Automaton()
	d.Check(err)
	d.Automaton, d.Exact = *a, true
}

// Write writes a with one state or transition to a line, so that a person can edit it and a diff is short.
func Write(s *draft.Sheet, a *automaton.Automaton) {
	doc := a.Document()
	s.Line("{")
	s.Line(`  "nerode": `, strconv.Itoa(doc.Nerode), ",")
	if doc.Title != "" {
		s.Line(`  "title": `, quote(doc.Title), ",")
	}
	for i, symbol := range doc.Alphabet {
		doc.Alphabet[i] = quote(symbol)
	}
	s.Line(`  "alphabet": [`, strings.Join(doc.Alphabet, ", "), "],")
	s.Line(`  "states": [`)
	for i, q := range doc.States {
		s.Line(`    {"name": `, quote(q.Name), flag("start", q.Start), flag("accepting", q.Accepting),
			number("x", q.X), number("y", q.Y), end(i, len(doc.States)))
	}
	s.Line("  ],")
	s.Line(`  "transitions": [`)
	for i, t := range doc.Transitions {
		s.Line(`    {"from": `, quote(t.From), `, "on": `, quote(t.On), `, "to": `, quote(t.To),
			number("bend", t.Bend), number("angle", t.Angle), end(i, len(doc.Transitions)))
	}
	s.Line("  ]")
	s.Line("}")
}

// end closes the i'th of count objects.
func end(i, count int) string {
	if i == count-1 {
		return "}"
	}
	return "},"
}

func flag(name string, set bool) string {
	if !set {
		return ""
	}
	return `, "` + name + `": true`
}

func number(name string, x *float64) string {
	if x == nil {
		return ""
	}
	return `, "` + name + `": ` + strconv.FormatFloat(*x, 'f', -1, 64)
}

// quote escapes what JSON must, and what reading would otherwise normalize.
// It also escapes "<", so that the text is safe inside a page.
func quote(s string) string {
	composed := norm.NFC.IsNormalString(s)
	b := append(make([]byte, 0, len(s)+2), '"')
	for _, r := range s {
		switch {
		case r == '"' || r == '\\':
			b = append(b, '\\', byte(r))
		case r < ' ' || r == '<' || r > '~' && !composed:
			for _, unit := range utf16.AppendRune(nil, r) {
				b = fmt.Appendf(b, `\u%04x`, unit)
			}
		default:
			b = utf8.AppendRune(b, r)
		}
	}
	return string(append(b, '"'))
}
