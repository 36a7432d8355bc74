package diagram

import "math"

// What counts against a plan. An edge one unit too long costs about 1.
const (
	energyOverlap  = 200 // of two nodes
	energyThrough  = 40  // an edge runs through a node
	energyCrossing = 8
	// In a pane a crossing counts for more, so that it is not the price of a slightly larger figure.
	energyCrossingInPane = 14
	energyNarrow         = 6 // two edges leave a node side by side
	energyBehind         = 6 // a node lies to the left of the start
	energyBackward       = 1.2
	energyStress         = 0.8
	energyHeight         = 0.25 // screens and pages are wide
	energyOutside        = 4    // a node or an arc lies outside the frame
)

// arcs are the bends that an edge may take, slightest first.
var arcs = [...]float64{0, 30, -30, 45, -45, 60, -60, 80, -80}

// quickArcs is how many of them are tried for each place of a node.
const quickArcs = 5

// energy returns what counts against the whole plan.
func (p *plan) energy() float64 {
	sum := 0.0
	for v := range p.nodes {
		sum += p.placeEnergy(v)/2 + p.outsideEnergy(p.nodes[v].at, 0)
	}
	for i := range p.edges {
		e := &p.edges[i]
		sum += p.shapeEnergy(e) + p.bendEnergy(e) + p.bulgeEnergy(e) + p.passingEnergy(e) +
			p.edgePairEnergy(e, math.Inf(1))/2
	}
	return sum
}

// placeEnergy returns the energy between node v and the other nodes.
func (p *plan) placeEnergy(v int) float64 {
	n, sum := &p.nodes[v], 0.0
	p.work += len(p.nodes)
	for w := range p.nodes {
		other := &p.nodes[w]
		if w == v || other.absent {
			continue
		}
		if p.hops == nil {
			// A person's drawing may be tighter than ours, so crowding is a matter of degree.
			if gap := n.at.Distance(other.at) - n.radius - other.radius; gap < minGap {
				sum += energyOverlap - gap
			} else if gap < 2*Radius {
				sum += energyCrossing * 2 * (1 - gap/(2*Radius))
			}
			continue
		}
		distance := p.span(n, other).Length()
		if distance < 0.9 {
			sum += energyOverlap
		}
		sum += p.pairEnergy(n, other, distance, float64(p.hops[v*len(p.nodes)+w]))
	}
	return sum
}

// pairEnergy draws two nodes towards the distance that they have in the
// graph, which straightens chains and opens cycles, and keeps the start on the left.
func (p *plan) pairEnergy(a, b *node, distance, hops float64) float64 {
	sum := energyHeight * math.Abs(a.at.Y-b.at.Y) / p.unit * 4 / float64(len(p.nodes))
	if hops == 0 {
		sum += distance / float64(len(p.nodes))
	} else if hops > 1 {
		sum += energyStress * (distance/hops - 1) * (distance/hops - 1)
	}
	if a.start == b.start {
		return sum
	}
	ahead := b.at.X - a.at.X
	if b.start {
		ahead = -ahead
	}
	if ahead < -1 {
		return sum + energyBehind*(1-ahead/p.unit)
	} else if ahead < 1 {
		return sum + energyBehind/12.0
	}
	return sum
}

// shapeEnergy returns the energy of an edge's length and direction: short,
// level and leading to the right is best.
func (p *plan) shapeEnergy(e *edge) float64 {
	span := p.span(&p.nodes[e.u], &p.nodes[e.v])
	excess := span.Length() - 1
	sum := 0.8*math.Abs(excess) + 0.1*excess*excess
	const exact = 0.01
	switch {
	case math.Abs(span.Y) < exact:
	case math.Abs(span.X) < exact:
		sum += 0.1
	case math.Abs(span.X) > math.Abs(span.Y):
		sum += 0.2
	default:
		sum += 0.3
	}
	if e.leads && span.X < -exact {
		sum += energyBackward * (0.3 - span.X)
	}
	return sum
}

func (p *plan) bendEnergy(e *edge) float64 {
	if e.bend == 0 {
		return 0
	}
	sum := e.arrows * e.arrows * (0.3 + math.Abs(e.bend)/50)
	if e.bend < 0 {
		sum += 0.05 // as the router has it
	}
	return sum
}

