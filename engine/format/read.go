package format

import (
	"strings"

	"nerode/engine/automaton"
	"nerode/engine/format/internal/draft"
	"nerode/engine/format/internal/tikz"
	"nerode/engine/format/internal/typed"
)

// ReadOptions steer [Read]. The zero value finds the format and takes the likeliest readings.
type ReadOptions struct {
	// Name is the file's name. It is only a hint.
	Name string
	// Format, if set, is the only format that is tried.
	Format Format
	// Choices holds a [Choice.Value] for each [Choice.Option] that is not left to a guess.
	Choices map[string]string
	// Machines lets the result be a Mealy or a Moore machine. Otherwise one is refused by name.
	Machines bool
}

// A Result is what a file turned out to hold.
type Result struct {
	Automaton *automaton.Automaton
	Format    Format
	Notes     []Note
	// Chosen has the doubts that [ReadOptions.Choices] settled, and so the way back from each choice.
	Chosen []Note
	// Regex is set if the file holds a regular expression, in the textbook syntax, and Automaton was made from it.
	Regex string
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

// PictureOption is the [Choice.Option] that picks one of several automata in a file, counting from 1.
const PictureOption = draft.PictureOption

// Read returns the automaton in a file. Unless m stops it, an error is an [*automaton.Error].
func Read(data []byte, options ReadOptions, m automaton.Monitor) (*Result, error) {
	d, err := draft.Read(options.Choices, m, func(d *draft.Draft) {
		d.Machines = options.Machines
		decode(d, data)
		d.Text = unfence(d.Text)
		if strings.TrimSpace(d.Text) == "" {
			d.Fail(draft.Nowhere, automaton.Syntax, "The file is empty.")
		}
		f := options.Format
		if f == "" {
			f = recognise(d, options.Name)
		}
		read := entryOf(f).read
		if read == nil {
			d.Fail(draft.Nowhere, automaton.Unsupported,
				"Nerode cannot read the format %s.", automaton.Quote(string(f)))
		}
		d.Format = string(f)
		if read(d); d.IsMachine() && !options.Machines {
			d.Refuse(draft.Nowhere, "a "+d.Kind.Title(), "It has outputs.")
		}
	})
	if err != nil {
		return nil, err
	}
	result := &Result{Automaton: new(d.Automaton), Format: Format(d.Format), Regex: d.Regex}
	for _, n := range d.Notes {
		if n.Chosen {
			result.Chosen = append(result.Chosen, noteOf(n))
		} else {
			result.Notes = append(result.Notes, noteOf(n))
		}
	}
	return result, nil
}

// readTikZ reads a picture, or else a table of the same LaTeX document.
func readTikZ(d *draft.Draft) {
	if tikz.Read(d) {
		return
	}
	d.Format = string(Table)
	if !typed.ReadTabular(d) {
		d.Refuse(draft.Nowhere, "an ordinary graph or drawing", "None of its TikZ nodes has the option “state”.")
	}
}

// readTyped reads a table or a list of moves, in whichever language it is written.
func readTyped(d *draft.Draft) {
	d.Format = string(Table)
	typed.Read(d)
}

func noteOf(n draft.Note) Note {
	note := Note{Message: n.Message}
	switch {
	case n.Repeats == 1:
		note.Message += " There is one more like it."
	case n.Repeats > 1:
		note.Message += " There are " + automaton.Thousands(n.Repeats) + " more like it."
	}
	for _, r := range n.Others {
		note.Others = append(note.Others, Choice{n.Option, r.Value, r.Label})
	}
	return note
}
