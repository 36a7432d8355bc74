package diagram

import (
	"math"
	"math/rand/v2"
	"slices"

	"nerode/engine/automaton"
)

// inLayers puts the nodes in columns by their distance from the start, each
// near the nodes that lead to it. It takes time n log n, so it serves at any size.
func (p *plan) inLayers() {
	// Very tall layers fold into several columns, and very long figures into several bands.
	tallest := max(8, int(1.5*math.Sqrt(float64(len(p.nodes)))))
	longest := max(64, 2*tallest)
	if p.extent.X > 0 {
		pitch := p.lattice(2, 2)
		tallest, longest = max(3, int(p.extent.Y/pitch.Y)+1), max(3, int(1.5*p.extent.X/pitch.X)+1)
	}
	column := 0
	for _, layer := range p.layers() {
		height := map[int]float64{}
		for i, v := range layer {
			height[v] = p.parentHeight(v) + float64(i)*1e-6 // Siblings keep their order.
		}
		sortBy(layer, func(v int) float64 { return height[v] })
		folds := (len(layer) + tallest - 1) / tallest
		rows := (len(layer) + folds - 1) / folds
		for i, v := range layer {
			p.nodes[v].at = p.lattice(2*(column+i%folds), 2*(i/folds)-rows+1+i%folds%2)
		}
		column += folds
	}
	if column > longest {
		p.wrap(longest)
	}
}

func (p *plan) layers() [][]int {
	var layers [][]int
	for _, v := range p.order {
		depth := p.nodes[v].depth
		if depth == len(layers) {
			layers = append(layers, nil)
		}
		layers[depth] = append(layers[depth], v)
	}
	return layers
}

// parentHeight returns the mean height of v's neighbours in the layer before.
func (p *plan) parentHeight(v int) float64 {
	sum, count := 0.0, 0.0
	for _, i := range p.nodes[v].edges {
		if parent := &p.nodes[p.edges[i].other(v)]; parent.depth == p.nodes[v].depth-1 {
			sum, count = sum+parent.at.Y, count+1
		}
	}
	return sum / max(count, 1)
}

// wrap cuts the columns into bands, which run left to right and right to left in turn.
func (p *plan) wrap(columns int) {
	column := func(n *node) int { return int(math.Round(n.at.X / p.lattice(2, 0).X)) }
	var reach []float64 // by band: how far it extends above and below its middle
	for v := range p.nodes {
		band := column(&p.nodes[v]) / columns
		for band >= len(reach) {
			reach = append(reach, 0)
		}
		reach[band] = max(reach[band], math.Abs(p.nodes[v].at.Y))
	}
	middle := make([]float64, len(reach))
	for band := 1; band < len(reach); band++ {
		middle[band] = middle[band-1] + reach[band-1] + p.lattice(0, 3).Y + reach[band]
	}
	for v := range p.nodes {
		n := &p.nodes[v]
		band, x := column(n)/columns, column(n)%columns
		if band%2 == 1 {
			x = columns - 1 - x
		}
		n.at = Point{X: p.lattice(2*x, 0).X, Y: n.at.Y + middle[band]}
	}
}

// relax moves the nodes towards the distances that they have in the graph, by
// stochastic gradient descent (Zheng, Pawar and Goodman), and back onto the lattice.
func (p *plan) relax(random *rand.Rand) {
	const rounds = 12
	n := len(p.nodes)
	// A dense graph has short paths, and needs longer edges to find room.
	unit := p.unit * max(1, math.Sqrt(float64(n))/float64(1+slices.Max(p.hops))*1.5)
	for round := range rounds {
		rate := 20 * math.Pow(0.6, float64(round))
		for range n * n / 2 {
			v, w := random.IntN(n), random.IntN(n)
			if hops := float64(p.hops[v*n+w]); hops > 0 {
				a, b := &p.nodes[v].at, &p.nodes[w].at
				pull := b.Sub(*a).Unit().Scale((a.Distance(*b) - hops*unit) / 2 * min(1, rate/(hops*hops)))
				*a, *b = a.Add(pull), b.Sub(pull)
			}
		}
	}
	var middle Point
	for v := range p.nodes {
		middle = middle.Add(p.nodes[v].at.Scale(1 / float64(n)))
	}
	start := p.nodes[p.order[0]].at
	ahead, pitch := middle.Sub(start).Unit(), Point{X: p.unit / 2, Y: p.unit * rowPitch}
	for v := range p.nodes {
		offset := p.nodes[v].at.Sub(start)
		column, row := math.Round(ahead.Dot(offset)/pitch.X), math.Round(ahead.Cross(offset)/pitch.Y)
		p.nodes[v].at = p.lattice(int(column), int(row))
	}
}

