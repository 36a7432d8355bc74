package browser

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"

	"nerode/build/internal/chrome"
	"nerode/build/internal/webkit"
	"nerode/engine/automaton"
	"nerode/wasm/handwriting"
	"nerode/wasm/handwriting/handwritingtest"
)

// A tablet is a browser with a pen.
type tablet interface {
	Eval(expression string, result any)
	Wait(expression string)
	WaitFor(selector string)
	WaitCount(selector string, count int)
	WaitText(selector, text string)
	Box(selector string) chrome.Box
	Pen(path ...chrome.Point)
	Automaton() *automaton.Automaton
}

// penWriter returns the first writer that the reader was not trained on and that has
// the characters of the tests, or a made-up one where there are no samples.
func penWriter(t *testing.T) handwritingtest.Writer {
	writers := handwritingtest.Writers(handwritingtest.Find(t, chrome.Root("."), handwritingtest.Test))
	if i := slices.IndexFunc(writers, func(w handwritingtest.Writer) bool { return w.Knows("abAO0") }); i >= 0 {
		return writers[i]
	}
	t.Log("there is no real handwriting in " + handwritingtest.File + ", so the strokes are made up")
	neat := handwritingtest.Neat()
	neat['O'] = []handwriting.Ink{{roughCircle(chrome.Point{}, 50)}}
	return neat
}

func TestPenAloneDrawsADFA(t *testing.T)       { drawByPenAlone(t, chrome.Workbench(t)) }
func TestWebKitPenAloneDrawsADFA(t *testing.T) { drawByPenAlone(t, webkit.Workbench(t)) }

// drawByPenAlone draws all the circles, then the arrows, and then the labels.
func drawByPenAlone(t *testing.T, p tablet) {
	writer, r := penWriter(t), rand.New(rand.NewPCG(1, 0))
	write := func(text string, at chrome.Point, height float64) {
		for _, s := range writer.Write(text, at, height, r) {
			p.Pen(s...)
		}
	}
	p.Eval("element.automaton = "+emptyDocument, nil)
	p.WaitText(".draw-welcome", "With a pen")
	p.Eval(`element.shadowRoot.addEventListener("focusin", (e) => (window.typing ||= e.target.matches("input")))`, nil)
	canvas := p.Box(".draw-canvas")
	for _, at := range []chrome.Point{canvas.At(0.18, 0.5), canvas.At(0.55, 0.27), canvas.At(0.85, 0.6)} {
		write("O", at, 64)
	}
	p.WaitCount(".draw [data-state]", 3)
	var q [3]chrome.Point
	for i := range q {
		q[i] = p.Box(fmt.Sprintf(`.draw [data-state="q%d"] .disc`, i)).Centre()
	}
	write("O", q[1], 50)
	write("O", q[2], 76)
	for _, ends := range [][2]int{{0, 1}, {0, 2}, {1, 2}} {
		p.Pen(chrome.Line(q[ends[0]], q[ends[1]])...)
	}
	var loop []chrome.Point
	for degrees := 120.0; degrees <= 420; degrees += 20 {
		loop = append(loop, q[2].Add(chrome.Point{Y: 44}).Add(automaton.Direction(degrees).Scale(22)))
	}
	p.Pen(loop...)
	p.WaitCount(".draw-unfinished", 4)
	p.WaitText(".status-verdict", "4 arrows have no label yet")
	if moves := p.Automaton().Transitions; len(moves) > 0 {
		t.Fatalf("arrows with no label have become the moves %v", moves)
	}

	write("a", q[0].Lerp(q[1], 0.5).Add(chrome.Point{X: -8, Y: -22}), 30)
	write("b", q[0].Lerp(q[2], 0.5).Add(chrome.Point{Y: 24}), 30)
	write("a,b", q[1].Lerp(q[2], 0.5).Add(chrome.Point{X: 40, Y: -20}), 30)
	write("a,b", q[2].Add(chrome.Point{Y: 88}), 30)
	write("0", q[0], 26)
	p.WaitFor(`.draw [data-state="0"]`)
	want := ">0 *q1 *q2; 0 a q1; 0 b q2; q1 a q2; q1 b q2; q2 a q2; q2 b q2"
	if got := drawOutline(p.Automaton()); got != want {
		t.Fatalf("the drawing is %q, want %q", got, want)
	}
	p.WaitFor(resultPane + ` [data-state="q1,q2"]`)
	p.WaitText(resultPane, "3 → 2 states")
	p.Wait("!window.typing")
}

// withUnfinishedArrow draws two states and an arrow with a pen, and returns a place above the arrow.
func withUnfinishedArrow(t *testing.T) (drawing, chrome.Point) {
	d := newDrawing(t, chrome.Workbench(t))
	d.Pen(roughCircle(d.canvas.At(0.2, 0.5), 30)...)
	d.Pen(chrome.Line(d.state("q0"), d.canvas.At(0.6, 0.5))...)
	return d, d.canvas.At(0.4, 0.5).Add(chrome.Point{Y: -24})
}

func TestPenCorrectsAReadingWithOneTap(t *testing.T) {
	d, above := withUnfinishedArrow(t)
	d.Pen(handwritingtest.Neat().Write("0", above, 28, rand.New(rand.NewPCG(1, 0)))[0]...)
	d.WaitText(`.draw-option[aria-pressed="true"]`, "0")
	d.Axe()
	d.Pen(d.Centre(".draw-option >> text=o"))
	d.want(">q0 q1; q0 o q1")
	d.Key("Control+z")
	d.WaitCount(".draw-unfinished", 1)
}

func TestPenStrokesBeginOnWhatFloatsOverTheCanvas(t *testing.T) {
	d, _ := withUnfinishedArrow(t)
	d.Pen(chrome.Line(d.Centre(".draw-symbol"), d.state("q1"))...)
	d.want("q0 >q1")

	d.DoubleClick(d.canvas.At(0.4, 0.5))
	at := d.Centre(".draw-field input")
	d.Pen(chrome.Line(at.Add(chrome.Point{Y: -12}), at.Add(chrome.Point{X: -2, Y: 14}))...)
	d.WaitCount(".draw-unfinished", 0)
	d.want("q0 >q1; q0 1 q1")
}

// A slow tablet hands over a whole circle in two or three moves.
func TestPenPointsBetweenFramesAreUsed(t *testing.T) {
	d := newDrawing(t, chrome.Workbench(t))
	centre := d.canvas.At(0.5, 0.5)
	d.Eval(fmt.Sprintf(`(() => {
		const at = (turns) => ({
			clientX: %f + 30 * Math.cos(2 * Math.PI * turns), clientY: %f + 30 * Math.sin(2 * Math.PI * turns),
			pointerType: "pen", buttons: 1, bubbles: true,
		});
		const send = (type, init) => $(".draw-canvas").dispatchEvent(new PointerEvent(type, init));
		send("pointerdown", at(0));
		for (const from of [0, 0.5]) {
			const move = (_, i) => new PointerEvent("pointermove", at(from + (i + 1) / 20));
			send("pointermove", { ...at(from + 0.5), coalescedEvents: Array.from({ length: 10 }, move) });
		}
		send("pointerup", at(1));
	})()`, centre.X, centre.Y), nil)
	d.WaitCount(".draw [data-state]", 1)
}
