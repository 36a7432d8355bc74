package diagram

import "math"

// A plan for a pane has a frame: a rectangle of the pane's shape, which the search keeps the figure in.

// shapeFor sets the stretch and the extent with which the plan will suit a pane.
func (p *plan) shapeFor(pane Pane) {
	const (
		flattest    = 0.8 // of the rows; any closer, and an arrow between two has no room for its label
		ink         = 110 // that circles, loops and labels add to the width and the height
		roomPerNode = 1.8 // in cells of the lattice; with less, more arrows must cross
	)
	if !pane.isKnown() {
		return
	}
	p.crossing = energyCrossingInPane
	n := float64(len(p.nodes))
	room := Point{X: max(ink, pane.Width/comfortableZoom-ink), Y: max(ink, pane.Height/comfortableZoom-ink)}
	if room.X > 2*room.Y {
		rows := max(1, math.Sqrt(n)-1) // gaps between them, in a square figure
		p.stretch.Y = clamp(room.Y/(rows*p.lattice(0, 2).Y), flattest, 1)
		p.stretch.X = 1 / p.stretch.Y
	}
	cell := p.lattice(2, 2)
	// A dense graph needs room for its edges too.
	needed := roomPerNode * max(n, 0.6*float64(len(p.edges))) * cell.X * cell.Y
	crowding := needed / ((room.X + cell.X) * (room.Y + cell.Y))
	p.extent = room.Add(cell).Scale(max(1, math.Sqrt(crowding))).Sub(cell)
}

// centreFrame puts the middle of the frame amid the nodes.
func (p *plan) centreFrame() {
	box := Span(p.nodes[0].at, p.nodes[0].at)
	for v := range p.nodes {
		box = box.include(p.nodes[v].at)
	}
	p.middle = box.Centre()
}

// outsideEnergy returns the energy of a point that lies outside the plan's frame by more than slack.
// It grows with the share by which the pane would have to shrink the figure.
func (p *plan) outsideEnergy(at Point, slack float64) float64 {
	if p.extent.X == 0 {
		return 0
	}
	sum := 0.0
	if excess := math.Abs(at.X-p.middle.X) - p.extent.X/2 - slack; excess > 0 {
		sum += excess / p.extent.X
	}
	if excess := math.Abs(at.Y-p.middle.Y) - p.extent.Y/2 - slack; excess > 0 {
		sum += excess / p.extent.Y
	}
	return energyOutside * sum * (1 + 4*sum)
}

// bulgeEnergy returns the energy of a bent edge that swings out of the frame.
func (p *plan) bulgeEnergy(e *edge) float64 {
	if e.bend == 0 {
		return 0
	}
	return p.outsideEnergy(e.points[2], Radius)
}
