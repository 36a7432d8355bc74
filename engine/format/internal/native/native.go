// Package native reads and writes Nerode's own JSON.
package native

import (
	"fmt"
	"strconv"
	"strings"
	"unicode/utf16"

	"golang.org/x/text/unicode/norm"

	"nerode/engine/automaton"
	"nerode/engine/internal/strictjson"
)

func Decode(text string, m automaton.Monitor) (*automaton.Automaton, error) {
	var doc automaton.Document
	if err := strictjson.Decode(text, &doc, m); err != nil {
		return nil, err
	}
	if doc.Nerode == automaton.Version && (doc.States == nil || doc.Transitions == nil) {
		return nil, automaton.Errorf(automaton.Invalid, "An automaton needs the fields “states” and “transitions”, even if they are empty lists.")
	}
	return doc.Automaton()
}

func Encode(a *automaton.Automaton, m automaton.Monitor) (string, error) {
	var b strings.Builder
	d := a.Document()
	b.WriteString("{\n  \"nerode\": 1,\n")
	if a.Title != "" {
		b.WriteString(`  "title": ` + quote(a.Title) + ",\n")
	}
	b.WriteString(`  "alphabet": [`)
	for i, s := range a.Alphabet {
		if i > 0 {
			b.WriteString(", ")
		}
		b.WriteString(quote(s))
	}
	b.WriteString("],\n  \"states\": [")
	for i, s := range d.States {
		if i > 0 {
			b.WriteString(",")
		}
		b.WriteString("\n    {\"name\": " + quote(s.Name))
		if s.Start {
			b.WriteString(`, "start": true`)
		}
		if s.Accepting {
			b.WriteString(`, "accepting": true`)
		}
		b.WriteString(number("x", s.X) + number("y", s.Y) + "}")
	}
	b.WriteString("\n  ],\n  \"transitions\": [")
	for i, t := range d.Transitions {
		if i%256 == 255 {
			if err := m.Report("Writing", i, len(d.Transitions)); err != nil {
				return "", err
			}
		}
		if i > 0 {
			b.WriteString(",")
		}
		b.WriteString("\n    {\"from\": " + quote(t.From) + `, "on": ` + quote(t.On) + `, "to": ` + quote(t.To) + number("bend", t.Bend) + number("angle", t.Angle) + "}")
	}
	b.WriteString("\n  ]\n}\n")
	return b.String(), nil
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
			b = append(b, string(r)...)
		}
	}
	return string(append(b, '"'))
}
