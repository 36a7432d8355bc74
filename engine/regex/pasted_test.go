package regex

import (
	"errors"
	"math/rand/v2"
	"regexp"
	"slices"
	"strings"
	"testing"

	"nerode/engine/automaton"
	"nerode/engine/internal/specimen"
	"nerode/engine/language"
)

func TestSharedTypedExpressions(t *testing.T) {
	type row struct {
		Regex, Verdict string
		Language       *automaton.Document
	}
	for _, c := range specimen.Cases[row](t, "cases/typed.json") {
		if c.Regex == "" {
			continue
		}
		e, err := Parse(Source{Text: c.Regex}, nil)
		switch {
		case c.Verdict == "language":
			sameLanguage(t, specimen.Open(t, c.Language), Source{Text: c.Regex})
		case err == nil && (c.Verdict == "refusal" || len(e.Notes) == 0):
			t.Errorf("%s needs a %s, and is read as %s with the notes %q", c.Regex, c.Verdict, e.Plain(), e.Notes)
		}
	}
}

func TestPastedExpressions(t *testing.T) {
	for _, c := range [][3]string{ // the text, its reading, and a part of its notes
		{`\(a^*b\)`, "a*b", `\(…\)`}, {`\[ (0+1)^* 1 \]`, "(0 ∪ 1)*1", `\[…\]`},
		{`a^{\ast}\;b^{+}`, "a*b⁺", ""}, {`\{0,1\}^*\,1~0`, "(0 ∪ 1)*10", ""},
		{`\bigl(a \vert b\bigr)^* \lor \phi`, "(a ∪ b)* ∪ ∅", ""}, {`$\left\{a\right\}^*$`, "(a)*", "$…$"},
		{"**$L_1 = a^*b$**.", "a*b", "“L_1 =” is taken for"}, {"**(a+b)***", "(a ∪ b)*", "**…**"},
		{"```regex\n(a|b)+\n```\n", "(a ∪ b)⁺", "```"}, {"`a+b`", "a ∪ b", "`…`"}, {"a+b\r\n", "a ∪ b", ""},
		{`r"^\d+$"`, `\d⁺`, `r"…"`}, {`"(a|b)*"`, "(a ∪ b)*", `"…"`}, {`"if"`, `"if"`, ""}, {`"a"+"b"`, "a ∪ b", ""},
		{"RE: (0+1)*00.", "(0 ∪ 1)*00", "full stop"}, {"L(a*b)", "a*b", "L(…)"},
		{"/^(a|b)*c$/g", "(a ∪ b)*c", "/…/g"}, {"/a+b/", "a⁺b", "/…/"},
		{"a<sup>*</sup>b<sup>+</sup> + &epsilon;", "a*b⁺ ∪ ε", ""},
		{"(a∣b)∗ab", "(a ∪ b)*ab", "“∣” is read as |"}, {"∑*1(0+1)", "Σ*1(0 ∪ 1)", "taken to be {0, 1}"},
		{"(a ∨ b)*•b", "(a ∪ b)*b", "“•” is read as ·"}, {"(∈ + a)b", "(ε ∪ a)b", "“∈”"},
		{"a+eps", "a ∪ ε", "the empty word"}, {"（a＋b）＊", "(a ∪ b)*", "Full-width"},
		{"a+b ∪ ba", "a⁺b ∪ ba", "raised"}, {"(0 U 1)+0", "(0 ∪ 1)⁺0", "raised"}, {"Σ+ + a", "Σ⁺ ∪ a", "raised"},
		{"a + b ∪ c", "a ∪ b ∪ c", ""}, {"a⁺+b ∪ c", "a⁺ ∪ b ∪ c", ""}, {"a*+b ∪ c", "a* ∪ b ∪ c", ""},
		{"(a | b)+ c", "(a ∪ b)⁺c", "Spaces"}, {"a{2, 3}", "a{2,3}", ""}, {"{0, 1}*1{0, 1}", "(0 ∪ 1)*1(0 ∪ 1)", ""},
		{"1. (a+b)*", "(a ∪ b)*", "item in a list"}, {"b) 0*1", "0*1", "“b)”"}, {"- `a*`", "a*", "“-”"},
		{"(a+b)*a,", "(a ∪ b)*a", "comma"}, {"(a+b)a;", "(a ∪ b)a", "semicolon"},
		{"[(a+b)c]*", "((a ∪ b)c)*", "Square"}, {"[ab + ba]*", "(ab ∪ ba)*", "Square"}, {"[ab]+", "[ab]⁺", ""},
		{"**Regex:** `a*b`", "a*b", "name"}, {"(Є + a)b", "(ε ∪ a)b", "“Є”"}, {"\u0430+b", "\u0430 ∪ b", "Cyrillic"},

		// Programs match brackets, slashes and quotes.
		{`\(\d+\)`, `"("\d⁺")"`, ""}, {`\[[a-z]+\]`, `"["[a-z]⁺"]"`, ""}, {`/api/v[12]/`, `"/"api"/"v[12]"/"`, ""},
		{`'[a-z]*'`, `"'"[a-z]*"'"`, ""}, {`r=[0-9]+`, `r"="[0-9]⁺`, ""}, {"[•∑]", "[•∑]", ""},

		// These stay symbols, with a note.
		{`(0+1)\*1`, `(0⁺1)"*"1`, "Markdown"}, {`a\|b`, `a"|"b`, "Markdown"},
		{"(a or b)*", "(aorb)*", "“or” is read as 2"},
		{"[a–c]+", "[a–c]⁺", "hyphen"}, {"[a,b]*", "[a,b]*", "comma"}, {"ab+ba+$", "ab⁺ba⁺", "empty word"},
		{"(a+b){3}", "(a⁺b)³", "Every +"}, {"(a+b)3", "(a ∪ b)3", "power"}, {"a.b*", "aΣb*", "concatenation"},
		{"(a u b)*", "(aub)*", "union"}, {"a₁+b", `a"₁" ∪ b`, "“₁”"}, {"a×b", `a"×"b`, "“×”"},
		{"a→b?", `a"→"b?`, "“→”"}, {"all strings over a", "allstringsovera", "“strings”"},
	} {
		e, err := Parse(Source{Text: c[0]}, nil)
		if err != nil {
			t.Errorf("%s: %v", c[0], err)
			continue
		}
		notes := strings.Join(e.Notes, " ")
		if e.Plain() != c[1] || !strings.Contains(notes, c[2]) || c[2] == "" && notes != "" {
			t.Errorf("%s is read as %s with the notes %q, want %s and %q", c[0], e.Plain(), notes, c[1], c[2])
		}
	}
}

