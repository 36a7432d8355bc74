package course

import (
	"cmp"
	"errors"
	"strings"

	"nerode/engine/automaton"
	"nerode/engine/exercise"
	"nerode/engine/regex"
	"nerode/wasm/internal/editor"
	"nerode/wasm/internal/job"
	"nerode/wasm/internal/ui/expression"
)

// A draft is the Teach panel's form. It keeps the fields that the chosen task
// does not use, so that trying another task loses nothing.
type draft struct {
	task                 exercise.Task
	title, prompt, hints string
	require              exercise.Require
	wordCount            int
	hideReference        bool
	// creditByWords chooses the first rule of credit, which an exercise that was opened may have.
	creditByWords bool

	// first is the reference, and second what it is compared with, or the automaton to mend.
	first, second operand
	states        [2]string
}

// An operand is one language of a draft.
type operand struct {
	from    string
	drawing *automaton.Automaton
	regex   expression.Request
}

// Where an operand comes from. Only the second can be twoStates, of the first.
const (
	fromDrawing = "drawing"
	fromRegex   = "regex"
	twoStates   = "states"
)

var prepareDraft = job.Define("course.draft", func(d draft, m automaton.Monitor) (*exercise.Problem, error) {
	if need := d.missingStep(); need != "" {
		return nil, automaton.Errorf(automaton.Invalid, "%s", need)
	}
	e, err := d.exercise(m)
	if err != nil {
		return nil, err
	}
	return exercise.Prepare(e, m)
})

// missingStep says what the teacher has yet to do, in the form's terms and not the file's.
func (d draft) missingStep() string {
	compares, mends := d.compares(), d.task == exercise.Mend
	isTableToReduce := d.isMachine() && d.task == exercise.Minimize && len(d.first.drawing.States) > 0
	switch {
	case d.isMachine() && !d.task.Info().Machines:
		return "This task is about a language, and the drawing is a " + d.first.drawing.Kind.Title() +
			". A machine can be built or minimized."
	case d.first.tooLarge(), compares && d.second.tooLarge(), mends && d.wrong().tooLarge():
		return "An exercise can hold a drawing of up to " + automaton.Thousands(maxSize) +
			" states and moves together. Give this language as a regex."
	case d.first.from == fromDrawing && len(d.first.drawing.Starts()) == 0 && !isTableToReduce:
		return "Draw an automaton with a start state, or choose a regex."
	case d.first.lacksRegex(), compares && d.second.lacksRegex():
		return "Type the regular expression."
	case compares && d.second.from == fromDrawing && d.second.drawing == nil:
		return "Draw the second automaton and keep it, then draw the first."
	case compares && d.second.from == twoStates && d.first.from == fromRegex:
		return "A regex has no states to compare. Choose the drawing, or a second language."
	case compares && d.second.from == twoStates && len(d.first.drawing.States) < 2:
		return "Draw a second state to compare with, or choose a second language."
	case compares && d.second.from == twoStates && d.states[0] == d.states[1]:
		return "Choose two different states."
	case mends && d.second.drawing == nil:
		return "Draw the wrong automaton and keep it. Then correct the drawing, or give the answer as a regex."
	case d.outline().ShowsReference() || strings.TrimSpace(d.prompt) != "":
		return ""
	case d.isMachine():
		return "Write a prompt that describes the outputs, since students will not see your machine."
	}
	return "Write a prompt that describes the language, since students will not see your answer."
}

func (d draft) compares() bool { return d.task.Info().Form == exercise.ComparisonForm }

func (d draft) isMachine() bool { return d.first.from == fromDrawing && d.first.drawing.IsMachine() }

// wrong is the automaton to mend.
func (d draft) wrong() operand { return operand{from: fromDrawing, drawing: d.second.drawing} }

