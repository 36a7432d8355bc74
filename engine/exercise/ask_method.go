package exercise

import (
	"slices"

	"nerode/engine/automaton"
	"nerode/engine/explain"
	"nerode/engine/explain/prose"
)

// A quizzer asks about the four methods that tell states apart. Whichever is
// being asked, the pair table supplies the words that show a reply to be wrong.
type quizzer struct {
	*explain.DFA
	w     *explain.Working
	pairs *explain.PairTable
	all   []int
}

func newQuizzer(w *explain.Working) quizzer {
	return quizzer{w.DFA, w, w.DFA.PairTable(), upTo(len(w.DFA.States))}
}

func (z quizzer) methodQuestions() []*Question {
	var questions []*Question
	switch z.w.Options.Method {
	case explain.MethodPairs:
		questions = z.pairQuestions()
	case explain.MethodColumns:
		questions = z.columnQuestions()
	case explain.MethodSuccessors:
		questions = z.successorQuestions()
	default:
		questions = z.hopcroftQuestions()
	}
	questions = append(questions, z.classesQuestion())
	if z.w.Subsets != nil {
		table := explain.TransitionTable(z.Automaton())
		for _, q := range questions {
			q.Table = table
		}
	}
	return questions
}

func (z quizzer) set(states []int) prose.Text  { return prose.Set(each(states, z.Name)) }
func (z quizzer) symbol(symbol int) prose.Text { return prose.Symbols(z.Symbols[symbol]) }
func (z quizzer) next(q, symbol int) int       { return z.States[q].Next[symbol] }

// withRuns gives f a word and its runs from p and from q.
func (z quizzer) withRuns(f Feedback, w automaton.Word, p, q int) Feedback {
	f = f.showing(w, slices.Concat(z.States[p].Drawn, z.States[q].Drawn)...)
	for _, from := range []int{p, q} {
		if len(w) > 0 {
			line := z.Name(from)
			for _, symbol := range w {
				from = z.next(from, slices.Index(z.Symbols, symbol))
				line = slices.Concat(line, prose.Arrow(symbol), z.Name(from))
			}
			f.Runs = append(f.Runs, prose.Say("%  %", line, prose.Verdict(verb(z.States[from].Accepting))))
		}
	}
	return f
}

// inRound says how two states stand once words up to the given length have been tried.
func (z quizzer) inRound(round, p, q int) Feedback {
	w, both := z.pairs.Word(p, q), prose.Say("% and %", z.Name(p), z.Name(q))
	switch {
	case w != nil && len(w) == 0:
		return z.withRuns(tell("Of % only one accepts, so % tells them apart.", both, theWord(w)), w, p, q)
	case w != nil && len(w) <= round:
		symbol, to := z.pairs.Cause(p, q)
		return z.withRuns(tell("On %, % move to % and %, which round % told apart. So % tells them apart.",
			z.symbol(symbol), both, z.Name(to.P), z.Name(to.Q), len(w)-1, theWord(w)), w, p, q)
	case round == 0:
		return z.withRuns(tell("States % are alike so far: each % the empty word.", both, verb(z.States[p].Accepting)), automaton.Word{}, p, q)
	case w != nil:
		return z.withRuns(tell("No symbol takes % to states that an earlier round told apart. The shortest word that separates them is %, so they wait for round %.",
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
		if r == s {
			return prose.Say("on % both to %", z.symbol(symbol), z.Name(r))
		}
		return prose.Say("on % to % % %", z.symbol(symbol), z.Name(r), prose.Notation("≡"), z.Name(s))
	})))
}

func (z quizzer) pairQuestions() []*Question {
	var questions []*Question
	for round := range z.pairs.Rounds + 1 {
		if round > 0 && len(z.pairs.Classes(round-1)) == len(z.all) {
			break // no cell is left
		}
		names := each(z.all, z.Name)
		q := grid(names, names,
			func(p, q int) bool { return p < q && z.pairs.Round(p, q) == round },
			func(p, q int) Feedback { return z.inRound(round, p, q) })
		q.Form, q.Rows, q.Marked = Triangle, nil, slices.Repeat([]int{explain.Unmarked}, len(q.Blank))
		for pair := range explain.Pairs(len(z.all), false) {
			if r := z.pairs.Round(pair.P, pair.Q); r < round {
				q.Marked[q.Place(pair.P, pair.Q)] = r
			}
		}
		method := prose.Say("Mark a pair if some symbol takes it to a pair that was marked in an earlier round. Marks of this round do not count yet.")
		if round == 0 {
			method = prose.Say("Mark each pair of one accepting and one rejecting state.")
		}
		questions = append(questions, q.asking(prose.Say("Round %", round), prose.Say("Which cells get marked in round %, if any?", round), method))
	}
	return questions
}

// partitionQuestion returns a question that turns one partition of some states into another.
func (z quizzer) partitionQuestion(states []int, from, to explain.Partition, why func(p, q int) Feedback) *Question {
	q := &Question{Form: Groups, Items: each(states, z.Name), explain: func(i, j int) Feedback { return why(states[i], states[j]) }}
	for _, state := range states {
		q.Blank, q.solution = append(q.Blank, classOf(from, state)), append(q.solution, classOf(to, state))
	}
	return q
}

func classOf(classes explain.Partition, q int) int {
	return slices.IndexFunc(classes, func(class []int) bool { return slices.Contains(class, q) })
}

func (z quizzer) firstClasses(title prose.Text) *Question {
	return z.partitionQuestion(z.all, explain.Partition{z.all}, z.pairs.Classes(0), func(p, q int) Feedback { return z.inRound(0, p, q) }).
		asking(title, prose.Say("Sort the states into the first classes."), prose.Say("Only the empty word has been tried: it separates accepting from rejecting states."))
}

func (z quizzer) columnQuestions() []*Question {
	column := func(k int) prose.Text { return prose.Indexed("≡", k) }
	questions := []*Question{z.firstClasses(prose.Say("Column %", column(0)))}
	for k := 1; k <= len(z.w.Rounds) && len(z.w.Rounds[k-1]) < len(z.all); k++ {
		q := z.partitionQuestion(z.all, z.w.Rounds[k-1], z.pairs.Classes(k), func(p, q int) Feedback { return z.inRound(k, p, q) })
		questions = append(questions, q.asking(prose.Say("Column %", column(k)),
			prose.Say("These are the classes of %. Split those that must split, if any, to get %.", column(k-1), column(k)),
			prose.Say("Two states stay together if every symbol takes them into one class of %.", column(k-1))))
	}
	return questions
}

func (z quizzer) classesQuestion() *Question {
	why := func(p, q int) Feedback {
		if w := z.pairs.Word(p, q); w != nil {
			return z.withRuns(tell("States % and % cannot merge: % tells them apart.", z.Name(p), z.Name(q), theWord(w)), w, p, q)
		}
		return z.inRound(len(z.all), p, q)
	}
	return z.partitionQuestion(z.all, explain.Partition{z.all}, z.w.Classes, why).asking(prose.Say("The classes"),
		prose.Say("Which states merge? Sort them into the classes of the minimal DFA."), prose.Say("Two states share a class exactly when no word tells them apart."))
}
