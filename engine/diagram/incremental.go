package diagram

import "nerode/engine/automaton"

// maxRerouted is the most arrows that are all routed anew in each frame. Up to
// there a figure depends on the automaton alone, so an export is just what the
// screen shows; past it that would take too much of a frame.
const maxRerouted = 90

// reuseArrows keeps the arrows of previous that no change can have touched, and returns the others.
func (r *router) reuseArrows(previous *Drawing) (open []int) {
	if previous == nil || len(r.Arrows) <= maxRerouted {
		previous = &Drawing{}
	}
	moved, moves := r.changesSince(previous)
	for i := range r.Arrows {
		arrow := &r.Arrows[i]
		at := previous.Index(arrow.Arrow)
		if at < 0 || !r.keepsItsShape(arrow.Arrow, previous, moved, moves) || !r.stillFits(arrow, previous, at, moves) {
			open = append(open, i)
			continue
		}
		old := &previous.Arrows[at]
		arrow.Curve, arrow.Path = old.Curve, old.Path
		arrow.Along, arrow.Right, arrow.Label.Centre = old.Along, old.Right, old.Label.Centre
		if moved[arrow.From] {
			r.reshape(arrow)
		}
		r.record(i)
		r.labelGrid.add(i, arrow.Label.Box())
	}
	return open
}

// changesSince returns which states have moved, and how. When many move it
// leaves out how: they most likely move together.
func (d *Drawing) changesSince(previous *Drawing) (moved []bool, moves []move) {
	const few = 8
	moved = make([]bool, len(d.States))
	for q := range min(len(d.States), len(previous.States)) {
		now, before := &d.States[q], &previous.States[q]
		if moved[q] = now.Centre != before.Centre || now.Radius != before.Radius; moved[q] {
			moves = append(moves, move{before.disc(), now.disc()})
		}
	}
	if len(moves) > few {
		return moved, nil
	}
	return moved, moves
}

// keepsItsShape reports whether the ends of an arrow have stayed, or moved as one with many others.
func (d *Drawing) keepsItsShape(arrow automaton.Arrow, previous *Drawing, moved []bool, moves []move) bool {
	if !moved[arrow.From] && !moved[arrow.To] {
		return true
	}
	same := func(q int) bool { return d.States[q].Name == previous.States[q].Name }
	shift := func(q int) Point { return d.States[q].Centre.Sub(previous.States[q].Centre) }
	return moves == nil && same(arrow.From) && same(arrow.To) && shift(arrow.From).Distance(shift(arrow.To)) < 0.01
}

// stillFits reports whether a rigid arrow can be as it was at the given index of previous.
func (r *router) stillFits(arrow *Arrow, previous *Drawing, at int, moves []move) bool {
	old, twin := &previous.Arrows[at], reverse(arrow.Arrow)
	if old.Curve.Set != arrow.Curve.Set || arrow.Curve.Set && old.Curve != arrow.Curve ||
		old.Label.half() != arrow.Label.half() || (previous.Index(twin) < 0) != (r.Index(twin) < 0) {
		return false
	}
	direct := segment{r.States[arrow.From].Centre, r.States[arrow.To].Centre}
	hull := Span(direct.from, direct.to).include(old.Path[1]).include(old.Path[2])
	reach := hull.Union(old.Label.Box()).Grow(2 * Radius)
	for _, m := range moves {
		if !reach.Contains(m.to.centre) && !reach.Contains(m.from.centre) {
			continue
		}
		// It is rerouted as a state enters its way or leaves it, and not in each frame between.
		leavesDirectWay := move{m.to, m.from}.enters(direct.distance)
		if leavesDirectWay || m.enters(old.Path.Distance) || m.enters(old.Label.Box().distance) {
			return false
		}
	}
	return true
}

// A move is a state before and after a change.
type move struct{ from, to disc }

// enters reports whether the state has come near to something, or from near to touching it.
func (m move) enters(distance func(Point) float64) bool {
	before, after := distance(m.from.centre)-m.from.radius, distance(m.to.centre)-m.to.radius
	return before >= minGap && after < minGap || before >= 2*minGap && after < 2*minGap
}
