package diagram

import "slices"

// largestText is the size up to which text grows inside circles and beside arrows that stay as they are.
// Past it the whole ink grows: circles, lines, loops and arrowheads.
const largestText = 30.0

// maxEnlarged bounds the states and the arrows of a drawing that is enlarged, which routes it several times in a frame.
const maxEnlarged = 64

// TextSize returns the size of the smallest name or label, leaving subscripts aside.
func (d *Drawing) TextSize() float64 {
	size := max(FontSize, d.leastText)
	for q := range d.States {
		size = min(size, d.States[q].Caption.Size)
	}
	return size
}

// Enlarged returns d with no text under the given size, for a screen that will shrink it. The states
// keep their places; circles grow to hold their names, and arrows and labels make way.
// A drawing too large to be routed again within a frame is returned as it is.
func (d *Drawing) Enlarged(size float64) *Drawing {
	if size <= d.TextSize() || d.isLarge() {
		return d
	}
	larger, _ := d.enlarge(size)
	return larger
}

func (d *Drawing) isLarge() bool { return max(len(d.States), len(d.Arrows)) > maxEnlarged }

// Unscaled returns a drawing whose lines and arrowheads have the usual measures, and the
// factor that scales it to d. That is d and 1, unless d is [Drawing.Enlarged].
func (d *Drawing) Unscaled() (*Drawing, float64) {
	if d.unscaled == nil {
		return d, 1
	}
	return d.unscaled, d.scale
}

// enlarge grows the ink by drawing the states closer together and scaling the result back up,
// so that the router's measures hold as they are.
func (d *Drawing) enlarge(size float64) (*Drawing, flaws) {
	factor := max(1, size/largestText)
	small, found := d.redraw(size/factor, 1/factor)
	return small.scaled(factor), found
}

// redraw routes d again, with a least size for its text and with its places scaled.
func (d *Drawing) redraw(size, factor float64) (*Drawing, flaws) {
	next := &Drawing{States: slices.Clone(d.States), Arrows: slices.Clone(d.Arrows), epsilon: d.epsilon,
		leastText: size}
	for q := range next.States {
		s := &next.States[q]
		if s.Caption.Size < size {
			s.Caption, s.Radius = fitNameAt(s.text(), size)
		}
		s.moveTo(s.Centre.Scale(factor))
	}
	for i := range next.Arrows {
		label := &next.Arrows[i].Label
		*label = label.scaled(max(1, size/label.Size))
	}
	r, _ := next.route(nil, nil) // Only a monitor can make it fail.
	return next, r.flaws()
}

// scaled returns d with every length multiplied by a factor.
func (d *Drawing) scaled(factor float64) *Drawing {
	if factor == 1 {
		return d
	}
	large := &Drawing{
		States: slices.Clone(d.States), Arrows: slices.Clone(d.Arrows),
		Bounds:  Rect{d.Bounds.Min.Scale(factor), d.Bounds.Max.Scale(factor)},
		epsilon: d.epsilon, leastText: d.leastText * factor, unscaled: d, scale: factor,
	}
	for q := range large.States {
		s := &large.States[q]
		s.Centre, s.Radius = s.Centre.Scale(factor), s.Radius*factor
		s.Entry, s.Caption = s.Entry.scaled(factor), s.Caption.scaled(factor)
	}
	for i := range large.Arrows {
		arrow := &large.Arrows[i]
		arrow.Path, arrow.Label = arrow.Path.scaled(factor), arrow.Label.scaled(factor)
	}
	return large
}

// flaws counts what is wrong with a routed drawing.
type flaws struct {
	// collisions are states, or labels, that touch a state or a label.
	collisions int
	// overdrawn are lines that run through a state or a label.
	overdrawn int
	crossings int
}

func (f flaws) isWithin(other flaws) bool {
	return f.overdrawn <= other.overdrawn && f.crossings <= other.crossings
}

func (d *Drawing) flaws() flaws {
	_, found := d.redraw(0, 1)
	return found
}

func (r *router) flaws() (found flaws) {
	for q := range r.States {
		s := &r.States[q]
		for _, other := range r.stateGrid.near(s.box().Grow(minGap)) {
			if int(other) < q && s.gapTo(&r.States[other]) < minGap {
				found.collisions++
			}
		}
	}
	for i := range r.Arrows {
		arrow := &r.Arrows[i]
		tooShort := !arrow.IsLoop() && r.States[arrow.From].gapTo(&r.States[arrow.To]) < headLength+minGap
		if tooShort || r.contactCost(i, arrow.Label.Box()) >= costCollision {
			found.collisions++
		}
		if r.isObstructed(arrow.Arrow, &arrow.Path) || r.strokeCost(i, arrow.Label.Box()) >= costOverdrawn {
			found.overdrawn++
		}
		found.crossings += r.crossings(i, arrow.Path.flatten(new([pieces]segment)))
	}
	found.crossings /= 2 // Each was met from both of its arrows.
	return found
}

func (s *State) gapTo(other *State) float64 {
	return s.Centre.Distance(other.Centre) - s.Radius - other.Radius
}
