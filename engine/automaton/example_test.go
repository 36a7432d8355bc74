package automaton_test

import (
	"fmt"

	"nerode/engine/automaton"
)

// Transitions name their states by index, and their symbols by text.
func Example() {
	a := &automaton.Automaton{
		States: []automaton.State{{Name: "even", Start: true, Accepting: true}, {Name: "odd"}},
		Transitions: []automaton.Transition{
			{From: 0, On: "a", To: 1}, {From: 1, On: "a", To: 0},
			{From: 0, On: "b", To: 0}, {From: 1, On: "b", To: 1},
		},
	}
	fmt.Println(a.Validate(), a.Symbols(), a.Names(a.Starts()))
	// Output: <nil> [a b] [even]
}

// A document names states by text, as the saved file does. Each fault has a code and a sentence.
func ExampleDocument_Automaton() {
	d := automaton.Document{
		Nerode:      automaton.Version,
		States:      []automaton.DocumentState{{Name: "p", Start: true}},
		Transitions: []automaton.DocumentTransition{{From: "p", On: "a", To: "q"}},
	}
	_, err := d.Automaton()
	fmt.Println(automaton.CodeOf(err))
	fmt.Println(err)
	// Output:
	// invalid
	// transitions[0], from “p” on “a”, goes to “q”, but no state has that name.
}

func ExampleSplitWord() {
	word, err := automaton.SplitWord("coincoinpush", []string{"coin", "push"})
	fmt.Println(len(word), word.Format("ε"), err)
	// Output: 3 coin coin push <nil>
}
