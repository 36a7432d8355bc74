package repair

import (
	"slices"

	"nerode/engine/automaton"
	"nerode/engine/language"
)

// maxCandidates bounds the single edits that are tried on an NFA. It allows for some 30 states over two symbols.
const maxCandidates = 6000

// findForNFA tries each single edit. Most fail on a word that an earlier one failed on, which is quick to see.
func findForNFA(answer, reference *automaton.Automaton, m automaton.Monitor) (Result, error) {
	symbols := append(reference.Symbols(), automaton.Epsilon)
	n := len(answer.States)
	if n*(n*len(symbols)+len(answer.Transitions)) > maxCandidates {
		return Result{}, nil
	}
	checker := checker{reference: reference, monitor: m}
	if right, err := checker.isRight(answer); right || err != nil {
		return Result{Automaton: answer}, err
	}
	for _, e := range singleEdits(answer, symbols) {
		edited := Apply(answer, e)
		if right, err := checker.isRight(edited); right || err != nil {
			return Result{edited, []Edit{e}, 1}, err
		}
	}
	return Result{AtLeast: 2}, nil
}

// A checker compares automata with the reference, and remembers the words on which they differed.
type checker struct {
	reference *automaton.Automaton
	monitor   automaton.Monitor
	witnesses []*language.Witness
}

func (j *checker) isRight(a *automaton.Automaton) (bool, error) {
	if err := j.monitor.Report("Looking for a repair", 0, 0); err != nil || len(a.Starts()) == 0 {
		return false, err
	}
	for _, w := range slices.Backward(j.witnesses) {
		if accepts, err := language.Accepts(a, w.Word, j.monitor); accepts != w.First || err != nil {
			return false, err
		}
	}
	w, err := language.Compare(j.reference, a, j.monitor)
	if w != nil {
		j.witnesses = append(j.witnesses, w)
	}
	return w == nil && err == nil, err
}

// singleEdits lists first the edits that are easiest to explain. A new state alone changes no language.
func singleEdits(a *automaton.Automaton, symbols []string) []Edit {
	var edits []Edit
	for q := range a.States {
		edits = append(edits, Edit{Kind: SwitchAcceptance, State: q}, Edit{Kind: SwitchStart, State: q})
		if len(a.Starts()) == 1 {
			edits = append(edits, Edit{Kind: MoveStart, State: q})
		}
	}
	for _, t := range a.Transitions {
		edits = append(edits, Edit{Kind: RemoveMove, State: t.From, On: t.On, Was: t.To})
		for q := range a.States {
			edits = append(edits, Edit{Kind: Redirect, State: t.From, On: t.On, Was: t.To, To: q})
		}
	}
	for _, on := range symbols {
		for i := range len(a.States) * len(a.States) {
			edits = append(edits, Edit{Kind: AddMove, State: i / len(a.States), On: on, To: i % len(a.States)})
		}
	}
	return edits
}
