package format

import (
	"os"
	"testing"

	"nerode/engine/automaton"
	"nerode/engine/internal/specimen"
)

// A verdict is what the shared material says that a text must give.
type verdict struct {
	Kind, Name, File, Text string
	Verdict, Why           string
	Noted                  bool
	States                 int
	Language               *automaton.Document
}

func (want verdict) check(t *testing.T, data []byte) {
	got, err := Read(data, ReadOptions{Name: want.Name + want.File}, nil)
	switch {
	case err != nil && want.Verdict == "language":
		t.Fatal(err)
	case err != nil:
	case want.Verdict == "refusal":
		t.Fatalf("opened as %s", summary(got.Automaton))
	case (want.Verdict == "note" || want.Noted) && doubts(got) == "":
		t.Fatalf("opened as %s with no note; %s", summary(got.Automaton), want.Why)
	case want.States > 0 && len(got.Automaton.States) != want.States:
		t.Fatalf("opened as %s, want %d states", summary(got.Automaton), want.States)
	case want.Language != nil:
		sameLanguage(t, got.Automaton, specimen.Open(t, want.Language))
	}
}

func TestTypedCases(t *testing.T) {
	for _, want := range specimen.Cases[verdict](t, "cases/typed.json") {
		if want.Text != "" { // The others are regular expressions.
			t.Run(want.Kind+" "+want.Name, func(t *testing.T) { want.check(t, []byte(want.Text)) })
		}
	}
}

func TestCourseFiles(t *testing.T) {
	for _, want := range specimen.Cases[verdict](t, "courses/expected.json") {
		t.Run(want.File, func(t *testing.T) {
			data, err := os.ReadFile(specimen.Shared(t, "courses/"+want.File))
			if err != nil {
				t.Fatal(err)
			}
			want.check(t, data)
		})
	}
}
