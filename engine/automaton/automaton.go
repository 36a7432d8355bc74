// Package automaton is the document: a finite automaton with named states, as
// a person draws it and a file stores it. It also holds what every other
// engine package shares: words, limits, errors and progress.
//
// One type serves DFAs, partial DFAs and NFAs, because a drawing passes
// through all three while it is made. With a [Kind] and outputs, it is also a
// Mealy or a Moore machine. Transitions name states by index, so
// algorithms need no maps, but name symbols by text, so an edit never has to
// renumber the alphabet. [Document] is the same thing by names, for files.
//
// An Automaton that has been handed on is never changed: an edit works on a
// [Automaton.Clone]. That makes undo a list of pointers, and lets anything
// derived from a document be cached by its address.
package automaton

import "slices"

// Epsilon is the symbol of a move that reads nothing.
const Epsilon = ""

// An Automaton is a DFA, a partial DFA, an NFA or a machine with outputs. The zero value has no states.
type Automaton struct {
	Title string
	// Alphabet is the declared symbols. See [Automaton.Symbols] for all of them.
	Alphabet    []string
	States      []State
	Transitions []Transition
	Kind        Kind
}

// A State has a name that no other state of its automaton has.
type State struct {
	Name      string
	Start     bool
	Accepting bool
	// Placed says that At was chosen. Other states are laid out when drawn.
	Placed bool
	At     Point
	// Output is that of a Moore machine's state.
	Output string
}

// A Point is a place in a drawing, in CSS pixels at full size. Y grows downwards.
type Point struct{ X, Y float64 }

// A Transition is one move on one symbol. From and To index the states.
type Transition struct {
	From int
	On   string
	To   int
	// Curve shapes the arrow that shows this move. Where moves share an
	// arrow, the first that has a curve decides.
	Curve Curve
	// Output is that of a Mealy machine's move.
	Output string
}

// A Curve is a person's choice of an arrow's shape. The zero value leaves it to the router.
type Curve struct {
	Set bool
	// Degrees is, for an arrow between two states, how far it sets out to the
	// left of the straight line, as in TikZ's "bend left". For a loop it is the
	// side of the state, anticlockwise from the right: 90 is above.
	Degrees float64
}

// An Arrow is an ordered pair of states: all the moves between them are drawn as one.
type Arrow struct{ From, To int }

// Arrow returns the arrow that shows t.
func (t Transition) Arrow() Arrow { return Arrow{t.From, t.To} }

// Clone returns a copy that can be changed freely.
func (a *Automaton) Clone() *Automaton {
	return &Automaton{
		Title:       a.Title,
		Alphabet:    slices.Clone(a.Alphabet),
		States:      slices.Clone(a.States),
		Transitions: slices.Clone(a.Transitions),
		Kind:        a.Kind,
	}
}

// Symbols returns the whole alphabet in order: the declared symbols, then
// those that only transitions name, as they appear. It takes a pass over the
// transitions, so keep the result.
func (a *Automaton) Symbols() []string {
	symbols := slices.Clone(a.Alphabet)
	seen := make(map[string]bool, len(symbols))
	for _, s := range symbols {
		seen[s] = true
	}
	for _, t := range a.Transitions {
		if t.On != Epsilon && !seen[t.On] {
			seen[t.On] = true
			symbols = append(symbols, t.On)
		}
	}
	return symbols
}

// Starts returns the start states in order.
func (a *Automaton) Starts() []int {
	var starts []int
	for q, s := range a.States {
		if s.Start {
			starts = append(starts, q)
		}
	}
	return starts
}

// Index returns the state with the given name, or -1. It takes linear time.
func (a *Automaton) Index(name string) int {
	return slices.IndexFunc(a.States, func(s State) bool { return s.Name == name })
}

// Names returns the names of the given states.
func (a *Automaton) Names(states []int) []string {
	names := make([]string, len(states))
	for i, q := range states {
		names[i] = a.States[q].Name
	}
	return names
}

// SameStructure reports whether a and b differ at most in title, positions
// and curves, so that whatever was worked out for one holds for the other.
func (a *Automaton) SameStructure(b *Automaton) bool {
	sameState := func(p, q State) bool {
		return p.Name == q.Name && p.Start == q.Start && p.Accepting == q.Accepting && p.Output == q.Output
	}
	sameMove := func(s, t Transition) bool { return s.Arrow() == t.Arrow() && s.On == t.On && s.Output == t.Output }
	return a == b || a.Kind == b.Kind && slices.Equal(a.Alphabet, b.Alphabet) &&
		slices.EqualFunc(a.States, b.States, sameState) &&
		slices.EqualFunc(a.Transitions, b.Transitions, sameMove)
}

// Equal reports whether a and b would be saved alike.
func (a *Automaton) Equal(b *Automaton) bool {
	return a == b || a.Kind == b.Kind && a.Title == b.Title && slices.Equal(a.Alphabet, b.Alphabet) &&
		slices.Equal(a.States, b.States) && slices.Equal(a.Transitions, b.Transitions)
}
