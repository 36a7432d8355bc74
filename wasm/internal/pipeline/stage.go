package pipeline

import "nerode/engine/language"

// A Stage is one of the automata between the user's and its minimal DFA.
type Stage uint8

// The stages. The zero Stage is the minimal DFA, which every automaton has.
const (
	Minimal Stage = iota
	Input
	WithoutEpsilon
	Subsets
	Completed
	// Working is an automaton that only a method's working has, such as Brzozowski's reversal.
	Working
	// StageCount is how many kinds of stage there are.
	StageCount
)

// Stages returns the stages that this automaton goes through, from Input to Minimal.
func (p *Pipeline) Stages() []Stage {
	switch {
	case p.Epsilon.Count > 0:
		return []Stage{Input, WithoutEpsilon, Subsets, Minimal}
	case p.Kind == language.NFA:
		return []Stage{Input, Subsets, Minimal}
	case p.Missing.Count > 0 && !p.isMachine: // A machine has no dead state to complete it with.
		return []Stage{Input, Completed, Minimal}
	}
	return []Stage{Input, Minimal}
}

// States counts the states of a stage other than Working. Only the minimal DFA can leave out its dead state.
func (p *Pipeline) States(s Stage, withDead bool) int {
	switch s {
	case Minimal:
		return p.Size(withDead)
	case Subsets:
		return p.Subsets
	case Completed:
		return len(p.Reachable) + 1
	default:
		return len(p.Reachable)
	}
}
