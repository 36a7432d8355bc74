package diagram

import "math"

// A segment is a straight piece of line.
type segment struct{ from, to Point }

// distance returns how far p is from s.
func (s segment) distance(p Point) float64 {
	along, offset := s.to.Sub(s.from), p.Sub(s.from)
	if t, whole := offset.Dot(along), along.Dot(along); t >= whole {
		offset = p.Sub(s.to)
	} else if t > 0 {
		offset = offset.Sub(along.Scale(t / whole))
	}
	return offset.Length()
}

// crosses reports whether each of s and t has its ends on the two sides of
// the other. An end on the line counts for one side, so that a chain of
// segments crosses once at a joint.
func (s segment) crosses(t segment) bool {
	u, v := s.to.Sub(s.from), t.to.Sub(t.from)
	return (u.Cross(t.from.Sub(s.from)) > 0) != (u.Cross(t.to.Sub(s.from)) > 0) &&
		(v.Cross(s.from.Sub(t.from)) > 0) != (v.Cross(s.to.Sub(t.from)) > 0)
}

// enters reports whether s has a point in r.
func (s segment) enters(r Rect) bool {
	if !r.Overlaps(Span(s.from, s.to)) {
		return false
	}
	along, half := s.to.Sub(s.from), r.Size().Scale(0.5)
	return math.Abs(along.Cross(r.Centre().Sub(s.from))) <= math.Abs(along.X)*half.Y+math.Abs(along.Y)*half.X
}
