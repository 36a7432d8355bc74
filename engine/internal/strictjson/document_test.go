package strictjson

import (
	"testing"

	"pgregory.net/rapid"

	"nerode/engine/automaton"
)

func TestADocumentIsWrittenAsTheEncoderWritesIt(t *testing.T) {
	text := rapid.StringOf(rapid.SampledFrom([]rune("ab \"\\<>&\n\t\x00é\u0301\u2028😀")))
	rapid.Check(t, func(t *rapid.T) {
		a := &automaton.Automaton{Title: text.Draw(t, "title"), Alphabet: rapid.SliceOf(text).Draw(t, "alphabet")}
		a.Kind = rapid.SampledFrom([]automaton.Kind{automaton.Acceptor, automaton.Mealy}).Draw(t, "kind")
		number := func() float64 { return float64(rapid.IntRange(-9000, 9000).Draw(t, "eighths")) / 8 }
		flag := func() bool { return rapid.Bool().Draw(t, "flag") }
		for range rapid.IntRange(1, 3).Draw(t, "states") {
			a.States = append(a.States, automaton.State{
				Name: text.Draw(t, "name"), Start: flag(), Accepting: flag(),
				Placed: flag(), At: automaton.Point{X: number(), Y: number()}, Output: text.Draw(t, "output"),
			})
		}
		for q := range rapid.IntRange(0, len(a.States)).Draw(t, "moves") {
			curve := automaton.Curve{Set: flag(), Degrees: number()}
			move := automaton.Transition{From: q, On: text.Draw(t, "on"), Curve: curve, Output: text.Draw(t, "output")}
			a.Transitions = append(a.Transitions, move)
		}
		if got, err := Automaton(a, nil); got != string(Marshal(a.Document())) || err != nil {
			t.Fatalf("got %s (%v), want %s", got, err, Marshal(a.Document()))
		}
	})
}
