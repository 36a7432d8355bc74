package table

import (
	"slices"
	"strings"
	"testing"

	"nerode/wasm/internal/view"
)

func (s sheet) wantRows(want string) {
	s.t.Helper()
	var names []string
	for _, field := range s.All(".table-name input") {
		names = append(names, field.Value)
	}
	if got := strings.Join(names, " "); got != want {
		s.t.Errorf("the rows are %s, want %s", got, want)
	}
}

func TestNamesHaveTheirNaturalOrder(t *testing.T) {
	names := strings.Fields("0 1 02 2 10 99999999999999999999998 99999999999999999999999 " +
		"A a B c q q0 q1 q1a q1b q2 q₃ q10 q₁₁ qa s1x2 s1x10 ∅")
	for i, a := range names {
		for j, b := range names {
			if got := compareNames(a, b); got < 0 != (i < j) || got > 0 != (i > j) {
				t.Errorf("compareNames(%q, %q) = %d", a, b, got)
			}
		}
	}
}

func TestOneClickSortsTheRowsAndChangesNothingElse(t *testing.T) {
	s := open(t, "states: q10, q2, q1\nstart: q10\nfinal: q1\nq10 a q2\nq2 a q1")
	before := s.ws.Automaton()
	s.Button("Sort rows").Click()
	s.wantRows("q1 q2 q10")
	s.want("q10 a q2", "q2 a q1")
	for _, state := range before.States {
		if !slices.Contains(s.ws.Automaton().States, state) {
			t.Errorf("%+v has changed", state)
		}
	}
	s.ws.Editor.Undo()
	s.Refresh()
	s.wantRows("q10 q2 q1")
}

func TestATableInOrderStaysSo(t *testing.T) {
	s := open(t, "alphabet: a, b\nstart: 1\n1 a 1")
	s.field("From 1 on a").Fill("2")
	s.field("From 1 on b").Fill("6")
	s.field("From 2 on a").Fill("7")
	s.field("From 2 on b").Fill("3")
	typing := s.field("From 7 on a")
	typing.Fill("{8, 5, 4}")
	s.wantRows("1 2 3 4 5 6 7 8")
	if s.field("From 7 on a") != typing {
		t.Error("the field was made anew, and would have lost the focus")
	}
	s.want("1 a 2", "1 b 6", "2 a 7", "2 b 3", "7 a 8", "7 a 5", "7 a 4")
	s.field("From 6 on a").Fire(view.Event{Type: "keydown", Key: "Enter", Value: "0"})
	s.wantFocus("From 7 on a")
}

func TestATableInAnotherOrderGrowsAtItsFoot(t *testing.T) {
	for states, want := range map[string]string{"S, C, A": "S C A B", "S, A, C": "S A B C"} {
		s := open(t, "states: "+states+"\nstart: S\nS x A\nA x C")
		s.field("From C on x").Fill("B")
		s.wantRows(want)
	}
}

func TestRowsMoveByPointerAndKeyboard(t *testing.T) {
	s := open(t, "states: p, q, r\nstart: p\np a q\nq a r")
	handle := s.All(".table-handle")[0]
	handle.Fire(view.Event{Type: "pointerdown", Y: 10, Height: 30})
	handle.Fire(view.Event{Type: "pointermove", Y: 500, Height: 30})
	if s.Find(".table-drop-below .table-name input").Value != "r" {
		t.Error("the last row does not show the drop")
	}
	handle.Fire(view.Event{Type: "pointerup"})
	s.wantRows("q r p")
	s.Button("Move the row of p").Press("ArrowUp")
	s.wantRows("q p r")
	s.field("From q on a").Fire(view.Event{Type: "keydown", Key: "ArrowDown", Alt: true, Value: "r"})
	s.wantRows("p q r")
	s.wantFocus("From q on a")
	s.Button("Move the row of p").Press("ArrowUp")
	handle.Fire(view.Event{Type: "pointerdown", Y: 10, Height: 30})
	handle.Fire(view.Event{Type: "pointermove", Y: 45, Height: 30})
	handle.Fire(view.Event{Type: "pointercancel"})
	s.wantRows("p q r")
	s.want("p a q", "q a r")
}

func TestATablePastedIntoTheAlphabetIsOpened(t *testing.T) {
	for text, isTable := range map[string]bool{
		"\ta\tb\n->p\tq\tp\n*q\tq\tp\n": true, "|s|a|\r\n|-|-|\r\n|p|p|": true, "a, b, c": false, "a\nb\nc\n": false,
	} {
		s, opened := open(t, ""), false
		s.ws.OpenFile = func(string, []byte) { opened = true }
		reply := s.Find(".table-alphabet input").Fire(view.Event{Type: "paste", Value: text})
		if opened != isTable || reply.PreventDefault != isTable {
			t.Errorf("%q: opened is %v, and kept from the field is %v", text, opened, reply.PreventDefault)
		}
	}
}
