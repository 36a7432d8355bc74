package kiss2

import (
	"cmp"
	"math/bits"
	"slices"
	"strconv"
	"strings"

	"nerode/engine/automaton"
	"nerode/engine/format/internal/draft"
	"nerode/engine/format/internal/label"
)

// Write writes a machine, with a line for each move.
func Write(s *draft.Sheet, a *automaton.Automaton) {
	if len(a.States) == 0 {
		s.Refuse("KISS2 cannot hold a machine that has no states.")
	}
	starts := s.OneStart(a, "KISS2").Starts()
	if a.Kind == automaton.Moore {
		s.Line(mooreComment)
	}
	moves, given := make([][]automaton.Transition, len(a.States)), []string(nil)
	for _, t := range a.Transitions {
		if s.Tick(); t.On == automaton.Epsilon {
			s.Refuse("KISS2 cannot hold a move with no input, as from %s.", automaton.Quote(a.States[t.From].Name))
		}
		moves[t.From], given = append(moves[t.From], t), append(given, t.Output)
	}
	lines := len(a.Transitions)
	for q, state := range a.States {
		if given = append(given, state.Output); moves[q] == nil {
			lines++
		}
	}
	given = slices.DeleteFunc(given, func(output string) bool { return output == automaton.Unspecified })
	slices.Sort(given)
	inputs := encode(s, a.Symbols(), "01", "inputs")
	outputs := encode(s, slices.Compact(given), "01-", "outputs")
	s.Check(automaton.CheckLimit("input bits", len(inputs[""]), maxInputBits))
	s.Line(".i ", strconv.Itoa(len(inputs[""])), "\n.o ", strconv.Itoa(len(outputs[""])))
	s.Line(".p ", strconv.Itoa(lines), "\n.s ", strconv.Itoa(len(a.States)))
	if len(starts) > 0 {
		s.Line(".r ", word(a.States[starts[0]].Name))
	} else {
		s.Note("KISS2 always has a start state, so the first, %s, will be read as one.",
			automaton.Quote(a.States[0].Name))
	}
	for q, state := range a.States {
		if moves[q] == nil { // Only a line can name a state.
			s.Line(inputs[""], " ", word(state.Name), " * ", outputs[state.Output])
		}
		for _, t := range moves[q] {
			s.Line(inputs[t.On], " ", word(state.Name), " ", word(a.States[t.To].Name), " ",
				outputs[cmp.Or(t.Output, state.Output)])
		}
	}
	s.Line(".e")
}

// encode returns the bits of each value, and under "" as many dashes. Values that
// are not all digits of one length are numbered, and comments list their codes.
func encode(s *draft.Sheet, values []string, digits, what string) map[string]string {
	width := max(1, bits.Len(uint(max(1, len(values))-1)))
	needsCode := func(v string) bool { return len(v) != len(values[0]) || strings.Trim(v, digits) != "" }
	numbered := slices.ContainsFunc(values, needsCode)
	if numbered {
		s.Note("KISS2 has only bits, so the %s were numbered. The comments at the top give their codes.", what)
		s.Line("# The codes of the ", what, ":")
	} else if len(values) > 0 {
		width = len(values[0])
	}
	codes := map[string]string{"": strings.Repeat("-", width)}
	for i, value := range values {
		if codes[value] = value; numbered {
			codes[value] = binary(i, width)
			s.Line("#   ", codes[value], " = ", word(value))
		}
	}
	return codes
}

// word returns a name as one field of a line.
func word(name string) string {
	if !isAny(name) && !strings.ContainsAny(name, " #") && label.Enclose(name) == label.Open+name+label.Close {
		return name
	}
	return strings.ReplaceAll(strings.ReplaceAll(label.Enclose(name), " ", `\u{20}`), "#", `\u{23}`)
}
