// Package svg writes an automaton as a picture, with the geometry that it has on the screen.
package svg

import (
	"cmp"
	"strconv"
	"strings"
	"unicode/utf8"

	"nerode/engine/automaton"
	"nerode/engine/diagram"
	"nerode/engine/format/internal/draft"
	"nerode/engine/typeset"
)

// A style is what differs between a file and a picture inside a page.
type style struct {
	ink, arrows, paper string
	// reserved are the characters that are written as references, and newline is what ends a part.
	reserved, newline string
}

var (
	// A file has the colours of the page in its light theme.
	fileStyle   = style{"#1e2333", "#4b4f5c", "#fff", "<>&\"\t\n\r", "\n"}
	inlineStyle = style{"currentColor", "currentColor", "none", "<>&\"\t\n\r'`*_~^[]{}\\$|@:-.", ""}
)

// margin leaves room for the width of strokes, and for a font that is wider than Times.
const margin = 16

// Write writes a picture. It styles by attributes alone: editors and converters differ on CSS,
// and a style sheet would leak into a page that has the figure inline.
func Write(s *draft.Sheet, a *automaton.Automaton) {
	d, err := diagram.Figure(a, diagram.Options{Epsilon: s.Epsilon}, s.Monitor)
	s.Check(err)
	w := writer{style: fileStyle}
	if s.Inline {
		w.style = inlineStyle
	}
	w.begin(cmp.Or(a.Title, "A "+a.Kind.Title()), d.Bounds.Grow(margin))
	parts := len(d.Arrows) + len(d.States)
	for i := range parts {
		s.Check(s.Monitor.Report("Drawing", i, parts))
		if i < len(d.Arrows) {
			w.arrow(d, &d.Arrows[i])
		} else {
			w.state(&d.States[i-len(d.Arrows)])
		}
	}
	s.Line(w.String(), "</svg>")
}

type writer struct {
	strings.Builder
	style
}

// open writes a start tag, with attributes as pairs of name and value. End is ">" or "/>".
func (w *writer) open(tag, end string, attributes ...string) {
	w.WriteString("<" + tag)
	for i := 0; i < len(attributes); i += 2 {
		w.WriteString(" " + attributes[i] + `="`)
		if strings.HasPrefix(attributes[i], "data-") || attributes[i] == "aria-label" {
			w.text(attributes[i+1])
		} else {
			w.WriteString(attributes[i+1]) // The other values are our own.
		}
		w.WriteByte('"')
	}
	w.WriteString(end)
}

// text escapes s for an attribute or an element. What XML cannot hold at all becomes U+FFFD.
func (w *writer) text(s string) {
	for _, r := range s {
		switch {
		case strings.ContainsRune(w.reserved, r), w.style == inlineStyle && r >= '\u00a0':
			w.WriteString("&#" + strconv.Itoa(int(r)) + ";")
		case r < ' ' || r == 0xFFFE || r == 0xFFFF:
			w.WriteRune(utf8.RuneError)
		default:
			w.WriteRune(r)
		}
	}
}

func (w *writer) begin(title string, box diagram.Rect) {
	x, y := diagram.Number(box.Min.X), diagram.Number(box.Min.Y)
	width, height := diagram.Number(box.Size().X), diagram.Number(box.Size().Y)
	common := []string{
		"viewBox", x + " " + y + " " + width + " " + height, "role", "img",
		"font-family", strings.ReplaceAll(typeset.Font, `"`, ""),
		"text-anchor", "middle", "fill", w.ink, "stroke-width", "1.5",
	}
	if w.style == inlineStyle { // Some Markdown filters refuse a title element.
		own := []string{"slot", "picture", "width", "100%", "height", height, "aria-label", title}
		w.open("svg", ">", append(own, common...)...)
		return
	}
	own := []string{"xmlns", "http://www.w3.org/2000/svg", "width", width, "height", height}
	w.open("svg", ">\n", append(own, common...)...)
	w.WriteString("<title>")
	w.text(title)
	w.WriteString("</title>\n")
	w.open("rect", "/>\n", "x", x, "y", y, "width", width, "height", height, "fill", w.paper)
}

func (w *writer) arrow(d *diagram.Drawing, arrow *diagram.Arrow) {
	w.open("g", ">", "data-from", d.States[arrow.From].Name, "data-to", d.States[arrow.To].Name)
	w.path(&arrow.Path)
	w.caption(&arrow.Label)
	w.WriteString("</g>" + w.newline)
}

func (w *writer) state(s *diagram.State) {
	w.open("g", ">", "data-state", s.Name)
	w.circle(s.Centre, s.Radius, w.paper)
	if s.Accepting {
		w.circle(s.Centre, s.Radius-diagram.RingGap, "none")
	}
	if s.Start {
		w.path(&s.Entry)
	}
	w.caption(&s.Caption)
	w.WriteString("</g>" + w.newline)
}

func (w *writer) circle(centre diagram.Point, radius float64, fill string) {
	w.open("circle", "/>", "cx", diagram.Number(centre.X), "cy", diagram.Number(centre.Y),
		"r", diagram.Number(radius), "fill", fill, "stroke", w.ink)
}

func (w *writer) path(p *diagram.Path) {
	w.open("path", "/>", "d", p.Shaft(), "fill", "none", "stroke", w.arrows)
	w.open("path", "/>", "d", p.Head(), "fill", w.arrows)
}

// caption lowers subscripts by dy, since Firefox and most converters ignore baseline-shift.
func (w *writer) caption(c *diagram.Caption) {
	for i, line := range c.Lines {
		at := c.Baseline(i)
		w.open("text", ">", "x", diagram.Number(at.X), "y", diagram.Number(at.Y),
			"font-size", diagram.Number(c.Size))
		level := 0.0
		for _, span := range line {
			var style []string
			drop := 0.0
			if span.Italic {
				style = append(style, "font-style", "italic")
			}
			if span.Subscript {
				style = append(style, "font-size", diagram.Number(c.Size*typeset.SubscriptSize))
				drop = c.Size * typeset.SubscriptDrop
			}
			if drop != level {
				style, level = append(style, "dy", diagram.Number(drop-level)), drop
			}
			w.open("tspan", ">", style...)
			w.text(span.Text)
			w.WriteString("</tspan>")
		}
		w.WriteString("</text>")
	}
}
