package browser

import (
	"fmt"
	"math/rand/v2"
	"strconv"
	"testing"

	"nerode/build/internal/chrome"
	"nerode/engine/automaton"
)

const (
	editorFigure = `[data-pane="editor"] svg.figure`
	resultFigure = `[data-pane="minimal"] svg.figure`
)

// figureFaults is a function of an svg that lists what a reader would find wrong, by measuring the screen:
// text under 11 pixels, anything outside the boxes that clip the figure, and text on other text or on a state.
const figureFaults = `(svg) => {
	const faults = [], box = (e) => e.getBoundingClientRect();
	const clips = [box(svg), new DOMRect(0, 0, innerWidth, innerHeight)];
	for (let e = svg.parentElement; e; e = e.parentElement) {
		if (getComputedStyle(e).overflow !== "visible") clips.push(box(e));
	}
	const within = (a, b) => a.left > b.left - 1 && a.right < b.right + 1 && a.top > b.top - 1 &&
		a.bottom < b.bottom + 1;
	const overlap = (a, b) =>
		Math.min(a.right, b.right) - Math.max(a.left, b.left) > 1 &&
			Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top) > 1;
	const onDisc = (a, disc) => {
		const x = disc.x + disc.width / 2, y = disc.y + disc.height / 2;
		const gap = Math.hypot(Math.max(a.left - x, 0, x - a.right), Math.max(a.top - y, 0, y - a.bottom));
		return gap < disc.width / 2 - 1.5;
	};
	const texts = [...svg.querySelectorAll("text")], discs = [...svg.querySelectorAll(".disc")];
	const hint = svg.closest(".draw")?.querySelector(".draw-hint");
	const hintShows = hint?.checkVisibility({ visibilityProperty: true });
	if (!texts.length) faults.push("nothing is drawn");
	for (const part of svg.querySelectorAll("text, .disc, .shaft, .head")) {
		const name = part.closest("[data-state]")?.dataset.state ?? "an arrow";
		if (!clips.every((clip) => within(box(part), clip))) faults.push(name + " is cropped");
	}
	for (const [i, text] of texts.entries()) {
		const size = parseFloat(getComputedStyle(text).fontSize) * text.getScreenCTM().a, name = text.textContent;
		const others = texts.slice(0, i).filter((other) => other.parentNode !== text.parentNode);
		const otherDiscs = discs.filter((disc) => disc.parentNode !== text.parentNode);
		if (size < 11) faults.push(name + " is " + size.toFixed(1) + " px");
		if (others.some((other) => overlap(box(text), box(other)))) faults.push(name + " overprints a label");
		if (otherDiscs.some((disc) => onDisc(box(text), box(disc)))) faults.push(name + " is on a state");
		if (hintShows && overlap(box(text), box(hint))) faults.push(name + " is on the hint");
	}
	return faults;
}`

// wantReadable waits until the figures have no fault, since their layouts may still be on the way.
func wantReadable(t *testing.T, p *chrome.Page, what string, figures ...string) {
	t.Helper()
	p.Wait(`!$(".placing, .minimal-gliding, .minimal-rough, .minimal-stale, .arriving, progress")`)
	for _, figure := range figures {
		p.WaitFor(figure)
		faults := fmt.Sprintf(`(%s)($(%q))`, figureFaults, figure)
		p.Eval(`await (async () => {
			for (let i = 0; i < 80 && (!$(`+strconv.Quote(figure)+`) || `+faults+`.length); i++) {
				await new Promise((done) => setTimeout(done, 100));
			}
		})()`, nil)
		var found []string
		if p.Eval(faults, &found); len(found) > 0 {
			t.Errorf("%s, in %s: %d faults, such as %q", what, figure, len(found), found[:min(3, len(found))])
		}
	}
}

