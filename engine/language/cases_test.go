package language_test

import (
	"slices"
	"testing"

	"nerode/engine/automaton"
	"nerode/engine/internal/specimen"
	"nerode/engine/language"
)

// must takes the results of a call that has no reason to fail.
func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func TestMinimizeCases(t *testing.T) {
	type minimizeCase struct {
		Title     string
		Automaton *automaton.Document
		Subsets   int
		Size      struct{ Complete, Partial int }
	}
	for _, c := range specimen.Cases[minimizeCase](t, "cases/minimize.json") {
		a := specimen.Open(t, c.Automaton)
		got := [...]int{
			len(must(language.Determinize(a, nil)).Subsets),
			len(must(language.Minimize(a, true, nil)).Automaton.States),
			len(must(language.Minimize(a, false, nil)).Automaton.States),
		}
		if want := [...]int{c.Subsets, c.Size.Complete, c.Size.Partial}; got != want {
			t.Errorf("%s: subsets, complete and partial size are %v, want %v", c.Title, got, want)
		}
	}
}

func TestCompareCases(t *testing.T) {
	type compareCase struct {
		Title         string
		First, Second *automaton.Document
		Result        struct {
			Equivalent bool
			Word       automaton.Word
			AcceptedBy string
		}
	}
	for _, c := range specimen.Cases[compareCase](t, "cases/compare.json") {
		got, want := must(language.Compare(specimen.Open(t, c.First), specimen.Open(t, c.Second), nil)), c.Result
		if (got == nil) != want.Equivalent ||
			got != nil && (!slices.Equal(got.Word, want.Word) || got.First != (want.AcceptedBy == "first")) {
			t.Errorf("%s: got %+v, want %+v", c.Title, got, want)
		}
	}
}
