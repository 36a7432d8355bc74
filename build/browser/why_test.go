package browser

import (
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"nerode/build/internal/chrome"
)

const (
	whyHeading = ".why-words h3"
	whyMethod  = `select[aria-label="Method"]`
	whyDrawing = `[data-pane="editor"] `
)

// whyLengths gives the page the automaton of the words of length 1, or at least 3.
func whyLengths(p *chrome.Page) *chrome.Page {
	p.Eval(`element.automaton = {
		nerode: 1,
		states: [..."012345"].map((name) => ({ name, start: name == "0", accepting: "125".includes(name) })),
		transitions: ["12", "34", "43", "55", "55", "55"]
			.flatMap((row, q) => [...row].map((to, i) => ({ from: "" + q, on: "ab"[i], to }))),
	}`, nil)
	p.WaitText(".why-words", "1 ≡ 2 and 3 ≡ 4")
	return p
}

func TestWhyStepsThroughEachMethod(t *testing.T) {
	p := whyLengths(chrome.Workbench(t))
	for method, want := range map[string][]string{
		"Pair table": {
			"Every state is reachable", "Round 1 marks 2 pairs", "Round 2 marks 2 pairs", "One state for each class",
		},
		"Partition refinement": {"{1, 2, 5} splits", "{0, 3, 4} splits", "One state for each class"},
		"Successor table": {
			"Class II has a conflict on a", "Class I has a conflict on a", "One state for each class",
		},
		"Hopcroft": {
			"Split by {1, 2, 5} on a", "Split by {5} on a", "Split by {0} on b", "One state for each class",
		},
		"Brzozowski": {
			"Reverse every arrow", "The row for R4", "Reverse every arrow", "The result is minimal",
		},
	} {
		p.Select(whyMethod, method)
		overview := p.Text(whyHeading)
		p.Click(".why >> text=Next")
		for steps := 0; steps < 20 && p.Text(whyHeading) != overview; steps++ {
			if len(want) > 0 && p.Text(whyHeading) == want[0] {
				want = want[1:]
			}
			p.Key("ArrowRight")
		}
		if len(want) > 0 || p.Text(whyHeading) != overview {
			t.Errorf("%s never showed %q, and ended on %q", method, want, p.Text(whyHeading))
		}
		p.Axe()
	}
}

func TestWhyLightsTheDrawingAndAnswersForTwoStates(t *testing.T) {
	p := whyLengths(chrome.Workbench(t))
	lit := func(want ...string) {
		t.Helper()
		p.WaitCount(whyDrawing+".state.lit", len(want))
		if got := p.Attributes(whyDrawing+".state.lit", "data-state"); !slices.Equal(got, want) {
			t.Errorf("lit: %q, want %q", got, want)
		}
	}
	p.Hover(".notes-cell >> nth=4")
	lit("1", "3")
	p.Click(".notes-cell >> nth=3")
	p.WaitText(".why-words", "the word aa tells 0 from 3")
	p.WaitCount(whyDrawing+".arrow.lit", 4)
	p.Axe()

	p.Click(whyDrawing + `[data-state="1"]`)
	p.Holding(chrome.Shift, func() { p.Click(whyDrawing + `[data-state="2"]`) })
	p.WaitText(whyHeading, "States 1 and 2 merge")
}

func TestWhyPlaysAndCopiesOnAPhone(t *testing.T) {
	p := whyLengths(chrome.New(t).Phone().Media(chrome.Dark).Open(chrome.Dist("index.html")))
	p.Tap(p.Centre(".why >> text=Play"))
	p.WaitText(whyHeading, "After 1 symbol")
	p.Tap(p.Centre(".why >> text=Pause"))
	p.Axe()
	p.Tap(p.Centre("text=Copy or print"))
	p.Tap(p.Centre("text=Copy as LaTeX"))
	p.WaitText(".toast", "Copied")
	if source := p.Clipboard(); !strings.HasPrefix(source, `\documentclass`) || !strings.Contains(source, "Round 2") {
		t.Errorf("copied %.80q", source)
	}
	if wide := chrome.Value[bool](p, `$(".desk").scrollWidth > $(".desk").clientWidth`); wide {
		t.Error("the page is wider than the phone")
	}
}

