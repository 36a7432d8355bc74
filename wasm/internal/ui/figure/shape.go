package figure

import (
	"nerode/engine/diagram"
	"nerode/engine/typeset"
	"nerode/wasm/internal/view"
	"nerode/wasm/internal/workspace"
)

// Ghost paints a state on its way out of a figure. It has no name to be found by.
func Ghost(s *diagram.State, at diagram.Point, tint workspace.Tint) view.Node {
	return view.Tag("g", view.Class("state ghost"), tinted(tint), translate(at), circle("disc", s.Radius), ring(s),
		Caption(&s.Caption, s.Centre))
}

// state paints one state, without its start arrow.
func state(s *diagram.State, tint workspace.Tint, haloed bool, markup ...view.MarkupOrChild) view.Node {
	const haloWidth = 3 // from the rim to the middle of the halo
	var halo view.Node
	if haloed {
		halo = circle("halo", s.Radius+haloWidth)
	}
	return view.Tag("g", view.Class("state"), tinted(tint), view.Attribute("data-state", s.Name), translate(s.Centre),
		circle("disc", s.Radius), halo, ring(s), Caption(&s.Caption, s.Centre), badge(s.Radius,
			tint), view.List(markup))
}

func tinted(tint workspace.Tint) view.MarkupOrChild {
	return view.ClassIf(tint != workspace.Untinted, tint.Class())
}

func ring(s *diagram.State) view.Node {
	if !s.Accepting {
		return nil
	}
	return circle("ring", s.Radius-diagram.RingGap)
}

// marks tell classes apart without colour: a disc, a square, a triangle, a
// diamond, a cross, a triangle on its tip and a bar. There is one fewer than
// there are hues, so the pairs do not repeat for 56 classes.
var marks = [...]string{
	"M0-3a3 3 0 0 0 0 6a3 3 0 0 0 0-6", "M-2.7-2.7h5.4v5.4h-5.4z", "M0-3.8 3.5 2.4h-7z", "M0-3.8 3.8 0 0 3.8-3.8 0z",
	"M-1-3.6h2v2.6h2.6v2h-2.6v2.6h-2v-2.6h-2.6v-2h2.6z", "M0 3.8 3.5-2.4h-7z", "M-3.6-1.2h7.2v2.4h-7.2z",
}

func badge(radius float64, tint workspace.Tint) view.Node {
	if tint <= workspace.Untinted {
		return nil
	}
	return view.Tag("g", view.Class("badge"), translate(diagram.Point{X: 1, Y: -1}.Unit().Scale(radius)),
		view.Tag("circle", view.Attribute("r", "6.5")),
		view.Tag("path", view.Attribute("d", marks[int(tint-1)%len(marks)])))
}

func circle(class string, radius float64) *view.HTML {
	return view.Tag("circle", view.Class(class), view.Number("r", radius))
}

func translate(p diagram.Point) view.Applyer {
	return view.Attribute("transform", "translate("+diagram.Number(p.X)+" "+diagram.Number(p.Y)+")")
}

// Path paints an arrow's line and head, for a group of class "arrow".
func Path(p *diagram.Path) view.List {
	return view.List{
		view.Tag("path", view.Class("shaft"), view.Attribute("d", p.Shaft())),
		view.Tag("path", view.Class("head"), view.Attribute("d", p.Head())),
	}
}

// Caption paints text, in a group that has been moved to origin.
func Caption(c *diagram.Caption, origin diagram.Point) view.List {
	lines := make(view.List, len(c.Lines))
	for i, line := range c.Lines {
		at := c.Baseline(i).Sub(origin)
		lines[i] = view.Tag("text", view.Number("x", at.X), view.Number("y", at.Y),
			view.If(c.Size != diagram.FontSize, view.Number("font-size", c.Size)), spans(line, c.Size))
	}
	return lines
}

// spans shifts subscripts by dy, since not every browser has baseline-shift.
// It makes as few elements as it can: text is most of what a figure costs a browser.
func spans(line typeset.Text, size float64) view.List {
	if len(line) == 1 && !line[0].Subscript {
		return view.List{view.ClassIf(line[0].Italic, "italic"), view.Text(line[0].Text)}
	}
	list := make(view.List, len(line))
	lowered := false
	for i, s := range line {
		drop := size * typeset.SubscriptDrop
		if lowered {
			drop = -drop
		}
		if list[i] = view.Text(s.Text); s.Italic || s.Subscript || lowered {
			list[i] = view.Tag("tspan", view.ClassIf(s.Italic, "italic"), view.ClassIf(s.Subscript, "subscript"),
				view.If(s.Subscript != lowered, view.Number("dy", drop)), list[i])
		}
		lowered = s.Subscript
	}
	return list
}

// plain returns the characters of a caption, to tell whether it has changed.
func plain(c *diagram.Caption) string {
	text := ""
	for _, line := range c.Lines {
		for _, s := range line {
			text += s.Text
		}
	}
	return text
}
