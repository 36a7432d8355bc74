package diagram

import (
	"math"

	"nerode/engine/automaton"
)

const (
	leastUnit = 146.0 // between neighbouring states with short names and labels
	rowPitch  = 0.46  // in units; columns are half a unit apart. Triangles come out all but equilateral.
)

// A plan is an automaton as layout sees it: a graph without loops or
// directions, whose nodes move and whose edges bend.
type plan struct {
	nodes []node
	edges []edge
	order []int   // the nodes breadth-first, those that the start reaches first
	unit  float64 // the length that an edge would like to have
	// stretch scales the lattice across and down, to suit a pane. Lengths are judged as if it did not.
	stretch Point
	// extent and middle give the frame that nodes should stay in. Without a pane there is none, and extent is zero.
	extent, middle Point
	crossing       float64 // the energy of one
	// hops is the number of edges between each two nodes, row by row. It is nil in a plan that keeps a given shape.
	hops []uint8
	work int // tests of collision so far, by which effort is bounded
}

type node struct {
	at     Point
	radius float64
	edges  []int
	next   []int // the nodes that it has arrows to
	depth  int   // of the breadth-first search
	start  bool
	pinned bool
	absent bool // it has no place yet, and its edges count for nothing
}

// An edge stands for the arrow from u to v, and for any opposite one.
type edge struct {
	u, v   int
	arrows float64 // 1 or 2
	leads  bool    // v is one step further from the start than u
	polyline
}

// A polyline is the line of an edge, coarser than the router's.
type polyline struct {
	bend   float64
	points [5]Point
	last   int // index of the point at v
	box    Rect
}

// newPlan returns the plan of a composed drawing of a, with nodes where the states are.
func newPlan(a *automaton.Automaton, d *Drawing) *plan {
	p := graphOf(a)
	for q := range d.States {
		s := &d.States[q]
		p.nodes[q].at, p.nodes[q].radius = s.Centre, s.Radius
		p.unit = max(p.unit, leastUnit+2*(s.Radius-Radius))
	}
	for i := range d.Arrows {
		p.connect(d, &d.Arrows[i])
	}
	return p
}

// graphOf returns a plan that knows only which state leads to which, and how far each is from the start.
func graphOf(a *automaton.Automaton) *plan {
	p := &plan{nodes: make([]node, len(a.States)), unit: leastUnit, stretch: Point{X: 1, Y: 1},
		crossing: energyCrossing}
	for q := range a.States {
		p.nodes[q].start = a.States[q].Start
	}
	for _, t := range a.Transitions {
		if from := &p.nodes[t.From]; t.From != t.To && (len(from.next) == 0 || from.next[len(from.next)-1] != t.To) {
			from.next = append(from.next, t.To)
		}
	}
	p.search()
	return p
}

// search orders the nodes breadth-first from the starts, and then from each node not yet reached.
func (p *plan) search() {
	seen := make([]bool, len(p.nodes))
	visit := func(v, depth int) {
		if !seen[v] {
			seen[v], p.nodes[v].depth, p.order = true, depth, append(p.order, v)
		}
	}
	for v := range p.nodes {
		if p.nodes[v].start {
			visit(v, 0)
		}
	}
	for i, root := 0, 0; i < len(p.nodes); i++ {
		for ; i == len(p.order); root++ {
			visit(root, 0)
		}
		from := &p.nodes[p.order[i]]
		for _, v := range from.next {
			visit(v, from.depth+1)
		}
	}
}

func (p *plan) connect(d *Drawing, arrow *Arrow) {
	if arrow.IsLoop() {
		return
	}
	const labelMargin = 30
	u, v := &p.nodes[arrow.From], &p.nodes[arrow.To]
	p.unit = max(p.unit, u.radius+v.radius+arrow.Label.Width+labelMargin)
	e := edge{u: arrow.From, v: arrow.To, arrows: 1, leads: v.depth == u.depth+1}
	if d.Index(reverse(arrow.Arrow)) >= 0 {
		if e.arrows = 2; u.depth > v.depth || u.depth == v.depth && e.u > e.v {
			return // The opposite arrow makes the edge.
		}
	}
	u.edges, v.edges = append(u.edges, len(p.edges)), append(v.edges, len(p.edges))
	p.edges = append(p.edges, e)
}

func (e *edge) other(v int) int { return e.u + e.v - v }

func (p *plan) isAbsent(e *edge) bool { return p.nodes[e.u].absent || p.nodes[e.v].absent }

// lattice returns the vector of so many columns and rows.
func (p *plan) lattice(columns, rows int) Point {
	return times(Point{X: float64(columns) * p.unit / 2, Y: float64(rows) * p.unit * rowPitch}, p.stretch)
}

// span returns the vector from one node to another, in units and without the stretch.
func (p *plan) span(from, to *node) Point {
	return Point{X: (to.at.X - from.at.X) / (p.unit * p.stretch.X), Y: (to.at.Y - from.at.Y) / (p.unit * p.stretch.Y)}
}

// trace sets the polyline of e from its nodes' places.
func (p *plan) trace(e *edge, degrees float64) {
	u, v := &p.nodes[e.u], &p.nodes[e.v]
	path := bend(disc{u.at, u.radius}, disc{v.at, v.radius}, degrees)
	e.bend, e.points[0], e.last, e.box = degrees, path[0], 1, Span(path[0], path[3])
	if degrees != 0 {
		for _, t := range [...]float64{0.2, 0.5, 0.8} {
			e.points[e.last] = path.At(t)
			e.box = e.box.include(e.points[e.last])
			e.last++
		}
	}
	e.points[e.last] = path[3]
}

// straighten traces every edge without a bend.
func (p *plan) straighten() {
	for i := range p.edges {
		p.trace(&p.edges[i], 0)
	}
}

// countHops fills in p.hops, with 0 between nodes that are not connected.
func (p *plan) countHops() {
	n := len(p.nodes)
	p.hops = make([]uint8, n*n)
	for source := range n {
		hops := p.hops[source*n:][:n]
		for queue := []int{source}; len(queue) > 0; queue = queue[1:] {
			for _, i := range p.nodes[queue[0]].edges {
				if v := p.edges[i].other(queue[0]); hops[v] == 0 && v != source {
					hops[v], queue = hops[queue[0]]+1, append(queue, v)
				}
			}
		}
	}
}

// apply moves the states of a to their nodes, in whole pixels.
func (p *plan) apply(a *automaton.Automaton) {
	for q := range p.nodes {
		a.States[q].Placed, a.States[q].At = true, whole(p.nodes[q].at)
	}
}

func whole(p Point) Point { return Point{X: math.Round(p.X) + 0, Y: math.Round(p.Y) + 0} }

// bends returns the degrees of each arrow whose edge is bent. Opposite arrows run side by side.
func (p *plan) bends() map[automaton.Arrow]float64 {
	const apart = 10
	bends := map[automaton.Arrow]float64{}
	for i := range p.edges {
		e := &p.edges[i]
		if arrow := (automaton.Arrow{From: e.u, To: e.v}); e.bend != 0 && e.arrows == 1 {
			bends[arrow] = e.bend
		} else if e.bend != 0 {
			bends[arrow], bends[reverse(arrow)] = e.bend+apart, apart-e.bend
		}
	}
	return bends
}

// setCurves gives the arrows of a the listed degrees.
func setCurves(a *automaton.Automaton, bends map[automaton.Arrow]float64) {
	for i := range a.Transitions {
		if degrees, ok := bends[a.Transitions[i].Arrow()]; ok {
			a.Transitions[i].Curve = automaton.Curve{Set: true, Degrees: degrees}
		}
	}
}
