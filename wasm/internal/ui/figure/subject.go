package figure

import (
	"nerode/engine/automaton"
	"nerode/engine/diagram"
	"nerode/wasm/internal/job"
)

// A Subject is an automaton to be pictured, with the sign for the empty word. Its states need not be placed.
type Subject struct {
	Automaton *automaton.Automaton
	Epsilon   string
}

// Draw is [Subject.Draw] as a job.
var Draw = job.Define("figure.draw", Subject.Draw)

// Draw lays out the states that have no place, and routes the arrows.
func (s Subject) Draw(m automaton.Monitor) (*diagram.Drawing, error) {
	placed, err := diagram.Place(s.Automaton, m)
	if err != nil {
		return nil, err
	}
	return diagram.Draw(placed, diagram.Options{Epsilon: s.Epsilon}), nil
}
