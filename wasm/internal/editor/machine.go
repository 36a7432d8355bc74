package editor

import (
	"slices"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"nerode/engine/automaton"
	"nerode/engine/typeset"
)

// Within the editor, a symbol on a Mealy machine's arrow carries its output after this mark. So a label is
// a list of strings in every kind of automaton, and is kept, merged and redirected by the same code.
//
// outputMark is not UTF-8, so no real symbol contains it.
const outputMark = "\xfe"

func joinOutput(input, output string) string {
	if output == automaton.Unspecified {
		return input
	}
	return input + outputMark + output
}

func splitOutput(symbol string) (input, output string) {
	input, output, _ = strings.Cut(symbol, outputMark)
	return input, output
}

func symbolOf(t automaton.Transition) string { return joinOutput(t.On, t.Output) }

// extended adds symbols to a label. A new output for an input takes the place of the old one.
func extended(label, symbols []string) []string {
	isReplaced := func(old string) bool {
		input, _ := splitOutput(old)
		return !slices.Contains(symbols, old) && slices.ContainsFunc(symbols, func(s string) bool {
			other, _ := splitOutput(s)
			return other == input
		})
	}
	return union(slices.DeleteFunc(slices.Clone(label), isReplaced), symbols)
}

// Typeset sets symbols of a [Field] or an [Option] as an arrow's label.
func (e *Editor) Typeset(symbols []string) typeset.Text {
	if e.now.doc.Kind != automaton.Mealy {
		return typeset.Symbols(symbols, e.Epsilon)
	}
	inputs, outputs := make([]string, len(symbols)), make([]string, len(symbols))
	for i, s := range symbols {
		inputs[i], outputs[i] = splitOutput(s)
	}
	return typeset.Moves(inputs, outputs, e.Epsilon)
}

// formatLabel writes symbols so that a field reads them back.
func (e *Editor) formatLabel(symbols []string) string {
	if !e.now.doc.IsMachine() {
		return FormatSymbols(symbols, e.Epsilon)
	}
	format := func(s string) string {
		if strings.ContainsAny(s, "/;") || s != automaton.Epsilon && automaton.HasDontCare(s) {
			return quote(s)
		}
		return FormatSymbols([]string{s}, e.Epsilon)
	}
	parts := make([]string, len(symbols))
	for i, s := range symbols {
		input, output := splitOutput(s)
		switch parts[i] = format(input); {
		case e.now.doc.Kind == automaton.Moore:
		case output == automaton.EmptyOutput || automaton.HasDontCare(output):
			parts[i] += "/" + automaton.ShowOutput(output)
		default:
			parts[i] += "/" + format(output)
		}
	}
	return strings.Join(parts, ", ")
}

// labelText returns the label of an arrow as it is typed, in the order in which it is drawn.
func (e *Editor) labelText(arrow Arrow) string {
	drawn := e.drawn(arrow)
	symbols := slices.Clone(drawn.Symbols)
	for i := range min(len(symbols), len(drawn.Outputs)) {
		symbols[i] = joinOutput(symbols[i], ParseOutput(drawn.Outputs[i]))
	}
	return e.formatLabel(symbols)
}

// ParseOutput reads an output as it is typed. A dash is a don't-care.
func ParseOutput(text string) string {
	switch text = norm.NFC.String(strings.TrimSpace(text)); {
	case text == "", text == "-", text == "–", text == "—":
		return automaton.Unspecified
	case isEmptyWord(text):
		return automaton.EmptyOutput
	}
	return text
}

// parseMoves reads the label of a machine's arrow, such as "0/1, 1/0" or "a, b / x".
// Inputs with no slash after them have an unspecified output.
func parseMoves(text string, alphabet []string) (label Label) {
	for rest := []rune(text); strings.TrimFunc(string(rest), endsMove) != ""; {
		slash := findSlash(rest)
		inputs, output := string(rest[:slash]), automaton.Unspecified
		if rest = rest[slash:]; len(rest) > 0 {
			output, rest = cutOutput(rest[1:])
		}
		for _, input := range parseInputs(inputs, alphabet) {
			label.Words = append(label.Words, automaton.Word{joinOutput(input, output)})
		}
	}
	return label
}

func endsMove(r rune) bool { return separates(r) || r == ';' }

// findSlash returns the place of the first slash that is neither quoted nor escaped, or else the length of text.
func findSlash(text []rune) int {
	for i := 0; i < len(text); i++ {
		switch _, length := quoted(text[i:]); {
		case text[i] == '/':
			return i
		case text[i] == '\\':
			i++
		case length > 0 && (i == 0 || endsMove(text[i-1])): // elsewhere it is a prime, as in x'
			i += length - 1
		}
	}
	return len(text)
}

