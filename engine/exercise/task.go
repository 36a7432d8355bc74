package exercise

import (
	"nerode/engine/automaton"
	"nerode/engine/explain/prose"
)

// A Task is what the student is to do with the reference.
type Task string

// The tasks.
const (
	Build           Task = "build"           // draw an automaton for its language
	Minimize        Task = "minimize"        // draw its minimal DFA
	Determinize     Task = "determinize"     // draw a DFA for it
	Mend            Task = "mend"            // correct a wrong automaton for its language
	Regex           Task = "regex"           // write an expression for its language
	Words           Task = "words"           // give words in its language, and words outside it
	Distinguish     Task = "distinguish"     // give a word that tells two states, or two languages, apart
	Equivalent      Task = "equivalent"      // say whether any word does, and if so give one
	Distinguishable Task = "distinguishable" // give words that are pairwise distinguishable in its language
)

// An AnswerForm is what an answer consists of. It decides how one is entered, and how a file is read as one.
type AnswerForm int

// The forms, with the fields of [Answer] that each uses.
const (
	DrawingForm    AnswerForm = iota + 1 // Automaton
	ComparisonForm                       // Claim, and Word or Typed
	RegexForm                            // Regex and Syntax
	ExamplesForm                         // Accepted and Rejected
	WordsForm                            // Words
)

// A TaskInfo is all that differs from one task to another.
type TaskInfo struct {
	Task Task
	// Title names the task in a menu. Prompt stands in for an empty prompt; a % in it is for what is compared.
	Title, Prompt string
	Form          AnswerForm
	// Hidden says that the student never sees the reference, and Hideable that the teacher decides.
	Hidden, Hideable bool
	// FewestWords is the least [Exercise.WordCount], or 0 if the task has none.
	FewestWords int
	// Machines says that the reference may be a Mealy or a Moore machine.
	Machines bool

	// check returns an error if the exercise has no answer, or needs no work.
	check func(*Problem, automaton.Monitor) error
	grade func(*Problem, Answer, automaton.Monitor) (Result, error)
	hints func(*Problem, automaton.Monitor) ([]prose.Text, error)
}

// Tasks lists every task, in the order of a menu.
func Tasks() []TaskInfo {
	return []TaskInfo{{
		Task: Build, Title: "Build an automaton for a language",
		Form: DrawingForm, Hidden: true, Machines: true,
		check: (*Problem).checkCap, grade: (*Problem).gradeAutomaton, hints: (*Problem).buildHints,
	}, {
		Task: Minimize, Title: "Minimize this", Prompt: "Minimize this automaton.",
		Form: DrawingForm, Machines: true,
		check: (*Problem).checkCap, grade: (*Problem).gradeAutomaton, hints: (*Problem).conversionHints,
	}, {
		Task: Determinize, Title: "Determinize this", Prompt: "Draw a DFA for the same language.",
		Form:  DrawingForm,
		check: (*Problem).checkCap, grade: (*Problem).gradeAutomaton, hints: (*Problem).conversionHints,
	}, {
		Task: Mend, Title: "Mend a wrong automaton",
		Form: DrawingForm, Hidden: true,
		check: (*Problem).checkMend, grade: (*Problem).gradeAutomaton, hints: (*Problem).mendHints,
	}, {
		Task: Regex, Title: "Write a regular expression", Prompt: "Write a regular expression for this automaton.",
		Form: RegexForm, Hideable: true,
		grade: (*Problem).gradeRegex, hints: (*Problem).regexHints,
	}, {
		Task: Words, Title: "Give words in and not in a language",
		Prompt: "Give words that are in this language, and words that are not.",
		Form:   ExamplesForm, Hideable: true, FewestWords: 1,
		check: (*Problem).checkExamples, grade: (*Problem).gradeExamples, hints: (*Problem).exampleHints,
	}, {
		Task: Distinguish, Title: "Give a word that distinguishes", Prompt: "Give a word that tells % apart.",
		Form:  ComparisonForm,
		check: (*Problem).checkWitness, grade: (*Problem).gradeReply, hints: (*Problem).comparisonHints,
	}, {
		Task: Equivalent, Title: "Are these equivalent?",
		Prompt: "Are % equivalent? If not, give a word that tells them apart.",
		Form:   ComparisonForm,
		grade:  (*Problem).gradeReply, hints: (*Problem).comparisonHints,
	}, {
		Task: Distinguishable, Title: "Give pairwise distinguishable words",
		Prompt: "Give words that are pairwise distinguishable in this language.",
		Form:   WordsForm, Hideable: true, FewestWords: 2,
		check: (*Problem).checkIndex, grade: (*Problem).gradeDistinguishable, hints: (*Problem).distinguishableHints,
	}}
}

// Info describes t. For an unknown task, it returns the zero value.
func (t Task) Info() TaskInfo {
	for _, info := range Tasks() {
		if info.Task == t {
			return info
		}
	}
	return TaskInfo{}
}

// Drawn reports whether the answer to t is an automaton.
func (t Task) Drawn() bool { return t.Info().Form == DrawingForm }
