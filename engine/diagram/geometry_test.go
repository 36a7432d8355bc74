package diagram_test

import (
	"fmt"
	"math"
	"slices"

	"nerode/engine/diagram"
)

// The checks here share no code with the router: they follow each curve in
// small steps and compare everything with everything.

type point = diagram.Point

// sample returns points along a cubic curve, by de Casteljau's construction.
func sample(curve [4]point, steps int) []point {
	points := make([]point, steps+1)
	for i := range points {
		p, t := curve, float64(i)/float64(steps)
		for n := 3; n > 0; n-- {
			for k := range n {
				p[k] = point{X: (1-t)*p[k].X + t*p[k+1].X, Y: (1-t)*p[k].Y + t*p[k+1].Y}
			}
		}
		points[i] = p[0]
	}
	return points
}

func distance(p, q point) float64 { return math.Hypot(p.X-q.X, p.Y-q.Y) }

// faults describes each arrow across a state, and all that overprints does.
func faults(d *diagram.Drawing) []string {
	found := overprints(d)
	for _, arrow := range d.Arrows {
		points := sample(arrow.Path, 20+int(distance(arrow.Path[0], arrow.Path[3])/4))
		for _, s := range d.States {
			if slices.ContainsFunc(points, func(p point) bool { return distance(p, s.Centre) < s.Radius-0.01 }) {
				found = append(found, fmt.Sprintf("arrow %v crosses state %s", arrow.Arrow, s.Name))
			}
		}
	}
	return found
}

// overprints describes each overlap of states, and each label on a state or a label.
func overprints(d *diagram.Drawing) []string {
	var found []string
	report := func(format string, args ...any) { found = append(found, fmt.Sprintf(format, args...)) }
	for q, s := range d.States {
		for _, other := range d.States[:q] {
			if distance(s.Centre, other.Centre) <= s.Radius+other.Radius {
				report("states %s and %s overlap", s.Name, other.Name)
			}
		}
	}
	for i, arrow := range d.Arrows {
		box := arrow.Label.Box()
		for _, s := range d.States {
			nearest := point{X: min(max(s.Centre.X, box.Min.X), box.Max.X),
				Y: min(max(s.Centre.Y, box.Min.Y), box.Max.Y)}
			if distance(nearest, s.Centre) <= s.Radius {
				report("the label of %v touches state %s", arrow.Arrow, s.Name)
			}
		}
		for _, other := range d.Arrows[:i] {
			b := other.Label.Box()
			across := max(b.Min.X, box.Min.X) <= min(b.Max.X, box.Max.X)
			down := max(b.Min.Y, box.Min.Y) <= min(b.Max.Y, box.Max.Y)
			if across && down {
				report("the labels of %v and %v touch", arrow.Arrow, other.Arrow)
			}
		}
	}
	return found
}

// curveSteps is odd, so that two curves that cross in their middles do not do so at a joint.
const curveSteps = 23

func lines(d *diagram.Drawing) [][]point {
	var all [][]point
	for _, arrow := range d.Arrows {
		all = append(all, sample(arrow.Path, curveSteps))
	}
	return all
}

// crossings counts the places where one line crosses another.
func crossings(lines [][]point) int {
	side := func(a, b, c point) bool { return (b.X-a.X)*(c.Y-a.Y)-(b.Y-a.Y)*(c.X-a.X) > 1e-7 }
	count := 0
	for n, first := range lines {
		for _, second := range lines[:n] {
			for i := 1; i < len(first); i++ {
				for j := 1; j < len(second); j++ {
					a, b, c, d := first[i-1], first[i], second[j-1], second[j]
					if side(a, b, c) != side(a, b, d) && side(c, d, a) != side(c, d, b) {
						count++
					}
				}
			}
		}
	}
	return count
}
