// Package diagram turns an automaton into a figure: one geometry for the
// screen, SVG and TikZ.
//
// There are two stages. [Layout], [Place] and [Follow] choose where states go, and
// write that into the automaton, where a person can change it. [Draw] routes
// the arrows and places the labels, and stores nothing.
//
// Every arrow is one cubic curve with one parameter, the same that TikZ draws
// for "bend left" or "loop". Free splines, as Graphviz has, dodge more, but
// can be neither dragged by one handle nor written as a person would.
//
// A [Pane] does both for a given room on a screen: it lays out in the pane's
// shape, and keeps text legible when the figure has to shrink.
//
// Lengths are CSS pixels at full size, and Y grows downwards.
package diagram

import (
	"cmp"
	"slices"
	"sort"

	"nerode/engine/automaton"
)

// The measures of a figure.
const (
	Radius   = 28.0 // of a state with a short name
	RingGap  = 4.5  // between the two circles of an accepting state
	FontSize = 20.0
)

// The most that is laid out. At that size a figure is some seconds' work and
// tens of megabytes of SVG, of which no screen or page can show a thousandth.
const (
	MaxStates      = 50_000
	MaxTransitions = 4 * MaxStates
)

// A Point is a place or a vector.
type Point = automaton.Point

// A Drawing is everything that is needed to paint an automaton. It is never changed once made.
type Drawing struct {
	States []State // as in the automaton
	Arrows []Arrow // ordered by From, then To
	Bounds Rect    // of all the ink, with no margin

	epsilon string
	// The rest is set only in a drawing that is enlarged; see [Drawing.Enlarged].
	leastText float64
	unscaled  *Drawing
	scale     float64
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
	// Output is that of a Moore machine's state, as [automaton.ShowOutput] writes it. Otherwise it is "".
	Output string
}

// text returns what is written in the circle.
func (s *State) text() string {
	if s.Output == "" {
		return s.Name
	}
	return s.Name + "/" + s.Output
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
	// Outputs has, in a Mealy machine, the output for each of Symbols, as [automaton.ShowOutput] writes it.
	Outputs []string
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
	_, _ = d.route(options.Previous, nil) // Only a monitor can make it fail.
	return d
}

// Figure returns the figure of any automaton: it is [Place] and then [Draw], for work that may take long.
func Figure(a *automaton.Automaton, options Options, m automaton.Monitor) (*Drawing, error) {
	a, err := Place(a, m)
	if err != nil {
		return nil, err
	}
	d := compose(a, options)
	if _, err := d.route(options.Previous, m); err != nil {
		return nil, err
	}
	return d, nil
}

func checkSize(a *automaton.Automaton) error {
	return cmp.Or(automaton.CheckLimit("states to draw", len(a.States), MaxStates),
		automaton.CheckLimit("transitions to draw", len(a.Transitions), MaxTransitions))
}

// Index returns the place in d.Arrows of the given arrow, or -1.
func (d *Drawing) Index(arrow automaton.Arrow) int {
	if i := d.search(arrow); i < len(d.Arrows) && d.Arrows[i].Arrow == arrow {
		return i
	}
	return -1
}

// ArrowsFrom returns the arrows that leave a state.
func (d *Drawing) ArrowsFrom(q int) []Arrow {
	return d.Arrows[d.search(automaton.Arrow{From: q}):d.search(automaton.Arrow{From: q + 1})]
}

// search returns the place that an arrow has in d.Arrows, or would have.
func (d *Drawing) search(arrow automaton.Arrow) int {
	return sort.Search(len(d.Arrows), func(i int) bool {
		at := d.Arrows[i].Arrow
		return at.From > arrow.From || at.From == arrow.From && at.To >= arrow.To
	})
}

// Moved returns d with its states at the given places, and each arrow and label
// as it is between them. Nothing is routed, so it serves for each frame of an animation.
func (d *Drawing) Moved(places []Point) *Drawing {
	if d.unscaled != nil {
		near := make([]Point, len(places))
		for q, at := range places {
			near[q] = at.Scale(1 / d.scale)
		}
		return d.unscaled.Moved(near).scaled(d.scale)
	}
	moved := &Drawing{States: slices.Clone(d.States), Arrows: slices.Clone(d.Arrows), Bounds: d.Bounds}
	for q := range moved.States {
		s := &moved.States[q]
		for k := range s.Entry {
			s.Entry[k] = s.Entry[k].Add(places[q].Sub(s.Centre))
		}
		s.moveTo(places[q])
	}
	for i := range moved.Arrows {
		moved.reshape(&moved.Arrows[i])
	}
	return moved
}

// reshape fits an arrow and its label to where their states are now.
func (d *Drawing) reshape(arrow *Arrow) {
	arrow.Path = d.shape(arrow.Arrow, arrow.Curve.Degrees)
	arrow.Label.Centre = arrow.labelBox(arrow.Along, arrow.Right).Centre()
}

// IsLoop reports whether the arrow returns to the state that it leaves.
func (a *Arrow) IsLoop() bool { return a.From == a.To }

func (s *State) box() Rect { return around(s.Centre, Point{X: s.Radius, Y: s.Radius}) }

func (d *Drawing) measure(strokes []stroke) {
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
	for i := range strokes {
		d.Bounds = d.Bounds.include(strokes[i].to)
	}
}
