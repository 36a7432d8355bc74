package words

import (
	"slices"

	"nerode/engine/automaton"
	"nerode/engine/language"
	"nerode/wasm/internal/ui/kit"
	"nerode/wasm/internal/ui/notes"
	"nerode/wasm/internal/view"
)

// This file has what the panel does for a Mealy or a Moore machine, whose words have outputs and no verdict.

func lacksStart(a *automaton.Automaton) bool {
	return a.IsMachine() && len(a.States) > 0 && len(a.Starts()) == 0
}

// started returns a, with its first state as the start if it is a machine that has none, as most state tables are.
func started(a *automaton.Automaton) *automaton.Automaton {
	if !lacksStart(a) {
		return a
	}
	b := *a
	b.States = slices.Clone(a.States)
	b.States[0].Start = true
	return &b
}

// feed runs the line's word on a machine.
func (l *line) feed(a *automaton.Automaton, m automaton.Monitor) error {
	t, err := language.Run(started(a), l.word, m)
	if err == nil {
		l.outputs, l.isStuck = t.Outputs, len(t.States[len(l.word)]) == 0
	}
	return err
}

// startRemark says where the runs of a machine with no start begin.
func (p *Panel) startRemark() view.Node {
	a := p.ws.Structure()
	if !lacksStart(a) {
		return nil
	}
	return kit.P(view.Class("words-offer"), view.Text("No start is marked, so each run begins in the first state, "),
		kit.Name(a.States[0].Name), view.Text("."))
}

// outputsSoFar ends the sentence about a step of a machine's run.
func (p *Panel) outputsSoFar(t *trace) view.List {
	given := p.read
	if p.ws.Structure().Kind == automaton.Moore {
		given++ // the output of the start
	}
	if given == 0 {
		return nil
	}
	return view.List{view.Text(" So far it "), notes.Outputs(t.Outputs[:given], false, p.ws.Epsilon()), view.Text(".")}
}
