package exercise

import (
	"slices"
	"strings"
	"testing"

	"nerode/engine/automaton"
	"nerode/engine/internal/specimen"
	"nerode/engine/language"
)

func TestMachinesAgainstEveryShortInput(t *testing.T) {
	r := specimen.Rand(5)
	for i := range 400 {
		kind := []automaton.Kind{automaton.Mealy, automaton.Moore}[i%2]
		reference, answer := specimen.Machine(r, kind, 3, 2, 0.7), specimen.Machine(r, kind, 2, 2, 0.95)
		var first automaton.Word
		for w := range specimen.Words(reference.Alphabet, 7) {
			want := specimen.OutputsFrom(reference, reference.Starts()[0], w)
			got := specimen.OutputsFrom(answer, answer.Starts()[0], w)
			for k, output := range want {
				if first == nil && output != automaton.Unspecified && (k >= len(got) || got[k] != output) {
					first = append(automaton.Word{}, w...)
				}
			}
		}
		result := grade(t, &Exercise{Task: Build, Reference: Source{Automaton: reference}}, Answer{Automaton: answer})
		if result.Correct != (first == nil) || !slices.Equal(result.Feedback[0].Word, first) {
			t.Fatalf("got %q, want the input %q", said(result), first)
		}
	}
}

func TestTheReducedMachineSolvesMinimize(t *testing.T) {
	r := specimen.Rand(6)
	for i := range 200 {
		given := specimen.Machine(r, []automaton.Kind{automaton.Mealy, automaton.Moore}[i%2], 6, 2, 1-float64(i%3)/10)
		for q := range given.States {
			given.States[q].Start = given.States[q].Start && i%5 > 0
		}
		e, err := Parse((&Exercise{Task: Minimize, Reference: Source{Automaton: given}}).JSON())
		if err != nil {
			t.Fatal(err)
		}
		reduced, err := language.Minimize(given, false, nil)
		if err != nil {
			t.Fatal(err)
		}
		if result := grade(t, e, Answer{Automaton: reduced.Automaton}); !result.Correct {
			t.Fatalf("%s: %s", e.JSON(), said(result))
		}
		if copied := grade(t, e, Answer{Automaton: given}); len(reduced.Automaton.States) < 6 && copied.Score != 0 {
			t.Fatalf("a copy of %s earns %v", e.JSON(), copied.Score)
		}
	}
}

func TestMachineFeedback(t *testing.T) {
	mealy := func(outputs ...string) *automaton.Automaton {
		a := specimen.Parse(">p a q; q a p")
		a.Kind, a.Transitions[0].Output, a.Transitions[1].Output = automaton.Mealy, outputs[0], outputs[1]
		return a
	}
	e := &Exercise{Task: Build, Reference: Source{Automaton: mealy("1-", "00")}}
	for want, answer := range map[string]*automaton.Automaton{
		"Correct": mealy("11", "00"),
		"On “aa”, your machine gives 10 01, but it should give 1- 00.": mealy("10", "01"),
		"the exercise asks for a Mealy machine":                        specimen.Parse(endsInA),
		"no states yet":                                                {Kind: automaton.Mealy},
	} {
		if got := said(grade(t, e, Answer{Automaton: answer})); !strings.Contains(got, want) {
			t.Errorf("got %q, want %q", got, want)
		}
	}
	if hidden := prepared(t, prepared(t, e).WithoutSolution()).Given[0]; hidden.Kind != automaton.Mealy ||
		len(hidden.Transitions) > 0 {
		t.Errorf("the handout has %+v", hidden)
	}
}
