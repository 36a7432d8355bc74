package exercise

import (
	"nerode/engine/automaton"
	"nerode/engine/explain/prose"
	"nerode/engine/language"
)

// Hints returns the teacher's hints and then Nerode's own, each giving away
// more than the last. They depend on the exercise alone: what is wrong with a
// particular answer is for its feedback to say.
func (p *Problem) Hints(m automaton.Monitor) ([]prose.Text, error) {
	hints := each(p.Exercise.Hints, func(hint string) prose.Text { return prose.Say("%", hint) })
	if p.Given[0].IsMachine() {
		return append(hints, p.machineHints()...), nil
	}
	own, err := p.Exercise.Task.Info().hints(p, m)
	if automaton.CodeOf(err) == automaton.Limit {
		return append(hints,
			prose.Say("There are no more hints, because the subset construction for this language is too large.")), nil
	}
	return append(hints, own...), err
}

// hintWords is how many words a hint lists.
const hintWords = 5

func wordList(words []automaton.Word) prose.Text {
	return prose.List(each(words, func(w automaton.Word) prose.Text { return prose.Symbols(w...) }))
}

// shortestWords lists the first words in the language and outside it, each in its own sentence.
func shortestWords(an *language.Analysis, inside, outside string, m automaton.Monitor) (prose.Text, error) {
	var sentences []prose.Text
	for i, format := range []string{inside, outside} {
		words, err := an.Words(i == 0, hintWords, m)
		if err != nil {
			return nil, err
		}
		list := prose.Say("no word at all")
		if len(words) > 0 {
			list = wordList(words)
		}
		sentences = append(sentences, prose.Say(format, list))
	}
	return prose.Join(sentences, " "), nil
}

func (p *Problem) mendHints(m automaton.Monitor) ([]prose.Text, error) {
	hints := []prose.Text{prose.Say(
		"Say in words what each state remembers. Then see whether each arrow, and each accepting state, agrees with that.")}
	witness, err := language.Compare(p.Given[0], p.Given[1], m)
	if witness != nil {
		hints = append(hints, prose.Say("The given automaton is wrong on %. Follow its run.", theWord(witness.Word)))
	}
	return hints, err
}

// conversionHints are for the tasks that turn the given automaton into a DFA.
func (p *Problem) conversionHints(m automaton.Monitor) ([]prose.Text, error) {
	an, err := p.analysis(m)
	if err != nil {
		return nil, err
	}
	if p.Exercise.Task == Minimize && an.Kind != language.NFA {
		return mergeHints(p.Given[0], an), nil
	}
	return subsetHints(p.Given[0], an, m)
}

func (p *Problem) buildHints(m automaton.Monitor) ([]prose.Text, error) {
	an, err := p.analysis(m)
	if err != nil {
		return nil, err
	}
	examples, err := shortestWords(an, "It must accept %.", "It must reject %.", m)
	if err != nil {
		return nil, err
	}
	hints := []prose.Text{
		prose.Say("Try your automaton on the shortest words. %", examples),
		prose.Say("Ask what must be remembered about the symbols read so far, and give each possibility a state. %",
			sizeHint(an)),
	}
	if an.Size(true) > 1 {
		hints = append(hints, prose.Say("In a DFA, the words % must all lead to different states.",
			wordList(an.AccessWords(min(an.Size(true), hintWords)))))
	}
	return hints, nil
}

func sizeHint(an *language.Analysis) prose.Text {
	dead := ""
	if an.Size(false) < an.Size(true) {
		dead = ", plus a dead state"
	}
	return prose.Say("The minimal DFA has %%.", prose.Count(an.Size(false), "state"), dead)
}

func mergeHints(a *automaton.Automaton, an *language.Analysis) []prose.Text {
	hints := []prose.Text{
		prose.Say(
			"Drop the states that no word leads to. Then separate accepting from rejecting states, and split a class whenever one symbol takes its members into different classes."),
		sizeHint(an),
	}
	return append(hints, stateHints(a, an)...)
}

// stateHints name the states that go, and the first that merge.
func stateHints(a *automaton.Automaton, an *language.Analysis) (hints []prose.Text) {
	if lost := an.Unreachable(); len(lost) > 0 {
		hints = append(hints, prose.Say("No word leads to %.", prose.List(stateNames(a, lost))))
	}
	if members := firstMerge(an); members != nil {
		hints = append(hints, prose.Say("States % merge into one.", prose.List(stateNames(a, members))))
	}
	return hints
}

// firstMerge returns the members of the first minimal state that has several, or nil.
func firstMerge(an *language.Analysis) []int {
	for c := range an.Minimal.States() {
		if members := an.Members(c); len(members) > 1 {
			return members
		}
	}
	return nil
}

func subsetHints(a *automaton.Automaton, an *language.Analysis, m automaton.Monitor) ([]prose.Text, error) {
	var start prose.Text
	var row []prose.Text
	for _, symbol := range an.Symbols[:min(len(an.Symbols), hintWords)] {
		trace, err := language.Run(a, automaton.Word{symbol}, m)
		if err != nil {
			return nil, err
		}
		start = prose.Set(stateNames(a, trace.States[0]))
		row = append(row, prose.Say("on % to %", prose.Symbols(symbol), prose.Set(stateNames(a, trace.States[1]))))
	}
	hints := []prose.Text{prose.Say(
		"Let each of your states stand for the set of states that the given automaton could be in. A set accepts if any member does.")}
	if row != nil {
		hints = append(hints, prose.Say("The first set is %. It moves %.", start, prose.List(row)))
	}
	if an.Subsets > 0 {
		hints = append(hints, prose.Say("Words lead to %, counting the empty set if it turns up. %",
			prose.Count(an.Subsets, "set"), sizeHint(an)))
	}
	return hints, nil
}

func (p *Problem) comparisonHints(automaton.Monitor) ([]prose.Text, error) {
	hints := []prose.Text{prose.Say(
		"Run both on the same word, beginning with the empty word and adding a symbol at a time. Stop when one accepts and the other does not. If a word leads to the same pair of states as a shorter word, you need not extend it.")}
	if p.witness == nil {
		return append(hints,
			prose.Say("Only a few pairs of states can be reached, and in each pair both accept or both reject.")), nil
	}
	w := p.witness.Word
	hints = append(hints, prose.Say("The shortest word that tells them apart has %.", prose.Count(len(w), "symbol")))
	if len(w) > 1 {
		hints = append(hints, prose.Say("One such word begins with %.", prose.Symbols(w[:len(w)/2]...)))
	}
	return hints, nil
}
