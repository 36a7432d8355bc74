// Package exercise sets tasks about automata, grades the answers, and makes
// DFAs to practise on.
//
// An [Exercise] is a prompt, a [Task] and a reference. [Grade] decides by the
// language, never by likeness to the reference, and backs each complaint with
// evidence that the student can run by hand: a word, or two states. Grading by
// a list of test words was turned down, since it passes wrong answers and
// cannot say what the simplest failure is.
//
// Each task is one entry of [Tasks]. The rules of partial credit are given at [Grade].
package exercise

import (
	"nerode/engine/automaton"
	"nerode/engine/explain/prose"
)

// An Exercise is a task for a student, with what is needed to grade it.
type Exercise struct {
	Title, Prompt string
	Task          Task
	Reference     Source
	// A task that compares takes either two States of the reference, by name,
	// or the reference and Other. For [Mend], Other is the wrong automaton.
	States  []string
	Other   *Source
	Require Require
	// Hints are the teacher's. They come before those that are worked out.
	Hints []string
	// WordCount is how many words [Distinguishable] asks for, and [Words] asks for in each list.
	WordCount int
	// HideReference is for a task that may show the reference, where the prompt describes the language instead.
	HideReference bool
	// CreditByEdits chooses the second rule of credit at [Grade].
	CreditByEdits bool
}

// MaxWordCount bounds [Exercise.WordCount].
const MaxWordCount = 12

// ShowsReference reports whether the student sees the reference. An expression is not shown where it is the answer.
func (e *Exercise) ShowsReference() bool {
	info := e.Task.Info()
	isTheAnswer := info.Form == RegexForm && e.Reference.Automaton == nil
	return !info.Hidden && !(info.Hideable && e.HideReference) && !isTheAnswer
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
	// MaxStates caps the states of a drawing, unless it is 0.
	MaxStates int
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
	info := e.Task.Info()
	wantsAutomaton := e.Require != Require{Shortest: e.Require.Shortest}
	isDrawn, compares := info.Form == DrawingForm, info.Form == ComparisonForm
	switch {
	case info.Task == "":
		names := each(Tasks(), func(t TaskInfo) prose.Text { return prose.Say("“%”", string(t.Task)) })
		return invalid("task is %s, but must be one of %s.", automaton.Quote(string(e.Task)),
			plain(prose.Join(names, ", ")))
	case !compares && e.Require.Shortest:
		return invalid("require.shortest is for a word that tells two things apart, and “%s” asks for none.", e.Task)
	case !compares && (len(e.States) > 0 || e.Other != nil && e.Task != Mend):
		return invalid("states and other say what to compare, and “%s” compares nothing.", e.Task)
	case !isDrawn && wantsAutomaton:
		return invalid("require asks for a kind of automaton, but the answer to “%s” is not an automaton.", e.Task)
	case e.Require.MaxStates < 0:
		return invalid("require.maxStates must not be negative.")
	case info.FewestWords > 0 && (e.WordCount < info.FewestWords || e.WordCount > MaxWordCount):
		return invalid("The task “%s” needs wordCount, a number from %d to %d.", e.Task, info.FewestWords, MaxWordCount)
	case e.Task == Mend && (e.Other == nil || e.Other.Automaton == nil):
		return invalid("The task “mend” needs other, the wrong automaton that the student starts from.")
	}
	if err := e.Reference.validate(info); err != nil {
		return within("reference", err)
	}
	if compares {
		return e.validateComparison()
	}
	if e.Other != nil {
		return within("other", e.Other.validate(info))
	}
	return nil
}

func (e *Exercise) validateComparison() error {
	switch {
	case (e.Other == nil) == (len(e.States) == 0):
		return invalid(
			"The task “%s” needs either states, the names of two states of the reference, or other, a second language.",
			e.Task)
	case e.Other != nil:
		return within("other", e.Other.validate(e.Task.Info()))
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

func (s *Source) validate(task TaskInfo) error {
	if s.Automaton == nil {
		if s.Syntax != "textbook" && s.Syntax != "posix" {
			return invalid("A regex needs a syntax, “textbook” or “posix”, since a+b means two things.")
		}
		return (&automaton.Automaton{Alphabet: s.Alphabet}).Validate()
	}
	isMachine := s.Automaton.IsMachine()
	if isMachine && !task.Machines {
		return automaton.Errorf(automaton.Unsupported,
			"This is a %s, and the task “%s” is about a language. Only “build” and “minimize” take a machine.",
			s.Automaton.Kind.Title(), task.Task)
	}
	// A state table to be reduced often has no start.
	if needsStart := !isMachine || task.Hidden; needsStart && len(s.Automaton.Starts()) == 0 {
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
