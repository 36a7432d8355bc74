package browser

import (
	"bytes"
	_ "embed"
	"fmt"
	"image/png"
	"math/rand/v2"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/goccy/go-json"

	"nerode/build/internal/chrome"
	"nerode/build/internal/webkit"
	"nerode/engine/automaton"
)

//go:embed testdata/sight.js
var sightScript string

// studentScreens are the windows of a small laptop, an iPad and an older iPad.
var studentScreens = [][2]int64{{1366, 650}, {1180, 820}, {1024, 768}}

const (
	editorCard  = `[data-pane="editor"]`
	minimalCard = `[data-pane="minimal"]`
	panelCard   = ".panel"
	// wholeStep selects what must be in sight together: the pair table with its labels, the sentence and the buttons.
	wholeStep = ".notes-triangle :is(.notes-cell, th), .why-sentence :is(h3, p), .why-controls .button"
)

func widthOf(b chrome.Box) float64  { return b.Max.X - b.Min.X }
func heightOf(b chrome.Box) float64 { return b.Max.Y - b.Min.Y }

func measuring(t *testing.T) *chrome.Page { return chrome.New(t).Before(sightScript) }

// homework returns a random DFA over {a, b} whose n states are all reachable.
// One move is missing, so its pair table has a dead state too.
func homework(n int, nameFormat string) *automaton.Automaton {
	random := rand.New(rand.NewPCG(uint64(n), 1))
	a := &automaton.Automaton{}
	for q := range n {
		state := automaton.State{Name: fmt.Sprintf(nameFormat, q), Start: q == 0, Accepting: q%3 == 2}
		a.States = append(a.States, state)
		a.Transitions = append(a.Transitions, automaton.Transition{From: q, On: "b", To: random.IntN(n)})
		if q+1 < n {
			a.Transitions = append(a.Transitions, automaton.Transition{From: q, On: "a", To: q + 1})
		}
	}
	return a
}

// showHomework opens a [homework], and waits for its pair table.
func showHomework(p *chrome.Page, n int, nameFormat string) {
	p.SetAutomaton(homework(n, nameFormat))
	p.WaitCount(".notes-cell", (n+1)*n/2)
	p.WaitText(".notes-triangle", fmt.Sprintf(nameFormat, n-1))
	p.WaitCount(".placing", 0)
	p.Settle()
}

// hidden describes the matches of a selector that are clipped, covered or off the screen.
func hidden(p *chrome.Page, selector string) []string {
	p.WaitFor(selector)
	return chrome.Value[[]string](p, `sight.hidden($$(%q))`, selector)
}

func wantInSight(t *testing.T, p *chrome.Page, when, selector string) {
	t.Helper()
	if unseen := hidden(p, selector); len(unseen) > 0 {
		t.Errorf("%s, %d are not in sight, such as %s", when, len(unseen), unseen[0])
	}
}

// wantEveryStepInSight goes once through the working, from the overview to the overview.
func wantEveryStepInSight(t *testing.T, p *chrome.Page, when string) {
	t.Helper()
	steps, err := strconv.Atoi(strings.TrimSuffix(chrome.Value[string](p, `$(".why-progress").textContent`), " steps"))
	if err != nil {
		t.Fatalf("%s, the working is not at its overview: %v", when, err)
	}
	for step := range steps + 1 {
		// A real click would first scroll to the button.
		const next = `($('.why [aria-label="Next"]').click(), await painted(), sight.hidden($$(%q)))`
		if unseen := chrome.Value[[]string](p, next, wholeStep); len(unseen) > 0 {
			t.Errorf("%s, at step %d, %d are not in sight, such as %s", when, step+1, len(unseen), unseen[0])
		}
	}
}

// wantLongestStepsInSight checks the steps that need most room: the overview, round 1, and the evidence for a cell.
func wantLongestStepsInSight(t *testing.T, p *chrome.Page, when string) {
	t.Helper()
	wantInSight(t, p, when, wholeStep)
	p.Click(".why-contents .item >> has=Round 1")
	p.WaitText(whyHeading, "Round 1")
	wantInSight(t, p, when+", in round 1", wholeStep)
	p.Click(".notes-cell >> nth=2")
	p.WaitFor(`.notes-cell[aria-selected="true"]`)
	wantInSight(t, p, when+", with a cell chosen", wholeStep)
}

