package explain

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"nerode/engine/automaton"
	"nerode/engine/explain/prose"
	"nerode/engine/internal/specimen"
	"nerode/engine/language"
)

func TestEvidenceCanBeCheckedByHand(t *testing.T) {
	for seed, a := range specimens(400) {
		d := work(t, a, Options{KeepUnreachable: true}).DFA
		for pair := range Pairs(len(d.States), false) {
			e := d.Evidence(pair.P, pair.Q)
			if e.Word != nil && !runsDisagree(d, pair, e) || e.Word == nil && !closes(d, pair, e) {
				t.Fatalf("seed %d, %v: %+v proves nothing", seed, pair, e)
			}
		}
	}
}

func runsDisagree(d *DFA, start Pair, e *Evidence) bool {
	runs := [2][]int{{start.P}, {start.Q}}
	for i, on := range e.Word {
		for side, run := range runs {
			runs[side] = append(run, d.next(run[i], slices.Index(d.Symbols, on)))
		}
	}
	return slices.Equal(runs[0], e.Runs[0]) && slices.Equal(runs[1],
		e.Runs[1]) && d.accepts(runs[0][len(e.Word)]) != d.accepts(runs[1][len(e.Word)])
}

// closes reports whether the pairs begin with start, agree on accepting, and lead only to each other.
func closes(d *DFA, start Pair, e *Evidence) bool {
	linked := func(p, q int) bool {
		return slices.Contains(e.Closed, Pair{p, q}) || slices.Contains(e.Closed, Pair{q, p})
	}
	if e.Abridged {
		label := upTo(len(d.States))
		for _, pair := range e.Closed {
			from, to := label[pair.P], label[pair.Q]
			for q := range label {
				if label[q] == from {
					label[q] = to
				}
			}
		}
		linked = func(p, q int) bool { return label[p] == label[q] }
	}
	for _, pair := range e.Closed {
		for symbol := range d.Symbols {
			if p, q := d.next(pair.P, symbol), d.next(pair.Q, symbol); p != q && !linked(p, q) {
				return false
			}
		}
	}
	return e.Closed[0] == start && !slices.ContainsFunc(e.Closed, func(pair Pair) bool {
		return d.accepts(pair.P) != d.accepts(pair.Q)
	})
}

// Two cycles of coprime lengths lead through every pair of their states.
func TestClosedPairsAreFewerThanStates(t *testing.T) {
	for _, lengths := range [][2]int{{5, 7}, {499, 503}} {
		d := &DFA{Symbols: []string{"a"}}
		for _, length := range lengths {
			first := len(d.States)
			for i := range length {
				d.States = append(d.States, State{Name: fmt.Sprint(first + i), Next: []int{first + (i+1)%length}})
			}
		}
		start := Pair{0, lengths[0]}
		if e := d.Evidence(start.P, start.Q); !e.Abridged || len(e.Closed) >= len(d.States) || !closes(d, start, e) {
			t.Errorf("cycles of %v: %d pairs, abridged %v", lengths, len(e.Closed), e.Abridged)
		}
	}
}

// wordOf reads the word off the first run that a step shows, or returns nil if it shows closed pairs.
func wordOf(step Step) automaton.Word {
	if step.Detail.Head != nil {
		return nil
	}
	word := automaton.Word{}
	for _, part := range step.Detail.Rows[0].Cells[0].Text {
		if part.Kind == prose.Move {
			word = append(word, part.Symbols...)
		}
	}
	return word
}

func TestAskAgreesWithTheFastPath(t *testing.T) {
	for seed, a := range specimens(300) {
		for pair := range Pairs(len(a.States), false) {
			step, err := Ask(a, pair.Q, pair.P, nil)
			if err != nil {
				t.Fatal(err)
			}
			var want automaton.Word
			if witness, _ := language.Distinguish(a, pair.Q, pair.P, nil); witness != nil {
				want = append(automaton.Word{}, witness.Word...)
			}
			if got := wordOf(step); !sameWord(got, want) {
				t.Fatalf("seed %d, %v: %v, want %v", seed, pair, got, want)
			}
		}
	}
}

func TestAskAnswersPastReadableSize(t *testing.T) {
	step, err := Ask(chain(100_000), 0, 1, nil)
	if err != nil {
		t.Fatal(err)
	}
	s := plain(step.Sentence)
	if !strings.Contains(s, "So the word aaaaaaaa…aaaaaaaa (99,998 symbols) tells 0 from 1") {
		t.Error(s)
	}
	runs := lines(step.Detail)
	if !strings.Contains(runs, "99998|rejects") || !strings.Contains(runs, "99999|accepts") || len(runs) > 500 {
		t.Error(runs)
	}
}

func TestAskNamesTheDeadStateAndSubsets(t *testing.T) {
	for text, want := range map[string]string{
		">p a *r; q":            "p —a→ r|accepts\nq —a→ ∅|rejects",
		">p a *r; q a q; p a q": "{p} —a→ {r,q}|accepts\n{q} —a→ {q}|rejects",
	} {
		a := specimen.Parse(text)
		step, _ := Ask(a, a.Index("p"), a.Index("q"), nil)
		expect(t, text, lines(step.Detail), want)
	}
}

func BenchmarkAsk(b *testing.B) {
	for _, n := range []int{10_000, 100_000} {
		a := chain(n)
		b.Run(fmt.Sprint(n), func(b *testing.B) {
			for b.Loop() {
				if _, err := Ask(a, 0, 1, nil); err != nil {
					b.Fatal(err)
				}
			}
		})
	}
}