// walk calls visit on simple paths along the arrows from the first node, as many as a small budget allows.
func (p *plan) walk(visit func(path []int)) {
	budget := 2000
	var extend func(path []int)
	extend = func(path []int) {
		visit(path)
		for _, v := range p.nodes[path[len(path)-1]].next {
			if budget > 0 && !slices.Contains(path, v) {
				budget--
				extend(append(path, v))
			}
		}
	}
	extend(p.order[:1:1])
}

// longestPath returns a longest path from the start, preferring one that leads steadily away from it.
func (p *plan) longestPath() []int {
	var best []int
	most := -1
	p.walk(func(path []int) {
		score := 0
		for i, v := range path {
			if p.nodes[v].isTrap() {
				return
			}
			if score += 2; p.nodes[v].depth == i {
				score++
			}
		}
		if score > most {
			best, most = slices.Clone(path), score
		}
	})
	return best
}

// ring returns the directed cycle with most nodes and fewest chords, from its
// node nearest the start. A cycle with as many chords as nodes is no ring.
func (p *plan) ring() []int {
	if len(p.edges) > 2*len(p.nodes) {
		return nil
	}
	var best []int
	most := 0
	p.walk(func(path []int) {
		for _, v := range p.nodes[path[len(path)-1]].next {
			if at := slices.Index(path, v); at >= 0 && len(path)-at > max(2, most/2) {
				if score := 2*len(path[at:]) - 3*p.chords(path[at:]); score > most {
					best, most = slices.Clone(path[at:]), score
				}
			}
		}
	})
	if best == nil {
		return nil
	}
	first := slices.Index(best, slices.MinFunc(best, func(v, w int) int { return p.nodes[v].depth - p.nodes[w].depth }))
	return slices.Concat(best[first:], best[:first])
}

// chords counts the edges that cut across a cycle.
func (p *plan) chords(cycle []int) int {
	inside := make([]bool, len(p.nodes))
	for _, v := range cycle {
		inside[v] = true
	}
	count := -len(cycle)
	for i := range p.edges {
		if inside[p.edges[i].u] && inside[p.edges[i].v] {
			count++
		}
	}
	return count
}

// pinRow fixes the given nodes in a row. After so many columns it turns, and runs back on the next line.
func (p *plan) pinRow(row []int, columns int) {
	for i, v := range row {
		line, column := i/columns, i%columns
		if line%2 == 1 {
			column = columns - 1 - column
		}
		p.pin(v, p.lattice(2*column, 2*line))
	}
}

// pinRing fixes the given nodes clockwise on a circle, the first at its left.
func (p *plan) pinRing(ring []int) {
	step := 360 / float64(len(ring))
	radius := p.unit / 2 / math.Sin(math.Pi/float64(len(ring)))
	centre := Point{X: float64(p.nodes[ring[0]].depth)*p.unit + radius}
	for i, v := range ring {
		p.pin(v, times(centre.Add(automaton.Direction(180-step*float64(i)).Scale(radius)), p.stretch))
	}
}

// pinOval is pinRing for a pane that is too low for the circle: the nodes go out along one row and back along another.
func (p *plan) pinOval(ring []int) {
	left, upper := 2*p.nodes[ring[0]].depth, (len(ring)-1)/2
	for i, v := range ring {
		switch back := len(ring) - i; {
		case i == 0:
			p.pin(v, p.lattice(left, 0))
		case i <= upper:
			p.pin(v, p.lattice(left+2*i, -1))
		case back <= upper:
			p.pin(v, p.lattice(left+2*back, 1))
		default:
			p.pin(v, p.lattice(left+2*i, 0))
		}
	}
}

func (p *plan) pin(v int, at Point) {
	n := &p.nodes[v]
	n.at, n.pinned, n.absent = at, true, false
}
