package browser

import (
	"errors"
	"runtime/debug"
	"time"

	"github.com/hack-pad/safejs"

	"nerode/engine/automaton"
)

// reportInterval spaces the calls from a monitor into JavaScript, which are slow.
const reportInterval = 2 * time.Millisecond

// garbage is shared by all handlers, as the heap is.
var garbage collector

// A Handler does a task. Its input is the task's first part, and fetch copies any other.
// It returns each part of its result in pieces, which are joined as they are copied out.
type Handler func(
	name string, input []byte, fetch func(part int, into []byte) error, m automaton.Monitor,
) (parts [][][]byte, err error)

// Serve exports a handler for site/js/task.js to call, on this thread or in a worker.
func Serve(exports safejs.Value, entry string, handle Handler) error {
	debug.SetMemoryLimit(memoryLimit)
	f, err := safejs.FuncOf(func(_ safejs.Value, args []safejs.Value) any {
		t := task{name: args[0], parts: args[1], outcome: args[2], monitor: args[3]}
		if err := t.perform(handle); err != nil {
			_ = t.outcome.Set("failure", failureOf(err)) // The outcome is an object.
		}
		if t.size >= largeTask {
			garbage.owe()
		}
		return nil
	})
	if err != nil {
		return err
	}
	return exports.Set(entry, f)
}

type task struct {
	name, parts, outcome, monitor safejs.Value
	size                          int // bytes, in and out
	reported                      time.Time
}

func (t *task) perform(handle Handler) error {
	name, err := t.name.String()
	if err != nil {
		return err
	}
	t.size = sizeOf(t.parts)
	garbage.begin(t.size >= largeTask)
	input, err := firstPart(t.parts)
	if err != nil {
		return err
	}
	parts, err := handle(name, input, t.fetch, t.report)
	if err != nil {
		return err
	}
	arrays := make([]any, len(parts))
	for i, pieces := range parts {
		array, err := NewBytes(pieces...)
		if err != nil {
			return err
		}
		arrays[i] = array
		t.size += intField(array, "length")
	}
	return t.outcome.Set("parts", arrays)
}

func (t *task) fetch(part int, into []byte) error {
	array, err := t.parts.Index(part)
	if err != nil {
		return err
	}
	_, err = safejs.CopyBytesToGo(into, array)
	return err
}

func (t *task) report(p automaton.Progress) error {
	if t.size >= largeTask {
		garbage.enter(p.Stage)
	}
	if t.monitor.IsUndefined() || time.Since(t.reported) < reportInterval {
		return nil
	}
	progress := map[string]any{"stage": p.Stage, "done": p.Done}
	if p.Total > 0 {
		progress["total"] = p.Total
	}
	answer, err := t.monitor.Invoke(progress)
	if stop, _ := answer.Truthy(); stop || err != nil {
		return automaton.Errorf(automaton.Cancelled, "The work was cancelled.")
	}
	t.reported = time.Now()
	return nil
}

// failureOf returns the fields of a NerodeError.
func failureOf(err error) map[string]any {
	e, ok := errors.AsType[*automaton.Error](err)
	if !ok {
		e = automaton.Errorf(automaton.Unsupported, "%v", err)
	}
	failure := map[string]any{"code": string(e.Code), "message": e.Message}
	if e.Line > 0 {
		failure["line"] = e.Line
	}
	if e.Column > 0 {
		failure["column"] = e.Column
	}
	return failure
}

func sizeOf(parts safejs.Value) (bytes int) {
	for i := range intField(parts, "length") {
		part, _ := parts.Index(i) // It is an array.
		bytes += intField(part, "length")
	}
	return bytes
}

func firstPart(parts safejs.Value) ([]byte, error) {
	array, err := parts.Index(0)
	if err != nil {
		return nil, err
	}
	return Bytes(array)
}
