package regex

import (
	"cmp"
	"slices"
	"sort"
)

// maxPairwise bounds the choices of a union that are compared pair by pair.
const maxPairwise = 12

// concat returns a short term for the parts in a row.
func (al *algebra) concat(parts ...*term) *term {
	var row []*term
	for _, part := range parts {
		if part == al.nothing {
			return part
		}
		for _, factor := range part.factors() {
			row = al.extend(row, factor)
		}
	}
	return al.intern(opConcat, row...)
}

// extend appends a factor to a sequence, merging it with the last where a law allows.
func (al *algebra) extend(row []*term, next *term) []*term {
	for len(row) > 0 {
		merged := al.merge(row[len(row)-1], next)
		if merged == nil {
			break
		}
		row, next = row[:len(row)-1], merged
	}
	return append(row, next)
}

// merge returns one factor for the two, or nil.
func (al *algebra) merge(x, y *term) *term {
	switch {
	case x.isStar() && y.nullable && y.within(x):
		return x
	case y.isStar() && x.nullable && x.within(y):
		return y
	case !x.isStar() || !y.isStar():
		return nil
	}
	if body := y.subs[0].factors(); body[len(body)-1] == x { // r*(sr*)* = (r+s)*
		return al.star(al.union(x.subs[0], al.intern(opConcat, body[:len(body)-1]...)))
	}
	if body := x.subs[0].factors(); body[0] == y { // (r*s)*r* = (r+s)*
		return al.star(al.union(y.subs[0], al.intern(opConcat, body[1:]...)))
	}
	return nil
}

// star returns a short term for any number of t.
func (al *algebra) star(t *term) *term {
	choices := sorted(al.underStar(nil, t))
	if len(choices) <= maxPairwise {
		for i := len(choices) - 1; i >= 0 && len(choices) > 1; i-- {
			others := slices.Delete(slices.Clone(choices), i, i+1)
			if choices[i].within(al.intern(opRepeat, al.intern(opUnion, others...))) {
				choices = others
			}
		}
	}
	if len(choices) == 0 {
		return al.empty
	}
	return al.intern(opRepeat, al.union(choices...))
}

// underStar appends choices whose star is t's, without what a star makes needless: (ε+r*s*)* = (r+s)*.
func (al *algebra) underStar(choices []*term, t *term) []*term {
	if body := al.plusOf(t); body != nil {
		return al.underStar(choices, body)
	}
	if !t.nullable && t.op != opUnion && t != al.nothing {
		return append(choices, t)
	}
	for _, sub := range t.subs {
		choices = al.underStar(choices, sub)
	}
	return choices
}

// plusOf returns r if t is rr* or r*r, and otherwise nil.
func (al *algebra) plusOf(t *term) *term {
	if t.op != opConcat {
		return nil
	}
	last := len(t.subs) - 1
	if s := t.subs[last]; s.isStar() && slices.Equal(s.subs[0].factors(), t.subs[:last]) {
		return s.subs[0]
	}
	if s := t.subs[0]; s.isStar() && slices.Equal(s.subs[0].factors(), t.subs[1:]) {
		return s.subs[0]
	}
	return nil
}

// union returns a short term for any one of the parts.
func (al *algebra) union(parts ...*term) *term {
	var choices []*term
	for _, part := range parts {
		choices = append(choices, part.choices()...)
	}
	choices = al.absorb(sorted(choices))
	best := al.intern(opUnion, choices...)
	if len(choices) < 2 || best.height > maxHeight || al.err != nil {
		return best
	}
	if known := al.unions[best]; known != nil {
		return known
	}
	plain := best
	al.unions[plain] = plain // Factoring may lead back here.
	for _, fromEnd := range []bool{false, true} {
		if factored := al.factor(choices, fromEnd); factored != nil && factored.size <= best.size {
			best = factored
		}
	}
	al.unions[plain] = best
	return best
}

func sorted(choices []*term) []*term {
	sort.Slice(choices, func(i, j int) bool {
		return cmp.Or(choices[i].size-choices[j].size, choices[i].id-choices[j].id) < 0
	})
	return slices.Compact(choices)
}

// absorb drops the choices that others include, and turns ε+rr* into r*.
func (al *algebra) absorb(choices []*term) []*term {
	if len(choices) > maxPairwise {
		return choices
	}
	if slices.ContainsFunc(choices, func(t *term) bool { return t.nullable }) {
		for i, t := range choices {
			if body := al.plusOf(t); body != nil {
				choices[i] = al.intern(opRepeat, body)
			}
		}
	}
	for i := len(choices) - 1; i >= 0; i-- {
		if t := choices[i]; slices.ContainsFunc(choices[:i], t.within) || slices.ContainsFunc(choices[i+1:], t.within) {
			choices = slices.Delete(choices, i, i+1)
		}
	}
	return sorted(choices)
}

// factor takes out what some choices begin with, or end with: rs+rt = r(s+t).
// It returns nil if no two have anything in common.
func (al *algebra) factor(choices []*term, fromEnd bool) *term {
	groups := map[*term][]*term{}
	var edges []*term
	for _, t := range choices {
		edge := t
		if t.op == opConcat {
			edge = factorAt(t.subs, 0, fromEnd)
		}
		if groups[edge] == nil {
			edges = append(edges, edge)
		}
		groups[edge] = append(groups[edge], t)
	}
	_ = al.step(len(choices)) // The elimination looks at al.err.
	gathered := regroupUnion(edges, groups)
	if len(edges) == len(choices) && !gathered {
		return nil
	}
	var merged []*term
	for _, edge := range edges {
		if group := groups[edge]; len(group) > 0 {
			merged = append(merged, al.factorOut(group, fromEnd).choices()...)
		}
	}
	if len(merged) >= len(choices) {
		return nil
	}
	return al.union(merged...)
}

// regroupUnion finds a union that flattening has spread among the choices, as a+b in
// a+b+(a+b)c, and moves it into the group whose members begin or end with it.
func regroupUnion(edges []*term, groups map[*term][]*term) bool {
	missing := func(t *term) bool { return len(groups[t]) != 1 || groups[t][0] != t }
	for _, edge := range edges {
		if edge.op == opUnion && !slices.ContainsFunc(edge.subs, missing) {
			for _, t := range edge.subs {
				groups[t] = nil
			}
			groups[edge] = append(groups[edge], edge)
			return true
		}
	}
	return false
}

// factorOut writes a union with the longest common beginning, or end, outside it.
func (al *algebra) factorOut(group []*term, fromEnd bool) *term {
	if len(group) == 1 {
		return group[0]
	}
	first := group[0].factors()
	common := len(first)
	for _, t := range group[1:] {
		row, n := t.factors(), 0
		for n < min(common, len(row)) && factorAt(row, n, fromEnd) == factorAt(first, n, fromEnd) {
			n++
		}
		common = n
	}
	rests := make([]*term, len(group))
	for i, t := range group {
		if row := t.factors(); fromEnd {
			rests[i] = al.intern(opConcat, row[:len(row)-common]...)
		} else {
			rests[i] = al.intern(opConcat, row[common:]...)
		}
	}
	if fromEnd {
		return al.concat(al.union(rests...), al.intern(opConcat, first[len(first)-common:]...))
	}
	return al.concat(al.intern(opConcat, first[:common]...), al.union(rests...))
}

// factorAt returns the i'th factor from the beginning or the end.
func factorAt(row []*term, i int, fromEnd bool) *term {
	if fromEnd {
		i = len(row) - 1 - i
	}
	return row[i]
}
