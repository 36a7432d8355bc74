package exercise

import (
	"slices"

	"nerode/engine/automaton"
	"nerode/engine/language"
	"nerode/engine/nfa"
)

// The figures of the rule at [Grade].
const (
	// HalfCredit is for the right language, whatever else is amiss, or for a right word that is too long.
	HalfCredit = 0.5
	// nearCredit is the most for a wrong language. It is less, so that no wrong language outranks a right one.
	nearCredit = 0.4
	// guessCredit is for a "no" without a word, which a coin gets half the time.
	guessCredit = 0.25

	// sampleWords reaches length 9 over two symbols, and costs a millisecond.
	sampleWords = 1000
)

// credit is for a drawing with the right language that misses a requirement.
func (s *inspection) credit() float64 {
	return HalfCredit + (1-HalfCredit)*float64(s.met)/float64(max(s.asked, 1))
}

// wrongLanguageCredit is the credit for a wrong language. Adding the two shares and
// taking 1 away (Youden's J) gives nothing for accepting every word, or none,
// however rare or common the language's words are.
func (p *Problem) wrongLanguageCredit(drawing *automaton.Automaton, m automaton.Monitor) (float64, error) {
	if p.Exercise.Task == Mend { // The given automaton is already right on most words.
		return 0, nil
	}
	want, err := acceptsFirstWords(p.Given[0], p.symbols, m)
	if err != nil {
		return 0, err
	}
	got, err := acceptsFirstWords(drawing, p.symbols, m)
	if err != nil {
		return 0, err
	}
	var in, out, hits, falseAlarms float64
	for i := range want {
		total, accepted := &out, &falseAlarms
		if want[i] {
			total, accepted = &in, &hits
		}
		*total++
		if got[i] {
			*accepted++
		}
	}
	if in == 0 || out == 0 {
		return 0, nil
	}
	return nearCredit * max(0, hits/in-falseAlarms/out), nil
}

// editCredit is the second rule: the score of the mended drawing, less for each edit that it took. Half of the
// parts can be right by chance, so an edit counts twice. Spare states do not raise the size.
func (p *Problem) editCredit(drawing *automaton.Automaton, r *Repair, m automaton.Monitor) (float64, error) {
	if r == nil || r.Automaton == nil || len(drawing.Starts()) == 0 {
		return 0, nil
	}
	own, _ := p.overOwnSymbols(drawing)
	an, err := language.Analyze(own, withBudget(m))
	if err != nil {
		return 0, unlessLimit(err)
	}
	if acceptsAllOrNothing := an.Size(true) == 1; acceptsAllOrNothing {
		return 0, nil
	}
	progress, err := p.progress(own, an.Kind, m)
	if err == nil && p.Exercise.Task == Mend {
		progress, err = p.shareMended(own, len(r.Edits), m)
	}
	if err != nil || progress == 0 {
		return 0, err
	}
	mended, err := p.gradeDrawing(r.Automaton, m)
	if p.Exercise.Task == Mend {
		mended.Score *= progress
	}
	size := min(len(own.States)+len(own.Transitions), p.minimal.Size(true)*(1+len(p.symbols)))
	return mended.Score * max(0, 1-2*float64(len(r.Edits))/float64(size)), err
}

// shareMended is the share of the given automaton's edits that the drawing no longer needs.
func (p *Problem) shareMended(drawing *automaton.Automaton, edits int, m automaton.Monitor) (float64, error) {
	if changed, err := language.Compare(p.Given[1], drawing, m); changed == nil {
		return 0, err
	}
	given, err := p.findRepair(p.Given[1], m)
	if given == nil || given.atLeast <= edits {
		return 0, err
	}
	return 1 - float64(edits)/float64(given.atLeast), nil
}

// acceptsFirstWords says of each of the first words, shortest first, whether a accepts it.
// The run of a word goes on from where the run of its longest proper prefix ended.
func acceptsFirstWords(a *automaton.Automaton, symbols []string, m automaton.Monitor) ([]bool, error) {
	n, _, err := nfa.New(a, symbols, m)
	if err != nil {
		return nil, err
	}
	start, err := n.Run(n.Starts, nil, nil, m)
	ends, verdicts := [][]int32{start}, []bool{n.Accepts(start)}
	for i, k := 0, len(symbols); err == nil && k > 0 && len(ends) < sampleWords; i++ {
		var end []int32
		if end, err = n.Run(ends[i/k], []int32{int32(i % k)}, nil, m); err == nil {
			err = m.Report("Trying words", i, sampleWords)
		}
		ends, verdicts = append(ends, slices.Clone(end)), append(verdicts, n.Accepts(end))
	}
	return verdicts, err
}

// progress is the share of the work on the given automaton that is done.
func (p *Problem) progress(drawing *automaton.Automaton, kind language.Kind, m automaton.Monitor) (float64, error) {
	switch task := p.Exercise.Task; {
	case p.Exercise.ShowsReference() && kind == language.NFA:
		return 0, nil
	case task != Minimize:
		return 1, nil
	}
	an, err := p.analysis(m)
	if err != nil {
		return 0, err
	}
	given, least := len(p.Given[0].States), an.Size(an.Kind == language.CompleteDFA)
	if an.Kind == language.NFA || given <= least {
		return 1, nil
	}
	return min(1, max(0, float64(given-len(drawing.States))/float64(given-least))), nil
}
