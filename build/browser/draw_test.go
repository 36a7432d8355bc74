package browser

import (
	"math"
	"strconv"
	"strings"
	"testing"

	"nerode/build/internal/chrome"
	"nerode/engine/automaton"
)

// A drawing is a page with an empty canvas, and ways to draw on it.
type drawing struct {
	*chrome.Page
	t      testing.TB
	canvas chrome.Box
}

func newDrawing(t testing.TB, p *chrome.Page) drawing {
	p.Click("text=New")
	p.WaitFor(".draw-welcome")
	return drawing{p, t, p.Box(".draw-canvas")}
}

func (d drawing) state(name string) chrome.Point {
	return d.Centre(`.draw [data-state="` + name + `"]`)
}

func (d drawing) rim(name string) chrome.Point {
	return d.Box(`.draw [data-state="`+name+`"] .disc`).At(0.5, 1)
}

func (d drawing) connect(from, label, to string) {
	d.Drag(d.rim(from), d.state(to))
	d.Type(label + "\n")
}

// want checks the document against its states and then its moves, in order.
func (d drawing) want(outline string) {
	d.t.Helper()
	if got := drawOutline(d.Automaton()); got != outline {
		d.t.Fatalf("the drawing is %q, want %q", got, outline)
	}
}

func drawOutline(a *automaton.Automaton) string {
	var states []string
	for _, s := range a.States {
		states = append(states, map[bool]string{true: ">"}[s.Start]+map[bool]string{true: "*"}[s.Accepting]+s.Name)
	}
	outline := strings.Join(states, " ")
	for _, t := range a.Transitions {
		outline += "; " + a.States[t.From].Name + " " + t.On + " " + a.States[t.To].Name
	}
	return outline
}

func TestDrawARedundantDFAAndReadTheMinimalOne(t *testing.T) {
	d := newDrawing(t, chrome.Workbench(t))
	for _, at := range []chrome.Point{
		d.canvas.At(0.15, 0.5), d.canvas.At(0.45, 0.25), d.canvas.At(0.45, 0.75), d.canvas.At(0.75, 0.5),
	} {
		d.DoubleClick(at)
	}
	d.DoubleClick(d.state("q3"))
	d.connect("q0", "a", "q1")
	d.connect("q0", "b", "q2")
	d.connect("q1", "a, b", "q3")
	d.Holding(chrome.Shift, func() { d.Drag(d.state("q2"), d.state("q3")) })
	d.Type("a b\n")
	d.connect("q3", "a|b", "q3")
	d.want(">q0 q1 q2 *q3; q0 a q1; q0 b q2; q1 a q3; q1 b q3; q2 a q3; q2 b q3; q3 a q3; q3 b q3")

	d.WaitText(".status-verdict", "Complete DFA over {a, b}")
	d.WaitText(`[data-pane="minimal"]`, "4 → 3 states")
	d.WaitFor(`[data-pane="minimal"] [data-state="q1,q2"]`)
	want := ">q0 q1,q2 *q3; q0 a q1,q2; q0 b q1,q2; q1,q2 a q3; q1,q2 b q3; q3 a q3; q3 b q3"
	if got := drawOutline(d.Minimal()); got != want {
		t.Errorf("the minimal DFA is %q, want %q", got, want)
	}

	d.DoubleClick(d.state("q1"))
	d.WaitFor(`[data-pane="minimal"] [data-state="q1,q3"]`)
	d.Key("Control+z")
	d.WaitFor(`[data-pane="minimal"] [data-state="q1,q2"]`)
}

func TestDrawEditsInPlace(t *testing.T) {
	d := newDrawing(t, chrome.Workbench(t))
	d.DoubleClick(d.canvas.At(0.2, 0.5))
	d.Drag(d.rim("q0"), d.canvas.At(0.6, 0.5))
	d.Type("ab\n")
	d.Click(".draw-prompt >> text=a then b")
	d.want(">q0 q1 q2; q0 a q2; q2 b q1")

	d.ClickAt(d.state("q1"))
	d.Click(".draw-toolbar >> text=Rename")
	d.Type("q0\n")
	d.WaitText(".draw-prompt", "Another state is already named")
	d.Key("Backspace")
	d.Type("f\n")
	d.Click(`.draw [data-from="q0"] text`)
	d.Axe()
	d.Type("x,y\n")
	d.want(">q0 qf q2; q2 b qf; q0 x q2; q0 y q2")

	was := d.state("qf")
	d.Press(was)
	d.Move(chrome.Line(was, d.canvas.At(0.8, 0.2))...)
	d.Key("Escape")
	d.Release()
	if now := d.state("qf"); now != was {
		t.Errorf("after Escape the state is at %v, and not at %v", now, was)
	}
	d.Key("Backspace")
	d.want(">q0 q2; q0 x q2; q0 y q2")
}

func TestDrawNamesAStateAsItIsTyped(t *testing.T) {
	d := newDrawing(t, chrome.Workbench(t))
	d.DoubleClick(d.canvas.At(0.2, 0.5))
	d.Type("even\n")
	d.DoubleClick(d.canvas.At(0.6, 0.5))
	d.Type("A1\na")
	d.want(">even *A1")
}

