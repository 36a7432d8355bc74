package quiz

import (
	"slices"
	"testing"

	"nerode/engine/exercise"
	"nerode/engine/explain"
	"nerode/wasm/internal/view/viewtest"
	"nerode/wasm/internal/workspace"
	"nerode/wasm/internal/workspace/workspacetest"
)

// In this DFA p and r merge, and z is unreachable.
const drawing = "start: p\nfinal: q\np a q\np b r\nq a q\nq b p\nr a q\nr b p\nz a z\nz b p"

func work(t *testing.T, ws *workspace.Workspace, method explain.Method) *explain.Working {
	t.Helper()
	w, err := explain.Work(ws.Automaton(), explain.Options{Method: method}, nil)
	if err != nil {
		t.Fatal(err)
	}
	return w
}

func start(t *testing.T, method explain.Method) (*Quiz, *viewtest.Page) {
	t.Helper()
	ws, _ := workspacetest.New(t, drawing)
	q := New(ws)
	q.Show(work(t, ws, method))
	return q, viewtest.Render(t, q)
}

func press(page *viewtest.Page, buttons ...string) {
	for _, name := range buttons {
		page.Button(name).Click()
	}
}

func TestTickingStatesAndCells(t *testing.T) {
	q, page := start(t, explain.MethodPairs)
	press(page, "p", "q", "Check")
	page.Expect("State r is reachable: b leads there.")
	if lit := q.Highlight().States; !slices.Equal(lit, []int{q.ws.Automaton().Index("r")}) {
		t.Errorf("the mistake lights %v", lit)
	}
	press(page, "r", "Check", "Next →")

	page.Expect("Which cells get marked in round 0")
	cells := func() []*viewtest.Element { return page.All(".notes-cell") }
	cells()[0].Click()
	cells()[1].Click()
	press(page, "Check")
	page.Expect("States p and r are alike so far")
	cells()[1].Click()
	cells()[2].Click()
	press(page, "Check", "Next →", "Check")
	page.Expect("round 1", "That is right")
}

func TestSortingColoursTheDrawing(t *testing.T) {
	q, page := start(t, explain.MethodColumns)
	tints := func(names ...string) (tints []workspace.Tint) {
		for _, name := range names {
			tints = append(tints, q.Highlight().Tints[q.ws.Automaton().Index(name)])
		}
		return tints
	}
	if got := tints("p", "r", "z"); !slices.Equal(got, []workspace.Tint{0, 0, 0}) {
		t.Errorf("before any reply the drawing has the tints %v", got)
	}
	press(page, "The classes", "r", "Make them a class", "Check")
	page.Expect("p and q cannot merge: the empty word ε tells them apart")
	if got := tints("p", "q", "r"); !slices.Equal(got, []workspace.Tint{1, 1, 2}) {
		t.Errorf("the student’s classes have the tints %v", got)
	}
	press(page, "p", "r", "Check")
	page.Expect("That is right")
}

func TestHintsLeadToTheAnswerInEveryMethod(t *testing.T) {
	for _, method := range explain.Methods() {
		q, page := start(t, method)
		for _, try := range q.attempts[:len(q.attempts)-1] {
			for range try.Hints {
				press(page, "Hint")
			}
			if press(page, "Show me"); try.Check(try.reply) != nil || len(page.All("li")) != len(try.Hints) {
				t.Fatalf("%s: %s", method, page.Text())
			}
			press(page, "Next →")
		}
		var opened []byte
		q.ws.OpenExercise = func(data []byte) { opened = data }
		press(page, "Draw it")
		if e, err := exercise.Parse(opened); err != nil || e.Task != exercise.Minimize || page.Has(".quiz-done") {
			t.Errorf("%s ends with %s, %v", method, opened, err)
		}
	}
}

func TestRepliesLastUntilTheWorkChanges(t *testing.T) {
	q, page := start(t, explain.MethodPairs)
	press(page, "p", "q", "r", "Check")
	for _, method := range []explain.Method{explain.MethodPairs, explain.MethodHopcroft} {
		q.Show(work(t, q.ws, method))
		if page.Refresh(); page.Has(".quiz-done") != (method == explain.MethodPairs) {
			t.Errorf("with %s the page says %q", method, page.Text())
		}
	}
}

func TestTheMinimalDFAIsHiddenMeanwhile(t *testing.T) {
	q, page := start(t, explain.MethodPairs)
	during := q.ws.Shows(workspace.MinimalPane)
	if page.Root.Unmount(); during || !q.ws.Shows(workspace.MinimalPane) {
		t.Errorf("shown during: %v, and after: %v", during, q.ws.Shows(workspace.MinimalPane))
	}
}
