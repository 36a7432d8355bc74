package diagram

import (
	"math"
	"math/rand/v2"
	"slices"

	"nerode/engine/automaton"
)

// stage names layout in reports of progress.
const stage = "Laying out"

// A mover tries other places for one node at a time, and undoes each move that is no gain.
type mover struct {
	*plan
	saved []polyline
}

// nodeEnergy returns the energy that depends on the place of v, as things stand.
func (p *plan) nodeEnergy(v int) float64 {
	sum := p.positionEnergy(v, math.Inf(1))
	for _, i := range p.nodes[v].edges {
		if e := &p.edges[i]; !p.isAbsent(e) {
			sum += p.routeEnergy(e, math.Inf(1))
		}
	}
	return sum
}

// positionEnergy is the part of nodeEnergy that no bend of v's own edges can change. It may stop counting at bound.
func (p *plan) positionEnergy(v int, bound float64) float64 {
	n := &p.nodes[v]
	sum := p.outsideEnergy(n.at, 0)
	for _, i := range n.edges {
		if e := &p.edges[i]; !p.isAbsent(e) {
			sum += p.shapeEnergy(e)
		}
	}
	if sum < bound {
		sum += p.placeEnergy(v)
	}
	if sum >= bound {
		return sum
	}
	p.work += len(p.edges)
	for i := range p.edges {
		if e := &p.edges[i]; e.u != v && e.v != v && !p.isAbsent(e) {
			sum += e.passing(n)
		}
	}
	return sum
}

// try moves v to a place if its energy there is under bound, and returns that energy.
func (m *mover) try(v int, to Point, bound float64) (energy float64, moved bool) {
	n := &m.nodes[v]
	from := n.at
	n.at = to
	if energy = m.positionEnergy(v, bound); energy >= bound {
		n.at = from
		return energy, false
	}
	m.saved = m.saved[:0]
	for _, i := range n.edges {
		m.saved = append(m.saved, m.edges[i].polyline)
		m.trace(&m.edges[i], 0)
	}
	for _, i := range n.edges {
		if e := &m.edges[i]; energy < bound && !m.isAbsent(e) {
			energy += m.rebend(e, quickArcs, bound-energy+1e-9)
		}
	}
	if energy < bound {
		return energy, true
	}
	n.at = from
	for k, i := range n.edges {
		m.edges[i].polyline = m.saved[k]
	}
	return energy, false
}

// rebendAll gives each edge in turn its best bend.
func (p *plan) rebendAll() {
	for i := range p.edges {
		if e := &p.edges[i]; !p.isAbsent(e) {
			p.rebend(e, len(arcs), math.Inf(1))
		}
	}
}

// A snapshot is a plan's places and polylines, with their energy.
type snapshot struct {
	nodes  []node
	edges  []edge
	energy float64
}

func (p *plan) snapshot() snapshot {
	return snapshot{slices.Clone(p.nodes), slices.Clone(p.edges), p.energy()}
}

func (p *plan) restore(s snapshot) {
	copy(p.nodes, s.nodes)
	copy(p.edges, s.edges)
}

// anneal improves the plan by random moves on the lattice. At first it takes
// some that make things worse by about heat, to escape local minima. It stops
// after the given sweeps over all nodes, or sooner if it has used up budget.
func (p *plan) anneal(random *rand.Rand, heat float64, sweeps, budget int, monitor automaton.Monitor) error {
	const coldest, triesPerVisit = 0.02, 6
	m, begun := mover{plan: p}, p.work
	p.centreFrame()
	p.rebendAll()
	best := p.snapshot()
	for sweep := 0; ; sweep++ {
		progress := max(float64(sweep)/float64(sweeps), float64(p.work-begun)/float64(budget))
		if progress >= 1 {
			break
		}
		temperature := heat * math.Pow(coldest/heat, progress*progress)
		for v := range p.nodes {
			if p.nodes[v].pinned {
				continue
			}
			if err := monitor.Report(stage, 0, 0); err != nil {
				return err
			}
			energy := p.nodeEnergy(v)
			for range triesPerVisit {
				if after, moved := m.try(v, p.propose(random, v), energy+temperature*random.ExpFloat64()); moved {
					energy = after
				}
			}
		}
		if sweep%4 == 3 {
			p.rebendAll()
			if p.energy() < best.energy {
				best = p.snapshot()
			}
		}
	}
	if p.rebendAll(); p.energy() > best.energy {
		p.restore(best)
	}
	return nil
}

// Steps on the lattice, in columns and rows: to a neighbouring point, and to where a neighbouring node can be.
var (
	shortSteps = [...][2]int{{1, 0}, {-1, 0}, {0, 1}, {0, -1}, {1, 1}, {-1, 1}, {1, -1}, {-1, -1}}
	longSteps  = [...][2]int{
		{2, 0}, {0, 2}, {0, -2}, {2, 1}, {2, -1}, {1, 2}, {1, -2}, {2, 2},
		{2, -2}, {-1, 2}, {-1, -2}, {-2, 1}, {-2, -1}, {-2, 0}, {-2, 2}, {-2, -2},
	}
)

// propose returns a place for v: close to its own, or beside a neighbour.
func (p *plan) propose(random *rand.Rand, v int) Point {
	n := &p.nodes[v]
	if random.IntN(3) == 0 {
		step := shortSteps[random.IntN(len(shortSteps))]
		return n.at.Add(p.lattice(step[0], step[1]))
	}
	beside := random.IntN(len(p.nodes))
	if len(n.edges) > 0 {
		beside = p.edges[n.edges[random.IntN(len(n.edges))]].other(v)
	}
	step := longSteps[random.IntN(len(longSteps))]
	return p.nodes[beside].at.Add(p.lattice(step[0], step[1]))
}
