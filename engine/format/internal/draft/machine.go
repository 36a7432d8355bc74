package draft

import (
	"strings"

	"nerode/engine/automaton"
)

const machineForms = "Forms that work are a label such as “a/0” on every arrow, and a state table " +
	"such as “State a b”, “A A/0 B/1”, “B B/0 A/1”, in which every next state has a row."

// HasOutputs reports whether what a text was refused as is a Mealy or a Moore machine.
func HasOutputs(what string) bool {
	return strings.Contains(what, automaton.Mealy.Title()) || strings.Contains(what, automaton.Moore.Title())
}

// Become makes the draft a Mealy or a Moore machine. If the caller takes none, it refuses it with the evidence.
func (d *Draft) Become(kind automaton.Kind, at int, evidence string) {
	if !d.Machines {
		d.Refuse(at, "a "+kind.Title(), evidence)
	}
	d.Kind = kind
}

// dropAccepting unmarks the states of a machine that were drawn as accepting.
func (d *Draft) dropAccepting() {
	for q, s := range d.States {
		if s.Accepting && d.IsMachine() {
			d.States[q].Accepting = false
			d.Note(Nowhere, "The state %s is marked as accepting. A %s has no such states, so the mark was left out.",
				automaton.Quote(s.Name), d.Kind.Title())
		}
	}
}

// ReadElse runs a reader. If that finds fault with the text, it starts afresh with the other, which is told
// what the text was refused as, or "". The first fault stands unless the other reports that it read the text.
func (d *Draft) ReadElse(reader func(), other func(refusedAs string) bool) {
	err := func() (err error) {
		defer catch(&err)
		reader()
		return nil
	}()
	if code := automaton.CodeOf(err); code == automaton.Syntax || code == automaton.Unsupported {
		d.Automaton, d.Notes, d.noted = automaton.Automaton{}, nil, map[string]int{}
		if other(d.refusedAs) {
			return
		}
	}
	d.Check(err)
}

// Refuse stops the writer, because the format cannot hold the automaton.
func (s *Sheet) Refuse(format string, args ...any) {
	s.Check(automaton.Errorf(automaton.Unsupported, format, args...))
}

// OutputWithoutMove is the note for an entry of a state table that an automaton cannot hold.
const OutputWithoutMove = "An output is given where the next state is not. It was left out with the move, " +
	"so check that the states which are merged agree on it."