// randomDFA returns a complete DFA whose states are all reachable.
func randomDFA(seed uint64, states int, symbols ...string) *automaton.Automaton {
	r, a := rand.New(rand.NewPCG(seed, 0)), &automaton.Automaton{}
	for q := range states {
		a.States = append(a.States, automaton.State{Name: "q" + strconv.Itoa(q), Start: q == 0,
			Accepting: r.IntN(3) == 0})
		for i, symbol := range symbols {
			to := r.IntN(states)
			if i == 0 && q+1 < states {
				to = q + 1
			}
			a.Transitions = append(a.Transitions, automaton.Transition{From: q, On: symbol, To: to})
		}
	}
	return a
}

func inColumns(a *automaton.Automaton, columns int, across, down float64) *automaton.Automaton {
	for q := range a.States {
		a.States[q].Placed = true
		a.States[q].At = automaton.Point{X: across * float64(q%columns), Y: down * float64(q/columns)}
	}
	return a
}

// twelveRows is a table in which many states merge, so that the result has long names.
const twelveRows = `     0   1
->1  2   6
2    7   3
*3   1   3
4    3   7
5    8   6
6    3   7
7    7   5
8    7   9
*9   10  9
10   11  12
11   7   3
12   9   4`

func TestTwelveStatesAreReadableInBothDrawings(t *testing.T) {
	for _, window := range [][2]int64{{1366, 650}, {1180, 820}, {1024, 768}} {
		t.Run(fmt.Sprint(window[0], "x", window[1]), func(t *testing.T) {
			p := chrome.New(t).Size(window[0], window[1]).Media(chrome.ReducedMotion).Open(chrome.Dist("index.html"))
			for _, c := range []struct {
				what string
				*automaton.Automaton
			}{
				{"a random DFA", randomDFA(1, 12, "a", "b")},
				{"a random DFA over three symbols", randomDFA(2, 12, "a", "b", "c")},
				{"a square drawing", inColumns(randomDFA(3, 12, "a", "b"), 3, 150, 150)},
				{"a tall drawing", inColumns(randomDFA(4, 12, "a", "b"), 2, 180, 140)},
				{"a drawing that is spread out", inColumns(randomDFA(5, 12, "a", "b"), 4, 500, 400)},
			} {
				p.SetAutomaton(c.Automaton)
				wantReadable(t, p, c.what, editorFigure, resultFigure)
				if got := p.Automaton(); c.States[0].Placed && got.States[11].At != c.States[11].At {
					t.Errorf("%s: showing it moved a state to %v", c.what, got.States[11].At)
				}
			}
			p.Click("text=Tidy")
			p.Wait(`element.automaton.states[11].y < 800`)
			wantReadable(t, p, "after Tidy", editorFigure, resultFigure)

			p.Paste(twelveRows)
			p.WaitFor(`.draw [data-state="12"]`)
			wantReadable(t, p, "a pasted table", editorFigure, resultFigure)

			withRegex(p, "(a+b)*a(a+b)(a+b)+bbab")
			wantReadable(t, p, "a regex", editorFigure, resultFigure)
			p.Click("text=Thompson’s NFA")
			p.Fill(regexField, "(a+b)*ab")
			wantReadable(t, p, "Thompson's NFA", editorFigure, resultFigure)
			p.Click("text=Draw")
			wantReadable(t, p, "Thompson's NFA in Draw", editorFigure)
		})
	}
}

func TestATypedTableIsWholeInDraw(t *testing.T) {
	d := newDrawing(t, chrome.New(t).Size(1366, 650).Open(chrome.Dist("index.html")))
	d.Click("text=Table")
	d.Click("text=+ Add state")
	for q := range 12 { // Each new name adds the row that comes next.
		d.Type("q" + strconv.Itoa((q+1)%12))
		d.Key("Tab")
		d.Type("q" + strconv.Itoa(q*5%(q+1)))
		d.Key("Shift+Tab", "Enter")
	}
	d.Click("text=Draw")
	d.WaitCount(".draw [data-state]", 12)
	wantReadable(t, d.Page, "a typed table", editorFigure, resultFigure)
}

