package minimal

import (
	"fmt"
	"reflect"
	"strings"
	"testing"
	"time"

	"nerode/engine/automaton"
	"nerode/wasm/internal/pipeline"
	"nerode/wasm/internal/view"
	"nerode/wasm/internal/view/viewtest"
	"nerode/wasm/internal/workspace"
	"nerode/wasm/internal/workspace/workspacetest"
)

const (
	// lengths accepts the words of length 1, or at least 3.
	lengths = "start: 0; final: 1, 2, 5; " +
		"0 a 1; 0 b 2; 1 a 3; 1 b 4; 2 a 4; 2 b 3; 3 a 5; 3 b 5; 4 a 5; 4 b 5; 5 a 5; 5 b 5"
	// partial has a state that leads nowhere, and one that is unreachable.
	partial = "start: p; final: r; p a trap; p b q; q b r; u a q"
)

// fromTheEnd returns the NFA for "the n'th symbol from the end is a", whose minimal DFA has 2ⁿ states.
func fromTheEnd(n int) string {
	text := fmt.Sprintf("start: s0; final: s%d; s0 a s0; s0 b s0; s0 a s1", n)
	for i := 1; i < n; i++ {
		text += fmt.Sprintf("; s%d a s%d; s%[1]d b s%[2]d", i, i+1)
	}
	return text
}

// A bench is the pane in a page, with a clock that the test turns.
type bench struct {
	*viewtest.Page
	t     *testing.T
	ws    *workspace.Workspace
	host  *workspacetest.Host
	clock time.Time
}

func open(t *testing.T, moves string) *bench {
	t.Helper()
	b := &bench{t: t}
	b.ws, b.host = workspacetest.New(t, strings.ReplaceAll(moves, "; ", "\n"))
	pane := New(b.ws)
	pane.canvas.now = func() time.Time { return b.clock }
	if b.Page = viewtest.Render(t, pane); b.Has(".minimal-stage") {
		b.Find(".figure-canvas").Fire(view.Event{Type: "resize", Width: 640, Height: 380})
		b.wait(glideTime) // to the layout for that size
	}
	return b
}

func (b *bench) edit(change func(*automaton.Automaton)) {
	a := b.ws.Automaton().Clone()
	change(a)
	b.ws.Apply(a)
	b.Refresh()
}

func (b *bench) toggle(name string) {
	b.edit(func(a *automaton.Automaton) { a.States[a.Index(name)].Accepting = !a.States[a.Index(name)].Accepting })
}

func (b *bench) wait(d time.Duration) {
	b.clock = b.clock.Add(d)
	b.Frame()
}

func (b *bench) choose(item string) {
	b.Button("View of the result").Click()
	b.Button(item).Click()
	b.wait(glideTime)
}

func (b *bench) showDead() {
	b.Find(".checkbox input").Fire(view.Event{Type: "change", Checked: true})
	b.wait(glideTime)
}

func (b *bench) states() string {
	var names []string
	for _, e := range b.All("[data-state]") {
		names = append(names, e.Attributes["data-state"])
	}
	return strings.Join(names, " ")
}

func (b *bench) want(what string, got, want any) {
	b.t.Helper()
	if !reflect.DeepEqual(got, want) {
		b.t.Errorf("%s: got %v, want %v", what, got, want)
	}
}

func TestMergedStatesAreCountedNamedAndTinted(t *testing.T) {
	b := open(t, lengths)
	b.Expect("6 → 4 states", "1 and 2 merge · 3 and 4 merge · every state is reachable")
	b.want("states", b.states(), "0 1,2 3,4 5")
	b.want("class of 1,2", b.All("[data-state]")[1].Attributes["class"],
		"state "+b.ws.Tints()[b.ws.Automaton().Index("2")].Class())
	b.want("tinted", len(b.All(".tinted")), 2)
	b.want("a switch for a dead state that there is not", b.Has(".checkbox"), false)
	b.toggle("2")
	b.Expect("6 → 5 states")
	b.Find("[role=status]").Expect("The minimal DFA has 5 states; 3 and 4 merge")
}

func TestTheDeadStateOfAPartialDrawingStartsHidden(t *testing.T) {
	b := open(t, partial)
	b.Expect("DFA 5 → Completed 6 → Minimal DFA 3 plus a dead state", "trap is the dead state", "u is unreachable")
	b.want("states", b.states(), "p q r")
	b.showDead()
	b.want("count", b.Find(".minimal-strip").Text(), "DFA 5 → Completed 6 → Minimal DFA 4")
	b.want("states", b.states(), "p trap q r")
}

