package explain

import (
	"errors"
	"reflect"
	"testing"

	"nerode/engine/automaton"
	"nerode/engine/internal/specimen"
	"nerode/engine/language"
)

func TestSharedCases(t *testing.T) {
	type sharedCase struct {
		Title     string
		Automaton *automaton.Document
		Options   struct{ KeepUnreachable bool }
		Explain   *Report
	}
	for _, c := range specimen.Cases[sharedCase](t, "cases/explain.json") {
		got, err := NewReport(specimen.Open(t, c.Automaton), c.Options.KeepUnreachable, nil)
		if err != nil || !reflect.DeepEqual(got, c.Explain) {
			t.Errorf("%s: %v, %v\nwant %v", c.Title, got, err, c.Explain)
		}
	}
}

func TestReportIsOfTheDeterminizedAndCompletedAutomaton(t *testing.T) {
	for seed, a := range specimens(300) {
		prepared, err := language.Complete(a, nil)
		if kind, _ := language.Classify(a, nil); kind.Kind == language.NFA {
			d, _ := language.Determinize(a, nil)
			prepared = d.Automaton
		}
		got, err1 := NewReport(a, seed%2 == 0, nil)
		want, err2 := NewReport(prepared, seed%2 == 0, nil)
		if err := errors.Join(err, err1, err2); err != nil || !reflect.DeepEqual(got, want) {
			t.Fatalf("seed %d: %v, %v\nwant %v", seed, got, err, want)
		}
	}
}

func TestReportRefusesWhatIsTooLarge(t *testing.T) {
	for name, a := range map[string]*automaton.Automaton{
		"states":  chain(MaxReportStates + 1),
		"moves":   chain(MaxReportMoves + 1),
		"words":   chain(MaxReportStates),
		"subsets": nthLast(30),
	} {
		if _, err := NewReport(a, false, nil); automaton.CodeOf(err) != automaton.Limit {
			t.Errorf("too many %s: %v", name, err)
		}
	}
}

func TestMonitorStopsTheWork(t *testing.T) {
	stop := errors.New("stop")
	monitor := func(automaton.Progress) error { return stop }
	_, report := NewReport(chain(200), false, monitor)
	_, asked := Ask(chain(20_000), 0, 1, monitor)
	_, worked := Work(nthLast(3), Options{}, monitor)
	for _, err := range []error{report, asked, worked} {
		if !errors.Is(err, stop) {
			t.Errorf("got %v", err)
		}
	}
}
