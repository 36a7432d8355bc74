package figure

import (
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"nerode/engine/automaton"
	"nerode/engine/diagram"
	"nerode/engine/format"
	"nerode/wasm/internal/view"
	"nerode/wasm/internal/view/viewtest"
	"nerode/wasm/internal/workspace"
)

// row returns n states in a row, each with an arrow to the next. The last accepts, and has a loop.
func row(n int) *automaton.Automaton {
	a := &automaton.Automaton{}
	for q := range n {
		a.States = append(a.States, automaton.State{
			Name: "q" + strconv.Itoa(q), Start: q == 0, Accepting: q == n-1,
			Placed: true, At: automaton.Point{X: 150 * float64(q)},
		})
		a.Transitions = append(a.Transitions, automaton.Transition{From: q, On: "a", To: min(q+1, n-1)})
	}
	return a
}

// An easel shows a figure, and counts the parts that are painted.
type easel struct {
	view.Core
	*viewtest.Page
	figure  Figure
	painted int
}

func (e *easel) Render() view.Node {
	f := e.figure
	f.StateMarkup = func(int) view.MarkupOrChild {
		e.painted++
		return nil
	}
	f.ArrowMarkup = f.StateMarkup
	return f.Fitted("A figure")
}

func show(t *testing.T, a *automaton.Automaton) *easel {
	e := &easel{figure: Figure{Drawing: diagram.Draw(a, diagram.Options{})}}
	e.Page = viewtest.Render(t, e)
	return e
}

func (e *easel) change(a *automaton.Automaton) {
	e.painted, e.figure.Drawing = 0, diagram.Draw(a, diagram.Options{Previous: e.figure.Drawing})
	e.Refresh()
}

func (e *easel) parts() int { return len(e.All("[data-state]")) + len(e.All("[data-from]")) }

func TestNamesAreSetAsInATextbook(t *testing.T) {
	e := show(t, row(2))
	e.Find("[data-state=q1] .italic").Expect("q")
	e.Find("[data-state=q1] .subscript").Expect("1")
	e.Find("[data-from=q0] .italic").Expect("a")
	if e.Has("[data-state=q0] .ring") || !e.Has("[data-state=q1] .ring") || len(e.All(".entry")) != 1 {
		t.Error("the start or the accepting state is not marked")
	}
}

func TestTheExportedSVGHasTheScreensLines(t *testing.T) {
	a := row(4)
	a.Transitions = append(a.Transitions, automaton.Transition{From: 3, On: "b", To: 0},
		automaton.Transition{From: 2, On: "b", To: 1})
	out, err := format.Write(a, format.WriteOptions{Format: format.SVG}, nil)
	if err != nil {
		t.Fatal(err)
	}
	lines := func(svg string) []string {
		return slices.Sorted(slices.Values(regexp.MustCompile(` d="[^"]*"`).FindAllString(svg, -1)))
	}
	f := Figure{Drawing: diagram.Draw(a, diagram.Options{})}
	if screen, file := lines(view.String(f.Fitted(""))), lines(out.Text); len(screen) != 14 ||
		!slices.Equal(screen, file) {
		t.Errorf("the screen has %q, and the file %q", screen, file)
	}
}

func TestClassesDifferByMoreThanColour(t *testing.T) {
	e := show(t, row(4))
	e.figure.Tints = []workspace.Tint{workspace.Untinted, 1, 2, workspace.Unreachable}
	e.figure.LitStates, e.figure.LitArrows = []int{1}, []automaton.Arrow{{From: 0, To: 1}}
	e.Refresh()
	if badges := e.All(".badge path"); len(badges) != 2 || badges[0].Attributes["d"] == badges[1].Attributes["d"] {
		t.Error("two classes have one mark")
	}
	if len(e.All(".unreachable")) != 2 || len(e.All(".lit")) != 2 || !e.Has("[data-state=q1] .halo") {
		t.Errorf("%d parts are grey, and %d lit", len(e.All(".unreachable")), len(e.All(".lit")))
	}
}

func TestOnlyWhatChangedIsPaintedAgain(t *testing.T) {
	a := row(20)
	e := show(t, a)
	a.States[7].At.Y += 5
	if e.change(a); e.painted != 3 {
		t.Errorf("moving a state with two arrows painted %d parts", e.painted)
	}
	a.Transitions[0].On = "b"
	if e.change(a); e.painted != 1 {
		t.Errorf("changing a label painted %d parts", e.painted)
	}
	e.Find("[data-from=q0]").Expect("b")
}

func TestALargeFigureArrivesOverSeveralFrames(t *testing.T) {
	a := row(200)
	e := show(t, a)
	if !e.Has(".arriving") {
		t.Fatal("it came all at once")
	}
	for frames, before := 1, 0; e.Has(".arriving"); frames++ {
		if brought := e.parts() - before; brought == 0 || brought > 200 {
			t.Fatalf("frame %d brought %d parts", frames, brought)
		}
		before = e.parts()
		e.Frame()
	}
	if e.parts() != 400 || e.painted != 400 {
		t.Fatalf("%d parts are there, and %d were painted", e.parts(), e.painted)
	}
	// With the first state gone every part has another index, but none is new.
	a.States, a.Transitions = a.States[1:], a.Transitions[1:]
	for i := range a.Transitions {
		a.Transitions[i].From--
		a.Transitions[i].To--
	}
	if e.change(a); e.parts() != 398 {
		t.Errorf("%d parts are left, want 398", e.parts())
	}
	if printed := view.String(e.figure.Fitted("")); strings.Count(printed, "data-from") != 199 {
		t.Error("a printed figure is not whole")
	}
}

func TestALargeFigureChangesOverTwoFrames(t *testing.T) {
	a := row(300)
	e := show(t, a)
	for e.Has(".arriving") {
		e.Frame()
	}
	for q := range a.States {
		a.States[q].At.Y += 50
	}
	if e.change(a); e.painted >= e.parts() {
		t.Errorf("all %d parts were painted in one frame", e.painted)
	}
	e.Frame()
	for _, state := range e.All(".state") {
		if at := state.Attributes["transform"]; !strings.HasSuffix(at, " 50)") || e.painted != e.parts() {
			t.Fatalf("a frame later %d parts have been painted, and a state has the place %s", e.painted, at)
		}
	}
}
