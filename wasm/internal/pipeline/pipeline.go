// Package pipeline is the automata on the way from the user's to its minimal DFA, and the names of their states.
//
// An NFA loses its ε-moves and becomes the DFA of its subsets; a partial DFA is
// completed; and either is then minimized. Every part of the page takes a
// state's name from [Names], so that a state has one name and a name one state.
//
// The engine's own names were turned down for the page: each function chooses
// them for its result alone, and shortens long ones with "…".
package pipeline

import (
	"slices"

	"nerode/engine/automaton"
	"nerode/engine/dfa"
	"nerode/engine/language"
)

// The subsets are listed only up to these sizes, since that is done after every edit.
const (
	maxListedSubsets = 1 << 12
	maxListedMembers = 1 << 22 // subsets × states of the NFA
	maxListedMoves   = 1 << 17 // subsets × symbols
)

// A Pipeline is the analysis of an automaton, with what links the states of its stages.
type Pipeline struct {
	*language.Analysis
	// Sets holds the members of each subset of an NFA, in breadth-first order.
	// It is nil for a DFA, and where the subsets are too many to list.
	Sets [][]int
	// Merged holds the subsets that lie in each minimal state. It is nil if Sets is.
	Merged [][]int

	subsetDFA   *automaton.Automaton // with the engine's names
	subsetClass []int                // the minimal state of each subset
	// deadReached says that some word leads to the dead state that completing adds.
	deadReached bool
	// longClasses names the classes of a DFA that have too many members to be named by them all.
	longClasses map[int]string
	isMachine   bool
}

// Analyze minimizes a.
func Analyze(a *automaton.Automaton, m automaton.Monitor) (*Pipeline, error) {
	an, err := language.Analyze(a, m)
	if err != nil {
		return nil, err
	}
	p := &Pipeline{Analysis: an, isMachine: a.IsMachine()}
	if an.Kind != language.NFA {
		p.deadReached, p.longClasses = reachesMissingMove(a, an), nameLongClasses(a, an)
		return p, nil
	}
	n := an.Subsets
	if n > maxListedSubsets || n > maxListedMembers/len(a.States) || n*len(an.Symbols) > maxListedMoves {
		return p, nil
	}
	subsets, err := language.Determinize(a, m)
	if err != nil {
		return nil, err
	}
	p.Sets, p.subsetDFA = subsets.Subsets, subsets.Automaton
	p.findSubsetClasses()
	return p, nil
}

// findSubsetClasses runs the DFA of subsets and the minimal DFA side by side.
// The subsets are in breadth-first order, so each has its class before its moves are read.
func (p *Pipeline) findSubsetClasses() {
	p.subsetClass, p.Merged = make([]int, len(p.Sets)), make([][]int, p.Size(true))
	p.subsetClass[0] = p.Minimal.Start
	for q := range p.Sets {
		class := p.subsetClass[q]
		p.Merged[class] = append(p.Merged[class], q)
		for symbol := range p.Symbols {
			p.subsetClass[p.nextSubset(q, symbol)] = p.Minimal.Next(class, symbol)
		}
	}
}

func (p *Pipeline) nextSubset(q, symbol int) int {
	return p.subsetDFA.Transitions[q*len(p.Symbols)+symbol].To
}

// reachesMissingMove reports whether a reachable state of a DFA lacks a move.
// Only a figure shows the answer, so a DFA far too large to draw is not searched.
func reachesMissingMove(a *automaton.Automaton, an *language.Analysis) bool {
	const mostMoves = 1 << 15
	if a.IsMachine() || an.Missing.Count == 0 || len(a.Transitions) > mostMoves {
		return false
	}
	present := map[language.Cell]bool{}
	for _, t := range a.Transitions {
		if an.Reachable[t.From] {
			present[language.Cell{State: t.From, On: t.On}] = true
		}
	}
	reachable := len(a.States) - len(an.Unreachable())
	return len(present)/len(an.Symbols) < reachable
}

// Class returns the minimal state that state q of a stage becomes. It is
// dfa.None if q is unreachable, and for a state of an NFA, which can lie in many.
func (p *Pipeline) Class(s Stage, q int) int {
	switch {
	case s == Minimal:
		return q
	case s == Subsets && p.Sets != nil:
		return p.subsetClass[q]
	case s == Working || p.ClassOf == nil:
		return dfa.None
	case q < len(p.ClassOf):
		return int(p.ClassOf[q])
	case p.deadReached:
		return p.Minimal.Dead
	}
	return dfa.None
}

// InputStates returns the user's states that state q of a stage stands for.
func (p *Pipeline) InputStates(s Stage, q int) []int {
	switch {
	case s == Minimal:
		return p.Members(q)
	case s == Subsets && p.Sets != nil:
		return p.Sets[q]
	case s == Subsets || s == Working || q >= len(p.Reachable):
		return nil
	}
	return []int{q}
}

// RunSubsets returns the subset before the first symbol of w and after each.
// It is nil if the subsets are not listed, or if w has a symbol outside the alphabet.
func (p *Pipeline) RunSubsets(w automaton.Word) []int {
	if p.Sets == nil {
		return nil
	}
	run := make([]int, len(w)+1)
	for i, on := range w {
		symbol := slices.Index(p.Symbols, on)
		if symbol < 0 {
			return nil
		}
		run[i+1] = p.nextSubset(run[i], symbol)
	}
	return run
}
