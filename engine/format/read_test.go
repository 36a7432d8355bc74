package format

import (
	"cmp"
	"slices"
	"strings"
	"testing"

	"nerode/engine/automaton"
)

// A reading is what a text must give.
type reading struct {
	text string
	// want is a [summary], or after "!" a part of the error.
	want string
	// note is a part of a note. Without it there may be no note, but on a missing start or accepting state.
	note string
	// choice is "option=value".
	choice string
}

func when(condition bool, text string) string {
	if condition {
		return text
	}
	return ""
}

// summary lists the states with their marks, and then the moves in sorted order.
func summary(a *automaton.Automaton) string {
	var states, moves []string
	for _, s := range a.States {
		states = append(states, when(s.Start, ">")+when(s.Accepting, "*")+s.Name)
	}
	for _, t := range a.Transitions {
		moves = append(moves, a.States[t.From].Name+" "+cmp.Or(t.On, "ε")+" "+a.States[t.To].Name)
	}
	slices.Sort(moves)
	return strings.Join(states, " ") + ": " + strings.Join(slices.Compact(moves), "; ")
}

func (r reading) options() (options ReadOptions) {
	if option, value, ok := strings.Cut(r.choice, "="); ok {
		options.Choices = map[string]string{option: value}
	}
	return options
}

func checkReadings(t *testing.T, readings map[string]reading) {
	for name, r := range readings {
		t.Run(name, func(t *testing.T) {
			got, err := Read([]byte(r.text), r.options(), nil)
			cause, refused := strings.CutPrefix(r.want, "!")
			switch {
			case err != nil && (!refused || !strings.Contains(err.Error(), cause)):
				t.Errorf("got the error %q, want %s", err, r.want)
			case err != nil:
			case summary(got.Automaton) != r.want:
				t.Errorf("got  %s\nwant %s", summary(got.Automaton), r.want)
			case (r.note == "") != (doubts(got) == "") || !strings.Contains(doubts(got), r.note):
				t.Errorf("the notes are %q, want %q", doubts(got), r.note)
			}
		})
	}
}

func allReadings() []map[string]reading {
	return []map[string]reading{
		tables, lists, dotGraphs, pictures, jflapFiles, attFiles, jsonFiles,
		mermaidDiagrams, plantUMLDiagrams, fiveTuples, mataFiles, foreignFiles,
	}
}

func mustRead(t *testing.T, text string) *automaton.Automaton {
	t.Helper()
	got, err := Read([]byte(text), ReadOptions{}, nil)
	if err != nil {
		t.Fatalf("%v\n%s", err, text)
	}
	return got.Automaton
}

func TestEveryOtherReadingOpensAndLeadsBack(t *testing.T) {
	for _, readings := range allReadings() {
		for name, r := range readings {
			first, err := Read([]byte(r.text), ReadOptions{}, nil)
			if err != nil {
				continue
			}
			for _, note := range first.Notes {
				for _, c := range note.Others {
					other, err := Read([]byte(r.text), ReadOptions{Choices: map[string]string{c.Option: c.Value}}, nil)
					if err != nil || len(other.Chosen) != 1 || len(other.Chosen[0].Others) != len(note.Others) {
						t.Errorf("%s with %v gives %+v, %v", name, c, other, err)
					}
				}
			}
		}
	}
}

func TestAWrongChoiceIsNamed(t *testing.T) {
	checkReadings(t, map[string]reading{
		"option": {text: "p a p", choice: "comas=literal", want: "!no option “comas”"},
		"value":  {text: "p a p", choice: "commas=yes", want: "!“alternatives” or “literal”"},
	})
}

func TestSymbolsKeepTheirOrderOrAreSorted(t *testing.T) {
	for text, want := range map[string]string{" b a\n>*p p p": "b a",
		digraph(`p -> q [label="b,10,a,9"]`): "9 10 a b"} {
		if got := strings.Join(mustRead(t, text).Symbols(), " "); got != want {
			t.Errorf("%q has the symbols %s", text, got)
		}
	}
}
