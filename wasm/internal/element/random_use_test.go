package element

import (
	"math/rand/v2"
	"slices"
	"strconv"
	"testing"

	"nerode/site/examples"
	"nerode/wasm/internal/view"
	"nerode/wasm/internal/view/viewtest"
	"nerode/wasm/internal/workspace/workspacetest"
)

// oddDocuments have too little, or names that the working also gives to states of its own.
var oddDocuments = []string{
	`{"nerode":1,"states":[],"transitions":[]}`,
	`{"nerode":1,"states":[{"name":"q0"}],"transitions":[]}`,
	`{"nerode":1,"states":[{"name":"q0","start":true}],"transitions":[]}`,
	`{"nerode":1,"alphabet":["a"],"states":[{"name":"∅","start":true,"accepting":true},{"name":"S"},{"name":"F"}],
		"transitions":[]}`,
	`{"nerode":1,"states":[{"name":"A","start":true},{"name":"{A}","start":true,"accepting":true}],
		"transitions":[{"from":"A","on":"","to":"{A}"}]}`,
	`{"nerode":1,"states":[{"name":"50%","start":true},{"name":"a,b","accepting":true}],
		"transitions":[{"from":"50%","on":"if","to":"a,b"},{"from":"50%","on":"if","to":"50%"}]}`,
}

var typedTexts = []string{"", "a", "ab", "eps", "(a+b)*abb", "a|b+", "{}", "(",
	"0 1", "%", "q0", "a{2,3}", "Σ*", "p a q\nq a p"}

// The panels' own tests take them one at a time. This one uses them in any order, with documents
// that change under them and jobs that finish late. A panic in any component fails it.
func TestRandomUseBreaksNothing(t *testing.T) {
	documents := slices.Repeat(oddDocuments, 2)
	for _, e := range examples.All() {
		documents = append(documents, string(e.Text()))
	}
	for seed := range 8 {
		t.Run(strconv.Itoa(seed), func(t *testing.T) {
			r, b := rand.New(rand.NewPCG(uint64(seed), 0)), workbench(t, newStorage(), "")
			if seed%2 == 1 {
				b.SlowJobs(b.in.ws)
			}
			for step := 0; step < 150 && !t.Failed(); step++ {
				b.wander(r, documents)
				if err := b.in.ws.Automaton().Validate(); err != nil {
					t.Errorf("after step %d: %v", step, err)
				}
				if b.Has(".course") && b.Has("[data-pane=minimal]") {
					t.Errorf("after step %d an exercise shows the minimal DFA", step)
				}
			}
		})
	}
}

func anyOf[T any](r *rand.Rand, items []T) T { return items[r.IntN(len(items))] }

// wander uses one control, most often in the panel, and now and then opens a document.
func (b *tab) wander(r *rand.Rand, documents []string) {
	if r.IntN(20) == 0 {
		text := anyOf(r, documents)
		b.Files = []view.File{workspacetest.File("answer.json", text), workspacetest.File("answer.txt", "abb")}
		if err := b.in.SetAutomaton(text); err != nil {
			b.t.Fatal(err)
		}
		b.settle()
	}
	scope := anyOf(r, []string{"", ".panes ", ".panel ", ".panel ", ".panel "})
	var controls []*viewtest.Element
	for _, tag := range []string{"button", "select", "input", "textarea", ".notes-cell"} {
		controls = append(controls, b.All(scope+tag)...)
	}
	if len(controls) > 0 {
		use(r, anyOf(r, controls))
	}
	if r.IntN(3) > 0 {
		b.Worker.Finish()
		b.Elapse()
	}
	b.settle()
}

func use(r *rand.Rand, control *viewtest.Element) {
	_, disabled := control.Attributes["disabled"]
	switch options := control.All("option"); {
	case disabled:
	case len(options) > 0:
		control.Fill(anyOf(r, options[:min(len(options), 6)]).Attributes["value"])
	case control.Tag == "textarea", control.Tag == "input" && control.Attributes["type"] != "checkbox":
		control.Fill(anyOf(r, typedTexts))
	default:
		control.Click()
	}
}
