package exercise

import (
	"bytes"
	"os"
	"reflect"
	"strings"
	"testing"

	"nerode/engine/automaton"
	"nerode/engine/internal/specimen"
)

func drawn(text string) Source { return Source{Automaton: specimen.Parse(text)} }

func textbook(regex string) Source {
	return Source{Regex: regex, Syntax: "textbook", Alphabet: []string{"a", "b"}}
}

func TestExercisesRoundTrip(t *testing.T) {
	for _, e := range []*Exercise{
		{Task: Build, Title: `</script> "x"`, Prompt: "one\ntwo", Reference: textbook("(a+b)*"),
			Require: Require{Complete: true}, Hints: []string{"<b>"}},
		{Task: Distinguish, Reference: drawn(">p a *q"), States: []string{"p", "q"}, Require: Require{Shortest: true}},
		{Task: Equivalent, Reference: drawn(">p"), Other: &Source{Syntax: "posix"}},
	} {
		saved := e.JSON()
		got, err := Parse(append([]byte("\ufeff"), saved...))
		if err != nil || !bytes.Equal(got.JSON(), saved) || got.Require != e.Require || got.Title != e.Title ||
			!Is(saved) || bytes.Contains(saved, []byte("<")) {
			t.Errorf("%s came back as %+v, %v", saved, got, err)
		}
	}
}

func TestErrorsNameTheField(t *testing.T) {
	const (
		head  = `{"nerodeExercise":1,"prompt":"",`
		regex = `"reference":{"regex":"a","syntax":"posix"}`
		dfa   = `"reference":{"nerode":1,"states":[{"name":"p","start":true},{"name":"q"}],"transitions":[]}`
	)
	for _, c := range []struct{ text, want string }{
		{`[]`, "must be an object"},
		{`{"prompt":""}`, "“nerodeExercise”"},
		{`{"nerodeExercise":2}`, "newer Nerode"},
		{`{"nerodeExercise":1}`, "“prompt”"},
		{head + regex + `}`, "“task”"},
		{head + `"task":"build"}`, "“reference”"},
		{head + `"task":"x",` + regex + `}`, "task is “x”"},
		{head + `"task":"build","reference":{}}`, "In reference: There must be either"},
		{head + `"task":"build","reference":"a*"}`, "reference must be an object"},
		{head + `"task":"build","reference":{"regex":"a"}}`, "needs a syntax"},
		{head + `"task":"build","require":{"minimall":true},` + regex + `}`, "“minimall”"},
		{head + `"task":"build","require":{"minimal":"yes"},` + regex + `}`, "require"},
		{head + `"task":"build","require":{"states":5},` + regex + `}`, "require has “states”"},
		{head + `"task":"build","require":{"minimal":1},` + regex + `}`, "require.minimal must be true or false"},
		{head + `"task":"build","requires":{},` + regex + `}`, "should be “require”"},
		{head + `"task":"build","minimal":true,` + regex + `}`, "inside “require”"},
		{head + `"task":"build","require":{"shortest":true},` + regex + `}`, "require.shortest"},
		{head + `"task":"build","states":["p","q"],` + dfa + `}`, "compares nothing"},
		{head + `"task":"equivalent",` + dfa + `}`, "either states"},
		{head + `"task":"equivalent","states":["p"],` + dfa + `}`, "two different states"},
		{head + `"task":"equivalent","states":["p","r"],` + dfa + `}`, "states[1] is “r”"},
		{head + `"task":"equivalent","states":["p","q"],` + regex + `}`, "is a regex"},
		{head + `"task":"equivalent","other":{"regex":"a"},` + regex + `}`, "In other"},
		{head + `"task":"build",` + strings.Replace(dfa, "true", "false", 1) + `}`, "no start state"},
		{head + `"task":"build",` + strings.Replace(dfa, "[]", `[{"from":"p","to":"q"}]`, 1) + `}`,
			"reference.transitions[0] lacks the field “on”"},
		{head + `"task":"build",` + strings.Replace(dfa, "[]", `[{"from":"p","on":"a","to":"r"}]`, 1) + `}`,
			"In reference: transitions[0]"},
	} {
		if _, err := Parse([]byte(c.text)); automaton.CodeOf(err) == "" || !strings.Contains(err.Error(), c.want) {
			t.Errorf("%s\n got %v, want %q", c.text, err, c.want)
		}
	}
}

