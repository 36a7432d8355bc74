// Package assignment is several exercises with points, and the file that a student hands in for them.
//
// The teacher's file holds every answer. Students get its [Assignment.Handout], which is the same
// format without what they must not see. Nothing here knows the kinds of task: an exercise is
// read, prepared and graded by engine/exercise alone.
package assignment

import (
	"cmp"
	"errors"
	"hash/crc32"
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"

	"golang.org/x/text/unicode/norm"

	"nerode/engine/automaton"
	"nerode/engine/exercise"
	"nerode/wasm/internal/practice"
)

// An Assignment is a list of problems. Like a document, it is not changed once it is shared.
type Assignment struct {
	Title    string
	Problems []Problem
}

// A Problem is one place in an assignment. Each student gets one exercise for it.
type Problem struct {
	Points float64
	// Check and Hints say whether the student has those buttons.
	Check, Hints bool
	// Pool is the exercises to choose from, usually just one. It is empty if there is a Recipe.
	Pool   []*exercise.Exercise
	Recipe *Recipe
	// Withheld marks a problem of a handout whose solution was taken out, so that it cannot be graded.
	Withheld bool
}

// A Recipe describes a problem that is made for each student, whose id is added to its seed. With a Task it is a
// [practice.Choice]. Without one it is a DFA to minimize, as in [exercise.Recipe].
type Recipe struct {
	Task  exercise.Task `json:"task,omitempty"`
	Level int           `json:"level,omitempty"`

	States int    `json:"states"`
	Merges int    `json:"merges"`
	Rounds int    `json:"rounds"`
	Seed   string `json:"seed,omitempty"`
	// CreditRule is as in an exercise's file, but with a Task the default is ByEdits.
	CreditRule string `json:"creditRule,omitempty"`
}

// ByEdits is the [Recipe.CreditRule] that new problems have.
const ByEdits = "edits"

const byWords = "words"

const generatedTitle = "Minimize a DFA"

func (r *Recipe) forStudent(id string) exercise.Recipe {
	return exercise.Recipe{States: r.States, Merges: r.Merges, Rounds: r.Rounds, Seed: r.Seed + "/" + id}
}

func (r *Recipe) choice(id string) practice.Choice {
	return practice.Choice{Task: r.Task, Level: r.Level, Seed: r.Seed + "/" + id}
}

// title also says why r describes no problem, if it does not.
func (r *Recipe) title() (string, error) {
	if r.Task == "" {
		return generatedTitle, r.forStudent("").Validate()
	}
	kind, err := r.choice("").Kind()
	return kind.Title, err
}

// Of returns the assignment whose only problem is e, worth one point.
func Of(e *exercise.Exercise) *Assignment {
	return &Assignment{Title: e.Title, Problems: []Problem{{Points: 1, Pool: []*exercise.Exercise{e}}}}
}

// Name returns the title, or a word to stand in for it.
func (a *Assignment) Name() string { return cmp.Or(a.Title, "Assignment") }

// Points returns the most that a student can earn.
func (a *Assignment) Points() (total float64) {
	for _, p := range a.Problems {
		total += p.Points
	}
	return total
}

// Personal reports whether the exercise depends on the student's id.
func (p *Problem) Personal() bool { return len(p.Pool) != 1 }

// Title returns the title that the problem has for every student, or "" if there is none.
func (p *Problem) Title() string {
	if p.Recipe != nil {
		title, _ := p.Recipe.title()
		return title
	}
	title := p.Pool[0].Title
	if slices.ContainsFunc(p.Pool, func(e *exercise.Exercise) bool { return e.Title != title }) {
		return ""
	}
	return title
}

// NormalID returns a student's id without the differences of typing: spaces, case and Unicode's forms.
func NormalID(id string) string {
	return strings.ToLower(norm.NFKC.String(strings.Join(strings.Fields(id), "")))
}

// Exercise returns problem i, counted from 0, as the student with the given id gets it.
// The choice must be the same in every version of Nerode, since marking makes it again.
func (a *Assignment) Exercise(i int, id string, m automaton.Monitor) (*exercise.Exercise, error) {
	p, id := &a.Problems[i], NormalID(id)
	if p.Recipe == nil {
		choice := rand.NewPCG(uint64(crc32.ChecksumIEEE([]byte(id))), uint64(i)).Uint64()
		return p.Pool[choice%uint64(len(p.Pool))], nil
	}
	if p.Recipe.Task != "" {
		e, err := p.Recipe.choice(id).Exercise()
		if err == nil && p.Recipe.CreditRule == byWords {
			e.CreditByEdits = false
		}
		return e, err
	}
	dfa, err := exercise.Practice(p.Recipe.forStudent(id), m)
	return &exercise.Exercise{
		Title: generatedTitle, Prompt: "Minimize this automaton.",
		Task: exercise.Minimize, Reference: exercise.Source{Automaton: dfa},
		CreditByEdits: p.Recipe.CreditRule == ByEdits,
	}, err
}

// Handout checks that every exercise can be solved, and returns the assignment as students may have it.
// A problem keeps a solution that its task does not show only if it has Check, which cannot work without.
func (a *Assignment) Handout(m automaton.Monitor) (*Assignment, error) {
	handout := &Assignment{Title: a.Title, Problems: slices.Clone(a.Problems)}
	for i := range handout.Problems {
		p := &handout.Problems[i]
		p.Pool = slices.Clone(p.Pool)
		for k, e := range p.Pool {
			prepared, err := exercise.Prepare(e, m)
			if err != nil {
				return nil, inProblem(i, err)
			}
			shown := *e
			if public := prepared.WithoutSolution(); !p.Check && public != e {
				shown, p.Withheld = *public, true
			}
			if !p.Hints {
				shown.Hints = nil
			}
			p.Pool[k] = &shown
		}
	}
	return handout, nil
}

// CheckMarkable returns an error if a is a handout that lacks some of its solutions.
func (a *Assignment) CheckMarkable() error {
	if slices.ContainsFunc(a.Problems, func(p Problem) bool { return p.Withheld }) {
		return invalid("This is the students’ handout, which lacks the answers. Use the teacher’s file.")
	}
	return nil
}

// Checksum tells what a student is asked from any other question. It is the same for the teacher's file and the
// handout, and does not change when the teacher corrects a hidden solution or a hint.
func Checksum(p *exercise.Problem) string {
	asked := *p.WithoutSolution()
	asked.Hints = nil
	return strconv.FormatUint(uint64(crc32.ChecksumIEEE(asked.JSON())), 36)
}

// FormatPoints writes a number of points, to two decimal places at most.
func FormatPoints(points float64) string {
	return strings.TrimSuffix(strings.TrimRight(strconv.FormatFloat(points, 'f', 2, 64), "0"), ".")
}

func invalid(format string, args ...any) error {
	return automaton.Errorf(automaton.Invalid, format, args...)
}

// inProblem says which problem err is about. A place in that problem's own text would mislead, so it is dropped.
func inProblem(i int, err error) error {
	e, ok := errors.AsType[*automaton.Error](err)
	if !ok || e.Code == automaton.Cancelled {
		return err
	}
	return automaton.Errorf(e.Code, "Problem %d: %s", i+1, e.Message)
}
