package regex_test

import (
	"fmt"
	"log"

	"nerode/engine/regex"
)

// Without a syntax, the text is read as it looks, and each guess is a note.
func ExampleParse() {
	e, err := regex.Parse(regex.Source{Text: `$(a \cup b)^* a$`}, nil)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(e.Syntax, e.Plain(), e.Alphabet)
	fmt.Println(e.Notes)
	// Output:
	// textbook (a ∪ b)*a [a b]
	// [The marks $…$ around the expression are left out.]
}

func ExampleFrom() {
	a, err := regex.Compile(regex.Source{Text: "a+b?", Syntax: regex.POSIX}, nil)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(regex.From(a, regex.Style{Syntax: regex.Textbook}, nil))
	// Output: aa*(ε+b) <nil>
}
