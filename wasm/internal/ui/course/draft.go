package course

import (
	"cmp"
	"strings"

	"nerode/engine/automaton"
	"nerode/engine/exercise"
	"nerode/engine/regex"
	"nerode/wasm/internal/editor"
	"nerode/wasm/internal/job"
)

// A draft is the Teach panel's form. It keeps the fields that the chosen task
// does not use, so that trying another task loses nothing.
type draft struct {
	task                 exercise.Task
	title, prompt, hints string
	require              exercise.Require

	// first is the reference, and second what it is compared with.
	first, second operand
	states        [2]string
}

// An operand is one language of a draft.
type operand struct {
	from                    string
	drawing                 *automaton.Automaton
	regex, syntax, alphabet string
}

// Where an operand comes from. Only the second can be twoStates, of the first.
const (
	fromDrawing = "drawing"
	fromRegex   = "regex"
	twoStates   = "states"
)

var prepareDraft = job.Define("course.draft", func(d draft, m automaton.Monitor) (*exercise.Problem, error) {
	if need := d.lacks(); need != "" {
		return nil, automaton.Errorf(automaton.Invalid, "%s", need)
	}
	return exercise.Prepare(d.exercise(), m)
})

// lacks says what the teacher has yet to do, in the form's terms and not the file's.
func (d draft) lacks() string {
	compares := !d.task.Drawn()
	switch {
	case d.first.tooLarge(), compares && d.second.tooLarge():
		return "An exercise can hold a drawing of up to " + automaton.Thousands(maxParts) + " states and moves together. Give this language as a regex."
	case d.first.from == fromDrawing && len(d.first.drawing.Starts()) == 0:
		return "Draw an automaton with a start state, or choose a regex."
	case d.first.lacksRegex(), compares && d.second.lacksRegex():
		return "Type the regular expression."
	case compares && d.second.from == fromDrawing && d.second.drawing == nil:
		return "Draw the second automaton and keep it, then draw the first."
	case compares && d.second.from == twoStates && d.first.from == fromRegex:
		return "A regex has no states to compare. Choose the drawing, or a second language."
	case compares && d.second.from == twoStates && d.states[0] == d.states[1]:
		return "Choose two different states."
	case d.task == exercise.Build && strings.TrimSpace(d.prompt) == "":
		return "Write a prompt that describes the language, since students will not see your answer."
	}
	return ""
}

func (d draft) exercise() *exercise.Exercise {
	e := &exercise.Exercise{Title: strings.TrimSpace(d.title), Task: d.task, Reference: d.first.source()}
	switch {
	case d.task.Drawn():
		e.Require, e.Require.Shortest = d.require, false
	case d.second.from == twoStates:
		e.Require.Shortest, e.States = d.require.Shortest, d.states[:]
	default:
		e.Require.Shortest, e.Other = d.require.Shortest, new(d.second.source())
	}
	e.Prompt = cmp.Or(strings.TrimSpace(d.prompt), usualPrompt(e))
	for line := range strings.Lines(d.hints) {
		if hint := strings.TrimSpace(line); hint != "" {
			e.Hints = append(e.Hints, hint)
		}
	}
	return e
}

func (o operand) source() exercise.Source {
	if o.from == fromDrawing {
		return exercise.Source{Automaton: o.drawing}
	}
	s := exercise.Source{Regex: o.regex, Syntax: cmp.Or(o.syntax, string(regex.Guess(o.regex)))}
	if strings.TrimSpace(o.alphabet) != "" {
		s.Alphabet = editor.ParseSymbols(o.alphabet, nil)
	}
	return s
}

func (o operand) tooLarge() bool {
	return o.from == fromDrawing && o.drawing != nil && parts(o.drawing) > maxParts
}

func (o operand) lacksRegex() bool { return o.from == fromRegex && strings.TrimSpace(o.regex) == "" }

// draftOf is the inverse of [draft.exercise].
func draftOf(e *exercise.Exercise) draft {
	d := draft{task: e.Task, title: e.Title, prompt: e.Prompt, hints: strings.Join(e.Hints, "\n"), require: e.Require}
	d.first, d.second = operandOf(&e.Reference), operandOf(e.Other)
	copy(d.states[:], e.States)
	return d
}

func operandOf(s *exercise.Source) operand {
	switch {
	case s == nil:
		return operand{from: twoStates}
	case s.Automaton != nil:
		return operand{from: fromDrawing, drawing: s.Automaton}
	}
	return operand{from: fromRegex, regex: s.Regex, syntax: s.Syntax, alphabet: editor.FormatSymbols(s.Alphabet, "")}
}
