package draw

import (
	"math/rand/v2"
	"testing"

	"nerode/wasm/handwriting/handwritingtest"
	"nerode/wasm/internal/editor"
)

func (d *testPage) stroke(path ...editor.Point) {
	d.pointer("down", path[0], 200)
	for _, at := range path[1:] {
		d.pointer("move", at, 8)
	}
	d.pointer("up", path[len(path)-1], 8)
}

// withSketchedArrow draws an arrow from q back to p with a pen.
func withSketchedArrow(t *testing.T) *testPage {
	d := open(t, pair)
	d.device = "pen"
	p, q := d.centre("p"), d.centre("q")
	d.stroke(q, q.Lerp(p, 0.3), q.Lerp(p, 0.6), p)
	d.want("p, start. On a to q.", "q, accepting. No label yet to p. On b to itself.")
	return d
}

func (d *testPage) wantCount(selector string, count int) {
	d.t.Helper()
	if got := len(d.All(selector)); got != count {
		d.t.Errorf("there are %d of %s, want %d", got, selector, count)
	}
}

func TestInkStaysUntilThePauseAndAPalmDoesNotDisturbIt(t *testing.T) {
	d := withSketchedArrow(t)
	ed := d.ws.Editor
	at := ed.Camera().ToCanvas(ed.Drawing().Arrows[ed.Drawing().Index(*ed.Awaited())].Label.Centre)
	for _, s := range handwritingtest.Neat().Write("x", at, 26, rand.New(rand.NewPCG(1, 0))) {
		d.device = "pen"
		d.stroke(s...)
		d.device = "touch"
		d.stroke(editor.Point{X: 700, Y: 350}, editor.Point{X: 740, Y: 390})
	}
	d.wantCount(".draw-ink", 2)
	d.wantCount("input", 0)
	d.host.Elapse()
	d.Refresh()
	d.want("p, start. On a to q.", "q, accepting. On x to p. On b to itself.")
	d.wantCount(".draw-ink", 0)
	d.wantCount(".draw-option", 3)
}

func TestASketchedArrowTakesTappedSymbolsWithNoTextField(t *testing.T) {
	d := withSketchedArrow(t)
	d.All(".draw-symbol")[0].Click()
	d.All(".draw-symbol")[1].Click()
	d.wantCount("input", 0)
	d.press(editor.Point{X: 700, Y: 50}, 50)
	d.want("p, start. On a to q.", "q, accepting. On a, b to p. On b to itself.")
}
