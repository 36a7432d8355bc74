package format

import (
	"encoding/csv"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"nerode/engine/automaton"
	"nerode/engine/internal/specimen"
)

// awkward are pieces of names and symbols that mean something in one format or another.
var awkward = strings.Fields(`q 0 1 a b q0 q_0 " ' , ; \ \n < > & $ _ % # { } ( ) [ ] * @ - -> → ← = + | / : . ^ ~ ! ‘ ’
	😀 👩‍🔬 é ∅ ε λ eps <eps> else
	start final closure any L Z │ ， node state δ a-z a,b =1+1 &amp; <img/onerror=x> \epsilon ` + "e\u0301 `")

func awkwardText(r *rand.Rand) string {
	var parts []string
	for range 1 + r.IntN(3)*r.IntN(2) {
		parts = append(parts, awkward[r.IntN(len(awkward))])
	}
	return strings.Join(parts, []string{"", "", "", " "}[r.IntN(4)])
}

// awkwardAutomaton returns a random automaton with awkward names, and symbols that the format can hold.
func awkwardAutomaton(r *rand.Rand, f Format) *automaton.Automaton {
	a := specimen.NFA(r, 1+r.IntN(5), 1+r.IntN(3))
	if r.IntN(2) == 0 {
		a = specimen.DFA(r, 1+r.IntN(5), 1+r.IntN(3), 0.8)
	}
	var names automaton.Namer
	for q := range a.States {
		a.States[q].Name = names.Unique(awkwardText(r))
	}
	old, renamed := a.Symbols(), map[string]string{}
	for a.Alphabet = nil; len(a.Alphabet) < len(old); {
		symbol := awkwardText(r)
		if f == JFLAP {
			symbol = string([]rune(symbol)[:1])
		}
		if !slices.Contains(a.Alphabet, symbol) {
			renamed[old[len(a.Alphabet)]], a.Alphabet = symbol, append(a.Alphabet, symbol)
		}
	}
	for i, t := range a.Transitions {
		a.Transitions[i].On = renamed[t.On]
	}
	return a
}

func mustWrite(t testing.TB, a *automaton.Automaton, f Format) *Output {
	t.Helper()
	out, err := Write(a, WriteOptions{Format: f}, nil)
	if err != nil {
		t.Fatal(err)
	}
	return out
}

// readBack returns the formats that are both written and read.
func readBack() (formats []Format) {
	for _, e := range entries {
		if e.name.Holds(automaton.Acceptor) && e.read != nil {
			formats = append(formats, e.name)
		}
	}
	return formats
}

func TestRoundTrip(t *testing.T) {
	for _, f := range readBack() {
		t.Run(string(f), func(t *testing.T) {
			r, rounds := specimen.Rand(5), 1500
			if f == TikZ || f == JFLAP { // These are laid out, which takes most of the time.
				rounds = 300
			}
			for range rounds {
				a := awkwardAutomaton(r, f)
				text := mustWrite(t, a, f).Text
				got := mustRead(t, text)
				renames := f == ATT || f == JFLAP && len(a.Starts()) > 1
				keepsAlphabet := f != ATT && f != JFLAP
				if !renames && summary(got) != summary(a) || keepsAlphabet && !slices.Equal(got.Symbols(),
					a.Symbols()) {
					t.Fatalf("wrote %s\nread  %s\n%s", summary(a), summary(got), text)
				}
				sameLanguage(t, got, a)
			}
		})
	}
}

func TestPositionsRoundTrip(t *testing.T) {
	a := specimen.Parse(">p a q; q b *r")
	for q, at := range [...]automaton.Point{{X: -40, Y: 10}, {X: 120, Y: -90}, {X: 200, Y: 150}} {
		a.States[q].Placed, a.States[q].At = true, at
	}
	for _, f := range [...]Format{Nerode, JFLAP, DOT, TikZ} {
		got := mustRead(t, mustWrite(t, a, f).Text)
		for q, s := range got.States {
			if s.At.Sub(got.States[0].At).Distance(a.States[q].At.Sub(a.States[0].At)) > 1 {
				t.Errorf("%s puts %s at %v", f, s.Name, s.At)
			}
		}
	}
}

func TestWhatAFormatCannotSayIsNotedOrRefused(t *testing.T) {
	for _, f := range [...]Format{JFLAP, ATT} {
		notes := mustWrite(t, specimen.Parse(">p a *q; >q b q"), f).Notes
		if !strings.Contains(strings.Join(notes, " "), "one start state") {
			t.Errorf("%s has the notes %q", f, notes)
		}
	}
	for f, moves := range map[Format]string{JFLAP: ">p coin *q", ATT: "p a *q", Automatarium: ">p a *q"} {
		_, err := Write(specimen.Parse(moves), WriteOptions{Format: f}, nil)
		if automaton.CodeOf(err) != automaton.Unsupported {
			t.Errorf("%s gives the error %v", f, err)
		}
	}
}

func TestNoCellIsAFormula(t *testing.T) {
	r := specimen.Rand(6)
	for range 1000 {
		rows, err := csv.NewReader(strings.NewReader(mustWrite(t, awkwardAutomaton(r, Table), Table).Text)).ReadAll()
		if err != nil {
			t.Fatal(err)
		}
		for _, cell := range slices.Concat(rows...) {
			if strings.IndexAny(cell, "=+-@\t\r") == 0 {
				t.Fatalf("a spreadsheet would evaluate %q", cell)
			}
		}
	}
}
