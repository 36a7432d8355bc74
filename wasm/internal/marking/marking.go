// Package marking grades a class's files against one exercise.
//
// Whatever is wrong with a file ends up in its own [Row]: a teacher with two
// hundred submissions needs the other 199 marks more than an error message.
package marking

import (
	"cmp"
	"path"
	"slices"
	"strings"
	"time"

	"nerode/engine/automaton"
	"nerode/engine/exercise"
	"nerode/engine/format"
	"nerode/wasm/internal/zip"
)

const (
	// MaxFileBytes bounds one answer. A drawing takes a few kilobytes, and a project with its history a few hundred.
	MaxFileBytes = 4 << 20

	// MaxZipBytes bounds a class's zip, which is held in memory whole.
	MaxZipBytes = 256 << 20

	// maxClassFiles bounds a class's zip, and maxStudentFiles a zip that one student handed in.
	maxClassFiles, maxStudentFiles = 10_000, 100

	// patience bounds the time for one submission. A drawing takes a millisecond.
	patience = 10 * time.Second
)

// A Submission is a file that was handed in, or the reason that it cannot be had.
type Submission struct {
	name   string
	data   []byte
	packed *zip.Entry // instead of data
	err    error
}

// Refused returns a submission that could not even be loaded.
func Refused(name string, err error) Submission { return Submission{name: name, err: err} }

// CheckSize returns an error if a file is too large to be worth loading.
func CheckSize(name string, size int) error {
	limit := MaxFileBytes
	if IsZipName(name) {
		limit = MaxZipBytes
	}
	return automaton.CheckLimit("bytes in this file", size, limit)
}

// IsZipName reports whether a file is a zip. Going by the name keeps out documents that are zips inside, such as .docx.
func IsZipName(name string) bool { return strings.EqualFold(path.Ext(name), ".zip") }

// Submissions returns a file as one submission, or a zip as many. It unpacks nothing, and so is quick.
func Submissions(name string, data []byte) []Submission {
	if !IsZipName(name) || !zip.Is(data) {
		return []Submission{{name: name, data: data, err: CheckSize("", len(data))}}
	}
	return list(name, "", data, maxClassFiles)
}

func list(name, prefix string, archive []byte, limit int) []Submission {
	entries, err := zip.List(archive, limit)
	var files []Submission
	for _, e := range entries {
		if isLitter(e.Name) {
			continue
		}
		if err := CheckSize("", e.PackedSize()); err != nil {
			files = append(files, Refused(prefix+e.Name, err))
		} else {
			files = append(files, Submission{name: prefix + e.Name, packed: &e})
		}
	}
	if len(files) == 0 {
		return []Submission{Refused(name, cmp.Or[error](err, automaton.Errorf(automaton.Invalid, "The zip holds no files.")))}
	}
	return files
}

// isLitter reports whether an operating system or a tool, not a student, put the file there.
func isLitter(name string) bool {
	return slices.ContainsFunc(strings.Split(strings.ToLower(name), "/"), func(part string) bool {
		return slices.Contains([]string{"__macosx", ".ds_store", ".git", "thumbs.db", "desktop.ini"}, part) || strings.HasPrefix(part, "._")
	})
}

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

// Remarks returns the problem or the feedback, and then the notes. Epsilon is the sign for the empty word.
func (r *Row) Remarks(epsilon string) string {
	remarks := []string{r.Problem}
	for _, f := range r.Result.Feedback {
		remarks = append(remarks, f.MessageWith(epsilon))
	}
	return strings.TrimSpace(strings.Join(append(remarks, r.Notes...), " "))
}

// Mark grades the submissions, and returns their rows by file name. It fails only if m stops it.
func Mark(p *exercise.Problem, class []Submission, m automaton.Monitor) ([]Row, error) {
	var rows []Row
	for i, s := range class {
		var stopped error
		deadline := time.Now().Add(patience)
		watch := func(automaton.Progress) error {
			stopped = cmp.Or(stopped, m.Report("Marking", i, len(class)))
			if stopped == nil && time.Now().After(deadline) {
				return automaton.Errorf(automaton.Limit, "This file took more than %.0f seconds to grade.", patience.Seconds())
			}
			return stopped
		}
		rows = append(rows, s.mark(p, true, watch)...)
		if stopped != nil {
			return nil, stopped
		}
	}
	slices.SortStableFunc(rows, func(a, b Row) int { return strings.Compare(strings.ToLower(a.File), strings.ToLower(b.File)) })
	return rows, nil
}

// mark returns one row, or if mayBeZip several. Going no deeper stops a zip that contains itself.
func (s Submission) mark(p *exercise.Problem, mayBeZip bool, m automaton.Monitor) []Row {
	err := cmp.Or(m.Report("Unpacking", 0, 0), s.err)
	if err == nil && s.packed != nil {
		s.data, err = s.packed.Unpack(MaxFileBytes, m)
	}
	if err == nil && mayBeZip && IsZipName(s.name) {
		var rows []Row
		for _, inner := range list(s.name, s.name+"/", s.data, maxStudentFiles) {
			rows = append(rows, inner.mark(p, false, m)...)
		}
		return rows
	}
	row := Row{File: s.name}
	if err == nil {
		row.Answer, row.Notes, err = ReadAnswer(p.Exercise.Task, s.name, s.data, m)
	}
	if err == nil {
		row.Result, err = p.Grade(row.Answer, m)
	}
	if err != nil {
		row = Row{File: s.name, Problem: err.Error()}
	}
	return []Row{row}
}

// ReadAnswer reads a file as the answer to a task, with a note for each guess.
func ReadAnswer(task exercise.Task, name string, data []byte, m automaton.Monitor) (answer exercise.Answer, notes []string, err error) {
	switch {
	case exercise.Is(data):
		return answer, nil, automaton.Errorf(automaton.Invalid, "This file is an exercise, not an answer to one.")
	case exercise.IsAnswer(data):
		answer, err = exercise.ParseAnswer(data)
		return answer, nil, err
	case !task.Drawn():
		answer, err = exercise.ParseReply(task, data)
		return answer, nil, err
	}
	read, err := format.Read(data, format.ReadOptions{Name: name}, m)
	if err != nil {
		return answer, nil, err
	}
	if err := checkDrawn(read); err != nil {
		return answer, nil, err
	}
	for _, note := range read.Notes {
		notes = append(notes, note.Message)
	}
	return exercise.Answer{Automaton: read.Automaton}, notes, nil
}

// checkDrawn refuses an automaton that Nerode made from a regular expression. That conversion is often the very task.
func checkDrawn(read *format.Result) error {
	if read.Regex != "" {
		return automaton.Errorf(automaton.Invalid,
			"This file holds the regular expression %s, and the task asks for an automaton.", automaton.Quote(read.Regex))
	}
	// A label that was read as an expression comes with the offer to read it otherwise.
	offersLiteral := func(c format.Choice) bool { return c.Option == "expressions" && c.Value != "expression" }
	for _, note := range read.Notes {
		if slices.ContainsFunc(note.Others, offersLiteral) {
			return automaton.Errorf(automaton.Invalid,
				"An arrow in this file is labelled with a regular expression, and the task asks for an automaton.")
		}
	}
	return nil
}
