package strictjson

import (
	"fmt"
	"strconv"
	"strings"
	"unicode/utf16"

	"golang.org/x/text/unicode/norm"

	"nerode/engine/automaton"
)

// JSON is written by hand, since a general encoder would add 280 KB to the compressed page.

// Quote returns s as JSON. It escapes what JSON must, and what reading would
// otherwise normalize. It also escapes "<" and "&", so that the text is safe inside a page.
func Quote(s string) string {
	composed := norm.NFC.IsNormalString(s)
	b := append(make([]byte, 0, len(s)+2), '"')
	for _, r := range s {
		switch {
		case r == '"' || r == '\\':
			b = append(b, '\\', byte(r))
		case r == '\n':
			b = append(b, `\n`...)
		case r < ' ' || r == '<' || r == '&' || r > '~' && !composed:
			for _, unit := range utf16.AppendRune(nil, r) {
				b = fmt.Appendf(b, `\u%04x`, unit)
			}
		default:
			b = append(b, string(r)...)
		}
	}
	return string(append(b, '"'))
}

// Strings returns a list of strings as JSON.
func Strings(list []string) string {
	quoted := make([]string, len(list))
	for i, s := range list {
		quoted[i] = Quote(s)
	}
	return "[" + strings.Join(quoted, ", ") + "]"
}

// Automaton returns a as it is saved, with a line for each state and transition.
func Automaton(a *automaton.Automaton, m automaton.Monitor) (string, error) {
	var b strings.Builder
	d := a.Document()
	b.WriteString("{\n  \"nerode\": " + strconv.Itoa(d.Nerode) + ",\n")
	if a.Title != "" {
		b.WriteString(`  "title": ` + Quote(a.Title) + ",\n")
	}
	b.WriteString(`  "alphabet": ` + Strings(d.Alphabet) + ",\n  \"states\": [")
	err := lines(&b, len(d.States), m, func(i int) string {
		s := d.States[i]
		return `"name": ` + Quote(s.Name) + flag("start", s.Start) + flag("accepting", s.Accepting) + number("x", s.X) + number("y", s.Y)
	})
	if err != nil {
		return "", err
	}
	b.WriteString("\n  ],\n  \"transitions\": [")
	err = lines(&b, len(d.Transitions), m, func(i int) string {
		t := d.Transitions[i]
		return `"from": ` + Quote(t.From) + `, "on": ` + Quote(t.On) + `, "to": ` + Quote(t.To) + number("bend", t.Bend) + number("angle", t.Angle)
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

func number(name string, x *float64) string {
	if x == nil {
		return ""
	}
	return `, "` + name + `": ` + strconv.FormatFloat(*x, 'f', -1, 64)
}
