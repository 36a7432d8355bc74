package editor

import (
	"slices"
	"testing"

	"nerode/engine/automaton"
	"nerode/engine/diagram"
)

func TestDoubleTapAddsAndAccepts(t *testing.T) {
	for _, device := range []Device{Mouse, Touch, Pen} {
		d := blank(t)
		d.pointer.Device = device
		d.doubleTap(left)
		d.doubleTap(centre)
		d.doubleTap(centre)
		d.DoubleClick(d.pointer) // the browser's own event must not count again
		d.want(">q0 *q1", 3)
		d.drag(right)
		d.drag(right)
		d.want(">q0 *q1", 3)
	}
}

func TestSlowDoubleClickCountsIfTheSystemSaysSo(t *testing.T) {
	d := blank(t)
	d.drag(left)
	d.drag(left)
	d.DoubleClick(d.pointer)
	d.want(">q0", 1)
}

func TestConnecting(t *testing.T) {
	d := chain(t)
	d.shifted(func() { d.drag(right, left) })
	d.enter("a, b")
	d.connect(right, right, "")
	d.connect(left, centre, "c")
	d.connect(centre, below, "0-1")
	d.want(">q0 q1 q2 q3; q0 a,c q1; q1 b q2; q1 0,1 q3; q2 a,b q0; q2 ε q2", 4)
	d.wantAt(3, below)
}

func TestAnArrowIsNotAnalysedUntilItHasALabel(t *testing.T) {
	d := chain(t)
	before := d.Automaton()
	d.drag(rim(centre), below)
	d.Type("a")
	if d.Automaton() != before || len(d.Drawing().States) != 4 {
		t.Error("the new state should be shown, and not yet be in the document")
	}
}

func TestLeavingAField(t *testing.T) {
	d := chain(t)
	d.drag(rim(left), centre)
	d.drag(below)
	d.want(chained, 0)
	d.drag(rim(right), left)
	d.Type("c")
	d.drag(rim(right), centre)
	d.Leave()
	d.want(chained+"; q2 c q0", 2)
	if d.Unfinished() != 1 {
		t.Error("the arrow that was left without a label should be unfinished")
	}
}

func TestEscapeRollsBackEveryGesture(t *testing.T) {
	for name, path := range map[string][]Point{
		"move": {centre, below}, "connect": {rim(centre), below}, "bend": {pt(200, 200), pt(200, 100)},
		"marquee": {pt(20, 20), pt(700, 500)}, "start mark": {left.Sub(pt(50, 0)), right},
	} {
		d := chain(t)
		before := d.Automaton()
		d.hold(path...)
		d.Escape()
		d.lift()
		changed := d.Automaton() != before || d.CanUndo() || d.Busy()
		if changed || d.Field() != nil || len(d.Drawing().States) != 3 || len(d.Selected()) > 1 {
			t.Errorf("%s was not rolled back", name)
		}
	}
}

func TestAnArrowDroppedOffTheCanvasIsForgotten(t *testing.T) {
	d := chain(t)
	d.drag(rim(centre), pt(900, 200))
	if d.Field() != nil {
		t.Error("a field is open")
	}
}

func TestMovingIsOneStepAndKeepsTheStructure(t *testing.T) {
	d := chain(t)
	before := d.Automaton()
	d.hold(centre.Add(pt(3, 3)), pt(320, 300), pt(353, 333))
	if !d.Busy() || !d.Automaton().SameStructure(before) {
		t.Error("a move should be provisional, and change no structure")
	}
	d.lift()
	d.wantAt(1, pt(350, 330))
	d.want(chained, 1)
}

func TestAStateDroppedOnAnotherDrawsAnArrow(t *testing.T) {
	d := chain(t)
	d.drag(right, centre, left.Add(pt(10, -10)))
	d.enter("c")
	d.want(chained+"; q2 c q0", 1)
	d.wantAt(2, right)
	d.drag(right, centre, below)
	d.wantAt(2, below)
}

func TestAHurriedClickOnARimDrawsNoLoop(t *testing.T) {
	d := chain(t)
	d.drag(rim(centre), rim(centre).Add(pt(6, -5)))
	d.Leave()
	d.want(chained, 0)
	d.wantSelected(1)
}

