package regex

import (
	"fmt"
	"math/rand/v2"
	"regexp"
	"strings"
	"testing"

	"nerode/engine/automaton"
	"nerode/engine/internal/specimen"
)

// both returns the two automata of a source that must be sound.
func both(t *testing.T, s Source) []*automaton.Automaton {
	t.Helper()
	e, err := Parse(s, nil)
	if err != nil {
		t.Fatalf("%+v: %v", s, err)
	}
	compact, err := e.Automaton(nil)
	if err != nil {
		t.Fatal(err)
	}
	c, err := e.Thompson(nil)
	if err != nil {
		t.Fatal(err)
	}
	return []*automaton.Automaton{compact, c.Automaton}
}

// agree holds the automata of s against Go's regexp on all short words.
func agree(t *testing.T, s Source, pattern string, alphabet []string, longest int) {
	t.Helper()
	peer := regexp.MustCompile(`^(?s:` + pattern + `)$`)
	for i, a := range both(t, s) {
		if err := a.Validate(); err != nil {
			t.Fatalf("%+v: %v", s, err)
		}
		for w := range specimen.Words(alphabet, longest) {
			if got := specimen.Accepts(a, w); got != peer.MatchString(strings.Join(w, "")) {
				t.Fatalf("automaton %d of %+v gives %v for %q, unlike %s", i, s, got, w, pattern)
			}
		}
	}
}

// random returns one expression over a, b and c in both syntaxes.
func random(r *rand.Rand, depth int) (posix, textbook string) {
	if depth == 0 {
		leaves := [][2]string{
			{"a", "a"}, {"b", "b"}, {"c", "c"}, {"a", "a"}, {"b", " b "}, {"()", "ε"}, {`[^\s\S]`, "∅"},
			{".", "Σ"}, {"[^a]", "(b+c)"}, {"[a-b]", "({a, b})"},
		}
		leaf := leaves[r.IntN(len(leaves))]
		return leaf[0], leaf[1]
	}
	p, x := random(r, depth-1)
	q, y := random(r, r.IntN(depth))
	switch n := r.IntN(3); r.IntN(10) {
	case 0, 1:
		return p + "|" + q, x + "+" + y
	case 2, 3:
		return p + q, x + y
	case 4:
		return "(?:" + p + ")(" + q + ")", "(" + x + ")·(" + y + ")"
	case 5:
		return "(" + p + ")*", "(" + x + ")*"
	case 6:
		return "(" + p + ")+", "(" + x + ")⁺"
	case 7:
		return "(" + p + ")?", "(" + x + "∪λ)"
	case 8:
		return fmt.Sprintf("(%s){%d,%d}", p, n, n+2), fmt.Sprintf("(%s)^{%d}(%[1]s+ε)²", x, n)
	default:
		return fmt.Sprintf("(%s){%d,}", p, n), fmt.Sprintf("(%s)^%d(%[1]s)^*", x, n)
	}
}

var abc = []string{"a", "b", "c"}

func TestRandomExpressionsAgreeWithGo(t *testing.T) {
	r := specimen.Rand(1)
	for range 300 {
		posix, textbook := random(r, 1+r.IntN(4))
		agree(t, Source{Text: posix, Syntax: POSIX, Alphabet: abc}, posix, abc, 4)
		agree(t, Source{Text: textbook, Syntax: Textbook, Alphabet: abc}, posix, abc, 4)
	}
}
