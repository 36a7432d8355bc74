package draft

import (
	"fmt"
	"slices"
	"strings"

	"nerode/engine/automaton"
)

// A Sheet holds the text and the notes of a file while a writer puts it together.
type Sheet struct {
	// Epsilon is the sign for the empty word.
	Epsilon string
	// Inline says that a picture is to stand inside a page.
	Inline  bool
	Monitor automaton.Monitor
	Notes   []string

	text  strings.Builder
	ticks int
}

// Write runs a writer, and returns its text.
func (s *Sheet) Write(writer func()) (text string, err error) {
	defer catch(&err)
	writer()
	return s.text.String(), nil
}

// Check stops the writer if err is not nil.
func (s *Sheet) Check(err error) { check(err) }

// Tick counts one small step of work, and now and then reports to the monitor.
func (s *Sheet) Tick() {
	if s.ticks++; s.ticks%ticksPerReport == 0 {
		check(s.Monitor.Report("Writing", s.text.Len(), 0))
	}
}

// Line adds a line that is made of the parts.
func (s *Sheet) Line(parts ...string) {
	s.Tick()
	for _, part := range parts {
		s.text.WriteString(part)
	}
	s.text.WriteByte('\n')
}

// Note tells of something that the format could not say as it was.
func (s *Sheet) Note(format string, args ...any) {
	s.Notes = append(s.Notes, fmt.Sprintf(format, args...))
}

// NoteUnused tells that a format, which has no alphabet, loses the symbols of a that no move reads.
func (s *Sheet) NoteUnused(a *automaton.Automaton, format string) {
	read := map[string]bool{}
	for _, t := range a.Transitions {
		read[t.On] = true
	}
	if i := slices.IndexFunc(a.Alphabet, func(symbol string) bool { return !read[symbol] }); i >= 0 {
		s.Note("%s does not list the alphabet, so a symbol that no move reads, such as %s, is left out.", format,
			automaton.Quote(a.Alphabet[i]))
	}
}

// OneStart returns a if it has at most one start state, and otherwise a copy with a new one.
func (s *Sheet) OneStart(a *automaton.Automaton, format string) *automaton.Automaton {
	starts := a.Starts()
	if len(starts) < 2 {
		return a
	}
	if a.IsMachine() {
		s.Refuse("%s has only one start state, and this machine has %d.", format, len(starts))
	}
	a = a.Clone()
	first := a.States[starts[0]]
	start := automaton.State{Name: a.Namer().Unique("start"), Start: true, Placed: first.Placed, At: first.At}
	for _, state := range a.States {
		start.At.X = min(start.At.X, state.At.X-usualDistance)
	}
	for _, q := range starts {
		a.States[q].Start = false
		a.Transitions = append(a.Transitions, automaton.Transition{From: len(a.States), To: q})
	}
	a.States = append(a.States, start)
	s.Note("%s has only one start state, so a new one was added, with an ε-move to each of your %d. "+
		"The language is the same.", format, len(starts))
	return a
}
