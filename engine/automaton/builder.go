package automaton

import (
	"cmp"

	"nerode/engine/internal/intern"
)

// A Builder checks a document and makes its automaton piece by piece, so that
// a large one need not be held twice. The states come before the transitions.
type Builder struct {
	a     *Automaton
	names *intern.Table
}

// NewBuilder begins with the version, title and alphabet of head, and makes
// room for so many states and transitions.
func NewBuilder(head *Document, states, transitions int) (*Builder, error) {
	if err := head.checkVersion(); err != nil {
		return nil, err
	}
	if err := checkSize(states, transitions); err != nil {
		return nil, err
	}
	kind := head.Kind
	if head.Nerode == Version {
		kind = Acceptor // In version 1, a field of that name is one of those that are ignored.
	}
	a := &Automaton{
		Kind:        kind,
		Title:       head.Title,
		Alphabet:    append([]string(nil), head.Alphabet...),
		States:      make([]State, 0, states),
		Transitions: make([]Transition, 0, transitions),
	}
	return &Builder{a, a.nameTable(states)}, nil
}

// AddState adds the next state.
func (b *Builder) AddState(saved *DocumentState) error {
	s := State{Name: saved.Name, Start: saved.Start, Accepting: saved.Accepting}
	if b.a.IsMachine() {
		s.Output = loadedOutput(saved.Output)
	}
	if saved.X != nil && saved.Y != nil {
		s.Placed, s.At = true, Point{*saved.X, *saved.Y}
	}
	b.a.States = append(b.a.States, s)
	return s.check(b.names)
}

// AddTransition adds the next transition.
func (b *Builder) AddTransition(saved *DocumentTransition) error {
	i := len(b.a.Transitions)
	t := Transition{From: b.source(saved.From), On: saved.On, To: b.names.Find(saved.To)}
	switch {
	case t.From < 0:
		return Errorf(Invalid, "transitions[%d] comes from %s, but no state has that name.", i, Quote(saved.From))
	case t.To < 0:
		return Errorf(Invalid, "transitions[%d], from %s on %s, goes to %s, but no state has that name.", i,
			Quote(saved.From), Quote(saved.On), Quote(saved.To))
	}
	if b.a.IsMachine() {
		t.Output = loadedOutput(saved.Output)
	}
	if degrees := *saved.curve(t.From == t.To); degrees != nil {
		t.Curve = Curve{Set: true, Degrees: *degrees}
	}
	b.a.Transitions = append(b.a.Transitions, t)
	return nil
}

// source finds a state by name, quickly where the moves are listed state by state.
func (b *Builder) source(name string) int {
	if moves := b.a.Transitions; len(moves) > 0 {
		if q := moves[len(moves)-1].From; b.a.States[q].Name == name {
			return q
		}
	}
	return b.names.Find(name)
}

// Automaton makes the last checks, and returns what was built.
func (b *Builder) Automaton() (*Automaton, error) {
	if err := cmp.Or(b.a.checkMoves(), b.a.checkKind()); err != nil {
		return nil, err
	}
	return b.a, nil
}
