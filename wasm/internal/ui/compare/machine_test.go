package compare

import (
	"strings"
	"testing"

	"nerode/engine/automaton"
	"nerode/wasm/internal/view/viewtest"
	"nerode/wasm/internal/workspace/workspacetest"
)

const toggle = `{"nerode": 2, "kind": "mealy", "states": [{"name": "A", "start": true}, {"name": "B"}], "transitions": [
	{"from": "A", "on": "0", "to": "B", "output": "x"}, {"from": "A", "on": "1", "to": "B", "output": "y"},
	{"from": "B", "on": "0", "to": "A", "output": "z"}]}`

func TestMachinesAreComparedAndConverted(t *testing.T) {
	ws, _ := workspacetest.New(t, toggle)
	p := New(ws)
	page := viewtest.Render(t, &framed{panel: p})
	shows := func(phrases ...string) {
		t.Helper()
		page.Refresh()
		for _, phrase := range phrases {
			if shown := page.Find(".compare").Text(); !strings.Contains(shown, phrase) {
				t.Errorf("%q is not in %q", phrase, shown)
			}
		}
	}
	if kind := p.canvas.ws.Automaton().Kind; kind != automaton.Mealy {
		t.Errorf("the empty canvas is for a %s", kind.Title())
	}
	p.paste(strings.Replace(toggle, `"z"`, `"w"`, 1))
	shows("The shortest input on which they differ is 00.", "gives xz", "gives xw")
	p.paste(endsInA)
	shows("only one of them has outputs")

	p.paste(toggle)
	p.page = convertPage
	shows("Split each state", "The Moore machine has 3 states.")
	page.Find(".compare-result button").Click()
	if a := ws.Automaton(); a.Kind != automaton.Moore || len(a.States) != 3 {
		t.Fatalf("the editor has %+v", a)
	}
	p.page = resultPage
	shows("the same outputs for every input", "before the first input is left out")
}
