package workspace

import (
	"nerode/engine/automaton"
	"nerode/engine/format"
	"nerode/wasm/internal/job"
)

// A File is an automaton in any readable format.
type File struct {
	Data    []byte
	Options format.ReadOptions
}

// NeedsWorker implements [job.SizedInput]. A reader passes over all of its text before it first reports.
func (f *File) NeedsWorker() bool { return len(f.Data) > 1<<17 }

// ReadFile is the job that reads a file, which may hold a Mealy or a Moore machine.
var ReadFile = job.Define("read", func(f *File, m automaton.Monitor) (*format.Result, error) {
	options := f.Options
	options.Machines = true
	return format.Read(f.Data, options, m)
})

// Read reads a file, in a worker if it is large. It does not open it.
func (w *Workspace) Read(data []byte, options format.ReadOptions, done func(*format.Result, error)) *job.Task {
	return ReadFile.Run(w.Jobs, &File{data, options}, done)
}

// WriteJSON is the job that writes an automaton in Nerode's own format.
var WriteJSON = job.Define("write JSON", func(a *automaton.Automaton, m automaton.Monitor) (*format.Output, error) {
	return format.Write(a, format.WriteOptions{Format: format.Nerode}, m)
})
