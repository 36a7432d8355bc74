package prefixes

import (
	"regexp"
	"strings"
	"testing"

	"nerode/engine/automaton"
	"nerode/engine/language"
	"nerode/engine/regex"
	"nerode/wasm/internal/view"
	"nerode/wasm/internal/view/viewtest"
)

func regular(t *testing.T, text string) Language {
	t.Helper()
	a, err := regex.Compile(regex.Source{Text: text, Alphabet: []string{"a", "b"}}, nil)
	if err != nil {
		t.Fatal(err)
	}
	an, err := language.Analyze(a, nil)
	if err != nil {
		t.Fatal(err)
	}
	return Regular(an)
}

func TestHelpRaisesTheBoundUpToTheIndex(t *testing.T) {
	for text, index := range map[string]int{"(a+b)*aa": 3, "(a+b)*a(a+b)(a+b)": 8, "a^5+b": 7, "(ab)*": 3} {
		l, g := regular(t, text), newGrid()
		for before := 1; before < index; {
			if err := g.raise(l); err != nil || len(g.fill(l).sizes) <= before {
				t.Fatalf("%s stays at %d rows in %v (%v)", text, before, g, err)
			}
			before = len(g.fill(l).sizes)
		}
		if got := len(g.fill(l).sizes); got != index || l.Index != index {
			t.Errorf("%s has %d different rows and the index %d, want %d", text, got, l.Index, index)
		}
	}
}

func TestTheClassicsNeverStop(t *testing.T) {
	// The members of up to four symbols.
	members := map[string]string{
		"anbn": "|ab|aabb", "ww": "|aa|bb|aaaa|abab|baba|bbbb", "equal": "|ab|ba|aabb|abab|abba|baab|baba|bbaa",
		"palindromes": "|a|b|aa|bb|aaa|aba|bab|bbb|aaaa|abba|baab|bbbb",
	}
	for _, c := range Classics {
		l, g, peer := c.Language(), newGrid(), regexp.MustCompile("^("+members[c.Name]+")$")
		for words := []string{""}; len(words[0]) <= 4; words = append(words[1:], words[0]+"a", words[0]+"b") {
			if l.Accepts(strings.Split(words[0], "")) != peer.MatchString(words[0]) {
				t.Errorf("%s is wrong about %q", c.Name, words[0])
			}
		}
		var err error
		for different := 1; err == nil; different++ {
			if got := len(g.fill(l).sizes); got != different {
				t.Fatalf("%s has %d different rows, want %d", c.Name, got, different)
			}
			err = g.raise(l)
		}
		if automaton.CodeOf(err) != automaton.Limit || len(g.prefixes) != maxWords {
			t.Errorf("%s stopped at %d rows: %v", c.Name, len(g.prefixes), err)
		}
	}
}

type page struct {
	view.Core
	table    Table
	language Language
}

func (p *page) Render() view.Node { return p.table.Render(p.language, "ε") }

func TestRowsAndColumnsAreTypedAndEqualRowsShareAColour(t *testing.T) {
	v := viewtest.Render(t, &page{language: regular(t, "(a+b)*aa")})
	enter := func(label, text string) {
		v.Find("[aria-label=" + label + "]").Fill(text)
		v.Find("[aria-label=" + label + "]").Press("Enter")
	}
	enter("Prefix", "a, aa, ba")
	if v.Expect("2 different rows"); len(v.All(".tint-1")) != 3 {
		t.Errorf("%d rows have the first colour, want ε, a and ba", len(v.All(".tint-1")))
	}
	enter("Suffix", "a")
	v.Expect("3 different rows", "That is the index")
	enter("Suffix", "ac")
	v.Expect("“c” is not a symbol")
	v.All("tbody button")[1].Click() // removes the row aa
	v.Expect("2 different rows")
}
