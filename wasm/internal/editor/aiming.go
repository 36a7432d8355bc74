package editor

import (
	"nerode/engine/automaton"
	"nerode/engine/diagram"
)

// aiming chooses a state for some purpose: by a drag, or after a button or a
// key, by a tap or the keyboard. Aiming an arrow at empty space makes a state there.
type aiming struct {
	purpose Purpose
	// arrow is the one to redirect. For the other purposes, both its ends are the selected state.
	arrow Arrow
	held  bool             // a pointer is down
	base  *diagram.Drawing // as it was before any preview

	target int   // one past the last state for a new one
	at     Point // of the new state
}

// A Purpose is what a state is being chosen for.
type Purpose int

// The purposes.
const (
	Connecting  Purpose = iota + 1 // the target of a new arrow
	MovingHead                     // the new target of an arrow
	MovingTail                     // the new source of an arrow
	MovingEntry                    // the start, in place of another
	Pairing                        // the second of two selected states
)

// targetReach is how far outside its rim a state still catches an arrow. Any
// nearer, and a new state would leave no room for an arrow between the two.
const targetReach = diagram.Radius + 14

// Aiming reports whether the editor waits, with no pointer down, for a state to be chosen.
func (e *Editor) Aiming() bool {
	g, ok := e.gesture.(*aiming)
	return ok && !g.held
}

// Purpose returns what a state is being chosen for, or 0.
func (e *Editor) Purpose() Purpose {
	if g, ok := e.gesture.(*aiming); ok {
		return g.purpose
	}
	return 0
}

// Aim begins to choose a state for the selected state or arrow.
func (e *Editor) Aim(purpose Purpose) {
	e.Cancel()
	s := e.now.selection
	g := &aiming{purpose: purpose, base: e.Drawing()}
	switch forArrow := purpose == MovingHead || purpose == MovingTail; {
	case g.base == nil || e.ReadOnly && purpose != Pairing:
		return
	case forArrow && len(s.arrows) == 1:
		g.arrow = s.arrows[0]
	case !forArrow && len(s.states) == 1:
		g.arrow = Arrow{From: s.states[0], To: s.states[0]}
	default:
		return
	}
	if g.target = g.arrow.To; purpose == MovingTail {
		g.target = g.arrow.From
	}
	e.gesture, e.following = g, false
	g.show(e)
}

// aimFrom begins the drag from a state or from an arrow's end.
func (e *Editor) aimFrom(t Target) gesture {
	g := &aiming{purpose: Connecting, arrow: Arrow{From: t.State, To: t.State}, held: true, base: e.Drawing()}
	switch t.Part {
	case Entry:
		g.purpose = MovingEntry
	case Head:
		g.purpose, g.arrow = MovingHead, t.Arrow
	case Tail:
		g.purpose, g.arrow = MovingTail, t.Arrow
	}
	if t.OnState() {
		e.choose(selection{})
	}
	return g
}

func (g *aiming) makesStates() bool { return g.purpose <= MovingTail }

func (g *aiming) move(e *Editor, p Pointer) {
	at, was := e.camera.ToDrawing(p.At), g.target
	switch g.target, e.overlay.Guides = g.base.StateAt(at, targetReach), nil; {
	case g.target >= 0 && g.target == was && e.draft != nil:
		return
	case g.target >= 0:
	case g.makesStates():
		g.target = len(g.base.States)
		g.at, e.overlay.Guides = e.snap(at, nil, p)
	default:
		g.target = g.arrow.From
	}
	g.show(e)
}

// outcome returns the document with the target in it, and the arrow that is aimed there.
func (g *aiming) outcome(a *automaton.Automaton) (*automaton.Automaton, Arrow) {
	if g.target == len(a.States) {
		a = withState(a, g.at)
	}
	aimed := Arrow{From: g.arrow.From, To: g.target}
	switch g.purpose {
	case MovingTail:
		aimed = Arrow{From: g.target, To: g.arrow.To}
		fallthrough
	case MovingHead:
		a = redirected(a, g.arrow, aimed)
	case MovingEntry:
		a = withStarts(a, append(toggled(a.Starts(), g.arrow.From), g.target)...)
	}
	return a, aimed
}

func (g *aiming) show(e *Editor) {
	a, aimed := g.outcome(e.now.doc)
	if g.purpose == Connecting {
		a = withArrow(a, aimed)
	}
	if g.makesStates() {
		e.overlay.Pending = &aimed
	}
	e.draft, e.overlay.Target = a, &g.target
}

// up finishes the arrow. Letting go outside the canvas cancels it.
func (g *aiming) up(e *Editor, p Pointer) {
	if g.target == len(g.base.States) && !diagram.Span(Point{}, e.size).Contains(p.At) {
		e.Cancel()
		return
	}
	g.finish(e)
}

func (g *aiming) finish(e *Editor) {
	e.Cancel()
	switch a, aimed := g.outcome(e.now.doc); g.purpose {
	case Connecting:
		e.askLabel(a, aimed)
	case Pairing:
		e.choose(ofStates(union([]int{aimed.From}, []int{aimed.To})...).offer())
	case MovingEntry:
		e.edit(a, ofStates(g.target))
	default:
		e.edit(a, ofArrow(aimed).offer())
	}
}
