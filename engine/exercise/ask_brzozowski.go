package exercise

import (
	"slices"

	"nerode/engine/automaton"
	"nerode/engine/explain"
	"nerode/engine/explain/prose"
)

func brzozowskiQuestions(w *explain.Working) []*Question {
	first, second := w.Reversals[0], w.Reversals[1]
	reverseAgain := reversalQuestion(second.NFA, false, "Reverse again")
	reverseAgain.Table = explain.TransitionTable(first.DFA.Automaton())
	draw := prose.Say("Draw the DFA of the second subset construction, which is minimal.")
	return slices.Concat(
		[]*Question{reversalQuestion(first.NFA, true, "Reverse")}, construction{Subsets: first}.questions("Subsets"),
		[]*Question{reverseAgain}, construction{Subsets: second}.questions("Subsets again"),
		[]*Question{drawingQuestion("Draw the result", draw, w.Drawing)})
}

func reversalQuestion(reversed *automaton.Automaton, drawn bool, title string) *Question {
	names := allNames(reversed, drawn)
	const starts = 0 // the first row; the second is the accepting states
	ticked := func(row, q int) bool {
		if row == starts {
			return reversed.States[q].Start
		}
		return reversed.States[q].Accepting
	}
	why := func(row, q int) Feedback {
		switch {
		case row == starts && ticked(row, q):
			return tell("State % used to accept, so now it must start.", names[q])
		case row == starts:
			return tell("State % did not accept, so now it does not start.", names[q])
		case ticked(row, q):
			return tell("State % used to start, so now it must accept.", names[q])
		}
		return tell("State % did not start, so now it does not accept.", names[q])
	}
	return grid([]prose.Text{prose.Say("Starts"), prose.Say("Accepts")}, names, ticked, why).asking(prose.Say(title),
		prose.Say("Reverse every arrow. Which states start now, and which accept?"),
		prose.Say("A reversed run begins where the old one ended, and ends where it began."))
}
