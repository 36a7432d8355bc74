package regex

import (
	"errors"
	"regexp"
	"slices"
	"strings"
	"testing"

	"nerode/engine/automaton"
	"nerode/engine/internal/specimen"
	"nerode/engine/language"
)

func TestSharedCases(t *testing.T) {
	type sharedCase struct {
		Regex, SameAsJavaScript string
		Syntax                  Syntax
		Alphabet                []string
		Size                    int
	}
	for _, c := range specimen.Cases[sharedCase](t, "cases/regex.json") {
		for _, alphabet := range [][]string{c.Alphabet, nil} {
			s := Source{Text: c.Regex, Syntax: c.Syntax, Alphabet: alphabet}
			agree(t, s, c.SameAsJavaScript, c.Alphabet, 5)
			for _, a := range both(t, s) {
				if an, err := language.Analyze(a, nil); err != nil || an.Size(true) != c.Size ||
					!slices.Equal(an.Symbols, c.Alphabet) {
					t.Errorf("%s gives %+v (%v), want %d states over %v", c.Regex, an, err, c.Size, c.Alphabet)
				}
			}
		}
	}
}

func TestExpressionsAsPeopleTypeThem(t *testing.T) {
	for _, c := range []struct {
		text    string
		guessed Syntax
		pattern string
	}{
		{"a+b", Textbook, "a|b"}, {"a | b c", Textbook, "a|bc"}, {"a ∪ b∘c⋅a", Textbook, "a|bca"},
		{"(a+b).c", Textbook, "[ab]c"}, {"a^+ b^{*} c^2", Textbook, "a+b*cc"}, {"a∗b³", Textbook, "a*bbb"},
		{"{a, b}*{c}{ε, a}", Textbook, "[ab]*ca?"}, {"a{}+b", Textbook, "b"}, {"Σ*aΣ", Textbook, ".*a."},
		{`\left(a\cup\epsilon\right)^\ast\cdot b+\emptyset`, Textbook, "a*b"}, {"(a+Λ)(b+λ)", Textbook, "a?b?"},
		{"(a + eps)b + φ", Textbook, "a?b"}, {"a U b", Textbook, "a|b"}, {"\ufeffa\u00a0b\n+c", Textbook, "ab|c"},
		{`“a”"b"⟨c⟩`, Textbook, "abc"}, {"（a＋b）＊ｃ", Textbook, "[ab]*c"}, {"(𝑎𝑏 + 𝜀)∗𝐜", Textbook, "(ab)*c"},
		{`$(a \cup b)^{*}$`, Textbook, "[ab]*"}, {"$$a^*b$$\n", Textbook, "a*b"},
		{`\text{a}\mathtt{bc}^*`, Textbook, "a(bc)*"},
		{"a+", POSIX, "a+"}, {"(ab)+", POSIX, "(ab)+"}, {"a+b|c", POSIX, "a+b|c"}, {"a+b?", POSIX, "a+b?"},
		{"(a|ε)+b", POSIX, "a*b"}, {"a|", POSIX, "a?"}, {"", POSIX, ""}, {".*a.", POSIX, ".*a."},
		{"^a*$|^b$", POSIX, "a*|b"}, {"a+?b*?c??", POSIX, "a+b*c?"}, {"(?<x>a)(?P<y>b)", POSIX, "ab"},
		{"[a-z]{2}", POSIX, ".."}, {`\w\D\S`, POSIX, "..."}, {`[^\d]|\d\d`, POSIX, "."}, {"[[:lower:]]", POSIX, "."},
		{`\x61\u0062\u{63}`, POSIX, "abc"}, {"a[]|b", POSIX, "b"}, {"[^]", POSIX, "."}, {"[]a]", POSIX, "a"},
		{"[-a][b-]", POSIX, "ab"}, {"a{0}b{1,}", POSIX, "b+"},
	} {
		s := Source{Text: c.text, Alphabet: abc}
		agree(t, s, c.pattern, abc, 4)
		if e, _ := Parse(s, nil); e.Syntax != c.guessed {
			t.Errorf("%s is taken for %s", c.text, e.Syntax)
		}
	}
}

