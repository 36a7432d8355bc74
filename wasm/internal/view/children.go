package view

import "slices"

// An identity tells a child from its siblings: by its key, or else by its place.
type identity struct {
	key   any
	place place
}

func (c child) identity() identity {
	var key any
	switch n := c.node.(type) {
	case *HTML:
		key = n.key
	case *memo:
		key = n.key
	case Keyer:
		key = n.Key()
	}
	if key != nil {
		return identity{key: key}
	}
	return identity{place: c.place}
}

func (r *Root) updateChildren(parent *node, next []child) {
	// Usually no child has come, gone or moved.
	same := 0
	for same < min(len(parent.children), len(next)) {
		n, c := parent.children[same], next[same]
		if n.identity != c.identity() || !n.fits(c.node) {
			break
		}
		r.update(n, c.node)
		same++
	}
	if same < len(parent.children) || same < len(next) {
		rest := r.rearrange(parent, parent.children[same:], next[same:])
		parent.children = append(parent.children[:same:same], rest...)
	}
}

// rearrange turns the last children of parent from old into next.
func (r *Root) rearrange(parent *node, old []*node, next []child) []*node {
	sources := match(old, next)
	kept := make([]bool, len(old))
	for _, i := range sources {
		if i >= 0 {
			kept[i] = true
		}
	}
	for i, n := range old {
		if !kept[i] {
			r.remove(n)
		}
	}
	nodes := make([]*node, len(next))
	for j, c := range next {
		if i := sources[j]; i >= 0 {
			nodes[j] = old[i]
			r.update(old[i], c.node)
		} else {
			nodes[j] = r.create(c.node, parent)
			nodes[j].identity = c.identity()
		}
	}
	// A node that moves loses its focus, so move as few as can be.
	stays, before := longestIncreasing(sources), ID(0)
	for j, n := range slices.Backward(nodes) {
		if !stays[j] {
			r.emit(Op{Kind: Insert, ID: n.domID(), Parent: parent.id, Before: before})
		}
		before = n.domID()
	}
	return nodes
}

// match returns, for each of next, the index of the old node that becomes it, or -1.
func match(old []*node, next []child) []int {
	index := make(map[identity]int, len(old))
	for i, n := range old {
		index[n.identity] = i
	}
	sources := make([]int, len(next))
	for j, c := range next {
		sources[j] = -1
		if i, ok := index[c.identity()]; ok && old[i].fits(c.node) {
			sources[j] = i
			delete(index, c.identity())
		}
	}
	return sources
}

// longestIncreasing marks a longest increasing subsequence of the values that are not negative.
func longestIncreasing(values []int) []bool {
	var ends []int // ends[k] is where the best subsequence of length k+1 ends
	previous := make([]int, len(values))
	for j, v := range values {
		if v < 0 {
			continue
		}
		k, _ := slices.BinarySearchFunc(ends, v, func(end, v int) int { return values[end] - v })
		if k > 0 {
			previous[j] = ends[k-1]
		}
		if k == len(ends) {
			ends = append(ends, j)
		}
		ends[k] = j
	}
	marked := make([]bool, len(values))
	for k := len(ends) - 1; k >= 0; k-- {
		marked[ends[k]] = true
		if k > 0 {
			ends[k-1] = previous[ends[k]]
		}
	}
	return marked
}
