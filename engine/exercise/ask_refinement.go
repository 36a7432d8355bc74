package exercise

import (
	"slices"

	"nerode/engine/automaton"
	"nerode/engine/explain"
	"nerode/engine/explain/prose"
)

// A quizzer asks about the methods that refine a partition. Whichever is
// being asked, the pair table supplies the words that show a reply to be wrong.
type quizzer struct {
	*explain.DFA
	w     *explain.Working
	pairs *explain.PairTable
	all   []int
}

// refinementQuiz returns the quiz of a method that refines a partition: the
// preparation of the DFA, then the method's own questions, the classes and the quotient.
func refinementQuiz(own func(quizzer) []*Question) quiz {
	return func(w *explain.Working) []*Question {
		questions := preparationQuestions(w)
		if len(w.DFA.States) > 1 {
			z := quizzer{w.DFA, w, w.DFA.PairTable(), upTo(len(w.DFA.States))}
			questions = append(questions, z.withTransitions(append(own(z), z.classesQuestion()))...)
		}
		return append(questions, quotientQuestion(w))
	}
}

// withTransitions gives the DFA's table to the questions that have none, unless the drawing shows that DFA.
func (z quizzer) withTransitions(questions []*Question) []*Question {
	if z.w.Subsets == nil {
		return questions
	}
	table := explain.TransitionTable(z.Automaton())
	for _, q := range questions {
		if q.Table == nil {
			q.Table = table
		}
	}
	return questions
}

func (z quizzer) set(states []int) prose.Text  { return z.Class(states) }
func (z quizzer) symbol(symbol int) prose.Text { return prose.Symbols(z.Symbols[symbol]) }
func (z quizzer) next(q, symbol int) int       { return z.States[q].Next[symbol] }

// withRuns gives f a word and its runs from p and from q.
func (z quizzer) withRuns(f Feedback, w automaton.Word, p, q int) Feedback {
	f = f.showing(w, slices.Concat(z.States[p].Drawn, z.States[q].Drawn)...)
	for _, from := range []int{p, q} {
		line, at := z.Name(from), from
		for _, symbol := range w {
			if at != explain.None {
				at = z.next(at, slices.Index(z.Symbols, symbol))
				line = slices.Concat(line, prose.Arrow(symbol), z.Name(at))
			}
		}
		switch {
		case len(w) == 0:
		case z.IsMachine():
			f.Runs = append(f.Runs, prose.Say("%  %", line, z.Gives(from, w)))
		default:
			f.Runs = append(f.Runs, prose.Say("%  %", line, prose.Verdict(verb(z.States[at].Accepting))))
		}
	}
	return f
}

// inRound says how two states stand once words up to the given length have been tried.
func (z quizzer) inRound(round, p, q int) Feedback {
	w, both := z.pairs.Word(p, q), prose.Say("% and %", z.Name(p), z.Name(q))
	switch {
	case z.IsMachine() && w != nil:
		return z.byOutputs(round, p, q)
	case z.IsMachine() && round == z.FirstRound():
		return z.withRuns(tell("States % have the same outputs, so they are alike so far.", both), nil, p, q)
	case w != nil && len(w) == 0:
		return z.withRuns(tell("Of % only one accepts, so % tells them apart.", both, theWord(w)), w, p, q)
	case w != nil && len(w) <= round:
		symbol, to := z.pairs.Cause(p, q)
		return z.withRuns(tell("On %, % move to % and %, which round % told apart. So % tells them apart.",
			z.symbol(symbol), both, z.Name(to.P), z.Name(to.Q), len(w)-1, theWord(w)), w, p, q)
	case round == 0:
		return z.withRuns(tell("States % are alike so far: each % the empty word.", both, verb(z.States[p].Accepting)),
			automaton.Word{}, p, q)
	case w != nil:
		return z.withRuns(tell("No symbol takes % to states that an earlier round told apart. "+
			"The shortest word that separates them is %, so they wait for round %.",
			both, theWord(w), len(w)), w, p, q)
	}
	return z.withRuns(tell("No word tells % apart. %", both, z.bothMove(p, q)), nil, p, q)
}

