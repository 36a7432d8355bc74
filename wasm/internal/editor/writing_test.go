package editor

import (
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"nerode/engine/automaton"
	"nerode/wasm/handwriting"
	"nerode/wasm/handwriting/handwritingtest"
	"nerode/wasm/internal/editor/stroke/hand"
)

var firstArrow, secondArrow = Arrow{From: 0, To: 1}, Arrow{From: 1, To: 2}

// Places above the two arrows of a row of states.
var aboveFirst, aboveSecond = pt(200, 178), pt(400, 178)

// unlabelled draws three states and two arrows with a pen, and forgets how.
func unlabelled(tb testing.TB) *driver {
	d, h := blank(tb), hand.New(1)
	d.pointer.Device = Pen
	for _, at := range []Point{left, centre, right} {
		d.addState(at)
	}
	d.drag(h.Line(left, centre, 0)...)
	d.drag(h.Line(centre, right, 0)...)
	d.past = nil
	return d
}

func neatly(text string, at Point, height float64) handwriting.Ink {
	return handwritingtest.Neat().Write(text, at, height, rand.New(rand.NewPCG(1, 0)))
}

// writeAndWait writes a text, and waits too long to carry it on.
func (d *driver) writeAndWait(text string, at Point) {
	d.write(neatly(text, at, 24))
	d.ReadWriting()
	d.pointer.Time += resumeTime
}

func (d *driver) wantUnfinished(count int) {
	d.tb.Helper()
	if d.Unfinished() != count {
		d.tb.Fatalf("%d arrows are unfinished, want %d", d.Unfinished(), count)
	}
}

// pick chooses the first option on offer that passes a test.
func (d *driver) pick(test func(Option) bool) {
	d.tb.Helper()
	if d.Written() == nil || !slices.ContainsFunc(d.Written().Options, test) {
		d.tb.Fatalf("the option is not among %+v", d.Written())
	}
	d.ChooseWritten(slices.IndexFunc(d.Written().Options, test))
}

func TestLabelsAreWrittenInAnyOrderAndEachIsAStep(t *testing.T) {
	d := unlabelled(t)
	d.want(">q0 q1 q2", 0)
	d.write(neatly("a,b", aboveSecond, 24))
	if d.want(">q0 q1 q2", 0); len(d.Writing()) != 4 || d.Field() != nil {
		t.Fatal("the ink should stay, with no field, until the writer pauses or moves on")
	}
	d.write(neatly("ε", aboveFirst, 24))
	d.want(">q0 q1 q2; q1 a,b q2", 1)
	d.ReadWriting()
	d.want(">q0 q1 q2; q0 ε q1; q1 a,b q2", 2)
	d.Undo()
	d.want(">q0 q1 q2; q1 a,b q2", 1)
	d.wantUnfinished(1)
}

func TestAnotherReadingIsTheSameStep(t *testing.T) {
	d := unlabelled(t)
	d.writeAndWait("0", aboveFirst)
	d.want(">q0 q1 q2; q0 0 q1", 1)
	d.pick(Option{Symbols: []string{"o"}}.equal)
	d.want(">q0 q1 q2; q0 o q1", 1)
}

func TestWritingReplacesALabelOrAddsToIt(t *testing.T) {
	d := chain(t)
	d.pointer.Device = Pen
	d.writeAndWait("c", d.drawn(firstArrow).Label.Centre)
	d.want(">q0 q1 q2; q0 c q1; q1 b q2", 1)
	d.pick(Option{Symbols: []string{"a", "c"}}.equal)
	d.want(">q0 q1 q2; q0 a,c q1; q1 b q2", 1)
	d.writeAndWait(",c", aboveSecond.Add(pt(25, 0)))
	d.want(">q0 q1 q2; q0 a,c q1; q1 b,c q2", 2)
	d.drag(hand.New(1).Line(centre, right, 0)...)
	d.writeAndWait("a", aboveSecond)
	d.want(">q0 q1 q2; q0 a,c q1; q1 a,b,c q2", 3)
}

