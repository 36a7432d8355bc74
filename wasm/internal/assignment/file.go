package assignment

import (
	"bytes"
	"slices"

	json "github.com/goccy/go-json"

	"nerode/engine/automaton"
	"nerode/engine/exercise"
	"nerode/engine/format"
)

// Version is the version of the assignments and hand-ins that this package writes.
const Version = 1

// The limits of an assignment. MaxBytes is also what a link can hold.
const (
	MaxBytes    = 1 << 20
	MaxProblems = 50
	MaxPoints   = 1000 // for one problem
)

type savedAssignment struct {
	Version  int            `json:"nerodeAssignment"`
	Title    string         `json:"title,omitempty"`
	Problems []savedProblem `json:"problems"`
}

type savedProblem struct {
	Points   *float64          `json:"points"`
	Check    bool              `json:"check"`
	Hints    bool              `json:"hints"`
	Withheld bool              `json:"withheld,omitempty"`
	Exercise json.RawMessage   `json:"exercise,omitempty"`
	Pool     []json.RawMessage `json:"pool,omitempty"`
	Generate *Recipe           `json:"generate,omitempty"`
}

// Is reports whether data is meant as an assignment, even a broken one.
func Is(data []byte) bool { return hasKey(data, "nerodeAssignment") }

// IsCoursework reports whether data is meant as an exercise, an assignment or a hand-in, and so not as an automaton.
func IsCoursework(data []byte) bool { return exercise.Is(data) || Is(data) || IsHandIn(data) }

// hasKey reports whether data begins as a JSON object and has the given key near its beginning.
// Text inside a string cannot pass for the key, since its quotation marks would be escaped.
func hasKey(data []byte, key string) bool {
	const lookAhead = 1 << 16
	head := bytes.ReplaceAll(data[:min(len(data), lookAhead)], []byte{0}, nil) // UTF-16 has a zero beside each letter
	head = bytes.TrimLeft(head, "\ufeff\xff\xfe \t\r\n")
	_, after, found := bytes.Cut(head, []byte(`"`+key+`"`))
	return found && head[0] == '{' && bytes.HasPrefix(bytes.TrimSpace(after), []byte(":"))
}

// Parse reads and validates a saved assignment.
func Parse(data []byte, m automaton.Monitor) (*Assignment, error) {
	if err := automaton.CheckLimit("bytes in this assignment", len(data), MaxBytes); err != nil {
		return nil, err
	}
	var saved savedAssignment
	if err := decode(data, &saved, m); err != nil {
		return nil, err
	}
	if len(saved.Problems) == 0 {
		return nil, invalid("An assignment needs the field “problems”, a list of at least one problem.")
	}
	if err := automaton.CheckLimit("problems in this assignment", len(saved.Problems), MaxProblems); err != nil {
		return nil, err
	}
	a := &Assignment{Title: saved.Title}
	for i, s := range saved.Problems {
		p, err := s.problem(m)
		if err != nil {
			return nil, inProblem(i, err)
		}
		a.Problems = append(a.Problems, p)
	}
	return a, nil
}

// decode reads the version first, since a later version's fields may have other types.
func decode(data []byte, v any, m automaton.Monitor) error {
	var versions struct {
		Assignment int `json:"nerodeAssignment"`
		HandIn     int `json:"nerodeHandIn"`
	}
	err := format.DecodeJSON(data, &versions, m)
	switch version := max(versions.Assignment, versions.HandIn); {
	case err != nil:
		return err
	case version > Version:
		return automaton.Errorf(automaton.Unsupported,
			"This file is in format version %d, and this Nerode reads up to version %d. Open it in a newer Nerode.",
			version, Version)
	case version < 1:
		return invalid("This file needs its format version, as in “nerodeAssignment”: %d.", Version)
	}
	return format.DecodeJSON(data, v, m)
}

func (s *savedProblem) problem(m automaton.Monitor) (Problem, error) {
	p := Problem{Points: 1, Check: s.Check, Hints: s.Hints, Withheld: s.Withheld, Recipe: s.Generate}
	if s.Points != nil {
		p.Points = *s.Points
	}
	sources := 0
	for _, given := range []bool{s.Exercise != nil, len(s.Pool) > 0, s.Generate != nil} {
		if given {
			sources++
		}
	}
	switch {
	case p.Points < 0 || p.Points > MaxPoints:
		return p, invalid("points must be from 0 to %d.", MaxPoints)
	case sources != 1:
		return p, invalid("It needs exactly one of the fields “exercise”, “pool” and “generate”.")
	case p.Withheld && p.Check:
		return p, invalid("It cannot have “check”, since its answer is withheld.")
	case s.Generate != nil && !slices.Contains([]string{"", byWords, ByEdits}, s.Generate.CreditRule):
		return p, invalid("generate.creditRule must be “words” or “edits”.")
	case s.Generate != nil:
		_, err := s.Generate.title()
		return p, err
	case s.Exercise != nil:
		s.Pool = append(s.Pool, s.Exercise)
	}
	for k, saved := range s.Pool {
		e, err := exercise.Parse(saved)
		if err == nil {
			err = m.Report("Reading", k, len(s.Pool))
		}
		if err != nil {
			return p, err
		}
		p.Pool = append(p.Pool, e)
	}
	return p, nil
}

// JSON returns a as it is saved. It has no "<" or "&", so it can stand inside a page.
func (a *Assignment) JSON() []byte {
	saved := savedAssignment{Version: Version, Title: a.Title}
	for _, p := range a.Problems {
		s := savedProblem{Points: &p.Points, Check: p.Check, Hints: p.Hints, Withheld: p.Withheld, Generate: p.Recipe}
		for _, e := range p.Pool {
			s.Pool = append(s.Pool, e.JSON())
		}
		if len(s.Pool) == 1 {
			s.Exercise, s.Pool = s.Pool[0], nil
		}
		saved.Problems = append(saved.Problems, s)
	}
	return Indented(saved)
}

// Indented returns a struct of plain data as a JSON file.
func Indented(v any) []byte {
	var file bytes.Buffer
	compact, _ := json.Marshal(v)            // plain data cannot fail
	_ = json.Indent(&file, compact, "", " ") // nor can valid JSON
	return append(file.Bytes(), '\n')
}
