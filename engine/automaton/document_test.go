package automaton_test

import (
	"math"
	"slices"
	"strings"
	"testing"

	"nerode/engine/automaton"
	"nerode/engine/internal/specimen"
)

func TestDocumentRoundTrip(t *testing.T) {
	r := specimen.Rand(1)
	names := []string{`a,b`, `"q"`, " ", "∅", "🙂", `\`}
	for range 200 {
		a := specimen.NFA(r, 1+r.IntN(len(names)), 2)
		for q := range a.States {
			if a.States[q].Name = names[q]; r.IntN(2) == 0 {
				a.States[q].Placed, a.States[q].At = true, automaton.Point{X: float64(r.IntN(3)), Y: -r.Float64()}
			}
		}
		for i := range a.Transitions {
			if r.IntN(2) == 0 {
				a.Transitions[i].Curve = automaton.Curve{Set: true, Degrees: float64(r.IntN(3) * 45)}
			}
		}
		if b := specimen.Open(t, a.Document()); !b.Equal(a) {
			t.Fatalf("%+v came back as %+v", a, b)
		}
	}
}

func TestBadDocumentsNameTheirFault(t *testing.T) {
	type document = automaton.Document
	for want, c := range map[string]struct {
		code  automaton.Code
		spoil func(*document)
	}{
		"“nerode”: 1":           {automaton.Invalid, func(d *document) { d.Nerode = 0 }},
		"version 2":             {automaton.Unsupported, func(d *document) { d.Nerode = 2 }},
		"states[1] has no name": {automaton.Invalid, func(d *document) { d.States[1].Name = "" }},
		"both named “p”":        {automaton.Invalid, func(d *document) { d.States[1].Name = "p" }},
		"position of state “p”": {automaton.Invalid,
			func(d *document) { d.States[0].X, d.States[0].Y = new(math.NaN()), new(0.0) }},
		"position of state “q”": {automaton.Invalid,
			func(d *document) { d.States[1].X, d.States[1].Y = new(0.0), new(-1e8) }},
		"comes from “r”":      {automaton.Invalid, func(d *document) { d.Transitions[0].From = "r" }},
		"on “a”, goes to “r”": {automaton.Invalid, func(d *document) { d.Transitions[0].To = "r" }},
		"angle of transitions[0]": {automaton.Invalid,
			func(d *document) { d.Transitions[0].Bend = new(math.Inf(1)) }},
		"alphabet[1] is empty": {automaton.Invalid, func(d *document) { d.Alphabet = []string{"a", ""} }},
		"lists “a” twice":      {automaton.Invalid, func(d *document) { d.Alphabet = []string{"a", "a"} }},
		"There are 2,097,153 states": {automaton.Limit,
			func(d *document) { d.States = make([]automaton.DocumentState, automaton.MaxStates+1) }},
	} {
		d := specimen.Parse(">p a *q").Document()
		c.spoil(d)
		if _, err := d.Automaton(); automaton.CodeOf(err) != c.code || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want a %s error with %s", err, c.code, want)
		}
	}
}

func TestValidate(t *testing.T) {
	for _, a := range []*automaton.Automaton{{}, specimen.Parse("p a q; p a q"), specimen.Parse(">p ε >q")} {
		if err := a.Validate(); err != nil {
			t.Errorf("%+v: %v", a, err)
		}
	}
	for _, stray := range []int{-1, 2} {
		a := specimen.Parse(">p a q")
		a.Transitions[0].To = stray
		if err := a.Validate(); automaton.CodeOf(err) != automaton.Invalid {
			t.Errorf("a move to state %d gave %v", stray, err)
		}
	}
}

func TestSymbolsAreDeclaredFirst(t *testing.T) {
	a := specimen.Parse(">p c,ε,a,b,c p")
	a.Alphabet = []string{"z", "a"}
	if got := a.Symbols(); !slices.Equal(got, []string{"z", "a", "c", "b"}) {
		t.Errorf("symbols %q", got)
	}
}

func TestOnlyLooksAreNotStructure(t *testing.T) {
	for name, c := range map[string]struct {
		edit func(*automaton.Automaton)
		same bool
	}{
		"title":     {func(a *automaton.Automaton) { a.Title = "t" }, true},
		"position":  {func(a *automaton.Automaton) { a.States[0].At.X++ }, true},
		"curve":     {func(a *automaton.Automaton) { a.Transitions[0].Curve.Set = true }, true},
		"name":      {func(a *automaton.Automaton) { a.States[0].Name = "r" }, false},
		"start":     {func(a *automaton.Automaton) { a.States[1].Start = true }, false},
		"accepting": {func(a *automaton.Automaton) { a.States[0].Accepting = true }, false},
		"symbol":    {func(a *automaton.Automaton) { a.Transitions[0].On = "b" }, false},
		"target":    {func(a *automaton.Automaton) { a.Transitions[0].To = 0 }, false},
		"alphabet":  {func(a *automaton.Automaton) { a.Alphabet = []string{"b"} }, false},
	} {
		a := specimen.Parse(">p a *q")
		b := a.Clone()
		if c.edit(b); a.SameStructure(b) != c.same || a.Equal(b) {
			t.Errorf("after a change of %s: same structure %v, equal %v", name, a.SameStructure(b), a.Equal(b))
		}
	}
}
