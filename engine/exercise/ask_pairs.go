package exercise

import (
	"slices"

	"nerode/engine/explain"
	"nerode/engine/explain/prose"
)

func (z quizzer) pairQuestions() []*Question {
	var questions []*Question
	for round := z.FirstRound(); round <= z.pairs.Rounds; round++ {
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
		method := prose.Say("Mark a pair if some symbol takes it to a pair that was marked in an earlier round. " +
			"Marks of this round do not count yet.")
		switch {
		case z.IsMachine() && round == z.FirstRound():
			method = prose.Say("Cross out each pair of states whose outputs differ.")
		case z.IsMachine():
			method = prose.Say("Cross out a pair if it implies one that was crossed out in an earlier round, " +
				"or if only one of its states has a move on some input. Crosses of this round do not count yet.")
		case round == 0:
			method = prose.Say("Mark each pair of one accepting and one rejecting state.")
		}
		questions = append(questions, q.asking(prose.Say("Round %", round),
			prose.Say("Which cells get marked in round %, if any?", round), method))
	}
	return questions
}