func TestErrorsPointIntoWhatWasPasted(t *testing.T) {
	for _, c := range []struct {
		text, cause  string
		line, column int
	}{
		{"aⁿbⁿ", "variable as its power", 1, 2}, {"(ab)ᵏ", "variable as its power", 1, 5},
		{`$a\;\quad b^n$`, "variable", 1, 12}, {"```\n(a ∨ b\n```", "never closed", 2, 1},
		{"/ab/i", "flag i", 1, 5}, {"(a+$)b", "empty word", 1, 4},
	} {
		_, err := Parse(Source{Text: c.text}, nil)
		e, _ := errors.AsType[*automaton.Error](err)
		if e == nil || !strings.Contains(e.Message, c.cause) || e.Line != c.line || e.Column != c.column {
			t.Errorf("%s: got %v, want %q at %d:%d", c.text, err, c.cause, c.line, c.column)
		}
	}
}

func TestTextThatComesWithItsSyntaxOrAlphabetKeepsItsSymbols(t *testing.T) {
	for want, s := range map[string]Source{
		"a ∪ b ∪ ba": {Text: "a+b ∪ ba", Syntax: Textbook},
		`a"•"b`:      {Text: "a•b", Syntax: Textbook, Open: true},
		`"/"a"/"`:    {Text: "/a/", Syntax: POSIX},
		`"("a")"`:    {Text: `\(a\)`, Syntax: POSIX},
		"aⁿ":         {Text: "aⁿ", Syntax: Textbook},
		`a"∨"b`:      {Text: "a∨b", Alphabet: []string{"a", "b", "∨"}},
	} {
		if e, err := Parse(s, nil); err != nil || e.Plain() != want {
			t.Errorf("%+v gives %+v (%v), want %s", s, e, err, want)
		}
	}
	e, err := Parse(Source{Text: ".*ab", Syntax: POSIX, Open: true}, nil)
	if err != nil || !slices.Equal(e.Alphabet, []string{"a", "b"}) {
		t.Errorf("an element's dot ranges over %+v (%v)", e, err)
	}
}

