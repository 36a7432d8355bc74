package exercise

import (
	"maps"
	"slices"
	"strconv"
	"strings"

	"nerode/engine/automaton"
	"nerode/engine/internal/strictjson"
)

// JSON returns e as it is saved. It has no "<" or "&", so it can stand inside a page.
func (e *Exercise) JSON() []byte {
	var require object
	fields := e.Require.fields()
	for _, name := range slices.Sorted(maps.Keys(fields)) {
		require.add(name, "true", *fields[name])
	}
	var o object
	o.add("nerodeExercise", strconv.Itoa(Version), true)
	o.add("title", strictjson.Quote(e.Title), e.Title != "")
	o.add("prompt", strictjson.Quote(e.Prompt), true)
	o.add("task", strictjson.Quote(string(e.Task)), true)
	o.add("require", require.line(), require != nil)
	o.add("states", strictjson.Strings(e.States), len(e.States) > 0)
	o.add("hints", strictjson.Strings(e.Hints), len(e.Hints) > 0)
	o.add("reference", e.Reference.json(), true)
	if e.Other != nil {
		o.add("other", e.Other.json(), true)
	}
	return o.file()
}

func (s *Source) json() string {
	if s.Automaton != nil {
		return document(s.Automaton)
	}
	var o object
	o.add("regex", strictjson.Quote(s.Regex), true)
	o.add("syntax", strictjson.Quote(s.Syntax), true)
	o.add("alphabet", strictjson.Strings(s.Alphabet), len(s.Alphabet) > 0)
	return o.line()
}

func document(a *automaton.Automaton) string {
	text, _ := strictjson.Automaton(a, nil) // only a monitor can make it fail
	return text
}

// JSON returns a as it is saved. A drawn answer is an ordinary Nerode file.
func (a Answer) JSON() []byte {
	if a.Automaton != nil {
		return []byte(document(a.Automaton))
	}
	var o object
	o.add("nerodeAnswer", strconv.Itoa(Version), true)
	o.add("equivalent", strconv.FormatBool(a.Claim == Same), a.Claim != Undecided)
	o.add("word", strictjson.Strings(a.Word), a.Word != nil)
	o.add("word", strictjson.Quote(a.Typed), a.Word == nil && a.Typed != "")
	return o.file()
}

// JSON returns r as the JavaScript API gives it, and with it the answer that it is about.
func (r Result) JSON(answer Answer) []byte {
	remarks := make([]string, len(r.Feedback))
	for i, f := range r.Feedback {
		var o object
		o.add("message", strictjson.Quote(f.Message), true)
		o.add("word", strictjson.Strings(f.Word), f.Word != nil)
		o.add("states", strictjson.Strings(f.States), len(f.States) > 0)
		remarks[i] = o.line()
	}
	var o object
	o.add("correct", strconv.FormatBool(r.Correct), true)
	o.add("score", strconv.FormatFloat(r.Score, 'f', -1, 64), true)
	o.add("feedback", "["+strings.Join(remarks, ", ")+"]", true)
	o.add("answer", string(answer.JSON()), true)
	return o.file()
}

// An object is the fields of a JSON object, each already written.
type object []string

func (o *object) add(key, value string, present bool) {
	if present {
		*o = append(*o, `"`+key+`": `+strings.TrimSpace(value))
	}
}

func (o *object) line() string { return "{" + strings.Join(*o, ", ") + "}" }

// file gives each field a line, for a teacher to edit.
func (o *object) file() []byte {
	return []byte("{\n  " + strings.ReplaceAll(strings.Join(*o, ",\n"), "\n", "\n  ") + "\n}\n")
}
