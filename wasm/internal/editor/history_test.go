package editor

import (
	"math/rand/v2"
	"slices"
	"testing"

	"nerode/engine/automaton"
	"nerode/wasm/handwriting"
	"nerode/wasm/internal/editor/stroke/hand"
)

// randomAction does one thing at random, sensible or not.
func (d *driver) randomAction(r *rand.Rand) {
	place := func() Point {
		if g := d.Drawing(); len(g.States) > 0 && r.IntN(4) > 0 {
			at := g.States[r.IntN(len(g.States))].Centre
			at = at.Add(automaton.Direction(r.Float64() * 360).Scale(float64(r.IntN(3) * 27)))
			if len(g.Arrows) > 0 && r.IntN(3) == 0 {
				at = g.Arrows[r.IntN(len(g.Arrows))].Path.At(float64(r.IntN(3)) / 2)
			}
			return d.camera.ToCanvas(at)
		}
		return pt(r.Float64()*800, r.Float64()*600)
	}
	h := hand.New(r.Uint64())
	labels := []string{"a", "a,b", "", "ab", "aab", "q0", "0-3", `","`}
	d.pointer = Pointer{
		ID: r.IntN(8) / 7, Time: d.pointer.Time, Device: Device(r.IntN(3)),
		Button: Button(r.IntN(30) / 14 * r.IntN(2)), Shift: r.IntN(6) == 0,
	}
	actions := []func(){
		func() { d.drag(place()) },
		func() { d.doubleTap(place()) },
		func() { d.drag(place(), place()) },
		func() { d.drag(place(), place(), place()) },
		func() { d.hold(place(), place()) },
		func() { d.Move(d.event(place(), 8)) },
		func() { d.drag(h.Circle(place(), 30, h.Between(0.5, 3))...) },
		func() { d.drag(h.Scribble(place(), 60, 6)...) },
		func() { d.Type(labels[r.IntN(len(labels))]); d.Confirm() },
		func() { d.Reread(Reading(r.IntN(4))) },
		func() { d.Aim(Purpose(1 + r.IntN(5))) },
		func() { d.Nudge(automaton.Direction(float64(90*r.IntN(4))), 1) },
		func() { d.Walk(1 - 2*r.IntN(2)) },
		func() { d.ToggleStart(r.IntN(2) == 0) },
		func() { d.Paste(d.Copy()) },
		func() { d.Abort(d.pointer) },
		func() { d.Escape() },
		func() { d.write(handwriting.Ink{h.Circle(place(), 9, 1)}) },
		func() { at := place(); d.write(handwriting.Ink{h.Line(at, at.Add(pt(0, 20)), 0)}) },
		func() { d.ChooseWritten(r.IntN(5)) },
		func() { d.ToggleSymbol("c") },
		d.ReadWriting, d.DismissWritten,
		d.lift, d.AddState, d.Loop, d.Edit, d.Leave, d.Keep, d.Delete, d.Unbend,
		d.ToggleAccepting, d.Duplicate, d.Fit, d.Undo, d.Redo,
	}
	if !d.ReadOnly {
		actions = append(actions, func() { d.Apply(withState(d.settled.finished(), place())) })
		if r.IntN(10) == 0 {
			actions = append(actions, func() { d.Open(chain(d.tb).Automaton()) })
		}
	}
	actions[r.IntN(len(actions))]()
}

// check asks all that the page would ask between two events, and checks the answers.
func (d *driver) check() {
	d.Doubt()
	d.Handled()
	d.InQuestion()
	if w := d.Written(); w != nil && w.Target.OnArrow() && d.drawn(w.Target.Arrow) == nil {
		d.tb.Fatalf("readings are offered for the arrow %v, which does not exist", w.Target.Arrow)
	}
	if slices.Contains(d.Automaton().Symbols(), noLabel) {
		d.tb.Fatal("an unfinished arrow has got into the document")
	}
	d.Automaton().Names(d.Selected())
	if d.Field() != nil {
		d.FieldAt()
	}
	for _, arrow := range d.SelectedArrows() {
		if withArrow(d.now.doc, arrow) != d.now.doc {
			d.tb.Fatalf("arrow %v is selected, and does not exist", arrow)
		}
	}
	if err := d.Automaton().Validate(); err != nil {
		d.tb.Fatal(err)
	}
}

func TestUndoAllAndRedoAll(t *testing.T) {
	steps := 0
	for seed := range uint64(300) {
		d, r := chain(t), rand.New(rand.NewPCG(seed, 0))
		first := d.Automaton().Clone()
		// Copies show whether a later edit has reached into an earlier document.
		copies := map[*automaton.Automaton]*automaton.Automaton{}
		for range 150 {
			copies[d.Automaton()] = d.Automaton().Clone()
			d.randomAction(r)
			d.check()
		}
		d.Cancel()
		last, undone := d.Automaton().Clone(), 0
		for ; d.CanUndo(); undone++ {
			d.Undo()
			d.check()
		}
		if !d.Automaton().Equal(first) {
			t.Fatalf("seed %d: undoing all gives %s", seed, outline(d.Automaton()))
		}
		for range undone {
			d.Redo()
		}
		if !d.Automaton().Equal(last) {
			t.Fatalf("seed %d: redoing all gives %s, want %s", seed, outline(d.Automaton()), outline(last))
		}
		for a, was := range copies {
			if !a.Equal(was) {
				t.Fatalf("seed %d: %s was changed in place", seed, outline(was))
			}
		}
		steps += undone
	}
	if steps < 3000 {
		t.Errorf("only %d steps were made, too few to show anything", steps)
	}
}

func TestNothingChangesAReadOnlyDrawing(t *testing.T) {
	for seed := range uint64(50) {
		d, r := chain(t), rand.New(rand.NewPCG(seed, 0))
		d.ReadOnly = true
		first := d.Automaton()
		for range 150 {
			if d.randomAction(r); d.Automaton() != first || d.Field() != nil {
				t.Fatalf("seed %d: now %s", seed, outline(d.Automaton()))
			}
		}
	}
}
