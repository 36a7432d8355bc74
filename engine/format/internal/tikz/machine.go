package tikz

import (
	"slices"
	"strings"

	"nerode/engine/automaton"
	"nerode/engine/diagram"
	"nerode/engine/format/internal/label"
	"nerode/engine/format/internal/tex"
	"nerode/engine/internal/latex"
)

// This file writes the outputs of a machine, as "a/0" and "q0/1", and reads back just what it wrote.

const (
	dontCare  = "--"
	lineBreak = `,\\{}`
)

// kindComment tells the reader that the slashes of a picture come before outputs.
func kindComment(kind automaton.Kind) string { return "% kind: " + string(kind) }

// kindIn returns the kind that a comment in source gives.
func kindIn(source string) automaton.Kind {
	for _, kind := range [...]automaton.Kind{automaton.Mealy, automaton.Moore} {
		if strings.Contains(source, kindComment(kind)+"\n") {
			return kind
		}
	}
	return automaton.Acceptor
}

// output returns the slash and an output of a [diagram.Drawing], or "" if there is none.
func (w *writer) output(shown string) string {
	switch shown {
	case "":
		return ""
	case automaton.ShowOutput(automaton.Unspecified):
		return "/" + dontCare
	case automaton.EmptyOutput:
		shown = automaton.Epsilon
	}
	return "/" + latex.Symbol(shown, w.epsilon)
}

// moves returns the label of a Mealy machine's arrow, on about as many lines as the screen's.
func (w *writer) moves(arrow *diagram.Arrow) string {
	var b strings.Builder
	perLine := 1 + (len(arrow.Symbols)-1)/max(1, len(arrow.Label.Lines))
	for i, symbol := range arrow.Symbols {
		if i%perLine > 0 {
			b.WriteString(", ")
		} else if i > 0 {
			b.WriteString(lineBreak)
		}
		b.WriteString(latex.Symbol(symbol, w.epsilon) + w.output(arrow.Outputs[i]))
	}
	return b.String()
}

// cutOutput returns what is before the last slash of source, and the output after it as a label has it.
func cutOutput(source string) (before, output string) {
	parts := slices.Collect(tex.Split(source, "/"))
	if len(parts) < 2 {
		return source, "-"
	}
	last := parts[len(parts)-1]
	return strings.TrimSuffix(source, "/"+last), quoted(last)
}

// quoted returns one symbol or output as a label has it.
func quoted(source string) string {
	symbols, exact := latex.ParseSymbols(source)
	switch {
	case source == dontCare || !exact || len(symbols) != 1:
		return tex.Text(source)
	case symbols[0] == automaton.Epsilon:
		return "ε"
	}
	return label.Enclose(symbols[0])
}

// mealyLines undoes [writer.moves], and returns a line of a label for each move.
func mealyLines(source string) (lines []string) {
	for move := range tex.Split(strings.ReplaceAll(source, lineBreak, ","), ",") {
		input, output := cutOutput(strings.TrimSpace(move))
		lines = append(lines, quoted(input)+"/"+output)
	}
	return lines
}

// splitState returns the source of a state's name, and its output.
func (p *picture) splitState(n *node) (name, output string) {
	if name, lower, found := strings.Cut(n.text, `\nodepart`); found && p.Kind == automaton.Moore {
		_, lower = tex.Argument(lower)
		return name, label.Output(tex.Text(lower))
	}
	if p.kind != automaton.Moore {
		return n.text, automaton.Unspecified
	}
	name, output = cutOutput(n.text)
	return name, label.Output(output)
}
