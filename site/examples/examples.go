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
	}
}

// Text returns the example's file.
func (e Example) Text() []byte {
	text, _ := files.ReadFile(e.File) // a test reads every one
	return text
}
