package statusline

import (
	"nerode/engine/automaton"
	"nerode/engine/diagram"
	"nerode/engine/language"
	"nerode/wasm/internal/job"
)

// A change makes one document of another, and may be slow.
type change = job.Kind[*automaton.Automaton, *automaton.Automaton]

var (
	layout      = job.Define("status.tidy", diagram.Layout)
	complete    = job.Define("status.complete", language.Complete)
	prune       = job.Define("status.prune", language.RemoveUnreachable)
	determinize = job.Define("status.determinize", func(a *automaton.Automaton, m automaton.Monitor) (*automaton.Automaton, error) {
		d, err := language.Determinize(a, m)
		if err != nil {
			return nil, err
		}
		return d.Automaton, nil
	})
)

// Tidy lays the drawing out afresh. Like a remedy, it shows its progress in the line.
func (l *Line) Tidy() {
	if !l.ws.Options.ReadOnly && len(l.ws.Automaton().States) > 0 {
		l.apply(layout)
	}
}

// apply makes a change as one step, unless the user has made another while it ran.
func (l *Line) apply(c *change) {
	const topic = "change"
	l.change.Cancel()
	l.ws.Notify(topic)
	before := l.ws.Automaton()
	l.change = c.Run(l.ws.Jobs, before, func(after *automaton.Automaton, err error) {
		switch {
		case l.ws.Automaton() != before || l.ws.Editor.Field() != nil || l.ws.Editor.Dragging():
		case err != nil:
			l.ws.Fail(topic, err)
		case c == determinize: // as a document of its own, so that the NFA is still among the recent ones
			l.ws.Open(after)
		case c == prune:
			l.ws.Apply(after)
		default:
			l.ws.Apply(after)
			l.ws.Editor.Fit()
		}
	})
}
