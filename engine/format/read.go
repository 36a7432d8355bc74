package format

import (
	"strings"

	"nerode/engine/automaton"
	"nerode/engine/format/internal/att"
	"nerode/engine/format/internal/dot"
	"nerode/engine/format/internal/draft"
	"nerode/engine/format/internal/editors"
	"nerode/engine/format/internal/jflap"
	"nerode/engine/format/internal/native"
	"nerode/engine/format/internal/table"
	"nerode/engine/format/internal/tikz"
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
	result := &Result{}
	d, err := draft.Read(options.Choices, m, func(d *draft.Draft) {
		decode(d, data)
		d.Text = unfence(d.Text)
		if strings.TrimSpace(d.Text) == "" {
			d.Fail(draft.Nowhere, automaton.Syntax, "The file is empty.")
		}
		result.Format = options.Format
		if result.Format == "" {
			result.Format = recognise(d, options.Name)
		}
		result.Format = readAs(d, result.Format)
	})
	if err != nil {
		return nil, err
	}
	result.Automaton, result.Regex = new(d.Automaton), d.Regex
	for _, n := range d.Notes {
		if n.Chosen {
			result.Chosen = append(result.Chosen, noteOf(n))
		} else {
			result.Notes = append(result.Notes, noteOf(n))
		}
	}
	return result, nil
}

// readAs reads d's text, and returns the format that it turned out to have.
func readAs(d *draft.Draft, f Format) Format {
	switch f {
	case Nerode:
		native.Read(d)
	case JFLAP:
		jflap.Read(d)
	case DOT:
		dot.Read(d)
	case ATT:
		att.Read(d)
	case Automatarium:
		editors.ReadAutomatarium(d)
	case FSMDesigner:
		editors.ReadDesigner(d)
	case TikZ:
		if tikz.Read(d) {
			break
		}
		if !table.ReadTabular(d) {
			d.Refuse(draft.Nowhere, "an ordinary graph or drawing", "None of its TikZ nodes has the option “state”.")
		}
		return Table
	case Table, Markdown, LaTeX:
		if !table.Read(d) {
			d.Fail(draft.Nowhere, automaton.Syntax, "This is not an automaton in any format that Nerode reads. "+
				"A transition table needs a line of symbols, then a row for each state, whose cells name states. "+
				"A list of moves needs lines such as “q0 a q1”.")
		}
		return Table
	default:
		d.Fail(draft.Nowhere, automaton.Unsupported, "Nerode cannot read the format %s.", automaton.Quote(string(f)))
	}
	return f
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