func TestASlowWriterCarriesOn(t *testing.T) {
	for text, want := range map[string]string{
		"a,b": ">q0 q1 q2; q0 a,b q1", "x": ">q0 q1 q2; q0 x q1", "i": ">q0 q1 q2; q0 i q1", "b": ">q0 q1 q2; q0 b q1",
		"q12": ">q12 q1 q2", "A": ">A q1 q2",
	} {
		d, at := unlabelled(t), aboveFirst
		if strings.ContainsAny(text, "qA") {
			at = left
		}
		for _, s := range neatly(text, at, 26) {
			d.drag(s...) // a second after the last
			d.ReadWriting()
		}
		d.want(want, 1)
	}
}

func TestAZeroInAStateIsItsNameAndALargerRingMakesItAccept(t *testing.T) {
	d := unlabelled(t)
	d.writeAndWait("0", left)
	d.drag(hand.New(1).Circle(centre, 22, 1)...)
	d.want(">0 *q1 q2", 2)
	d.writeAndWait("0", right.Add(pt(1, 0)))
	d.pick(func(o Option) bool { return o.Accepting })
	d.want(">0 *q1 *q2", 3)
}

func TestAWrittenNameThatIsTakenChangesPlaces(t *testing.T) {
	d := unlabelled(t)
	d.writeAndWait("q1", right)
	if d.want(">q0 q2 q1", 1); d.Written().Displaced != "q2" {
		t.Errorf("the writer is told %+v", d.Written())
	}
	d.wantUnfinished(2)
}

func TestAnUnsureReadingStaysInQuestion(t *testing.T) {
	d := unlabelled(t)
	d.Apply(withSymbols(d.Automaton(), Arrow{From: 2, To: 2}, []string{"0", "o", "O"}))
	d.writeAndWait("0", aboveSecond)
	d.writeAndWait("x", aboveFirst)
	d.remove(ofStates(0))
	asked := Target{Part: Shaft, Arrow: firstArrow}
	if !slices.Equal(d.InQuestion(), []Target{asked}) || d.Written() != nil {
		t.Fatalf("%v is in question, and %+v on offer", d.InQuestion(), d.Written())
	}
	d.drag(d.drawn(firstArrow).Label.Centre)
	d.pick(Option{Symbols: []string{"O"}}.equal)
	if got := symbolsOn(d.Automaton(), firstArrow); !slices.Equal(got, []string{"O"}) || d.InQuestion() != nil {
		t.Errorf("the label is %v, and %v is in question", got, d.InQuestion())
	}
}

func TestALateAnswerUndoesTheGuess(t *testing.T) {
	d := unlabelled(t)
	d.write(neatly("0", right, 38))
	d.writeAndWait("a", aboveFirst)
	d.want(">q0 q1 0; q0 a q1", 2)
	d.drag(right)
	d.pick(func(o Option) bool { return o.Accepting })
	d.want(">q0 q1 *q2; q0 a q1", 3)
}

func TestWritingThatIsNearNothingChangesNothing(t *testing.T) {
	d := unlabelled(t)
	d.writeAndWait("x", pt(600, 500))
	if d.want(">q0 q1 q2", 0); d.Written() == nil || d.Written().Target.Part != Nothing {
		t.Errorf("the writer is told %+v", d.Written())
	}
}

func TestUnreadInkCanBeTakenBack(t *testing.T) {
	for _, takeBack := range []func(*driver){
		(*driver).Undo,
		func(d *driver) { d.Escape() },
		func(d *driver) { d.drag(hand.New(1).Scribble(aboveFirst, 30, 8)...) },
	} {
		d := unlabelled(t)
		d.write(neatly("b", aboveFirst, 24))
		takeBack(d)
		d.ReadWriting()
		d.want(">q0 q1 q2", 0)
		d.wantUnfinished(2)
	}
}

