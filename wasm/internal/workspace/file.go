package workspace

import (
	"nerode/engine/automaton"
	"nerode/engine/format"
	"nerode/wasm/internal/job"
)

type file struct {
	data    []byte
	options format.ReadOptions
}

var read = job.Define("read", func(f file, m automaton.Monitor) (*format.Result, error) {
	return format.Read(f.data, f.options, m)
})

// Read reads a file, in a worker if it is large. It does not open it.
func (w *Workspace) Read(data []byte, options format.ReadOptions, done func(*format.Result, error)) *job.Task {
	return read.Run(w.Jobs, file{data, options}, done)
}

// WriteJSON is the job that writes an automaton in Nerode's own format.
var WriteJSON = job.Define("write JSON", func(a *automaton.Automaton, m automaton.Monitor) (*format.Output, error) {
	return format.Write(a, format.WriteOptions{Format: format.Nerode}, m)
})
