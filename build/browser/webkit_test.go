package browser

import (
	"testing"

	"nerode/build/internal/webkit"
)

const emptyDocument = `{ nerode: 1, states: [], transitions: [] }`

func TestWebKitDoesTheMainJob(t *testing.T) {
	p := webkit.Workbench(t)
	p.Eval("element.automaton = "+emptyDocument, nil)
	canvas := p.Box(".draw-canvas")
	for _, at := range [][2]float64{{0.15, 0.5}, {0.45, 0.25}, {0.75, 0.6}} {
		p.DoubleClick(canvas.At(at[0], at[1]))
	}
	circle := func(name string) string { return `.draw [data-state="` + name + `"] circle` }
	p.DoubleClick(p.Centre(circle("q1")))
	p.DoubleClick(p.Centre(circle("q2")))
	for _, move := range [][3]string{{"q0", "a", "q1"}, {"q0", "b", "q2"}, {"q1", "a, b", "q2"}, {"q2", "a, b", "q2"}} {
		p.Drag(p.Box(circle(move[0])).At(0.5, 1), canvas.At(0.5, 0.9), p.Centre(circle(move[2])))
		p.Wait(`element.shadowRoot.activeElement?.matches("input")`)
		p.Type(move[1] + "\n")
	}
	p.WaitFor(resultPane + ` [data-state="q1,q2"]`)
	p.WaitText(resultPane, "3 → 2 states")
}

func TestWebKitDrawsWithAPen(t *testing.T) {
	p := webkit.Workbench(t)
	p.Eval("element.automaton = "+emptyDocument, nil)
	p.Pen(roughCircle(p.Box(".draw-canvas").At(0.3, 0.5), 34)...)
	p.Wait("element.automaton.states.length === 1")
}