func TestRoomShowsTheWholePairTableAndSentence(t *testing.T) {
	for _, screen := range studentScreens {
		p := measuring(t).Size(screen[0], screen[1])
		if screen[0] < 1366 {
			p.TouchScreen() // whose buttons are larger
		}
		p.Open(chrome.Dist("index.html"))
		showHomework(p, 12, "q%d")
		wantEveryStepInSight(t, p, fmt.Sprint(screen))
		for _, c := range []struct {
			states int
			names  string
		}{{3, "q%d"}, {8, "%d"}, {12, "%04b"}, {12, "state %d"}} {
			showHomework(p, c.states, c.names)
			wantLongestStepsInSight(t, p, fmt.Sprintf("%v with %v", screen, c))
		}
	}
}

func TestRoomKeepsTheLabelsOfBothDrawingsReadable(t *testing.T) {
	for _, screen := range studentScreens {
		p := chrome.New(t).Size(screen[0], screen[1]).Open(chrome.Dist("index.html"))
		showHomework(p, 12, "q%d")
		wantReadable(t, p, fmt.Sprint(screen), editorFigure, resultFigure)
	}
}

func TestRoomFitsEachNotation(t *testing.T) {
	p := measuring(t).Size(1366, 650).Open(chrome.Dist("index.html"))
	showHomework(p, 12, "q%d")
	for _, choice := range []string{"M, M₁, M₂", "Upper"} {
		p.Click("text=Notation")
		p.Click("text=" + choice)
		p.Key("Escape")
	}
	p.WaitFor(".notes-cell sub")
	p.WaitFor(".notes-triangle thead")
	wantLongestStepsInSight(t, p, "in the upper triangle with M₁")
}

func TestRoomKeepsTheHeadingsOfATableThatScrolls(t *testing.T) {
	p := measuring(t).Size(1366, 650).Open(chrome.Dist("index.html"))
	showHomework(p, 25, "q%d")
	if len(hidden(p, ".notes-cell")) == 0 {
		t.Fatal("the whole table is in sight, so nothing here is tested")
	}
	wantInSight(t, p, "at the top", ".notes-triangle tfoot th >> nth=0")
	wantInSight(t, p, "at the top", ".why-sentence p")

	p.Click(".notes-cell >> nth=0")
	p.Key(slices.Repeat([]string{"ArrowDown", "ArrowRight"}, 23)...)
	p.Settle()
	wantInSight(t, p, "near the last cell",
		".notes-cell:focus, tr:has(> :focus) > th, .notes-triangle tfoot th:nth-last-child(2)")
}

func TestRoomLetsEachCardFillTheWindow(t *testing.T) {
	p := measuring(t).Size(1366, 650).Open(chrome.Dist("index.html"))
	for _, card := range []string{editorCard, minimalCard, panelCard} {
		usual := p.Box(card)
		fills := func(how string) {
			t.Helper()
			p.WaitCount(".card", 1)
			if got := p.Box(card); widthOf(got) != 1366 || heightOf(got) != 650 {
				t.Errorf("%s, filled by %s, is at %v", card, how, got)
			}
		}
		returns := func(how string) {
			t.Helper()
			p.WaitCount(".card", 3)
			if got := p.Box(card); got != usual {
				t.Errorf("%s, brought back by %s, is at %v, want %v", card, how, got, usual)
			}
		}
		p.Click(card + " .fill")
		fills("its button")
		p.Axe()
		p.Click(card + " .fill")
		returns("its button")
		p.Key("Alt+Enter")
		fills("the key")
		p.Key("Alt+Enter")
		returns("the key")
		p.Key("Alt+Enter")
		fills("the key")
		p.Key("Escape")
		returns("Escape")
	}
}

