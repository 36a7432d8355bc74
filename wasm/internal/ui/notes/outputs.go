package notes

import (
	"nerode/engine/automaton"
	"nerode/wasm/internal/ui/kit"
	"nerode/wasm/internal/view"
)

// Outputs sets what a machine gives for a word, as in "gives 010". IsStuck says that it then has no move.
func Outputs(outputs []string, isStuck bool, sign string) view.Node {
	if isStuck && len(outputs) == 0 {
		return kit.Span("muted", view.Text("has no move"))
	}
	word := make(automaton.Word, len(outputs))
	for i, output := range outputs {
		if word[i] = automaton.ShowOutput(output); output == automaton.EmptyOutput {
			word[i] = automaton.Epsilon // so that it gets the course's sign
		}
	}
	return kit.Span("notes-outputs", kit.Span("muted", view.Text("gives ")), kit.Word(word, sign),
		view.If(isStuck, kit.Span("muted", view.Text(" and then has no move"))))
}
