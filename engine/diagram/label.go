package diagram

import "math"

// labelRoom is the room that a label wants. Nearer than this to another arrow, it might be taken for that one's.
const labelRoom = 9

// labelStops are the places along an arrow that a label may take, best first.
var labelStops = [...]float64{0.5, 0.4, 0.6, 0.3, 0.7, 0.22, 0.78, 0.14, 0.86}

// placeLabels places the labels of the given arrows. One that ends up
// touching something gets a second turn, when it can see all the others.
func (r *router) placeLabels(arrows []int) {
	var colliding []int
	r.each(arrows, func(i int) {
		if r.placeLabel(i) >= costCollision {
			colliding = append(colliding, i)
		}
	})
	r.each(colliding, func(i int) {
		if r.isFarOverBudget() {
			return
		}
		for _, other := range r.labelsAt(i, r.Arrows[i].Label.Box()) {
			r.placeLabel(other)
		}
		r.placeLabel(i)
	})
}

// placeLabel puts a label in the best place beside its arrow, and returns what that costs.
func (r *router) placeLabel(i int) float64 {
	const costPerSlide, costOfInside, costOfLate = 24, 3, 4
	arrow := &r.Arrows[i]
	outside := r.outside(arrow)
	along, right, least := 0.5, outside, math.Inf(1)
	for _, t := range labelStops {
		if least < costCollision && r.isOverBudget() || r.isFarOverBudget() && t != labelStops[0] {
			break
		}
		for _, side := range [...]bool{outside, !outside} {
			cost := costPerSlide * math.Abs(t-0.5)
			if t > 0.5 {
				cost += costOfLate // One looks for a label where the arrow sets out.
			}
			if side != outside {
				cost += costOfInside + costPerDegree*math.Abs(arrow.Curve.Degrees)
			}
			if cost >= least || side != outside && arrow.IsLoop() {
				continue
			}
			if cost += r.labelCost(i, arrow.labelBox(t, side)); cost < least {
				along, right, least = t, side, cost
			}
		}
	}
	r.putLabel(i, along, right)
	return least
}

func (r *router) putLabel(i int, along float64, right bool) {
	arrow := &r.Arrows[i]
	box := arrow.labelBox(along, right)
	arrow.Along, arrow.Right, arrow.Label.Centre = along, right, box.Centre()
	r.labelGrid.add(i, box)
}

// outside reports whether an arrow's label belongs on its right: outside a
// curve, or else away from the arrows at its ends, or else above.
func (r *router) outside(arrow *Arrow) bool {
	if arrow.IsLoop() || arrow.Curve.Degrees != 0 {
		return !arrow.IsLoop() && arrow.Curve.Degrees < 0
	}
	pull := Point{X: -0.1, Y: 1}.Add(r.pull[arrow.From]).Add(r.pull[arrow.To]) // with a lean to above
	return arrow.Path.heading(0.5).Left().Dot(pull) > 0
}

// labelBox returns the box of the label if it stood beside the given place on the arrow.
func (a *Arrow) labelBox(along float64, right bool) Rect {
	// A line of type has blank space above and below, so it can come closer that way.
	const beside, above = 6.0, 2.0
	away, half := a.Path.heading(along).Left(), a.Label.half()
	if right {
		away = away.Scale(-1)
	}
	x, y := math.Abs(away.X), math.Abs(away.Y)
	offset := x*half.X + y*half.Y + x*x*beside + y*y*above - 4*x*y
	return around(a.Path.At(along).Add(away.Scale(offset)), half)
}

// labelCost returns what speaks against the label of arrow i filling box.
func (r *router) labelCost(i int, box Rect) float64 {
	if r.isOverBudget() {
		return r.contactCost(i, box)
	}
	return r.contactCost(i, box) + r.strokeCost(i, box)
}

// contactCost is the part of labelCost that is due to states and other labels.
func (r *router) contactCost(i int, box Rect) float64 {
	wide, cost := box.Grow(labelRoom), 0.0
	for _, q := range r.stateGrid.near(wide) {
		if gap := box.distance(r.States[q].Centre) - r.States[q].Radius; gap < minGap/2 {
			cost += costCollision - 10*gap
		} else if gap < labelRoom {
			cost += costCramped / 4
		}
	}
	for _, other := range r.labelGrid.near(wide) {
		if theirs := r.Arrows[other].Label.Box(); int(other) != i && theirs.Overlaps(wide) {
			if cost += costCramped; theirs.Overlaps(box.Grow(minGap / 2)) {
				cost += costCollision
			}
		}
	}
	return cost
}

// strokeCost is the part of labelCost that is due to lines.
func (r *router) strokeCost(i int, box Rect) float64 {
	wide, cost := box.Grow(labelRoom), 0.0
	for _, at := range r.strokeGrid.near(wide) {
		switch s := &r.strokes[at]; {
		case !s.enters(wide):
		case s.enters(box.Grow(-2)):
			cost += costOverdrawn
		case s.arrow != i:
			cost += costCramped
		}
	}
	return cost
}

// labelsAt returns the arrows, other than i, whose labels touch box.
func (r *router) labelsAt(i int, box Rect) []int {
	const most = 3 // more, and moving them would not help
	var found []int
	box = box.Grow(minGap / 2)
	for _, other := range r.labelGrid.near(box) {
		if int(other) != i && len(found) < most && r.Arrows[other].Label.Box().Overlaps(box) {
			found = append(found, int(other))
		}
	}
	return found
}