// outline returns the exercise without its words, and without what must be read from an expression.
func (d draft) outline() *exercise.Exercise {
	info := d.task.Info()
	e := &exercise.Exercise{Task: d.task, States: d.comparedStates(), HideReference: info.Hideable && d.hideReference}
	if d.first.from == fromDrawing {
		e.Reference.Automaton = d.first.drawing
	}
	if info.FewestWords > 0 {
		e.WordCount = max(info.FewestWords, d.wordCount)
	}
	if d.task.Drawn() {
		e.Require, e.Require.Shortest = d.require, false
	} else if d.compares() {
		e.Require.Shortest = d.require.Shortest
	}
	e.CreditByEdits = d.hasCreditRule() && !d.creditByWords
	return e
}

// hasCreditRule reports whether the task has two rules of credit to choose from.
func (d draft) hasCreditRule() bool {
	return d.task.Drawn() && d.task != exercise.Mend && !d.isMachine()
}

// comparedStates returns the two states that the task is about, or nil if it is about languages.
func (d draft) comparedStates() []string {
	if !d.compares() || d.second.from != twoStates {
		return nil
	}
	return d.states[:]
}

func (d draft) exercise(m automaton.Monitor) (*exercise.Exercise, error) {
	e := d.outline()
	e.Title, e.Prompt = strings.TrimSpace(d.title), cmp.Or(strings.TrimSpace(d.prompt), usualPrompt(e))
	for line := range strings.Lines(d.hints) {
		if hint := strings.TrimSpace(line); hint != "" {
			e.Hints = append(e.Hints, hint)
		}
	}
	if d.task == exercise.Mend {
		e.Other = &exercise.Source{Automaton: d.second.drawing}
	}
	var err error
	if e.Reference, err = d.first.source(m); err != nil || !d.compares() || e.States != nil {
		return e, err
	}
	other, err := d.second.source(m)
	e.Other = &other
	return e, err
}

// source keeps the language that the form showed. The form forgives a stand-in such as eps,
// with a note, but an exercise is read literally unless its alphabet makes the meaning certain.
func (o operand) source(m automaton.Monitor) (exercise.Source, error) {
	if o.from == fromDrawing {
		return exercise.Source{Automaton: o.drawing}, nil
	}
	r, err := o.regex.Read(m)
	if e, ok := errors.AsType[*automaton.Error](err); ok && e.Column > 0 {
		err = automaton.Errorf(e.Code, "Correct the regular expression. %s", e.Message)
	}
	if err != nil {
		return exercise.Source{}, err
	}
	strict := regex.Source{Text: r.Source.Text, Syntax: r.Source.Syntax, Alphabet: r.Source.Alphabet}
	if len(r.Notes) > 0 {
		strict.Alphabet = r.Automaton.Alphabet
		if a, err := regex.Compile(strict, m); err != nil || !a.SameStructure(r.Automaton) {
			// Read literally, the text would mean another language with any alphabet, so the exercise stores the
			// automaton.
			return exercise.Source{Automaton: r.Automaton}, nil
		}
	}
	return exercise.Source{Regex: strict.Text, Syntax: string(strict.Syntax), Alphabet: strict.Alphabet}, nil
}

func (o operand) tooLarge() bool {
	return o.from == fromDrawing && o.drawing != nil && sizeOf(o.drawing) > maxSize
}

func (o operand) lacksRegex() bool { return o.from == fromRegex && o.regex.Blank() }

// draftOf is the inverse of [draft.exercise].
func draftOf(e *exercise.Exercise) draft {
	d := draft{task: e.Task, title: e.Title, prompt: e.Prompt, hints: strings.Join(e.Hints, "\n"), require: e.Require,
		wordCount: e.WordCount, hideReference: e.HideReference}
	d.first, d.second = operandOf(&e.Reference), operandOf(e.Other)
	d.creditByWords = d.hasCreditRule() && !e.CreditByEdits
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
	return operand{from: fromRegex, regex: expression.Request{Text: s.Regex, Syntax: regex.Syntax(s.Syntax),
		Alphabet: editor.FormatSymbols(s.Alphabet, "")}}
}
