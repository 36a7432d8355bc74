package draw

import (
	"nerode/engine/automaton"
	"nerode/engine/diagram"
	"nerode/engine/language"
	"nerode/wasm/internal/job"
)

// A change makes one document of another, and may be slow.
type change = job.Kind[*automaton.Automaton, *automaton.Automaton]

var (
	layout      = job.Define("draw.tidy", diagram.Layout)
	complete    = job.Define("draw.complete", language.Complete)
	prune       = job.Define("draw.prune", language.RemoveUnreachable)
	determinize = job.Define("draw.determinize", func(a *automaton.Automaton, m automaton.Monitor) (*automaton.Automaton, error) {
		d, err := language.Determinize(a, m)
		if err != nil {
			return nil, err
		}
		return d.Automaton, nil
	})
)

func (p *Pane) tidy() {
	if !p.ed.ReadOnly && len(p.ws.Automaton().States) > 0 {
		p.apply(layout)
	}
}

// apply makes a change as one step, unless the user has made another while it ran.
func (p *Pane) apply(c *change) {
	const topic = "draw"
	p.change.Cancel()
	p.ws.Notify(topic)
	before := p.ws.Automaton()
	p.change = c.Run(p.ws.Jobs, before, func(after *automaton.Automaton, err error) {
		switch {
		case p.ws.Automaton() != before || p.ed.Field() != nil || p.ed.Dragging():
		case err != nil:
			p.ws.Fail(topic, err)
		default:
			p.ws.Apply(after)
			if c != prune {
				p.ed.Fit()
			}
		}
	})
}