// The samples were written by the first release. Saved work is found by the checksum of these bytes.
func TestReleasedFilesAreWrittenAgainByteForByte(t *testing.T) {
	for _, name := range []string{"build.exercise", "distinguish.exercise", "equivalent.exercise", "word.answer"} {
		saved, err := os.ReadFile("testdata/" + name + ".json")
		if err != nil {
			t.Fatal(err)
		}
		var parsed interface{ JSON() []byte }
		if Is(saved) {
			parsed, err = Parse(saved)
		} else {
			parsed, err = ParseAnswer(saved)
		}
		if err != nil {
			t.Fatalf("%s: %v", name, err)
		}
		if got := parsed.JSON(); !bytes.Equal(got, saved) {
			t.Errorf("got\n%s\nwant\n%s", got, saved)
		}
	}
}

func TestIs(t *testing.T) {
	for text, want := range map[string]bool{
		` {"title":"x", "nerodeExercise":1}`:    true,
		`{"nerodeExercise":1, "prompt": `:       true,
		`{"nerode":1,"title":"nerodeExercise"}`: false,
		`digraph nerodeExercise {}`:             false,
	} {
		if Is([]byte(text)) != want {
			t.Errorf("Is(%s) is %v", text, !want)
		}
	}
}

func TestAnswers(t *testing.T) {
	for text, want := range map[string]Answer{
		`{"word":"ab"}`:                      {Typed: "ab"},
		`{"word": "" }`:                      {Word: automaton.Word{}},
		`{"word":[]}`:                        {Word: automaton.Word{}},
		`{"equivalent":false,"word":["ab"]}`: {Claim: Different, Word: automaton.Word{"ab"}},
		`{"equivalent":true,"word":null}`:    {Claim: Same},
		`{"nerodeAnswer":1}`:                 {},
	} {
		got, err := ParseAnswer([]byte(text))
		again, _ := ParseAnswer(got.JSON())
		if err != nil || !reflect.DeepEqual(got, want) || !reflect.DeepEqual(again, want) || !IsAnswer(got.JSON()) {
			t.Errorf("%s: got %#v, then %#v, %v", text, got, again, err)
		}
	}
	a := specimen.Parse(">p a,ε *q")
	if got, err := ParseAnswer(Answer{Automaton: a}.JSON()); err != nil || !got.Automaton.Equal(a) {
		t.Errorf("a drawing came back as %+v, %v", got, err)
	}
	for _, text := range []string{`{"word":3}`, `{"word":[null]}`, `{"equivalent":"yes"}`, `{"nerodeAnswer":2}`, `{}`,
		`7`} {
		if _, err := ParseAnswer([]byte(text)); automaton.CodeOf(err) == "" {
			t.Errorf("%s: got %v", text, err)
		}
	}
}

func FuzzParse(f *testing.F) {
	f.Add((&Exercise{Task: Build, Reference: textbook("(a+b)*a")}).JSON())
	f.Add((&Exercise{Task: Minimize, Reference: drawn(">p ε q; q a *q"), Require: Require{Complete: true}}).JSON())
	f.Add((&Exercise{Task: Distinguish, Reference: drawn(">p a *q"), States: []string{"p", "q"}}).JSON())
	f.Add((&Exercise{Task: Equivalent, Reference: drawn(">p"), Other: new(textbook("a"))}).JSON())
	f.Fuzz(func(t *testing.T, data []byte) {
		e, err := Parse(data)
		if err != nil {
			return
		}
		if again, err := Parse(e.JSON()); err != nil || !bytes.Equal(again.JSON(), e.JSON()) {
			t.Fatalf("%s does not come back: %v", e.JSON(), err)
		}
		reports := 0
		impatient := func(automaton.Progress) error {
			reports++
			return automaton.CheckLimit("reports", reports, 100)
		}
		if p, err := Prepare(e, impatient); err == nil && e.Task == Build && e.Require == (Require{}) {
			if r, err := p.Grade(Answer{Automaton: p.Given[0]}, impatient); err == nil && !r.Correct {
				t.Errorf("the reference of %s is not an answer to it: %s", e.JSON(), said(r))
			}
		}
	})
}
