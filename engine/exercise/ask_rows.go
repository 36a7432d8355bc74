package exercise

import (
	"slices"

	"nerode/engine/explain"
	"nerode/engine/explain/prose"
)

// This file has the questions of row matching, and the feedback that only machines get.

func (z quizzer) rowQuestions() []*Question {
	var questions []*Question
	for pass, before := range z.w.Matches {
		if len(before) == 1 {
			break // no rows are left to compare
		}
		after := z.w.Matches[min(pass+1, len(z.w.Matches)-1)]
		q := z.partitionQuestion(z.all, before, after, func(p, q int) Feedback { return z.byRows(before, p, q) })
		q.Table = z.RowsLeft(before)
		questions = append(questions, q.asking(prose.Say("Pass %", pass+1),
			prose.Say("Which rows of this table are the same, if any? Put their states into one class."),
			prose.Say("Two rows match if they have the same outputs and the same next state on every input.")))
	}
	return questions
}

// byRows says whether two states have the same row, once the given rows are merged.
func (z quizzer) byRows(rows explain.Partition, p, q int) Feedback {
	for symbol := range z.Symbols {
		if classOf(rows, z.next(p, symbol)) != classOf(rows, z.next(q, symbol)) {
			return z.withRuns(tell("The rows of % and % differ in the next state on %.", z.Name(p), z.Name(q),
				z.symbol(symbol)), nil, p, q)
		}
	}
	if !slices.Equal(z.States[p].Outputs, z.States[q].Outputs) {
		return z.withRuns(tell("The rows of % and % differ in an output.", z.Name(p), z.Name(q)), nil, p, q)
	}
	return z.withRuns(tell("The rows of % and % are the same.", z.Name(p), z.Name(q)), nil, p, q)
}

// byOutputs is [quizzer.inRound] for two states of a machine that are not equivalent.
func (z quizzer) byOutputs(round, p, q int) Feedback {
	w := z.pairs.Word(p, q)
	format := "The input % tells % from %."
	switch {
	case len(w) == 0:
		return z.withRuns(tell("Before any input, % % and % %.", z.Name(p), z.Gives(p, nil), z.Name(q),
			z.Gives(q, nil)), w, p, q)
	case len(w) > round:
		format = "It takes the input % to tell % from %, and no input so long has been tried yet."
	}
	return z.withRuns(tell(format, theWord(w), z.Name(p), z.Name(q)), w, p, q)
}
