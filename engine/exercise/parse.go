package exercise

import (
	"maps"
	"slices"
	"strings"

	"nerode/engine/automaton"
	"nerode/engine/internal/strictjson"
)

// Version is the version of the saved exercises and answers that this package writes.
const Version = 1

// A savedExercise is an exercise's file. S is the type of its languages, which differs between reading and writing.
type savedExercise[S any] struct {
	Version   int            `json:"nerodeExercise"`
	Title     string         `json:"title,omitempty"`
	Prompt    string         `json:"prompt"`
	Task      Task           `json:"task"`
	Require   map[string]any `json:"require,omitempty"`
	WordCount int            `json:"wordCount,omitempty"`
	Hide      bool           `json:"hideReference,omitempty"`
	Credit    string         `json:"creditRule,omitempty"`
	States    []string       `json:"states,omitempty"`
	Hints     []string       `json:"hints,omitempty"`
	Reference S              `json:"reference"`
	Other     S              `json:"other,omitempty"`
}

// The values of "creditRule".
const byWords, byEdits = "words", "edits"

// A savedSource is a document, or a regex with the document's alphabet.
type savedSource struct {
	automaton.Document
	Regex  *string `json:"regex"`
	Syntax string  `json:"syntax,omitempty"`
}

// Is reports whether data is meant as an exercise, even a broken one.
func Is(data []byte) bool { return hasField(data, "nerodeExercise") }

// lookAhead is how much of a file is searched for the field that says what it is. Every file that is opened pays
// for that.
const lookAhead = 1 << 19

// hasField reports whether data is a JSON object, or the beginning of one, with the given key.
func hasField(data []byte, key string) bool {
	text, _ := decodeText(data[:min(len(data), lookAhead)]) // the key is ASCII
	if text = strings.TrimSpace(text); !strings.HasPrefix(text, "{") || !strings.Contains(text, key) {
		return false
	}
	keys, err := strictjson.Keys(text, nil)
	return err != nil || slices.Contains(keys, key)
}

// Parse reads and validates a saved exercise.
func Parse(data []byte) (*Exercise, error) {
	text, keys, err := fieldsOf(data)
	if err != nil {
		return nil, err
	}
	var head struct {
		Version int `json:"nerodeExercise"`
	}
	if err := strictjson.Decode(text, &head, nil); err != nil {
		return nil, err
	}
	if err := checkVersion("exercise", "nerodeExercise", head.Version); err != nil {
		return nil, err
	}
	if err := checkKeys(keys); err != nil {
		return nil, err
	}
	var saved savedExercise[*savedSource]
	if err := strictjson.Decode(text, &saved, nil); err != nil {
		return nil, err
	}
	return exerciseFrom(&saved)
}

func checkVersion(what, field string, version int) error {
	switch {
	case version > Version:
		return automaton.Errorf(automaton.Unsupported,
			"This %s is in format version %d, and this Nerode reads up to version %d. Open it in a newer Nerode.", what,
			version, Version)
	case version < 1:
		return invalid("An %s needs the field “%s”: %d, its format version.", what, field, Version)
	}
	return nil
}

// checkKeys lets a course add fields of its own, but not ones that look like a
// slip, which would drop a requirement or a hint in silence.
func checkKeys(keys []string) error {
	for _, key := range keys {
		switch lower := strings.ToLower(key); {
		case new(Require).fields()[lower] != nil:
			return invalid("The field “%s” belongs inside “require”.", lower)
		case strings.HasPrefix(lower, "requir") && lower != "require":
			return invalid("The field %s should be “require”.", automaton.Quote(key))
		case lower == "hint":
			return invalid("The field “hint” should be “hints”, a list.")
		}
	}
	return nil
}

func (r *Require) fields() map[string]*bool {
	return map[string]*bool{
		"deterministic": &r.Deterministic, "complete": &r.Complete, "minimal": &r.Minimal, "shortest": &r.Shortest,
	}
}

// set fills r from the field "require" of a file.
func (r *Require) set(saved map[string]any) error {
	fields := r.fields()
	for _, key := range slices.Sorted(maps.Keys(saved)) {
		required, isBool := saved[key].(bool)
		switch number, _ := saved[key].(float64); {
		case key == "maxStates":
			if r.MaxStates = int(number); saved[key] != nil && (number < 1 || float64(r.MaxStates) != number) {
				return invalid("require.maxStates must be a whole number, at least 1.")
			}
			continue
		case fields[key] == nil:
			return invalid(
				"require has %s, but can only have “deterministic”, “complete”, “minimal”, “maxStates” and “shortest”.",
				automaton.Quote(key))
		case !isBool && saved[key] != nil:
			return invalid("require.%s must be true or false.", key)
		}
		*fields[key] = required
	}
	return nil
}

func exerciseFrom(s *savedExercise[*savedSource]) (*Exercise, error) {
	e := &Exercise{Title: s.Title, Prompt: s.Prompt, Task: s.Task, States: s.States, Hints: s.Hints,
		WordCount: s.WordCount, HideReference: s.Hide, CreditByEdits: s.Credit == byEdits}
	if s.Credit != "" && s.Credit != byWords && s.Credit != byEdits {
		return nil, invalid("creditRule is %s, but must be “words” or “edits”.", automaton.Quote(s.Credit))
	}
	if err := e.Require.set(s.Require); err != nil {
		return nil, err
	}
	if s.Reference == nil {
		return nil, invalid("An exercise needs the field “reference”: an automaton, or a regex with its syntax.")
	}
	reference, err := s.Reference.source()
	if err != nil {
		return nil, within("reference", err)
	}
	e.Reference = *reference
	if s.Other != nil {
		if e.Other, err = s.Other.source(); err != nil {
			return nil, within("other", err)
		}
	}
	if err := e.Validate(); err != nil {
		return nil, err
	}
	return e, nil
}

func (s *savedSource) source() (*Source, error) {
	switch {
	case (s.Regex == nil) == (s.States == nil):
		return nil, invalid("There must be either “states” or “regex”.")
	case s.Regex != nil:
		return &Source{Regex: *s.Regex, Syntax: s.Syntax, Alphabet: s.Alphabet}, nil
	case s.Transitions == nil:
		return nil, invalid("An automaton needs the field “transitions”, even if it is an empty list.")
	}
	a, err := s.Automaton()
	return &Source{Automaton: a}, err
}
