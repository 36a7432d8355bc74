package symbolclass

import (
	"reflect"
	"slices"
	"testing"

	"nerode/engine/automaton"
	"nerode/engine/internal/specimen"
	"nerode/engine/nfa"
)

func TestWorkOnClassesGivesWhatWorkOnSymbolsDoes(t *testing.T) {
	r := specimen.Rand(5)
	for range 300 {
		// Each of twelve symbols acts as one of a, b, c and an unused d do in a small NFA.
		small, actsAs := specimen.NFA(r, 1+r.IntN(6), 3), map[string]string{}
		a := &automaton.Automaton{States: small.States}
		for i := range 12 {
			a.Alphabet = append(a.Alphabet, automaton.Letters(i))
			actsAs[a.Alphabet[i]] = string("abcd"[r.IntN(4)])
		}
		for _, move := range small.Transitions {
			for _, symbol := range append(slices.Clip(a.Alphabet), automaton.Epsilon) {
				if actsAs[symbol] == move.On {
					a.Transitions = append(a.Transitions,
						automaton.Transition{From: move.From, On: symbol, To: move.To})
				}
			}
		}
		n, _, _ := nfa.New(a, nil, nil)
		compressed, classes, err := Compress(n, nil)
		if err != nil || compressed.Symbols > 4 {
			t.Fatalf("%+v has the classes %v (%v)", a, classes, err)
		}
		want, _ := n.Determinize(nil)
		narrow, _ := compressed.Determinize(nil)
		got, _ := classes.Sparse(narrow.DFA, nil)
		same := slices.Equal(got.First, want.DFA.First) && slices.Equal(got.On, want.DFA.On) &&
			slices.Equal(got.To, want.DFA.To) && got.Dead == want.DFA.Dead
		narrowTable, _ := narrow.DFA.Table()
		gotTable, _ := classes.Table(narrowTable)
		if wantTable, _ := want.DFA.Table(); !same || !reflect.DeepEqual(gotTable, wantTable) {
			t.Fatalf("%+v: got %+v, want %+v", a, got, want.DFA)
		}
		p, q := []int32{r.Int32N(int32(n.States()))}, []int32{r.Int32N(int32(n.States()))}
		wantWord, _ := n.Distinguish(p, q, nil)
		if word, _ := compressed.Distinguish(p, q, nil); !slices.Equal(classes.Word(word), wantWord) {
			t.Fatalf("%+v: got the word %v, want %v", a, word, wantWord)
		}
	}
}
