package language

import (
	"slices"

	"nerode/engine/automaton"
	"nerode/engine/dfa"
	"nerode/engine/internal/meter"
	"nerode/engine/nfa"
)

// groups is a list of lists in two slices.
type groups struct{ first, items []int32 }

func (g groups) count() int       { return len(g.first) - 1 }
func (g groups) at(i int) []int32 { return g.items[g.first[i]:g.first[i+1]] }

// groupBy lists the members of each class, in rising order.
func groupBy(classOf []int32, classes int) groups {
	first := make([]int32, classes+1)
	for _, c := range classOf {
		if c != dfa.None {
			first[c]++
		}
	}
	for c := range classes {
		first[c+1] += first[c]
	}
	items := make([]int32, first[classes])
	for q, c := range slices.Backward(classOf) {
		if c != dfa.None {
			first[c]--
			items[first[c]] = int32(q)
		}
	}
	return groups{first, items}
}

// unions replaces each group of subsets by the states that are in any of them.
func (g groups) unions(subsets *nfa.Subsets, states int, m automaton.Monitor) (groups, error) {
	work := meter.New(m, stageNaming, g.count())
	out := groups{first: make([]int32, 1, len(g.first))}
	lastIn := slices.Repeat([]int{dfa.None}, states)
	var members []int32
	for c := range g.count() {
		for _, i := range g.at(c) {
			members = subsets.Members(members[:0], int(i))
			for _, q := range members {
				if lastIn[q] != c {
					lastIn[q], out.items = c, append(out.items, q)
				}
			}
			if err := work.Spend(1+len(members), c); err != nil {
				return groups{}, err
			}
		}
		out.first = append(out.first, int32(len(out.items)))
		slices.Sort(out.at(c))
	}
	return out, nil
}
