package diagram

import (
	"math"
	"strings"

	"nerode/engine/typeset"
)

const (
	lineHeight = 1.1  // ems, as browsers give Times
	ascent     = 0.88 // ems from the top of a line to its baseline

	labelWidth       = 8.0 // ems, past which a label wraps
	labelLines       = 8   // past which it is cut short
	nameLines        = 5
	maxOneLineRadius = 33 // to which a state grows before its name wraps

	namePadding = RingGap + 1.5 // between a name and the rim

	// longestName is the most bytes of a name that a figure shows. Its circle is then wider than a phone.
	longestName = 1000
)

// A Caption is text with a place. Each line is centred.
type Caption struct {
	Lines  []typeset.Text
	Size   float64 // of the font
	Centre Point
	Width  float64
}

func newCaption(lines []typeset.Text, size float64) Caption {
	c := Caption{Lines: lines, Size: size}
	for _, line := range lines {
		c.Width = max(c.Width, size*line.Width())
	}
	return c
}

// Box returns the rectangle that the text fills.
func (c *Caption) Box() Rect { return around(c.Centre, c.half()) }

func (c *Caption) half() Point {
	return Point{X: c.Width / 2, Y: float64(len(c.Lines)) * c.Size * lineHeight / 2}
}

// radius returns that of the least state that has room for the text.
func (c *Caption) radius() float64 {
	return math.Hypot(c.Width/2, inkHeight(c.Size, len(c.Lines))/2) + namePadding
}

func (c *Caption) scaled(factor float64) Caption {
	return Caption{Lines: c.Lines, Size: c.Size * factor, Centre: c.Centre.Scale(factor), Width: c.Width * factor}
}

// Baseline returns the middle of a line's baseline: the x and y of SVG text with text-anchor "middle".
func (c *Caption) Baseline(line int) Point {
	return Point{X: c.Centre.X, Y: c.Box().Min.Y + c.Size*(ascent+lineHeight*float64(line))}
}

// nameSizes are the ways to hold a name, best first: type shrinks a little before the circle grows.
var nameSizes = [...]struct{ radius, size float64 }{
	{Radius, FontSize}, {Radius, 18}, {Radius, 16}, {33, 17}, {33, 15}, {39, 16}, {46, 15}, {54, 15}, {62, 14},
}

// fitName returns a state's caption and radius. It leaves room for the inner
// ring in every state, so that making one accepting does not resize it.
func fitName(name string) (Caption, float64) {
	if len(name) > longestName {
		name = strings.ToValidUTF8(name[:longestName], "") + "…"
	}
	text := typeset.Name(name)
	width := text.Width()
	for _, f := range nameSizes {
		if f.radius <= maxOneLineRadius && width <= chord(f.radius, f.size, 1) {
			return newCaption([]typeset.Text{text}, f.size), f.radius
		}
	}
	if c, radius, ok := fitSets(name); ok {
		return c, radius
	}
	for _, f := range nameSizes {
		for lines := 1; lines <= nameLines; lines++ {
			room := chord(f.radius, f.size, lines)
			if room*float64(lines) < width-float64(lines) {
				continue
			}
			if c := newCaption(text.Wrap(room), f.size); len(c.Lines) <= lines && c.Width <= room*f.size {
				return c, f.radius
			}
		}
	}
	// An exported picture must have the whole name, so the circle grows around a square of text.
	f := nameSizes[len(nameSizes)-1]
	c := newCaption(wrapWithin(text, math.Sqrt(width*lineHeight)+1, longestName), f.size)
	return c, max(f.radius, math.Ceil(c.radius()))
}

// fitNameAt returns a state's caption in a given size, and the least radius that holds it.
func fitNameAt(name string, size float64) (best Caption, radius float64) {
	const (
		tooShort = 2.0 // ems of a name, up to which two lines need a larger circle than one
		tooLong  = 6.0 // ems of a line, past which a word is broken
	)
	text := typeset.Name(name[:min(len(name), longestName)])
	if text.Width() <= tooShort {
		best = newCaption([]typeset.Text{text}, size)
		return best, max(Radius, best.radius())
	}
	radius = math.Inf(1)
	for lines := 1.0; lines <= nameLines; lines++ {
		wrapped := text.Wrap(text.Width()/lines + 0.3)
		c := newCaption(wrapped, size)
		if c.Width > tooLong*size || len(wrapped) > nameLines {
			c = newCaption(wrapWithin(text, tooLong, nameLines), size)
		}
		// A name stays on one line unless wrapping it saves a good deal.
		if c.radius() < 0.85*radius {
			best, radius = c, c.radius()
		}
	}
	return best, max(Radius, radius)
}

// fitSets gives each of the sets in a name such as {p,q},{q} a line of its own, if they fit so.
func fitSets(name string) (c Caption, radius float64, ok bool) {
	var lines []typeset.Text
	for set := range strings.SplitAfterSeq(name, "},") {
		lines = append(lines, typeset.Name(set))
	}
	for _, f := range nameSizes {
		if c = newCaption(lines, f.size); len(lines) > 1 && c.Width <= chord(f.radius, f.size, len(lines))*f.size {
			return c, f.radius, true
		}
	}
	return c, 0, false
}

// chord returns the width in ems that a circle leaves for so many lines.
func chord(radius, size float64, lines int) float64 {
	inner, half := radius-namePadding, inkHeight(size, lines)/2
	return 2 * math.Sqrt(max(0, inner*inner-half*half)) / size
}

// inkHeight returns the height of so many lines at their corners, which is less than that of their box.
func inkHeight(size float64, lines int) float64 {
	const leading = 0.45 // ems
	return size * (float64(lines)*lineHeight - leading)
}

func fitLabel(text typeset.Text) Caption {
	if text.Width() <= labelWidth {
		return newCaption([]typeset.Text{text}, FontSize)
	}
	text, _ = text.Cut(labelWidth * (labelLines + 1))
	return newCaption(wrapWithin(text, labelWidth, labelLines), FontSize)
}

// wrapWithin wraps text, breaking words if it must, and ends it with "…" if it has too many lines.
func wrapWithin(text typeset.Text, width float64, most int) []typeset.Text {
	var lines []typeset.Text
	for _, rest := range text.Wrap(width) {
		for len(rest) > 0 {
			var line typeset.Text
			line, rest = rest.Cut(width)
			lines = append(lines, line)
		}
	}
	if len(lines) <= most {
		return lines
	}
	last, _ := lines[most-1].Cut(width - 1)
	return append(lines[:most-1], append(last, typeset.Span{Text: "…"}))
}
