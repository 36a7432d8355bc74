package explain

import (
	"iter"
	"slices"
	"strings"
	"testing"

	"nerode/engine/automaton"
	"nerode/engine/internal/specimen"
	"nerode/engine/language"
)

// machines yields seeded machines of both kinds: complete and not, with a start and without.
func machines(count int) iter.Seq2[int, *automaton.Automaton] {
	return func(yield func(int, *automaton.Automaton) bool) {
		for seed := range count {
			r := specimen.Rand(uint64(seed))
			kind := []automaton.Kind{automaton.Mealy, automaton.Moore}[seed%2]
			symbols, density := []int{0, 1, 2, 2, 2, 3, 8}[r.IntN(7)], min(1, 0.7+0.3*float64(seed%3))
			a := specimen.Machine(r, kind, 1+r.IntN(8), symbols, density)
			for q := range a.States {
				a.States[q].Start = q == 0 && seed%5 < 2
			}
			if !yield(seed, a) {
				return
			}
		}
	}
}

// mealy reads rows such as "A E0 D1": a state, and its successor and output on 0 and on 1.
func mealy(rows ...string) *automaton.Automaton {
	a := &automaton.Automaton{Kind: automaton.Mealy}
	for q, row := range rows {
		a.States = append(a.States, automaton.State{Name: row[:1]})
		for symbol, move := range strings.Fields(row)[1:] {
			t := automaton.Transition{From: q, On: "01"[symbol : symbol+1], To: int(move[0] - 'A'), Output: move[1:]}
			a.Transitions = append(a.Transitions, t)
		}
	}
	return a
}

func TestEveryMethodReducesMachinesAsTheFastPathDoes(t *testing.T) {
	for seed, a := range machines(150) {
		an, err := language.Analyze(a, nil)
		if err != nil {
			t.Fatal(err)
		}
		for _, method := range MethodsFor(a.Kind) {
			w := work(t, a, Options{Method: method, ByCell: seed%4 == 0, RowPerClass: seed%4 == 1})
			class := func(q int) int32 { return an.ClassOf[w.DFA.States[q].Drawn[0]] }
			want := groups(upTo(len(w.DFA.States)), func(p, q int) bool { return class(p) == class(q) })
			if !samePartition(w.Classes, want) || len(want) != an.Size(true) {
				t.Fatalf("seed %d, %s: classes %v, want %v", seed, method, w.Classes, want)
			}
			sheet, err := w.Sheet(nil)
			if err != nil {
				t.Fatal(err)
			}
			text := sheet.Markdown("ε") + plain(w.Overview().Sentence)
			for _, c := range w.Chapters() {
				for i := range c.Len {
					step := c.Step(i)
					text += plain(c.Note) + plain(step.Heading) + plain(step.Sentence)
				}
			}
			for _, word := range []string{"accept", "reject", "inimal", "DFA", "dead", "%"} {
				if strings.Contains(text, word) {
					t.Fatalf("seed %d, %s speaks of %q:\n%s", seed, method, word, text)
				}
			}
			if strings.Contains(text, "a smaller cover may exist") != an.Incomplete {
				t.Fatalf("seed %d, %s: incomplete is %v, but:\n%s", seed, method, an.Incomplete, text)
			}
		}
	}
}

func TestAMachinesWordsAreTheFirstOfTheShortest(t *testing.T) {
	for seed, a := range machines(150) {
		report, err := NewReport(a, true, nil)
		if err != nil {
			t.Fatal(err)
		}
		w := work(t, a, Options{KeepUnreachable: true})
		for _, pair := range report.Pairs {
			p, q := a.Index(pair.P), a.Index(pair.Q)
			witness, _ := language.Distinguish(a, p, q, nil)
			var want automaton.Word
			if witness != nil {
				want = append(automaton.Word{}, witness.Word...)
				if slices.Equal(specimen.OutputsFrom(a, p, want), specimen.OutputsFrom(a, q, want)) {
					t.Fatalf("seed %d: %v does not tell %d from %d", seed, want, p, q)
				}
			}
			if got := w.DFA.Evidence(p, q).Word; !sameWord(pair.Word, want) || !sameWord(got, want) {
				t.Fatalf("seed %d, states %d and %d: words %v and %v, want %v", seed, p, q, pair.Word, got, want)
			}
			asked, err := Ask(a, p, q, nil)
			if err != nil {
				t.Fatal(err)
			}
			expect(t, "the heading", plain(asked.Heading), plain(w.Why(p, q).Heading))
		}
	}
}

func TestTheWorkingOfAMealyMachine(t *testing.T) {
	a := mealy("A B0 C0", "B A0 C0", "C D1 A0", "D D0 E0", "E D1 D1", "F D1 D1")
	w := work(t, a, Options{Method: MethodColumns})
	expect(t, "partitions", lines(w.Overview().Table),
		"P₁ =|(A, B, D) (C) (E, F)\nP₂ =|(A, B) (C) (D) (E, F)\nP₃ =|(A, B) (C) (D) (E, F)")
	expect(t, "evidence", plain(w.Why(0, 3).Sentence),
		"The shortest input that tells them apart is 11: on it, A gives 00, but D gives 01.")

	sheet, _ := work(t, a, Options{}).Sheet(nil)
	if want := "| *D* | *B*–*D*, *C*–*E* **×₂** |"; !strings.Contains(sheet.Markdown("ε"), want) {
		t.Errorf("the chart lacks %q:\n%s", want, sheet.Markdown("ε"))
	}

	w = work(t, a, Options{Method: MethodRows})
	expect(t, "rows", lines(w.Overview().Table), "A|B/0|C/0\nB|A/0|C/0\nC|D/1|A/0\nD|D/0|E/0\nE = F|D/1|D/1")
	if remark := plain(w.Overview().Sentence); !strings.Contains(remark, "misses that the states within (A, B) are") {
		t.Errorf("the missed merge is not named: %s", remark)
	}
}

func TestWhatIsNotForAKindIsRefused(t *testing.T) {
	doubled := mealy("A A0 B0", "B A0 B1")
	doubled.Transitions[1].On = "0"
	for want, c := range map[string]struct {
		a      *automaton.Automaton
		method Method
	}{
		"“Brzozowski” is not for a Mealy machine":      {mealy("A A0"), MethodBrzozowski},
		"“Row matching” is not for a finite automaton": {chain(2), MethodRows},
		"has two moves on the input":                   {doubled, MethodPairs},
	} {
		if _, err := Work(c.a, Options{Method: c.method}, nil); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}
