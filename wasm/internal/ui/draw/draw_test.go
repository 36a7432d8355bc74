package draw

import (
	"errors"
	"strconv"
	"strings"
	"testing"

	"nerode/engine/automaton"
	"nerode/wasm/internal/editor"
	"nerode/wasm/internal/view"
	"nerode/wasm/internal/view/viewtest"
	"nerode/wasm/internal/workspace"
	"nerode/wasm/internal/workspace/workspacetest"
)

const pair = "start: p\nfinal: q\np a q\nq b q"

// A testPage is the pane on a canvas of 800 by 400, and a hand to work it.
type testPage struct {
	*viewtest.Page
	t      *testing.T
	ws     *workspace.Workspace
	host   *workspacetest.Host
	device string
	time   float64
}

func open(t *testing.T, text string) *testPage {
	ws, host := workspacetest.New(t, text)
	d := &testPage{Page: viewtest.Render(t, New(ws)), t: t, ws: ws, host: host, device: "mouse"}
	d.canvas().Fire(view.Event{Type: "resize", Width: 800, Height: 400})
	return d
}

func (d *testPage) canvas() *viewtest.Element { return d.Find(".draw-canvas") }

func (d *testPage) centre(name string) editor.Point {
	a := d.ws.Automaton()
	return d.ws.Editor.Camera().ToCanvas(a.States[a.Index(name)].At)
}

func (d *testPage) pointer(kind string, at editor.Point, after float64) {
	d.time += after
	d.canvas().Fire(view.Event{Type: "pointer" + kind, X: at.X, Y: at.Y, PointerType: d.device, Time: d.time})
}

// press holds a pointer still for some milliseconds.
func (d *testPage) press(at editor.Point, duration float64) {
	d.pointer("down", at, 1000)
	d.pointer("up", at, duration)
}

func (d *testPage) keys(keys ...string) {
	for _, key := range keys {
		d.canvas().Press(key)
	}
}

func (d *testPage) enter(text string) {
	d.t.Helper()
	d.Find(".draw-field input").Fill(text)
	d.Find(".draw-field input").Press("Enter")
}

// want checks the drawing as a screen reader hears it.
func (d *testPage) want(states ...string) {
	d.t.Helper()
	var heard []string
	for _, item := range d.All("ul[aria-label=States] li") {
		heard = append(heard, item.Text())
	}
	if got, want := strings.Join(heard, " | "), strings.Join(states, " | "); got != want {
		d.t.Errorf("the drawing is %q, want %q", got, want)
	}
}

func TestTheToolbarDoesEverythingWithoutAGesture(t *testing.T) {
	d := open(t, pair)
	d.press(d.centre("q"), 50)
	for _, action := range []string{"Accepting", "Start", "Rename"} {
		d.Button(action).Click()
	}
	d.enter("r")
	d.press(d.centre("r"), 50)
	d.Button("Connect").Click()
	d.press(d.centre("p"), 50)
	d.enter("0-2")
	d.press(d.centre("p"), 50)
	d.Button("Loop").Click()
	d.enter("")
	d.want("p. On the empty word to itself. On a to r.", "r, start. On 0, 1, 2 to p. On b to itself.")
	d.press(d.centre("p"), 50)
	d.Button("Delete").Click()
	d.want("r, start. On b to itself.")
}

func TestNewLeadsStraightToTheKeyboard(t *testing.T) {
	d := open(t, pair)
	d.ws.Open(&automaton.Automaton{})
	d.Refresh()
	if d.Expect("Double-click anywhere to add a state."); d.Focused != d.canvas() {
		t.Error("the empty canvas lacks the focus")
	}
	d.keys("n", "c", "n")
	if d.Focused != d.Find(".draw-field input") {
		t.Error("the label lacks the focus")
	}
	d.enter("x")
	d.keys("a")
	d.Find("[aria-live]").Expect("q1, accepting. No arrows out.")
	d.canvas().Fire(view.Event{Type: "keydown", Key: "Tab", Shift: true})
	d.Find("[aria-live]").Expect("The arrow from q0 to q1, on x.")
}

func TestADoubtfulLabelOffersItsOtherReadings(t *testing.T) {
	d := open(t, pair)
	d.keys("Tab", "l")
	d.enter("ab")
	d.Find(".draw-prompt [aria-pressed=true]").Expect("a or b")
	d.Find("[aria-live]").Expect("was read as choices")
	d.Button("one symbol").Click()
	d.want("p, start. On ab to itself. On a to q.", "q, accepting. On b to itself.")
}

func TestAFingerNeedsNoKeyboardForAUsualAlphabet(t *testing.T) {
	for _, symbols := range []string{"abc", "ba", "10", "012"} {
		d := open(t, "start: p")
		d.device = "touch"
		for _, symbol := range symbols {
			d.press(d.centre("p"), 50)
			for _, button := range []string{"Loop", string(symbol), "Done"} {
				d.Button(button).Click()
			}
		}
		if got := d.ws.Automaton().Symbols(); len(got) != len(symbols) {
			t.Errorf("tapping %s gave the alphabet %q", symbols, got)
		}
	}
}

