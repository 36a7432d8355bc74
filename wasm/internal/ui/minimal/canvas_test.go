package minimal

import (
	"fmt"
	"strings"
	"testing"
	"time"

	"nerode/engine/automaton"
	"nerode/wasm/internal/view"
)

// fork has two branches, which merge once both accept.
const fork = "start: s; final: p; s a p; s b q; p a e; p b e; q a e; q b e; e a s; e b s"

func openFork(t *testing.T) *bench {
	b := open(t, fork)
	b.edit(func(a *automaton.Automaton) {
		for name, at := range map[string]automaton.Point{"s": {}, "p": {X: 160, Y: -80}, "q": {X: 160, Y: 80},
			"e": {X: 320}} {
			a.States[a.Index(name)].At = at
		}
	})
	b.wait(glideTime)
	return b
}

func (b *bench) place(selector string) (at automaton.Point) {
	b.t.Helper()
	if _, err := fmt.Sscanf(b.Find(selector).Attributes["transform"], "translate(%g %g)", &at.X, &at.Y); err != nil {
		b.t.Fatal(err)
	}
	return at
}

func TestStatesThatMergeGlideTogether(t *testing.T) {
	b := openFork(t)
	b.toggle("q")
	b.want("the merged state at first", b.place("[data-state=p,q]"), automaton.Point{X: 160, Y: -80})
	b.want("the other at first", b.place(".ghost"), automaton.Point{X: 160, Y: 80})
	b.wait(glideTime / 3)
	if merged, other := b.place("[data-state=p,q]"), b.place(".ghost"); merged.Y <= -80 || merged.Y >= 0 ||
		other.Y != -merged.Y {
		t.Errorf("on the way they are at %v and %v", merged, other)
	}
	b.want("a state that the edit did not concern", b.place("[data-state=e]"), automaton.Point{X: 320})
	b.wait(glideTime)
	b.want("the merged state in the end", b.place("[data-state=p,q]"), automaton.Point{X: 160})
	b.want("ghosts in the end", b.Has(".ghost"), false)

	b.toggle("q")
	b.want("a state that splits off", b.place("[data-state=q]"), automaton.Point{X: 160})
}

func TestAGlideEndsOnTimeThroughOtherEdits(t *testing.T) {
	b := openFork(t)
	b.toggle("q")
	b.wait(glideTime / 2)
	b.toggle("s")
	b.want("the new accepting state, on the way", b.Has("[data-state=s] .ring") && b.Has(".ghost"), true)
	b.wait(glideTime / 2)
	b.want("gliding", b.Has(".minimal-gliding"), false)
	b.want("the merged state", b.place("[data-state=p,q]"), automaton.Point{X: 160})
}

// onScreen returns how far a state is from the middle of the pane, in pixels, as a browser would work it out.
func (b *bench) onScreen(selector string) automaton.Point {
	var corner, size, by automaton.Point
	_, _ = fmt.Sscan(b.Find("svg").Attributes["viewBox"], &corner.X, &corner.Y, &size.X, &size.Y)
	scale := 1.0
	_, _ = fmt.Sscanf(strings.ReplaceAll(b.Find(".figure-lens").Style, "px", ""),
		"transform:translate(%g,%g) scale(%g)", &by.X, &by.Y, &scale)
	return b.place(selector).Sub(corner.Add(size.Scale(0.5))).Scale(scale * 640 / size.X).Add(by)
}

func TestAGlideToAnotherZoomHasNoJump(t *testing.T) {
	const e = "[data-state=e]"
	b := openFork(t)
	figure, before := b.Find("svg"), b.onScreen(e)
	b.edit(func(a *automaton.Automaton) { a.States[a.Index("s")].At.X = -500 })
	first := b.onScreen(e)
	b.wait(glideTime - time.Millisecond)
	last := b.onScreen(e)
	b.wait(glideTime)
	after := b.onScreen(e)
	if before.Distance(first) > 0.5 || last.Distance(after) > 0.5 || before.Distance(after) < 20 {
		t.Errorf("the state went from %v to %v, by way of %v and %v", before, after, first, last)
	}
	b.want("the same svg", b.Find("svg") == figure, true)
}

func TestWithReducedMotionNothingGlides(t *testing.T) {
	b := openFork(t)
	b.host.Env.ReducedMotion = true
	b.toggle("q")
	b.want("the merged state", b.place("[data-state=p,q]"), automaton.Point{X: 160})
	b.want("ghosts", b.Has(".ghost"), false)
}

func TestAnEditThatMergesNothingMovesNothing(t *testing.T) {
	b := openFork(t)
	frame := b.Find("svg").Attributes["viewBox"]
	b.toggle("s")
	b.want("gliding", b.Has(".minimal-gliding"), false)
	b.want("frame", b.Find("svg").Attributes["viewBox"], frame)
}

func TestALargeFigureCanBeZoomedAndPanned(t *testing.T) {
	b := open(t, fromTheEnd(4))
	frame := func() (x, width float64) {
		var y float64
		if _, err := fmt.Sscan(b.Find("svg").Attributes["viewBox"], &x, &y, &width); err != nil {
			t.Fatal(err)
		}
		return x, width
	}
	_, whole := frame()
	b.want("takes the wheel before zooming",
		b.Find(".minimal-canvas").Fire(view.Event{Type: "wheel", DeltaY: 9}).PreventDefault, false)
	b.Button("Zoom in on the figure").Click()
	before, part := frame()
	b.Find(".minimal-canvas").Fire(view.Event{Type: "pointerdown", X: 300})
	b.Find(".minimal-canvas").Fire(view.Event{Type: "pointermove", X: 250})
	if after, _ := frame(); part >= whole || after <= before {
		t.Errorf("%v of %v is shown, and a drag to the left went from %v to %v", part, whole, before, after)
	}
	b.Button("Fit the whole figure").Click()
	_, again := frame()
	b.want("width after Fit", again, whole)
}
