package format

import (
	"nerode/engine/automaton"
	"nerode/engine/format/internal/draft"
)

// WriteOptions steer [Write].
type WriteOptions struct {
	Format Format
	// Epsilon is the sign for the empty word where a format shows one: ε (the default), λ or Λ.
	Epsilon string
	// Inline writes SVG to stand inside a web page or a Markdown file: on one line,
	// in the colour of the text around it, and with nothing that Markdown would change.
	// Inside a <nerode-automaton>, such a picture shows until the engine starts.
	Inline bool
}

// An Output is a file's text, with a sentence on each thing that the format could not say as it was.
type Output struct {
	Text  string
	Notes []string
}

// Write returns a, which must be valid, as a file.
func Write(a *automaton.Automaton, options WriteOptions, m automaton.Monitor) (*Output, error) {
	e := entryOf(options.Format)
	if e.write == nil {
		return nil, automaton.Errorf(automaton.Unsupported,
			"Nerode cannot write the format %s.", automaton.Quote(string(options.Format)))
	}
	if !e.holds.includes(a.Kind) {
		return nil, automaton.Errorf(automaton.Unsupported,
			"Nerode cannot write a %s in the format %s.", a.Kind.Title(), e.title)
	}
	s := &draft.Sheet{Epsilon: "ε", Inline: options.Inline, Monitor: m}
	if options.Epsilon == "λ" || options.Epsilon == "Λ" {
		s.Epsilon = options.Epsilon
	}
	text, err := s.Write(func() { e.write(s, a) })
	if err != nil {
		return nil, err
	}
	return &Output{Text: text, Notes: s.Notes}, nil
}
