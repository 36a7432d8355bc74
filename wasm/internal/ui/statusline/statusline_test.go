package statusline

import (
	"slices"
	"testing"

	"nerode/engine/automaton"
	"nerode/engine/language"
	"nerode/wasm/internal/view"
	"nerode/wasm/internal/view/viewtest"
	"nerode/wasm/internal/workspace/workspacetest"
)

type footer struct {
	view.Core
	*Line
}

func open(t *testing.T, text string) (*Line, *viewtest.Page) {
	ws, _ := workspacetest.New(t, "start: p\nfinal: p\n"+text)
	l := New(ws, func() {})
	return l, viewtest.Render(t, &footer{Line: l})
}

func TestEachReasonHasItsFix(t *testing.T) {
	for _, c := range []struct{ moves, says, fix string }{
		{"p a q\np b p\nq a p", "Partial DFA over {a, b}: q has no move on b", "Complete"},
		{"p a q\np b p", "2 moves are missing", "Complete"},
		{"p a q\np a p\np b p", "NFA over {a, b}: p has a choice on a", "Determinize"},
		{"p a q\np a p\nq eps p\nq b q", "p has a choice on a, q has an ε-move", "Determinize"},
		{"p a p\np b p\nq a p\nq b q", "q is unreachable", "Remove"},
	} {
		l, page := open(t, c.moves)
		before := l.ws.Automaton()
		page.Expect(c.says)
		page.Button(c.fix).Click()
		if witness, err := language.Compare(before, l.ws.Automaton(), nil); page.Text() != "Complete DFA over {a, b}" ||
			witness != nil || err != nil {
			t.Errorf("after %s the line says %q, and the language differs on %v (%v)", c.fix, page.Text(), witness, err)
		}
		if l.ws.Editor.Undo(); l.ws.Automaton() != before {
			t.Errorf("%s was not one step", c.fix)
		}
	}
}

func TestDeterminizeKeepsTheNamesOfTheSubsets(t *testing.T) {
	l, page := open(t, "p a p\np a second\nsecond a third\nthird a p")
	want := l.ws.Names().OfSubsets
	page.Button("Determinize").Click()
	if got := l.ws.Automaton().Names([]int{0, 1, 2}); !slices.Equal(got, want) || got[0] != "A" {
		t.Errorf("the states are %q, and the subsets were %q", got, want)
	}
}

func TestPointingAtAReasonLightsItsMoves(t *testing.T) {
	l, page := open(t, "p a q\np a p\nq a p")
	page.Find(".status-reason").Fire(view.Event{Type: "pointerenter"})
	if got, want := l.ws.Lit().Arrows, []automaton.Arrow{{From: 0, To: 1}, {From: 0, To: 0}}; !slices.Equal(got, want) {
		t.Errorf("the doubled arrows are %v, want %v", got, want)
	}

	l, page = open(t, "p a q")
	page.Find(".status-reason").Fire(view.Event{Type: "focus"})
	if got, want := l.Missing(), []language.Cell{{State: 1, On: "a"}}; !slices.Equal(got, want) {
		t.Errorf("the missing moves are %v, want %v", got, want)
	}
	if page.Find(".status-reason").Fire(view.Event{Type: "blur"}); l.Missing() != nil || l.ws.Lit().States != nil {
		t.Error("the light outlasted the focus")
	}
}

func TestAnExerciseGetsNoFixes(t *testing.T) {
	l, page := open(t, "p a q\np a p")
	l.ws.Concealed = true
	if page.Refresh(); page.Has(".status-fix") {
		t.Errorf("the line says %q", page.Text())
	}
}
