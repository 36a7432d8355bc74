package language

import (
	"slices"

	"nerode/engine/automaton"
	"nerode/engine/internal/meter"
)

// Union returns a DFA for the words that either accepts: the reachable part of
// the product, over both alphabets. Its states are named as in (p,q), with a
// subset for a side that is in several states and ∅ for one that is stuck. It is
// complete, unless only leaving out (∅,∅) keeps it within the limit on transitions.
func Union(first, second *automaton.Automaton, m automaton.Monitor) (*automaton.Automaton, error) {
	return product(first, second, func(x, y bool) bool { return x || y }, m)
}

// Intersection is [Union] for the words that both accept.
func Intersection(first, second *automaton.Automaton, m automaton.Monitor) (*automaton.Automaton, error) {
	return product(first, second, func(x, y bool) bool { return x && y }, m)
}

// Difference is [Union] for the words that only first accepts.
func Difference(first, second *automaton.Automaton, m automaton.Monitor) (*automaton.Automaton, error) {
	return product(first, second, func(x, y bool) bool { return x && !y }, m)
}

// product determinizes the two side by side: each subset is then a pair, with a part in each.
func product(
	first, second *automaton.Automaton, accepts func(x, y bool) bool, m automaton.Monitor,
) (*automaton.Automaton, error) {
	p, err := join(first, second, m)
	if err != nil {
		return nil, err
	}
	subsets, err := allSubsets(p.nfa, m)
	if automaton.CodeOf(err) == automaton.Limit {
		return nil, automaton.Errorf(automaton.Limit,
			"The product of these automata, of %s and %s states, is too large. "+
				"It has a state for each pair of states, or of subsets, that some word reaches, and the limit is %s.",
			automaton.Thousands(len(first.States)), automaton.Thousands(len(second.States)),
			automaton.Thousands(automaton.MaxSubsets))
	}
	if err != nil {
		return nil, err
	}
	d, boundary := subsets.DFA, len(first.States)
	name := func(q int) string {
		if q < boundary {
			return first.States[q].Name
		}
		return second.States[q-boundary].Name
	}
	names := newShortNames(d.States())
	work := meter.New(m, stageNaming, d.States())
	var members []int32
	for i := range d.States() {
		members = subsets.Members(members[:0], i)
		cut, _ := slices.BinarySearch(members, int32(boundary))
		x, y := members[:cut], members[cut:]
		if d.Accepting[i] = 0; accepts(p.nfa.Accepts(x), p.nfa.Accepts(y)) {
			d.Accepting[i] = 1
		}
		names.add(func() string { return "(" + sideName(x, name) + "," + sideName(y, name) + ")" })
		if err := work.Spend(nameWork+len(members), i); err != nil {
			return nil, err
		}
	}
	return document(d, p.symbols, names.namer(d.Dead), d.States()*d.Symbols <= automaton.MaxTransitions, m)
}

func sideName(states []int32, name func(int) string) string {
	if len(states) == 1 {
		return name(int(states[0]))
	}
	return setName(states, name)
}

// Complement returns a complete DFA for the words over a's alphabet that a
// rejects. A DFA keeps its states and their positions; an NFA is determinized.
func Complement(a *automaton.Automaton, m automaton.Monitor) (*automaton.Automaton, error) {
	b, err := completeDFA(a, m)
	if err != nil {
		return nil, err
	}
	if b == a {
		b = a.Clone()
	}
	b.Title = ""
	for q := range b.States {
		b.States[q].Accepting = !b.States[q].Accepting
	}
	return b, nil
}

func completeDFA(a *automaton.Automaton, m automaton.Monitor) (*automaton.Automaton, error) {
	n, symbols, err := compile(a, theOnly, nil, m)
	if err != nil {
		return nil, err
	}
	c, err := classify(n, symbols, m)
	if err != nil {
		return nil, err
	}
	if c.Kind != NFA {
		return Complete(a, m)
	}
	d, _, err := determinize(a, n, symbols, m)
	return d, err
}

// Reverse returns an automaton for a's words read backwards: the same drawing,
// with every arrow reversed and the start and accepting states exchanged.
// If no state accepts, it gains a start state of its own.
func Reverse(a *automaton.Automaton, m automaton.Monitor) (*automaton.Automaton, error) {
	if err := checkAcceptor(a, theOnly); err != nil {
		return nil, err
	}
	b := a.Clone()
	b.Title = ""
	for q, s := range a.States {
		b.States[q].Start, b.States[q].Accepting = s.Accepting, s.Start
	}
	if len(b.Starts()) == 0 {
		b.States = append(b.States, automaton.State{Name: a.Namer().Unique(deadName), Start: true})
	}
	err := meter.New(m, "Reversing", len(b.Transitions)).Batches(len(b.Transitions), 1, func(from, to int) {
		for i := from; i < to; i++ {
			t := &b.Transitions[i]
			t.From, t.To = t.To, t.From
			if t.From != t.To && t.Curve.Degrees != 0 {
				t.Curve.Degrees = -t.Curve.Degrees // the same curve, seen from its other end
			}
		}
	})
	if err != nil {
		return nil, err
	}
	return b, checkResult(len(b.States), len(b.Transitions))
}