// bothMove says where two equivalent states go.
func (z quizzer) bothMove(p, q int) prose.Text {
	if len(z.Symbols) == 0 {
		return nil
	}
	return prose.Say("They move %.", prose.List(each(upTo(len(z.Symbols)), func(symbol int) prose.Text {
		r, s := z.next(p, symbol), z.next(q, symbol)
		if r == explain.None {
			return prose.Say("on % nowhere", z.symbol(symbol))
		} else if r == s {
			return prose.Say("on % both to %", z.symbol(symbol), z.Name(r))
		}
		return prose.Say("on % to % % %", z.symbol(symbol), z.Name(r), prose.Notation("≡"), z.Name(s))
	})))
}

// partitionQuestion returns a question that turns one partition of some states into another.
func (z quizzer) partitionQuestion(states []int, from, to explain.Partition, why func(p, q int) Feedback) *Question {
	q := &Question{Form: Groups, Items: each(states, z.Name),
		explain: func(i, j int) Feedback { return why(states[i], states[j]) }}
	for _, state := range states {
		q.Blank, q.solution = append(q.Blank, classOf(from, state)), append(q.solution, classOf(to, state))
	}
	return q
}

func classOf(classes explain.Partition, q int) int {
	return slices.IndexFunc(classes, func(class []int) bool { return slices.Contains(class, q) })
}

func (z quizzer) firstClasses(title prose.Text) *Question {
	hint := "Only the empty word has been tried: it separates accepting from rejecting states."
	if z.IsMachine() {
		hint = "Look only at the outputs: states stay together if theirs are the same."
	}
	return z.partitionQuestion(z.all, explain.Partition{z.all}, z.pairs.Classes(z.FirstRound()),
		func(p, q int) Feedback { return z.inRound(z.FirstRound(), p, q) }).
		asking(title, prose.Say("Partition the states into the first classes."), prose.Say(hint))
}

func (z quizzer) classesQuestion() *Question {
	why := func(p, q int) Feedback {
		if w := z.pairs.Word(p, q); w != nil {
			return z.withRuns(tell("States % and % cannot merge: % tells them apart.", z.Name(p), z.Name(q),
				theWord(w)), w, p, q)
		}
		return z.inRound(len(z.all), p, q)
	}
	prompt := "Which states merge? Group them into the classes of the minimal DFA."
	if z.IsMachine() {
		prompt = "Which states are equivalent? Group them into the classes of the reduced machine."
	}
	return z.partitionQuestion(z.all, explain.Partition{z.all}, z.w.Classes, why).asking(prose.Say("The classes"),
		prose.Say(prompt), prose.Say("Two states share a class exactly when no word tells them apart."))
}

// separated describes two states that a symbol takes to states already told apart.
// The format has places for the symbol, each state and its successor, and the word.
func (z quizzer) separated(p, q, symbol int, format string) Feedback {
	r, s := z.next(p, symbol), z.next(q, symbol)
	if min(r, s) == explain.None {
		return z.withRuns(tell("Only one of % and % has a move on %.", z.Name(p), z.Name(q), z.symbol(symbol)),
			automaton.Word{z.Symbols[symbol]}, p, q)
	}
	w := append(automaton.Word{z.Symbols[symbol]}, z.pairs.Word(r, s)...)
	return z.withRuns(tell(format, z.symbol(symbol), z.Name(p), z.Name(r), z.Name(q), z.Name(s), theWord(w)), w, p, q)
}

func (z quizzer) sets(classes explain.Partition) prose.Text {
	return prose.Join(each(classes, z.set), ", ")
}

func quotientQuestion(w *explain.Working) *Question {
	given := w.Drawing
	if w.Subsets != nil {
		given = w.DFA.Automaton()
	}
	classes := prose.Say(prose.Choose(len(w.Classes), "The only class is %.", "The classes are %."),
		prose.Join(each(w.Classes, w.DFA.Class), ", "))
	if given.IsMachine() {
		return drawingQuestion("Draw the reduced machine", prose.Say(
			"% Make each class one state, which has the outputs of its members and moves where they move.", classes), given)
	}
	prompt := prose.Say("% Make each class one state, which accepts if its members do and moves where any of "+
		"them moves. The start is the start state’s class.", classes)
	return drawingQuestion("Draw the quotient", prompt, given)
}
