// Package format reads automata from the files that people have, and writes
// the files that they hand in.
//
// [Read] decodes the bytes, recognises the format from the content, and hands
// the text to that format's reader. Most formats were not made for automata,
// and the same label means different things in each, so a reader often has to
// guess. Every guess comes back as a [Note], with the [Choice] that gives the
// other reading. Asking before reading was turned down: a person can judge a
// guess far more easily with its result in front of them.
//
// Whatever [Write] writes, SVG aside, Read recognises and reads back.
package format

import (
	"nerode/engine/automaton"
	"nerode/engine/format/internal/draft"
	"nerode/engine/internal/strictjson"
)

// A Format is a kind of file.
type Format string

// The formats. [Read] reports every table, and a list of moves, as Table.
const (
	Nerode       Format = "nerode" // Nerode's own JSON
	JFLAP        Format = "jflap"
	DOT          Format = "dot"
	TikZ         Format = "tikz"
	ATT          Format = "att"
	Table        Format = "table"        // written as CSV
	Markdown     Format = "markdown"     // a table
	LaTeX        Format = "latex"        // a table
	SVG          Format = "svg"          // only written
	Automatarium Format = "automatarium" // only read
	FSMDesigner  Format = "fsm-designer" // only read
)

// DecodeJSON fills *v from JSON, such as an exercise that holds an
// [automaton.Document]. It takes the encodings and keeps the limits that [Read]
// does, and its errors name the line and the field. A string field is required
// unless its tag says omitempty.
func DecodeJSON(data []byte, v any, m automaton.Monitor) error {
	d, err := draft.Read(nil, m, func(d *draft.Draft) {
		decode(d, data)
		d.Exact = true
	})
	if err != nil {
		return err
	}
	return strictjson.Decode(d.Text, v, m)
}
