package editor

import (
	"slices"

	"nerode/engine/automaton"
)

// The commands of the toolbar and the keyboard. Each does nothing where the selection does not suit it.

func (e *Editor) addState(at Point) {
	e.edit(withState(e.now.doc, at), ofStates(len(e.now.doc.States)))
}

// AddState adds a state at the [Editor.MenuPlace], or beside the selected state, or else the latest. While an
// arrow is being aimed, it ends the arrow in that new state.
func (e *Editor) AddState() {
	if e.ReadOnly || e.Drawing() == nil {
		return
	}
	at := freePlace(e.now.doc, e.nextPlace())
	switch g, _ := e.gesture.(*aiming); {
	case g == nil:
		e.Cancel()
		e.addState(at)
	case g.makesStates():
		g.target, g.at = len(e.now.doc.States), at
		g.finish(e)
	default:
		return
	}
	e.reveal(at)
}

func (e *Editor) nextPlace() Point {
	a, selected, visible := e.now.doc, e.Selected(), e.Visible()
	switch {
	case e.menuPlace != nil:
		return *e.menuPlace
	case len(selected) > 0:
		return a.States[selected[len(selected)-1]].At.Add(Point{X: usualSpacing})
	case len(a.States) > 0:
		return a.States[len(a.States)-1].At.Add(Point{X: usualSpacing})
	}
	return Point{X: visible.Min.X + minSpacing, Y: visible.Centre().Y}
}

// AllSelected reports whether states are selected and the test holds for each.
func (e *Editor) AllSelected(test func(automaton.State) bool) bool {
	return all(e.now.doc, e.Selected(), test)
}

func all(a *automaton.Automaton, states []int, test func(automaton.State) bool) bool {
	return len(states) > 0 && !slices.ContainsFunc(states, func(q int) bool { return !test(a.States[q]) })
}

// ToggleAccepting makes the selected states accepting or, if they all are, rejecting.
func (e *Editor) ToggleAccepting() {
	e.edit(toggleAccepting(e.settled.doc, e.Selected()...), e.now.selection)
}

func toggleAccepting(a *automaton.Automaton, states ...int) *automaton.Automaton {
	if a.IsMachine() {
		return a
	}
	were := all(a, states, func(s automaton.State) bool { return s.Accepting })
	return withStates(a, states, func(s *automaton.State) { s.Accepting = !were })
}

// ToggleStart makes the selected states the start, in place of the others or
// as well as them. If they all are start states, they cease to be.
func (e *Editor) ToggleStart(asWell bool) {
	a, states := e.settled.doc, e.Selected()
	were := all(a, states, func(s automaton.State) bool { return s.Start })
	if len(states) > 0 && !were && !asWell {
		a = withStarts(a)
	}
	e.edit(withStates(a, states, func(s *automaton.State) { s.Start = !were }), e.now.selection)
}

// Loop draws an arrow from the selected state to itself.
func (e *Editor) Loop() {
	e.Aim(Connecting)
	e.Confirm()
}

// Bent reports whether a selected arrow has been shaped by hand.
func (e *Editor) Bent() bool {
	return slices.ContainsFunc(e.SelectedArrows(), func(arrow Arrow) bool { return curveOf(e.now.doc, arrow).Set })
}

// Unbend leaves the shape of the selected arrows to the router again.
func (e *Editor) Unbend() {
	a := e.settled.doc
	for _, arrow := range e.SelectedArrows() {
		a = withCurve(a, arrow, automaton.Curve{})
	}
	e.edit(a, e.now.selection)
}

// Delete removes what is selected.
func (e *Editor) Delete() { e.remove(e.now.selection) }

func (e *Editor) remove(s selection) {
	if !s.empty() {
		e.edit(RemoveStates(withoutArrows(e.settled.doc, s.arrows...), s.states), selection{})
	}
}
