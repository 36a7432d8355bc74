// Package examples holds the automata of the Examples menu.
package examples

import "embed"

//go:embed *.json
var files embed.FS

// An Example is an automaton that is worth a look.
type Example struct {
	// File names it in this folder. Its title is in the file.
	File string
	// About says in a line what it shows.
	About string
}

// All returns the examples in the menu's order. A page opens on the first.
func All() []Example {
	return []Example{
		{"length-1-or-3.json", "Six states, of which two pairs merge."},
		{"ends-in-ab.json", "It remembers the last two symbols, which is more than it needs."},
		{"ring-of-six.json", "A ring of six folds into a ring of three."},
		{"multiples-of-6.json", "A state for each remainder, yet four are enough."},
		{"unreachable.json", "Two states are out of reach, and two of the rest merge."},
		{"even-and-even.json", "Minimal already: some word tells any two states apart."},
		{"ab-and-ba.json", "It seems to need counting, but five states do it."},
		{"five-as.json", "The slowest case: each round splits off one state."},
		{"missing-move.json", "A partial DFA, where a missing move keeps two states apart."},
		{"word-list.json", "A finite language: the tree’s common endings merge."},
		{"numerals.json", "A scanner, whose symbols are longer than one letter."},
		{"contains-aba.json", "An NFA of four states makes six subsets, and they merge to four."},
		{"third-from-last.json", "An NFA of four states, where every DFA needs eight."},
		{"abc-in-order.json", "An NFA with moves on the empty word."},
		{"two-starts.json", "An NFA with two start states."},
		{"thompson.json", "Ten states built from a regex, where two will do."},
		{"sequence-detector.json", "A Mealy machine that reads three bits at a time. Seven states reduce to four."},
		{"moore-two-ones.json", "A Moore machine, with an output in each state. Five states reduce to three."},
		{"parity.json", "A Mealy machine with no two rows alike, so row matching misses both merges."},
	}
}

// Text returns the example's file.
func (e Example) Text() []byte {
	text, _ := files.ReadFile(e.File) // a test reads every one
	return text
}
