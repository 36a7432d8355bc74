package browser

import (
	"strings"
	"testing"

	"nerode/build/internal/chrome"
	"nerode/engine/automaton"
)

// A drawing is a page with an empty canvas, and ways to draw on it.
type drawing struct {
	*chrome.Page
	t      *testing.T
	canvas chrome.Box
}

func newDrawing(t *testing.T, p *chrome.Page) drawing {
	p.Click("text=New")
	p.WaitFor(".draw-welcome")
	return drawing{p, t, p.Box(".draw-canvas")}
}

func (d drawing) state(name string) chrome.Point {
	return d.Centre(`.draw [data-state="` + name + `"]`)
}

func (d drawing) rim(name string) chrome.Point { return d.state(name).Add(chrome.Point{Y: 28}) }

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
	for _, at := range []chrome.Point{d.canvas.At(0.15, 0.5), d.canvas.At(0.45, 0.25), d.canvas.At(0.45, 0.75), d.canvas.At(0.75, 0.5)} {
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
	if got, want := drawOutline(d.Minimal()), ">q0 q1,q2 *q3; q0 a q1,q2; q0 b q1,q2; q1,q2 a q3; q1,q2 b q3; q3 a q3; q3 b q3"; got != want {
		t.Errorf("the minimal DFA is %q, want %q", got, want)
	}

	d.DoubleClick(d.state("q1"))
	d.WaitFor(`[data-pane="minimal"] [data-state="q1,q3"]`)
	d.Key("Control+z")
	d.WaitFor(`[data-pane="minimal"] [data-state="q1,q2"]`)
}
