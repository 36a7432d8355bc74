package explain

import (
	"fmt"
	"iter"
	"slices"
	"strings"
	"testing"

	"nerode/engine/automaton"
	"nerode/engine/explain/prose"
	"nerode/engine/internal/specimen"
)

// sketch is the automaton of the words of length 1, or at least 3.
const sketch = ">0; *1; *2; 3; 4; *5; 0 a 1; 0 b 2; 1 a 3; 1 b 4; 2 a 4; 2 b 3; 3 a,b 5; 4 a,b 5; 5 a,b 5"

// specimens yields seeded complete DFAs, partial DFAs and NFAs in turn.
func specimens(count int) iter.Seq2[int, *automaton.Automaton] {
	return func(yield func(int, *automaton.Automaton) bool) {
		for seed := range count {
			r := specimen.Rand(uint64(seed))
			a := specimen.NFA(r, 1+r.IntN(5), 1+r.IntN(2))
			if seed%3 > 0 {
				a = specimen.DFA(r, 1+r.IntN(8), r.IntN(4), 0.5*float64(seed%3))
			}
			if !yield(seed, a) {
				return
			}
		}
	}
}

func work(tb testing.TB, a *automaton.Automaton, options Options) *Working {
	tb.Helper()
	w, err := Work(a, options, nil)
	if err != nil {
		tb.Fatal(err)
	}
	return w
}

// firstDifference tries every word up to a length from two sets of states.
func firstDifference(a *automaton.Automaton, p, q []int, longest int) automaton.Word {
	for word := range specimen.Words(a.Symbols(), longest) {
		if specimen.AcceptsFrom(a, p, word) != specimen.AcceptsFrom(a, q, word) {
			return word
		}
	}
	return nil
}

func sameWord(a, b automaton.Word) bool { return (a == nil) == (b == nil) && slices.Equal(a, b) }

func samePartition(a, b Partition) bool { return slices.EqualFunc(a, b, slices.Equal) }

// chain returns states 0 … n−1 in a row on a, of which the last accepts and loops.
func chain(n int) *automaton.Automaton {
	a := &automaton.Automaton{}
	for q := range n {
		a.States = append(a.States, automaton.State{Name: fmt.Sprint(q), Start: q == 0, Accepting: q == n-1})
		a.Transitions = append(a.Transitions, automaton.Transition{From: q, On: "a", To: min(q+1, n-1)})
	}
	return a
}

// nthLast returns the NFA of the words with a in the n'th place from the end, which needs 2ⁿ subsets.
func nthLast(n int) *automaton.Automaton {
	text := ">0 a,b 0; 0 a 1"
	for q := 1; q < n; q++ {
		text += fmt.Sprintf("; %d a,b %d", q, q+1)
	}
	return specimen.Parse(fmt.Sprintf("%s; *%d", text, n))
}

func plain(t prose.Text) string { return t.Format("ε") }

// lines writes a table with | between its cells.
func lines(t *prose.Table) string {
	rows := each(t.Rows, func(row prose.Row) string {
		return strings.Join(each(row.Cells, func(c prose.Cell) string { return plain(c.Text) }), "|")
	})
	return strings.Join(rows, "\n")
}

func expect(tb testing.TB, what, got, want string) {
	tb.Helper()
	if got != want {
		tb.Errorf("%s:\n%s\nwant:\n%s", what, got, want)
	}
}
