package exercise

import (
	"slices"
	"strings"
	"unicode"

	"nerode/engine/automaton"
	"nerode/engine/internal/strictjson"
)

// An Answer is what a student hands in. The task's [AnswerForm] says which fields it uses.
type Answer struct {
	Automaton *automaton.Automaton
	Claim     Claim
	// Word is the word by its symbols. Where it is nil, Typed is the word as a
	// person types it; where that is empty too, there is no word.
	Word  automaton.Word
	Typed string
	// Syntax is that of Regex: "textbook", "posix", or "" to have it guessed.
	Regex, Syntax             string
	Accepted, Rejected, Words []AnswerWord
}

// An AnswerWord is one word of a list. Its fields are as in [Answer], so the zero value is a blank.
type AnswerWord struct {
	Word  automaton.Word
	Typed string
}

// maxListed bounds a list of words in an answer.
const maxListed = 100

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
	Word     any    `json:"word,omitempty"`
	Regex    string `json:"regex,omitempty"`
	Syntax   string `json:"syntax,omitempty"`
	Accepted []any  `json:"accepted,omitempty"`
	Rejected []any  `json:"rejected,omitempty"`
	Words    []any  `json:"words,omitempty"`
}

// IsAnswer reports whether data is meant as the saved answer to a task that is not drawn.
func IsAnswer(data []byte) bool { return hasField(data, "nerodeAnswer") }

// ParseAnswer reads an automaton in Nerode's JSON, or an object with the fields
// of another form. A word is a list of symbols, or text to split.
func ParseAnswer(data []byte) (Answer, error) {
	text, keys, err := fieldsOf(data)
	if err != nil {
		return Answer{}, err
	}
	has := func(key string) bool { return slices.Contains(keys, key) }
	isWritten := !has("states") && slices.ContainsFunc([]string{"regex", "accepted", "rejected", "words"}, has)
	if has("nerodeAnswer") || has("word") || has("equivalent") || isWritten {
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

// ParseReply reads an answer that is typed as plain text. For a task that compares it is one line: a
// word, or for [Equivalent] a verdict, as in "yes" or "not equivalent: ab". For [Regex] it is the expression.
// For [Distinguishable] it is a list of words, and for [Words] the lines "in: a, ab" and "out: b, ba".
func ParseReply(task Task, data []byte) (Answer, error) {
	if form := task.Info().Form; form == RegexForm || form == ExamplesForm || form == WordsForm {
		return parseText(form, data)
	}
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

// parseText reads an expression, or lists of words with commas, semicolons or line breaks between them.
func parseText(form AnswerForm, data []byte) (a Answer, err error) {
	text, err := decodeText(data)
	text = strings.TrimSpace(text)
	switch {
	case err != nil:
		return a, err
	case text == "" || strings.ContainsRune(text, 0) || text[0] == '<' || strings.Contains(text, `":`):
		return a, invalid("This exercise has a typed answer, and this file is neither a saved answer nor plain text.")
	case form == RegexForm && strings.Contains(text, "\n"):
		return a, invalid("This file has several lines, and the answer is one regular expression.")
	case form == RegexForm:
		return Answer{Regex: text}, nil
	}
	list := &a.Words
	for line := range strings.Lines(text) {
		if label, rest, found := strings.Cut(line, ":"); found && form == ExamplesForm {
			switch line = rest; strings.ToLower(strings.TrimSpace(label)) {
			case "in", "accepted":
				list = &a.Accepted
			case "out", "not in", "rejected":
				list = &a.Rejected
			default:
				list = &a.Words
			}
		}
		if form == ExamplesForm && list == &a.Words {
			return Answer{}, invalid("The words must stand in two lines that begin with “in:” and “out:”.")
		}
		for _, word := range strings.FieldsFunc(line, func(r rune) bool { return r == ',' || r == ';' }) {
			if word = strings.Trim(word, " \t\r\n{}"); word != "" {
				*list = append(*list, AnswerWord{Typed: word})
			}
		}
	}
	return a, nil
}

func (s *savedAnswer) answer() (Answer, error) {
	a := Answer{Regex: s.Regex, Syntax: s.Syntax}
	if s.Syntax != "" && s.Syntax != "textbook" && s.Syntax != "posix" {
		return Answer{}, invalid("syntax must be “textbook” or “posix”, not %s.", automaton.Quote(s.Syntax))
	}
	lists := []*[]AnswerWord{&a.Accepted, &a.Rejected, &a.Words}
	for i, saved := range [][]any{s.Accepted, s.Rejected, s.Words} {
		for _, item := range saved {
			word, typed, ok := wordFrom(item)
			if !ok {
				return Answer{}, invalid("Each word in a list must be text or a list of symbols.")
			}
			*lists[i] = append(*lists[i], AnswerWord{word, typed})
		}
	}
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
