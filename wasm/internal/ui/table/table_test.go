package table

import (
	"slices"
	"strconv"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"nerode/engine/automaton"
	"nerode/wasm/internal/view"
	"nerode/wasm/internal/view/viewtest"
	"nerode/wasm/internal/workspace"
	"nerode/wasm/internal/workspace/workspacetest"
)

const twoStates = "start: p\nfinal: q\np a q\np b p\nq a q"

type sheet struct {
	*viewtest.Page
	t  *testing.T
	ws *workspace.Workspace
}

func open(t *testing.T, text string) sheet {
	ws, _ := workspacetest.New(t, text)
	return sheet{viewtest.Render(t, New(ws)), t, ws}
}

func (s sheet) field(label string) *viewtest.Element {
	s.t.Helper()
	return s.Find("input[aria-label=" + label + "]")
}

// want checks the document's moves, in any order.
func (s sheet) want(moves ...string) {
	s.t.Helper()
	a := s.ws.Automaton()
	var got []string
	for _, t := range a.Transitions {
		got = append(got, a.States[t.From].Name+" "+t.On+" "+a.States[t.To].Name)
	}
	if slices.Sort(got); !slices.Equal(got, slices.Sorted(slices.Values(moves))) {
		s.t.Errorf("the moves are %q, want %q", got, moves)
	}
}

func (s sheet) wantFocus(label string) {
	s.t.Helper()
	if s.Focused != s.field(label) {
		s.t.Errorf("the focus is not on %q", label)
	}
}

func TestCellsTakeStatesSetsAndNothing(t *testing.T) {
	s := open(t, twoStates)
	s.Expect("Partial DFA over {a, b}: q has no move on b")
	s.field("From q on b").Fill("{p, r}")
	s.field("From p on b").Fill("–")
	s.want("p a q", "q a q", "q b p", "q b r")
	s.Expect("NFA over {a, b}: q has a choice on b")
	if !s.ws.Automaton().States[2].Placed {
		t.Error("the new state has no place in the drawing")
	}
	s.Find("input[type=checkbox]").Click()
	s.field("From r on the empty word").Fill("p")
	s.Button("Remove q").Click()
	s.want("r  p")
}

func TestAnyNamesAreReadBackFromACell(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		name := rapid.StringOfN(rapid.RuneFrom([]rune(`pq, {}()"\-∅é`+"e\u0301")), 1, 5, -1)
		states := rapid.SliceOfNDistinct(name, 1, 6, rapid.ID).Draw(t, "states")
		names := states[:rapid.IntRange(0, len(states)).Draw(t, "count")]
		isState := func(name string) bool { return slices.Contains(states, name) }
		if text := formatCell(names, isState); !slices.Equal(parseCell(text, isState), names) {
			t.Fatalf("%q is written %s, which is read as %q", names, text, parseCell(text, isState))
		}
	})
}

func TestTheAlphabetOrdersRenamesAndRemovesColumns(t *testing.T) {
	s := open(t, twoStates)
	alphabet := s.Find(".table-alphabet input")
	alphabet.Fill("b a")
	s.Find("thead").Expect("Stateba")
	alphabet.Fill("b, x")
	s.want("p x q", "p b p", "q x q")
	alphabet.Fill("x")
	s.want("p x q", "q x q")
	s.Expect("Removed the moves on b. Undo brings them back.")
}

func TestANameThatIsTakenIsPutBack(t *testing.T) {
	s := open(t, twoStates)
	s.field("Name of state 1").Fill("q")
	s.Find("[role=alert]").Expect("Another state is named")
	if got := s.field("Name of state 1").Value; got != "p" {
		t.Errorf("the field holds %q", got)
	}
}

func TestKeysOfASpreadsheet(t *testing.T) {
	s := open(t, twoStates)
	s.field("From q on a").Value = "p"
	s.field("From q on a").Press("Enter")
	s.want("p a q", "p b p", "q a p")
	s.wantFocus("From p on b")

	s.Focused.Value = "oops"
	undo := view.Event{Type: "keydown", Key: "z", Ctrl: true, Typing: true, Value: "oops"}
	if s.Focused.Fire(undo).PreventDefault {
		t.Error("Undo was taken from a field with typing in it")
	}
	s.Focused.Press("Escape")
	if s.wantFocus("From p on b"); s.Focused.Value != "p" {
		t.Errorf("after Escape the cell holds %q", s.Focused.Value)
	}
	undo.Value = "p"
	s.Focused.Fire(undo)
	s.want("p a q", "p b p", "q a q")
}

func TestATablePastedIntoACellIsOpened(t *testing.T) {
	s, opened := open(t, twoStates), ""
	s.ws.OpenFile = func(_ string, data []byte) { opened = string(data) }
	for _, c := range []struct {
		text  string
		opens bool
	}{{"q\n", false}, {"\ta\n→x\ty\n", true}} {
		if reply := s.field("From p on a").Fire(view.Event{Type: "paste",
			Value: c.text}); reply.PreventDefault != c.opens || (opened == c.text) != c.opens {
			t.Errorf("pasting %q opened %q", c.text, opened)
		}
	}
}

func TestALargeTableIsReadAPageAtATime(t *testing.T) {
	a := &automaton.Automaton{}
	for q := range maxEdited {
		a.States = append(a.States, automaton.State{Name: "s" + strconv.Itoa(q), Start: q == 0})
		a.Transitions = append(a.Transitions, automaton.Transition{From: q, On: "a", To: q / 2},
			automaton.Transition{From: 0, On: "b", To: q})
	}
	ws, host := workspacetest.New(t, "")
	ws.Open(a)
	host.SlowJobs(ws)
	s := sheet{viewtest.Render(t, New(ws)), t, ws}
	wait := func() { host.Worker.Finish(); s.Refresh() }
	wait()
	s.Expect("can be read but not edited", "States 1–25 of 15,000")
	if got := s.field("From s0 on b").Value; got != "15,000 states" {
		t.Errorf("a huge set is shown as %.40q", got)
	}
	s.field("Go to state").Fill("s9001")
	wait()
	cell := s.field("From s9001 on a")
	if _, readOnly := cell.Attributes["readonly"]; cell.Value != "s4500" || !readOnly ||
		strings.Contains(s.Text(), "Add state") {
		t.Errorf("the cell holds %q, or can be edited", cell.Value)
	}
}
