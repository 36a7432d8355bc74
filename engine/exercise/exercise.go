// Package exercise sets tasks about automata, grades the answers, and makes
// DFAs to practise on.
//
// An [Exercise] is a prompt, a [Task] and a reference. [Grade] decides by the
// language, never by likeness to the reference, and backs each complaint with
// evidence that the student can run by hand: a word, or two states. Grading by
// a list of test words was turned down, since it passes wrong answers and
// cannot say what the simplest failure is.
//
// Partial credit follows one short rule, given at [Grade]. An edit distance to
// a right answer would be finer, but no student could check their mark.
package exercise

import (
	"nerode/engine/automaton"
)

// A Task is what the student is to do with the reference.
type Task string

// The tasks. Only Build keeps the reference from the student.
const (
	Build       Task = "build"       // draw an automaton for its language
	Minimize    Task = "minimize"    // draw its minimal DFA
	Determinize Task = "determinize" // draw a DFA for it
	Distinguish Task = "distinguish" // give a word that tells two states, or two languages, apart
	Equivalent  Task = "equivalent"  // say whether any word does, and if so give one
)

// Drawn reports whether the answer to t is an automaton.
func (t Task) Drawn() bool { return t == Build || t == Minimize || t == Determinize }

// An Exercise is a task for a student, with what is needed to grade it.
type Exercise struct {
	Title, Prompt string
	Task          Task
	Reference     Source
	// A task that is not drawn compares either two States of the reference,
	// by name, or the reference with Other.
	States  []string
	Other   *Source
	Require Require
	// Hints are the teacher's. They come before those that are worked out.
	Hints []string
}

// A Source gives a language: by Automaton, or if that is nil by Regex.
type Source struct {
	Automaton *automaton.Automaton
	Regex     string
	// Syntax is "textbook" or "posix".
	Syntax string
	// Alphabet declares symbols for Regex, which need not use them all.
	Alphabet []string
}

// Require is what an answer must be, besides right about the language.
type Require struct {
	Deterministic bool
	// Complete and Minimal are properties of a DFA, so each implies Deterministic.
	Complete bool
	// Minimal allows the dead state to be drawn or left out, unless Complete is set.
	Minimal bool
	// Shortest is for the tasks that ask for a word.
	Shortest bool
}

// Required returns e's requirements, with those that they and the task imply.
func (e *Exercise) Required() Require {
	r := e.Require
	r.Minimal = r.Minimal || e.Task == Minimize
	r.Deterministic = r.Deterministic || r.Complete || r.Minimal || e.Task == Determinize
	return r
}

// Validate returns the first rule of the format that e breaks, naming the
// field. [Prepare] goes on to check that the exercise can be solved.
func (e *Exercise) Validate() error {
	wantsDFA := e.Require.Deterministic || e.Require.Complete || e.Require.Minimal
	switch {
	case !e.Task.Drawn() && e.Task != Distinguish && e.Task != Equivalent:
		return invalid("task is %s, but must be “build”, “minimize”, “determinize”, “distinguish” or “equivalent”.",
			automaton.Quote(string(e.Task)))
	case e.Task.Drawn() && e.Require.Shortest:
		return invalid("require.shortest is for a word, and the answer to “%s” is an automaton.", e.Task)
	case e.Task.Drawn() && (len(e.States) > 0 || e.Other != nil):
		return invalid("states and other say what to compare, and “%s” compares nothing.", e.Task)
	case !e.Task.Drawn() && wantsDFA:
		return invalid("require asks for a kind of automaton, but the answer to “%s” is not an automaton.", e.Task)
	}
	if err := e.Reference.validate(); err != nil {
		return within("reference", err)
	}
	if e.Task.Drawn() {
		return nil
	}
	return e.validateComparison()
}

func (e *Exercise) validateComparison() error {
	switch {
	case (e.Other == nil) == (len(e.States) == 0):
		return invalid(
			"The task “%s” needs either states, the names of two states of the reference, or other, a second language.",
			e.Task)
	case e.Other != nil:
		return within("other", e.Other.validate())
	case len(e.States) != 2 || e.States[0] == e.States[1]:
		return invalid("states must name two different states.")
	case e.Reference.Automaton == nil:
		return invalid("states names two states, but the reference is a regex and has none.")
	}
	for i, name := range e.States {
		if e.Reference.Automaton.Index(name) < 0 {
			return invalid("states[%d] is %s, but the reference has no state of that name.", i, automaton.Quote(name))
		}
	}
	return nil
}

func (s *Source) validate() error {
	if s.Automaton == nil {
		if s.Syntax != "textbook" && s.Syntax != "posix" {
			return invalid("A regex needs a syntax, “textbook” or “posix”, since a+b means two things.")
		}
		return (&automaton.Automaton{Alphabet: s.Alphabet}).Validate()
	}
	if len(s.Automaton.Starts()) == 0 {
		return invalid("The automaton has no start state.")
	}
	return s.Automaton.Validate()
}

func invalid(format string, args ...any) error {
	return automaton.Errorf(automaton.Invalid, format, args...)
}

// within says which field of the exercise err is about. An error's column is
// then no place in the exercise's file, so it moves into the sentence.
func within(field string, err error) error {
	code := automaton.CodeOf(err)
	if code == "" || code == automaton.Cancelled {
		return err
	}
	return automaton.Errorf(code, "In %s: %v", field, err)
}
