package explain

import (
	"slices"
	"strings"
	"testing"

	"nerode/engine/automaton"
	"nerode/engine/internal/specimen"
	"nerode/engine/language"
)

func TestTableAndProductAgreeWithTheFastPath(t *testing.T) {
	previous, equal := chain(2), 0
	for seed, a := range specimens(400) {
		b := previous
		if previous = a; seed%4 == 0 {
			minimal, _ := language.Minimize(a, false, nil)
			b = minimal.Automaton
		}
		c, err := Compare(a, b, nil)
		if err != nil {
			t.Fatal(err)
		}
		if c.Joint == nil {
			continue
		}
		var want automaton.Word
		ending := "the languages are equal."
		if witness, _ := language.Compare(a, b, nil); witness != nil {
			want, ending = append(automaton.Word{}, witness.Word...), "the languages differ."
		} else {
			equal++
		}
		table, product := c.ByTable(Layout{}), c.ByProduct()
		got := c.Joint.Word(c.Starts.P, c.Starts.Q)
		if !sameWord(got, want) || !strings.Contains(plain(table.Sentence), ending) {
			t.Fatalf("seed %d: %v, want %v: %s", seed, got, want, plain(table.Sentence))
		}
		if err := c.Joint.DFA.Automaton().Validate(); err != nil {
			t.Fatalf("seed %d: %v", seed, err)
		}
		for word := range specimen.Words(c.Joint.DFA.Symbols, 3) {
			differ := specimen.Accepts(a, word) != specimen.Accepts(b, word)
			if product.Figure != nil && specimen.Accepts(product.Figure, word) != differ {
				t.Fatalf("seed %d: the product is wrong on %v", seed, word)
			}
		}
	}
	if equal < 100 {
		t.Errorf("only %d pairs were equal", equal)
	}
}

func TestComparisonOfLargeAutomataSaysSo(t *testing.T) {
	c, err := Compare(chain(30), chain(31), nil)
	if err != nil {
		t.Fatal(err)
	}
	expect(t, "by table", plain(c.ByTable(Layout{}).Heading), "Too large to show as a table")
	expect(t, "by product", plain(c.ByProduct().Heading), "Too large to show as a table")
}

func TestCertificateCanBeCheckedByHand(t *testing.T) {
	for seed, a := range specimens(300) {
		an, _ := language.Analyze(a, nil)
		c := Certify(an)
		if len(c.Words) != an.Size(true) {
			t.Fatalf("seed %d: %d words for %d states", seed, len(c.Words), an.Size(true))
		}
		for pair := range Pairs(len(c.Words), false) {
			suffix := c.Table.Word(pair.P, pair.Q)
			in, out := slices.Concat(c.Words[pair.P], suffix), slices.Concat(c.Words[pair.Q], suffix)
			if !specimen.Accepts(a, in) {
				in, out = out, in
			}
			claim := in.Format("ε") + " is in the language, and " + out.Format("ε") + " is not."
			said := plain(c.Why(pair.P, pair.Q))
			if !specimen.Accepts(a, in) || specimen.Accepts(a, out) || !strings.HasSuffix(said, ": "+claim) {
				t.Fatalf("seed %d, %v: %s", seed, pair, said)
			}
		}
	}
}

func TestCertificateOfWordsThatEndInAA(t *testing.T) {
	an, _ := language.Analyze(specimen.Parse(">0 a,b 0; 0 a 1; 1 a *2"), nil)
	expect(t, "the suffixes", lines(Certify(an).Overview(Layout{}).Table), "a|a|\naa|ε|ε")
}
