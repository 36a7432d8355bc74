package editor

import (
	"fmt"
	"testing"

	"nerode/engine/automaton"
	"nerode/wasm/internal/editor/stroke/hand"
)

func TestSketchingAWholeAutomaton(t *testing.T) {
	for seed := range uint64(200) {
		t.Run(fmt.Sprint(seed), func(t *testing.T) {
			d, h := blank(t), hand.New(seed)
			if d.pointer.Device = Device(seed % 3); d.pointer.Device != Pen {
				d.Sketching = true
			}
			near := func(p Point) Point { return p.Add(pt(h.Between(-7, 7), h.Between(-7, 7))) }
			circle := func(at Point, radius float64) { d.drag(h.Circle(near(at), radius, h.Between(0.82, 1.35))...) }
			at := func(q int, x, y float64) Point { return near(d.Automaton().States[q].At.Add(pt(x, y))) }

			circle(centre, h.Between(20, 45))
			circle(pt(560, 200), h.Between(20, 45))
			circle(at(1, 0, 0), h.Between(19, 40))
			d.want(">q0 *q1", 3)

			d.drag(h.WithHead(h.Line(at(0, 28, 0), at(1, -30, 0), 0))...)
			d.enter("a")
			d.drag(h.Line(at(1, -20, 20), at(0, 20, 20), 0.3)...)
			d.enter("b")
			d.wantCurve(Arrow{From: 1, To: 0}, 25, 90)
			d.drag(h.Line(at(1, 130, 0), at(1, 30, 0), 0)...)
			d.want("q0 >*q1; q0 a q1; q1 b q0", 8)

			d.drag(h.Line(at(0, -12, -26), at(0, 12, -26), 2.2)...)
			d.enter("c")
			d.drag(h.Line(at(0, 0, 28), at(0, -60, 220), 0)...)
			d.enter("d")
			d.want("q0 >*q1 q2; q0 c q0; q0 a q1; q0 d q2; q1 b q0", 12)

			d.drag(h.Scribble(near(d.drawn(Arrow{From: 1, To: 0}).Path.At(0.25)), 50, 7)...)
			d.drag(h.Scribble(at(2, 0, 0), 70, 6)...)
			d.want("q0 >*q1; q0 c q0; q0 a q1", 14)
		})
	}
}

func TestALoopMayBeDrawnRound(t *testing.T) {
	d := chain(t)
	d.pointer.Device = Pen
	var path []Point
	for degrees := 240.0; degrees >= -60; degrees -= 15 {
		path = append(path, centre.Add(pt(0, -48)).Add(automaton.Direction(degrees).Scale(24)))
	}
	d.drag(path...)
	d.enter("a")
	d.wantCurve(Arrow{From: 1, To: 1}, 90, 90)
}

func TestAnArrowheadDrawnAfterwardsChangesNothing(t *testing.T) {
	d := chain(t)
	d.pointer.Device = Pen
	d.drag(rim(left), pt(200, 300), below)
	tip := d.drawn(Arrow{From: 0, To: 3}).Path[3]
	d.drag(tip.Add(pt(-16, -3)), tip, tip.Add(pt(-3, -16)))
	d.enter("c")
	d.want(">q0 q1 q2 q3; q0 a q1; q0 c q3; q1 b q2", 2)
}

func TestAPenMovesWhatItHasTappedAndLassosAndErases(t *testing.T) {
	d := chain(t)
	d.pointer.Device = Pen
	d.drag(hand.New(1).Circle(pt(400, 200), 170, 1)...)
	d.wantSelected(1, 2)
	d.hold(right, pt(500, 300))
	d.Down(Pointer{ID: 7, Device: Touch, At: below}) // a palm
	d.lift()
	d.wantAt(1, pt(300, 300))
	d.pointer.Button = Eraser
	d.drag(left)
	d.want("q1 q2; q1 b q2", 2)
}
