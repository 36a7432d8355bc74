package language

import (
	"slices"
	"strconv"
	"strings"

	"nerode/engine/automaton"
	"nerode/engine/dfa"
	"nerode/engine/nfa"
)

// maxTracedSubsets bounds the subsets that are traced to their minimal states,
// for names and members. Beyond it those would outweigh the DFA, which is then
// far too large to draw.
const maxTracedSubsets = 1 << 12

// An Analysis is an automaton's minimal DFA, and how the two are related.
// It is a few flat slices, and does not depend on positions or curves.
type Analysis struct {
	Classification
	// Symbols is the whole alphabet. The minimal DFA numbers its symbols so.
	Symbols []string
	// Subsets counts the accessible subsets of an NFA, the empty one included. It is 0 for a DFA.
	Subsets int
	// Minimal is the minimal complete DFA, numbered breadth-first from its start, 0.
	// Minimal.Dead is its dead state, or dfa.None; Minimal.Next gives any move.
	// A machine gains no dead state. If it has no start, Minimal.Start is dfa.None and every state is kept.
	Minimal *dfa.Sparse
	// Reachable says for each state of the automaton whether a word leads to it.
	Reachable []bool
	// ClassOf is the minimal state of each state of a DFA, or dfa.None where
	// that is unreachable. It is nil for an NFA, whose states can lie in many.
	ClassOf []int32
	// Incomplete says that a machine has missing moves or don't-cares among its reachable states.
	// Minimal is then only reduced: a smaller machine may agree with all that is specified.
	Incomplete bool

	kind    automaton.Kind
	outputs []string // of Minimal's states or moves
	index   alphabet
	members groups // states of the automaton, by minimal state
	names   nameList
}

// Analyze minimizes a, determinizing it first if it is an NFA.
func Analyze(a *automaton.Automaton, m automaton.Monitor) (*Analysis, error) {
	an, _, err := analyze(a, m)
	return an, err
}

// A mergeRecord records what was merged into each minimal state: states of a DFA, or subsets of an NFA.
type mergeRecord struct {
	subsets *nfa.Subsets // nil for a DFA
	classOf []int32
	name    func(int) string // of the automaton's states
}

func analyze(a *automaton.Automaton, m automaton.Monitor) (*Analysis, mergeRecord, error) {
	if a.IsMachine() {
		an, err := analyzeMachine(a, m)
		return an, mergeRecord{name: stateNames(a)}, err
	}
	n, symbols, err := compile(a, theOnly, nil, m)
	if err != nil {
		return nil, mergeRecord{}, err
	}
	// With copies of the names, the document and the text that it was read from can be collected from here on.
	// They are far larger than all that follows.
	name := newNameList(len(a.States), stateNames(a)).at
	for i, symbol := range symbols {
		symbols[i] = strings.Clone(symbol)
	}
	an := &Analysis{Symbols: symbols, index: newAlphabet(symbols)}
	if an.Classification, err = classify(n, symbols, m); err != nil {
		return nil, mergeRecord{}, err
	}
	if an.Reachable, err = n.Reachable(m); err != nil {
		return nil, mergeRecord{}, err
	}
	if an.Kind == NFA {
		merged, err := an.minimizeNFA(n, name, m)
		return an, merged, err
	}
	if an.Minimal, an.ClassOf, err = dfa.MinimizeSparse(asDFA(n), m); err != nil {
		return nil, mergeRecord{}, err
	}
	an.members = groupBy(an.ClassOf, an.Minimal.States())
	an.names, err = mergedNames(an.members, name, m)
	return an, mergeRecord{classOf: an.ClassOf, name: name}, err
}

// asDFA converts an NFA that is already deterministic.
func asDFA(n *nfa.NFA) *dfa.Sparse {
	d := &dfa.Sparse{Symbols: n.Symbols, Dead: dfa.None, First: n.First, On: n.On, To: n.To, Accepting: n.Accepting}
	if len(n.Starts) > 0 {
		d.Start = int(n.Starts[0])
	}
	return d
}

