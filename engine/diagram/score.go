package diagram

import (
	"math"
	"slices"
)

// A figure's overall shape is scored once for each finished
// plan, in units of energy. It is too coarse to guide single moves.

// rowBonus favours a row, and much more one that holds every state but the traps
// and leads one step further from the start at each state.
func (p *plan) rowBonus(row []int) float64 {
	bonus, last := 0.2*float64(len(p.edges)), len(row)-1
	for v := range p.nodes {
		if !p.nodes[v].isTrap() && !slices.Contains(row, v) {
			return bonus
		}
	}
	if p.nodes[row[last]].depth == last {
		return 6 * bonus
	}
	return bonus
}

// isTrap reports whether n is like a dead state: many arrows enter, and none leaves.
func (n *node) isTrap() bool { return len(n.next) == 0 && len(n.edges) > 2 }

// ringBonus favours a ring that little else is tied to.
func (p *plan) ringBonus(ring []int) float64 {
	others := len(p.edges) - len(ring) - (len(p.nodes) - len(ring)) // a tail has one edge to a node
	return max(0, float64(len(ring)-1)*float64(len(ring))/4-2*float64(others)) + 1
}

// symmetry favours a figure that is its own mirror image about the level of the start.
func (p *plan) symmetry() float64 {
	axis, pairs := p.nodes[p.order[0]].at.Y, 0.0
	mirror := make([]int, len(p.nodes))
	for v := range p.nodes {
		image := Point{X: p.nodes[v].at.X, Y: 2*axis - p.nodes[v].at.Y}
		if mirror[v] = slices.IndexFunc(p.nodes, func(n node) bool { return n.at.Distance(image) < 1 }); mirror[v] < 0 {
			return 0
		} else if mirror[v] > v {
			pairs++
		}
	}
	for i := range p.edges {
		u, v := mirror[p.edges[i].u], mirror[p.edges[i].v]
		if !slices.ContainsFunc(p.nodes[u].edges, func(k int) bool { return p.edges[k].other(u) == v }) {
			return 0
		}
	}
	return 2*pairs + min(pairs, 2)*float64(len(p.edges))/4
}

// smallness counts against a figure that the pane must shrink, and steeply once its text has no
// room to make up for that.
func (pane Pane) smallness(d *Drawing) float64 {
	zoom := pane.Zoom(d)
	return 10*max(0, math.Log(comfortableZoom/zoom)) + 30*max(0, math.Log(crowdedZoom/zoom))
}

// flawsOnScreen counts against a routed figure the crossings that it has once its text is enlarged
// for the pane, and text that cannot be made legible. It takes long, so it is asked last.
func (pane Pane) flawsOnScreen(r *router) float64 {
	const perCrossing, illegible = 10, 45
	if !pane.isKnown() {
		return 0
	}
	if len(r.States) > fewStates {
		return perCrossing * float64(r.flaws().crossings)
	}
	fitted, found := pane.fit(r.Drawing, r.flaws())
	if pane.IsLegible(fitted) {
		return perCrossing * float64(found.crossings)
	}
	return perCrossing*float64(found.crossings) + illegible
}

// tallness stands in for smallness where there is no pane. It counts against a figure that is too tall for a page.
func (p *plan) tallness() float64 {
	const paneShape = 0.55
	if p.extent.X > 0 {
		return 0
	}
	box := Span(p.nodes[0].at, p.nodes[0].at)
	for i := range p.edges {
		box = box.Union(p.edges[i].box)
	}
	return 4 * math.Max(0, box.Size().Y-paneShape*max(box.Size().X, 3*p.unit)) / p.unit
}
