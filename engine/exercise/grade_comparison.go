package exercise

import (
	"slices"
	"strings"

	"nerode/engine/automaton"
	"nerode/engine/explain/prose"
)

// gradeReply grades the tasks that compare two states or two languages.
func (p *Problem) gradeReply(answer Answer, m automaton.Monitor) (Result, error) {
	hasWord := answer.Word != nil || strings.TrimSpace(answer.Typed) != ""
	switch {
	case answer.Claim == Same && p.witness == nil:
		return correct(tell("Correct. No word tells % apart.", p.both())), nil
	case answer.Claim == Same:
		f, _, err := p.try(p.witness.Word, "They are not equivalent: % tells them apart, since %.", "", m)
		return partialCredit(0, f), err
	case hasWord:
		return p.gradeWord(answer, m)
	case answer.Claim == Different && p.witness == nil:
		return partialCredit(0, tell(
			"To show that % differ you need a word that tells them apart. Look for one, and see where your search ends.",
			p.both())), nil
	case answer.Claim == Different:
		return partialCredit(p.guessScore(), tell("They do differ. Now give a word that shows it.")), nil
	case p.Exercise.Task == Equivalent:
		return partialCredit(0, tell("Say whether % are equivalent.", p.both())), nil
	}
	return partialCredit(0, tell("Give a word. For the empty word, write %.", prose.Symbols())), nil
}

// guessScore is the credit for holding that the two differ, without a word that shows it.
func (p *Problem) guessScore() float64 {
	if p.Exercise.Task == Equivalent && p.witness != nil {
		return guessCredit
	}
	return 0
}

func (p *Problem) gradeWord(answer Answer, m automaton.Monitor) (Result, error) {
	w, fault := p.read(AnswerWord{answer.Word, answer.Typed})
	if w == nil {
		return partialCredit(p.guessScore(), fault...), nil
	}
	tooLong := p.Exercise.Require.Shortest && p.witness != nil && len(w) > len(p.witness.Word)
	apart := "Correct: % tells them apart, since %."
	if tooLong {
		apart = "It is true that % tells them apart, since %. But a shorter word does too."
	}
	f, differ, err := p.try(w, apart, "They agree on %: %. You need a word that just one of them accepts.", m)
	switch {
	case !differ:
		return partialCredit(p.guessScore(), f), err
	case tooLong:
		return partialCredit(HalfCredit, f), err
	}
	return correct(f), err
}

// try runs w on both sides, and reports whether just one accepts it.
// Each of the two sentences takes the word, and then what the sides do with it.
func (p *Problem) try(w automaton.Word, ifApart, ifAlike string, m automaton.Monitor) (Feedback, bool, error) {
	f := Feedback{Word: append(automaton.Word{}, w...)}
	var accepted [2]bool
	for i, s := range p.sides {
		trace, err := s.run(&f, m)
		if err != nil {
			return f, false, err
		}
		accepted[i] = trace.Accepted
	}
	f.Text = prose.Say(ifAlike, theWord(w), "both "+infinitive(accepted[0])+" it")
	if accepted[0] != accepted[1] {
		f.Text = prose.Say(ifApart, theWord(w),
			prose.Say("% % it and % % it", p.sides[0].title, verb(accepted[0]), p.sides[1].title, verb(accepted[1])))
	}
	f.Message, f.States = plain(f.Text), slices.Clone(p.Exercise.States)
	return f, accepted[0] != accepted[1], nil
}
