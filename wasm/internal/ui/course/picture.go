package course

import (
	"cmp"
	"strings"

	"nerode/engine/automaton"
	"nerode/engine/diagram"
	"nerode/engine/explain"
	"nerode/wasm/internal/job"
	"nerode/wasm/internal/ui/figure"
	"nerode/wasm/internal/ui/kit"
	"nerode/wasm/internal/view"
	"nerode/wasm/internal/workspace"
)

// maxPictured bounds the states and moves of a picture. It cannot be zoomed, and more would be unreadable.
const maxPictured = 500

// A picture shows an automaton that is not the user's.
type picture struct {
	drawing job.Watch[figure.Subject, *diagram.Drawing]
}

// render tints the marked states.
func (p *picture) render(ws *workspace.Workspace, a *automaton.Automaton, caption string, lit explain.Focus, marked []int) view.Node {
	if parts(a) > maxPictured {
		return kit.Say(caption + " has " + kit.Count(len(a.States), "state") + ", and is too large to show here.")
	}
	s := figure.Subject{Automaton: a, Epsilon: ws.Epsilon()}
	drawing, status := p.drawing.Get(ws.Jobs, figure.Draw, s)
	if !status.Ready() {
		return kit.Status(status)
	}
	tints := make([]workspace.Tint, len(a.States))
	for i, q := range marked {
		tints[q] = workspace.Tint(i + 1)
	}
	f := figure.Figure{Drawing: drawing, Tints: tints, LitStates: lit.States, LitArrows: lit.Arrows}
	return f.Fitted(caption + ". " + describe(s))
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
	}
	for _, t := range s.Automaton.Transitions {
		clauses[t.From] = append(clauses[t.From], "on "+cmp.Or(t.On, s.Epsilon)+" to "+s.Automaton.States[t.To].Name)
	}
	var b strings.Builder
	for _, list := range clauses {
		b.WriteString(strings.Join(list, ", ") + ". ")
	}
	return strings.TrimSpace(b.String())
}
