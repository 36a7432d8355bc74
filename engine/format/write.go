package format

import (
	"nerode/engine/automaton"
	"nerode/engine/format/internal/native"
)

// WriteOptions steer [Write].
type WriteOptions struct {
	Format Format
	// Epsilon is the sign for the empty word where a format shows one: ε (the default), λ or Λ.
	Epsilon string
}

// An Output is a file's text, with a sentence on each thing that the format could not say as it was.
type Output struct {
	Text  string
	Notes []string
}

// Write returns a, which must be valid, as a file.
func Write(a *automaton.Automaton, options WriteOptions, m automaton.Monitor) (*Output, error) {
	var text string
	var err error
	switch options.Format {
	case Nerode:
		text, err = native.Encode(a, m)
	case SVG:
		text, err = writeSVG(a, options.Epsilon, m)
	case TikZ:
		text, err = writeTikZ(a, options.Epsilon, m)
	default:
		err = automaton.Errorf(automaton.Unsupported, "Nerode cannot write the format %s.", automaton.Quote(string(options.Format)))
	}
	if err != nil {
		return nil, err
	}
	return &Output{Text: text}, nil
}
