package latex

import (
	"slices"
	"strings"
	"testing"

	"nerode/engine/internal/specimen"
)

func TestNamesAreWrittenAsAPersonWould(t *testing.T) {
	for name, want := range map[string]string{
		"q_0": `$q_0$`, "q10": `$q_{10}$`, "A": `$A$`, "q′": `$q'$`, "1,2": "1,2", "even": "even",
		"{p,q1}": `$\{p,q_{1}\}$`, "50% & more": `50\% \& more`, "😀": `\fbox{\tiny 1F600}`,
	} {
		if got := Name(name); got != want {
			t.Errorf("Name(%q) = %s, want %s", name, got, want)
		}
	}
}

func TestLabelsAreWrittenAsAPersonWould(t *testing.T) {
	for want, symbols := range map[string][]string{
		`$a, b$`:                         {"a", "b"},
		`$\lambda, 0$`:                   {"", "0"},
		`$a$--$f$, \textit{coin}`:        {"a", "b", "c", "d", "e", "f", "coin"},
		`\texttt{,}, \texttt{{eps}}`:     {",", "eps"},
		`\texttt{{a-z}}, \texttt{{\$x}}`: {"a-z", "$x"},
	} {
		if got := Symbols(symbols, "λ"); got != want {
			t.Errorf("Symbols(%q) = %s, want %s", symbols, got, want)
		}
	}
}

func TestLongTextBreaksBetweenWords(t *testing.T) {
	for name, want := range map[string]string{
		"waiting_for_coin": `waiting\_\\{}for\_coin`, "q1,q2,q3,q4": `$q_{1},q_{2},$\\$q_{3},q_{4}$`,
		"unbreakable": "unbreakable",
	} {
		if got := Break(Name(name), 2); got != want {
			t.Errorf("%q in two lines is %s, want %s", name, got, want)
		}
	}
}

func TestWhatIsWrittenIsReadBack(t *testing.T) {
	bits := strings.Split(`q|p|0|12|_|_{|}|{|,|, | |\|$|$, $|%|&|"|'|-|[|*|ε|λ|′|₀|é|😀|eps|\\{}|^|~|<`+"|\n|`", "|")
	r := specimen.Rand(1)
	text := func() (s string) {
		for range 1 + r.IntN(6) {
			s += bits[r.IntN(len(bits))]
		}
		return s
	}
	for range 20000 {
		name, lines := text(), 1+r.IntN(3)
		if got, ok := Unescape(Escape(name)); !ok || got != name {
			t.Fatalf("%q is escaped as %s and read as %q", name, Escape(name), got)
		}
		if got, ok := ParseName(Break(Name(name), lines)); !ok || got != name {
			t.Fatalf("%q is written as %s and read as %q", name, Break(Name(name), lines), got)
		}
		symbols := []string{text(), "", "a", "b", "c", "d", "e", text(), text()}[r.IntN(8):]
		if got, ok := ParseSymbols(Break(Symbols(symbols, "Λ"), lines)); !ok || !slices.Equal(got, symbols) {
			t.Fatalf("%q is written as %s and read as %q", symbols, Break(Symbols(symbols, "Λ"), lines), got)
		}
	}
}

func TestOtherPeoplesSourceIsNotClaimed(t *testing.T) {
	for _, source := range []string{`$q^1$`, `\textbf{A}`, `$q_{`, `\fbox{\tiny`, `\`, `$\alpha$`} {
		if name, ok := ParseName(source); ok {
			t.Errorf("%s was read as the name %q", source, name)
		}
	}
	for _, source := range []string{
		"", "a,b", "$a,b$", "a-z", `$\epsilon$`, `\texttt{`, "eps", `\texttt{0,1}`, `\texttt{{}}`, `\texttt{{}`,
	} {
		if symbols, ok := ParseSymbols(source); ok {
			t.Errorf("%s was read as the symbols %q", source, symbols)
		}
	}
}
