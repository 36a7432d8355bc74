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
	// Pane is where it will be shown. On paper it is zero.
	Pane diagram.Pane
}

// Draw is [Subject.Draw] as a job.
var Draw = job.Define("figure.draw", Subject.Draw)

// Draw lays out the states that have no place, and routes the arrows.
func (s Subject) Draw(m automaton.Monitor) (*diagram.Drawing, error) {
	return s.Pane.Figure(s.Automaton, diagram.Options{Epsilon: s.Epsilon}, m)
}
