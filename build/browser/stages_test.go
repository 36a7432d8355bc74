package browser

import (
	"strings"
	"testing"

	"nerode/build/internal/chrome"
)

// openThompson shows Thompson's NFA for (a|b)*abb, whose subsets textbooks call A to E.
func openThompson(t *testing.T, p *chrome.Page) *chrome.Page {
	t.Helper()
	p.Click("text=Regex")
	p.Click("text=Thompson’s NFA")
	p.Fill(`[data-pane="editor"] input[type=text]`, "(a|b)*abb")
	wantMinimalStates(t, p, "A,C", "B", "D", "E")
	return p
}

func TestAStageIsShownExportedAndEdited(t *testing.T) {
	p := openThompson(t, chrome.Workbench(t))
	p.Click(".minimal-strip button >> nth=2")
	wantMinimalStates(t, p, "A", "B", "C", "D", "E")
	if got := p.Minimal(); len(got.States) != 4 || got.States[0].Name != "A,C" {
		t.Errorf("the element's minimal DFA has the states %v", got.States)
	}
	p.Hover(`.minimal [data-state="E"]`)
	p.WaitText(".minimal-legend .minimal-lit", "E = {")
	p.Axe()

	p.Click(".minimal >> text=View")
	p.Click("text=As sets")
	p.Click("text=Export")
	p.Click(`[aria-label="Download SVG"]`)
	if svg := p.Download(); strings.Contains(string(svg.Data), "…") || !strings.Contains(svg.Name, "subsets") {
		t.Errorf("%s is\n%s", svg.Name, svg.Data)
	}
	p.Click(`[aria-label="Edit this one"]`)
	p.WaitText(".minimal-count", "5 → 4 states")
}

func TestTheStripTakesNoRowOfItsOwn(t *testing.T) {
	laptop, tablet := chrome.New(t).Size(1366, 650), chrome.New(t).Size(1024, 768)
	for _, p := range []*chrome.Page{laptop, tablet, chrome.New(t).Phone()} {
		p.Open(chrome.Dist("index.html"))
		const barHeight = `$(".minimal .bar").offsetHeight`
		without := chrome.Value[int](p, barHeight)
		openThompson(t, p)
		hidden := chrome.Value[int](p, `$(".minimal-strip > div").scrollWidth - $(".minimal-strip").clientWidth`)
		if with := chrome.Value[int](p, barHeight); with > without || hidden > 0 {
			t.Errorf("the bar grew from %d to %d pixels, and %d of the strip are out of sight", without, with, hidden)
		}
	}
}

func TestTheWorkingTurnsToTheStageOfItsStep(t *testing.T) {
	p := openThompson(t, chrome.Workbench(t))
	for _, c := range [][2]string{{"Remove ε-moves", "Without ε"}, {"Subset construction", "Subsets"}} {
		p.Click(".why-contents >> text=" + c[0])
		p.WaitText(`.minimal-strip [aria-pressed="true"]`, c[1])
	}
	p.WaitCount(".minimal .state.faint", 4)
	p.WaitCount(".why-figure", 0)
}