func TestDrawCursorSaysWhatADragWouldDo(t *testing.T) {
	d := withOneState(t, chrome.Workbench(t))
	disc := d.Box(".draw .disc")
	for want, at := range map[string]chrome.Point{
		"move": disc.Centre(), "crosshair": disc.At(0.5, 0.95), "default": d.canvas.At(0.8, 0.2),
	} {
		d.Move(at)
		const cursorAt = `getComputedStyle(element.shadowRoot.elementFromPoint(%f, %f)).cursor`
		if got := chrome.Value[string](d.Page, cursorAt, at.X, at.Y); got != want {
			t.Errorf("the cursor is %s, want %s", got, want)
		}
		if got := chrome.Value[string](d.Page, `getComputedStyle($(".draw .entry")).cursor`); got != "move" {
			t.Errorf("a shape far from the pointer was styled again, with the cursor %s", got)
		}
	}
}

func TestDrawByKeyboardAlone(t *testing.T) {
	p := chrome.Workbench(t)
	for i := 0; p.Count("button:focus >> has=New") == 0; i++ {
		if p.Key("Tab"); i > 10 {
			t.Fatal("Tab does not reach New")
		}
	}
	p.Key("Enter")
	p.WaitFor(".draw-canvas:focus-visible")
	d := drawing{Page: p, t: t}
	d.Type("ncna\nalb\n")
	d.Key("c", "ArrowLeft", "Enter")
	d.Type("a\n")
	d.want(">q0 *q1; q0 a q1; q1 b q1; q1 a q0")
	d.Key("Tab", "Tab")
	d.WaitText(".draw-announcement", "q1, accepting. On a to q0. On b to itself.")
	d.Key("Tab", "Tab", "Tab")
	d.WaitFor(".draw-status :focus")
	d.Key("?")
	d.WaitText(".draw-help", "Ctrl+D")
	d.Axe()
	d.Key("Escape")
	d.WaitFor(".draw-canvas:focus")
}

func TestDrawKeepsTheFocusNearAButtonThatIsDisabled(t *testing.T) {
	d := withOneState(t, chrome.Workbench(t))
	d.Key("Control+z")
	d.Eval(`$("button >> has=Redo").focus()`, nil)
	d.Key("Enter", "Tab")
	d.WaitFor(`[data-pane="editor"] :focus`)
}

func TestDrawByTouchOnAPhone(t *testing.T) {
	d := newDrawing(t, chrome.New(t).Phone().Open(chrome.Dist("index.html")))
	d.DoubleTap(d.canvas.At(0.25, 0.55))
	d.Touch(chrome.Line(d.rim("q0"), d.canvas.At(0.75, 0.55)))
	d.WaitFor(".draw-field input:focus")
	d.Tap(d.Centre(".draw-prompt >> text=b"))
	d.Tap(d.Centre(".draw-prompt >> text=Done"))
	d.Tap(d.state("q1"))
	d.Tap(d.Centre(".draw-toolbar >> text=Accepting"))
	d.want(">q0 *q1; q0 b q1")
	d.DoubleTap(d.Centre(`.draw [data-from="q0"] text`))
	d.Type("c\n")
	d.want(">q0 *q1; q0 c q1")

	apart := d.state("q0").Distance(d.state("q1"))
	d.Touch(chrome.Line(d.canvas.At(0.1, 0.9), d.canvas.At(0.3, 0.9)),
		chrome.Line(d.canvas.At(0.9, 0.9), d.canvas.At(0.7, 0.9)))
	if zoom := d.state("q0").Distance(d.state("q1")) / apart; math.Abs(zoom-0.5) > 0.05 {
		t.Errorf("pinching to half zoomed by %.2f", zoom)
	}
}

// roughCircle wobbles, and does not quite close.
func roughCircle(centre chrome.Point, radius float64) (path []chrome.Point) {
	for degrees := 0.0; degrees < 340; degrees += 20 {
		path = append(path, centre.Add(automaton.Direction(degrees).Scale(radius+3*math.Sin(degrees))))
	}
	return path
}

func TestDrawWithAPen(t *testing.T) {
	d := newDrawing(t, chrome.Workbench(t))
	d.Pen(roughCircle(d.canvas.At(0.2, 0.5), 30)...)
	d.Pen(roughCircle(d.canvas.At(0.6, 0.5), 34)...)
	d.Pen(roughCircle(d.state("q1"), 20)...)
	d.Pen(chrome.Line(d.state("q0"), d.state("q1"))...)
	d.Type("a\n")
	d.want(">q0 *q1; q0 a q1")
	var scribble []chrome.Point
	for i, at := 0, d.state("q1"); i < 8; i++ {
		scribble = append(scribble, at.Add(chrome.Point{X: float64(i*5 - 18), Y: float64(i%2*50 - 25)}))
	}
	d.Pen(scribble...)
	d.want(">q0")
}