func TestWhyMakesRoomForBroadTables(t *testing.T) {
	const whole = `$(".why-table").scrollWidth <= $(".why-table").clientWidth`
	p := whyLengths(chrome.Workbench(t))
	a := p.Automaton()
	for q := range a.States {
		a.States[q].Name = "waiting for coin " + a.States[q].Name
	}
	p.SetAutomaton(a)
	p.Select(whyMethod, "Successor table")
	p.WaitText(".why-table", "coin 5 in")
	p.Wait(whole)

	p.Click("text=Regex")
	p.Click("text=Thompson’s NFA")
	p.Click(".expression-input")
	p.Type("(a+b)*abb")
	p.WaitText(".why-contents", "14 states")
	p.Click(".why-contents button >> nth=1")
	p.WaitText(whyHeading, "closure of")
	p.Wait(whole)
}

// whyPrinter keeps the text and the count of figures of whatever is printed from a frame.
const whyPrinter = `const append = Node.prototype.appendChild;
Node.prototype.appendChild = function (node) {
	append.call(this, node);
	if (node.contentWindow) node.contentWindow.print = () => {
		const sheet = node.contentDocument.body.shadowRoot.firstElementChild;
		window.printed = {
			text: sheet.textContent,
			figures: sheet.querySelectorAll("svg").length,
			fits: sheet.scrollWidth <= sheet.clientWidth,
		};
	};
	return node;
}`

func TestWhyPrintsASolutionSheet(t *testing.T) {
	p := whyLengths(chrome.New(t).Before(whyPrinter).Open(chrome.Dist("index.html")))
	p.Click("text=Copy or print")
	p.Click(".why-sheet >> text=Print")
	p.Wait(`window.printed?.text.includes("The minimal DFA has 4 states") && printed.figures === 2 && printed.fits`)
}

func TestWhyLaTeXCompilesWithItsFigures(t *testing.T) {
	if _, err := exec.LookPath("pdflatex"); err != nil {
		t.Skip("pdflatex is not installed")
	}
	p := whyLengths(chrome.Workbench(t))
	a := p.Automaton()
	a.Title = `100% of $x_1$ & \{`
	for q, name := range []string{`a_b_c`, `$`, `50%`, `{`, `}#^~`, `\end{document}`} {
		a.States[q].Name = name
	}
	for i, move := range a.Transitions {
		a.Transitions[i].On = map[string]string{"a": `%`, "b": `\`}[move.On]
	}
	a.Alphabet = nil
	p.SetAutomaton(a)
	p.WaitText(".why-words", "50%")
	p.Click("text=Copy or print")
	p.Click("text=Copy as LaTeX")
	p.WaitText(".toast", "Copied")
	source := p.Clipboard()
	path := chrome.File{Name: "working.tex", Data: []byte(source)}.Save(t)
	cmd := exec.CommandContext(t.Context(), "pdflatex", "-interaction=nonstopmode", "-halt-on-error", "working.tex")
	cmd.Dir = filepath.Dir(path)
	if out, err := cmd.CombinedOutput(); err != nil || strings.Count(source, `\begin{tikzpicture}`) != 2 {
		t.Errorf("%v\n%s", err, out[max(len(out)-1500, 0):])
	}
}

func TestAnotherDocumentForgetsThePositionInTheLast(t *testing.T) {
	p := whyLengths(chrome.Workbench(t))
	p.Click(".why-contents >> text=Round 1")
	p.WaitText(whyHeading, "Round 1 marks")
	p.Click("text=Test words")
	p.Fill(".words textarea", "ab")
	p.Click(".words-row")
	p.WaitFor(".words-tape")

	p.Click("text=Examples")
	p.Click(".item >> has=A partial DFA")
	p.WaitCount(".words-tape", 0)
	p.Click("text=Why")
	p.WaitText(whyHeading, "states merge")
}

func TestWhyNotationTravelsInASnippet(t *testing.T) {
	p := whyLengths(chrome.Workbench(t))
	p.Click("text=Notation")
	p.Click("text=M, M₁, M₂")
	p.Click("text=Share")
	p.Click(".item >> has=Embed")
	p.Click("text=Workbench")

	reader := chrome.New(t).Open(chrome.Host(t, embedPage("", p.Text(".share-snippet"))))
	reader.WaitText(".notes-cell >> nth=3", "M2")
	reader.Click("text=Let me try")
	reader.Click(".quiz-list >> text=Round 1")
	reader.WaitText(".notes-cell >> nth=10", "M")
	reader.WaitText(".notes-cell >> nth=11", "–")
	reader.Click(".notes-cell >> nth=11")
	reader.WaitText(".notes-cell >> nth=11", "M1")
}
