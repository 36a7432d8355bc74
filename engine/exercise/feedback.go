package exercise

import (
	"slices"
	"strings"

	"nerode/engine/automaton"
	"nerode/engine/explain"
	"nerode/engine/explain/prose"
	"nerode/engine/language"
)

// A Result is the verdict on one answer.
type Result struct {
	Correct bool
	// Score runs from 0 to 1, in hundredths.
	Score float64
	// Feedback is never empty, and begins with what matters most.
	Feedback []Feedback
	// Repair is set by [Problem.GradeWithRepair], for a drawing that needs edits.
	Repair *Repair
}

// Feedback is one thing to tell the student.
type Feedback struct {
	Message string
	// Word is the evidence, or nil if there is none. It may be the empty word.
	Word automaton.Word
	// States names the states in question: the student's, or for a task that compares, the given ones.
	States []string

	// Text is Message before it is typeset, and Runs is Word run step by step.
	Text prose.Text
	Runs []prose.Text
	// Lit is what to point at: in the student's drawing, or for a task that compares, in each given automaton.
	Lit [2]explain.Focus
}

func tell(format string, args ...any) Feedback {
	text := prose.Say(format, args...)
	return Feedback{Message: plain(text), Text: text}
}

// MessageWith returns Message with the given sign for the empty word.
func (f Feedback) MessageWith(sign string) string { return plainWith(sign, f.Text) }

func plain(text prose.Text) string { return plainWith("ε", text) }

// plainWith quotes words, which without italics would not stand out from the sentence.
func plainWith(sign string, text prose.Text) string {
	var b strings.Builder
	for _, part := range text {
		if part.Kind == prose.Word && len(part.Symbols) > 0 {
			b.WriteString(automaton.Quote(part.Format("")))
		} else {
			b.WriteString(part.Format(sign))
		}
	}
	return b.String()
}

// about points f at some states of the student's drawing.
func (f Feedback) about(a *automaton.Automaton, states ...int) Feedback {
	f.States, f.Lit[0].States = a.Names(states), states
	return f
}

// theWord names a word in a sentence. Students overlook a lone ε.
func theWord(w automaton.Word) prose.Text {
	if len(w) == 0 {
		return prose.Say("the empty word %", prose.Symbols())
	}
	return prose.Symbols(w...)
}

func symbolList(symbols []string) prose.Text {
	return prose.List(each(symbols, func(s string) prose.Text { return prose.Symbols(s) }))
}

func stateNames(a *automaton.Automaton, states []int) []prose.Text {
	return each(states, func(q int) prose.Text { return prose.Name(a.States[q].Name) })
}

func verb(accepted bool) string { return infinitive(accepted) + "s" }

func infinitive(accepted bool) string {
	if accepted {
		return "accept"
	}
	return "reject"
}

// A side is an automaton that words are run on in front of the student.
type side struct {
	a      *automaton.Automaton
	title  prose.Text
	figure int  // its place in Feedback.Lit
	unseen bool // it is hidden or comes from a regex, so its states mean nothing to the student
}

// longestRun bounds the symbols of a run that is written out, and widestRun the states of one step.
const longestRun, widestRun = 60, 12

// run adds to f the run of f.Word on s.
func (s side) run(f *Feedback, m automaton.Monitor) (*language.Trace, error) {
	trace, err := language.Run(s.a, f.Word, m)
	if err != nil || s.unseen {
		return trace, err
	}
	lit := &f.Lit[s.figure]
	seen := make([]bool, len(s.a.States))
	for _, states := range trace.States {
		for _, q := range states {
			if !seen[q] {
				seen[q] = true
				lit.States, f.States = append(lit.States, q), append(f.States, s.a.States[q].Name)
			}
		}
	}
	tooWide := func(states []int) bool { return len(states) > widestRun }
	if len(f.Word) <= longestRun && !slices.ContainsFunc(trace.States, tooWide) {
		lit.Arrows = append(lit.Arrows, s.arrows(f.Word, trace)...)
		f.Runs = append(f.Runs, s.line(f.Word, trace))
	}
	return trace, nil
}

func (s side) arrows(w automaton.Word, trace *language.Trace) []automaton.Arrow {
	var arrows []automaton.Arrow
	for _, t := range s.a.Transitions {
		for i, states := range trace.States {
			if (t.On == automaton.Epsilon || i < len(w) && t.On == w[i]) && slices.Contains(states, t.From) {
				arrows = append(arrows, t.Arrow())
				break
			}
		}
	}
	return arrows
}

// line writes a run as "p —a→ q rejects", with sets where there is a choice.
func (s side) line(w automaton.Word, trace *language.Trace) prose.Text {
	var line prose.Text
	for i, states := range trace.States {
		if i > 0 {
			line = append(line, prose.Arrow(w[i-1])...)
		}
		switch names := stateNames(s.a, states); len(names) {
		case 0:
			return prose.Say("%no move  %", line, prose.Verdict("rejects"))
		case 1:
			line = append(line, names[0]...)
		default:
			line = append(line, prose.Set(names)...)
		}
	}
	return prose.Say("%  %", line, prose.Verdict(verb(trace.Accepted)))
}
