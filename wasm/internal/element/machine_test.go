package element

import (
	"strings"
	"testing"

	"nerode/engine/format"
	"nerode/wasm/internal/workspace/workspacetest"
)

// withDontCare has no start, and two states that agree on what is specified and on what is not.
const withDontCare = `{"nerode":2,"kind":"mealy","states":[{"name":"A"},{"name":"B"},{"name":"C"}],"transitions":[
	{"from":"A","on":"0","to":"C","output":"1"},{"from":"B","on":"0","to":"C","output":"1"},
	{"from":"C","on":"0","to":"C"},{"from":"C","on":"1","to":"C","output":"0"}]}`

func TestAnIncompleteMachineIsReducedAndNeverCalledMinimal(t *testing.T) {
	b := workbench(t, newStorage(), "")
	if err := b.in.SetAutomaton(withDontCare); err != nil {
		t.Fatal(err)
	}
	b.settle()
	b.Expect("Reduced machine", "3 → 2 states", "2 → 1 flip-flop", "A and B merge", "(a cover) may exist")
	b.click("View of the result")
	b.click("A table")
	b.Find(".minimal-table").Expect("C/1", "C/-")
	b.click("Export")
	text := strings.ToLower(b.Find(".toolbar").Text() + b.Find(".panes").Text())
	for _, word := range []string{"minimal", "start state", "dead", "regex", "accepting"} {
		if strings.Contains(text, word) {
			t.Errorf("the page says %q: %s", word, text)
		}
	}
	if got := b.in.Minimal(); !strings.Contains(got, `"mealy"`) || !strings.Contains(got, `"A,B"`) {
		t.Errorf("the property has %s", got)
	}
}

func TestAPictureOfAMachineHasItsOutputs(t *testing.T) {
	ws, _ := workspacetest.New(t, withDontCare)
	out, err := format.Write(ws.Automaton(), format.WriteOptions{Format: format.SVG}, nil)
	if err != nil || !strings.Contains(out.Text, "0/1") || !strings.Contains(out.Text, "0/-, 1/0") {
		t.Errorf("the picture is %v, with the error %v", out, err)
	}
}