func TestAnyWrappingKeepsTheLanguage(t *testing.T) {
	r := rand.New(rand.NewPCG(12, 0))
	styles := []*strings.Replacer{
		strings.NewReplacer(),
		strings.NewReplacer("+", " ∨ ", "Σ", "∑", "·", "•", "*", "∗"),
		strings.NewReplacer("+", " ∪ ", "⁺", "+"),
		strings.NewReplacer("+", `\,\cup\,`, "^*", `^{\ast}`, "ε", `\varepsilon `, "({", `(\{`, "b})", `b\})`),
	}
	marks := [][2]string{{"", "\n"}, {"$", "$"}, {`\(`, `\)`}, {`\[ `, ` \]`}, {"`", "`"}, {"**", "**."}, {"R = ", ""}}
	for range 400 {
		_, text := random(r, 1+r.IntN(3))
		text = "Σ(" + text + ")" // which only a textbook has
		want, err := Compile(Source{Text: text, Syntax: Textbook, Alphabet: abc}, nil)
		if err != nil {
			t.Fatal(err)
		}
		style, mark := styles[r.IntN(len(styles))], marks[r.IntN(len(marks))]
		text = strings.ReplaceAll(text, "∪", "+")
		sameLanguage(t, want, Source{Text: mark[0] + style.Replace(text) + mark[1], Alphabet: abc})
	}
}

func TestOneSymbolStandsForEveryOther(t *testing.T) {
	probes := []string{"a", "b", "x", "7", "□", "▢", "%", "é"}
	for _, text := range []string{".", "a.*b", "[^x]+", `\D\w`, `[^a-x]|\S7`, "□.", `[\Wa]`} {
		e, err := Parse(Source{Text: text, Syntax: POSIX}, nil)
		if err != nil {
			t.Fatal(err)
		}
		a, _ := e.Automaton(nil)
		other, peer := e.Alphabet[len(e.Alphabet)-1], regexp.MustCompile("^(?:"+text+")$")
		if !strings.Contains(strings.Join(e.Notes, " "), "symbol "+other+" stands for") {
			t.Errorf("%s has the notes %q", text, e.Notes)
		}
		for w := range specimen.Words(probes, 3) {
			want := peer.MatchString(strings.Join(w, ""))
			w = slices.Clone(w)
			for i, symbol := range w {
				if !slices.Contains(e.Alphabet, symbol) {
					w[i] = other
				}
			}
			if got, err := language.Accepts(a, w, nil); got != want || err != nil {
				t.Fatalf("%s gives %v (%v) for %q", text, got, err, w)
			}
		}
	}
}

func TestAnchorsAreReadAsGoReadsThemOrRefused(t *testing.T) {
	for _, text := range []string{"(^a$)|(^b$)", "^(a|^b)c", "a(b$|c$)", "(^|a)b(c|$)", "(^a)?b", "((^a*)|b)$"} {
		agree(t, Source{Text: text, Syntax: POSIX, Alphabet: abc}, text, abc, 3)
	}
	r := rand.New(rand.NewPCG(3, 0))
	for range 4000 {
		var text string
		for range 3 + r.IntN(7) {
			text += string("^$ab()(|*?)"[r.IntN(11)])
		}
		s := Source{Text: text, Syntax: POSIX, Alphabet: abc}
		if _, err := regexp.Compile(text); err != nil {
			continue
		}
		if _, err := Parse(s, nil); err == nil {
			agree(t, s, text, abc[:2], 3)
		}
	}
}
