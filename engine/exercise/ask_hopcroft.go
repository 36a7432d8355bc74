package exercise

import (
	"slices"

	"nerode/engine/explain"
	"nerode/engine/explain/prose"
)

func (z quizzer) hopcroftQuestions() []*Question {
	questions := []*Question{z.firstClasses(prose.Say("First classes"))}
	classes := z.pairs.Classes(z.FirstRound())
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
		return z.FirstSplitters()[1:]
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
			return z.withRuns(tell("States % and % were already in different classes, since % tells them apart.",
				z.Name(p), z.Name(q), theWord(w)), w, p, q)
		case in != slices.Contains(turn.Into, q):
			return z.separated(p, q, turn.Symbol,
				"On %, % moves to % and % to %, of which just one is in the splitter. So % tells them apart.")
		case in:
			return z.withRuns(tell("On %, both % and % move into the splitter, so it does not separate them.", on,
				z.Name(p), z.Name(q)), nil, p, q)
		}
		return z.withRuns(tell("On %, neither % nor % moves into the splitter, so it does not separate them.", on,
			z.Name(p), z.Name(q)), nil, p, q)
	}
	return z.partitionQuestion(z.all, classes, classes.After(turn.Splits...), why).asking(title,
		prose.Say("The splitter is % and the symbol is %. Split the classes that must split, if any.", splitter, on),
		prose.Say("Find the states that % takes into %. A class splits if it has some of them, but not only them.", on,
			splitter))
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
	prompt := prose.Say("Before this split the waiting list was empty. Which of the new classes go on it?")
	if len(before) > 0 {
		prompt = prose.Say("Before this split the waiting list held %. Which of the new classes go on it?",
			z.sets(before))
	}
	ticked := func(_, i int) bool { return waits(turn.Waiting, halves[i]) }
	return grid([]prose.Text{prose.Say("Waiting")}, each(halves, z.set), ticked, why).asking(prose.Say("Waiting list"),
		prompt, prose.Say("If a class was waiting, both its halves wait. If not, only the smaller does."))
}
