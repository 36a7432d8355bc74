package course

import (
	"encoding/json"
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"
	"testing"

	"nerode/engine/automaton"
	"nerode/engine/exercise"
	"nerode/wasm/internal/link"
	"nerode/wasm/internal/view"
	"nerode/wasm/internal/view/viewtest"
	"nerode/wasm/internal/workspace"
	"nerode/wasm/internal/workspace/workspacetest"
)

const (
	endsInA      = "start: p\nfinal: q\np a q\np b p\nq a q\nq b p"
	endsInATwice = "start: p\nfinal: q\np a q\np b r\nq a q\nq b p\nr a q\nr b p"
	onlyA        = "start: p\nfinal: q\np a q"

	build   = `{"nerodeExercise":1,"title":"Ends in a","prompt":"Words that end in <b>a</b>.","task":"build","require":{"minimal":true},"hints":["Mine first."],"reference":{"regex":"(a+b)*a","syntax":"textbook"}}`
	compare = `{"nerodeExercise":1,"prompt":"","task":"equivalent","reference":{"regex":"a*","syntax":"posix"},"other":{"regex":"a+","syntax":"posix"}}`
)

// A desk is a course with one of its panels, as the workbench would show them.
type desk struct {
	view.Core
	*viewtest.Page
	t      *testing.T
	ws     *workspace.Workspace
	host   *workspacetest.Host
	course *Course
	panel  view.Component
}

func newDesk(t *testing.T, drawing string, panel func(*Course) view.Component) *desk {
	t.Helper()
	d := &desk{t: t}
	d.ws, d.host = workspacetest.New(t, drawing)
	d.course = New(d.ws)
	d.panel = panel(d.course)
	d.Page = viewtest.Render(t, d)
	return d
}

func (d *desk) Render() view.Node {
	return view.Tag("div", d.course, view.If(!d.ws.Concealed, d.course.teach.Tools(), d.panel))
}

func (d *desk) take(saved string) *desk {
	d.ws.OpenExercise([]byte(saved))
	d.Refresh()
	return d
}

func (d *desk) draw(text string) {
	d.ws.Apply(workspacetest.Read(d.t, text))
	d.Refresh()
}

func (d *desk) field(label string) *viewtest.Element {
	d.t.Helper()
	for _, e := range d.All("[aria-label]") {
		if e.Attributes["aria-label"] == label {
			return e
		}
	}
	d.t.Fatalf("there is no field %q in %q", label, d.Text())
	return nil
}

// last decodes the latest event of a kind.
func (d *desk) last(name string) (detail struct {
	Correct bool
	Score   float64
	Saved   string
	Answer  json.RawMessage
},
) {
	d.t.Helper()
	for _, e := range slices.Backward(d.host.Events) {
		if e.Name == name {
			if err := json.Unmarshal([]byte(e.Detail), &detail); err != nil {
				d.t.Fatal(err)
			}
			return detail
		}
	}
	d.t.Fatalf("no %s was fired", name)
	return detail
}

func TestTakingAnExercise(t *testing.T) {
	d := newDesk(t, endsInA, (*Course).Teach).take(build)
	d.Expect("Words that end in <b>a</b>.", "The alphabet is {a, b}. Your answer must be a minimal DFA")
	if a := d.ws.Automaton(); len(a.States) > 0 || len(a.Alphabet) != 2 || d.ws.Shows(workspace.MinimalPane) ||
		strings.Contains(d.Text(), "(a+b)") {
		t.Fatalf("the exercise begins with %+v and shows %q", a, d.Text())
	}

	d.draw(onlyA)
	d.Button("Check").Click()
	d.Expect("rejects aa, which is in the language", "no move")
	if lit := d.course.Highlight(); len(lit.States) != 2 || len(lit.Arrows) != 1 {
		t.Errorf("the counterexample lights %+v", lit)
	}

	d.draw(endsInATwice)
	d.Expect("Check it again")
	if lit := d.course.Highlight(); lit.States != nil {
		t.Errorf("old feedback still lights %+v", lit)
	}
	d.Button("Check").Click()
	d.Expect("75%", "could still merge")

	d.draw(endsInA)
	d.Button("Check").Click()
	d.Button("Save answer").Click()
	for _, saved := range [][]byte{d.last("result").Answer, d.host.Downloads["ends-in-a.answer.json"]} {
		if !d.last("result").Correct || !workspacetest.Read(t, string(saved)).Equal(d.ws.Automaton()) {
			t.Errorf("the answer went out as %s", saved)
		}
	}
}

