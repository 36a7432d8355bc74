package browser

import (
	"github.com/hack-pad/safejs"

	"nerode/engine/automaton"
	"nerode/wasm/internal/job"
)

const jobEntry = "job"

// ServeJobs lets this program do the jobs that a [NewWorker] sends it.
func ServeJobs(exports safejs.Value) error {
	serve := func(name string, input []byte, _ func(int, []byte) error, m automaton.Monitor) ([][][]byte, error) {
		output, err := job.Serve(name, input, m)
		return [][][]byte{{output}}, err
	}
	return Serve(exports, jobEntry, serve)
}

// NewWorker returns the page's workers, which site/js/pool.js keeps. If one
// dies, its job fails with a sentence that says so, and the next gets a new one.
func NewWorker(exports safejs.Value) job.Worker { return worker{exports} }

type worker struct{ exports safejs.Value }

func (w worker) Start(
	name string, input [][]byte, progress func(automaton.Progress), done func([]byte, error),
) (cancel func()) {
	var onProgress, onDone safejs.Func
	release := func() {
		onProgress.Release()
		onDone.Release()
	}
	// FuncOf fails only for a nil function.
	onProgress, _ = safejs.FuncOf(func(_ safejs.Value, args []safejs.Value) any {
		progress(automaton.Progress{
			Stage: textField(args[0], "stage"), Done: intField(args[0], "done"), Total: intField(args[0], "total"),
		})
		return nil
	})
	onDone, _ = safejs.FuncOf(func(_ safejs.Value, args []safejs.Value) any {
		release()
		done(resultOf(args[0]))
		return nil
	})
	// A task without its input fails in the worker, which reports it in the usual way.
	joined, _ := NewBytes(input...)
	task := map[string]any{"entry": jobEntry, "name": name, "parts": []any{joined}}
	stop, _ := w.exports.Call("submit", task, onProgress, onDone)
	return func() {
		_, _ = stop.Invoke()
		release()
	}
}

// resultOf reads an Outcome of site/js/task.js.
func resultOf(outcome safejs.Value) ([]byte, error) {
	failure, err := outcome.Get("failure")
	if err != nil {
		return nil, err
	}
	if !failure.IsUndefined() {
		e := &automaton.Error{Code: automaton.Code(textField(failure, "code")), Message: textField(failure, "message")}
		return nil, e.At(intField(failure, "line"), intField(failure, "column"))
	}
	parts, err := outcome.Get("parts")
	if err != nil {
		return nil, err
	}
	return firstPart(parts)
}
