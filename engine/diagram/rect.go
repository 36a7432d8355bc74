package diagram

// A Rect is an upright rectangle.
type Rect struct{ Min, Max Point }

// Span returns the rectangle that has p and q as opposite corners.
func Span(p, q Point) Rect { return Rect{p, p}.include(q) }

func around(centre, half Point) Rect { return Rect{centre.Sub(half), centre.Add(half)} }

// Size returns the width and the height.
func (r Rect) Size() Point { return r.Max.Sub(r.Min) }

// Centre returns the middle of r.
func (r Rect) Centre() Point { return r.Min.Lerp(r.Max, 0.5) }

// Grow returns r with a margin on each side.
func (r Rect) Grow(margin float64) Rect {
	return Rect{Point{X: r.Min.X - margin, Y: r.Min.Y - margin}, Point{X: r.Max.X + margin, Y: r.Max.Y + margin}}
}

// Union returns the least rectangle that holds r and s.
func (r Rect) Union(s Rect) Rect { return r.include(s.Min).include(s.Max) }

// Contains reports whether p is in r or on its edge.
func (r Rect) Contains(p Point) bool { return r.Overlaps(Rect{p, p}) }

// Overlaps reports whether r and s have a point in common.
func (r Rect) Overlaps(s Rect) bool {
	return r.Min.X <= s.Max.X && s.Min.X <= r.Max.X && r.Min.Y <= s.Max.Y && s.Min.Y <= r.Max.Y
}

// include avoids the built-in min and max, which are slow calls in WebAssembly.
func (r Rect) include(p Point) Rect {
	if p.X < r.Min.X {
		r.Min.X = p.X
	} else if p.X > r.Max.X {
		r.Max.X = p.X
	}
	if p.Y < r.Min.Y {
		r.Min.Y = p.Y
	} else if p.Y > r.Max.Y {
		r.Max.Y = p.Y
	}
	return r
}

// distance returns how far p is from r, or 0 if it is inside.
func (r Rect) distance(p Point) float64 {
	return p.Distance(Point{X: clamp(p.X, r.Min.X, r.Max.X), Y: clamp(p.Y, r.Min.Y, r.Max.Y)})
}

func clamp(x, low, high float64) float64 {
	if x < low {
		return low
	}
	if x > high {
		return high
	}
	return x
}
