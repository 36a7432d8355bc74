package format

import (
	"os"
	"strings"
	"testing"

	"nerode/engine/automaton"
	"nerode/engine/internal/specimen"
	"nerode/engine/language"
)

type expectation struct {
	File, Verdict, Why string
	Noted              bool
	Language           *automaton.Document
}

// asListed has the choices under which a file gives the language that is listed for it, where Nerode
// prefers another reading.
var asListed = map[string]map[string]string{
	// "(q0) edge [loop above] node {0} (q1)" is listed as a move to q1, but TikZ draws a loop on q0.
	"tikz/014.tex": {"loops": "target"},
}

// doubtful are the files that give the listed language, and rightly have a note as well.
var doubtful = map[string]string{
	"jflap/056.jff": "λ",
}

func TestCorpus(t *testing.T) {
	for _, want := range specimen.Cases[expectation](t, "corpus/expected.json") {
		t.Run(want.File, func(t *testing.T) {
			data, err := os.ReadFile(specimen.Shared(t, "corpus/"+want.File))
			if err != nil {
				t.Fatal(err)
			}
			got, err := Read(data, ReadOptions{Choices: asListed[want.File]}, nil)
			switch {
			case want.Verdict == "language" && err != nil:
				t.Fatal(err)
			case want.Verdict == "language":
				want.check(t, got)
			case err != nil:
				want.checkRefusal(t, err)
			case want.Verdict == "refusal" || len(got.Notes) == 0:
				t.Fatalf("opened with the notes %v, but %s", got.Notes, want.Why)
			}
		})
	}
}

func (want expectation) check(t *testing.T, got *Result) {
	sameLanguage(t, got.Automaton, specimen.Open(t, want.Language))
	notes := doubts(got)
	if noted := want.Noted || doubtful[want.File] != ""; noted != (notes != "") || !strings.Contains(notes,
		doubtful[want.File]) {
		t.Errorf("the notes are %q", notes)
	}
}

func (want expectation) checkRefusal(t *testing.T, err error) {
	for why, name := range map[string]string{
		"type pda": "pushdown", "pushdown": "pushdown", "type turing": "Turing", "type TM": "Turing",
		"grammar": "grammar",
		"Mealy":   "Mealy", "Moore": "Moore", "lsystem": "L-system", "transducer": "transducer", "Graphviz": "Line 6",
	} {
		if strings.Contains(want.Why, why) && !strings.Contains(err.Error(), name) {
			t.Errorf("%q does not say %q", err, name)
		}
	}
}

// doubts returns the notes, except those that say that there is no start or no accepting state.
func doubts(r *Result) string {
	var notes []string
	for _, n := range r.Notes {
		if !strings.Contains(n.Message, "state is marked") && !strings.Contains(n.Message, "no states") {
			notes = append(notes, n.Message)
		}
	}
	return strings.Join(notes, "\n")
}

func sameLanguage(t *testing.T, got, want *automaton.Automaton) {
	t.Helper()
	if witness, err := language.Compare(got, want, nil); err != nil || witness != nil {
		t.Fatalf("the languages differ: %+v, %v\ngot %+v", witness, err, got)
	}
}
