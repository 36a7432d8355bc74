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

	// from is where the reference comes from, and against what it is compared with.
	from, against    string
	drawing, kept    *automaton.Automaton
	regex, other     string
	syntax, alphabet string
	states           [2]string
}

// The values of from and against.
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
	case d.from == fromDrawing && len(d.drawing.Starts()) == 0:
		return "Draw an automaton with a start state, or choose a regex."
	case d.from == fromRegex && strings.TrimSpace(d.regex) == "", compares && d.against == fromRegex && strings.TrimSpace(d.other) == "":
		return "Type the regular expression."
	case compares && d.against == fromDrawing && d.kept == nil:
		return "Draw the second automaton and keep it, then draw the first."
	case compares && d.against == twoStates && d.from == fromRegex:
		return "A regex has no states to compare. Choose the drawing, or a second language."
	case compares && d.against == twoStates && d.states[0] == d.states[1]:
		return "Choose two different states."
	case d.task == exercise.Build && strings.TrimSpace(d.prompt) == "":
		return "Write a prompt that describes the language, since students will not see your answer."
	}
	return ""
}

func (d draft) exercise() *exercise.Exercise {
	e := &exercise.Exercise{Title: strings.TrimSpace(d.title), Task: d.task, Reference: d.source(d.from, d.drawing, d.regex)}
	switch {
	case d.task.Drawn():
		e.Require, e.Require.Shortest = d.require, false
	case d.against == twoStates:
		e.Require.Shortest, e.States = d.require.Shortest, d.states[:]
	default:
		e.Require.Shortest, e.Other = d.require.Shortest, new(d.source(d.against, d.kept, d.other))
	}
	e.Prompt = cmp.Or(strings.TrimSpace(d.prompt), usualPrompt(e))
	for line := range strings.Lines(d.hints) {
		if hint := strings.TrimSpace(line); hint != "" {
			e.Hints = append(e.Hints, hint)
		}
	}
	return e
}

func (d draft) source(from string, drawing *automaton.Automaton, text string) exercise.Source {
	if from == fromDrawing {
		return exercise.Source{Automaton: drawing}
	}
	s := exercise.Source{Regex: text, Syntax: cmp.Or(d.syntax, string(regex.Guess(text)))}
	if strings.TrimSpace(d.alphabet) != "" {
		s.Alphabet = editor.ParseSymbols(d.alphabet, nil)
	}
	return s
}

// draftOf is the inverse of [draft.exercise].
func draftOf(e *exercise.Exercise) draft {
	d := draft{task: e.Task, title: e.Title, prompt: e.Prompt, hints: strings.Join(e.Hints, "\n"), require: e.Require, against: twoStates}
	copy(d.states[:], e.States)
	if e.Other != nil {
		d.against, d.kept, d.other = d.unpack(e.Other)
	}
	d.from, d.drawing, d.regex = d.unpack(&e.Reference)
	return d
}

func (d *draft) unpack(s *exercise.Source) (from string, drawing *automaton.Automaton, text string) {
	if s.Automaton != nil {
		return fromDrawing, s.Automaton, ""
	}
	d.syntax, d.alphabet = s.Syntax, editor.FormatSymbols(s.Alphabet, "")
	return fromRegex, nil, s.Regex
}
