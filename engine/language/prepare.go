package language

import (
	"cmp"
	"slices"

	"nerode/engine/automaton"
	"nerode/engine/internal/meter"
	"nerode/engine/internal/symbolclass"
	"nerode/engine/nfa"
)

// maxListedStates bounds the sum of the sizes of the sets of states in one
// result. Each costs 8 bytes here, and more as a name on its way out.
const maxListedStates = 1 << 25

// Determinized is the result of [Determinize].
type Determinized struct {
	Automaton *automaton.Automaton
	// Subsets[i] is the states of the original that make up state i, in order.
	Subsets [][]int
}

// Determinize returns the complete DFA of a's accessible subsets, in
// breadth-first order. They are named as in {p,q}, or A, B, C where that would
// be too long; the empty subset is ∅.
func Determinize(a *automaton.Automaton, m automaton.Monitor) (*Determinized, error) {
	n, symbols, err := compile(a, theOnly, nil, m)
	if err != nil {
		return nil, err
	}
	d, subsets, err := determinize(a, n, symbols, m)
	if err != nil {
		return nil, err
	}
	d.Title = a.Title
	lists, err := listSubsets(subsets, m)
	if err != nil {
		return nil, err
	}
	return &Determinized{d, lists}, nil
}

func determinize(
	a *automaton.Automaton, n *nfa.NFA, symbols []string, m automaton.Monitor,
) (*automaton.Automaton, *nfa.Subsets, error) {
	subsets, err := allSubsets(n, m)
	if err != nil {
		return nil, nil, err
	}
	d, err := document(subsets.DFA, symbols, subsetNames(stateNames(a), subsets), true, m)
	return d, subsets, err
}

// classSubsets determinizes n with one column for each class of symbols that act alike.
func classSubsets(n *nfa.NFA, m automaton.Monitor) (*nfa.Subsets, symbolclass.Classes, error) {
	small, classes, err := symbolclass.Compress(n, m)
	if err != nil {
		return nil, classes, err
	}
	subsets, err := small.Determinize(m)
	return subsets, classes, err
}

// allSubsets is n.Determinize, by way of the classes.
func allSubsets(n *nfa.NFA, m automaton.Monitor) (*nfa.Subsets, error) {
	subsets, classes, err := classSubsets(n, m)
	if err == nil {
		subsets.DFA, err = classes.Sparse(subsets.DFA, m)
	}
	return subsets, err
}

func listSubsets(subsets *nfa.Subsets, m automaton.Monitor) ([][]int, error) {
	lists := make([][]int, subsets.DFA.States())
	work := meter.New(m, "Listing subsets", len(lists))
	var members []int32
	listed := 0
	for i := range lists {
		members = subsets.Members(members[:0], i)
		if listed += len(members); listed > maxListedStates {
			return nil, automaton.Errorf(automaton.Limit,
				"The %s subsets have more than %s members between them, which is too many to list.",
				automaton.Thousands(len(lists)), automaton.Thousands(maxListedStates))
		}
		lists[i] = convert[int](members)
		if err := work.Spend(nameWork+len(members), i); err != nil {
			return nil, err
		}
	}
	return lists, nil
}

// Complete returns a with every missing move led to a new last state, ∅, which
// has no position. If no move is missing, it returns a itself.
func Complete(a *automaton.Automaton, m automaton.Monitor) (*automaton.Automaton, error) {
	n, symbols, err := nfa.New(a, nil, m)
	if err = cmp.Or(a.RequireAcceptor(), err); err != nil {
		return nil, err
	}
	c, err := classify(n, symbols, m)
	if err != nil {
		return nil, err
	}
	if c.Missing.Count == 0 {
		return a, nil
	}
	dead, added := len(a.States), c.Missing.Count+len(symbols)
	if err := checkResult(dead+1, len(a.Transitions)+added); err != nil {
		return nil, err
	}
	b := a.Clone()
	b.States = append(b.States, automaton.State{Name: a.Namer().Unique(deadName)})
	b.Transitions = slices.Grow(b.Transitions, added)
	err = meter.New(m, "Completing", dead+1).Batches(dead+1, len(symbols), func(from, to int) {
		for q := from; q < to; q++ {
			var present []int32
			if q != dead {
				present, _ = n.Moves(q)
			}
			for on, symbol := range symbols {
				if _, ok := slices.BinarySearch(present, int32(on)); !ok {
					b.Transitions = append(b.Transitions, automaton.Transition{From: q, On: symbol, To: dead})
				}
			}
		}
	})
	if err != nil {
		return nil, err
	}
	return b, nil
}

// Reachable reports for each state of a whether some word leads to it.
// In a machine with no start, every state counts as reachable.
func Reachable(a *automaton.Automaton, m automaton.Monitor) ([]bool, error) {
	n, _, err := nfa.New(a, nil, m)
	if err != nil {
		return nil, err
	}
	return reachable(a, n, m)
}

func reachable(a *automaton.Automaton, n *nfa.NFA, m automaton.Monitor) ([]bool, error) {
	if a.IsMachine() && len(n.Starts) == 0 {
		return slices.Repeat([]bool{true}, n.States()), nil
	}
	if err := checkStart(a, theOnly); err != nil {
		return nil, err
	}
	return n.Reachable(m)
}

// RemoveUnreachable returns a without the states that no word leads to, and
// with the same alphabet. If there are none, it returns a itself.
func RemoveUnreachable(a *automaton.Automaton, m automaton.Monitor) (*automaton.Automaton, error) {
	reached, err := Reachable(a, m)
	if err != nil {
		return nil, err
	}
	if !slices.Contains(reached, false) {
		return a, nil
	}
	b := &automaton.Automaton{Kind: a.Kind, Title: a.Title, Alphabet: slices.Clone(a.Alphabet)}
	number := make([]int, len(a.States))
	for q, s := range a.States {
		if reached[q] {
			number[q], b.States = len(b.States), append(b.States, s)
		}
	}
	for _, t := range a.Transitions {
		if reached[t.From] {
			t.From, t.To = number[t.From], number[t.To]
			b.Transitions = append(b.Transitions, t)
		}
	}
	if symbols := a.Symbols(); !slices.Equal(b.Symbols(), symbols) {
		b.Alphabet = symbols
	}
	return b, nil
}