func (an *Analysis) minimizeNFA(
	n *nfa.NFA, name func(int) string, m automaton.Monitor,
) (merged mergeRecord, err error) {
	subsets, symbolClasses, err := classSubsets(n, m)
	if err != nil {
		return merged, err
	}
	merged.subsets, merged.name, an.Subsets = subsets, name, subsets.DFA.States()
	if an.Minimal, merged.classOf, err = dfa.MinimizeSparse(subsets.DFA, m); err != nil {
		return merged, err
	}
	an.Minimal, err = symbolClasses.Sparse(an.Minimal, m)
	if err != nil || an.Subsets > maxTracedSubsets {
		return merged, err
	}
	classes := groupBy(merged.classOf, an.Minimal.States())
	if an.members, err = classes.unions(merged.subsets, n.States(), m); err != nil {
		return merged, err
	}
	an.names, err = mergedNames(classes, subsetNames(name, merged.subsets), m)
	return merged, err
}

// Size returns the number of minimal states. Unless complete, the dead state
// does not count, except where it is the start.
func (an *Analysis) Size(complete bool) int {
	if an.dropped(complete) != dfa.None {
		return an.Minimal.States() - 1
	}
	return an.Minimal.States()
}

// dropped returns the minimal state that is left out, or dfa.None.
func (an *Analysis) dropped(complete bool) int {
	if complete || an.Minimal.Dead == an.Minimal.Start {
		return dfa.None
	}
	return an.Minimal.Dead
}

// Shown returns the minimal state of each state of [Analysis.Automaton].
// They differ only after a dead state that is left out.
func (an *Analysis) Shown(complete bool) []int {
	shown, dropped := make([]int, 0, an.Size(complete)), an.dropped(complete)
	for q := range an.Minimal.States() {
		if q != dropped {
			shown = append(shown, q)
		}
	}
	return shown
}

// Name returns the name of minimal state q: its members' names, as in "1,2",
// or "∅" for an added dead state. Past a few thousand subsets, it is "q17".
func (an *Analysis) Name(q int) string {
	if an.names.ends == nil {
		return "q" + strconv.Itoa(q)
	}
	return an.names.at(q)
}

// Members returns the automaton's states that lie in minimal state q, in order:
// for an NFA, those of any subset merged into it. Past a few thousand subsets
// they are not recorded; [Run] on an access word then finds one subset.
func (an *Analysis) Members(q int) []int {
	if an.members.first == nil {
		return nil
	}
	return convert[int](an.members.at(q))
}

// Unreachable returns the automaton's states that no word leads to, in order.
func (an *Analysis) Unreachable() []int {
	var states []int
	for q, reached := range an.Reachable {
		if !reached {
			states = append(states, q)
		}
	}
	return states
}

// Automaton returns the minimal DFA with names and without positions. Unless
// complete, the moves into the dead state go, and so does the state, except
// where it is the start. It fails if the result is too large for a document.
func (an *Analysis) Automaton(complete bool, m automaton.Monitor) (*automaton.Automaton, error) {
	a, err := document(an.Minimal, an.Symbols, an.Name, complete && an.kind == automaton.Acceptor, m)
	if err == nil {
		an.addOutputs(a)
	}
	return a, err
}

// Run returns the minimal state before the first symbol of w and after each.
// From a symbol outside the alphabet on, or a machine's missing move, that is dfa.None.
func (an *Analysis) Run(w automaton.Word) []int {
	states := slices.Repeat([]int{dfa.None}, len(w)+1)
	states[0] = an.Minimal.Start
	for i, a := range an.index.encode(w) {
		if int(a) == len(an.Symbols) || states[i] == dfa.None {
			break
		}
		states[i+1] = an.Minimal.Next(states[i], int(a))
	}
	return states
}

// Accepts reports whether w is in the language.
func (an *Analysis) Accepts(w automaton.Word) bool {
	q := an.Run(w)[len(w)]
	return q != dfa.None && an.accepting(q)
}
