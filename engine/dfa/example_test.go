package dfa_test

import (
	"fmt"
	"log"

	"nerode/engine/dfa"
)

// A ring of four states over one symbol, in which every second state accepts.
func ExampleMinimize() {
	ring := &dfa.Table{States: 4, Symbols: 1, Next: []int32{1, 2, 3, 0}, Accepting: []uint8{1, 0, 1, 0}}
	minimal, classOf, err := dfa.Minimize(ring, nil)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(minimal.States, minimal.Next, classOf)
	// Output: 2 [1 0] [0 1 0 1]
}
