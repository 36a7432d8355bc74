package compare

import (
	"strings"
	"testing"

	"nerode/engine/regex"
	"nerode/wasm/internal/ui/kit"
	"nerode/wasm/internal/view"
	"nerode/wasm/internal/view/viewtest"
	"nerode/wasm/internal/workspace"
	"nerode/wasm/internal/workspace/workspacetest"
)

const (
	endsInA = "start: p\nfinal: q\np a q\np b p\nq a q\nq b p"
	onlyB   = "start: x\nfinal: y\nx b y"
)

// framed renders a panel below its tools, as the workbench does.
type framed struct {
	view.Core
	panel *Panel
}

func (f *framed) Render() view.Node { return kit.Div("", f.panel.Tools(), f.panel) }

type bench struct {
	*viewtest.Page
	panel *Panel
	ws    *workspace.Workspace
	host  *workspacetest.Host
}

func start(t *testing.T) bench {
	t.Helper()
	ws, host := workspacetest.New(t, endsInA)
	p := New(ws)
	return bench{viewtest.Render(t, &framed{panel: p}), p, ws, host}
}

func TestVerdicts(t *testing.T) {
	for text, phrases := range map[string][]string{
		"(b*a)⁺": {"Equal", "Reached byεa", "Yourspq"},
		"Σ*a":    {"Equal"},
		".*aa":   {"Your language contains the second", "only yours accepts is a."},
		"(a+b)*": {"The second language contains yours", "only the second accepts is ε."},
		"(a|c)*a": {"Neither", "only yours accepts is ba.", "only the second accepts is ca.",
			"Yoursp on b to p on a to qaccepted"},
		"a(": {"Column 2: This ( is never closed."},
	} {
		b := start(t)
		b.Find("input").Fill(text)
		b.Expect(phrases...)
	}
}

func TestAKeptCopyStaysWhileTheDrawingChanges(t *testing.T) {
	b := start(t)
	b.Button("Copy yours").Click()
	b.Expect("Equal")
	edited := b.ws.Automaton().Clone()
	edited.States[0].Accepting = true
	b.ws.Apply(edited)
	b.Refresh()
	b.Expect("only yours accepts is ε.")
	b.Find("input").Fill("b")
	b.Find("input").Fill("")
	b.Button("Swap").Click()
	b.Expect("only the second accepts is ε.")
}

func TestSwappingInAnExpressionKeepsItsOrigin(t *testing.T) {
	b := start(t)
	b.Find("input").Fill("b+")
	b.Button("Swap").Click()
	if o, ok := b.ws.Origin(); !ok || o.Source.Text != "b+" || o.Source.Syntax != regex.POSIX {
		t.Errorf("the origin is %+v", o)
	}
	b.Expect("only yours accepts is b.", "only the second accepts is a.")
}

func TestFilesAndPastedText(t *testing.T) {
	b := start(t)
	b.host.Files = []view.File{workspacetest.File("b.txt", onlyB)}
	b.Button("Open a file as the second automaton").Click()
	b.Expect("b.txt", "only the second accepts is b.")
	b.Find("input").Fire(view.Event{Type: "paste", Typing: true, Value: endsInA})
	b.Expect("Equal")
	b.Find("textarea").Fill(`{"nerode": 1, "states": [`)
	if !b.Has(".error") || b.Has(".pill") {
		t.Errorf("a broken file gives %q", b.Text())
	}
}

func TestTheCounterexampleIsLit(t *testing.T) {
	b := start(t)
	b.Find("input").Fill("a")
	if h := b.panel.Highlight(); len(h.Arrows) != 2 || len(h.States) != 1 || h.States[0] != 1 {
		t.Errorf("for aa, the highlight is %+v", h)
	}
}

func TestWorkingByTableAndByProduct(t *testing.T) {
	b := start(t)
	b.host.SlowJobs(b.ws)
	b.Find("input").Fill("(a+b)*a")
	settle := func() {
		for range 5 { // each result lets the next render ask for another
			b.host.Worker.Finish()
			b.Refresh()
		}
	}
	settle()
	b.Expect("Equal", "Reached by")
	b.Button("Pair table").Click()
	settle()
	b.Expect("The start states are equivalent")
	b.Find(".notes-cell").Click()
	b.Expect("States p and q are not equivalent")
	b.Button("Product").Click()
	settle()
	b.Expect("The product accepts nothing")
}

func TestOperationsOpenANewAutomaton(t *testing.T) {
	// The second language is the words that begin with a.
	for i, want := range []string{"a aa ab ba", "a aa", "ba", "ε b ab bb", "a aa ab"} {
		b := start(t)
		before := b.ws.Automaton()
		b.Find("input").Fill("a(a+b)*")
		b.Button("Combine ▾").Click()
		b.All(".item")[i].Click()
		an, _ := b.ws.Analysis()
		var got []string
		for _, w := range []string{"ε", "a", "b", "aa", "ab", "ba", "bb"} {
			if an.Accepts(strings.Split(strings.TrimPrefix(w, "ε"), "")) {
				got = append(got, w)
			}
		}
		if b.ws.Editor.Undo(); strings.Join(got, " ") != want || b.ws.Automaton() != before {
			t.Errorf("%s accepts %v, want %s", operations[i].name, got, want)
		}
	}
}

func TestNoStartStateIsExplained(t *testing.T) {
	b := start(t)
	b.Button("Copy yours").Click()
	edited := b.ws.Automaton().Clone()
	edited.States[0].Start = false
	b.ws.Apply(edited)
	b.Refresh()
	b.Expect("Your automaton has no start state")
	b.Button("Swap").Click()
	b.Expect("The second automaton has no start state")
}

func TestTheSignForTheEmptyWordIsTheChosenOne(t *testing.T) {
	b := start(t)
	b.ws.Set(workspace.EpsilonSetting, "Λ")
	for _, text := range []string{"b*", "(b*a)⁺", "a∪"} {
		b.Find("input").Fill(text)
		for _, b.panel.page = range []string{resultPage, tablePage, productPage} {
			b.Refresh()
			if shown := b.Find(".compare").Text(); strings.Contains(shown, "ε") ||
				b.panel.page == resultPage && !strings.Contains(shown, "Λ") {
				t.Errorf("for %s, the %s page says %q", text, b.panel.page, shown)
			}
		}
	}
}

func TestLongPastedTextStaysOutOfTheBox(t *testing.T) {
	b := start(t)
	b.Button("Paste").Click()
	b.Find("textarea").Fill(endsInA + strings.Repeat("\n", maxEditedText))
	if b.Expect("Pasted text", "Equal"); b.Has("textarea") {
		t.Error("the text is in the box")
	}
}

func TestAnExpressionBecomesADrawingWhenItIsEdited(t *testing.T) {
	b := start(t)
	b.Find("input").Fill("(a+b)*a")
	b.Expect("Equal")
	second := b.panel.canvas.ws.Editor
	second.Select(0)
	second.ToggleAccepting()
	b.Refresh()
	b.Expect("only the second accepts is ε.")
	if text := b.panel.field.Text; text != "" {
		t.Errorf("the field still has %q, which is not what is drawn", text)
	}
	b.Button("Undo").Click()
	b.Expect("Equal")
}
