package statusline

import (
	"nerode/engine/automaton"
	"nerode/engine/language"
	"nerode/wasm/internal/job"
)

// A change makes one document of another, and may be slow.
type change = job.Kind[*automaton.Automaton, *automaton.Automaton]

var (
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
		l.run(l.ws.LayOut, l.applyAndFit)
	}
}

// apply makes a change as one step.
func (l *Line) apply(c *change) {
	commit := l.applyAndFit
	switch c {
	case determinize: // as a document of its own, so that the NFA is still among the recent ones
		commit = l.ws.Open
	case prune:
		commit = l.ws.Apply
	}
	l.run(func(a *automaton.Automaton, done outcome) *job.Task { return c.Run(l.ws.Jobs, a, done) }, commit)
}

func (l *Line) applyAndFit(a *automaton.Automaton) {
	l.ws.Apply(a)
	l.ws.Editor.Fit()
}

// An outcome takes the result of a change.
type outcome = func(*automaton.Automaton, error)

// run starts a job on the document and commits its result, unless the user has made a change while it ran.
func (l *Line) run(start func(*automaton.Automaton, outcome) *job.Task, commit func(*automaton.Automaton)) {
	const topic = "change"
	l.change.Cancel()
	l.ws.Notify(topic)
	before := l.ws.Automaton()
	l.change = start(before, func(after *automaton.Automaton, err error) {
		switch {
		case l.ws.Automaton() != before || l.ws.Editor.Field() != nil || l.ws.Editor.Dragging():
		case err != nil:
			l.ws.Fail(topic, err)
		default:
			commit(after)
		}
	})
}
