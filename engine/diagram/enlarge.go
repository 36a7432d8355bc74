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
// so that the router's measures hold as they are. The router can tell the result's flaws.
func (d *Drawing) enlarge(size float64) (*Drawing, *router) {
	factor := max(1, size/largestText)
	r := d.redraw(size/factor, 1/factor)
	return r.scaled(factor), r
}

// redraw routes d again, with a least size for its text and with its places scaled.
func (d *Drawing) redraw(size, factor float64) *router {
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
	return r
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