func TestErasingTakesTheLabelAndThenTheArrow(t *testing.T) {
	for _, erase := range []func(*driver, Point){
		func(d *driver, at Point) { d.drag(hand.New(1).Scribble(at, 30, 8)...) },
		func(d *driver, at Point) { d.pointer.Button = Eraser; d.drag(at) },
	} {
		d := chain(t)
		d.pointer.Device = Pen
		for step, unfinished := range []int{1, 0} {
			erase(d, d.drawn(firstArrow).Label.Centre)
			d.want(">q0 q1 q2; q1 b q2", step+1)
			d.wantUnfinished(unfinished)
		}
	}
}

func TestAnUnfinishedArrowIsEditedLikeAnyOtherButIsInNoDocument(t *testing.T) {
	d := unlabelled(t)
	document := d.Automaton()
	d.pointer.Device = Mouse
	d.drag(pt(400, 200), pt(400, 150))
	if d.Automaton() != document || !d.drawn(secondArrow).Curve.Set {
		t.Error("bending should change the arrow, and not the document")
	}
	if d.SelectAll(); strings.Contains(d.Copy(), `"from"`) {
		t.Errorf("the copy is %s", d.Copy())
	}
	d.Apply(RemoveStates(withName(d.Automaton(), 0, "p"), []int{0}))
	d.Apply(withName(d.Automaton(), 0, "r"))
	if d.wantUnfinished(1); !d.drawn(firstArrow).Curve.Set {
		t.Error("an edit from elsewhere has lost the curve")
	}
	d.doubleTap(d.drawn(firstArrow).Path.At(0.5))
	d.enter("Σ,a")
	if got := d.Automaton().Symbols(); !slices.Equal(got, []string{"a", "Σ"}) {
		t.Errorf("the alphabet is %q", got)
	}
	d.Undo()
	d.Open(&automaton.Automaton{})
	d.wantUnfinished(0)
}

// Small shapes are drawn close to arrows that still want labels.
func TestDrawingIsNotTakenForWriting(t *testing.T) {
	for seed := range uint64(100) {
		d, h := unlabelled(t), hand.New(seed)
		zoom := []float64{0.6, 1, 2}[seed%3]
		draw := func(path []Point) {
			d.camera = Camera{Zoom: zoom}
			d.write(handwriting.Ink{path}.Map(d.camera.ToCanvas))
		}
		draw(h.Line(centre.Add(pt(-12, -26)), centre.Add(pt(12, -26)), 1.6))
		draw(h.Circle(pt(300, 310), h.Between(24, 34), 1.05))
		fourth := d.Automaton().States[len(d.Automaton().States)-1].At
		draw(h.Line(centre.Add(pt(0, 32)), fourth.Add(pt(0, -32)), 0))
		draw([]Point{fourth.Add(pt(-7, -42)), fourth.Add(pt(0, -31)), fourth.Add(pt(7, -42))})
		draw(h.Line(right.Add(pt(0, -75)), right.Add(pt(0, -31)), 0))
		draw(h.Circle(centre, h.Between(21, 38), 1.05))
		d.ReadWriting()
		if got := outline(d.Automaton()); got != "q0 *q1 >q2 q3" || d.Unfinished() != 4 {
			t.Errorf("seed %d: got %s with %d unfinished arrows", seed, got, d.Unfinished())
		}
	}
}

func TestTheViewKeepsUnfinishedArrows(t *testing.T) {
	d := unlabelled(t)
	d.Resize(pt(200, 600))
	d.Fit()
	d.wantUnfinished(2)
	d.Resize(pt(800, 600))
	d.Fit()
	if d.wantUnfinished(2); len(d.Automaton().Transitions) > 0 {
		t.Errorf("the document has the moves %v", d.Automaton().Transitions)
	}
}
