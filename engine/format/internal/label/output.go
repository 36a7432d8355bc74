package label

import (
	"slices"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"nerode/engine/automaton"
	"nerode/engine/format/internal/draft"
)

// This file reads and writes the outputs of machines: "a/1" on an arrow, and "q0/1" or "q0|1" in a state.

// Input returns the symbol that text stands for in a machine, where it is never a range or an expression.
func Input(text string) string {
	if symbol, quoted := Unquote(text); quoted {
		return symbol
	}
	return orEpsilon(oneLine(text))
}

// Output returns the output that text stands for. Dashes are a don't-care.
func Output(text string) string {
	if text != "" && strings.Trim(text, "-–—−") == "" {
		return automaton.Unspecified
	}
	if output := Input(text); output != "" {
		return output
	}
	return automaton.EmptyOutput
}

// CutOutput cuts text at the first of the dividers that is outside quotation marks and brackets.
func CutOutput(text string, dividers ...string) (before, output string, found bool) {
	for _, divider := range dividers {
		for i := range Outside(text) {
			if strings.HasPrefix(text[i:], divider) {
				return strings.TrimSpace(text[:i]), strings.TrimSpace(text[i+len(divider):]), true
			}
		}
	}
	return text, "", false
}

// mealyMoves returns the inputs and outputs of a label such as "a/0", "a, b / 0" or "a/0, b/1". For another, nil.
func mealyMoves(label string) (moves []automaton.Transition) {
	for _, line := range slices.DeleteFunc(Split(label, "\n"), func(line string) bool { return line == "" }) {
		var waiting []string // the inputs that share the next output
		for _, piece := range listedMoves(line) {
			inputs, output, found := CutOutput(piece, "/", "|", "→", "->", "↦")
			if waiting = append(waiting, Split(inputs, ",")...); !found {
				continue
			}
			// AALpy writes the probability of a move after its output.
			if i := strings.LastIndexByte(output, ':'); inputs == "" || i >= 0 && isFraction(output[i+1:]) {
				return nil
			}
			for _, input := range waiting {
				moves = append(moves, automaton.Transition{On: Input(input), Output: Output(output)})
			}
			waiting = nil
		}
		if waiting != nil {
			return nil
		}
	}
	return moves
}

// listedMoves cuts a line that has several moves. The commas and spaces of a single output do not cut it.
func listedMoves(line string) []string {
	isMove := func(piece string) bool {
		input, output, _ := CutOutput(piece, "/", "|")
		return input != "" && output != ""
	}
	line = strings.TrimRight(line, ",;")
	for _, separators := range [...]string{",;", " "} {
		pieces := Split(line, separators)
		last := len(pieces) - 1
		if isMove(pieces[last]) && slices.ContainsFunc(pieces[:last], isMove) {
			return slices.DeleteFunc(pieces, func(p string) bool { return p == "" || draft.Among(p, "| or") })
		}
	}
	return []string{line}
}

// AreMealy reports whether every arrow has an input and an output.
func AreMealy(d *draft.Draft, arrows []Arrow) bool {
	return len(arrows) > 0 && !slices.ContainsFunc(arrows, func(a Arrow) bool {
		d.Tick()
		return mealyMoves(a.On) == nil
	})
}

// addMachineMoves is [Apply] for a machine.
func addMachineMoves(d *draft.Draft, arrows []Arrow) {
	for _, a := range arrows {
		var moves []automaton.Transition
		if d.Kind == automaton.Mealy {
			moves = mealyMoves(a.On)
		} else {
			for _, piece := range Pieces(a.On) {
				moves = append(moves, automaton.Transition{On: Input(piece)})
			}
		}
		if moves == nil {
			d.Fail(a.At, automaton.Syntax, "The arrow from %s to %s lacks its input or its output.",
				automaton.Quote(d.States[a.From].Name), automaton.Quote(d.States[a.To].Name))
		}
		for _, move := range moves {
			a.On, a.Output = move.On, move.Output
			d.Move(a.Transition)
		}
	}
}

// TakeOutputs makes a Moore machine of d if every state has a name such as "q0/1" or "{q0|1}", and reports whether so.
func TakeOutputs(d *draft.Draft) bool {
	states := slices.Clone(d.States)
	for q, s := range states {
		d.Tick()
		caption, _ := Unwrap(s.Name, "{}")
		name, output, found := CutOutput(caption, "|", "/")
		if !found {
			return false
		}
		states[q].Name, _ = Unquote(name)
		states[q].Output = Output(output)
	}
	if len(states) > 0 {
		d.Become(automaton.Moore, draft.Nowhere,
			"Its states have outputs, as in "+automaton.Quote(d.States[0].Name)+".")
	}
	d.States = states
	return true
}

// QuoteOutput returns an output as it must be written to be read back.
func QuoteOutput(output string) string {
	if output == automaton.Unspecified || output == automaton.EmptyOutput || IsWord(output) && !IsEpsilon(output) {
		return automaton.ShowOutput(output)
	}
	return Enclose(output)
}

// OfMove returns the label of a Mealy machine's move. Other programs read it too, so it is quoted only if it must be.
func OfMove(t automaton.Transition, epsilon string) string {
	if t.On == automaton.Epsilon {
		return epsilon + "/" + QuoteOutput(t.Output)
	}
	text := t.On + "/" + automaton.ShowOutput(t.Output)
	isPrintable := norm.NFC.IsNormalString(text) && strings.TrimFunc(text, unicode.IsPrint) == ""
	if isPrintable && slices.Equal(mealyMoves(text), []automaton.Transition{{On: t.On, Output: t.Output}}) {
		return text
	}
	return Enclose(t.On) + "/" + QuoteOutput(t.Output)
}