func TestShortcutsFollowThePlatform(t *testing.T) {
	d := open(t, pair)
	d.keys("?")
	d.Expect("Ctrl+D", "Delete")
	d.host.Env.Mac = true
	if d.Refresh(); strings.Contains(d.Text(), "Ctrl") {
		t.Errorf("a Mac is told of Ctrl: %s", d.Text())
	}
	d.keys("Escape", "Tab", "Backspace")
	d.want("q, accepting. On b to itself.")
}

func TestAFingerCopiesAndPastes(t *testing.T) {
	const long = 700
	d := open(t, pair)
	d.device = "touch"
	d.press(editor.Point{X: 60, Y: 60}, long)
	d.Button("Select all").Click()
	d.Button("Copy").Click()

	other := open(t, "")
	other.device, other.host.Clipboard = "touch", d.host.Clipboard
	other.press(editor.Point{X: 60, Y: 60}, long)
	other.Button("Add state").Click()
	if got := other.centre("q0"); got != (editor.Point{X: 60, Y: 60}) {
		t.Errorf("the state was added at %v", got)
	}
	other.press(editor.Point{X: 300, Y: 300}, long)
	other.Button("Paste").Click()
	other.want("q0, start. No arrows out.", "p. On a to q.", "q, accepting. On b to itself.")

	other.host.CopyErr = errors.New("forbidden")
	other.press(editor.Point{X: 20, Y: 380}, long)
	other.Button("Paste").Click()
	if notices := other.ws.Notices(); len(notices) != 1 || !notices[0].Error {
		t.Errorf("a forbidden clipboard gave the notices %v", notices)
	}
}

// ring opens a cycle of states in rows.
func ring(t *testing.T, states int) *testPage {
	a := &automaton.Automaton{}
	for q := range states {
		at := editor.Point{X: float64(q % 20 * 140), Y: float64(q / 20 * 140)}
		a.States = append(a.States, automaton.State{Name: "q" + strconv.Itoa(q), Start: q == 0, Placed: true, At: at})
		a.Transitions = append(a.Transitions, automaton.Transition{From: q, On: "a", To: (q + 1) % states})
	}
	d := open(t, "")
	d.ws.Open(a)
	for d.Refresh(); d.Has(".arriving"); {
		d.Frame()
	}
	return d
}

func TestMovingAStateRunsNoAnalysisAndPatchesLittle(t *testing.T) {
	d := ring(t, 200)
	analysis, _ := d.ws.Analysis()
	from := d.centre("q90")
	d.pointer("down", from, 0)
	d.pointer("move", from.Add(editor.Point{X: 10, Y: 15}), 16)
	before := d.Ops
	d.pointer("move", from.Add(editor.Point{X: 12, Y: 17}), 16)
	if ops := d.Ops - before; ops == 0 || ops > 40 {
		t.Errorf("a frame of the drag took %d changes to the page", ops)
	}
	d.pointer("up", from.Add(editor.Point{X: 12, Y: 17}), 16)
	if now, _ := d.ws.Analysis(); now != analysis || now == nil || d.centre("q90") == from {
		t.Error("the move was analysed, or did not happen")
	}
}

func TestALargeDrawingSlidesUntilTheCameraRests(t *testing.T) {
	d := ring(t, 200)
	frame := func() string { return d.Find("svg").Attributes["viewBox"] }
	painted := frame()
	d.canvas().Fire(view.Event{Type: "wheel", DeltaX: 30, DeltaY: -20})
	if got := d.Find(".draw-lens").Style; got != "transform:translate(-30px,20px) scale(1.0000)" || frame() != painted {
		t.Errorf("during the pan the drawing has the style %q and the frame %q", got, frame())
	}
	d.host.Elapse()
	if d.Refresh(); d.Find(".draw-lens").Style != "" || frame() == painted {
		t.Error("at rest the drawing was not painted afresh")
	}
}

func TestTooLargeADrawingLeadsToTheTable(t *testing.T) {
	d := ring(t, editor.MaxDrawnStates+1)
	d.Expect("301 states", "too large to draw", "Complete DFA")
	if d.Button("Show it as a table").Click(); d.ws.Tab != workspace.TableTab {
		t.Errorf("the tab is %q", d.ws.Tab)
	}
}

func TestAGuestLeavesTheWheelAloneUntilUsed(t *testing.T) {
	d := open(t, pair)
	d.ws.Options.Page = false
	taken := func() bool { return d.canvas().Fire(view.Event{Type: "wheel", DeltaY: 10}).PreventDefault }
	before := taken()
	d.press(editor.Point{X: 5, Y: 5}, 50)
	during := taken()
	d.Find(".draw-stage").Fire(view.Event{Type: "outside"})
	if after := taken(); before || !during || after {
		t.Errorf("the wheel was taken before, during and after use: %v, %v, %v", before, during, after)
	}
}
