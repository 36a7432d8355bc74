package diagram

// flaws counts what is wrong with a routed drawing.
type flaws struct {
	// collisions are states, or labels, that touch a state or a label.
	collisions int
	// overdrawn are lines that run through a state or a label.
	overdrawn int
	crossings int
}

func (f flaws) isWithin(other flaws) bool {
	return f.overdrawn <= other.overdrawn && f.crossings <= other.crossings
}

func (d *Drawing) flaws() flaws { return d.redraw(0, 1).flaws() }

func (r *router) flaws() flaws {
	found := flaws{collisions: r.collisions()}
	for i := range r.Arrows {
		arrow := &r.Arrows[i]
		if r.isObstructed(arrow.Arrow, &arrow.Path) || r.strokeCost(i, arrow.Label.Box()) >= costOverdrawn {
			found.overdrawn++
		}
		found.crossings += r.crossings(i, arrow.Path.flatten(new([pieces]segment)))
	}
	found.crossings /= 2 // Each was met from both of its arrows.
	return found
}

func (r *router) collisions() (count int) {
	for q := range r.States {
		s := &r.States[q]
		for _, other := range r.stateGrid.near(s.box().Grow(minGap)) {
			if int(other) < q && s.gapTo(&r.States[other]) < minGap {
				count++
			}
		}
	}
	for i := range r.Arrows {
		arrow := &r.Arrows[i]
		tooShort := !arrow.IsLoop() && r.States[arrow.From].gapTo(&r.States[arrow.To]) < headLength+minGap
		if tooShort || r.contactCost(i, arrow.Label.Box()) >= costCollision {
			count++
		}
	}
	return count
}

func (s *State) gapTo(other *State) float64 {
	return s.Centre.Distance(other.Centre) - s.Radius - other.Radius
}
