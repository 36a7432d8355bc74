package browser

import (
	"regexp"
	"strings"
	"testing"

	"nerode/build/internal/chrome"
	"nerode/engine/automaton"
	"nerode/engine/language"
)

const (
	regexField  = ".expression .expression-input"
	secondField = ".compare .expression-input"
)

// withRegex types an expression into the Regex tab, and waits until it is the document.
func withRegex(p *chrome.Page, text string) *chrome.Page {
	p.Click("text=Regex")
	p.Fill(regexField, text)
	p.WaitText(".expression-remarks", "Read as in")
	return p
}

// wantLanguage holds the page's automaton against one of Go's expressions, on the short words over a and b.
func wantLanguage(t *testing.T, p *chrome.Page, pattern string) {
	t.Helper()
	a, peer := p.Automaton(), regexp.MustCompile("^(?:"+pattern+")$")
	for words := []string{""}; len(words[0]) <= 6; words = append(words[1:], words[0]+"a", words[0]+"b") {
		got, err := language.Accepts(a, automaton.Word(strings.Split(words[0], "")), nil)
		if err != nil || got != peer.MatchString(words[0]) {
			t.Fatalf("the page and %s differ on %q (error %v)", pattern, words[0], err)
		}
	}
}

func TestRegexBecomesTheDocumentAsItIsTyped(t *testing.T) {
	p := chrome.Workbench(t)
	p.Click("text=Regex") // which puts the focus in its field
	p.Type("a+b")
	p.WaitText(".expression-remarks", "The other syntax would reject a")
	wantLanguage(t, p, "a|b")
	p.Axe()

	p.Click("text=Read it as in a program")
	p.WaitText(".expression-remarks", "The other syntax would accept a")
	wantLanguage(t, p, "a+b")

	p.Fill(regexField, `(a)b\1`)
	p.WaitText(".expression-mistake", `Column 5: \1 is a backreference`)
	wantLanguage(t, p, "a+b")
	p.Media(chrome.Dark).Axe()

	p.Click("text=Undo")
	wantLanguage(t, p, ".|...+")
}

func TestRegexStepsThroughAnElimination(t *testing.T) {
	p := withRegex(chrome.Workbench(t), "(a+b)*ab")
	p.Click(".expression >> text=Steps")
	p.WaitText(".expression-step", "Add a start and an end")
	p.Click(".expression >> text=Next →")
	p.Select(`select[aria-label="State to remove"]`, "q1")
	p.WaitText(".expression-step", "The one way through q1")
	p.Axe()
	p.Click(".expression >> text=Next →")
	p.Key("ArrowRight", "ArrowRight")
	p.WaitText(".expression-step", "(a+b)*ab")
	p.WaitCount(".expression-figure [data-state]", 2)
	p.Key("ArrowLeft")
	p.WaitCount(".expression-figure [data-state]", 3)
	p.Click(".expression >> text=Copy")
	if got := p.Clipboard(); got != "(a+b)*ab" {
		t.Errorf("copied %q", got)
	}
}

func TestRegexTooLargeForThePageIsOvertaken(t *testing.T) {
	p := withRegex(chrome.Workbench(t), "(a|b)*a(a|b){20}")
	p.Click("text=Language")
	p.WaitFor(".panel progress")
	p.Fill(regexField, "ab|ba")
	p.WaitText(".facts", "finite: 2 words")
}

func TestCompareShowsItsEvidence(t *testing.T) {
	p := withRegex(chrome.Workbench(t), "(ab)*a")
	p.Click(".tabs >> text=Compare")
	p.Fill(secondField, "a(ab)*")
	p.WaitText(".compare-result", "only yours accepts is aba")
	p.WaitText(".compare-result", "only the second accepts is aab")
	p.Axe()

	p.Fill(secondField, "a(ba)*")
	for _, page := range [][2]string{
		{"Pair table", "The start states are equivalent"}, {"Product", "The product accepts nothing"},
		{"Result", "match state for state"},
	} {
		p.Click(".panel >> text=" + page[0])
		p.WaitText(".compare-result", page[1])
		p.Axe()
	}
}

func TestCompareOpensAFileAndCombines(t *testing.T) {
	p := withRegex(chrome.Workbench(t), "(a+b)*a")
	p.Click(".tabs >> text=Compare")
	p.Click("text=Open a file as the second automaton")
	p.Choose(chrome.File{Name: "b first.txt", Data: []byte("start: p\nfinal: q\np b q\nq a q\nq b q\n")})
	p.WaitText(".compare-result", "Neither language contains the other")
	p.Click("text=Combine ▾")
	p.Axe()
	p.Click("text=Intersection")
	p.WaitText(".compare-result", "The second language contains yours")
	wantLanguage(t, p, "b.*a")

	p.Click("text=Swap")
	p.WaitText(".compare-result", "Your language contains the second")
	wantLanguage(t, p, "b.*")
}

func TestLanguageAnswersOnAPhone(t *testing.T) {
	p := withRegex(chrome.New(t).Phone().Media(chrome.Dark).Open(chrome.Dist("index.html")), "(a+b)*aa")
	p.Click("text=Language")
	p.WaitText(".facts", "The language is infinite")
	if got := strings.Join(p.Texts(".facts-count"), " "); got != "0 0 1 2 4 8 16 32 64 128 256" {
		t.Errorf("the chart has %s", got)
	}
	p.Axe()

	p.Click("text=Myhill–Nerode")
	p.WaitText(".facts", "The index is 3")
	p.Fill(`input[aria-label="First word"]`, "b")
	p.Fill(`input[aria-label="Second word"]`, "ba")
	p.WaitText(".facts-question", "The suffix a tells them apart")
	p.Axe()
	if box := p.Box(".facts"); box.Max.X > 390 {
		t.Errorf("the panel reaches to x = %v", box.Max.X)
	}
}

func TestOneSettingChoosesTheSignForTheEmptyWord(t *testing.T) {
	p := withRegex(chrome.Workbench(t), "(ab)?")
	p.Click("text=Thompson’s NFA")
	p.Click("text=Settings")
	p.Click("text=λ")
	p.Key("Escape")
	for _, step := range [][2]string{
		{"text=Why", ".why"},
		{"text=Test words", ".panel"},
		{"text=Language", ".facts-chart"},
		{"text=Myhill–Nerode", ".facts-classes"},
		{".expression >> text=Steps", ".expression-step"},
		{"text=Table", `[data-pane="editor"] table`},
		{"text=Draw", `[data-pane="editor"] [data-state]`},
	} {
		p.Click(step[0])
		p.WaitFor(step[1])
		shown := chrome.Value[string](p, `$(".desk").textContent`)
		if before, _, found := strings.Cut(shown, "ε"); found || !strings.Contains(shown, "λ") {
			t.Errorf("after %s, ε follows %q", step[0], before[max(0, len(before)-80):])
		}
	}
}
