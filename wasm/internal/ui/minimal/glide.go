package minimal

import (
	"slices"
	"time"

	"nerode/engine/diagram"
	"nerode/wasm/internal/pipeline"
)

const (
	glideTime = 380 * time.Millisecond
	// glideArrows is the most that can be painted anew in each frame.
	glideArrows = 120
)

// A glide carries the states of one picture to their places in the next.
type glide struct {
	began  time.Time
	from   []diagram.Point // by state of the new picture
	ghosts []ghost
	frame  diagram.Rect // what the canvas showed
	// opening is what the first frame shows: the new picture in the old one's places and size of text.
	// That frame has the edit to work out too, so it paints only what the edit changed.
	opening *diagram.Drawing
}

// A ghost is a state of the old picture on its way into the state that it merges with.
type ghost struct {
	diagram.State
	into int
}

// newGlide returns the glide from a picture, as it is drawn at this moment, to the next.
func newGlide(old *picture, drawn *diagram.Drawing, next *picture) *glide {
	g := &glide{from: make([]diagram.Point, len(next.Drawing.States))}
	byName, byMember := map[string]int{}, map[string]int{}
	for v := range drawn.States {
		byName[old.ownName(v)] = v
		for _, member := range old.members(v) {
			byMember[member] = v
		}
	}
	continued := make([]bool, len(drawn.States))
	var added []int
	for v, s := range next.Drawing.States {
		if source, ok := byName[next.ownName(v)]; ok {
			g.from[v], continued[source] = drawn.States[source].Centre, true
		} else {
			g.from[v], added = s.Centre, append(added, v)
		}
	}
	// A new state sets out from where its first member was. The others follow as ghosts.
	for _, v := range added {
		first := true
		for _, member := range next.members(v) {
			source, ok := byMember[member]
			if !ok {
				continue
			}
			if first {
				g.from[v] = drawn.States[source].Centre
			} else if !continued[source] {
				g.ghosts = append(g.ghosts, ghost{drawn.States[source], v})
			}
			first, continued[source] = false, true
		}
	}
	return g
}

// ownName returns the name that a state has by its members, whatever name is shown.
func (p *picture) ownName(v int) string {
	if p.stage == pipeline.Subsets && p.names.Sets != nil {
		return pipeline.SetName(p.names.Input.Names(p.names.Sets[v]))
	}
	return p.input.Automaton.States[v].Name
}

// members returns the names of what is merged into a state of the picture: states of a DFA, or subsets of an NFA.
func (p *picture) members(v int) []string {
	if p.stage != pipeline.Minimal {
		return []string{p.ownName(v)}
	}
	if p.names.Merged == nil {
		return p.input.Origin.Names(p.input.Members[v])
	}
	var members []string
	for _, subset := range firstMembers(p.names.Merged[p.numbers[v]]) {
		members = append(members, pipeline.SetName(p.names.Input.Names(p.names.Sets[subset])))
	}
	return members
}

func samePlaces(a, b *diagram.Drawing) bool {
	return slices.EqualFunc(a.States, b.States, func(s, t diagram.State) bool { return s.Centre == t.Centre })
}

// movesNothing reports whether nothing would move.
func (g *glide) movesNothing(to *diagram.Drawing, frame diagram.Rect) bool {
	for v, from := range g.from {
		if from != to.States[v].Centre {
			return false
		}
	}
	return len(g.ghosts) == 0 && g.frame == frame
}

// progress runs from 0 to 1, slowing down towards the end.
func (g *glide) progress(now time.Time) float64 {
	left := 1 - min(1, float64(now.Sub(g.began))/float64(glideTime))
	return 1 - left*left*left
}

// at returns the drawing and the frame at the given progress.
func (g *glide) at(t float64, to *diagram.Drawing, frame diagram.Rect) (*diagram.Drawing, diagram.Rect) {
	places := make([]diagram.Point, len(g.from))
	for v, from := range g.from {
		places[v] = from.Lerp(to.States[v].Centre, t)
	}
	frame = diagram.Rect{Min: g.frame.Min.Lerp(frame.Min, t), Max: g.frame.Max.Lerp(frame.Max, t)}
	return to.Moved(places), frame
}
