package diagram

import (
	"math"

	"nerode/engine/automaton"
)

// insertAll gives each absent node the best place beside a neighbour, leaving all others where they are.
// Once it has used up budget, it takes the first place that is free.
func (p *plan) insertAll(budget int, m automaton.Monitor) error {
	begun := p.work
	// First those that have a neighbour by then, so that a tail grows from its root.
	for _, isolated := range [...]bool{false, false, true} {
		for _, v := range p.order {
			if !p.nodes[v].absent {
				continue
			}
			if err := m.Report(stage, 0, 0); err != nil {
				return err
			}
			if places := p.placesFor(v); len(places) > 0 && p.work-begun > budget {
				p.insert(v, p.firstFree(v, places))
			} else if len(places) > 0 || isolated {
				p.insert(v, places)
			}
		}
	}
	return nil
}

func (p *plan) firstFree(v int, places []Point) []Point {
	for i, at := range places {
		if p.nodes[v].at = at; !p.overlaps(v) {
			return places[i : i+1]
		}
	}
	return nil
}

func (p *plan) overlaps(v int) bool { return p.placeEnergy(v) >= energyOverlap-minGap }

// insert puts an absent node at the best of the given places, or else to the right of everything.
func (p *plan) insert(v int, places []Point) {
	beyond, first := Point{}, true
	for w := range p.nodes {
		if n := &p.nodes[w]; !n.absent && (first || n.at.X+p.unit > beyond.X) {
			beyond, first = n.at.Add(p.lattice(2, 0)), false
		}
	}
	p.nodes[v].absent = false
	m := mover{plan: p}
	least, _ := m.try(v, beyond, math.MaxFloat64)
	for _, at := range places {
		if energy, moved := m.try(v, at, least); moved {
			least = energy - 1e-6
		}
	}
}

// placesFor returns places beside v's neighbours: round the first and the last, and round the middle of all.
func (p *plan) placesFor(v int) []Point {
	var anchors []Point
	for _, i := range p.nodes[v].edges {
		if n := &p.nodes[p.edges[i].other(v)]; !n.absent {
			anchors = append(anchors, n.at)
		}
	}
	if len(anchors) == 0 {
		return nil
	}
	places := p.around(nil, anchors[0], 1)
	if len(anchors) > 1 {
		middle := centroid(anchors)
		places = p.around(append(places, middle), anchors[len(anchors)-1], 1)
		places = p.around(p.around(places, middle, 1), middle, 1.5)
	}
	return places
}

// around appends the places that are a long step, times reach, from centre.
func (p *plan) around(places []Point, centre Point, reach float64) []Point {
	for _, step := range longSteps {
		places = append(places, centre.Add(p.lattice(step[0], step[1]).Scale(reach)))
	}
	return places
}

func centroid(points []Point) Point {
	var sum Point
	for _, p := range points {
		sum = sum.Add(p)
	}
	return sum.Scale(1 / float64(len(points)))
}
