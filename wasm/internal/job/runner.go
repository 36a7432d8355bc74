package job

import (
	"errors"
	"iter"
	"reflect"
	"time"

	"nerode/engine/automaton"
)

const (
	// jobBudget is how long one job may hold the page. Typical ones take under a
	// millisecond; this leaves room for slow phones and for code that is still cold.
	jobBudget = 25 * time.Millisecond
	// sharedBudget bounds all the jobs of one edit together, so that with
	// rendering they stay under the 100 ms at which people notice.
	sharedBudget = 35 * time.Millisecond
	// leastBudget lets a trivial job finish after others have used up the rest.
	leastBudget = 3 * time.Millisecond
)

// A Worker runs [Serve] on another thread, with the pieces of input joined. It calls back
// on the page's thread, never before Start has returned and never after cancel. Jobs may overlap.
type Worker interface {
	Start(name string, input [][]byte, progress func(automaton.Progress),
		done func(output []byte, err error)) (cancel func())
}

// A Runner decides where jobs run. With no Worker, they all run at once to their end.
type Runner struct {
	Worker Worker
	// Changed is called when a job in the worker has advanced or ended.
	Changed func()
	// Later calls a function once the page has had a turn.
	Later func(func())
	// Eager sends every job to the worker, without trying it here.
	Eager bool

	known documents
	spent time.Duration // by jobs in close succession
	ended time.Time     // when the last of them did
}

// Eagerly returns a runner that sends every job to r's worker.
func (r *Runner) Eagerly() *Runner {
	eager := *r
	eager.Eager = true
	return &eager
}

// A Task is one run of a job. A nil Task has ended.
type Task struct {
	// Progress is the worker's latest report.
	Progress automaton.Progress
	cancel   func()
}

// Running reports whether the task is still in the worker.
func (t *Task) Running() bool { return t != nil && t.cancel != nil }

// Cancel stops the task, if it is running.
func (t *Task) Cancel() {
	if t.Running() {
		t.cancel()
		t.cancel = nil
	}
}

var errSlow = errors.New("too slow for the page's thread")

func (r *Runner) start(f *function, in any, heavy bool, done func(any, error)) *Task {
	if out, err := r.try(f, in, heavy); !errors.Is(err, errSlow) {
		done(out, err)
		return nil
	}
	t := &Task{}
	t.cancel = r.Worker.Start(f.name, encode(in, &r.known),
		func(p automaton.Progress) {
			t.Progress = p
			r.Changed()
		},
		func(output []byte, err error) {
			finish := func(out any) {
				if t.Running() { // It may have been cancelled while it was decoded.
					t.cancel = nil
					done(out, err)
					r.Changed()
				}
			}
			if err != nil {
				finish(nil)
			} else {
				r.receive(output, f.out, finish)
			}
		})
	return t
}

// receive decodes a result a stride at a time, so that a large one does not hold the page.
func (r *Runner) receive(output []byte, t reflect.Type, finish func(any)) {
	var out any
	next, _ := iter.Pull(func(yield func(struct{}) bool) { // It always runs to its end.
		out = decode(output, t, &r.known, func() { yield(struct{}{}) })
	})
	var step func()
	step = func() {
		if _, paused := next(); paused {
			r.Later(step)
		} else {
			finish(out)
		}
	}
	step()
}

// try runs f here, and fails with errSlow if that outlasts its budget.
func (r *Runner) try(f *function, in any, heavy bool) (any, error) {
	if r.Worker == nil {
		return f.call(in, nil)
	}
	if heavy || r.Eager {
		return nil, errSlow
	}
	began := time.Now()
	// Time between jobs is taken off what was spent, so steady typing does not use up the budget.
	r.spent = max(0, min(r.spent, sharedBudget)-began.Sub(r.ended))
	budget, slow := max(leastBudget, min(jobBudget, sharedBudget-r.spent)), false
	out, err := f.call(in, func(automaton.Progress) error {
		if slow = time.Since(began) > budget; slow {
			return errSlow
		}
		return nil
	})
	r.ended = time.Now()
	r.spent += r.ended.Sub(began)
	if slow { // even if f wrapped or ignored errSlow
		return nil, errSlow
	}
	return out, err
}
