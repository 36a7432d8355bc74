package browser

import (
	"strings"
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

func wantRows(t *testing.T, p *chrome.Page, want string) {
	t.Helper()
	p.Wait(`$$(".table-name input").map((field) => field.value).join(" ") === "` + want + `"`)
}

func TestTableKeepsItsOrderAndTheFocusWhileNamesAreTyped(t *testing.T) {
	d := newDrawing(t, chrome.Workbench(t))
	d.Click("text=Table")
	d.Click("text=+ Add state")
	d.Type("q9\n")
	d.Type("q2") // whose row is sorted in above the one being typed
	d.Key("Tab")
	d.Type("q10\n")
	d.want(">q0 q2 q9 q10; q0 a q9; q9 a q2; q9 b q10")
	d.Key("Alt+ArrowUp", "Alt+ArrowUp")
	wantRows(t, d.Page, "q0 q10 q2 q9")
	d.Click("text=Sort rows")
	wantRows(t, d.Page, "q0 q2 q9 q10")
}

func TestTableRowsAreDraggedByMouseAndFinger(t *testing.T) {
	p := chrome.New(t).TouchScreen().Open(chrome.Dist("index.html"))
	p.Click("text=Table")
	p.Drag(p.Centre(".table-handle >> nth=0"), p.Centre(".table-handle >> nth=2"))
	wantRows(t, p, "1 2 0 3 4 5")
	p.Touch(chrome.Line(p.Centre(".table-handle >> nth=1"), p.Centre(".table-handle >> nth=0")))
	wantRows(t, p, "2 1 0 3 4 5")
	p.WaitFor(`.minimal [data-state="2,1"]`)
}

func TestATablePastedIntoAFieldForOneLineIsNotTakenAsItsText(t *testing.T) {
	const table = "\t0\t1\n->p\tq\tp\n*q\tq\tp\n"
	d := newDrawing(t, chrome.Workbench(t))
	d.Click("text=Table")
	d.Click(".table-alphabet input")
	d.Paste(table)
	wantRows(t, d.Page, "p q")
	d.Click("text=Regex")
	d.Click(`[data-pane="editor"] input[type=text]`)
	d.Paste(strings.ReplaceAll(table, "q", "r"))
	d.Click("text=Open it")
	d.WaitFor(`.draw [data-state="r"]`)
}
