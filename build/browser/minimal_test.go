package browser

import (
	"slices"
	"strconv"
	"testing"

	"nerode/build/internal/chrome"
	"nerode/engine/automaton"
)

const minimalAtRest = `$(".minimal-stage") && !$(".minimal-gliding, .minimal-rough, .minimal-stale, .arriving")`

func wantMinimalStates(t *testing.T, p *chrome.Page, want ...string) {
	t.Helper()
	p.WaitCount(".minimal [data-state]", len(want))
	p.Wait(minimalAtRest)
	if got := p.Attributes(".minimal [data-state]", "data-state"); !slices.Equal(got, want) {
		t.Fatalf("the pane shows %q, want %q", got, want)
	}
}

// nthFromTheEnd returns an NFA whose minimal DFA has 2ⁿ states.
func nthFromTheEnd(n int) *automaton.Automaton {
	a := &automaton.Automaton{Transitions: []automaton.Transition{{On: "a"}, {On: "b"}, {On: "a", To: 1}}}
	for q := range n + 1 {
		a.States = append(a.States, automaton.State{Name: "s" + strconv.Itoa(q), Start: q == 0, Accepting: q == n})
		if q > 1 {
			a.Transitions = append(a.Transitions,
				automaton.Transition{From: q - 1, On: "a", To: q}, automaton.Transition{From: q - 1, On: "b", To: q})
		}
	}
	return a
}

func TestMinimalPaneSplitsAndMergesWithEachEdit(t *testing.T) {
	p := chrome.Workbench(t)
	wantMinimalStates(t, p, "0", "1,2", "3,4", "5")
	fill := func(state string) string {
		return chrome.Value[string](p, `getComputedStyle($(%q)).fill`, state+" .disc")
	}
	merged := fill(`.minimal [data-state="1,2"]`)
	if merged != fill(`.draw [data-state="2"]`) || merged == fill(`.minimal [data-state="3,4"]`) {
		t.Errorf("the colour %s does not show what merged", merged)
	}
	p.Hover(`.minimal [data-state="3,4"]`)
	p.WaitCount(".draw .state.lit", 2)

	p.DoubleClick(p.Centre(`.draw [data-state="2"]`))
	wantMinimalStates(t, p, "0", "1", "2", "3,4", "5")
	p.WaitText(".minimal-count", "6 → 5 states")
	p.Eval(`void new MutationObserver(() => { window.glided ||= !!$(".minimal .ghost") })
		.observe($(".minimal"), { subtree: true, childList: true })`, nil)
	p.Click("text=Undo")
	wantMinimalStates(t, p, "0", "1,2", "3,4", "5")
	p.Wait("window.glided")
}

func TestMinimalPaneRenamesAndEdits(t *testing.T) {
	p := chrome.Workbench(t)
	p.Click(".minimal >> text=View")
	p.Axe()
	p.Click("text=A, B, C")
	wantMinimalStates(t, p, "A", "B", "C", "D")
	p.Click("text=Edit this one")
	p.WaitText(".minimal-count", "4 → 4 states")
	if got := p.Attributes(".draw [data-state]", "data-state"); !slices.Equal(got, []string{"A", "B", "C", "D"}) {
		t.Errorf("the editor shows %q", got)
	}
}

// The layout measures text by a table of widths, which only a browser can check.
func TestMinimalPaneKeepsItsTextInsideStatesAndInSight(t *testing.T) {
	for _, p := range []*chrome.Page{chrome.Workbench(t), chrome.New(t).Phone().Open(chrome.Dist("index.html"))} {
		p.SetAutomaton(nthFromTheEnd(3))
		p.WaitCount(".minimal [data-state]", 8)
		p.Wait(minimalAtRest)
		p.Box(".minimal-stage")
		strays := chrome.Value[[]string](p, `$$(".minimal svg text").filter((text) => {
			const inner = text.getBoundingClientRect();
			const around = text.closest(".state")?.querySelector(".disc") ?? $(".minimal-stage");
			const outer = around.getBoundingClientRect();
			return inner.left < outer.left || inner.right > outer.right ||
				inner.top < outer.top || inner.bottom > outer.bottom;
		}).map(textOf)`)
		if len(strays) > 0 {
			t.Errorf("%q stick out", strays)
		}
	}
}

func TestMinimalPaneScrollsThroughAResultTooLargeToDraw(t *testing.T) {
	p := chrome.Workbench(t)
	p.SetAutomaton(nthFromTheEnd(15))
	p.WaitText(".minimal-table", "32,768 states and 65,536 moves are too many to draw")
	p.Axe()
	p.Wheel(p.Centre(".minimal-table .scroller"), 0, 2e6)
	p.WaitText(".minimal-table tbody th", "q32767")
	if rows := p.Count(".minimal-table tr"); rows > 20 {
		t.Errorf("the page holds %d rows", rows)
	}
}
