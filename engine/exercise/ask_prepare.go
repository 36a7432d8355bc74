package exercise

import (
	"slices"

	"nerode/engine/automaton"
	"nerode/engine/explain"
	"nerode/engine/explain/prose"
)

// preparationQuestions lead from the drawing to the DFA that a method works on.
func preparationQuestions(w *explain.Working) []*Question {
	if w.DFA.Start == explain.None {
		return nil
	}
	var questions []*Question
	if w.Closures != nil {
		questions = closureQuestions(w)
	}
	if w.Subsets != nil {
		// Every subset that was built is reachable, so that is not asked.
		return append(questions, construction{w.Subsets, true}.questions("Subsets")...)
	}
	if len(w.Complete.States) > len(w.Drawing.States) {
		questions = append(questions, completionQuestion(w))
	}
	return append(questions, reachQuestion(w))
}

// allNames names the states of a, which light up in the drawing if a is that.
func allNames(a *automaton.Automaton, drawn bool) []prose.Text {
	names := stateNames(a, upTo(len(a.States)))
	for q := 0; drawn && q < len(names); q++ {
		names[q][0].Drawn = []int{q}
	}
	return names
}

// targets returns where one move on a symbol leads from q.
func targets(a *automaton.Automaton, q int, on string) []int {
	var states []int
	for _, t := range a.Transitions {
		if t.From == q && t.On == on {
			states = append(states, t.To)
		}
	}
	return slices.Compact(slices.Sorted(slices.Values(states)))
}

// closuresAtOnce is how many closures one question asks for. Thompson's construction has dozens.
const closuresAtOnce = 4

func closureQuestions(w *explain.Working) []*Question {
	a := w.Drawing
	all := slices.DeleteFunc(upTo(len(a.States)), func(q int) bool { return targets(a, q, automaton.Epsilon) == nil })
	var questions []*Question
	for from := range slices.Chunk(all, closuresAtOnce) {
		title := prose.Say("%-closures", prose.Symbols())
		if len(all) > closuresAtOnce {
			title = prose.Say("%: part %", title, len(questions)+1)
		}
		questions = append(questions, closureQuestion(w, title, from))
	}
	return questions
}

func closureQuestion(w *explain.Working, title prose.Text, from []int) *Question {
	names, epsilon := allNames(w.Drawing, true), prose.Symbols()
	inside := func(row, q int) bool { return slices.Contains(w.Closures[from[row]], q) }
	why := func(row, q int) Feedback {
		p := from[row]
		f := tell("No path of %-moves alone leads from % to %.", epsilon, names[p], names[q])
		if p == q {
			f = tell("State % is in its own closure: it takes no move to stay there.", names[p])
		} else if inside(row, q) {
			f = tell("A path of %-moves leads from % to %, so it gets there on the empty word.", epsilon, names[p],
				names[q])
		}
		return f.showing(nil, p, q)
	}
	return grid(each(from, func(q int) prose.Text { return prose.Say("From %", names[q]) }), names, inside, why).asking(
		title, prose.Say(prose.Choose(len(from), "Which states are in the %-closure of %?",
			"Which states are in the %-closure of each of %?"), epsilon, prose.List(stateNames(w.Drawing, from))),
		prose.Say("Begin with the state itself, and follow %-moves as far as they go.", epsilon))
}

func completionQuestion(w *explain.Working) *Question {
	d, dead := w.Complete, len(w.Drawing.States)
	missing := func(symbol, q int) bool { return d.States[q].Next[symbol] == dead }
	why := func(symbol, q int) Feedback {
		on := prose.Symbols(d.Symbols[symbol])
		if missing(symbol, q) {
			return tell("State % has no move on %, so that goes to the dead state.", d.Name(q), on).showing(nil, q)
		}
		return tell("State % has a move on % already, to %.", d.Name(q), on,
			d.Name(d.States[q].Next[symbol])).showing(nil, q)
	}
	return grid(symbolRows(d.Symbols), allNames(w.Drawing, true), missing, why).asking(prose.Say("Complete"),
		prose.Say("A dead state % takes every missing move. Which states need a move to it?", d.Name(dead)),
		prose.Say("Look at the arrows that leave each state: a complete DFA has one for every symbol."))
}

// accessWords returns the first of the shortest words that lead to each state, or nil where none does.
func accessWords(d *explain.DFA) []automaton.Word {
	words := make([]automaton.Word, len(d.States))
	words[d.Start] = automaton.Word{}
	for queue := []int{d.Start}; len(queue) > 0; queue = queue[1:] {
		for symbol, to := range d.States[queue[0]].Next {
			if to != explain.None && words[to] == nil {
				words[to], queue = append(slices.Clip(words[queue[0]]), d.Symbols[symbol]), append(queue, to)
			}
		}
	}
	return words
}

func reachQuestion(w *explain.Working) *Question {
	d := w.Complete
	words := accessWords(d)
	why := func(_, q int) Feedback {
		f := tell("No word leads to %: no arrow comes to it from a reachable state.", d.Name(q))
		if words[q] != nil {
			f = tell("State % is reachable: % leads there.", d.Name(q), theWord(words[q]))
		}
		return f.showing(words[q], d.States[q].Drawn...)
	}
	reachable := func(_, q int) bool { return words[q] != nil }
	return grid([]prose.Text{prose.Say("Reachable")}, each(upTo(len(d.States)), d.Name), reachable, why).asking(
		prose.Say("Reachable states"), prose.Say("Which states are reachable?"),
		prose.Say("Begin with the start state, and add whatever one more move leads to, until nothing is added."))
}