// passingEnergy returns the energy between e and the nodes that it passes.
func (p *plan) passingEnergy(e *edge) float64 {
	sum := 0.0
	p.work += len(p.nodes)
	for v := range p.nodes {
		if v != e.u && v != e.v {
			sum += e.passing(&p.nodes[v])
		}
	}
	return sum
}

// passing returns the energy between e and one node that is not its own.
func (e *edge) passing(n *node) float64 {
	const roomy = 26.0
	if n.start && !n.absent && e.blocksEntry(n) {
		return energyThrough / 2
	}
	body := n.radius + clearance*e.arrows // opposite arrows bulge
	if reach := body + roomy; n.at.X < e.box.Min.X-reach || n.at.X > e.box.Max.X+reach ||
		n.at.Y < e.box.Min.Y-reach || n.at.Y > e.box.Max.Y+reach || n.absent {
		return 0
	}
	gap := roomy
	for i := range e.last {
		if distance := (segment{e.points[i], e.points[i+1]}).distance(n.at) - body; distance < gap {
			gap = distance
		}
	}
	if gap < 0 {
		return energyThrough
	}
	return 2 * (1 - gap/roomy)
}

// blocksEntry reports whether e passes where the start arrow of n comes in.
func (e *edge) blocksEntry(n *node) bool {
	way := segment{n.at.Sub(Point{X: n.radius + 2*entryLength}), n.at.Sub(Point{X: n.radius + clearance})}
	for i := range e.last {
		if way.crosses(segment{e.points[i], e.points[i+1]}) {
			return true
		}
	}
	return false
}

// edgePairEnergy returns the energy between e and the other edges. It may stop counting at bound.
func (p *plan) edgePairEnergy(e *edge, bound float64) float64 {
	sum := p.portEnergy(e, e.u) + p.portEnergy(e, e.v)
	p.work += len(p.edges)
	for i := range p.edges {
		if f := &p.edges[i]; f.box.Overlaps(e.box) && f != e && !p.isAbsent(f) {
			if sum += p.crossing * e.arrows * f.arrows * e.crossings(f); sum >= bound {
				break
			}
			p.work += e.last * f.last
		}
	}
	return sum
}

func (c *polyline) crossings(other *edge) float64 {
	count := 0.0
	for i := range c.last {
		s := segment{c.points[i], c.points[i+1]}
		for j := range other.last {
			if s.crosses(segment{other.points[j], other.points[j+1]}) {
				count++
			}
		}
	}
	return count
}

// portEnergy returns the energy between e and the other edges where they meet node v.
func (p *plan) portEnergy(e *edge, v int) float64 {
	n, port, sum := &p.nodes[v], e.port(v), 0.0
	if n.start && port.X < n.at.X-n.radius/2 {
		sum += energyNarrow // The start arrow needs this side.
	}
	for _, i := range n.edges {
		if f := &p.edges[i]; f != e && !p.isAbsent(f) {
			room := 11 * (e.arrows + f.arrows - 0.6)
			if gap := port.Distance(f.port(v)); gap < room {
				sum += energyNarrow * (1 - gap/room)
			}
		}
	}
	return sum
}

func (e *edge) port(v int) Point {
	if v == e.u {
		return e.points[0]
	}
	return e.points[e.last]
}

// routeEnergy returns all the energy that depends on the bend of e. It may stop counting at bound.
func (p *plan) routeEnergy(e *edge, bound float64) float64 {
	sum := p.bendEnergy(e) + p.bulgeEnergy(e) + p.passingEnergy(e)
	if sum >= bound {
		return sum
	}
	return sum + p.edgePairEnergy(e, bound-sum)
}

// rebend gives e the best of the first few arcs, and returns its energy, or at least bound.
func (p *plan) rebend(e *edge, choices int, bound float64) float64 {
	best := 0.0
	for _, degrees := range arcs[:choices] {
		if e.bend = degrees; p.bendEnergy(e) >= bound {
			break
		}
		p.trace(e, degrees)
		if energy := p.routeEnergy(e, bound); energy < bound {
			best, bound = degrees, energy
		}
	}
	p.trace(e, best)
	return bound
}
