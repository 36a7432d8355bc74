package exercise

import (
	"slices"

	"nerode/engine/explain"
	"nerode/engine/explain/prose"
)

// bySuccessor says whether a symbol takes two states into one class.
func (z quizzer) bySuccessor(classes explain.Partition, p, q, symbol int) Feedback {
	into := classOf(classes, z.next(p, symbol))
	if into != classOf(classes, z.next(q, symbol)) {
		return z.separated(p, q, symbol,
			"On %, % moves to % and % to %, which are in different classes. So % tells them apart.")
	}
	if into < 0 {
		return z.withRuns(tell("Neither % nor % has a move on %.", z.Name(p), z.Name(q), z.symbol(symbol)), nil, p, q)
	}
	return z.withRuns(tell("On %, both % and % move into %, so that does not separate them.", z.symbol(symbol),
		z.Name(p), z.Name(q), z.set(classes[into])), nil, p, q)
}

func (z quizzer) successorQuestions() []*Question {
	questions := []*Question{z.firstClasses(prose.Say("First classes"))}
	classes := z.pairs.Classes(z.FirstRound())
	for i, split := range z.w.Splits {
		conflict, division := z.conflictQuestion(i+1, classes), z.splitQuestion(i+1, classes, split)
		conflict.Table, division.Table = z.classTable(classes), z.classTable(classes)
		questions = append(questions, conflict, division)
		classes = classes.After(split)
	}
	if len(classes) < len(z.all) && len(z.Symbols) > 0 {
		last := z.conflictQuestion(len(z.w.Splits)+1, classes)
		last.Table = z.classTable(classes)
		questions = append(questions, last)
	}
	return questions
}

// classTable returns the table with a row for each class, if the course writes it so, and otherwise nil.
// The table with a row for each state names each successor's class, which would give the answer away.
func (z quizzer) classTable(classes explain.Partition) *prose.Table {
	if !z.w.Options.RowPerClass {
		return nil
	}
	return z.SuccessorsByClass(classes)
}

func (z quizzer) conflictQuestion(number int, classes explain.Partition) *Question {
	// firstConflicting returns a member that the symbol separates from the first member, if there is one.
	firstConflicting := func(symbol, c int) (int, bool) {
		into := func(q int) int { return classOf(classes, z.next(q, symbol)) }
		i := slices.IndexFunc(classes[c], func(q int) bool { return into(q) != into(classes[c][0]) })
		return classes[c][max(i, 0)], i >= 0
	}
	why := func(symbol, c int) Feedback {
		if q, conflict := firstConflicting(symbol, c); conflict {
			return z.bySuccessor(classes, classes[c][0], q, symbol)
		}
		if z.next(classes[c][0], symbol) == explain.None {
			return tell("No member of % has a move on %, so there is no conflict.", z.set(classes[c]), z.symbol(symbol))
		}
		return tell("On %, all of % moves into one class, %, so there is no conflict.",
			z.symbol(symbol), z.set(classes[c]), z.set(classes[classOf(classes, z.next(classes[c][0], symbol))]))
	}
	conflict := func(symbol, c int) bool { _, found := firstConflicting(symbol, c); return found }
	return grid(symbolRows(z.Symbols), each(classes, z.set), conflict, why).asking(prose.Say("Table %", number),
		prose.Say("Which classes have a conflict, if any, and on which symbol?"),
		prose.Say("A class has a conflict on a symbol if that takes its members into more than one class."))
}

func (z quizzer) splitQuestion(number int, classes explain.Partition, split explain.Split) *Question {
	why := func(p, q int) Feedback { return z.bySuccessor(classes, p, q, split.Symbol) }
	return z.partitionQuestion(split.Class, explain.Partition{split.Class}, split.Pieces,
		why).asking(prose.Say("Split %", number),
		prose.Say("The classes are %. Split % by its moves on %.", z.sets(classes), z.set(split.Class),
			z.symbol(split.Symbol)),
		prose.Say("Members stay together if % takes them into the same class.", z.symbol(split.Symbol)))
}
