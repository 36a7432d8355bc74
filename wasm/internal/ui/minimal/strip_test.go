package minimal

import (
	"strings"
	"testing"

	"nerode/engine/automaton"
	"nerode/engine/explain"
	"nerode/wasm/internal/pipeline"
	"nerode/wasm/internal/view"
	"nerode/wasm/internal/workspace"
	"nerode/wasm/internal/workspace/workspacetest"
)

// thompson is the NFA for (a|b)*abb in Aho, Lam, Sethi and Ullman's "Compilers".
const thompson = "states: 0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10; start: 0; final: 10; " +
	"0 ε 1; 0 ε 7; 1 ε 2; 1 ε 4; 2 a 3; 4 b 5; 3 ε 6; 5 ε 6; 6 ε 1; 6 ε 7; 7 a 8; 8 b 9; 9 b 10"

func (b *bench) showStage(label string) {
	b.t.Helper()
	for _, button := range b.All(".minimal-strip button") {
		if strings.HasPrefix(button.Text(), label) {
			button.Click()
			b.wait(glideTime)
			return
		}
	}
	b.t.Fatalf("there is no stage %q", label)
}

func (b *bench) class(state string) string {
	return b.Find("[data-state=" + state + "]").Attributes["class"]
}

func TestAStateHasOneNameColourAndPlaceInAllStages(t *testing.T) {
	b := open(t, thompson)
	b.want("strip", b.Find(".minimal-strip").Text(), "NFA 11 → Without ε 11 → Subsets 5 → Minimal DFA 4")
	b.want("states", b.states(), "A,C B D E")
	b.Find(".minimal-legend").Expect("A = {0, 1, 2, 4, 7}", "C = {1, 2, 4, 5, 6, 7}", "E = {1, 2, 4, 5, 6, 7, 10}")
	b.want("tooltip", b.Find("[data-state=A,C] title").Text(), "A = {0,1,2,4,7}\nC = {1,2,4,5,6,7}")
	merged, places := b.class("A,C"), map[string]automaton.Point{"A": b.place("[data-state=A,C]")}
	for _, name := range []string{"B", "D", "E"} {
		places[name] = b.place("[data-state=" + name + "]")
	}
	b.showStage("Subsets")
	b.want("states", b.states(), "A B C D E")
	b.want("colours", []string{b.class("A"), b.class("B"), b.class("C")}, []string{merged, "state", merged})
	b.want("a colour for the merged state", strings.Contains(merged, "tinted"), true)
	for name, at := range places {
		b.want("place of "+name, b.place("[data-state="+name+"]"), at)
	}
}

func TestPointingAtASubsetLightsItsStatesAndItsLineOfTheLegend(t *testing.T) {
	b := open(t, thompson)
	b.showStage("Subsets")
	b.Find("[data-state=C]").Fire(view.Event{Type: "pointerenter"})
	b.want("lit in the NFA", strings.Join(b.ws.Automaton().Names(b.ws.Lit().States), ","), "1,2,4,5,6,7")
	b.want("lines lit", len(b.All(".minimal-legend .minimal-lit")), 1)
	b.Find(".minimal-legend .minimal-lit").Expect("C = ")
	b.ws.PointAt(b.ws.Automaton().Index("9"))
	b.Refresh()
	b.want("the subset that holds 9", b.Find(".state.lit").Attributes["data-state"], "D")
}

func TestACompleteDFAHasNoStrip(t *testing.T) {
	b := open(t, lengths)
	b.want("strip", b.Has(".minimal-strip"), false)
	b.want("legend", b.Has(".minimal-legend"), false)
}

func TestTheCompletedDFAShowsWhatMergesWithItsDeadState(t *testing.T) {
	b := open(t, partial)
	b.showStage("Completed")
	b.want("states", len(b.All("[data-state]")), 6)
	b.want("colour of ∅", b.class("∅"), b.class("trap"))
	b.want("trap and u", []string{b.class("trap"), b.class("u")}, []string{"state tinted tint-1", "state unreachable"})
}

func TestAStageCanBeTabledCopiedAndEdited(t *testing.T) {
	b := open(t, "states: p, q, r; start: p; final: r; p a p; p ε q; q b r")
	b.showStage("Without ε")
	b.choose("A table")
	b.want("rows", b.rows(), []string{"→p, the start | {p, q} | r", "→q, the start | – | r", "*r, accepting | – | –"})
	b.showStage("NFA")
	b.want("the ε-move", b.rows()[0], "→p, the start | p | – | q")
	b.showStage("Subsets")
	b.choose("Copy as a table")
	copied := workspacetest.Read(t, b.host.Clipboard)
	b.want("copied", copied.Names([]int{0, 1, 2}), []string{"{p,q}", "{r}", "∅"})
	b.Button("Edit this one").Click()
	b.want("edited", b.ws.Automaton().Names([]int{0, 1, 2}), []string{"{p,q}", "{r}", "∅"})
	b.want("stage of the new document", b.ws.Stage(), pipeline.Minimal)
}

func TestLettersThatAreTakenAreNotOfferedAgain(t *testing.T) {
	b := open(t, thompson)
	b.choose("A′, B′, C′")
	b.want("states", b.states(), "A′ B′ C′ D′")
	b.Find(".minimal-legend").Expect("A′ = {A, C}", "A = {0, 1, 2, 4, 7}")
	b.choose("As sets")
	b.want("states", b.states(), "A B C D")
	b.showStage("Subsets")
	b.want("the first subset", strings.Fields(b.states())[0], "{0,1,2,4,7}")
}

// A guide stands in for the Why panel.
type guide struct{ step *workspace.Step }

func (g *guide) Highlight() workspace.Highlight { return workspace.Highlight{} }
func (g *guide) Step() *workspace.Step          { return g.step }

func TestAStepChoosesTheStageUntilTheUserDoes(t *testing.T) {
	b, g := open(t, thompson), &guide{}
	b.ws.Follow(g)
	turn := func(step *workspace.Step) {
		g.step = step
		b.Refresh()
		b.wait(glideTime)
	}
	turn(&workspace.Step{Stage: pipeline.Subsets, Unbuilt: explain.Focus{States: []int{4}}})
	b.want("not yet built", b.Find(".state.faint").Attributes["data-state"], "E")
	b.showStage("Minimal")
	b.want("the user's choice", b.states(), "A,C B D E")
	turn(&workspace.Step{Stage: pipeline.Subsets, Lit: explain.Focus{States: []int{1}}})
	turn(&workspace.Step{Stage: pipeline.Subsets, Lit: explain.Focus{States: []int{3}}})
	b.Find(".minimal-legend .minimal-lit").Expect("D = ")
	b.want("the next step", b.states(), "A B C D E")
	turn(&workspace.Step{Stage: pipeline.Working, Title: "Reversed", Figure: workspacetest.Read(t, "start: x\nx a y")})
	b.want("strip", b.Find(".minimal-strip").Text(), "NFA 11 → Reversed 2 → Minimal DFA 4")
	b.want("the working's own figure", b.states(), "x y")
	turn(nil)
	b.want("after the steps", b.states(), "A,C B D E")
}

func TestAStageFromTheWorkerArrives(t *testing.T) {
	b := open(t, thompson)
	b.host.SlowJobs(b.ws)
	b.showStage("Subsets")
	b.want("old figure is marked", b.Has(".minimal-stale"), true)
	for range 2 { // the stage, and then its layout
		b.host.Worker.Finish()
		b.Refresh()
	}
	b.wait(glideTime)
	b.want("states", b.states(), "A B C D E")
}
