package exercise

import (
	"slices"

	"nerode/engine/automaton"
	"nerode/engine/explain/prose"
	"nerode/engine/language"
)

// An inspection records which of the requirements a drawing meets.
type inspection struct {
	a          *automaton.Automaton
	required   Require
	kind       language.Classification
	asked, met int
	faults     []Feedback
}

// inspect looks for needless states only if the language is right, since mending it will change them.
func inspect(a *automaton.Automaton, r Require, rightLanguage bool, m automaton.Monitor) (*inspection, error) {
	kind, err := language.Classify(a, m)
	if err != nil {
		return nil, err
	}
	s := &inspection{a: a, required: r, kind: kind}
	isDFA := kind.Kind != language.NFA
	s.count(r.Deterministic, true, s.nondeterminism())
	s.count(r.Complete, isDFA, s.missingMoves())
	var surplus []Feedback
	if r.Minimal && isDFA && rightLanguage {
		if surplus, err = s.needlessStates(m); err != nil {
			return nil, err
		}
	}
	s.count(r.Minimal, isDFA, surplus)
	s.count(r.MaxStates > 0, true, s.overCap())
	return s, nil
}

func (s *inspection) overCap() []Feedback {
	if n, most := len(s.a.States), s.required.MaxStates; n > most {
		return []Feedback{tell("Your answer has % states, and may have at most %.", n, most)}
	}
	return nil
}

// count records one requirement. One that cannot apply, such as "complete" to an NFA, is missed
// without feedback of its own, since the feedback on determinism says why.
func (s *inspection) count(required, applies bool, faults []Feedback) {
	if !required {
		return
	}
	s.asked++
	if applies && len(faults) == 0 {
		s.met++
	} else if applies {
		s.faults = append(s.faults, faults...)
	}
}

func (s *inspection) praise() string {
	switch {
	case s.required.Minimal:
		return "Correct. Your DFA is minimal, and accepts exactly the right words."
	case s.required.Complete:
		return "Correct. Your DFA is complete, and accepts exactly the right words."
	case s.required.Deterministic:
		return "Correct. Your automaton is deterministic, and accepts exactly the right words."
	}
	return "Correct. Your automaton accepts exactly the right words."
}

func (s *inspection) name(q int) prose.Text { return prose.Name(s.a.States[q].Name) }

// nondeterminism reports the first of each kind of nondeterminism.
func (s *inspection) nondeterminism() []Feedback {
	var faults []Feedback
	if s.kind.Starts.Count > 1 {
		starts := s.a.Starts()
		faults = append(faults, tell("A DFA has one start state, but yours starts in %.",
			prose.List(stateNames(s.a, starts))).about(s.a, starts...))
	}
	if cells := s.kind.Epsilon.Cells; len(cells) > 0 {
		faults = append(faults, s.atCell(cells[0],
			tell("A DFA has no %-moves, but state % has one.", prose.Symbols(), s.name(cells[0].State))))
	}
	if cells := s.kind.Doubled.Cells; len(cells) > 0 {
		faults = append(faults, s.atCell(cells[0], tell(
			"A DFA never has a choice, but state % has more than one move on %.", s.name(cells[0].State),
			prose.Symbols(cells[0].On))))
	}
	return faults
}

func (s *inspection) atCell(cell language.Cell, f Feedback) Feedback {
	f = f.about(s.a, cell.State)
	for _, t := range s.a.Transitions {
		if t.From == cell.State && t.On == cell.On {
			f.Lit[0].Arrows = append(f.Lit[0].Arrows, t.Arrow())
		}
	}
	return f
}

func (s *inspection) missingMoves() []Feedback {
	missing := s.kind.Missing
	if missing.Count == 0 {
		return nil
	}
	var states []int
	for _, cell := range missing.Cells {
		states = append(states, cell.State)
	}
	more := ""
	if n := missing.Count - 1; n > 0 {
		more = ", and " + prose.Count(n, "other move") + prose.Choose(n, " is", " are") + " missing"
	}
	first := missing.Cells[0]
	return []Feedback{tell(
		"A complete DFA has every move, but state % has none on %%. A dead state can take the moves that lead to rejection.",
		s.name(first.State), prose.Symbols(first.On), more).about(s.a, slices.Compact(states)...)}
}

// needlessStates reports unreachable states, and of one pair that could merge: finding the rest is the exercise.
func (s *inspection) needlessStates(m automaton.Monitor) ([]Feedback, error) {
	an, err := language.Analyze(s.a, m)
	if err != nil {
		return nil, err
	}
	return s.needlessIn(an), nil
}

func (s *inspection) needlessIn(an *language.Analysis) []Feedback {
	var faults []Feedback
	if members := firstMerge(an); members != nil {
		p, q := members[0], members[1]
		format := "States % and % could still merge: no word tells them apart."
		if s.a.IsMachine() {
			format = "States % and % could still merge: they give the same outputs for every input."
		}
		faults = append(faults, tell(format, s.name(p), s.name(q)).about(s.a, p, q))
	}
	if lost := an.Unreachable(); len(lost) > 0 {
		format := "No word leads to %, so a minimal DFA does without %."
		if s.a.IsMachine() {
			format = "No input leads to %, so a reduced machine does without %."
		}
		faults = append(faults, tell(format,
			prose.List(stateNames(s.a, lost)), prose.Choose(len(lost), "it", "them")).about(s.a, lost...))
	}
	return faults
}
