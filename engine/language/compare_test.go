package language_test

import (
	"slices"
	"strings"
	"testing"

	"nerode/engine/automaton"
	"nerode/engine/dfa"
	"nerode/engine/internal/specimen"
	"nerode/engine/language"
)

func checkWitness(
	t *testing.T, got *language.Witness, a, b *automaton.Automaton, x, y []int, wanted func(inA, inB bool) bool,
) {
	t.Helper()
	want, found := firstWord(a, b, x, y, wanted)
	if found != (got != nil) ||
		found && (!slices.Equal(got.Word, want) || got.First != specimen.AcceptsFrom(a, x, want)) {
		t.Fatalf("witness %+v, want %q (found: %v), from %v of %+v and %v of %+v", got, want, found, x, a, y, b)
	}
}

func TestCompareGivesTheFirstWitness(t *testing.T) {
	for a, b := range specimenPairs(1, 600) {
		x, y := a.Starts(), b.Starts()
		checkWitness(t, must(language.Compare(a, b, nil)), a, b, x, y, differ)
		r := must(language.Relate(a, b, nil))
		checkWitness(t, r.OnlyFirst, a, b, x, y, func(inA, inB bool) bool { return inA && !inB })
		checkWitness(t, r.OnlySecond, a, b, x, y, func(inA, inB bool) bool { return inB && !inA })
	}
}

func TestDistinguishGivesTheFirstWitness(t *testing.T) {
	for a := range specimens(2, 150) {
		for p := range a.States {
			for q := range a.States {
				checkWitness(t, must(language.Distinguish(a, p, q, nil)), a, a, []int{p}, []int{q}, differ)
			}
		}
	}
}

func TestSeparateCertifiesMinimality(t *testing.T) {
	for a := range specimens(3, 150) {
		an := must(language.Analyze(a, nil))
		minimal, n := must(an.Automaton(true, nil)), an.Size(true)
		for p := range n {
			for q := range p + 1 {
				w := must(an.Separate(p, q, nil))
				checkWitness(t, w, minimal, minimal, []int{p}, []int{q}, differ)
				if p != q && (w == nil || len(w.Word) > n-2) {
					t.Fatalf("states %d and %d of %d have the witness %+v in %+v", p, q, n, w, a)
				}
			}
		}
	}
}

func TestMatchFollowsTheAccessWords(t *testing.T) {
	for a, other := range specimenPairs(4, 300) {
		twin := must(language.Determinize(a, nil)).Automaton
		slices.Reverse(twin.Alphabet)
		twin.Alphabet = append(twin.Alphabet, "unused")
		for _, pair := range [][2]*automaton.Automaton{{a, other}, {a, twin}, {twin, a}} {
			x, y := must(language.Analyze(pair[0], nil)), must(language.Analyze(pair[1], nil))
			match := language.Match(x, y)
			if (match != nil) != sameLanguage(pair[0], pair[1]) {
				t.Fatalf("match %v of %+v and %+v", match, pair[0], pair[1])
			}
			for p, w := range x.AccessWords(len(match)) {
				want := y.Run(w)[len(w)]
				if want == dfa.None {
					want = y.Minimal.Dead
				}
				if match[p] != want {
					t.Fatalf("state %d matches %d, but %q leads to %d", p, match[p], w, want)
				}
			}
		}
	}
}

func TestCombinationsAcceptWhatTheirPartsSay(t *testing.T) {
	for a, b := range specimenPairs(5, 150) {
		results := map[string]*automaton.Automaton{
			"union":        must(language.Union(a, b, nil)),
			"intersection": must(language.Intersection(a, b, nil)),
			"difference":   must(language.Difference(a, b, nil)),
			"complement":   must(language.Complement(a, nil)),
			"reversal":     must(language.Reverse(a, nil)),
		}
		for w := range specimen.Words(bothAlphabets(a, b), 4) {
			x, y := specimen.Accepts(a, w), specimen.Accepts(b, w)
			_, foreign := w.Foreign(a.Symbols())
			backwards := slices.Clone(w)
			slices.Reverse(backwards)
			for name, want := range map[string]bool{
				"union": x || y, "intersection": x && y, "difference": x && !y,
				"complement": !x && !foreign, "reversal": specimen.Accepts(a, backwards),
			} {
				if specimen.Accepts(results[name], w) != want {
					t.Fatalf("the %s of %+v and %+v is wrong on %q", name, a, b, w)
				}
			}
		}
		for name, result := range results {
			if err := result.Validate(); err != nil || len(result.Starts()) == 0 {
				t.Fatalf("the %s of %+v and %+v is not usable: %v", name, a, b, err)
			}
		}
	}
}

func TestProductNamesPairs(t *testing.T) {
	got := must(language.Union(specimen.Parse(">p a *q"), specimen.Parse(">r a r; r a *s; r b r"), nil))
	if want := "(p,r) (q,{r,s}) (∅,r) (∅,{r,s})"; strings.Join(stateNames(got), " ") != want {
		t.Errorf("names %q, want %s", stateNames(got), want)
	}
}

func TestReverseKeepsTheDrawing(t *testing.T) {
	a := specimen.Parse(">p a *q; q b q")
	a.Transitions[0].Curve = automaton.Curve{Set: true, Degrees: 30}
	a.Transitions[1].Curve = automaton.Curve{Set: true, Degrees: 90}
	b := must(language.Reverse(a, nil))
	if bend, loop := b.Transitions[0].Curve.Degrees, b.Transitions[1].Curve.Degrees; bend != -30 || loop != 90 {
		t.Errorf("bend %v and loop %v, want -30 and 90", bend, loop)
	}
	if !must(language.Reverse(b, nil)).Equal(a) {
		t.Error("reversing twice changed the automaton")
	}
}
