package exercise

import (
	"slices"

	"nerode/engine/automaton"
	"nerode/engine/explain"
	"nerode/engine/explain/prose"
)

// separated describes two states that a symbol takes to states already told apart.
func (z quizzer) separated(p, q, symbol int, how prose.Text) Feedback {
	r, s := z.next(p, symbol), z.next(q, symbol)
	w := append(automaton.Word{z.Symbols[symbol]}, z.pairs.Word(r, s)...)
	return z.withRuns(tell("On %, % moves to % and % to %, %. So % tells them apart.", z.symbol(symbol), z.Name(p), z.Name(r), z.Name(q), z.Name(s), how, theWord(w)), w, p, q)
}

// bySuccessor says whether a symbol takes two states into one class.
func (z quizzer) bySuccessor(classes explain.Partition, p, q, symbol int) Feedback {
	into := classOf(classes, z.next(p, symbol))
	if into != classOf(classes, z.next(q, symbol)) {
		return z.separated(p, q, symbol, prose.Say("which are in different classes"))
	}
	return z.withRuns(tell("On %, both % and % move into %, so that does not separate them.", z.symbol(symbol), z.Name(p), z.Name(q), z.set(classes[into])), nil, p, q)
}

func (z quizzer) sets(classes explain.Partition) prose.Text {
	return prose.Join(each(classes, z.set), ", ")
}

func (z quizzer) successorQuestions() []*Question {
	questions := []*Question{z.firstClasses(prose.Say("First classes"))}
	classes := z.pairs.Classes(0)
	for i, split := range z.w.Splits {
		questions = append(questions, z.conflictQuestion(i+1, classes), z.splitQuestion(i+1, classes, split))
		classes = classes.After(split)
	}
	if len(classes) < len(z.all) && len(z.Symbols) > 0 {
		questions = append(questions, z.conflictQuestion(len(z.w.Splits)+1, classes))
	}
	return questions
}

func (z quizzer) conflictQuestion(number int, classes explain.Partition) *Question {
	// firstConflicting returns a member that the symbol separates from the first, or the last member.
	firstConflicting := func(symbol, c int) (int, bool) {
		into := func(q int) int { return classOf(classes, z.next(q, symbol)) }
		i := slices.IndexFunc(classes[c], func(q int) bool { return into(q) != into(classes[c][0]) })
		return classes[c][max(i, 0)], i >= 0
	}
	why := func(symbol, c int) Feedback {
		if q, conflict := firstConflicting(symbol, c); conflict {
			return z.bySuccessor(classes, classes[c][0], q, symbol)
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
	return z.partitionQuestion(split.Class, explain.Partition{split.Class}, split.Pieces, why).asking(prose.Say("Split %", number),
		prose.Say("The classes are %. Split % by its moves on %.", z.sets(classes), z.set(split.Class), z.symbol(split.Symbol)),
		prose.Say("Members stay together if % takes them into the same class.", z.symbol(split.Symbol)))
}

func (z quizzer) hopcroftQuestions() []*Question {
	questions := []*Question{z.firstClasses(prose.Say("First classes"))}
	classes := z.pairs.Classes(0)
	for i, turn := range z.w.Turns {
		if len(classes) == len(z.all) {
			break // nothing is left to split
		}
		title := prose.Say("Splitter % on %", i/len(z.Symbols)+1, z.symbol(turn.Symbol))
		questions = append(questions, z.turnQuestion(title, classes, turn))
		if q := z.waitingQuestion(z.waitingBefore(i), turn); q != nil {
			questions = append(questions, q)
		}
		classes = classes.After(turn.Splits...)
	}
	return questions
}

// waitingBefore returns the waiting list as turn i finds it, with its splitter taken off.
func (z quizzer) waitingBefore(i int) [][]int {
	switch {
	case i == 0:
		return nil
	case z.w.Turns[i].Symbol == 0:
		return z.w.Turns[i-1].Waiting[1:]
	}
	return z.w.Turns[i-1].Waiting
}

func (z quizzer) turnQuestion(title prose.Text, classes explain.Partition, turn explain.Turn) *Question {
	on, splitter := z.symbol(turn.Symbol), z.set(turn.Splitter)
	why := func(p, q int) Feedback {
		switch in := slices.Contains(turn.Into, p); {
		case classOf(classes, p) != classOf(classes, q):
			w := z.pairs.Word(p, q)
			return z.withRuns(tell("States % and % were already in different classes, since % tells them apart.", z.Name(p), z.Name(q), theWord(w)), w, p, q)
		case in != slices.Contains(turn.Into, q):
			return z.separated(p, q, turn.Symbol, prose.Say("of which just one is in the splitter"))
		case in:
			return z.withRuns(tell("On %, both % and % move into the splitter, so it does not separate them.", on, z.Name(p), z.Name(q)), nil, p, q)
		}
		return z.withRuns(tell("On %, neither % nor % moves into the splitter, so it does not separate them.", on, z.Name(p), z.Name(q)), nil, p, q)
	}
	return z.partitionQuestion(z.all, classes, classes.After(turn.Splits...), why).asking(title,
		prose.Say("The splitter is % and the symbol is %. Split the classes that must split, if any.", splitter, on),
		prose.Say("Find the states that % takes into %. A class splits if it has some of them, but not only them.", on, splitter))
}

// waitingQuestion returns nil if nothing split, or if either of two equal halves would do.
func (z quizzer) waitingQuestion(before [][]int, turn explain.Turn) *Question {
	waits := func(list [][]int, class []int) bool {
		return slices.ContainsFunc(list, func(other []int) bool { return slices.Equal(other, class) })
	}
	var halves explain.Partition
	for _, split := range turn.Splits {
		if len(split.Pieces[0]) == len(split.Pieces[1]) && !waits(before, split.Class) {
			return nil
		}
		halves = append(halves, split.Pieces...)
	}
	if halves == nil {
		return nil
	}
	why := func(_, i int) Feedback {
		class := turn.Splits[i/2].Class
		if waits(before, class) {
			return tell("The class % was itself waiting, so both halves take its place.", z.set(class))
		}
		return tell("The class % was not waiting, so one half is enough: the smaller.", z.set(class))
	}
	list := prose.Say("was empty")
	if len(before) > 0 {
		list = prose.Say("held %", z.sets(before))
	}
	return grid([]prose.Text{prose.Say("Waiting")}, each(halves, z.set), func(_, i int) bool { return waits(turn.Waiting, halves[i]) }, why).
		asking(prose.Say("Waiting list"), prose.Say("Before this split the waiting list %. Which of the new classes go on it?", list),
			prose.Say("If a class was waiting, both its halves wait. If not, only the smaller does."))
}
