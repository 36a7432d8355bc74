package course

import (
	"cmp"
	"strings"

	"nerode/engine/automaton"
	"nerode/engine/explain"
	"nerode/wasm/internal/ui/figure"
	"nerode/wasm/internal/ui/kit"
	"nerode/wasm/internal/view"
	"nerode/wasm/internal/workspace"
)

// maxPictured bounds the states and moves of a picture, which has only a part of its card.
const maxPictured = 500

// A picture shows an automaton that is not the user's.
type picture struct{ figure.Picture }

// render tints the marked states.
func (p *picture) render(
	ws *workspace.Workspace, a *automaton.Automaton, caption string, lit explain.Focus, marked []int,
) view.Node {
	if sizeOf(a) > maxPictured {
		return kit.Say(caption + " has " + kit.Count(len(a.States), "state") + ", and is too large to show here.")
	}
	tints := make([]workspace.Tint, len(a.States))
	for i, q := range marked {
		tints[q] = workspace.Tint(i + 1)
	}
	style := figure.Figure{Tints: tints, LitStates: lit.States, LitArrows: lit.Arrows}
	return p.Render(ws, a, style, caption+". "+describe(figure.Subject{Automaton: a, Epsilon: ws.Epsilon()}))
}

// describe says all that the picture shows, since the exercise cannot be done without it.
func describe(s figure.Subject) string {
	clauses := make([][]string, len(s.Automaton.States))
	for q, state := range s.Automaton.States {
		clauses[q] = []string{"State " + state.Name}
		if state.Start {
			clauses[q] = append(clauses[q], "start")
		}
		if state.Accepting {
			clauses[q] = append(clauses[q], "accepting")
		}
		if s.Automaton.Kind == automaton.Moore {
			clauses[q] = append(clauses[q], "output "+automaton.ShowOutput(state.Output))
		}
	}
	for _, t := range s.Automaton.Transitions {
		move := "on " + cmp.Or(t.On, s.Epsilon) + " to " + s.Automaton.States[t.To].Name
		if s.Automaton.Kind == automaton.Mealy {
			move += " with output " + automaton.ShowOutput(t.Output)
		}
		clauses[t.From] = append(clauses[t.From], move)
	}
	var b strings.Builder
	for _, list := range clauses {
		b.WriteString(strings.Join(list, ", ") + ". ")
	}
	return strings.TrimSpace(b.String())
}