func TestAlphabetAndNotes(t *testing.T) {
	for _, c := range []struct {
		source         Source
		alphabet, note string
	}{
		{Source{Text: "cab"}, "a b c", ""},
		{Source{Text: "a", Alphabet: []string{"b", "a"}}, "b a", ""},
		{Source{Text: "ca", Alphabet: []string{"b"}, Open: true}, "b a c", ""},
		{Source{Text: "a.*b", Syntax: POSIX, Open: true}, "a b", "taken to be {a, b}"},
		{Source{Text: "a.*b", Open: true}, "a b □", "□ stands for"},
		{Source{Text: `\d`}, "0 1 2 3 4 5 6 7 8 9", ""},
		{Source{Text: `"if" \+ "\""`, Syntax: Textbook}, `" + if`, ""},
		{Source{Text: `\q{if}\*`, Syntax: POSIX}, "* if", ""},
		{Source{Text: "e\u0301*👍🏽"}, "é 👍🏽", ""},
		{Source{Text: "(α|λ)+"}, "α λ", ""},
		{Source{Text: "(a|λ)+"}, "a", "as in a textbook"},
		{Source{Text: "a b?"}, "  a b", "a space is a symbol"},
		{Source{Text: "eps", Syntax: Textbook}, "e p s", ""},
		{Source{Text: "a+eps", Open: true}, "a", "the empty word"},
		{Source{Text: "A + U + G", Open: true}, "A G U", ""},
		{Source{Text: "1{0,1}*", Syntax: Textbook}, "0 1", ""},
		{Source{Text: "{0,1}*1"}, "0 1", ""},
		{Source{Text: "𝑎＊", Open: true}, "a", "read as plain ones"},
		{Source{Text: "𝑎＊", Syntax: Textbook}, "＊ 𝑎", "read as a symbol"},
		{Source{Text: "𝑎*", Alphabet: []string{"𝑎"}}, "𝑎", ""},
		{Source{Text: "$a^*$", Open: true}, "a", "left out"},
		{Source{Text: "$a^*$", Alphabet: []string{"$", "a"}}, "$ a", ""},
		{Source{Text: "a*∩b*", Open: true}, "a b ∩", "no intersection"},
		{Source{Text: "(0U1)*", Open: true}, "0 1 U", "For union"},
		{Source{Text: "(a+e)b", Open: true}, "a b e", "type eps"},
		{Source{Text: "a+b+c+d+e", Open: true}, "a b c d e", ""},
		{Source{Text: "yes+no", Open: true}, "e n o s y", ""},
		{Source{Text: "L = a*", Syntax: Textbook, Open: true}, "= L a", "“=” is read as a symbol"},
		{Source{Text: "(a,b)*", Open: true}, ", a b", "The comma"},
		{Source{Text: "[a+b]*", Syntax: POSIX, Open: true}, "+ a b", "Group with ( and )"},
		{Source{Text: "[+-]?[ab+]", Open: true}, "+ - a b", ""},
		{Source{Text: "(a+b)+", Open: true}, "a b", "Every +"},
		{Source{Text: "(ab)+", Open: true}, "a b", ""},
	} {
		e, err := Parse(c.source, nil)
		if err != nil {
			t.Errorf("%s: %v", c.source.Text, err)
			continue
		}
		notes := strings.Join(e.Notes, " ")
		if strings.Join(e.Alphabet, " ") != c.alphabet || !strings.Contains(notes, c.note) ||
			c.note == "" && notes != "" {
			t.Errorf("%s has the alphabet %q and the notes %q", c.source.Text, e.Alphabet, notes)
		}
	}
}

func TestLongSymbolsOfTheAlphabetNeedNoQuotes(t *testing.T) {
	for _, syntax := range syntaxes {
		s := Source{Text: "ifthen*(else)", Syntax: syntax, Alphabet: []string{"if", "then", "else"}}
		sameLanguage(t, specimen.Parse(">p if q; q then q; q else *r"), s)
	}
}

