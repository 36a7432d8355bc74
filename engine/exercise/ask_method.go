package exercise

import (
	"nerode/engine/automaton"
	"nerode/engine/explain"
	"nerode/engine/explain/prose"
)

// A quiz returns the questions about a working.
type quiz func(w *explain.Working) []*Question

// quizOf returns the quiz of a method, or nil. Each is in a file ask_NAME.go, and a test checks that none is missing.
func quizOf(method explain.Method) quiz {
	return map[explain.Method]quiz{
		explain.MethodPairs:      refinementQuiz(quizzer.pairQuestions),
		explain.MethodColumns:    refinementQuiz(quizzer.columnQuestions),
		explain.MethodSuccessors: refinementQuiz(quizzer.successorQuestions),
		explain.MethodHopcroft:   refinementQuiz(quizzer.hopcroftQuestions),
		explain.MethodBrzozowski: brzozowskiQuestions,
		explain.MethodRows:       refinementQuiz(quizzer.rowQuestions),
	}[method]
}

// maxAskedMoves bounds states × symbols of a drawing, which is how many choices one question can offer.
const maxAskedMoves = 400

// Questions returns the steps of a working as questions, in order. There are
// none if it is too large to do by hand.
func Questions(w *explain.Working) []*Question {
	ask := quizOf(w.Options.Method)
	if ask == nil || w.Excess != nil || len(w.Drawing.States)*len(w.DFA.Symbols) > maxAskedMoves {
		return nil
	}
	return ask(w)
}

// drawingQuestion asks for the minimal DFA of the given automaton. It is the last question of every quiz.
func drawingQuestion(title string, prompt prose.Text, given *automaton.Automaton) *Question {
	return &Question{
		Title: prose.Say(title), Prompt: prompt, Form: Drawing,
		Exercise: &Exercise{Title: title, Prompt: plain(prompt), Task: Minimize, Reference: Source{Automaton: given}},
	}
}
