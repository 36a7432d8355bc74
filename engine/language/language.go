// Package language answers questions about whole documents, in the names that
// their authors chose. It numbers a document, hands it to packages nfa and dfa,
// and names what comes back.
//
// [Analyze] is the centre: its flat result is what the page shows, and the
// named minimal DFA, the classes and the facts of the language are all read
// from it on demand. Returning a named automaton at once would be simpler, but
// a short NFA can have a million minimal states, of which a page shows twenty.
//
// A Mealy or Moore machine has no language, but is minimized in the same way from
// another first partition (machine.go). [Analyze], [Minimize], [Classify], [Run],
// [Compare], [Distinguish] and the functions on reachable states take one. The others refuse it.
//
// Every function takes a valid automaton and leaves it as it was. Every word
// given as evidence is the shortest, and among those the first in the
// alphabet's order.
package language

import (
	"cmp"

	"nerode/engine/automaton"
	"nerode/engine/nfa"
)

// compile numbers an acceptor that must have a start state.
func compile(
	a *automaton.Automaton, subject string, alphabet []string, m automaton.Monitor,
) (*nfa.NFA, []string, error) {
	if err := checkAcceptor(a, subject); err != nil {
		return nil, nil, err
	}
	return nfa.New(a, alphabet, m)
}

func checkAcceptor(a *automaton.Automaton, subject string) error {
	return cmp.Or(a.RequireAcceptor(), checkStart(a, subject))
}

func checkStart(a *automaton.Automaton, subject string) error {
	switch {
	case len(a.States) == 0:
		return automaton.Errorf(automaton.Invalid, "%s has no states yet. Add a start state.", subject)
	case len(a.Starts()) == 0:
		return automaton.Errorf(automaton.Invalid,
			"%s has no start state. Mark one of its states as the start.", subject)
	}
	return nil
}

// What error messages call the arguments.
const (
	theOnly   = "This automaton"
	theFirst  = "The first automaton"
	theSecond = "The second automaton"
)

// An alphabet converts between words and their symbols' numbers.
type alphabet map[string]int32

func newAlphabet(symbols []string) alphabet {
	index := make(alphabet, len(symbols))
	for a, symbol := range symbols {
		index[symbol] = int32(a)
	}
	return index
}

// encode numbers the symbols of a word. A symbol outside the alphabet gets the first unused number.
func (index alphabet) encode(w automaton.Word) []int32 {
	numbers := make([]int32, len(w))
	for i, symbol := range w {
		a, ok := index[symbol]
		if !ok {
			a = int32(len(index))
		}
		numbers[i] = a
	}
	return numbers
}

func decode(numbers []int32, symbols []string) automaton.Word {
	w := make(automaton.Word, len(numbers))
	for i, a := range numbers {
		w[i] = symbols[a]
	}
	return w
}

func convert[To, From int | int32](numbers []From) []To {
	converted := make([]To, len(numbers))
	for i, x := range numbers {
		converted[i] = To(x)
	}
	return converted
}