func TestAPhoneGetsALayoutOfItsOwnShape(t *testing.T) {
	p := chrome.New(t).Phone().Open(chrome.Host(t, `<meta name="viewport" content="width=device-width">
		<script src="nerode.js"></script><nerode-automaton regex="ababababab"></nerode-automaton>`))
	p.WaitCount(".draw [data-state]", 11)
	wantReadable(t, p, "a chain of eleven states", editorFigure)
}

func TestPracticeShowsItsWholeQuestion(t *testing.T) {
	p := chrome.New(t).Size(1366, 650).Open(chrome.Dist("index.html"))
	p.Click("text=Practice")
	p.Select(`select[aria-label="Kind of problem"]`, "minimize")
	p.Select(`select[aria-label="Level"]`, "3")
	p.Wait(`$$(".course-preview [data-state]").length >= 8`)
	wantReadable(t, p, "the preview", ".course-preview svg.figure")
	p.Click("text=Solve it")
	wantReadable(t, p, "the question", ".course-given svg.figure")
	wantZoom(t, p, ".course-given")
}

// wantZoom zooms the figure inside an element in each way that there is, and back.
func wantZoom(t *testing.T, p *chrome.Page, around string) {
	t.Helper()
	const width = `$(%q + " .disc").getBoundingClientRect().width`
	canvas := around + " .figure-canvas"
	p.WaitFor(canvas + " .disc")
	centre := p.Centre(canvas)
	fitted := chrome.Value[float64](p, width, around)
	spread := func(by float64) []chrome.Point {
		return []chrome.Point{{X: centre.X + by, Y: centre.Y}, {X: centre.X + 2*by, Y: centre.Y},
			{X: centre.X + 4*by, Y: centre.Y}}
	}
	for way, zoom := range map[string]func(){
		"the button": func() { p.Click(around + " >> text=Zoom in on the figure") },
		"the key":    func() { p.ClickAt(p.Box(canvas).At(0.01, 0.05)); p.Key("+") },
		"the wheel":  func() { p.Holding(chrome.Control, func() { p.Wheel(centre, 0, -100) }) },
		"a pinch":    func() { p.Touch(spread(-15), spread(15)) },
	} {
		zoom()
		p.WaitFor(canvas + ".zoomed")
		if got := chrome.Value[float64](p, width, around); got <= fitted {
			t.Errorf("%s: %s took a state from %.1f pixels to %.1f", around, way, fitted, got)
		}
		p.Click(around + " >> text=Fit the whole figure")
		if got := chrome.Value[float64](p, width, around); got != fitted {
			t.Errorf("%s: after %s and Fit a state has %.1f pixels, not %.1f", around, way, got, fitted)
		}
	}
}

func TestEveryFigureCanBeZoomed(t *testing.T) {
	p := withRegex(chrome.Workbench(t).Media(chrome.ReducedMotion), "(a+b)*ab")
	wantReadable(t, p, "a regex", editorFigure, resultFigure)
	wantZoom(t, p, ".expression")
	wantZoom(t, p, ".minimal")
	p.Click(".expression >> text=Steps")
	wantZoom(t, p, ".expression-working")
	p.Click("text=Compare")
	p.Fill(secondField, "a*b")
	p.Click("text=Product")
	wantZoom(t, p, ".compare-result")
	p.Axe()
}

func TestTheSecondAutomatonIsDrawnInPlace(t *testing.T) {
	p := withRegex(chrome.Workbench(t), "a*")
	first := p.Automaton()
	p.Click("text=Compare")
	canvas := p.Box(".compare .draw-canvas")
	p.DoubleClick(canvas.At(0.3, 0.6))
	p.WaitText(".compare-result", "Your language contains the second")
	p.Key("a", "l")
	p.Type("a\n")
	p.WaitText(".compare-result", "The two accept the same words")
	p.Axe()

	p.Key("Control+z")
	p.WaitText(".compare-result", "only yours accepts is a")
	if !p.Automaton().Equal(first) {
		t.Error("Undo on the second canvas changed the first automaton")
	}
}
