package lessons_test

import (
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"nerode/engine/automaton"
	"nerode/engine/exercise"
	"nerode/engine/format"
	"nerode/engine/language"
	"nerode/engine/regex"
	"nerode/site/internal/stated"
)

// A claim is what a lesson says of one of its figures or exercises.
type claim struct {
	language stated.Language
	// index is the number of states of the minimal complete DFA.
	index int
	// apart has pairs of states with their shortest distinguishing word, or "≡".
	apart map[[2]string]string
	// answer is the right one, for an exercise that is not drawn.
	answer exercise.Answer
}

func count(symbol string, holds func(n int) bool) stated.Language {
	return func(word string) bool { return holds(strings.Count(word, symbol)) }
}

func words(typed ...string) (list []exercise.AnswerWord) {
	for _, w := range typed {
		list = append(list, exercise.AnswerWord{Typed: w})
	}
	return list
}

var thirdFromEnd = &automaton.Automaton{
	States: []automaton.State{{Name: "0", Start: true}, {Name: "1"}, {Name: "2"}, {Name: "3", Accepting: true}},
	Transitions: []automaton.Transition{
		{From: 0, On: "a", To: 0}, {From: 0, On: "b", To: 0}, {From: 0, On: "a", To: 1},
		{From: 1, On: "a", To: 2}, {From: 1, On: "b", To: 2}, {From: 2, On: "a", To: 3}, {From: 2, On: "b", To: 3},
	},
}

var containsAAB = claim{language: stated.Matching(".*aab.*"), index: 4, apart: map[[2]string]string{
	{"A", "E"}: "", {"B", "E"}: "", {"C", "E"}: "", {"D", "E"}: "",
	{"A", "D"}: "b", {"B", "D"}: "b", {"C", "D"}: "b", {"A", "C"}: "ab", {"B", "C"}: "ab", {"A", "B"}: "≡",
}}

var multiplesOf6 = claim{language: stated.MultiplesOf(6), index: 4, apart: map[[2]string]string{
	{"r0", "r3"}: "", {"r1", "r3"}: "0", {"r2", "r3"}: "0", {"r1", "r2"}: "10", {"r1", "r4"}: "≡", {"r2", "r5"}: "≡",
}}

// claims are by the id of the element.
var claims = map[string]claim{
	"even-as":       {language: count("a", func(n int) bool { return n%2 == 0 }), index: 2},
	"ends-in-ab":    {language: stated.Matching(".*ab"), index: 3},
	"starts-with-a": {language: stated.Matching("a.*"), index: 3},
	"two-bs":        {language: count("b", func(n int) bool { return n >= 2 }), index: 3},
	"a-to-b":        {language: stated.Matching("a.*b"), index: 4},

	"in-and-out": {language: stated.Matching(".*ba"), index: 3,
		answer: exercise.Answer{Accepted: words("ba", "aba"), Rejected: words("ε", "b")}},

	"mend-aab":         {language: stated.Matching(".*aab.*"), index: 4},
	"with-unreachable": containsAAB,
	"contains-aab":     containsAAB,
	"tell-apart":       {language: stated.Matching(".*abb"), index: 4, answer: exercise.Answer{Typed: "bb"}},
	"same-job": {language: count("a", func(n int) bool { return n >= 2 }), index: 3,
		answer: exercise.Answer{Claim: exercise.Same}},

	"table-of-aab":      containsAAB,
	"missing-move":      {language: stated.Matching("ab*|b"), index: 4, apart: map[[2]string]string{{"1", "2"}: "b"}},
	"late-mark":         {language: stated.Matching(".*abab.*"), index: 5, answer: exercise.Answer{Typed: "bab"}},
	"minimize-by-table": {language: stated.Matching(".*ba.*"), index: 3},

	"multiples-of-6": multiplesOf6,
	"quotient":       multiplesOf6,
	"minimize-ring":  {language: count("a", func(n int) bool { return n%3 == 0 }), index: 3},
	"multiples-of-4": {language: stated.MultiplesOf(4), index: 3},

	"guessing":    {language: stated.Matching(".*ab.*"), index: 3},
	"pipeline":    {language: stated.Matching(".*ab.*"), index: 3},
	"subsets":     {language: stated.Matching(".*b."), index: 4},
	"four-states": {language: stated.Matching(".*a.."), index: 8, answer: exercise.Answer{Automaton: thirdFromEnd}},
	"way-back": {language: count("a", func(n int) bool { return n%2 == 0 }), index: 2,
		answer: exercise.Answer{Regex: "(b+ab*a)*"}},
	"whole-road": {language: stated.Matching("(ab|b)*"), index: 3},

	"compare": {language: stated.Matching("a(ba)*"), index: 3},
	"classes": {language: stated.Matching(".*aa"), index: 3},
	"star-of-stars": {language: stated.Matching("|.*b"), index: 2,
		answer: exercise.Answer{Claim: exercise.Different, Typed: "ε"}},
	"four-words": {language: stated.Matching(".*a."), index: 4,
		answer: exercise.Answer{Words: words("aa", "ab", "ba", "bb")}},
	"both-letters": {language: func(w string) bool {
		return strings.Contains(w, "a") &&
			strings.Contains(w, "b")
	}, index: 4},

	"rows-of-aa":   {language: stated.Matching(".*aa"), index: 3},
	"rows-of-anbn": {}, // It has no automaton.
	"at-most-two":  {language: stated.Matching("|ab|aabb"), index: 6},
}

