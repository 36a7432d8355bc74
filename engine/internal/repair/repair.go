// Package repair finds the fewest edits that give a wrong automaton the right language.
//
// For a DFA the search is exact (dfa.go). An NFA has no minimal form to be matched
// with, so only single edits are tried on one (nfa.go).
package repair

import (
	"slices"

	"nerode/engine/automaton"
	"nerode/engine/language"
)

// A Kind is what an [Edit] does.
type Kind int

// The kinds of edit. Each counts as one.
const (
	Redirect         Kind = iota // the move of State on On goes to To, in place of Was
	AddMove                      // from State on On to To
	RemoveMove                   // from State on On to Was
	SwitchAcceptance             // of State
	MoveStart                    // State becomes the only start
	SwitchStart                  // State becomes one more start of an NFA, or stops being one
	AddState                     // State is new, rejects and has no moves
)

// An Edit is one change. New states are numbered after the answer's own.
type Edit struct {
	Kind    Kind
	State   int
	On      string
	Was, To int
}

// Options steer [Find].
type Options struct {
	// Complete asks for a DFA that has a move from each state on each of the reference's symbols.
	Complete bool
	// Most is the greatest number of edits that is looked for.
	Most int
}

// A Result is what the search has shown.
type Result struct {
	// Automaton is the answer with the edits made, or nil if no repair was found.
	Automaton *automaton.Automaton
	Edits     []Edit
	// AtLeast is a proved lower bound on the edits. If there is a repair, it has that many.
	// For an answer that is a DFA, this is about the edits that leave it one.
	AtLeast int
}

// Find repairs an answer. It gives up after a fixed amount of work, so the result is the same on every machine.
func Find(answer, reference *automaton.Automaton, o Options, m automaton.Monitor) (Result, error) {
	c, err := language.Classify(answer, m)
	if err != nil {
		return Result{}, err
	}
	if c.Kind == language.NFA {
		return findForNFA(answer, reference, m)
	}
	return findForDFA(answer, reference, o, m)
}

// Apply returns a with the edits made.
func Apply(a *automaton.Automaton, edits ...Edit) *automaton.Automaton {
	b := a.Clone()
	b.Alphabet = a.Symbols() // A symbol stays when its last move goes.
	for _, e := range edits {
		if e.Kind == Redirect || e.Kind == RemoveMove {
			b.Transitions = slices.DeleteFunc(b.Transitions, func(t automaton.Transition) bool {
				return t.From == e.State && t.On == e.On && t.To == e.Was
			})
		}
		switch e.Kind {
		case Redirect, AddMove:
			b.Transitions = append(b.Transitions, automaton.Transition{From: e.State, On: e.On, To: e.To})
		case SwitchAcceptance:
			b.States[e.State].Accepting = !b.States[e.State].Accepting
		case MoveStart:
			for q := range b.States {
				b.States[q].Start = q == e.State
			}
		case SwitchStart:
			b.States[e.State].Start = !b.States[e.State].Start
		case AddState:
			b.States = append(b.States, automaton.State{Name: b.Namer().Unique("new")})
		}
	}
	return b
}
