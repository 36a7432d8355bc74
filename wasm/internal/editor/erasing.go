package editor

import (
	"slices"

	"nerode/engine/diagram"
)

// erase removes the states that ink covers or, if it covers none, the arrows
// that it crosses, or else a start mark. What it only brushes is spared.
func (e *Editor) erase(ink []Point) {
	d, reach := e.Drawing(), 3/e.camera.Zoom
	hits, most := map[Target]int{}, 0
	for _, p := range ink {
		if q := d.StateAt(p, -diagram.Radius/4); q >= 0 {
			hits[Target{Part: Middle, State: q}]++
		} else if i := d.ArrowAt(p, reach); i >= 0 {
			t := Target{Part: Shaft, Arrow: d.Arrows[i].Arrow}
			hits[t]++
			most = max(most, hits[t])
		}
	}
	var covered selection
	for _, t := range e.stops() {
		if t.OnState() && hits[t]*20 > len(ink) {
			covered.states = append(covered.states, t.State)
		} else if t.OnArrow() && hits[t]*3 > most {
			covered.arrows = append(covered.arrows, t.Arrow)
		}
	}
	if covered.states != nil {
		covered.arrows = nil
	}
	if e.remove(covered); covered.empty() {
		e.eraseEntries(ink, reach)
	}
}

func (e *Editor) eraseEntries(ink []Point, reach float64) {
	a, d := e.now.doc, e.Drawing()
	spared := slices.DeleteFunc(a.Starts(), func(q int) bool {
		return slices.ContainsFunc(ink, func(p Point) bool { return d.States[q].Entry.Distance(p) <= reach })
	})
	e.edit(withStarts(a, spared...), selection{})
}