func TestThePaneSaysWhatIsMissing(t *testing.T) {
	open(t, "").Expect("Draw an automaton")
	b := open(t, partial)
	b.toggle("r")
	b.Expect("no word is accepted")
	b.edit(func(a *automaton.Automaton) { a.States[a.Index("p")].Start = false })
	b.Expect("There is no start state yet. Select a state and choose Start")
	b.want("states", b.states(), "")
}

func TestAnNFAIsDeterminizedOnTheWay(t *testing.T) {
	b := open(t, fromTheEnd(2))
	b.Expect("NFA 3 → Subsets 4 → Minimal DFA 4", "No two subsets merge")
	b.want("states", b.states(), "{s0} {s0,s1} {s0,s1,s2} {s0,s2}")
}

func TestStatesCanBeRenamedAndTakenIntoTheEditor(t *testing.T) {
	b := open(t, lengths)
	b.choose("A, B, C")
	b.want("states", b.states(), "A B C D")
	b.Find("[data-state=B] title").Expect("B = {1,2}")
	b.choose("q0, q1, q2")
	shown := b.ws.Placed(pipeline.Minimal)
	b.Button("Edit this one").Click()
	b.want("the editor holds what was shown", b.ws.Automaton().Equal(shown), true)
	b.want("names", b.ws.Automaton().Names([]int{0, 1, 2, 3}), []string{"q0", "q1", "q2", "q3"})
	b.Expect("4 → 4 states", "Already minimal")
	b.ws.Editor.Undo()
	b.want("states after Undo", len(b.ws.Automaton().States), 6)
}

func TestShowingTheDeadStateRenamesNoOther(t *testing.T) {
	b := open(t, partial)
	b.choose("A, B, C")
	b.want("states", b.states(), "A B C")
	b.showDead()
	b.want("states", b.states(), "A D B C")
}

func TestPointingLightsBothSides(t *testing.T) {
	b := open(t, lengths)
	a := b.ws.Automaton()
	b.All("[data-state]")[1].Fire(view.Event{Type: "pointerenter"})
	b.want("lit states", a.Names(b.ws.Lit().States), []string{"1", "2"})
	b.Find("[data-from=0]").Fire(view.Event{Type: "pointerenter"})
	b.want("lit arrows", len(b.ws.Lit().Arrows), 2)
	b.ws.PointAt(a.Index("4"))
	b.Refresh()
	b.want("lit here", b.Find(".lit").Attributes["data-state"], "3,4")
}

func TestTheKeyboardGoesThroughTheStates(t *testing.T) {
	b := open(t, lengths)
	b.Find(".minimal-canvas").Press("ArrowRight")
	b.Find("[aria-live]").Expect("State 0, the start. On a, b to 1,2.")
	b.Find(".minimal-canvas").Press("ArrowLeft")
	b.Find("[aria-live]").Expect("State 5, accepting. On a, b to 5.")
}

func TestAResultFromTheWorkerIsNeverStale(t *testing.T) {
	b := open(t, lengths)
	b.host.SlowJobs(b.ws)
	b.toggle("2")
	b.want("old figure is marked", b.Has(".minimal-stale"), true)
	b.want("old count is shown", b.Has(".minimal-count"), false)
	b.want("old figure is offered", b.ws.Placed(pipeline.Minimal) != nil, false)
	b.Button("Cancel").Click()
	b.Button("Try again").Click()
	b.host.Worker.Finish()
	b.Refresh()
	b.want("stale", b.Has(".minimal-stale"), false)
	b.Expect("6 → 5 states")
}

func TestARoughFigureStandsInUntilTheLayoutComes(t *testing.T) {
	b := open(t, "")
	b.ws.Jobs.Worker = &b.host.Worker
	b.ws.Open(workspacetest.Read(t, strings.ReplaceAll(fromTheEnd(4), "; ", "\n")))
	for b.Refresh(); !b.Has(".minimal-stage"); b.Refresh() {
		b.host.Worker.Finish() // On a slow machine the analysis goes there too.
	}
	b.want("states at once", len(b.All("[data-state]")), 16)
	b.want("rough at first", b.Has(".minimal-rough"), true)
	for range 2 { // The drawing's own layout may come first, and ask for another.
		b.host.Worker.Finish()
		b.Refresh()
	}
	b.want("rough in the end", b.Has(".minimal-rough"), false)
}
