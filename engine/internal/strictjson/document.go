package strictjson

import (
	"fmt"
	"strconv"
	"strings"
	"unicode/utf8"

	"nerode/engine/automaton"
)

// quote returns s as JSON.
func quote(s string) string {
	b := append(make([]byte, 0, len(s)+2), '"')
	for _, r := range s {
		switch {
		case r == '"' || r == '\\':
			b = append(b, '\\', byte(r))
		case r == '\n':
			b = append(b, `\n`...)
		case r < ' ':
			b = fmt.Appendf(b, `\u%04x`, r)
		default:
			b = utf8.AppendRune(b, r)
		}
	}
	return string(appendEscaped(nil, string(append(b, '"'))))
}

// quoteAll returns a list of strings as JSON.
func quoteAll(list []string) string {
	quoted := make([]string, len(list))
	for i, s := range list {
		quoted[i] = quote(s)
	}
	return "[" + strings.Join(quoted, ", ") + "]"
}

// Automaton returns what [Marshal] gives for a's document, without the encoder. Every edit is saved, and
// the encoder's first call would delay the first edit: in WebAssembly it takes about 35 ms, and this takes 2.
func Automaton(a *automaton.Automaton, m automaton.Monitor) (string, error) {
	var b strings.Builder
	d := a.Document()
	b.WriteString("{\n  \"nerode\": " + strconv.Itoa(d.Nerode) + ",\n")
	if a.IsMachine() {
		b.WriteString(`  "kind": ` + quote(string(a.Kind)) + ",\n")
	}
	if a.Title != "" {
		b.WriteString(`  "title": ` + quote(a.Title) + ",\n")
	}
	b.WriteString(`  "alphabet": ` + quoteAll(d.Alphabet) + ",\n  \"states\": [")
	err := lines(&b, len(d.States), m, func(i int) string {
		s := d.States[i]
		return `"name": ` + quote(s.Name) + flag("start", s.Start) + flag("accepting", s.Accepting) +
			output(s.Output) + number("x", s.X) + number("y", s.Y)
	})
	if err != nil {
		return "", err
	}
	b.WriteString("\n  ],\n  \"transitions\": [")
	err = lines(&b, len(d.Transitions), m, func(i int) string {
		t := d.Transitions[i]
		return `"from": ` + quote(t.From) + `, "on": ` + quote(t.On) + `, "to": ` + quote(t.To) +
			output(t.Output) + number("bend", t.Bend) + number("angle", t.Angle)
	})
	b.WriteString("\n  ]\n}\n")
	return b.String(), err
}

// lines writes the objects of a list.
func lines(b *strings.Builder, n int, m automaton.Monitor, fields func(i int) string) error {
	const linesPerReport = 256
	for i := range n {
		if i%linesPerReport == linesPerReport-1 {
			if err := m.Report("Writing", i, n); err != nil {
				return err
			}
		}
		if i > 0 {
			b.WriteString(",")
		}
		b.WriteString("\n    {" + fields(i) + "}")
	}
	return nil
}

func flag(name string, on bool) string {
	if !on {
		return ""
	}
	return `, "` + name + `": true`
}

func output(text *string) string {
	if text == nil {
		return ""
	}
	return `, "output": ` + quote(*text)
}

func number(name string, x *float64) string {
	if x == nil {
		return ""
	}
	return `, "` + name + `": ` + strconv.FormatFloat(*x, 'f', -1, 64)
}