func TestRoomFillsTheWindowFromACoursePage(t *testing.T) {
	p := measuring(t).Size(1366, 650).Open(chrome.Host(t, `<!doctype html><script src="nerode.js"></script>
		<main style="width: 700px; margin: auto"><nerode-automaton toolbar="none"></nerode-automaton></main>`))
	showHomework(p, 12, "q%d")
	p.Click(panelCard + " >> text=Why")
	p.Settle()
	wantInSight(t, p, "in the column", wholeStep)

	const pageHeight = "document.documentElement.scrollHeight"
	before := chrome.Value[int](p, pageHeight)
	p.Click(panelCard + " .fill")
	p.WaitCount(".card", 1)
	wantInSight(t, p, "in the whole window", wholeStep)
	if got, now := p.Box(panelCard), chrome.Value[int](p, pageHeight); heightOf(got) != 650 || now != before {
		t.Errorf("the panel is at %v, and the page went from %d to %d px", got, before, now)
	}
}

func TestRoomFoldsThePanelAway(t *testing.T) {
	p := chrome.New(t).Size(1366, 650).Open(chrome.Dist("index.html"))
	area := func() float64 { box := p.Box(editorCard); return widthOf(box) * heightOf(box) }
	before := area()
	p.Click("text=Fold the panel away")
	p.WaitCount(".why", 0)
	if after := area(); after < 1.5*before {
		t.Errorf("the editor's area went from %.0f to %.0f", before, after)
	}
	p.Axe()
	p.Click("text=Why")
	p.WaitFor(".why")
}

func TestRoomIsSharedOutByTheDivider(t *testing.T) {
	p := chrome.New(t).Size(1366, 650).Open(chrome.Dist("index.html"))
	p.WaitFor(`.divider[aria-orientation="vertical"]`)
	before, grip := p.Box(panelCard), p.Centre(".divider")
	p.Drag(grip, chrome.Point{X: grip.X - 100, Y: grip.Y})
	if grown := widthOf(p.Box(panelCard)) - widthOf(before); grown < 98 || grown > 102 {
		t.Errorf("a drag of 100 px widened the panel by %.0f", grown)
	}
}

func TestRoomOnAPhoneShowsThePanelOfATab(t *testing.T) {
	for _, height := range []int64{844, 664} { // without and with Safari's bars
		p := measuring(t).Size(390, height).TouchScreen().Open(chrome.Dist("index.html"))
		showHomework(p, 12, "q%d")
		for _, c := range [][2]string{{"Test words", ".words textarea"}, {"Why", wholeStep}} {
			p.Eval(`$(".desk").scrollTop = 0`, nil)
			p.Tap(p.Centre(panelCard + " >> text=" + c[0]))
			p.Settle()
			wantInSight(t, p, "after choosing "+c[0], c[1])
		}
		wantLongestStepsInSight(t, p, fmt.Sprint("on a phone ", height, " px high"))
	}
}

func TestRoomInWebKitShowsTheWholePairTableWithItsLastRule(t *testing.T) {
	p := webkit.New(t).Size(1180, 820).Open(chrome.Dist("index.html"))
	p.Eval("(() => {"+sightScript+"})()", nil)
	document, err := json.Marshal(homework(12, "q%d").Document())
	if err != nil {
		t.Fatal(err)
	}
	p.Eval("element.automaton = "+string(document), nil)
	p.WaitCount(".notes-cell", 13*12/2)
	if unseen := webkit.Value[[]string](p, `sight.hidden($$(%q))`, wholeStep); len(unseen) > 0 {
		t.Errorf("%d are not in sight, such as %s", len(unseen), unseen[0])
	}

	below := p.Box(".notes-triangle tbody tr:last-child .notes-cell").At(0.5, 1)
	path := filepath.Join(t.TempDir(), "window.png")
	p.Screenshot(path)
	data, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	window, err := png.Decode(bytes.NewReader(data))
	if err != nil {
		t.Fatal(err)
	}
	isRule := func(dy int) bool {
		red, _, _, _ := window.At(int(below.X), int(below.Y)+dy).RGBA()
		return red < 0xe800 // darker than the paper
	}
	if !slices.ContainsFunc([]int{-1, 0, 1}, isRule) {
		t.Errorf("there is no rule under the last row, at %v", below)
	}
}
