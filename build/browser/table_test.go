package browser

import (
	"testing"

	"nerode/build/internal/chrome"
)

func TestTableIsFilledInByKeyboard(t *testing.T) {
	d := newDrawing(t, chrome.Workbench(t))
	d.Click("text=Table")
	d.Click("text=+ Add state")
	d.Type("q0 q1\n") // which adds the row that Enter leads to
	d.Type("oops")
	d.Key("Escape", "Tab")
	d.Type("q0")
	d.Key("Shift+Tab")
	d.want(">q0 q1; q0 a q0; q0 a q1; q1 b q0")
	d.WaitText(".status-verdict", "NFA")
	d.Axe()
	d.Key("Control+z")
	d.want(">q0 q1; q0 a q0; q0 a q1")
	d.Click("text=Draw")
	d.WaitFor(`.draw [data-from="q0"][data-to="q1"]`)
}

func TestWordsAreJudgedAndSteppedOnBothDrawings(t *testing.T) {
	p := chrome.Workbench(t) // whose example accepts the words of length 1, or at least 3
	p.Click("text=Test words")
	p.Click(".words textarea")
	p.Type("ab accept\nb")
	p.WaitText(".words-row >> nth=0", "should be accepted")
	p.WaitText(".words-row >> nth=1", "accepted")
	p.Key("Tab", "Enter", "ArrowRight", "ArrowRight")
	p.WaitFor(`.draw .lit[data-from="1"][data-to="4"]`)
	p.WaitFor(`.minimal .lit[data-state="3,4"]`)
	p.Key("ArrowLeft")
	p.WaitFor(`.draw .lit[data-state="1"]`)
	p.Axe()
}
