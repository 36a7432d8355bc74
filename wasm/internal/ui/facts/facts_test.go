package facts

import (
	"slices"
	"strings"
	"testing"

	"nerode/engine/regex"
	"nerode/wasm/internal/view/viewtest"
	"nerode/wasm/internal/workspace"
	"nerode/wasm/internal/workspace/workspacetest"
)

// show renders a page of the panel for an expression over a and b. Every job crosses to the worker.
func show(t *testing.T, text, page string) (v *viewtest.Page, p *Panel, settle func()) {
	t.Helper()
	a, err := regex.Compile(regex.Source{Text: text, Alphabet: []string{"a", "b"}}, nil)
	if err != nil {
		t.Fatal(err)
	}
	ws, host := workspacetest.New(t, "")
	ws.Editor.Reset(a)
	host.SlowJobs(ws)
	p = New(ws)
	p.page = page
	v = viewtest.Render(t, p)
	settle = func() {
		for range 2 {
			host.Worker.Finish()
			v.Refresh()
		}
	}
	settle()
	return v, p, settle
}

func TestSizeAndFirstWords(t *testing.T) {
	for text, phrases := range map[string][]string{
		"∅":        {"The language is empty", "acceptednone", "rejectedε, a, b, aa"},
		"(a+b)*":   {"The language is everything", "{a, b}", "rejectednone"},
		"ab":       {"finite: 1 word", "2 symbols", "acceptedabrejected"},
		".{0,10}":  {"finite: 2,047 words", "10 symbols"},
		".{200}":   {"finite: about 1.607×1060 words", "of length 200"},
		"a(ba)*bb": {"infinite", "abbababbabababb", "acceptedabb, ababb, abababb"},
	} {
		v, _, _ := show(t, text, wordsPage)
		v.Expect(phrases...)
	}
}

// The words without bb are counted by the Fibonacci numbers.
func TestTheChartCountsEachLength(t *testing.T) {
	v, _, _ := show(t, "(a+ba)*(ε+b)", wordsPage)
	var got []string
	for _, count := range v.All(".facts-count") {
		got = append(got, count.Text())
	}
	if want := []string{"1", "2", "3", "5", "8", "13", "21", "34", "55", "89", "144"}; !slices.Equal(got, want) {
		t.Errorf("got %v", got)
	}
	if bars := v.All(".facts-bar"); bars[10].Style != "--share:1" || bars[9].Style != "--share:0.62" {
		t.Errorf("the last bars are %s and %s", bars[9].Style, bars[10].Style)
	}
}

func TestClassesAndCertificate(t *testing.T) {
	v, _, _ := show(t, "(a+b)*aa", classesPage)
	v.Expect("The index is 3", "εb, ab, bb, …", "aba, aba, bba, …", "aaaaa, baa, aaaa, …",
		"No complete DFA has fewer than 3 states")
	v, _, _ = show(t, ".*a.{7}", classesPage)
	v.Expect("The index is 256", "the first 40 classes", "too large to show")
}

func TestTwoWords(t *testing.T) {
	v, p, settle := show(t, "(a+b)*aa", classesPage)
	for _, c := range [][3]string{
		{"ab", "", "Yes. ab and ε both lead to"},
		{"b", "ba", "The suffix a tells them apart, and no shorter one does.barejectedbaaaccepted"},
		{"aa", "eps", "The suffix ε tells them apart: only one of the two words is accepted.aaacceptedεrejected"},
		{"a, ba", "a", "“a, ba” is read as one word, aba."},
		{"ac", "a", "“c” is not a symbol"},
	} {
		v.All("input")[0].Fill(c[0])
		v.All("input")[1].Fill(c[1])
		settle()
		v.Expect(c[2])
	}
	v.All("input")[0].Fill("aa")
	if settle(); !slices.Equal(p.Highlight().MinimalStates, []int{2, 1}) {
		t.Errorf("lit %+v", p.Highlight())
	}
}

func TestLongWordsAreCutShort(t *testing.T) {
	for _, page := range []string{wordsPage, classesPage} {
		v, _, _ := show(t, "(a{2000})*b", page)
		v.Expect("aaaaaaaaaaaa…aaaaaaaaaaab (2,001 symbols)")
		if text := v.Find(".facts").Text(); strings.Contains(text, strings.Repeat("a", 100)) {
			t.Errorf("the %s page has %d bytes", page, len(text))
		}
	}
}

func TestTheSignForTheEmptyWordIsTheChosenOne(t *testing.T) {
	for _, page := range []string{wordsPage, classesPage} {
		v, p, settle := show(t, "(ab)*", page)
		p.words[0] = "a"
		p.ws.Set(workspace.EpsilonSetting, "λ")
		settle()
		if text := v.Find(".facts").Text(); strings.Contains(text, "ε") || !strings.Contains(text, "λ") {
			t.Errorf("the %s page says %q", page, text)
		}
	}
}
