package format_test

import (
	"fmt"
	"log"

	"nerode/engine/format"
)

func ExampleRead() {
	const file = `digraph {
		in [shape=point]; odd [shape=doublecircle]
		in -> even
		even -> odd [label="1"]; odd -> even [label="1"]
	}`
	result, err := format.Read([]byte(file), format.ReadOptions{}, nil)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println("format:", result.Format)
	for _, state := range result.Automaton.States {
		fmt.Println(state.Name, state.Start, state.Accepting)
	}
	// Output:
	// format: dot
	// odd false true
	// even true false
}

// A guess comes back as a note. To take another reading, read again with its choice.
func ExampleRead_choices() {
	file := []byte(`digraph { in [shape=point]; q [shape=doublecircle]; in -> p; p -> q [label="a-c"] }`)
	guessed, err := format.Read(file, format.ReadOptions{}, nil)
	if err != nil {
		log.Fatal(err)
	}
	note := guessed.Notes[0]
	fmt.Println(guessed.Automaton.Symbols(), note.Message)

	other := note.Others[0]
	chosen, err := format.Read(file, format.ReadOptions{Choices: map[string]string{other.Option: other.Value}}, nil)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(chosen.Automaton.Symbols(), other.Label)
	// Output:
	// [a b c] Line 1: The label “a-c” looks like a range. It was read as all the symbols in that range.
	// [a-c] Read it as it is written
}

func ExampleWrite() {
	result, err := format.Read([]byte("start: p\nfinal: q\np a q\nq b p"), format.ReadOptions{}, nil)
	if err != nil {
		log.Fatal(err)
	}
	output, err := format.Write(result.Automaton, format.WriteOptions{Format: format.Table}, nil)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Print(output.Text)
	// Output:
	// State,a,b
	// →p,q,
	// *q,,p
}

func ExampleFormats() {
	for _, f := range format.Formats() {
		if f.Kind == format.KindTable {
			fmt.Println(f.Name, f.Title, f.Extensions[0])
		}
	}
	// Output:
	// table CSV csv
	// markdown Markdown md
	// latex LaTeX tex
}
