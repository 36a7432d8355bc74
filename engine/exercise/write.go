package exercise

import (
	"nerode/engine/automaton"
	"nerode/engine/internal/strictjson"
)

// JSON returns e as it is saved. It has no "<" or "&", so it can stand inside a page.
func (e *Exercise) JSON() []byte {
	saved := savedExercise[any]{
		Version: Version, Title: e.Title, Prompt: e.Prompt, Task: e.Task, States: e.States, Hints: e.Hints,
		Require: map[string]any{}, Reference: e.Reference.saved(), WordCount: e.WordCount, Hide: e.HideReference,
	}
	if e.CreditByEdits {
		saved.Credit = byEdits
	}
	if e.Require.MaxStates > 0 {
		saved.Require["maxStates"] = e.Require.MaxStates
	}
	for name, required := range e.Require.fields() {
		if *required {
			saved.Require[name] = true
		}
	}
	if e.Other != nil {
		saved.Other = e.Other.saved()
	}
	return strictjson.Marshal(saved)
}

func (s *Source) saved() any {
	if s.Automaton != nil {
		return s.Automaton.Document()
	}
	return struct {
		Regex    string   `json:"regex"`
		Syntax   string   `json:"syntax"`
		Alphabet []string `json:"alphabet,omitempty"`
	}{s.Regex, s.Syntax, s.Alphabet}
}

// JSON returns a as it is saved. A drawn answer is an ordinary Nerode file.
func (a Answer) JSON() []byte { return strictjson.Marshal(a.saved()) }

func (a Answer) saved() any {
	if a.Automaton != nil {
		return a.Automaton.Document()
	}
	saved := savedAnswer{
		Version: Version, Word: AnswerWord{a.Word, a.Typed}.saved(), Regex: a.Regex, Syntax: a.Syntax,
		Accepted: savedWords(a.Accepted), Rejected: savedWords(a.Rejected), Words: savedWords(a.Words),
	}
	if a.Claim != Undecided {
		saved.Equivalent = new(a.Claim == Same)
	}
	return saved
}

func (w AnswerWord) saved() any {
	switch {
	case w.Word != nil:
		return w.Word
	case w.Typed != "":
		return w.Typed
	}
	return nil
}

func savedWords(words []AnswerWord) (saved []any) {
	for _, w := range words {
		saved = append(saved, w.saved())
	}
	return saved
}

// JSON returns r as the JavaScript API gives it, and with it the answer that it is about.
func (r Result) JSON(answer Answer) []byte {
	type savedFeedback struct {
		Message string          `json:"message"`
		Word    *automaton.Word `json:"word,omitempty"`
		States  []string        `json:"states,omitempty"`
	}
	feedback := make([]savedFeedback, len(r.Feedback))
	for i, f := range r.Feedback {
		feedback[i] = savedFeedback{Message: f.Message, States: f.States}
		if f.Word != nil {
			feedback[i].Word = &f.Word
		}
	}
	return strictjson.Marshal(struct {
		Correct  bool            `json:"correct"`
		Score    float64         `json:"score"`
		Feedback []savedFeedback `json:"feedback"`
		Answer   any             `json:"answer"`
	}{r.Correct, r.Score, feedback, answer.saved()})
}
