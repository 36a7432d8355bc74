package tikz

import (
	"math"

	"nerode/engine/automaton"
)

// A circle is one that was drawn by itself, not as a node's outline.
type circle struct {
	centre automaton.Point
	radius float64
	offset int
	// around is the node that gave its centre, if one did.
	around *node
}

// findRings takes a circle that is drawn on a state for its second ring.
func (p *picture) findRings() {
	for _, c := range p.circles {
		if n := c.around; n != nil && n.state && !n.accepting {
			n.accepting, p.States[n.index].Accepting = true, true
			p.Note(c.offset, "A circle is drawn on %s, which was taken to mean that it accepts.",
				automaton.Quote(p.States[n.index].Name))
		}
	}
}

// A circleGrid finds states by where they are.
type circleGrid struct {
	radius float64
	cells  map[[2]int][]*node
}

func (m *circleGrid) cell(at automaton.Point) [2]int {
	return [2]int{int(math.Floor(at.X / m.radius / 2)), int(math.Floor(at.Y / m.radius / 2))}
}

// find returns the state whose centre is about so many radii from a point: 0 for the centre, 1 for the rim.
func (m *circleGrid) find(at automaton.Point, radii float64) (found *node) {
	least, c := m.radius/4, m.cell(at)
	for i := range 9 {
		for _, n := range m.cells[[2]int{c[0] + i%3 - 1, c[1] + i/3 - 1}] {
			if off := math.Abs(n.at.Distance(at) - radii*m.radius); off < least {
				found, least = n, off
			}
		}
	}
	return found
}

// joinCircles makes states of bare circles, and joins to them the texts at their centres and the
// strokes that end on their rims.
func (p *picture) joinCircles() {
	m := &circleGrid{cells: map[[2]int][]*node{}}
	for _, c := range p.circles {
		m.radius = max(m.radius, c.radius)
	}
	texts := p.nodes
	p.nodes = nil
	for _, c := range p.circles {
		p.Tick()
		if n := m.find(c.centre, 0); n != nil {
			n.accepting = true
		} else if c.radius > m.radius/2 && c.centre.Length() < automaton.MaxCoordinate*m.radius {
			n = &node{at: c.centre, offset: c.offset, round: true, index: -1}
			p.nodes, m.cells[m.cell(n.at)] = append(p.nodes, n), append(m.cells[m.cell(n.at)], n)
		}
	}
	for _, text := range texts {
		p.Tick()
		if n := m.find(text.at, 0); n != nil && n.text == "" {
			n.text = text.text
		} else if text.after != nil && len(text.after.labels) == 0 {
			text.after.labels = []string{text.text}
		}
	}
	for _, s := range p.strokes {
		p.Tick()
		if s.tip != nil {
			s.back = s.tip.Distance(s.from.Point) < s.tip.Distance(s.to.Point)
			s.forward = !s.back
		}
		s.from = place{Point: s.from.Point, node: m.find(s.from.Point, 1)}
		s.to = place{Point: s.to.Point, node: m.find(s.to.Point, 1)}
	}
}
