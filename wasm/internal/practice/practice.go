// Package practice makes an endless supply of exercises, of five kinds and in three levels.
//
// Each generator draws candidates at random until one has the size of its level. Picking from a fixed list was
// turned down, since a student would soon know it by heart. Assignments make a student's problem again when they
// mark it, so a [Choice] must give the same exercise in every version of Nerode.
package practice

import (
	"hash/crc32"
	"math/rand/v2"

	"nerode/engine/automaton"
	"nerode/engine/exercise"
	"nerode/engine/language"
)

// Levels is the number of levels. Level 1 is the easiest.
const Levels = 3

// A Kind is one kind of problem.
type Kind struct {
	Task  exercise.Task
	Title string
	// generate returns the exercise, except for its task and title.
	generate func(r random, level int) *exercise.Exercise
}

// Kinds lists the kinds, in the order in which a course comes to them.
var Kinds = []Kind{
	{exercise.Build, "Draw a DFA", drawProblem},
	{exercise.Determinize, "Determinize an NFA", determinizeProblem},
	{exercise.Minimize, "Minimize a DFA", minimizeProblem},
	{exercise.Regex, "Write a regex", regexProblem},
	{exercise.Equivalent, "Equivalent or not?", equivalenceProblem},
}

// A Choice names one problem.
type Choice struct {
	Task  exercise.Task
	Level int
	// Seed is any text.
	Seed string
}

// Kind returns the kind of problem that c names, or says why c names no problem.
func (c Choice) Kind() (Kind, error) {
	if c.Level < 1 || c.Level > Levels {
		return Kind{}, automaton.Errorf(automaton.Invalid, "level must be from 1 to %d.", Levels)
	}
	for _, k := range Kinds {
		if k.Task == c.Task {
			return k, nil
		}
	}
	return Kind{}, automaton.Errorf(automaton.Invalid,
		"task is %s, but must be “build”, “determinize”, “minimize”, “regex” or “equivalent”.",
		automaton.Quote(string(c.Task)))
}

// Exercise returns the problem that c names. Its automata are tiny, so this is quick and takes no monitor.
func (c Choice) Exercise() (*exercise.Exercise, error) {
	kind, err := c.Kind()
	if err != nil {
		return nil, err
	}
	// The task is in the seed, or the regex to write would often be for the language that was just drawn.
	seed := crc32.ChecksumIEEE([]byte(string(c.Task) + "/" + c.Seed))
	e := kind.generate(random{rand.NewPCG(uint64(seed), uint64(c.Level))}, c.Level)
	e.Task, e.Title, e.CreditByEdits = kind.Task, kind.Title, kind.Task.Drawn()
	return e, nil
}

// random uses only the raw output of PCG. The standard library's ways of drawing from a range may change.
type random struct{ source *rand.PCG }

// below returns a number from 0 to n−1.
func (r random) below(n int) int { return int(r.source.Uint64() % uint64(n)) }

func (r random) within(s span) int { return s.least + r.below(s.most-s.least+1) }

func (r random) coin() bool { return r.below(2) == 0 }

func (r random) pick(texts ...string) string { return texts[r.below(len(texts))] }

// A span is a range of numbers, with both of its ends.
type span struct{ least, most int }

func (s span) has(n int) bool { return s.least <= n && n <= s.most }

// minimal returns the minimal complete DFA of a, with its states named by a letter and a number.
func minimal(a *automaton.Automaton, letter string) *automaton.Automaton {
	dfa := must(language.Minimize(a, true, nil)).Automaton
	for q := range dfa.States {
		dfa.States[q].Name = stateName(letter, q)
	}
	return dfa
}

// must is for calls that fail only if they are cancelled or pass a limit, which cannot happen here.
func must[T any](result *T, err error) *T {
	if err != nil {
		panic(err)
	}
	return result
}