var (
	elementPattern   = regexp.MustCompile(`(?s)<nerode-automaton([^>]*)>(.*?)</nerode-automaton>`)
	attributePattern = regexp.MustCompile(`(\w+)="([^"]*)"`)
)

// An element is a <nerode-automaton> of a lesson.
type element struct {
	attributes map[string]string
	text       string
}

func (e element) isExercise() bool { return exercise.Is([]byte(e.text)) }

// lessons returns the elements of each lesson.
func lessons(t *testing.T) map[string][]element {
	all := map[string][]element{}
	for _, name := range must(filepath.Glob("*.md"))(t) {
		all[name] = nil
		for _, m := range elementPattern.FindAllStringSubmatch(string(must(os.ReadFile(name))(t)), -1) {
			e := element{map[string]string{}, m[2]}
			for _, a := range attributePattern.FindAllStringSubmatch(m[1], -1) {
				e.attributes[a[1]] = a[2]
			}
			all[name] = append(all[name], e)
		}
	}
	return all
}

func must[T any](value T, err error) func(*testing.T) T {
	return func(t *testing.T) T {
		t.Helper()
		if err != nil {
			t.Fatal(err)
		}
		return value
	}
}

func TestEachLessonHasFiguresAndExercises(t *testing.T) {
	total := 0
	for name, elements := range lessons(t) {
		exercises := 0
		for _, e := range elements {
			if e.isExercise() {
				exercises++
			}
			if strings.Contains(e.text, "\n\n") || strings.ContainsAny(e.text, "<&") {
				t.Errorf("%s: a blank line, < or & in %s would not reach the element", name, e.attributes["id"])
			}
		}
		if total += len(elements); exercises == 0 || exercises == len(elements) {
			t.Errorf("%s has %d elements, of which %d are exercises", name, len(elements), exercises)
		}
	}
	if claimed := len(claims) + len(machineClaims); total != claimed {
		t.Errorf("there are %d elements, and claims about %d", total, claimed)
	}
}

func TestElementsAreWhatTheTextSays(t *testing.T) {
	for name, elements := range lessons(t) {
		for _, e := range elements {
			t.Run(name+"#"+e.attributes["id"], func(t *testing.T) {
				c, ok := claims[e.attributes["id"]]
				machine, isMachine := machineClaims[e.attributes["id"]]
				switch {
				case isMachine:
					machine.check(t, e)
				case !ok:
					t.Fatal("no language is stated for it")
				case c.language == nil:
				case e.isExercise():
					c.checkExercise(t, must(exercise.Parse([]byte(e.text)))(t))
				default:
					c.check(t, e.figure(t))
				}
			})
		}
	}
}

func (e element) figure(t *testing.T) *automaton.Automaton {
	if text := e.attributes["regex"]; text != "" {
		return compile(t, text, e.attributes["syntax"])
	}
	r := must(format.Read([]byte(e.text), format.ReadOptions{Machines: true}, nil))(t)
	for _, note := range r.Notes {
		t.Errorf("the figure would show the note %q", note.Message)
	}
	return r.Automaton
}

func compile(t *testing.T, text, syntax string) *automaton.Automaton {
	return must(regex.Compile(regex.Source{Text: text, Syntax: regex.Syntax(syntax)}, nil))(t)
}

func (c claim) check(t *testing.T, a *automaton.Automaton) {
	stated.Check(t, a, c.language)
	if index := must(language.Analyze(a, nil))(t).Size(true); index != c.index {
		t.Errorf("the index is %d, want %d", index, c.index)
	}
	for pair, want := range c.apart {
		got := "≡"
		if w := must(language.Distinguish(a, a.Index(pair[0]), a.Index(pair[1]), nil))(t); w != nil {
			got = strings.Join(w.Word, "")
		}
		if got != want {
			t.Errorf("%v: got %q, want %q", pair, got, want)
		}
	}
}

// checkExercise also shows that it can be solved, and not by handing back what was given.
func (c claim) checkExercise(t *testing.T, e *exercise.Exercise) {
	a := e.Reference.Automaton
	if a == nil {
		a = compile(t, e.Reference.Regex, e.Reference.Syntax)
	}
	c.check(t, a)
	if e.Task.Drawn() && c.answer.Automaton == nil {
		c.answer.Automaton = must(language.Minimize(a, true, nil))(t).Automaton
	}
	if r := must(exercise.Grade(e, c.answer, nil))(t); !r.Correct {
		t.Errorf("the right answer gets %+v", r)
	}
	if e.Task == exercise.Minimize || e.Task == exercise.Determinize {
		if must(exercise.Grade(e, exercise.Answer{Automaton: a}, nil))(t).Correct {
			t.Error("there is nothing to do")
		}
	}
}
