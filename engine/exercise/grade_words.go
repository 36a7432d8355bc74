package exercise

import (
	"slices"
	"strings"

	"golang.org/x/text/unicode/norm"

	"nerode/engine/automaton"
	"nerode/engine/explain/prose"
)

// read returns the word by its symbols, or else what is wrong with it. For a blank, it returns neither.
// An unreadable word is the student's mistake, so it gets feedback and not an error.
func (p *Problem) read(given AnswerWord) (automaton.Word, []Feedback) {
	w := automaton.Word(normalizedSymbols(given.Word))
	if w == nil && strings.TrimSpace(given.Typed) != "" {
		var err error
		if w, err = automaton.ParseWord(norm.NFC.String(given.Typed), p.symbols); err != nil {
			return nil, []Feedback{tell("%", err.Error())}
		}
		w = append(automaton.Word{}, w...)
	}
	if symbol, found := w.Foreign(p.symbols); found {
		return nil, []Feedback{tell("The symbol % is not in the alphabet %.", prose.Symbols(symbol), p.Alphabet())}
	}
	return w, nil
}

// readList returns the different words of a list, and what is wrong with its other entries.
// Places counts the entries, or the words that were asked for if those are more.
func (p *Problem) readList(list []AnswerWord, ifShort string) (words []automaton.Word, faults []Feedback, places int) {
	for _, given := range list {
		w, fault := p.read(given)
		switch {
		case w == nil:
			faults = append(faults, fault...)
		case slices.ContainsFunc(words, func(v automaton.Word) bool { return slices.Equal(v, w) }):
			faults = append(faults, tell("You gave % more than once.", theWord(w)))
		default:
			words = append(words, w)
		}
	}
	count, wanted := len(words)+len(faults), p.Exercise.WordCount
	if count < wanted {
		faults = append(faults, tell(ifShort, count, wanted))
	}
	return words, faults, max(count, wanted)
}

func (p *Problem) checkExamples(m automaton.Monitor) (err error) {
	if p.minimal, err = p.analysis(m); err != nil {
		return err
	}
	for i, where := range []string{"in", "outside"} {
		words, err := p.minimal.Words(i == 0, p.Exercise.WordCount, m)
		if err != nil {
			return err
		}
		if len(words) < p.Exercise.WordCount {
			return invalid("The number of words %s the language is %d, so nobody can give %d.", where, len(words),
				p.Exercise.WordCount)
		}
	}
	return nil
}

// gradeExamples adds the shares of the two lists that are right, and takes 1 away.
// So the same words in both lists earn nothing.
func (p *Problem) gradeExamples(answer Answer, m automaton.Monitor) (Result, error) {
	lists := []struct {
		words            []AnswerWord
		ifShort, ifWrong string
	}{
		{answer.Accepted, "Words in the language: you have given % of %.",
			"You listed % as in the language, but it is not."},
		{answer.Rejected, "Words not in the language: you have given % of %.",
			"You listed % as not in the language, but it is."},
	}
	var wrong, faults []Feedback
	score := -1.0
	for i, list := range lists {
		words, listFaults, places := p.readList(list.words, list.ifShort)
		faults = append(faults, listFaults...)
		for _, w := range words {
			f := tell(list.ifWrong, theWord(w)).showing(w)
			trace, err := p.referenceSide().run(&f, m)
			if err != nil {
				return Result{}, err
			}
			if trace.Accepted == (i == 0) {
				score += 1 / float64(places)
			} else {
				wrong = append(wrong, f)
			}
		}
	}
	if len(wrong)+len(faults) == 0 {
		return correct(tell("Correct. Each word is in the right list.")), nil
	}
	return partialCredit(max(0, score), append(wrong, faults...)...), nil
}

func (p *Problem) exampleHints(m automaton.Monitor) ([]prose.Text, error) {
	an, err := p.analysis(m)
	if err != nil {
		return nil, err
	}
	hints := []prose.Text{prose.Say(
		"Go through the words in order of length, beginning with the empty word, and decide for each whether it is in the language.")}
	for i, format := range []string{"The shortest word in the language has %.", "The shortest word outside it has %."} {
		words, err := an.Words(i == 0, 1, m)
		if err != nil {
			return nil, err
		}
		for _, w := range words {
			hints = append(hints, prose.Say(format, prose.Count(len(w), "symbol")))
		}
	}
	return hints, nil
}

func (p *Problem) checkIndex(m automaton.Monitor) (err error) {
	if p.minimal, err = p.analysis(m); err == nil && p.minimal.Size(true) < p.Exercise.WordCount {
		return invalid("The minimal complete DFA has %s, so no %d words are pairwise distinguishable.",
			prose.Count(p.minimal.Size(true), "state"), p.Exercise.WordCount)
	}
	return err
}

// shownWords is how many words of a right set have their suffixes shown. Four words make six pairs.
const shownWords = 4

// gradeDistinguishable gives credit for each Myhill–Nerode class after the first that the words fall into.
func (p *Problem) gradeDistinguishable(answer Answer, m automaton.Monitor) (Result, error) {
	words, faults, places := p.readList(answer.Words, "You have given % of the % words.")
	var classes []int
	var firsts []automaton.Word // the first word of each of those classes
	var alike []Feedback
	for _, w := range words {
		i := slices.Index(classes, p.classOf(w))
		if i < 0 {
			classes, firsts = append(classes, p.classOf(w)), append(firsts, w)
			continue
		}
		f := tell(
			"No suffix separates % and %: whatever follows them, both words are in the language or neither is.",
			theWord(firsts[i]), theWord(w))
		for _, f.Word = range []automaton.Word{firsts[i], w} {
			if _, err := p.referenceSide().run(&f, m); err != nil {
				return Result{}, err
			}
		}
		f.Word, f.States = nil, nil
		alike = append(alike, f)
	}
	if len(alike)+len(faults) > 0 {
		return partialCredit(float64(max(0, len(classes)-1))/float64(places-1), append(alike, faults...)...), nil
	}
	feedback := []Feedback{tell(
		"Correct. The words are pairwise distinguishable, so every complete DFA for the language has at least % states.",
		len(words))}
	for i, v := range words[:min(len(words), shownWords)] {
		for _, u := range words[:i] {
			reason, err := p.separation(u, v, m)
			if err != nil {
				return Result{}, err
			}
			feedback = append(feedback, tell("%", reason))
		}
	}
	return correct(feedback...), nil
}

func (p *Problem) distinguishableHints(m automaton.Monitor) ([]prose.Text, error) {
	hints := []prose.Text{
		prose.Say("Two words are distinguishable if some suffix, put after both, gives one word in the language and one outside it. The suffix may be empty."),
		prose.Say("Ask what a DFA must remember about the symbols read so far, and take one word for each possibility."),
	}
	if p.minimal == nil || p.minimal.Size(true) < 2 {
		return hints, nil
	}
	words := p.minimal.AccessWords(2)
	reason, err := p.separation(words[0], words[1], m)
	return append(hints, prose.Say("Here are two to begin with. %", reason)), err
}
