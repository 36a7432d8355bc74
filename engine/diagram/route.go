package diagram

import (
	"cmp"
	"slices"

	"nerode/engine/automaton"
)

// What the router and the labeller count against a choice, on one scale.
const (
	costCollision = 1000 // with a state, or of a label with a label
	costOverdrawn = 60   // two arrows meet a state at one spot, or a line runs through a label
	costCrossing  = 25
	costCramped   = 12 // a near miss
	costPerDegree = 0.25
)

const (
	clearance = 12.0 // that an arrow keeps from a state if it can
	minGap    = 4.0  // nearer than this, it is as bad as touching
)

// routeWork bounds the tests of collision spent on routing round states, and again those
// spent on labels, so that even a tangle is drawn within a few frames. Past it
// the longest arrows go straight, and labels avoid only states and each other.
const routeWork = 250_000

// quickLabelWork is what such a label takes where there is room for it.
const quickLabelWork = 100

// A router shapes the arrows of a drawing one by one, each avoiding those before it.
type router struct {
	*Drawing
	strokes []stroke
	ports   [][]Point // by state: the directions in which arrows meet it
	pull    []Point   // by state: the sum of those of its straight arrows
	routed  []bool    // by arrow

	stateGrid, strokeGrid, labelGrid *grid

	limit   int // of work, for the stage at hand
	monitor automaton.Monitor
	steps   int
	err     error // from the monitor
}

// A stroke is a piece of the arrow with the given index, or of a start arrow.
type stroke struct {
	segment
	arrow int
}

// route gives every arrow its path and every label its place, unless the monitor stops it.
func (d *Drawing) route(previous *Drawing, m automaton.Monitor) (*router, error) {
	r := newRouter(d, m)
	open := r.reuseArrows(previous)
	// Short arrows go first, so that it is the long ones that give way, and nest round them.
	lengths := make([]float64, len(d.Arrows))
	for _, i := range open {
		if arrow := &d.Arrows[i]; !arrow.Curve.Set {
			lengths[i] = d.length(arrow.Arrow)
		}
	}
	sortBy(open, func(i int) float64 { return lengths[i] })
	var blocked []int
	r.each(open, func(i int) {
		if arrow := &d.Arrows[i]; arrow.Curve.Set {
			r.lay(i, arrow.Curve.Degrees)
		} else if !arrow.IsLoop() && !r.layDirect(i) {
			blocked = append(blocked, i)
		}
	})
	r.each(blocked, func(i int) { r.lay(i, r.bestDetour(i)) })
	for q := range d.States {
		if d.States[q].Start && r.mayContinue() {
			r.layEntry(q)
		}
	}
	r.limit = r.work() + routeWork
	r.each(open, func(i int) {
		if !r.routed[i] {
			r.lay(i, r.bestLoop(i))
		}
	})
	r.placeLabels(open)
	d.measure(r.strokes)
	return r, r.err
}

func (r *router) work() int { return r.stateGrid.work + r.strokeGrid.work + r.labelGrid.work }

func (r *router) isOverBudget() bool { return r.work() > r.limit }

// isFarOverBudget reports whether even the quick way to place labels has taken too long, as where states overlap.
func (r *router) isFarOverBudget() bool {
	return r.work() > r.limit+routeWork+quickLabelWork*len(r.Arrows)
}

// mayContinue counts a step, and reports whether the monitor lets the work go on.
func (r *router) mayContinue() bool {
	const stepsPerReport = 8
	if r.steps++; r.steps%stepsPerReport == 0 && r.err == nil {
		r.err = r.monitor.Report(stage, 0, 0)
	}
	return r.err == nil
}

func (r *router) each(arrows []int, do func(i int)) {
	for _, i := range arrows {
		if r.mayContinue() {
			do(i)
		}
	}
}

// sortBy sorts numbers by a key, and then by themselves.
func sortBy(numbers []int, key func(int) float64) {
	slices.SortFunc(numbers, func(i, j int) int { return cmp.Or(cmp.Compare(key(i), key(j)), i-j) })
}

func newRouter(d *Drawing, m automaton.Monitor) *router {
	// Cells grow with the arrows, so that an average one passes through few.
	const leastCell, cellsPerArrow = 128, 6
	total := 0.0
	degree := make([]int, len(d.States))
	for i := range d.Arrows {
		arrow := d.Arrows[i].Arrow
		total += d.length(arrow)
		degree[arrow.From]++
		degree[arrow.To]++
	}
	cell := max(leastCell, total/float64(cellsPerArrow*len(d.Arrows)+1))
	r := &router{
		Drawing:    d,
		monitor:    m,
		limit:      routeWork,
		strokes:    make([]stroke, 0, 4*len(d.Arrows)),
		ports:      make([][]Point, len(d.States)),
		pull:       make([]Point, len(d.States)),
		routed:     make([]bool, len(d.Arrows)),
		stateGrid:  newGrid(cell, len(d.States)),
		strokeGrid: newGrid(cell, 4*len(d.Arrows)),
		labelGrid:  newGrid(cell, len(d.Arrows)),
	}
	ports := make([]Point, 2*len(d.Arrows))
	for q := range d.States {
		r.ports[q], ports = ports[:0:degree[q]], ports[degree[q]:]
		r.stateGrid.add(q, d.States[q].box())
	}
	return r
}

func (d *Drawing) length(arrow automaton.Arrow) float64 {
	return d.States[arrow.From].Centre.Distance(d.States[arrow.To].Centre)
}

func reverse(arrow automaton.Arrow) automaton.Arrow {
	return automaton.Arrow{From: arrow.To, To: arrow.From}
}

// twinBend returns the bend that keeps two opposite arrows apart. Long ones need less.
func (d *Drawing) twinBend(arrow automaton.Arrow) float64 {
	if d.length(arrow) > 300 {
		return 15
	}
	return 20
}

// lay fixes an arrow's shape.
func (r *router) lay(i int, degrees float64) {
	arrow := &r.Arrows[i]
	arrow.Curve.Degrees, arrow.Path = degrees, r.shape(arrow.Arrow, degrees)
	r.record(i)
}

// record makes an arrow an obstacle for those that follow.
func (r *router) record(i int) {
	arrow := &r.Arrows[i]
	r.routed[i] = true
	r.addPort(arrow.From, arrow.Path[0])
	r.addPort(arrow.To, arrow.Path[3])
	r.addStrokes(i, &arrow.Path)
	if !arrow.IsLoop() && arrow.Curve.Degrees == 0 {
		ahead := r.States[arrow.From].towards(arrow.Path[0])
		r.pull[arrow.From], r.pull[arrow.To] = r.pull[arrow.From].Add(ahead), r.pull[arrow.To].Sub(ahead)
	}
}

func (r *router) addPort(q int, rim Point) {
	if len(r.ports[q]) < maxFound {
		r.ports[q] = append(r.ports[q], r.States[q].towards(rim))
	}
}

func (s *State) towards(rim Point) Point { return rim.Sub(s.Centre).Scale(1 / s.Radius) }

func (r *router) addStrokes(arrow int, path *Path) {
	for _, s := range path.flatten(new([pieces]segment)) {
		r.strokeGrid.addSegment(len(r.strokes), s)
		r.strokes = append(r.strokes, stroke{s, arrow})
	}
}
