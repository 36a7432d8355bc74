package automaton

import (
	"cmp"
	"strings"
)

// A Kind says what an automaton does with a word: accept or reject it, or turn it into outputs.
// The two kinds that give outputs are called machines.
type Kind string

// The kinds.
const (
	Acceptor Kind = ""
	Mealy    Kind = "mealy" // an output on each move
	Moore    Kind = "moore" // an output on each state
)

// Title returns the kind's name in a sentence, such as "Mealy machine".
func (k Kind) Title() string {
	switch k {
	case Mealy:
		return "Mealy machine"
	case Moore:
		return "Moore machine"
	}
	return "finite automaton"
}

// IsMachine reports whether a gives outputs. None of a machine's states accepts, and it needs no start state.
func (a *Automaton) IsMachine() bool { return a.Kind != Acceptor }

// RequireAcceptor returns an error for a Mealy or Moore machine. Every operation that needs a language calls it
// first.
func (a *Automaton) RequireAcceptor() error {
	if a.IsMachine() {
		return Errorf(Unsupported,
			"This is a %s. It gives outputs and accepts no words, so this operation has no meaning for it.", a.Kind.Title())
	}
	return nil
}

// Outputs that have a special meaning.
const (
	// Unspecified is an output that was not given, or a don't-care.
	Unspecified = ""
	// EmptyOutput is the output of nothing. A saved file has "" for it.
	EmptyOutput = "ε"
)

// HasDontCare reports whether an output is unspecified, wholly or in some of its bits, as "1-0" is.
func HasDontCare(output string) bool {
	return output == Unspecified || strings.Contains(output, "-") && strings.Trim(output, "01-") == ""
}

// ShowOutput returns an output as tables and drawings write it, with a dash where it is unspecified.
func ShowOutput(output string) string { return cmp.Or(output, "-") }

// savedOutput returns an output as a [Document] has it.
func savedOutput(output string) *string {
	switch output {
	case Unspecified:
		return nil
	case EmptyOutput:
		return new("")
	}
	return &output
}

// loadedOutput is the inverse of savedOutput.
func loadedOutput(saved *string) string {
	switch {
	case saved == nil:
		return Unspecified
	case *saved == "":
		return EmptyOutput
	}
	return *saved
}

// checkKind refuses an unknown kind, and whatever a's kind does not have.
func (a *Automaton) checkKind() error {
	if a.Kind != Acceptor && a.Kind != Mealy && a.Kind != Moore {
		return Errorf(Invalid, "The kind must be “mealy” or “moore”, not %s.", Quote(string(a.Kind)))
	}
	for q := range a.States {
		switch s := &a.States[q]; {
		case s.Accepting && a.IsMachine():
			return Errorf(Invalid, "State %s accepts, but a %s has no accepting states.", Quote(s.Name), a.Kind.Title())
		case s.Output != Unspecified && a.Kind != Moore:
			return Errorf(Invalid, "State %s has an output, but only a Moore machine’s states do.", Quote(s.Name))
		}
	}
	for i := range a.Transitions {
		if a.Transitions[i].Output != Unspecified && a.Kind != Mealy {
			return Errorf(Invalid, "transitions[%d] has an output, but only a Mealy machine’s moves do.", i)
		}
	}
	return nil
}