func TestErrorsNameTheirCauseAndColumn(t *testing.T) {
	const syntax, unsupported, invalid, limit = automaton.Syntax, automaton.Unsupported, automaton.Invalid,
		automaton.Limit
	textbook := func(text string) Source { return Source{Text: text, Syntax: Textbook} }
	posix := func(text string) Source { return Source{Text: text, Syntax: POSIX} }
	if _, err := Parse(Source{Text: "a^nb^n"}, nil); err == nil ||
		!strings.Contains(err.Error(), "variable as its power") {
		t.Errorf("a^nb^n gives %v", err)
	}
	for _, c := range []struct {
		source Source
		code   automaton.Code
		column int
		cause  string
	}{
		{textbook("a(b+c"), syntax, 2, "never closed"}, {textbook("ε∅)"), syntax, 3, "closes no"},
		{textbook("a+"), syntax, 2, "one or more"}, {textbook("(+a)"), syntax, 2, "before it"},
		{textbook("a+*"), syntax, 3, "nothing before"}, {textbook(" "), syntax, 2, "empty"},
		{textbook("a()"), syntax, 2, "empty"}, {textbook("a·"), syntax, 2, "after it"},
		{textbook("a^n"), syntax, 2, "variable"}, {textbook("0^21"), syntax, 2, "braces"},
		{textbook("a{2}"), syntax, 2, "programmer"}, {textbook("[ab]"), syntax, 1, "programmer"},
		{textbook("(a,b)"), syntax, 3, "comma"}, {textbook("{a)"), syntax, 3, "does not match"},
		{textbook(`a"if`), syntax, 2, "never closed"}, {textbook("aΣ"), invalid, 2, "alphabet"},
		{posix("😀[ab"), syntax, 2, "never closed"}, {posix("[z-a]"), syntax, 2, "range"},
		{posix("a{3,2}"), syntax, 2, "smaller"}, {posix("a{,2}"), syntax, 2, "count"},
		{posix("|*"), syntax, 2, "nothing before"}, {posix(`a\`), syntax, 2, "backslash"},
		{posix(`\y`), syntax, 1, "no meaning"}, {posix(`\u12`), syntax, 1, "hexadecimal"},
		{posix("[[:what:]]"), syntax, 2, "no class"}, {posix("a(^b)"), unsupported, 3, "anchor"},
		{posix("(a$)*"), unsupported, 3, "anchor"}, {posix(`(a)\1`), unsupported, 4, "backreference"},
		{posix(`(?<x>a)\k<x>`), unsupported, 8, "backreference"}, {posix("a(?=b)"), unsupported, 2, "lookahead"},
		{posix("(?<!a)b"), unsupported, 1, "lookbehind"}, {posix(`a\b`), unsupported, 2, "boundary"},
		{posix("a*+"), unsupported, 2, "possessive"}, {posix("(?i)a"), unsupported, 1, "flags"},
		{posix("a^b"), unsupported, 2, "anchor"}, {posix("a$b"), unsupported, 2, "anchor"},
		{Source{Text: `(a+b)\1`}, unsupported, 6, "backreference"}, {Source{Text: "(a + b) +"}, syntax, 9, "union"},
		{Source{Text: "abd", Alphabet: abc}, invalid, 3, "not in the alphabet"},
		{Source{Text: "(aa)", Alphabet: []string{"a", "aa"}}, invalid, 2, "two ways"},
		{Source{Text: "a", Syntax: "perl"}, invalid, 0, "perl"},
		{Source{Text: "a", Alphabet: []string{"a", "a"}}, invalid, 0, "twice"},
		{posix("a{99999999999999999999}"), limit, 2, "repeat count"},
		{posix("b(a{1000}){1000}"), limit, 2, "written out"},
		{posix(`[\x00-\u{10ffff}]`), limit, 1, "written out"},
		{textbook(strings.Repeat("(", 9999)), limit, 201, "nested"},
		{textbook("a" + strings.Repeat("*", 9999)), limit, maxHeight + 2, "nested"},
		{textbook(strings.Repeat("a", MaxLength+1)), limit, 0, "characters"},
	} {
		_, err := Parse(c.source, nil)
		e, _ := errors.AsType[*automaton.Error](err)
		if e == nil || e.Code != c.code || e.Column != c.column || !strings.Contains(e.Message, c.cause) {
			t.Errorf("%.40s: got %v, want %s at column %d with %q", c.source.Text, err, c.code, c.column, c.cause)
		}
	}
}

func TestCompactAutomataAreSmall(t *testing.T) {
	for text, most := range map[string]struct{ states, moves int }{
		"(a|b)*a(a|b){17}": {19, 37}, "there|here": {6, 6}, "(a|b)*": {1, 2}, "a{0,5000}": {5001, 5000},
		"(a?){5000}": {10_001, 15_000}, strings.Repeat("a", MaxLength): {MaxLength + 1, MaxLength},
	} {
		a, err := Compile(Source{Text: text}, nil)
		if err != nil || len(a.States) > most.states || len(a.Transitions) > most.moves {
			t.Errorf("%.20s gives %d states and %d moves (%v)", text, len(a.States), len(a.Transitions), err)
		}
	}
}

func TestEpsilonMovesStayWhereTheySaveArrows(t *testing.T) {
	a := both(t, Source{Text: "(a?){2000}b"})[0]
	for n, want := range map[int]bool{0: true, 2000: true, 2001: false} {
		if got, err := language.Accepts(a, append(slices.Repeat(automaton.Word{"a"}, n), "b"), nil); got != want ||
			err != nil {
			t.Errorf("%d a’s: got %v, %v", n, got, err)
		}
	}
}

// Each fragment, cut out alone, must have the language of its own text.
func TestThompsonFragmentsMatchTheirText(t *testing.T) {
	const text = "(a + ε)(bc*)* + ∅"
	e, _ := Parse(Source{Text: text}, nil)
	c, _ := e.Thompson(nil)
	var added []int
	for _, f := range c.Fragments {
		added = append(added, f.Moves...)
		part := c.Automaton.Clone()
		part.Transitions = part.Transitions[:len(added)]
		for q := range part.States {
			part.States[q].Start, part.States[q].Accepting = q == f.Start, q == f.End
		}
		sameLanguage(t, part, Source{Text: text[f.From:f.To]})
	}
	places := map[automaton.Point]bool{}
	for _, s := range c.Automaton.States {
		places[s.At] = true
	}
	if len(added) != len(c.Automaton.Transitions) || len(places) != len(c.Automaton.States) {
		t.Errorf("the steps add %d moves and the states have %d places in %+v", len(added), len(places), c.Automaton)
	}
}

func FuzzParse(f *testing.F) {
	for _, seed := range []string{
		"(a+b)*aba", `^[a-c\d]{2,3}|(?:b.)+?$`, `{a,"if"}^{2}∪Σ⁺`, `\q{a\}}\u0301[^]a]`,
		"a**|()", "\xff", `$（𝑎＋e）＊\text{U}$`, "[a+b],",
	} {
		f.Add(seed)
	}
	plain := regexp.MustCompile(`^[abc()|*+?.{},0-3]*$`)
	f.Fuzz(func(t *testing.T, text string) {
		for _, s := range []Source{{Text: text, Open: true}, {Text: text, Syntax: POSIX, Alphabet: abc}} {
			a, err := Compile(s, nil)
			if err != nil && automaton.CodeOf(err) == "" {
				t.Fatalf("%q: %v has no code", text, err)
			}
			if err != nil || len(a.Transitions) > 30 || len(text) > 40 {
				continue
			}
			roundTrip(t, a, syntaxes[len(text)%2])
			if _, err := regexp.Compile(text); err == nil && s.Syntax == POSIX && plain.MatchString(text) &&
				!leadingZero.MatchString(text) {
				agree(t, s, text, abc, 3)
			}
		}
	})
}

// Go reads a{01} as five symbols, where JavaScript and Nerode read a count.
var leadingZero = regexp.MustCompile(`0\d`)
