// Package diagram turns an automaton into a figure: one geometry for the
// screen, SVG and TikZ.
//
// There are two stages. [Layout] and its kin choose where states go, and
// write that into the automaton, where a person can change it. [Draw] routes
// the arrows and places the labels, and stores nothing.
//
// Every arrow is one cubic curve with one parameter, the same that TikZ draws
// for "bend left" or "loop". Free splines, as Graphviz has, dodge more, but
// can be neither dragged by one handle nor written as a person would.
//
// Lengths are CSS pixels at full size, and Y grows downwards.
package diagram

import (
	"cmp"
	"slices"

	"nerode/engine/automaton"
)

// The measures of a figure.
const (
	Radius   = 28.0 // of a state with a short name
	RingGap  = 4.5  // between the two circles of an accepting state
	FontSize = 20.0
)

// A Point is a place or a vector.
type Point = automaton.Point

// A Drawing is everything that is needed to paint an automaton. It is never changed once made.
type Drawing struct {
	States []State // as in the automaton
	Arrows []Arrow // ordered by From, then To
	Bounds Rect    // of all the ink, with no margin
}

// A State is a circle with a name in it.
type State struct {
	Name      string
	Centre    Point
	Radius    float64
	Accepting bool
	Start     bool
	Entry     Path // the start arrow, if Start
	Caption   Caption
}

// An Arrow shows all the moves from one state to another.
type Arrow struct {
	automaton.Arrow
	Symbols []string // in the alphabet's order, after any ε
	// Curve has the degrees in effect. It is Set unless the router chose them.
	Curve automaton.Curve
	Path  Path
	Label Caption
	// Along is the place on Path, from 0 to 1, beside which the label stands,
	// and Right says that it is on the right of one who travels the arrow.
	Along float64
	Right bool
}

// Options are the choices that [Draw] leaves open. The zero value is ready to use.
type Options struct {
	// Epsilon is the sign for the empty word, by default ε.
	Epsilon string
	// Previous is the drawing of the frame before, if there is one. In a large
	// drawing, whatever is far from the changes is taken from it as it stands.
	Previous *Drawing
}

// Draw returns the figure of a, whose states must have their places; see [Place].
// It takes time in proportion to the size of a.
func Draw(a *automaton.Automaton, options Options) *Drawing {
	d := compose(a, options)
	d.route(options.Previous)
	return d
}

// compose returns the drawing of a with all its text set, and nothing routed.
func compose(a *automaton.Automaton, options Options) *Drawing {
	old := cmp.Or(options.Previous, &Drawing{})
	d := &Drawing{States: make([]State, len(a.States)), Arrows: gather(a)}
	for q, s := range a.States {
		state := &d.States[q]
		state.Name, state.Accepting, state.Start = s.Name, s.Accepting, s.Start
		if q < len(old.States) && old.States[q].Name == s.Name {
			state.Caption, state.Radius = old.States[q].Caption, old.States[q].Radius
		} else {
			state.Caption, state.Radius = fitName(s.Name)
		}
		state.moveTo(s.At)
	}
	for i := range d.Arrows {
		arrow := &d.Arrows[i]
		if i < len(old.Arrows) && arrow.Symbols[0] != automaton.Epsilon && slices.Equal(old.Arrows[i].Symbols, arrow.Symbols) &&
			!slices.Contains(arrow.Symbols, options.Epsilon) {
			arrow.Label = old.Arrows[i].Label
		} else {
			arrow.Label = fitLabel(arrow.Symbols, options.Epsilon)
		}
	}
	return d
}

func (s *State) moveTo(p Point) {
	s.Centre = p
	s.Caption.Centre = p
}

// gather groups the moves of a into arrows.
func gather(a *automaton.Automaton) []Arrow {
	moves := movesByArrow(a)
	rank := map[string]int{automaton.Epsilon: -1}
	for i, symbol := range a.Symbols() {
		rank[symbol] = i
	}
	arrows := make([]Arrow, 0, len(moves))
	symbols := make([]string, len(moves))
	for first, end := 0, 0; first < len(moves); first = end {
		arrow := Arrow{Arrow: a.Transitions[moves[first]].Arrow()}
		for ; end < len(moves) && a.Transitions[moves[end]].Arrow() == arrow.Arrow; end++ {
			t := &a.Transitions[moves[end]]
			if symbols[end] = t.On; t.Curve.Set && !arrow.Curve.Set {
				arrow.Curve = t.Curve
			}
		}
		if arrow.Symbols = symbols[first:end:end]; end-first > 1 {
			slices.SortFunc(arrow.Symbols, func(s, t string) int { return rank[s] - rank[t] })
			arrow.Symbols = slices.Compact(arrow.Symbols)
		}
		arrows = append(arrows, arrow)
	}
	return arrows
}

// movesByArrow returns the indexes of a's transitions, stably sorted by From and then To.
func movesByArrow(a *automaton.Automaton) []int32 {
	moves := make([]int32, len(a.Transitions))
	for i := range moves {
		moves[i] = int32(i)
	}
	countingSort := func(key func(*automaton.Transition) int) {
		next := make([]int32, len(a.States)+1)
		for _, i := range moves {
			next[key(&a.Transitions[i])+1]++
		}
		for q := range a.States {
			next[q+1] += next[q]
		}
		for _, i := range slices.Clone(moves) {
			q := key(&a.Transitions[i])
			moves[next[q]] = i
			next[q]++
		}
	}
	countingSort(func(t *automaton.Transition) int { return t.To })
	countingSort(func(t *automaton.Transition) int { return t.From })
	return moves
}

// Index returns the place in d.Arrows of the given arrow, or -1.
func (d *Drawing) Index(arrow automaton.Arrow) int {
	low, high := 0, len(d.Arrows)
	for low < high {
		middle := (low + high) / 2
		switch at := d.Arrows[middle].Arrow; {
		case at == arrow:
			return middle
		case at.From < arrow.From || at.From == arrow.From && at.To < arrow.To:
			low = middle + 1
		default:
			high = middle
		}
	}
	return -1
}

// Moved returns d with its states at the given places, and each arrow and label
// as it is between them. Nothing is routed, so it serves for each frame of an animation.
func (d *Drawing) Moved(places []Point) *Drawing {
	moved := &Drawing{States: slices.Clone(d.States), Arrows: slices.Clone(d.Arrows), Bounds: d.Bounds}
	for q := range moved.States {
		s := &moved.States[q]
		for k := range s.Entry {
			s.Entry[k] = s.Entry[k].Add(places[q].Sub(s.Centre))
		}
		s.moveTo(places[q])
	}
	for i := range moved.Arrows {
		arrow := &moved.Arrows[i]
		arrow.Path = moved.shape(arrow.Arrow, arrow.Curve.Degrees)
		arrow.Label.Centre = arrow.labelBox(arrow.Along, arrow.Right).Centre()
	}
	return moved
}

// IsLoop reports whether the arrow returns to the state that it leaves.
func (a *Arrow) IsLoop() bool { return a.From == a.To }

func (s *State) box() Rect { return around(s.Centre, Point{X: s.Radius, Y: s.Radius}) }

func (d *Drawing) measure() {
	if len(d.States) == 0 {
		return
	}
	d.Bounds = d.States[0].box()
	for q := range d.States {
		s := &d.States[q]
		if d.Bounds = d.Bounds.Union(s.box()); s.Start {
			d.Bounds = d.Bounds.include(s.Entry[0])
		}
	}
	for i := range d.Arrows {
		d.Bounds = d.Bounds.Union(d.Arrows[i].Label.Box())
	}
}
