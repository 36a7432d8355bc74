package diagram

import "math"

// maxFound bounds what one look into a grid returns. Where more lie in one
// place nothing can be read anyway, and the bound keeps drawing linear.
const maxFound = 192

// A grid finds the things near a place. Things are small numbers. Its square
// cells are hashed into a table, so that far-flung states cost nothing.
type grid struct {
	cell  float64
	heads []int32 // by hash: one more than the index of the newest link
	links []link
	seen  []uint32 // by thing: the last look that returned it
	look  uint32
	found []int32
	work  int // cells looked into, and tests that what was found will take
}

type link struct{ thing, next int32 }

func newGrid(cell float64, things int) *grid {
	size := 64
	for size < 4*things {
		size *= 2
	}
	return &grid{cell: cell, heads: make([]int32, size), links: make([]link, 0, 3*things)}
}

// cells returns the first and last column and row that r touches.
func (g *grid) cells(r Rect) (left, top, right, bottom int) {
	k := 1 / g.cell
	index := func(length float64) int { return int(math.Floor(length * k)) }
	return index(r.Min.X), index(r.Min.Y), index(r.Max.X), index(r.Max.Y)
}

func (g *grid) head(column, row int) *int32 {
	return &g.heads[(column*7919+row*104729)&(len(g.heads)-1)]
}

func (g *grid) add(thing int, r Rect) {
	for len(g.seen) <= thing {
		g.seen = append(g.seen, 0)
	}
	left, top, right, bottom := g.cells(r)
	for row := top; row <= bottom; row++ {
		for column := left; column <= right; column++ {
			if head := g.head(column, row); *head == 0 || g.links[*head-1].thing != int32(thing) {
				g.links = append(g.links, link{int32(thing), *head})
				*head = int32(len(g.links))
			}
		}
	}
}

// addSegment adds a thing to the cells along s, not to all that its box covers.
func (g *grid) addSegment(thing int, s segment) {
	for i, n := 0, g.steps(s); i < n; i++ {
		g.add(thing, s.step(i, n))
	}
}

func (g *grid) steps(s segment) int { return 1 + int(s.from.Distance(s.to)/g.cell) }

// step returns the box of the i'th of n parts of s.
func (s segment) step(i, n int) Rect {
	return Span(s.from.Lerp(s.to, float64(i)/float64(n)), s.from.Lerp(s.to, float64(i+1)/float64(n)))
}

// near returns the things that may touch r, each once. The next look overwrites them.
func (g *grid) near(r Rect) []int32 {
	g.look, g.found = g.look+1, g.found[:0]
	g.collect(r)
	g.work += len(g.found)
	return g.found
}

// along is like near, for what may touch a chain of segments with a margin.
func (g *grid) along(chain []segment, margin float64) []int32 {
	g.look, g.found = g.look+1, g.found[:0]
	for _, s := range chain {
		for i, n := 0, g.steps(s); i < n; i++ {
			g.collect(s.step(i, n).Grow(margin))
		}
	}
	g.work += len(g.found) * len(chain)
	return g.found
}

func (g *grid) collect(r Rect) {
	left, top, right, bottom := g.cells(r)
	for row := top; row <= bottom; row++ {
		for column := left; column <= right; column++ {
			g.work += 2
			for at := *g.head(column, row); at != 0 && len(g.found) < maxFound; at = g.links[at-1].next {
				if thing := g.links[at-1].thing; g.seen[thing] != g.look {
					g.seen[thing] = g.look
					g.found = append(g.found, thing)
				}
			}
		}
	}
}
