package exercise

import (
	"slices"

	"nerode/engine/automaton"
	"nerode/engine/explain"
	"nerode/engine/explain/prose"
)

// A construction asks for the rows of a subset construction.
type construction struct {
	*explain.Subsets
	// drawn says that the NFA is the drawing. Otherwise each question brings its table.
	drawn bool
}

func (c construction) questions(title string) []*Question {
	var questions []*Question
	if len(c.Sets[0]) > 1 {
		questions = append(questions, c.startQuestion(title))
	}
	words := accessWords(c.DFA)
	for row, set := range c.Sets {
		if len(set) > 0 && len(c.DFA.Symbols) > 0 {
			questions = append(questions, c.rowQuestion(title, row, words[row]))
		}
	}
	if !c.drawn {
		table := explain.TransitionTable(c.NFA)
		for _, q := range questions {
			q.Table = table
		}
	}
	return questions
}

func (c construction) showing(f Feedback, w automaton.Word, states ...int) Feedback {
	if !c.drawn {
		states = nil
	}
	return f.showing(w, states...)
}

func (c construction) startQuestion(title string) *Question {
	names := allNames(c.NFA, c.drawn)
	inside := func(_, q int) bool { return slices.Contains(c.Sets[0], q) }
	why := func(_, q int) Feedback {
		f := tell("Before it reads a symbol, the NFA cannot be in %.", names[q])
		if c.NFA.States[q].Start {
			f = tell("State % is a start state.", names[q])
		} else if inside(0, q) {
			f = tell("From the start, %-moves alone lead to %.", prose.Symbols(), names[q])
		}
		return c.showing(f, automaton.Word{}, q)
	}
	return grid([]prose.Text{prose.Say("Start")}, names, inside, why).asking(prose.Say("%: start", title),
		prose.Say("Which states make up the first subset?"), prose.Say("Take every state that the NFA can be in before it reads a symbol."))
}

func (c construction) rowQuestion(title string, row int, access automaton.Word) *Question {
	names, set := allNames(c.NFA, c.drawn), prose.Set(stateNames(c.NFA, c.Sets[row]))
	inside := func(symbol, q int) bool { return slices.Contains(c.Sets[c.DFA.States[row].Next[symbol]], q) }
	why := func(symbol, q int) Feedback {
		on := c.DFA.Symbols[symbol]
		w := append(slices.Clip(access), on)
		switch i := slices.IndexFunc(c.Sets[row], func(p int) bool { return slices.Contains(targets(c.NFA, p, on), q) }); {
		case i >= 0:
			p := c.Sets[row][i]
			return c.showing(tell("State % moves on % to %, so after % the NFA can be there.", names[p], prose.Symbols(on), names[q], theWord(w)), w, p, q)
		case inside(symbol, q):
			return c.showing(tell("After the move on %, %-moves lead on to %, so after % the NFA can be there.", prose.Symbols(on), prose.Symbols(), names[q], theWord(w)), w, q)
		}
		return c.showing(tell("No member of % leads on % to %, so after % the NFA cannot be there.", set, prose.Symbols(on), names[q], theWord(w)), w, q)
	}
	named := set
	if c.Lettered {
		named = prose.Say("% = %", c.DFA.Name(row), set)
	}
	method := prose.Say("Collect the targets of every member’s moves on the symbol")
	if slices.ContainsFunc(c.NFA.Transitions, func(t automaton.Transition) bool { return t.On == automaton.Epsilon }) {
		method = prose.Say("%, and then whatever %-moves lead to from those", method, prose.Symbols())
	}
	return grid(symbolRows(c.DFA.Symbols), names, inside, why).asking(prose.Say("%: row %", title, row+1),
		prose.Say("Fill in the row for %: where can each symbol lead?", named), prose.Say("%.", method))
}

func brzozowskiQuestions(w *explain.Working) []*Question {
	var questions []*Question
	for pass, subsets := range w.Reversals {
		again := [...]string{"", " again"}[pass]
		q := reversalQuestion(subsets.NFA, pass == 0, "Reverse"+again)
		if pass > 0 {
			q.Table = explain.TransitionTable(w.Reversals[0].DFA.Automaton())
		}
		questions = slices.Concat(questions, []*Question{q}, construction{Subsets: subsets}.questions("Subsets"+again))
	}
	return questions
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
		was, is := "start", "accept"
		if row == starts {
			was, is = is, was
		}
		if ticked(row, q) {
			return tell("State % used to %, so now it must %.", names[q], was, is)
		}
		return tell("State % did not %, so now it does not %.", names[q], was, is)
	}
	return grid([]prose.Text{prose.Say("Starts"), prose.Say("Accepts")}, names, ticked, why).asking(prose.Say(title),
		prose.Say("Turn every arrow round. Which states start now, and which accept?"),
		prose.Say("A reversed run begins where the old one ended, and ends where it began."))
}
