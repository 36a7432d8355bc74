package slim

import "slices"

// findLoops marks the loops that can be WebAssembly's own: those that are
// entered by their header alone. A loop with a call in it is not one, since
// the runtime may resume it after the call.
func (g *flow) findLoops() {
	order := g.postorder()
	rank := map[*segment]int{} // in reverse postorder, from 1
	for i, s := range order {
		rank[s] = len(order) - i
	}
	for _, header := range order { // Inner loops come first.
		body, ok := loopBody(header, rank)
		if !ok {
			continue
		}
		slices.SortFunc(body, func(a, b *segment) int { return rank[a] - rank[b] })
		header.loops, header.body = true, body
		for _, s := range body {
			s.header = header
		}
	}
}

// postorder lists the segments that the entry leads to, each after those that it jumps forward to.
func (g *flow) postorder() []*segment {
	var order []*segment
	seen := map[*segment]bool{}
	var visit func(*segment)
	visit = func(s *segment) {
		seen[s] = true
		for _, next := range s.to {
			if !seen[next] {
				visit(next)
			}
		}
		order = append(order, s)
	}
	visit(g.segments[0])
	return order
}

// loopBody walks back from the jumps that return to header, and returns what
// it passes on the way there. It fails if there is another way in.
func loopBody(header *segment, rank map[*segment]int) (body []*segment, ok bool) {
	waiting := slices.DeleteFunc(slices.Clone(header.from), func(s *segment) bool { return rank[s] < rank[header] })
	seen := map[*segment]bool{header: true}
	for i := 0; i < len(waiting); i++ {
		s := waiting[i]
		if seen[s] {
			continue
		}
		tangled := !s.loops && slices.ContainsFunc(s.from, func(from *segment) bool { return rank[from] >= rank[s] })
		if s.resumed || tangled || rank[s] < rank[header] {
			return nil, false
		}
		seen[s], waiting = true, append(waiting, s.from...)
		if s.header == nil {
			body = append(body, s)
		}
	}
	return body, len(waiting) > 0
}
