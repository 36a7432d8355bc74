package label

import (
	"nerode/engine/automaton"
	"nerode/engine/format/internal/draft"
)

func Expression(d *draft.Draft, text string) *automaton.Automaton { return nil }

// Splice adds a copy of e between the ends of t, joined to them by ε-moves.
func Splice(d *draft.Draft, t automaton.Transition, e *automaton.Automaton) {
	base := len(d.States)
	for _, s := range e.States {
		q := d.Add("")
		if s.Start {
			d.Move(automaton.Transition{From: t.From, To: q})
		}
		if s.Accepting {
			d.Move(automaton.Transition{From: q, To: t.To})
		}
	}
	for _, move := range e.Transitions {
		d.Move(automaton.Transition{From: base + move.From, On: move.On, To: base + move.To})
	}
}