// cutOutput reads the output that text begins with, and returns what follows the separators after it.
func cutOutput(text []rune) (output string, rest []rune) {
	text = []rune(strings.TrimLeftFunc(string(text), unicode.IsSpace))
	if len(text) == 0 {
		return automaton.Unspecified, nil
	}
	t, end := quoted(text)
	if output = t.text; end == 0 {
		end = slices.IndexFunc(append(text, ' '), endsMove)
		output = ParseOutput(string(text[:end]))
	}
	return output, []rune(strings.TrimLeftFunc(string(text[end:]), endsMove))
}

// parseInputs is [ParseSymbols], but a dash among bits stands for both 0 and 1, as in "1-".
func parseInputs(text string, alphabet []string) []string {
	const mostDashes = 6
	bits := strings.TrimSpace(text)
	isRange := bits == "0-1" && !slices.ContainsFunc(alphabet, func(s string) bool { return len(s) == len(bits) })
	switch dashes := strings.Count(bits, "-"); {
	case bits == "-" && len(alphabet) > 0:
		return alphabet
	case dashes == 0 || dashes > mostDashes || isRange || strings.Trim(bits, "01-") != "":
		return ParseSymbols(text, alphabet)
	}
	return expandDashes(bits)
}

func expandDashes(bits string) []string {
	before, after, found := strings.Cut(bits, "-")
	if !found {
		return []string{bits}
	}
	return append(expandDashes(before+"0"+after), expandDashes(before+"1"+after)...)
}

// machineProblem says why a label cannot go on an arrow of a machine, or returns "".
func machineProblem(kind automaton.Kind, label Label) string {
	lacksInput := len(label.Words) == 0
	for _, word := range label.Words {
		input, output := splitOutput(word[0])
		if lacksInput = lacksInput || input == automaton.Epsilon; kind == automaton.Moore && output != "" {
			return "In a Moore machine the outputs are in the states. Type only the input here."
		}
	}
	switch {
	case lacksInput && kind == automaton.Mealy:
		return "Type an input and its output, such as 0/1."
	case lacksInput:
		return "Type an input. Each move of a machine reads one."
	}
	return ""
}

// AsMealy returns an acceptor as a Mealy machine, whose outputs are all unspecified.
func AsMealy(a *automaton.Automaton) *automaton.Automaton {
	b := a.Clone()
	b.Kind = automaton.Mealy
	for q := range b.States {
		b.States[q].Accepting = false
	}
	return b
}

// EditOutput opens a field on the output of the one selected state of a Moore machine.
func (e *Editor) EditOutput() {
	if e.now.doc.Kind != automaton.Moore || len(e.Selected()) != 1 {
		return
	}
	if e.Edit(); e.field != nil {
		e.field.Output, e.field.Text = true, e.now.doc.States[e.field.State].Output
	}
}

// stateText returns what the field of a state begins with: its name, and any output after a slash.
func stateText(s automaton.State) string {
	if s.Output == automaton.Unspecified {
		return s.Name
	}
	return s.Name + "/" + s.Output
}

func withOutput(a *automaton.Automaton, q int, output string) *automaton.Automaton {
	return withStates(a, []int{q}, func(s *automaton.State) { s.Output = output })
}

// LikelyMoves returns the symbols to offer for a tap: the given inputs, in a Mealy machine each with the usual outputs.
func (e *Editor) LikelyMoves(inputs []string) (symbols []string) {
	const mostOutputs, most = 3, 8
	if e.now.doc.Kind != automaton.Mealy {
		return inputs
	}
	outputs := likelyOutputs(e.now.doc)
	for _, input := range inputs {
		for _, output := range outputs[:min(len(outputs), mostOutputs)] {
			symbols = append(symbols, joinOutput(input, output))
		}
	}
	return symbols[:min(len(symbols), most)]
}

// likelyOutputs returns the outputs that a machine has, with 0 and 1 until it has two.
func likelyOutputs(a *automaton.Automaton) (outputs []string) {
	for _, s := range a.States {
		outputs = append(outputs, s.Output)
	}
	for _, t := range a.Transitions {
		outputs = append(outputs, t.Output)
	}
	slices.Sort(outputs)
	if outputs = slices.DeleteFunc(slices.Compact(outputs), automaton.HasDontCare); len(outputs) < 2 {
		return union([]string{"0", "1"}, outputs)
	}
	return outputs
}
