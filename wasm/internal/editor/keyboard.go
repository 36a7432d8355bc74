package editor

import (
	"math"
	"slices"

	"nerode/engine/automaton"
)

// This file lets the keyboard do what pointing and dragging do.

// Walk selects the next (1) or the previous (-1) item, going through each state
// and then its arrows. Past either end it selects nothing and reports false, so
// that the focus can leave. While aiming, it goes round the states.
func (e *Editor) Walk(by int) bool {
	if e.Aiming() {
		g, n := e.gesture.(*aiming), len(e.now.doc.States)
		e.aimAt(g, (g.target+by+n)%n)
		return true
	}
	e.Cancel()
	items := e.tabOrder()
	i := slices.Index(items, e.Cursor()) + by
	if i < 0 || i >= len(items) {
		e.Select()
		return false
	}
	e.walkTo(items[i])
	return true
}

func (e *Editor) tabOrder() (items []Target) {
	d := e.Drawing()
	if d == nil {
		return nil
	}
	arrows := d.Arrows
	for q := range d.States {
		items = append(items, Target{Part: Middle, State: q})
		for ; len(arrows) > 0 && arrows[0].From == q; arrows = arrows[1:] {
			items = append(items, Target{Part: Shaft, Arrow: arrows[0].Arrow})
		}
	}
	return items
}

// Cursor returns the item that was selected last.
func (e *Editor) Cursor() Target {
	switch s := e.now.selection; {
	case len(s.arrows) > 0:
		return Target{Part: Shaft, Arrow: s.arrows[len(s.arrows)-1]}
	case len(s.states) > 0:
		return Target{Part: Middle, State: s.states[len(s.states)-1]}
	}
	return Target{}
}

func (e *Editor) walkTo(t Target) {
	kept := e.kept
	s := ofStates(slices.DeleteFunc(slices.Clone(kept), func(q int) bool { return t.OnState() && q == t.State })...)
	e.choose(s.toggled(t).offer())
	if e.kept = kept; t.OnState() {
		e.reveal(e.now.doc.States[t.State].At)
	} else {
		e.reveal(e.drawn(t.Arrow).Label.Centre)
	}
}

// Keep makes the state under the cursor stay selected when the cursor walks on, or lets it go.
func (e *Editor) Keep() {
	if t := e.Cursor(); t.OnState() {
		e.kept = toggled(e.kept, t.State)
	}
}

// Kept reports whether a state will stay selected.
func (e *Editor) Kept(q int) bool { return slices.Contains(e.kept, q) }

func (e *Editor) aimAt(g *aiming, q int) {
	g.target, e.overlay.Guides = q, nil
	g.show(e)
	e.reveal(e.now.doc.States[q].At)
}

// One press of an arrow key goes this far.
const (
	nudgeStep = 10.0
	panStep   = 40.0
	bendStep  = 10.0
	turnStep  = 15.0
	// maxBend is where an arrow sets out at right angles to its target.
	maxBend = 90.0
)

// Nudge is an arrow key, with a unit direction and a number of steps. It aims
// at the next state that way, or moves the selected states, or bends the
// selected arrow, or pans. Nudges in a row are one step of history.
func (e *Editor) Nudge(direction Point, steps float64) {
	if e.Aiming() {
		g := e.gesture.(*aiming)
		e.aimAt(g, neighbour(e.now.doc, min(g.target, len(e.now.doc.States)-1), direction))
		return
	}
	e.Cancel()
	a, s := e.now.doc, e.now.selection
	switch {
	case s.empty() || e.ReadOnly || e.Drawing() == nil:
		e.Pan(direction.Scale(-panStep * steps))
		return
	case len(s.states) > 0:
		a = shifted(a, s.states, direction.Scale(nudgeStep*steps))
		defer e.reveal(a.States[s.states[len(s.states)-1]].At)
	default:
		arrow := e.Cursor().Arrow
		a = withCurve(a, arrow, e.curveAfterPush(arrow, direction.Scale(steps)))
	}
	depth := len(e.past)
	if e.nudged == e.now.doc {
		depth--
		e.revise(a, s)
	} else {
		e.edit(a, s)
	}
	if e.nudged = nil; len(e.past) > depth {
		e.nudged = e.now.doc
	}
}

// curveAfterPush returns the curve of an arrow after a push, which bends it towards the side that the push points to.
func (e *Editor) curveAfterPush(arrow Arrow, push Point) automaton.Curve {
	degrees, states := e.drawn(arrow).Curve.Degrees, e.now.doc.States
	if arrow.From == arrow.To {
		degrees += math.Copysign(turnStep*push.Length(), push.Dot(automaton.Direction(degrees).Left()))
		return automaton.Curve{Set: true, Degrees: math.Mod(degrees+360, 360)}
	}
	degrees += math.Copysign(bendStep*push.Length(), push.Dot(states[arrow.To].At.Sub(states[arrow.From].At).Left()))
	return automaton.Curve{Set: true, Degrees: max(-maxBend, min(maxBend, degrees))}
}

// neighbour returns the nearest state in a direction from q, favouring those straight ahead, or else q.
func neighbour(a *automaton.Automaton, q int, direction Point) int {
	best, least := q, math.Inf(1)
	for r, s := range a.States {
		to := s.At.Sub(a.States[q].At)
		if cost := to.Dot(direction) + 2*math.Abs(to.Cross(direction)); to.Dot(direction) > 0 && cost < least {
			best, least = r, cost
		}
	}
	return best
}
