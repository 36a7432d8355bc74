package statusline

import (
	"nerode/engine/automaton"
	"nerode/engine/language"
	"nerode/wasm/internal/job"
	"nerode/wasm/internal/pipeline"
)

// A change makes one document of another, and may be slow.
type change = job.Kind[*automaton.Automaton, *automaton.Automaton]

var (
	complete    = job.Define("status.complete", language.Complete)
	prune       = job.Define("status.prune", language.RemoveUnreachable)
	determinize = job.Define("status.determinize", pipeline.Request.Build)
)

// Tidy lays the drawing out afresh. Like a fix, it shows its progress in the line.
func (l *Line) Tidy() {
	if !l.ws.Options.ReadOnly && len(l.ws.Automaton().States) > 0 {
		l.run(l.ws.LayOut, l.applyAndFit)
	}
}

func (l *Line) apply(c *change, commit func(*automaton.Automaton)) {
	l.run(func(a *automaton.Automaton, done outcome) *job.Task { return c.Run(l.ws.Jobs, a, done) }, commit)
}

func (l *Line) complete() { l.apply(complete, l.applyAndFit) }
func (l *Line) prune()    { l.apply(prune, l.ws.Apply) }

// determinize opens the DFA of subsets, named as in the result pane.
// That is a document of its own, so that the NFA is still among the recent ones.
func (l *Line) determinize() {
	request := pipeline.Request{Names: l.ws.Names(), Stage: pipeline.Subsets}
	if request.Names == nil { // An edit has come since the button was drawn.
		return
	}
	l.run(func(_ *automaton.Automaton, done outcome) *job.Task {
		return determinize.Run(l.ws.Jobs, request, done)
	}, func(d *automaton.Automaton) {
		d.Title = l.ws.Automaton().Title
		l.ws.Open(d)
	})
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
