package workspacetest

import (
	"slices"

	"nerode/engine/automaton"
	"nerode/wasm/internal/job"
	"nerode/wasm/internal/workspace"
)

// A Worker holds jobs until the test lets them finish.
type Worker struct{ waiting []*func() }

// SlowJobs sends all of w's jobs through the codec to h.Worker.
func (h *Host) SlowJobs(w *workspace.Workspace) { w.Jobs.Worker, w.Jobs.Eager = &h.Worker, true }

// Start is part of [job.Worker].
func (w *Worker) Start(
	name string, input [][]byte, _ func(automaton.Progress), done func([]byte, error),
) (cancel func()) {
	joined := slices.Concat(input...)
	run := func() { done(job.Serve(name, joined, nil)) }
	w.waiting = append(w.waiting, &run)
	return func() { run = func() {} }
}

// Finish runs the waiting jobs, and any that they start.
func (w *Worker) Finish() {
	for len(w.waiting) > 0 {
		run := w.waiting[0]
		w.waiting = w.waiting[1:]
		(*run)()
	}
}
