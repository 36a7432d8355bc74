// Package marking grades a class's files, against one exercise or against an assignment.
//
// Whatever is wrong with a file ends up in its own [Row]: a teacher with two
// hundred submissions needs the other 199 marks more than an error message.
package marking

import (
	"bytes"
	"slices"
	"sort"
	"strings"

	"nerode/engine/automaton"
	"nerode/engine/exercise"
	"nerode/engine/explain/prose"
	"nerode/engine/format"
	"nerode/wasm/internal/assignment"
)

// A Row is the outcome for one file.
type Row struct {
	File string
	// Problem says why the file has no result. It is empty if it has one.
	Problem string
	Answer  exercise.Answer
	Result  exercise.Result
	// Notes tell of the guesses that were made in reading the file.
	Notes []string
}

// Verdict sums r up in a word or two.
func (r *Row) Verdict() string {
	switch {
	case r.Problem != "":
		return "not graded"
	case r.Result.Correct:
		return "correct"
	case r.Result.Score >= exercise.HalfCredit:
		return "partly correct"
	}
	return "wrong"
}

// Counterexample returns the word that shows the answer to be wrong, or nil.
func (r *Row) Counterexample() automaton.Word {
	if a := r.Answer; a.Claim != exercise.Same && (a.Word != nil || a.Typed != "") {
		return nil // the feedback runs the student's own word
	}
	for _, f := range r.Result.Feedback {
		if f.Word != nil && !r.Result.Correct {
			return f.Word
		}
	}
	return nil
}

// Remarks returns the problem or the feedback, and then the smallest repair and the notes.
// Epsilon is the sign for the empty word.
func (r *Row) Remarks(epsilon string) string {
	remarks := []string{r.Problem}
	if r.Answer.Regex != "" {
		remarks = append(remarks, "Answer: "+automaton.Quote(r.Answer.Regex)+".")
	}
	for _, f := range r.Result.Feedback {
		remarks = append(remarks, f.MessageWith(epsilon))
	}
	if repair := r.Result.Repair; repair != nil && repair.Automaton != nil {
		remarks = append(remarks, "Smallest repair ("+prose.Count(len(repair.Edits), "edit")+"):")
		for _, edit := range repair.Edits {
			remarks = append(remarks, edit.MessageWith(epsilon))
		}
	}
	return strings.TrimSpace(strings.Join(append(remarks, r.Notes...), " "))
}

// Mark grades the submissions, and returns their rows by file name. It fails only if m stops it.
func Mark(p *exercise.Problem, class []Submission, m automaton.Monitor) ([]Row, error) {
	var rows []Row
	err := walk(class, "Marking", m, func(s Submission, m automaton.Monitor) { rows = append(rows, s.grade(p, m)) })
	if err != nil {
		return nil, err
	}
	sort.SliceStable(rows, func(i, j int) bool { return isBefore(rows[i].File, rows[j].File) })
	return rows, nil
}

// isBefore orders names. It serves package sort, since each use of a generic sort adds its own copy to the page.
func isBefore(a, b string) bool { return strings.ToLower(a) < strings.ToLower(b) }

// grade takes a submission that is unpacked.
func (s Submission) grade(p *exercise.Problem, m automaton.Monitor) Row {
	row, err := Row{File: s.name}, s.err
	if err == nil {
		row.Answer, row.Notes, err = ReadAnswer(p.Exercise, s.name, s.data, m)
	}
	if err == nil {
		row.Result, err = p.GradeWithRepair(row.Answer, m)
	}
	if err != nil {
		return Row{File: s.name, Problem: err.Error()}
	}
	return row
}

// ReadAnswer reads a file as the answer to an exercise, with a note for each guess.
func ReadAnswer(
	e *exercise.Exercise, name string, data []byte, m automaton.Monitor,
) (answer exercise.Answer, notes []string, err error) {
	switch {
	case exercise.Is(data):
		return answer, nil, invalid("This file is an exercise, not an answer to one.")
	case assignment.IsCoursework(data):
		return answer, nil, invalid("This file is an assignment or the answers to one, not the answer to one exercise.")
	case exercise.IsAnswer(data):
		answer, err = exercise.ParseAnswer(data)
		return answer, nil, err
	case !e.Task.Drawn():
		answer, err = readWritten(e.Task, name, data, m)
		return answer, nil, err
	}
	isMachine := e.Reference.Automaton != nil && e.Reference.Automaton.IsMachine()
	read, err := format.Read(data, format.ReadOptions{Name: name, Machines: isMachine}, m)
	if err != nil {
		return answer, nil, err
	}
	if err := CheckDrawn(read); err != nil {
		return answer, nil, err
	}
	for _, note := range read.Notes {
		notes = append(notes, note.Message)
	}
	return exercise.Answer{Automaton: read.Automaton}, notes, nil
}

// readWritten reads an answer that is not drawn: plain text, or else the JSON that grade takes, or JFLAP's expression.
func readWritten(task exercise.Task, name string, data []byte, m automaton.Monitor) (exercise.Answer, error) {
	answer, notText := exercise.ParseReply(task, data)
	if notText == nil {
		return answer, nil
	}
	if saved, err := exercise.ParseAnswer(data); err == nil && saved.Automaton == nil {
		return saved, nil
	}
	if task.Info().Form != exercise.RegexForm {
		return answer, notText
	}
	switch read, err := format.Read(data, format.ReadOptions{Name: name}, m); {
	case err != nil && bytes.Contains(data, []byte("<structure")):
		return answer, err // It says where in JFLAP's file the fault is.
	case err != nil:
		return answer, notText
	case read.Regex == "":
		return answer, invalid("This file holds an automaton, and the task asks for a regular expression.")
	default:
		return exercise.Answer{Regex: read.Regex, Syntax: "textbook"}, nil
	}
}

// CheckDrawn refuses an automaton that Nerode made from a regular expression. That conversion is often the very task.
func CheckDrawn(read *format.Result) error {
	if read.Regex != "" {
		return invalid("This file holds the regular expression %s, and the task asks for an automaton.",
			automaton.Quote(read.Regex))
	}
	// A label that was read as an expression comes with the offer to read it otherwise.
	offersLiteral := func(c format.Choice) bool { return c.Option == "expressions" && c.Value != "expression" }
	for _, note := range read.Notes {
		if slices.ContainsFunc(note.Others, offersLiteral) {
			return invalid(
				"An arrow in this file is labelled with a regular expression, and the task asks for an automaton.")
		}
	}
	return nil
}

func invalid(format string, args ...any) error {
	return automaton.Errorf(automaton.Invalid, format, args...)
}
