package editor

import (
	"slices"
	"strings"
	"testing"

	"golang.org/x/text/unicode/norm"
	"pgregory.net/rapid"

	"nerode/engine/automaton"
)

// spell writes choices between bars and a sequence's symbols between dots.
func spell(l Label) string {
	var words []string
	for _, w := range l.Words {
		words = append(words, "<"+strings.Join(w, "·")+">")
	}
	return strings.Join(words, "")
}

func TestLabelsAsPeopleTypeThem(t *testing.T) {
	for want, texts := range map[string][]string{
		"<a><b>": {
			"a,b", "a, b", "a b", "a|b", " a | b, ", "a,b,a", "{a, b}", "a+b", "a/b", "a-b",
			"a，b", "a、b", "a or b", "(a|b)", "(a + b)",
		},
		"<a><b><c>":       {"a-c", "a–c", "a..c", "[a-c]", "a - c", "a,...,c", "a, b, …, c"},
		"<a><b><0><1>":    {"a-b0-1", "a-b, 0-1"},
		"<>":              {"", "  ", "ε", "eps", `\epsilon`, "λ", "Λ", `$\varepsilon$`},
		"<a><>":           {"a, eps", "a λ"},
		"<,>":             {",", `\,`, `","`, "','", "“,”"},
		"< >":             {`" "`, `\ `, "␣", "‘ ’"},
		"<a><,><b>":       {`a, ",", b`, `a \, b`},
		"<eps>":           {`"eps"`},
		"<+><->":          {"+,-", "+ -"},
		"<+><-><*>":       {"+ - *"},
		"<[><]>":          {"[, ]", "[ ]"},
		"<(><)>":          {"(, )", "(,)", "( )"},
		"<(0,0)><(1,0)>":  {"(0,0), (1,0)", "(0, 0) (1, 0)"},
		"<and><or><not>":  {"and, or, not", `and "or" not`},
		"<é>":             {"e\u0301", "é"},
		"<👩‍🔬><👍🏽>":       {"👩‍🔬 👍🏽"},
		"<α><β><γ>":       {"α-γ"},
		"<coin><push>":    {"coin, push"},
		"<z-a>":           {"z-a"},
		"<8><9><10><11>":  {"8-11"},
		`<">`:             {`"`},
		"<$>":             {"$"},
		"<a><b><c><d><e>": {"a-e"},
	} {
		for _, text := range texts {
			if got := spell(ParseLabel(text, nil, Guess)); got != want {
				t.Errorf("%q is read as %s, want %s", text, got, want)
			}
		}
	}
}

func TestCharactersTypedTogether(t *testing.T) {
	for _, c := range []struct {
		text, alphabet string
		reading        Reading
		want, doubtful string
	}{
		{"ab", "", Guess, "<ab>", "ab"},
		{"ab", "a b", Guess, "<a><b>", "ab"},
		{"aa", "a b", Guess, "<a·a>", "aa"},
		{"ab", "a b ab", Guess, "<ab>", ""},
		{"ab, c", "a b", OneSymbol, "<ab><c>", "ab"},
		{"ab, c", "", Choices, "<a><b><c>", "ab"},
		{"ab, c", "", Sequence, "<a·b><c>", "ab"},
		{"(a, b)", "", Choices, "<a><b>", "(a,b)"},
		{"Σ", "0 1", Guess, "<0><1>", ""},
	} {
		l := ParseLabel(c.text, strings.Fields(c.alphabet), c.reading)
		if spell(l) != c.want || l.Doubtful != c.doubtful {
			t.Errorf("%+v: got %s, in doubt %q", c, spell(l), l.Doubtful)
		}
	}
}

func TestFormattedSymbolsAreReadBack(t *testing.T) {
	awkward := rapid.StringOfN(rapid.RuneFrom([]rune(`ab01-.…, |"'“‘\{}[]␣εΣ$+()or`)), 0, 4, -1)
	symbol := rapid.Map(rapid.OneOf(awkward, rapid.String()), norm.NFC.String)
	rapid.Check(t, func(t *rapid.T) {
		symbols := rapid.SliceOfNDistinct(symbol, 1, 4, rapid.ID).Draw(t, "symbols")
		alphabet := slices.DeleteFunc(slices.Clone(symbols), func(s string) bool { return s == automaton.Epsilon })
		text := FormatSymbols(symbols, "λ")
		if got := ParseSymbols(text, alphabet); !slices.Equal(got, symbols) {
			t.Fatalf("%s is read back as %q", text, got)
		}
	})
}

func TestNewNamesFollowTheOld(t *testing.T) {
	for names, want := range map[string]string{
		"": "q0", "q0 q1": "q2", "q1 q2": "q3", "q2 q0 q1": "q3", "0 1": "2", "A B": "C", "Y Z": "AA", "p q": "r",
		"s_{9}": "s_{10}", "q_1 dead": "q_2", "even odd": "q0", "0 1,2": "1", "{q0,q1}": "q0", "q99999999999": "q0",
	} {
		a := &automaton.Automaton{}
		for name := range strings.FieldsSeq(names) {
			a.States = append(a.States, automaton.State{Name: name})
		}
		if got := NextName(a); got != want {
			t.Errorf("after %q comes %s, want %s", names, got, want)
		}
	}
}
