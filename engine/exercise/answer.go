package exercise

import (
	"slices"
	"strings"
	"unicode"

	"nerode/engine/automaton"
	"nerode/engine/internal/strictjson"
)

// An Answer is what a student hands in: an Automaton, or for the tasks that
// compare, a Claim and a word.
type Answer struct {
	Automaton *automaton.Automaton
	Claim     Claim
	// Word is the word by its symbols. Where it is nil, Typed is the word as a
	// person types it; where that is empty too, there is no word.
	Word  automaton.Word
	Typed string
}

// A Claim is a reply to "are these equivalent?".
type Claim int

// The claims.
const (
	Undecided Claim = iota
	Same
	Different
)

type savedAnswer struct {
	Version    int   `json:"nerodeAnswer"`
	Equivalent *bool `json:"equivalent,omitempty"`
	// Word is text or a list of symbols.
	Word any `json:"word,omitempty"`
}

// IsAnswer reports whether data is meant as the saved answer to a task that is not drawn.
func IsAnswer(data []byte) bool { return hasField(data, "nerodeAnswer") }

// ParseAnswer reads an automaton in Nerode's JSON, or an object with "word",
// "equivalent" or both. A word is a list of symbols, or text to split.
func ParseAnswer(data []byte) (Answer, error) {
	text, keys, err := fieldsOf(data)
	if err != nil {
		return Answer{}, err
	}
	has := func(key string) bool { return slices.Contains(keys, key) }
	if has("nerodeAnswer") || has("word") || has("equivalent") {
		saved := savedAnswer{Version: Version}
		if err := strictjson.Decode(text, &saved, nil); err != nil {
			return Answer{}, err
		}
		return saved.answer()
	}
	var d automaton.Document
	if err := strictjson.Decode(text, &d, nil); err != nil {
		return Answer{}, err
	}
	a, err := d.Automaton()
	return Answer{Automaton: a}, err
}

// verdicts are the ways of saying yes or no at the start of a written reply. "not equivalent" is tried before "no".
var verdicts = []struct {
	text  string
	claim Claim
}{{"not equivalent", Different}, {"inequivalent", Different}, {"no", Different}, {"equivalent", Same}, {"yes", Same}}

// ParseReply reads the answer to a task that compares, written as one line: a
// word, or for [Equivalent] a verdict, as in "yes" or "not equivalent: ab".
func ParseReply(task Task, data []byte) (Answer, error) {
	const longest = 1000
	line, err := decodeText(data[:min(len(data), longest)])
	line = strings.TrimSpace(line)
	isOneLine := line != "" && len(data) <= longest && !strings.ContainsFunc(line, unicode.IsControl)
	isMarkup := strings.HasPrefix(line, "{") || strings.HasPrefix(line, "<")
	if err != nil || !isOneLine || isMarkup {
		return Answer{}, invalid(
			"This exercise is answered by a word or by yes or no, and this file is neither a saved answer nor one line of text.")
	}
	for _, v := range verdicts {
		n := min(len(line), len(v.text))
		rest := strings.TrimLeft(line[n:], " \t.,:;")
		if task == Equivalent && strings.EqualFold(line[:n], v.text) && (n == len(line) || rest != line[n:]) {
			return Answer{Claim: v.claim, Typed: rest}, nil
		}
	}
	return Answer{Typed: line}, nil
}

func (s *savedAnswer) answer() (Answer, error) {
	var a Answer
	if s.Equivalent != nil {
		a.Claim = Different
		if *s.Equivalent {
			a.Claim = Same
		}
	}
	var ok bool
	if a.Word, a.Typed, ok = wordFrom(s.Word); !ok {
		return Answer{}, invalid("word must be text or a list of symbols.")
	}
	return a, checkVersion("answer", "nerodeAnswer", s.Version)
}

// wordFrom returns a saved word by its symbols, or as text that is still to be split into symbols.
func wordFrom(saved any) (word automaton.Word, typed string, ok bool) {
	switch saved := saved.(type) {
	case string:
		if saved == "" {
			word = automaton.Word{}
		}
		return word, saved, true
	case []any:
		word = make(automaton.Word, len(saved))
		for i, symbol := range saved {
			if word[i], ok = symbol.(string); !ok {
				return nil, "", false
			}
		}
		return word, "", true
	}
	return nil, "", saved == nil
}
