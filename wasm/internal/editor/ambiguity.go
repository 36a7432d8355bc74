package editor

import (
	"strings"

	"nerode/engine/automaton"
)

// A doubt remembers a label that could be read in other ways, until the next edit.
type doubt struct {
	field  Field
	result *automaton.Automaton
}

// An Alternative is one way to read the doubtful part of a label.
type Alternative struct {
	Reading Reading
	Symbols []string
	Chosen  bool
}

// doubted returns the field that is open or has just been closed, or nil.
func (e *Editor) doubted() *Field {
	switch {
	case e.field != nil && !e.field.Naming:
		return e.field
	case e.field == nil && e.doubt != nil && e.doubt.result == e.now.doc && !e.CanRedo() && e.draft == nil:
		return &e.doubt.field
	}
	return nil
}

// Doubt returns the part of the latest label that can be read in several ways, and those ways.
func (e *Editor) Doubt() (text string, ways []Alternative) {
	f := e.doubted()
	if f == nil {
		return "", nil
	}
	label := f.label()
	if label.Doubtful == "" {
		return "", nil
	}
	for _, way := range []Alternative{
		{Reading: OneSymbol, Symbols: []string{label.Doubtful}},
		{Reading: Choices, Symbols: singles(ParseLabel(label.Doubtful, nil, Choices))},
		{Reading: Sequence, Symbols: characters(label.Doubtful)},
	} {
		way.Chosen = way.Reading == label.Reading
		if way.Chosen || ParseLabel(f.Text, alphabetOf(f.base), way.Reading).statesBetween() <= maxSequence {
			ways = append(ways, way)
		}
	}
	if strings.Contains(label.Doubtful, " / ") { // Spaces have made choices of it, so it is not read together.
		ways = []Alternative{{Reading: Choices, Symbols: ParseSymbols(f.Text, nil), Chosen: label.Reading == Choices}}
	}
	if f.hasOutput() {
		ways = append(ways, Alternative{Reading: MealyMove, Chosen: label.Reading == MealyMove})
	}
	return label.Doubtful, ways
}

// Reread reads the latest label another way. It is still one step.
func (e *Editor) Reread(reading Reading) {
	f := e.doubted()
	if f == nil {
		return
	}
	if f.reading, f.Problem = reading, ""; f != e.field {
		steps := len(e.past)
		if e.revise(f.applied(f.label())); len(e.past) == steps {
			e.doubt.result = e.now.doc
		}
	}
}

// DismissDoubt accepts the reading of the latest label.
func (e *Editor) DismissDoubt() { e.doubt = nil }
