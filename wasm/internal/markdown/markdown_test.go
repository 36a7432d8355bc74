package markdown

import (
	"html"
	"regexp"
	"strings"
	"testing"
)

// describe does to simple HTML what site/js/content.js does.
func describe(place, content string) string {
	content = strings.ReplaceAll(content, "<br>", "<br></br>")
	return place + "\x00" + html.UnescapeString(regexp.MustCompile(`<(/?\w+)>`).ReplaceAllString(content, "\x00$1\x00"))
}

func TestWhatIsCertainIsRestored(t *testing.T) {
	for content, want := range map[string]string{
		"\n  a\n> p q\n":                       "\n  a\n> p q\n",
		`{"name": "“p” – q’"}`:                 `{"name": "“p” – q’"}`,
		"{p,q} a {q}":                          "{p,q} a {q}",
		"q<sub>0</sub> a <b>q</b>":             "q0 a q",
		"p a q<br>q a p<br>\nq b q":            "p a q\nq a p\nq b q",
		"<p>p a q</p><p>q a p</p>":             "p a q\nq a p\n",
		`{"regex": "a<em>ba</em>b(a+b)*"}`:     `{"regex": "a*ba*b(a+b)*"}`,
		`{"regex": "0<em>1</em>0"}`:            `{"regex": "0*1*0"}`,
		`{"regex": "a<strong>b</strong>"}`:     `{"regex": "a**b**"}`,
		"<em>p q\n</em>q p":                    "*p q\n*q p",
		`{"prompt": "An <em>even</em> count"}`: `{"prompt": "An *even* count"}`,
		"{“prompt”: “it’s\nso – yes”, “name”: “q’”}": `{"prompt": "it’s so – yes", "name": "q'"}`,
		"digraph { p -> q [label=“a”] }":             `digraph { p -> q [label="a"] }`,
		"\n<pre>  a\n* p *q*\n</pre>\n":              "  a\n* p *q*\n",
		"\n```text\n  a\n* p p\n```\n":               "  a\n* p p\n",
		"~~~~\n{}\n~~~~":                             "{}\n",
		"<code>json\n{}</code>":                      "{}",
		"<code>a\n> p p</code>":                      "a\n> p p",
		"<table>\n<tr>\n<td>p</td>\n</tr>\n</table>": "\n|p|\n\n",
	} {
		if got, err := Restore(describe("", content)); got != (Text{Text: want}) || err != nil {
			t.Errorf("%q gives %q, %v, want %q", content, got, err, want)
		}
	}
}

func TestWhatIsNotCertainIsRefused(t *testing.T) {
	for content, cause := range map[string]string{
		`{"regex": "(a+b)<em>a(a+b)</em>"}`:           "emphasis",
		`{"prompt": "(a)<em>a", "regex": "(b)</em>"}`: "emphasis",
		`{"prompt": "a\"", "name": "<em>q</em>"}`:     "emphasis",
		"q<em>0 a q</em>1":                            "emphasis",
		"<p>a</p><ul><li>p q</li></ul>":               "list",
		"<blockquote>p q</blockquote>":                "quotation",
		"a\n<p>p q\n</p>\n<h2>Next</h2>":              "end tag",
		"<h2>a b</h2>":                                "heading",
		`{"regex": "<a>a-z</a>"}`:                     "link",
		`{"regex": "a<sup>*b</sup>*"}`:                "formatting",
		`{"prompt": "<math>an</math>"}`:               "mathematics",
		"{“regex”: “a©”}":                             "other signs",
		"<structure><type>fa</type></structure>":      "JFLAP",
	} {
		_, err := Restore(describe("", content))
		if err == nil || !strings.Contains(err.Error(), cause) || !strings.Contains(err.Error(), "Markdown") {
			t.Errorf("%q gives %v, want a word of %s", content, err, cause)
		}
	}
	if _, err := Restore(describe("cut", "")); err == nil {
		t.Error("an element whose text is outside it passes for an empty one")
	}
}

func TestDamageThatLeavesNoTagIsDoubted(t *testing.T) {
	for _, c := range []struct{ place, content, doubt string }{
		{"paragraph", " start: p final: q p a q\nq b p ", "joined"},
		{"", " start: p final: q p a q ", "joined"},
		{"cut", "\nstart: p\np a q", "blank line"},
		{"paragraph", "\nstart: p\np a q\n", ""},
		{"paragraph", " digraph { p -> q } ", ""},
		{"cut", `{"nerode": 1}`, ""},
	} {
		got, err := Restore(describe(c.place, c.content))
		if err != nil || !strings.Contains(got.Doubt, c.doubt) || (got.Doubt == "") != (c.doubt == "") {
			t.Errorf("%q gives the doubt %q, %v, want %q", c.content, got.Doubt, err, c.doubt)
		}
	}
}

func FuzzRestore(f *testing.F) {
	f.Add(describe("cut", `{“regex”: "a<em>b<strong>c</strong></em><br>\`))
	f.Fuzz(func(t *testing.T, description string) {
		if got, err := Restore(description); err == nil && strings.Contains(got.Text, guessedStar) &&
			!strings.Contains(description, guessedStar) {
			t.Errorf("a guess is left in %q", got.Text)
		}
	})
}