func TestADuplicateIsInFullView(t *testing.T) {
	for height := 250.0; height < 400; height += 10 {
		d := chain(t)
		d.Resize(pt(800, height))
		d.SelectAll()
		d.Duplicate()
		if at := d.Camera().ToCanvas(d.Automaton().States[3].At); at.Y+diagram.Radius*d.Camera().Zoom > height {
			t.Errorf("on a canvas %v high, the copy is at %v", height, at)
		}
	}
}

func TestANewStateNeverOverlapsAnother(t *testing.T) {
	d := chain(t)
	d.doubleTap(centre.Add(pt(0, 1.5*diagram.Radius)))
	if states := d.Automaton().States; len(states) != 4 || states[3].At.Distance(centre) < 2*diagram.Radius {
		t.Errorf("the states are %v", states)
	}
}

func TestGuidesLineUpAndSpaceEvenly(t *testing.T) {
	d := chain(t)
	d.hold(right, pt(450, 300), pt(504, 195))
	if d.wantAt(2, right); len(d.Overlay().Guides) != 1 {
		t.Errorf("guides: %v", d.Overlay().Guides)
	}
	d.pointer.Alt = true
	d.lift()
	d.wantAt(2, pt(504, 195))
}

func TestSelectingMovingAndDeletingSeveral(t *testing.T) {
	d := chain(t)
	d.drag(pt(250, 100), pt(600, 300))
	d.wantSelected(1, 2)
	d.drag(right, right.Add(pt(0, 100)))
	d.wantAt(1, pt(300, 300))
	d.shifted(func() { d.drag(left); d.drag(pt(300, 300)) })
	d.wantSelected(2, 0)
	d.Delete()
	d.want("q1", 2)
	d.Undo()
	d.wantSelected(2, 0)
}

func TestBendingAndTurning(t *testing.T) {
	d := chain(t)
	d.drag(pt(200, 200), pt(200, 150))
	d.wantCurve(Arrow{From: 0, To: 1}, 20, 60)
	d.Edit()
	d.enter("c")
	d.wantCurve(Arrow{From: 0, To: 1}, 20, 60)
	if d.Unbend(); d.Bent() {
		t.Error("the arrow is still bent")
	}
	d.connect(right, right, "a")
	d.drag(d.drawn(Arrow{From: 2, To: 2}).Path.At(0.5), right.Add(pt(3, 90)))
	d.wantCurve(Arrow{From: 2, To: 2}, 270, 270)
}

func TestMovingAnArrowsEnds(t *testing.T) {
	d := chain(t)
	d.drag(pt(200, 200))
	d.drag(d.Handled().Path[3], below, right)
	d.want(">q0 q1 q2; q0 a q2; q1 b q2", 1)
	d.drag(d.Handled().Path[0], below, centre)
	d.want(">q0 q1 q2; q1 a,b q2", 2)
}

func TestChoosingTheStart(t *testing.T) {
	d := chain(t)
	d.drag(left.Sub(pt(50, 0)), right)
	d.want("q0 q1 >q2; q0 a q1; q1 b q2", 1)
	d.drag(centre)
	d.ToggleStart(true)
	d.want("q0 >q1 >q2; q0 a q1; q1 b q2", 2)
	d.drag(left)
	d.ToggleStart(false)
	d.want(chained, 3)
}

func TestRenaming(t *testing.T) {
	d := chain(t)
	d.drag(centre)
	d.Edit()
	if d.enter("q0"); d.Field() == nil || d.Field().Problem == "" {
		t.Fatal("a name was taken twice")
	}
	d.enter(` {a, "b"} `)
	d.want(`>q0 {a, "b"} q2; q0 a {a, "b"}; {a, "b"} b q2`, 1)
}

func TestAlphabetFollowsTheArrows(t *testing.T) {
	d := chain(t)
	relabel := func(text string, want ...string) {
		t.Helper()
		d.choose(ofArrow(Arrow{From: 0, To: 1}))
		d.Edit()
		if d.enter(text); !slices.Equal(d.Automaton().Alphabet, want) {
			t.Errorf("after %q the alphabet is %q, want %q", text, d.Automaton().Alphabet, want)
		}
	}
	relabel("z 10 9", "9", "10", "b", "z")
	relabel("a", "a", "b")
	ordered := d.Automaton().Clone()
	ordered.Alphabet = []string{"unused", "b", "a"}
	d.Apply(ordered)
	relabel("a, 0", "unused", "b", "a", "0")
}