func TestHintsComeOneAtATime(t *testing.T) {
	d := newDesk(t, "", (*Course).Teach).take(build)
	d.Button("Hint").Click()
	if hints := d.All("li"); len(hints) != 1 || hints[0].Text() != "Mine first." {
		t.Fatalf("the first hint is %q", d.Text())
	}
	for range 3 {
		d.Button("Another hint").Click()
	}
	if _, spent := d.Button("Another hint").Attributes["disabled"]; !spent || len(d.All("li")) != 4 {
		t.Errorf("after four hints: %q", d.Text())
	}
}

func TestLeavingBringsTheDrawingBack(t *testing.T) {
	d := newDesk(t, endsInATwice, (*Course).Teach)
	before := d.ws.Automaton()
	d.take(build).draw(onlyA)
	d.take(compare).Button("Leave").Click()
	if d.ws.Automaton() != before || !d.ws.Shows(workspace.MinimalPane) || !d.ws.Shows(workspace.EditorPane) {
		t.Errorf("left with %+v", d.ws.Automaton())
	}
}

func TestUndoStopsWhereTheExerciseBegan(t *testing.T) {
	d := newDesk(t, endsInA, (*Course).Teach)
	d.take(build).draw(onlyA)
	for range 3 {
		d.ws.Editor.Undo()
	}
	if d.Refresh(); len(d.ws.Automaton().States) > 0 {
		t.Errorf("the answer became %+v", d.ws.Automaton())
	}
	if d.ws.Editor.Redo(); len(d.ws.Automaton().States) != 2 {
		t.Errorf("Redo gives %+v", d.ws.Automaton())
	}
}

func TestBrokenExercisesSayWhy(t *testing.T) {
	d := newDesk(t, endsInA, (*Course).Teach)
	before := d.ws.Automaton()
	d.take(strings.Replace(build, `"build"`, `"built"`, 1))
	if notices := d.ws.Notices(); len(notices) != 1 || !strings.Contains(notices[0].Text, "task is “built”") ||
		d.ws.Automaton() != before {
		t.Errorf("the notices are %+v", notices)
	}
	d.take(strings.Replace(build, "(a+b)", "(a+b", 1)).Expect("cannot be taken", "In reference")
}

func TestReplyingYesOrNo(t *testing.T) {
	d := newDesk(t, "", (*Course).Teach).take(compare)
	d.Button("Equivalent").Click()
	d.Button("Check").Click()
	d.Expect("They are not equivalent")
	d.Button("Not equivalent").Click()
	d.Find("input").Fill("eps")
	d.Find("input").Press("Enter")
	if answer, _ := exercise.ParseAnswer(d.last("result").Answer); !d.last("result").Correct || answer.Typed != "eps" ||
		d.ws.Shows(workspace.EditorPane) {
		t.Errorf("the page says %q", d.Text())
	}
}

func TestWorkResumes(t *testing.T) {
	visit := func(saved, e string) *desk {
		d := newDesk(t, "", (*Course).Teach)
		d.ws.Options.Resume = &saved
		return d.take(e)
	}
	first := visit("", build)
	first.draw(endsInATwice)
	if again := visit(first.last("progress").Saved, build); !again.ws.Automaton().Equal(first.ws.Automaton()) {
		t.Errorf("the drawing came back as %+v", again.ws.Automaton())
	}

	first = visit("", compare)
	first.Button("Not equivalent").Click()
	first.Find("input").Fill("aa")
	if typed := visit(first.last("progress").Saved, compare).Find("input").Value; typed != "aa" {
		t.Errorf("the word came back as %q", typed)
	}

	if cut := visit(first.last("progress").Saved[:20], build); len(cut.ws.Notices()) != 1 || len(cut.host.Events) > 0 {
		t.Errorf("damaged work gave %+v and fired %+v", cut.ws.Notices(), cut.host.Events)
	}
}

// The manual promises that SCORM's 4,096 characters hold a drawing of this size.
func TestAHundredStatesFitInSuspendData(t *testing.T) {
	const states = 100
	random, a := rand.New(rand.NewPCG(1, 2)), &automaton.Automaton{}
	for q := range states {
		at := automaton.Point{X: float64(random.IntN(20000)) / 10, Y: float64(random.IntN(20000)) / 10}
		a.States = append(a.States,
			automaton.State{Name: "q" + strconv.Itoa(q), Accepting: random.IntN(2) == 0, Placed: true, At: at})
		for _, on := range []string{"a", "b"} {
			a.Transitions = append(a.Transitions, automaton.Transition{From: q, On: on, To: random.IntN(states)})
		}
	}
	if packed := link.Pack(string(exercise.Answer{Automaton: a}.JSON())); len(packed) > 4096 {
		t.Errorf("%d states take %d characters", states, len(packed))
	}
}
