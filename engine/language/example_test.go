package language_test

import (
	"context"
	"fmt"
	"log"

	"nerode/engine/automaton"
	"nerode/engine/language"
	"nerode/engine/regex"
)

func mustCompile(text string) *automaton.Automaton {
	a, err := regex.Compile(regex.Source{Text: text, Syntax: regex.POSIX}, nil)
	if err != nil {
		log.Fatal(err)
	}
	return a
}

func ExampleMinimize() {
	result, err := language.Minimize(mustCompile("(a|b)*abb"), true, nil)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(len(result.Automaton.States))
	// Output: 4
}

func ExampleCompare() {
	witness, err := language.Compare(mustCompile("(ab)*a"), mustCompile("a(ab)*"), nil)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(witness.Word.Format("ε"), "is accepted by the first:", witness.First)
	// Output: aab is accepted by the first: false
}

// A monitor stops long work by returning an error, such as that of a context.
func ExampleAnalyze_cancel() {
	ctx, cancel := context.WithCancel(context.Background())
	cancel()
	_, err := language.Analyze(mustCompile("(a|b)*a(a|b){18}"), func(automaton.Progress) error { return ctx.Err() })
	fmt.Println(err)
	// Output: context canceled
}
