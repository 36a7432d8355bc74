package browser

import (
	"testing"

	"nerode/build/internal/chrome"
)

func TestDrawAMealyMachineAndReadItsReduction(t *testing.T) {
	const result = `[data-pane="minimal"]`
	p := chrome.Workbench(t)
	p.Click(".new .menu button")
	p.Click("text=An output on each move, as in 0/1.")
	p.WaitFor(".draw-welcome")
	d := drawing{p, t, p.Box(".draw-canvas")}
	for _, at := range []chrome.Point{d.canvas.At(0.2, 0.5), d.canvas.At(0.6, 0.25), d.canvas.At(0.6, 0.75)} {
		d.DoubleClick(at)
	}
	d.connect("q0", "0/0", "q1")
	d.connect("q0", "1/0", "q2")
	d.connect("q1", "0/1, 1/0", "q0")
	d.WaitText(result, "may exist")
	d.connect("q2", "0/1, 1/0", "q0")
	d.WaitText(".status-verdict", "Mealy machine with inputs {0, 1}")
	d.WaitText(result, "3 → 2 states 2 → 1 flip-flop")
	d.WaitText(result+` [data-from="q1,q2"]`, "0/1, 1/0")
	d.Axe()

	d.connect("q1", "0/0", "q2")
	d.WaitCount(".draw-fault", 2)
	d.WaitText(".status-verdict", "q1 has two moves on 0")
	d.Key("Control+z")
	d.WaitFor(result + ` [data-state="q1,q2"]`)
}
