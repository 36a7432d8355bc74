package language_test

import (
	"fmt"
	"math"
	"math/big"
	"slices"
	"strconv"
	"testing"

	"nerode/engine/automaton"
	"nerode/engine/internal/specimen"
	"nerode/engine/language"
)

const longestTried = 5

// checkListed holds a list of first words against all the short words that belong in it.
func checkListed(
	t *testing.T, a *automaton.Automaton, got []automaton.Word, count int, belongs func(automaton.Word) bool,
) {
	t.Helper()
	var want []automaton.Word
	for w := range specimen.Words(a.Symbols(), longestTried) {
		if len(want) < count && belongs(w) {
			want = append(want, w)
		}
	}
	short := slices.DeleteFunc(slices.Clone(got), func(w automaton.Word) bool {
		return len(w) > longestTried && belongs(w)
	})
	if len(got) > count || !sameWords(short, want) {
		t.Fatalf("listed %q, want %q, for %+v", got, want, a)
	}
}

func TestWordsComeInOrder(t *testing.T) {
	for a := range specimens(6, 200) {
		an := must(language.Analyze(a, nil))
		for _, accepted := range []bool{true, false} {
			checkListed(t, a, must(an.Words(accepted, 12, nil)), 12, func(w automaton.Word) bool {
				return specimen.Accepts(a, w) == accepted
			})
		}
		access := an.AccessWords(math.MaxInt)
		for q := range an.Size(true) {
			class := must(an.WordsTo(q, 4, nil))
			checkListed(t, a, class, 4, func(w automaton.Word) bool { return an.Run(w)[len(w)] == q })
			if !slices.Equal(access[q], class[0]) {
				t.Fatalf("the access word of %d is %q, want %q, in %+v", q, access[q], class[0], a)
			}
		}
	}
}

func TestCountsMatchEnumeration(t *testing.T) {
	for a := range specimens(7, 200) {
		var want [longestTried + 1]int
		for w := range specimen.Words(a.Symbols(), longestTried) {
			if specimen.Accepts(a, w) {
				want[len(w)]++
			}
		}
		got := must(must(language.Analyze(a, nil)).Counts(longestTried, nil))
		if fmt.Sprint(got) != fmt.Sprint(want) {
			t.Fatalf("counts %v, want %v, for %+v", got, want, a)
		}
	}
}

func TestFacts(t *testing.T) {
	seen := map[[3]bool]bool{}
	for a := range specimens(8, 600) {
		an := must(language.Analyze(a, nil))
		f := must(an.Facts(nil))
		seen[[3]bool{f.Empty, f.Everything, f.Finite}] = true
		_, some := firstWord(a, a, a.Starts(), nil, func(in, _ bool) bool { return in })
		_, notAll := firstWord(a, a, a.Starts(), nil, func(in, _ bool) bool { return !in })
		if f.Empty == some || f.Everything == notAll || f.Finite != (f.Pump == nil) {
			t.Fatalf("facts %+v of %+v", f, a)
		}
		if f.Finite {
			checkFinite(t, a, f)
		} else {
			checkPump(t, a, an, f.Pump)
		}
	}
	if len(seen) != 4 {
		t.Errorf("the specimens gave only %v", seen)
	}
}

// checkFinite uses that a finite language has no word as long as its automaton has states.
func checkFinite(t *testing.T, a *automaton.Automaton, f *language.Facts) {
	t.Helper()
	count, longest := 0, 0
	for w := range specimen.Words(a.Symbols(), len(a.States)) {
		if specimen.Accepts(a, w) {
			count, longest = count+1, len(w)
		}
	}
	if f.Count.String() != strconv.Itoa(count) || f.Longest != longest {
		t.Fatalf("%v words of up to %d symbols, want %d and %d, for %+v", f.Count, f.Longest, count, longest, a)
	}
}

func checkPump(t *testing.T, a *automaton.Automaton, an *language.Analysis, p *language.Pump) {
	t.Helper()
	for i := range 4 {
		if w := slices.Concat(p.Prefix, slices.Repeat(p.Loop, i), p.Suffix); len(p.Loop) == 0 ||
			!specimen.Accepts(a, w) {
			t.Fatalf("%+v does not pump %d times in %+v", p, i, a)
		}
	}
	minimal := must(an.Automaton(true, nil))
	for w := range specimen.Words(a.Symbols(), 3) {
		for q := range p.State {
			if len(w) > 0 && q != an.Minimal.Dead && after(minimal, []int{q}, w)[0] == q {
				t.Fatalf("%+v passes over the loop %q at state %d of %+v", p, w, q, a)
			}
		}
	}
}

func TestLargeCounts(t *testing.T) {
	const longest = 700
	counts := must(must(language.Analyze(specimen.Parse(">*p a,b,c p"), nil)).Counts(longest, nil))
	want := big.NewInt(1)
	for length, c := range counts {
		digits := want.String()
		mantissa, exponent := c.Scientific()
		wantMantissa := must(strconv.ParseFloat(digits[:1]+"."+digits[1:], 64))
		wantFloat, _ := new(big.Float).SetInt(want).Float64()
		switch {
		case c.Exact() != (len(digits) <= 54), c.Exact() && c.String() != digits:
			t.Fatalf("3^%d is %v, want %s", length, c, digits)
		case exponent != len(digits)-1, math.Abs(mantissa-wantMantissa) > 1e-12:
			t.Fatalf("3^%d is %v × 10^%d, want %s", length, mantissa, exponent, digits)
		case c.Float() != wantFloat:
			t.Fatalf("3^%d is %v, want %v", length, c.Float(), wantFloat)
		}
		want.Mul(want, big.NewInt(3))
	}
	if got := counts[200].String(); got != "2.656140e95" {
		t.Errorf("3^200 is written %s", got)
	}
}
