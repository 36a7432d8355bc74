package format

import (
	"nerode/engine/automaton"
	"nerode/engine/format/internal/native"
)

// ReadOptions steer [Read]. The zero value finds the format and takes the likeliest readings.
type ReadOptions struct {
	// Name is the file's name. It is only a hint.
	Name string
	// Format, if set, is the only format that is tried.
	Format Format
	// Choices holds a [Choice.Value] for each [Choice.Option] that is not left to a guess.
	Choices map[string]string
}

// A Result is what a file turned out to hold.
type Result struct {
	Automaton *automaton.Automaton
	Format    Format
	Notes     []Note
}

// A Note tells of a guess, or of something that the file lacks.
type Note struct {
	Message string
	// Others are the readings that were not taken.
	Others []Choice
}

// A Choice is one way to read what is in doubt.
type Choice struct {
	// Option and Value go into [ReadOptions.Choices]: "commas" and "literal".
	Option, Value string
	// Label says what the choice does, in words that fit on a button.
	Label string
}

// Read returns the automaton in a file. Unless m stops it, an error is an [*automaton.Error].
func Read(data []byte, options ReadOptions, m automaton.Monitor) (*Result, error) {
	text, _, err := decode(data, options.Choices["encoding"], m)
	if err != nil {
		return nil, err
	}
	a, err := native.Decode(text, m)
	if err != nil {
		return nil, err
	}
	return &Result{Automaton: a, Format: Nerode}, nil
}
