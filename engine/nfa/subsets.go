package nfa

import (
	"slices"

	"nerode/engine/automaton"
	"nerode/engine/dfa"
	"nerode/engine/internal/meter"
)

// maxSubsetMoves bounds the moves between subsets at 256 MiB. It lets a million subsets through over 26 symbols.
const maxSubsetMoves = 1 << 25

// Subsets is the result of the subset construction.
type Subsets struct {
	// DFA has a state for each accessible subset, in breadth-first order.
	// The empty subset, if it is reached, is its Dead.
	DFA  *dfa.Sparse
	sets *store
}

// Members appends the states of subset i to dst, in rising order.
func (s *Subsets) Members(dst []int32, i int) []int32 { return s.sets.at(int32(i)).members(dst) }

// Determinize builds the accessible subsets, each closed under ε-moves.
func (n *NFA) Determinize(m automaton.Monitor) (*Subsets, error) {
	s := &Subsets{DFA: &dfa.Sparse{Symbols: n.Symbols, Dead: dfa.None, First: []int32{0}}, sets: newStore()}
	stepper, work := newStepper(n), meter.New(m, "Building subsets", 0)
	s.sets.number(stepper.close(nil, n.Starts))
	var f successors
	for i := 0; i < s.sets.count(); i++ {
		x := s.sets.at(int32(i))
		cost := stepper.step(&f, x)
		s.addRow(&f, stepper.accepting.meets(x))
		if s.sets.count() > automaton.MaxSubsets || s.sets.overMemoryLimit() || len(s.DFA.To) > maxSubsetMoves {
			return nil, s.refusal(n, i)
		}
		if err := work.Spend(cost, s.sets.count()); err != nil {
			return nil, err
		}
	}
	s.sets.slots = nil
	return s, nil
}

func (s *Subsets) addRow(f *successors, accepts bool) {
	d := s.DFA
	d.On, d.To = append(reserve(d.On, len(f.symbols)), f.symbols...), reserve(d.To, len(f.symbols))
	var previous set
	var target int32
	for i, a := range f.symbols {
		if int(a) > i {
			s.reachEmpty()
		}
		// Neighbouring symbols often move alike, as the letters of [a-z] do.
		if x := f.at(i); !slices.Equal(x, previous) {
			previous, target = x, s.sets.number(x)
		}
		d.To = append(d.To, target)
	}
	if len(f.symbols) < d.Symbols {
		s.reachEmpty()
	}
	d.First, d.Accepting = append(reserve(d.First, 1), int32(len(d.To))), append(reserve(d.Accepting, 1), 0)
	if accepts {
		d.Accepting[len(d.Accepting)-1] = 1
	}
}

func (s *Subsets) reachEmpty() {
	if s.DFA.Dead == dfa.None {
		s.DFA.Dead = int(s.sets.number(nil))
	}
}

const whySubsetsGrow = "A DFA must remember every set of states that the NFA could be in, so an NFA of n states can need 2ⁿ."

// refusal says how far the construction got, with row as the last one done.
func (s *Subsets) refusal(n *NFA, row int) error {
	found, reason := s.sets.count(), "and they are too large to hold more"
	switch {
	case found > automaton.MaxSubsets:
		found, reason = automaton.MaxSubsets, "which is the limit"
	case len(s.DFA.To) > maxSubsetMoves:
		reason = "and they have too many moves to hold more"
	}
	return automaton.Errorf(automaton.Limit,
		"The subset construction stopped at %s subsets, %s. Words of up to %s symbols already lead this NFA of %s states to that many. %s",
		automaton.Thousands(found), reason, automaton.Thousands(s.depth(row)+1), automaton.Thousands(n.States()),
		whySubsetsGrow)
}

// depth returns the length of the shortest word that leads to a subset whose row is done.
func (s *Subsets) depth(row int) int {
	depth, last, lastOfNext := 0, 0, 0 // the last subsets of this depth and of the next
	for i := range row {
		_, to := s.DFA.Moves(i)
		for _, r := range to {
			lastOfNext = max(lastOfNext, int(r))
		}
		if len(to) < s.DFA.Symbols {
			lastOfNext = max(lastOfNext, s.DFA.Dead)
		}
		if i == last {
			depth, last = depth+1, lastOfNext
		}
	}
	return depth
}
