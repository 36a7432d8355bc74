package course

import (
	"strconv"

	"nerode/engine/automaton"
	"nerode/engine/exercise"
	"nerode/engine/explain/prose"
	"nerode/wasm/internal/editor"
	"nerode/wasm/internal/ui/kit"
	"nerode/wasm/internal/view"
)

// answerFields is where an answer that is not drawn is entered.
func (t *attempt) answerFields() view.List {
	switch t.exercise.Task.Info().Form {
	case exercise.ComparisonForm:
		return view.List{t.comparisonReply()}
	case exercise.RegexForm:
		return view.List{t.regexReply()}
	case exercise.ExamplesForm:
		return view.List{t.wordFields("In the language", &t.lists.accepted),
			t.wordFields("Not in the language", &t.lists.rejected), emptyWordTip()}
	case exercise.WordsForm:
		return view.List{t.wordFields("Your words", &t.lists.words), emptyWordTip()}
	}
	return nil
}

func (t *attempt) checkOnEnter() view.MarkupOrChild {
	return view.On("keydown", func(e *view.Event) {
		if e.Key == "Enter" {
			e.Consume()
			t.check()
		}
	})
}

func emptyWordTip() view.Node { return view.Tag("small", view.Text("For the empty word, type eps.")) }

func (t *attempt) regexReply() view.Node {
	const label = "Your expression"
	f := &t.regex
	f.Alphabet = editor.FormatSymbols(t.problem.Symbols(), "")
	hint := kit.Hint("+ for “or”, * to repeat, eps for empty")
	input, remarks := f.inputAndRemarks(t.ws, label, t.checkOnEnter(), hint)
	return kit.Div("stack", view.Tag("label", view.Class("row"), view.Text(label), input), remarks)
}

// wordFields has a field for each word, since a comma may be a symbol or stand between the symbols of one word.
func (t *attempt) wordFields(label string, list *wordList) view.Node {
	var fields view.List
	for i := range t.exercise.WordCount {
		fields = append(fields, kit.Input(label+": word "+strconv.Itoa(i+1), list[i], set(&list[i]),
			view.Class("math"), t.checkOnEnter()))
	}
	return kit.Div("course-words", kit.Span("", view.Text(label)), kit.Div("row", fields))
}

func (t *attempt) comparisonReply() view.Node {
	e := t.exercise
	claims := []kit.Option{{Value: strconv.Itoa(int(exercise.Same)), Label: "Equivalent"},
		{Value: strconv.Itoa(int(exercise.Different)), Label: "Not equivalent"}}
	subject := prose.Say("The two are")
	if len(e.States) > 0 {
		subject = prose.Say("States % and % are", prose.Name(e.States[0]), prose.Name(e.States[1]))
	}
	const label = "A word that tells them apart"
	return kit.Div("stack",
		view.If(e.Task == exercise.Equivalent, kit.Div("row", kit.Span("", t.writer().Text(subject)),
			kit.Segments("Your verdict", claims, strconv.Itoa(int(t.claim)), func(value string) {
				t.claim = exercise.Claim(number(value))
			}))),
		view.If(e.Task == exercise.Distinguish || t.claim == exercise.Different,
			view.Tag("label", view.Class("row"), view.Text(label),
				kit.Input(label, t.typed, set(&t.typed), view.Class("math"), t.checkOnEnter()), t.reading())))
}

// reading says how the typed word will be read, or else how to type the empty one.
func (t *attempt) reading() view.Node {
	if word, err := automaton.ParseWord(t.typed, t.problem.Symbols()); err == nil {
		if reading := kit.Reading(t.typed, word, t.ws.Epsilon()); reading != nil {
			return view.Tag("small", reading)
		}
	}
	return emptyWordTip()
}

// A wordList is the text of each field of one list. It is an array, so that answers can be compared with ==.
type wordList [exercise.MaxWordCount]string

type wordLists struct{ accepted, rejected, words wordList }

// given returns the fields up to the last that is filled in.
func (l *wordList) given() (words []exercise.AnswerWord) {
	filled := 0
	for i, text := range l {
		if words = append(words, exercise.AnswerWord{Typed: text}); text != "" {
			filled = i + 1
		}
	}
	return words[:filled]
}

func (l *wordList) restore(words []exercise.AnswerWord) {
	for i, w := range words[:min(len(words), len(l))] {
		if l[i] = w.Typed; w.Typed == "" && w.Word != nil {
			l[i] = w.Word.Format("ε")
		}
	}
}
