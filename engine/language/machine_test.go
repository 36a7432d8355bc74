package language

import (
	"slices"
	"strings"
	"testing"

	"nerode/engine/automaton"
	"nerode/engine/internal/specimen"
)

// eachMachine calls f on small random machines of both kinds, half of them incompletely specified.
func eachMachine(t *testing.T, f func(a *automaton.Automaton)) {
	t.Helper()
	r := specimen.Rand(16)
	for i := range 400 {
		kind := []automaton.Kind{automaton.Mealy, automaton.Moore}[i%2]
		a := specimen.Machine(r, kind, 1+r.IntN(6), 1+r.IntN(2), []float64{1, 0.85}[i/2%2])
		if err := a.Validate(); err != nil {
			t.Fatal(err)
		}
		f(a)
	}
}

// firstDifferent tries every word in order. It returns nil if none shows a difference.
func firstDifferent(a *automaton.Automaton, p int, b *automaton.Automaton, q int) automaton.Word {
	for w := range specimen.Words(a.Alphabet, max(len(a.States), len(b.States))+1) {
		if !slices.Equal(specimen.OutputsFrom(a, p, w), specimen.OutputsFrom(b, q, w)) {
			return w
		}
	}
	return nil
}

func TestMachinesMergeExactlyTheStatesThatNoInputDistinguishes(t *testing.T) {
	merges := 0
	eachMachine(t, func(a *automaton.Automaton) {
		for q := range a.States {
			a.States[q].Start = false
		}
		an, err := Analyze(a, nil)
		if err != nil {
			t.Fatal(err)
		}
		reduced, err := an.Automaton(true, nil)
		if err != nil || reduced.Validate() != nil || reduced.Kind != a.Kind || len(reduced.Starts()) > 0 {
			t.Fatalf("%+v is reduced to %+v (%v)", a, reduced, err)
		}
		merges += len(a.States) - len(reduced.States)
		for p := range a.States {
			if w := firstDifferent(a, p, reduced, int(an.ClassOf[p])); w != nil {
				t.Fatalf("state %d of %+v and its class differ on %v", p, a, w)
			}
			for q := range p {
				want := firstDifferent(a, p, a, q)
				got, err := Distinguish(a, p, q, nil)
				if err != nil || (got == nil) != (want == nil) || (an.ClassOf[p] == an.ClassOf[q]) != (want == nil) {
					t.Fatalf("%d and %d of %+v: got %v (%v) and classes %v, want %v", p, q, a, got, err,
						an.ClassOf, want)
				}
				if got != nil && (!slices.Equal(got.Word, want) ||
					!slices.Equal(got.Outputs[1], specimen.OutputsFrom(a, q, want))) {
					t.Fatalf("%d and %d of %+v: got %v, want %v", p, q, a, got, want)
				}
			}
		}
	})
	if merges < 200 {
		t.Errorf("only %d states merged, which is too few to show anything", merges)
	}
}

func TestAMachineWithAStartLosesWhatItCannotReach(t *testing.T) {
	eachMachine(t, func(a *automaton.Automaton) {
		got, err := Minimize(a, true, nil)
		if err != nil || firstDifferent(a, a.Starts()[0], got.Automaton, 0) != nil {
			t.Fatalf("%+v is reduced to %+v (%v)", a, got, err)
		}
		if w, err := Compare(a, got.Automaton, nil); w != nil || err != nil {
			t.Fatalf("%+v differs from its reduction on %v (%v)", a, w, err)
		}
		kept, _ := RemoveUnreachable(a, nil)
		if len(slices.Concat(got.Classes...)) != len(kept.States) || kept.Kind != a.Kind {
			t.Fatalf("%+v has the classes %v", a, got.Classes)
		}
		gap := len(kept.Transitions) < len(kept.States)*len(a.Alphabet)
		for q := range kept.States {
			for w := range specimen.Words(a.Alphabet, 1) {
				gap = gap || slices.Contains(specimen.OutputsFrom(kept, q, w), automaton.Unspecified)
			}
		}
		if got.Incomplete != gap {
			t.Fatalf("%+v is called incomplete: %v", a, got.Incomplete)
		}
	})
}

func TestConvertingKeepsEveryOutputAfterTheFirstOfAMooreMachine(t *testing.T) {
	eachMachine(t, func(a *automaton.Automaton) {
		c, err := Convert(a, nil)
		if err != nil || c.Machine.Validate() != nil || c.Machine.Kind == a.Kind {
			t.Fatalf("%+v is converted to %+v (%v)", a, c, err)
		}
		mealy, moore := a, c.Machine
		if a.Kind == automaton.Moore {
			mealy, moore = moore, mealy
		}
		for w := range specimen.Words(a.Alphabet, 4) {
			want := specimen.OutputsFrom(moore, moore.Starts()[0], w)
			if got := specimen.OutputsFrom(mealy, mealy.Starts()[0], w); !slices.Equal(got, want[1:]) {
				t.Fatalf("on %v, %+v gives %v and %+v gives %v", w, mealy, got, moore, want)
			}
			if got, err := Outputs(moore, w, nil); (err != nil) != (len(want) <= len(w)) ||
				err == nil && !slices.Equal(got, want) {
				t.Fatalf("on %v, %+v gives %v (%v), want %v", w, moore, got, err, want)
			}
		}
		if w, err := Compare(a, c.Machine, nil); w != nil || err != nil {
			t.Fatalf("%+v differs from its conversion on %v (%v)", a, w, err)
		}
	})
}

func TestFaultsOfAMachineAreNamed(t *testing.T) {
	mealy := func(moves string, outputs ...string) *automaton.Automaton {
		a := specimen.Parse(moves)
		a.Kind = automaton.Mealy
		for i, output := range outputs {
			a.Transitions[i].Output = output
		}
		return a
	}
	for cause, a := range map[string]*automaton.Automaton{
		"“p” has two moves on the input “a”": mealy(">p a p; p a q"),
		"“q” has two moves on the input “b”": mealy("p a q; q b p; q b p", "0", "0", "1"),
		"from state “p” has no input":        mealy(">p ε q"),
		"Both “p” and “q”":                   mealy(">p a >q"),
	} {
		c, _ := Classify(a, nil)
		if _, err := Analyze(a, nil); err == nil || !strings.Contains(err.Error(), cause) || c.Kind != NFA {
			t.Errorf("got %v and %v, want %s", err, c.Kind, cause)
		}
	}
	machine, acceptor := mealy(">p a p", "1"), specimen.Parse(">p a p")
	for name, err := range map[string]error{
		"Accepts":     errorOf(Accepts(machine, nil, nil)),
		"Determinize": errorOf(Determinize(machine, nil)),
		"Complete":    errorOf(Complete(machine, nil)),
		"Complement":  errorOf(Complement(machine, nil)),
		"Reverse":     errorOf(Reverse(machine, nil)),
		"Union":       errorOf(Union(acceptor, machine, nil)),
		"Relate":      errorOf(Relate(machine, machine, nil)),
		"Compare":     errorOf(Compare(acceptor, machine, nil)),
		"Outputs":     errorOf(Outputs(acceptor, nil, nil)),
	} {
		if automaton.CodeOf(err) != automaton.Unsupported {
			t.Errorf("%s gives %v", name, err)
		}
	}
}

func errorOf[T any](_ T, err error) error { return err }
