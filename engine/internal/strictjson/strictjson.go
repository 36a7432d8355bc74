// Package strictjson decodes JSON that a person may have edited.
//
// A decoder alone turns a missing or null string into "", which in a
// transition means ε, and it reports faults by byte offset in Go's terms. So
// the text is first walked beside the Go type that it must fill. The walk
// bounds nesting, and names each fault by its line and its path, such as
// transitions[3].on. Only text that passes reaches the decoder.
package strictjson

import (
	"reflect"
	"strings"
	"unicode/utf8"

	json "github.com/goccy/go-json"

	"nerode/engine/automaton"
)

// Decode fills *v from text. A string field is required unless its tag says
// omitempty. Fields that v lacks are ignored.
func Decode(text string, v any, m automaton.Monitor) error {
	w := &walker{text: text, monitor: m}
	if err := w.document(reflect.TypeOf(v)); err != nil {
		return err
	}
	if err := json.Unmarshal([]byte(text), v); err != nil {
		if automaton.CodeOf(err) != "" {
			return err
		}
		return automaton.Errorf(automaton.Invalid, "This JSON cannot be read: %v.", err)
	}
	return nil
}

// Keys checks the syntax of text, and returns the keys of its outermost object.
func Keys(text string, m automaton.Monitor) ([]string, error) {
	w := &walker{text: text, monitor: m}
	err := w.document(nil)
	return w.keys, err
}

// Position returns the line and column of a byte offset, counting from 1.
func Position(text string, offset int) (line, column int) {
	before := text[:min(offset, len(text))]
	return strings.Count(before, "\n") + 1, utf8.RuneCountInString(before[strings.LastIndexByte(before, '\n')+1:]) + 1
}

// A field is one that a struct decodes.
type field struct {
	name     string
	typ      reflect.Type
	required bool
}

func fieldsOf(t reflect.Type) []field {
	var fields []field
	for _, f := range reflect.VisibleFields(t) {
		name, options, _ := strings.Cut(f.Tag.Get("json"), ",")
		if name != "" && name != "-" {
			fields = append(fields, field{name, f.Type, f.Type.Kind() == reflect.String && options == ""})
		}
	}
	return fields
}

// expected returns the type that decides what JSON fits t, or nil if anything does.
func expected(t reflect.Type) reflect.Type {
	for t != nil && t.Kind() == reflect.Pointer {
		t = t.Elem()
	}
	if t == nil || t.Kind() == reflect.Interface {
		return nil
	}
	if t.PkgPath() != "" && reflect.PointerTo(t).Implements(reflect.TypeFor[json.Unmarshaler]()) {
		return nil
	}
	return t
}

// The kinds of value, as messages call them.
const (
	anObject = "an object"
	aList    = "a list"
	aString  = "text in quotes"
	aBool    = "true or false"
	aNumber  = "a number"
	aNull    = "null"
)

func kindOf(t reflect.Type) string {
	switch t.Kind() {
	case reflect.Struct, reflect.Map:
		return anObject
	case reflect.Slice, reflect.Array:
		return aList
	case reflect.String:
		return aString
	case reflect.Bool:
		return aBool
	default:
		return aNumber
	}
}

func kindAt(c byte) string {
	switch c {
	case '{':
		return anObject
	case '[':
		return aList
	case '"':
		return aString
	case 't', 'f':
		return aBool
	case 'n':
		return aNull
	}
	return aNumber
}
