package automaton_test

import (
	"fmt"
	"strings"
	"testing"

	"nerode/engine/automaton"
	"nerode/engine/internal/specimen"
)

func TestSplitWordAgainstAllWords(t *testing.T) {
	for _, alphabet := range [][]string{
		{"a", "b"}, {"a", "ab", "b"}, {"ab", "a", "bb"}, {"aa", "aaa"}, {"a", "ab", "ba"},
	} {
		splittings := map[string][]automaton.Word{}
		for w := range specimen.Words(alphabet, 6) {
			text := strings.Join(w, "")
			splittings[text] = append(splittings[text], w)
		}
		for letters := range specimen.Words([]string{"a", "b"}, 6) {
			text := strings.Join(letters, "")
			got, err := automaton.SplitWord(text, alphabet)
			_, foreign := got.Foreign(alphabet)
			want := splittings[text]
			if (err != nil) != (len(want) > 1) || foreign != (len(want) == 0) ||
				len(want) == 1 && fmt.Sprint(got) != fmt.Sprint(want[0]) {
				t.Errorf("%q over %q splits as %q (%v), want %q", text, alphabet, got, err, want)
			}
		}
	}
}

func TestParseWord(t *testing.T) {
	for _, c := range []struct{ text, alphabet, want string }{
		{"abba", "a|b", "a|b|b|a"},
		{" a, b  a ", "a|b", "a|b|a"},
		{"ε", "a", ""},
		{` \epsilon `, "a", ""},
		{"λ", "λ|a", "λ"},
		{"eps", "e|p|s", "e|p|s"},
		{"a,a", "a|,", "a|,|a"},
		{"a a", "a| ", "a| |a"},
		{"ab a", "a|b|ab", "ab|a"},
		{"e\u0301", "\u00e9", "\u00e9"},
		{"\u00e9", "e\u0301", "e\u0301"},
		{"a🙂", "a", "a|🙂"},
	} {
		if got, err := automaton.ParseWord(c.text, strings.Split(c.alphabet, "|")); err != nil ||
			strings.Join(got, "|") != c.want {
			t.Errorf("%q over %s is %q (%v), want %s", c.text, c.alphabet, got, err, c.want)
		}
	}
}

func TestNamerNeverRepeats(t *testing.T) {
	r, asked := specimen.Rand(1), []string{"q", "q′", "q′′", "q′′′", "q (4)", "q (5)", "q′ (4)"}
	for range 200 {
		namer, given := specimen.Parse("q′").Namer(), map[string]bool{"q′": true}
		for range 30 {
			name := asked[r.IntN(len(asked))]
			got := namer.Unique(name)
			if given[got] || !given[name] && got != name {
				t.Fatalf("asked for %s and got %s, after %v", name, got, given)
			}
			given[got] = true
		}
	}
}

func TestWriting(t *testing.T) {
	fault := automaton.Errorf(automaton.Syntax, "No.")
	for _, c := range [][2]string{
		{automaton.Letters(0) + automaton.Letters(25) + " " + automaton.Letters(26) + " " +
			automaton.Letters(702), "AZ AA AAA"},
		{automaton.Thousands(999) + " " + automaton.Thousands(1<<20) + " " + automaton.Thousands(-123456),
			"999 1,048,576 -123,456"},
		{automaton.Word{}.Format("λ") + automaton.Word{"é", "b"}.Format("") +
			automaton.Word{"c", "de"}.Format(""), "λébc de"},
		{automaton.Quote(strings.Repeat("é", 41)), "“" + strings.Repeat("é", 40) + "…”"},
		{fault.At(2, 3).Error() + fault.At(0, 3).Error() + fault.Error(), "Line 2, column 3: No.Column 3: No.No."},
		{fmt.Sprint(automaton.CheckLimit("x", 5, 5),
			automaton.CodeOf(fmt.Errorf("in: %w", automaton.CheckLimit("x", 6, 5)))), "<nil>limit"},
	} {
		if c[0] != c[1] {
			t.Errorf("got %s, want %s", c[0], c[1])
		}
	}
}
