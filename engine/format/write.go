package format

import (
	"strings"

	"nerode/engine/automaton"
	"nerode/engine/format/internal/att"
	"nerode/engine/format/internal/dot"
	"nerode/engine/format/internal/draft"
	"nerode/engine/format/internal/jflap"
	"nerode/engine/format/internal/label"
	"nerode/engine/format/internal/native"
	"nerode/engine/format/internal/table"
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
	writer, ok := writerOf(options.Format)
	if !ok {
		return nil, automaton.Errorf(automaton.Unsupported, "Nerode cannot write the format %s.", automaton.Quote(string(options.Format)))
	}
	s := &draft.Sheet{Epsilon: "ε", Monitor: m}
	if options.Epsilon == "λ" || options.Epsilon == "Λ" {
		s.Epsilon = options.Epsilon
	}
	text, err := s.Write(func() { writer(s, a) })
	if err != nil {
		return nil, err
	}
	return &Output{Text: text, Notes: s.Notes}, nil
}

type writer func(*draft.Sheet, *automaton.Automaton)

func writerOf(f Format) (writer, bool) {
	w, ok := map[Format]writer{
		Nerode: native.Write, JFLAP: jflap.Write, DOT: dot.Write, ATT: att.Write,
		Table: table.WriteCSV, Markdown: table.WriteMarkdown, LaTeX: table.WriteLaTeX,
		SVG: figure(writeSVG), TikZ: writePicture,
	}[f]
	return w, ok
}

// writePicture keeps the alphabet in a comment, which puts each label beyond doubt when it is read back.
func writePicture(s *draft.Sheet, a *automaton.Automaton) {
	s.Line("% ", label.Alphabet(a.Symbols()))
	figure(writeTikZ)(s, a)
}

// figure makes a writer of a function that draws.
func figure(draw func(*automaton.Automaton, string, automaton.Monitor) (string, error)) writer {
	return func(s *draft.Sheet, a *automaton.Automaton) {
		text, err := draw(a, s.Epsilon, s.Monitor)
		s.Check(err)
		s.Line(strings.TrimSuffix(text, "\n"))
	}
}
