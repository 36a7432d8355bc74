package diagram

// freshArrows is the most arrows that are all routed anew in each frame. Up to
// there a figure depends on the automaton alone, so an export is just what the
// screen shows; past it that would take too much of a frame.
const freshArrows = 90

// inherit keeps the arrows of previous that no change can have touched, and returns the others.
func (r *router) inherit(previous *Drawing) (open []int) {
	if previous == nil || len(r.Arrows) <= freshArrows {
		previous = &Drawing{}
	}
	moved, disturbed := r.changesSince(previous)
	for i := range r.Arrows {
		arrow := &r.Arrows[i]
		at := previous.Index(arrow.Arrow)
		if at < 0 || moved[arrow.From] || moved[arrow.To] || !r.stillFits(arrow, previous, at, disturbed) {
			open = append(open, i)
			continue
		}
		old := &previous.Arrows[at]
		arrow.Curve, arrow.Path = old.Curve, old.Path
		arrow.Along, arrow.Right, arrow.Label.Centre = old.Along, old.Right, old.Label.Centre
		r.record(i)
		r.labelGrid.add(i, arrow.Label.Box())
	}
	return open
}

// changesSince returns which states have moved, and their boxes before and
// after. When many move it gives no boxes: they most likely move together.
func (d *Drawing) changesSince(previous *Drawing) (moved []bool, disturbed []Rect) {
	const few = 8
	moved = make([]bool, len(d.States))
	for q := range min(len(d.States), len(previous.States)) {
		now, before := &d.States[q], &previous.States[q]
		if moved[q] = now.Centre != before.Centre || now.Radius != before.Radius; moved[q] {
			disturbed = append(disturbed, now.box().Grow(2*clearance), before.box().Grow(2*clearance))
		}
	}
	if len(disturbed) > 2*few {
		return moved, nil
	}
	return moved, disturbed
}

// stillFits reports whether arrow, whose ends have not moved, can be as it was at the given index of previous.
func (r *router) stillFits(arrow *Arrow, previous *Drawing, at int, disturbed []Rect) bool {
	old, twin := &previous.Arrows[at], reverse(arrow.Arrow)
	if old.Curve.Set != arrow.Curve.Set || arrow.Curve.Set && old.Curve != arrow.Curve ||
		old.Label.half() != arrow.Label.half() || (previous.Index(twin) < 0) != (r.Index(twin) < 0) {
		return false
	}
	direct := segment{r.States[arrow.From].Centre, r.States[arrow.To].Centre}
	reach := Span(direct.from, direct.to).include(old.Path[1]).include(old.Path[2]).Union(old.Label.Box())
	for _, box := range disturbed {
		if box.Overlaps(reach) && (direct.enters(box) || box.Overlaps(old.Label.Box()) || old.Path.Distance(box.Centre()) < box.Size().X/2) {
			return false
		}
	}
	return true
}
