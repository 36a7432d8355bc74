package exercise

import (
	"slices"

	"nerode/engine/automaton"
	"nerode/engine/explain/prose"
	"nerode/engine/language"
)

// A shape is how a drawing stands to the requirements.
type shape struct {
	a          *automaton.Automaton
	required   Require
	kind       language.Classification
	asked, met int
	faults     []Feedback
}

// inspect looks for needless states only if the language is right, since mending it will change them.
func inspect(a *automaton.Automaton, r Require, rightLanguage bool, m automaton.Monitor) (*shape, error) {
	kind, err := language.Classify(a, m)
	if err != nil {
		return nil, err
	}
	s := &shape{a: a, required: r, kind: kind}
	isDFA := kind.Kind != language.NFA
	s.judge(r.Deterministic, true, s.choices())
	s.judge(r.Complete, isDFA, s.gaps())
	var surplus []Feedback
	if r.Minimal && isDFA && rightLanguage {
		if surplus, err = s.surplus(m); err != nil {
			return nil, err
		}
	}
	s.judge(r.Minimal, isDFA, surplus)
	return s, nil
}

// judge counts one requirement. One that cannot apply is missed without a word, since another fault says why.
func (s *shape) judge(required, applies bool, faults []Feedback) {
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

func (s *shape) praise() string {
	switch {
	case s.required.Minimal:
		return "DFA is minimal, and accepts"
	case s.required.Complete:
		return "DFA is complete, and accepts"
	case s.required.Deterministic:
		return "automaton is deterministic, and accepts"
	}
	return "automaton accepts"
}

func (s *shape) name(q int) prose.Text { return prose.Name(s.a.States[q].Name) }

// choices tells of the first of each kind of nondeterminism.
func (s *shape) choices() []Feedback {
	var faults []Feedback
	if s.kind.Starts.Count > 1 {
		starts := s.a.Starts()
		faults = append(faults, tell("A DFA has one start state, but yours starts in %.", prose.List(stateNames(s.a, starts))).about(s.a, starts...))
	}
	if cells := s.kind.Epsilon.Cells; len(cells) > 0 {
		faults = append(faults, s.atCell(cells[0], tell("A DFA has no %-moves, but state % has one.", prose.Symbols(), s.name(cells[0].State))))
	}
	if cells := s.kind.Doubled.Cells; len(cells) > 0 {
		faults = append(faults, s.atCell(cells[0], tell("A DFA never has a choice, but state % has more than one move on %.", s.name(cells[0].State), prose.Symbols(cells[0].On))))
	}
	return faults
}

func (s *shape) atCell(cell language.Cell, f Feedback) Feedback {
	f = f.about(s.a, cell.State)
	for _, t := range s.a.Transitions {
		if t.From == cell.State && t.On == cell.On {
			f.Lit[0].Arrows = append(f.Lit[0].Arrows, t.Arrow())
		}
	}
	return f
}

func (s *shape) gaps() []Feedback {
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
	return []Feedback{tell("A complete DFA has every move, but state % has none on %%. A dead state can take the moves that lead to rejection.",
		s.name(first.State), prose.Symbols(first.On), more).about(s.a, slices.Compact(states)...)}
}

// surplus tells of unreachable states, and of one pair that could merge: finding the rest is the exercise.
func (s *shape) surplus(m automaton.Monitor) ([]Feedback, error) {
	an, err := language.Analyze(s.a, m)
	if err != nil {
		return nil, err
	}
	var faults []Feedback
	if members := firstMerge(an); members != nil {
		p, q := members[0], members[1]
		faults = append(faults, tell("States % and % could still merge: no word tells them apart.", s.name(p), s.name(q)).about(s.a, p, q))
	}
	if lost := an.Unreachable(); len(lost) > 0 {
		faults = append(faults, tell("No word leads to %, so a minimal DFA does without %.",
			prose.List(stateNames(s.a, lost)), prose.Choose(len(lost), "it", "them")).about(s.a, lost...))
	}
	return faults, nil
}
