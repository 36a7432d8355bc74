package exercise

import (
	"nerode/engine/explain/prose"
)

func (z quizzer) columnQuestions() []*Question {
	column, title := z.PartitionName, "Column %"
	if z.IsMachine() {
		title = "Partition %"
	}
	questions := []*Question{z.firstClasses(prose.Say(title, column(0)))}
	for k := 1; k <= len(z.w.Rounds) && len(z.w.Rounds[k-1]) < len(z.all); k++ {
		round := z.FirstRound() + k
		q := z.partitionQuestion(z.all, z.w.Rounds[k-1], z.pairs.Classes(round), func(p, q int) Feedback {
			return z.inRound(round, p, q)
		})
		questions = append(questions, q.asking(prose.Say(title, column(k)),
			prose.Say("These are the classes of %. Split those that must split, if any, to get %.", column(k-1),
				column(k)),
			prose.Say("Two states stay together if every symbol takes them into one class of %.", column(k-1))))
	}
	return questions
}