func TestRereadingALabelIsTheSameStep(t *testing.T) {
	d := chain(t)
	d.connect(right, below, "ab")
	d.want(">q0 q1 q2 q3; q0 a q1; q1 b q2; q2 a,b q3", 1)
	d.Reread(Sequence)
	d.want(">q0 q1 q2 q3 q4; q0 a q1; q1 b q2; q2 a q4; q4 b q3", 1)
	d.Reread(OneSymbol)
	d.want(`>q0 q1 q2 q3; q0 a q1; q1 b q2; q2 ab q3`, 1)
	if text, ways := d.Doubt(); text != "ab" || len(ways) != 3 || !ways[0].Chosen {
		t.Errorf("in doubt: %q, %v", text, ways)
	}
	d.Undo()
	d.Reread(Choices)
	d.want(chained, 0)
}

func TestCopyingBetweenEditors(t *testing.T) {
	d, other := chain(t), blank(t)
	d.Select(0, 1)
	if !other.Paste(d.Copy()) || other.Paste("q0 a q1") {
		t.Fatal("Paste must take copied states, and nothing else")
	}
	other.want(">q0 q1; q0 a q1", 1)
	d.Duplicate()
	d.want(">q0 q1 q2 q3 q4; q0 a q1; q1 b q2; q3 a q4", 1)
	d.wantSelected(3, 4)
	d.wantAt(3, left.Add(pt(0, minSpacing)))
}

func TestFingersPanPinchAndHold(t *testing.T) {
	d := chain(t)
	d.pointer.Device = Touch
	d.hold(centre, centre.Add(pt(0, 30)), centre)
	d.Down(Pointer{ID: 1, Device: Touch, At: right})
	d.Move(Pointer{ID: 1, Device: Touch, At: pt(700, 200)})
	d.lift()
	if c := d.Camera(); c.Zoom != 2 || c.ToCanvas(centre) != centre {
		t.Fatalf("after a pinch the camera is %+v", c)
	}
	d.drag(below, below.Add(pt(-50, 0)))
	d.drag(centre.Add(pt(-50, 0)))
	d.hold(pt(650, 200))
	d.Up(d.event(pt(650, 200), holdTime))
	d.wantSelected(1, 2)
	d.want(chained, 0)
}

func TestTheCameraHoldsStillWhileDrawing(t *testing.T) {
	d := chain(t)
	d.Fit()
	before := d.Camera()
	d.doubleTap(pt(5, 5))
	d.Resize(pt(800, 560))
	d.connect(pt(5, 5), pt(790, 550), "a")
	d.Undo()
	d.Redo()
	if d.Camera() != before {
		t.Errorf("the camera went from %v to %v", before, d.Camera())
	}
}

func TestOpeningIsAStep(t *testing.T) {
	d := chain(t)
	first := d.Document()
	d.Open(&automaton.Automaton{States: []automaton.State{{Name: "far", Placed: true, At: pt(9000, 9000)}}})
	if d.Document() == first || d.Camera().ToCanvas(pt(9000, 9000)).Distance(pt(400, 300)) > 1 {
		t.Errorf("document %d, camera %v", d.Document(), d.Camera())
	}
	d.Undo()
	if d.want(chained, 0); d.Document() != first || !d.Visible().Contains(left) {
		t.Errorf("document %d, camera %v", d.Document(), d.Camera())
	}
}

func TestDrawingByKeyboard(t *testing.T) {
	d := blank(t)
	d.AddState()
	d.Aim(Connecting)
	d.AddState()
	d.enter("a")
	d.ToggleAccepting()
	d.Loop()
	d.enter("a")
	d.Aim(Connecting)
	d.Nudge(pt(-1, 0), 1)
	d.Confirm()
	d.enter("b")
	d.want(">q0 *q1; q0 a q1; q1 b q0; q1 a q1", 5)

	d.Keep()
	d.Walk(1)
	d.Walk(1)
	d.wantSelected(0, 1)
	from := d.Automaton().States[1].At
	d.Nudge(pt(0, 1), 1)
	d.Nudge(pt(0, 1), 2)
	d.wantAt(1, from.Add(pt(0, 3*nudgeStep)))
	d.Undo()
	d.wantAt(1, from)
	if went := []bool{d.Walk(1), d.Walk(1), d.Walk(1)}; !slices.Equal(went, []bool{true, true, false}) {
		t.Error("the walk should end after the last arrow")
	}
}
