package tuple

import (
	"iter"
	"strings"

	"nerode/engine/automaton"
)

// A kind is a sort of value.
type kind byte

const (
	none    kind = iota // null or None
	scalar              // a string or a number
	boolean             // its text is "true" or "false"
	list                // a list or a tuple
	set
	mapping // also a call with keyword arguments, whose text is the name that is called
	code    // what would have to be run; its items are the values inside it
)

// A value is a piece of JSON, Python or YAML.
type value struct {
	kind kind
	at   int32
	// size counts it and all the values inside it.
	size int32
	text string
	// items has a mapping's keys and values in turn.
	items []*value
}

// mostValues keeps the tree of a file within a few hundred megabytes.
const mostValues = automaton.MaxTransitions / 2

func (v *value) isSequence() bool { return v.kind == list || v.kind == set }

func (v *value) isContainer() bool { return v.isSequence() || v.kind == mapping }

// isPrintedList reports whether v is a list that Python has made a string of, so that it can be a key: "['p', 'q']".
func (v *value) isPrintedList() bool {
	n := len(v.text)
	return v.kind == scalar && n >= 2 && strings.ContainsAny(v.text[:1], "[{(") &&
		(v.text == "[]" || n > 4 && v.text[1] == '\'' && v.text[n-2] == '\'')
}

// length returns about as many bytes as v has as a name.
func (v *value) length() int {
	n := len(v.text)
	for _, item := range v.items {
		n += 1 + item.length()
	}
	return n
}

func (v *value) isTrue() bool { return v.kind == boolean && v.text == "true" }

// entries yields the keys and values of a mapping.
func (v *value) entries() iter.Seq2[*value, *value] {
	return func(yield func(key, v *value) bool) {
		for i := 0; v.kind == mapping && i < len(v.items); i += 2 {
			if !yield(v.items[i], v.items[i+1]) {
				return
			}
		}
	}
}

// members returns the items of a sequence, nothing for null, and otherwise the value alone.
func (v *value) members() []*value {
	switch {
	case v.isSequence():
		return v.items
	case v.kind == none:
		return nil
	}
	return []*value{v}
}

// part returns a scalar that stands for a part of v's text.
func (v *value) part(text string) *value {
	text = strings.TrimSpace(text)
	if len(text) >= 2 && strings.ContainsAny(text[:1], `"'`) && text[len(text)-1] == text[0] {
		text = text[1 : len(text)-1]
	}
	return &value{kind: scalar, at: v.at, text: text}
}
