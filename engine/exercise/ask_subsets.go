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
		prose.Say("Which states make up the first subset?"), prose.Say("Take every state that the NFA can be in "+
			"before it reads a symbol."))
}

func (c construction) rowQuestion(title string, row int, access automaton.Word) *Question {
	names, set := allNames(c.NFA, c.drawn), prose.Set(stateNames(c.NFA, c.Sets[row]))
	inside := func(symbol, q int) bool { return slices.Contains(c.Sets[c.DFA.States[row].Next[symbol]], q) }
	why := func(symbol, q int) Feedback {
		on := c.DFA.Symbols[symbol]
		w := append(slices.Clip(access), on)
		movesThere := func(p int) bool { return slices.Contains(targets(c.NFA, p, on), q) }
		switch i := slices.IndexFunc(c.Sets[row], movesThere); {
		case i >= 0:
			p := c.Sets[row][i]
			return c.showing(tell("State % moves on % to %, so after % the NFA can be there.", names[p],
				prose.Symbols(on), names[q], theWord(w)), w, p, q)
		case inside(symbol, q):
			return c.showing(tell("After the move on %, %-moves lead on to %, so after % the NFA can be there.",
				prose.Symbols(on), prose.Symbols(), names[q], theWord(w)), w, q)
		}
		return c.showing(tell("No member of % leads on % to %, so after % the NFA cannot be there.", set,
			prose.Symbols(on), names[q], theWord(w)), w, q)
	}
	named := set
	if c.Lettered {
		named = prose.Say("% = %", c.DFA.Name(row), set)
	}
	method := prose.Say("Collect the targets of every member’s moves on the symbol.")
	isEpsilon := func(t automaton.Transition) bool { return t.On == automaton.Epsilon }
	if slices.ContainsFunc(c.NFA.Transitions, isEpsilon) {
		method = prose.Say("Collect the targets of every member’s moves on the symbol, "+
			"and then whatever %-moves lead to from those.", prose.Symbols())
	}
	return grid(symbolRows(c.DFA.Symbols), names, inside, why).asking(prose.Say("%: row %", title, row+1),
		prose.Say("Fill in the row for %: where can each symbol lead?", named), method)
}