func TestDrawCopiesBetweenTabs(t *testing.T) {
	d := newDrawing(t, chrome.Workbench(t))
	d.DoubleClick(d.canvas.At(0.2, 0.5))
	d.Drag(d.rim("q0"), d.canvas.At(0.5, 0.5))
	d.Type("a\n")
	d.Drag(d.canvas.At(0.05, 0.2), d.canvas.At(0.7, 0.8))
	d.Key("Control+c")

	other := newDrawing(t, d.NewTab().Open(chrome.Dist("index.html")))
	other.DoubleClick(other.canvas.At(0.8, 0.2))
	other.Key("Control+v")
	other.want(">q0 q2 q1; q2 a q1")
}

func TestDrawLeavesTheWheelToAHostPageUntilUsed(t *testing.T) {
	p := chrome.New(t).Open(chrome.Host(t, `<!doctype html><html lang="en"><title>Course</title>
		<script src="nerode.js"></script>
		<nerode-automaton regex="ab"></nerode-automaton><div style="height: 3000px"></div>`))
	p.Wheel(p.Box(".draw-canvas").At(0.9, 0.9), 0, 30)
	p.Wait("scrollY === 30")
	p.ClickAt(p.Box(".draw-canvas").At(0.9, 0.9))
	const depth = `Math.round($(".draw [data-state]").getBoundingClientRect().top -
		$(".draw-canvas").getBoundingClientRect().top)`
	before := chrome.Value[int](p, depth)
	p.Wheel(p.Box(".draw-canvas").At(0.9, 0.9), 0, 30)
	p.Wait(depth + " === " + strconv.Itoa(before-30))
}

func TestDrawSketchesWithAFingerOnATablet(t *testing.T) {
	d := newDrawing(t, chrome.New(t).Size(820, 1180).TouchScreen().Open(chrome.Dist("index.html")))
	d.Tap(d.Centre("text=Sketch"))
	first, second := d.canvas.At(0.35, 0.5), d.canvas.At(0.8, 0.5)
	d.Touch(roughCircle(first, 30))
	d.Touch(roughCircle(second, 30))
	d.Touch(chrome.Line(d.state("q1").Add(chrome.Point{Y: 110}), d.state("q1")))
	d.Touch(chrome.Line(d.state("q1"), d.state("q0")))
	d.Tap(d.Centre(".draw-prompt >> text=0"))
	d.Tap(d.Centre(".draw-prompt >> text=Done"))
	d.want("q0 >q1; q1 0 q0")
}

func TestDrawBendsAndRedirectsArrows(t *testing.T) {
	d := newDrawing(t, chrome.Workbench(t))
	d.DoubleClick(d.canvas.At(0.2, 0.5))
	d.Drag(d.rim("q0"), d.canvas.At(0.6, 0.5))
	d.Type("a\n")
	d.Drag(d.canvas.At(0.4, 0.5), d.canvas.At(0.4, 0.35))
	if curve := d.Automaton().Transitions[0].Curve; curve.Degrees < 10 {
		t.Errorf("dragged upwards, the arrow has the curve %+v", curve)
	}
	d.Click(`.draw [data-from="q0"] text`)
	d.Drag(d.Centre(".draw-handle >> nth=1"), d.canvas.At(0.85, 0.8))
	d.want(">q0 q1 q2; q0 a q2")
	for range 3 {
		d.Key("Control+z")
	}
	d.want(">q0")
}

func TestDrawStatusLineShowsAndMendsWhatIsMissing(t *testing.T) {
	d := newDrawing(t, chrome.New(t).Media(chrome.Dark).Open(chrome.Dist("index.html")))
	d.Type("ncna\n")
	d.Hover(".status-reason")
	d.WaitFor(".draw-missing")
	d.Axe()
	d.Click(".status-fix")
	d.want(">q0 q1 ∅; q0 a q1; q1 a ∅; ∅ a ∅")
	d.WaitCount(".draw-missing", 0)
}

func TestDrawPrintsAllOfTheDrawingAndNoControls(t *testing.T) {
	p := chrome.Workbench(t)
	p.Click(".draw [data-state]")
	p.Wheel(p.Centre(".draw-canvas"), 900, 0)
	p.Size(720, 1000).Media(chrome.Print).Settle()
	p.WaitCount(".draw-toolbar, .draw-grid, .draw-hint", 0)
	p.Wait(`$$(".draw [data-state]").every((state) => {
		const inner = state.getBoundingClientRect(), outer = $(".draw-stage").getBoundingClientRect();
		return inner.left >= outer.left && inner.right <= outer.right &&
			inner.top >= outer.top && inner.bottom <= outer.bottom;
	})`)
}

func TestDrawTakesAKeyThatComesInTheFrameOfTheFirstClick(t *testing.T) {
	p := chrome.Workbench(t)
	at := p.Centre(`.draw [data-state="0"]`)
	focused := chrome.Value[bool](p, `(() => {
		const click = { bubbles: true, pointerId: 1, pointerType: "mouse", clientX: %f, clientY: %f };
		const canvas = $(".draw-canvas");
		for (const type of ["pointerdown", "pointerup"]) canvas.dispatchEvent(new PointerEvent(type, click));
		return canvas.matches(":focus");
	})()`, at.X, at.Y)
	if !focused {
		t.Error("the canvas does not have the focus until the next frame")
	}
}
