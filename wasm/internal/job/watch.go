package job

import "nerode/engine/automaton"

// A Watch keeps the result of a job for its latest input, and is asked for it
// on each render. A new input supersedes the old one, so a stale result is
// never returned. The zero value is ready to use.
type Watch[In comparable, Out any] struct {
	in      In
	started bool
	value   Out
	status  Status
}

// A Status says how a watched job stands.
type Status struct {
	// Err is why there is no result. It has the code Cancelled after Cancel.
	Err  error
	task *Task
	// again asks for the same input to be tried once more.
	again bool
}

// Get returns the result for in, which holds only if the status is Ready.
// Inputs are compared with ==, so an automaton counts by its address.
func (w *Watch[In, Out]) Get(r *Runner, k *Kind[In, Out], in In) (Out, *Status) {
	if !w.started || w.in != in || w.status.again {
		w.Stop()
		w.in, w.started = in, true
		w.status.task = k.Run(r, in, func(out Out, err error) { w.value, w.status.Err = out, err })
	}
	return w.value, &w.status
}

// Stop abandons the work and forgets the result.
func (w *Watch[In, Out]) Stop() {
	w.status.task.Cancel()
	*w = Watch[In, Out]{}
}

// Ready reports whether there is a result.
func (s *Status) Ready() bool { return s.Err == nil && !s.Running() }

// Running reports whether the job is still in the worker.
func (s *Status) Running() bool { return s.task.Running() }

// Progress returns how far a running job has come.
func (s *Status) Progress() automaton.Progress {
	if s.task == nil {
		return automaton.Progress{}
	}
	return s.task.Progress
}

// Cancel stops a running job until its input changes, or until Retry.
func (s *Status) Cancel() {
	if s.Running() {
		s.task.Cancel()
		s.Err = automaton.Errorf(automaton.Cancelled, "You stopped this before it finished.")
	}
}

// Retry runs the job again at the next Get.
func (s *Status) Retry() { s.again = true }
