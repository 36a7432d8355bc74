package typeset

import "nerode/engine/automaton"

// Moves sets the label of a Mealy machine's arrow, as in "0/1, 1/0". With no outputs it is [Symbols].
func Moves(inputs, outputs []string, epsilon string) Text {
	if outputs == nil {
		return Symbols(inputs, epsilon)
	}
	var t Text
	for i, input := range inputs {
		if i > 0 {
			t = t.add(Span{Text: ", "})
		}
		output := automaton.ShowOutput(outputs[i])
		if output == automaton.EmptyOutput {
			output = automaton.Epsilon
		}
		for _, s := range append(Symbol(input, epsilon).add(Span{Text: "/"}), Symbol(output, epsilon)...) {
			t = t.add(s)
		}
	}
	return t
}
