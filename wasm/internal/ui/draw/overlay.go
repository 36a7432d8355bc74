package draw

import (
	"math"
	"slices"
	"strings"

	"nerode/engine/automaton"
	"nerode/engine/diagram"
	"nerode/engine/typeset"
	"nerode/wasm/internal/editor"
	"nerode/wasm/internal/ui/figure"
	"nerode/wasm/internal/view"
)

// overlay is what is drawn over the figure: handles, guides, ink and the like.
func (p *Pane) overlay() view.List {
	o := p.ed.Overlay()
	var guides view.List
	for _, g := range o.Guides {
		guides = append(guides, polyline("draw-guide", g.From, g.To))
	}
	var marquee view.Node
	if r := o.Marquee; r != nil {
		marquee = view.Tag("rect", view.Class("draw-marquee"),
			view.Number("x", r.Min.X), view.Number("y", r.Min.Y),
			view.Number("width", r.Size().X), view.Number("height", r.Size().Y))
	}
	var ink view.List
	for _, s := range append(slices.Clip(p.ed.Writing()), o.Ink) {
		if s != nil {
			ink = append(ink, polyline("draw-ink", append(s[:1:1], s...)...)) // a line of one point would not show
		}
	}
	return view.List{
		view.Tag("g", guides), view.Tag("g", p.handles()), view.Tag("g", p.stubs()), view.Tag("g", p.questionMarks()),
		view.Tag("g", ink), marquee,
	}
}

func polyline(class string, points ...editor.Point) view.Node {
	var list strings.Builder
	for _, at := range points {
		list.WriteString(diagram.Number(at.X) + "," + diagram.Number(at.Y) + " ")
	}
	return view.Tag("polyline", view.Class(class), view.Attribute("points", list.String()))
}

// handles show what can be dragged: the selected arrow's ends, or a state's rim.
func (p *Pane) handles() (list view.List) {
	handle := func(at editor.Point, radius float64, hot bool) {
		list = append(list, view.Tag("circle", view.Class("draw-handle"), view.ClassIf(hot, "draw-hot"),
			view.Number("cx", at.X), view.Number("cy", at.Y), view.Number("r", radius/math.Sqrt(p.ed.Camera().Zoom))))
	}
	if p.ed.ReadOnly || p.ed.Dragging() || p.ed.Aiming() || p.ed.Field() != nil {
		return nil
	}
	hover := p.ed.Hover()
	if arrow := p.ed.Handled(); arrow != nil {
		handle(arrow.Path[0], 5, hover.Part == editor.Tail)
		handle(arrow.Path[3], 5, hover.Part == editor.Head)
		return list
	}
	if p.device == editor.Touch { // which cannot hover
		hover = p.ed.Cursor()
	}
	if (hover.Part == editor.Middle || hover.Part == editor.Rim) && !p.sketches() {
		s := &p.ed.Drawing().States[hover.State]
		for degrees := 0.0; degrees < 360; degrees += 90 {
			handle(s.Centre.Add(automaton.Direction(degrees).Scale(s.Radius+2)), 3.5, hover.Part == editor.Rim)
		}
	}
	return list
}

// stubs show missing moves as short arrows that lead nowhere.
func (p *Pane) stubs() (list view.List) {
	const most = 40 // each is fitted among all the arrows
	for cells := p.line.Missing(); len(cells) > 0 && len(list) < most; {
		q, symbols := cells[0].State, []string(nil)
		for ; len(cells) > 0 && cells[0].State == q; cells = cells[1:] {
			symbols = append(symbols, cells[0].On)
		}
		label, _ := typeset.Symbols(symbols, "").Cut(6)
		list = append(list, stub(p.ed.Drawing(), q, label))
	}
	return list
}

func stub(d *diagram.Drawing, q int, label typeset.Text) view.Node {
	const length, gap = 32, 12
	s := &d.States[q]
	way := clearestWay(d, s, length)
	tip := s.Centre.Add(way.Scale(s.Radius + length))
	path, width := d.PathTo(q, tip), label.Width()*diagram.FontSize
	caption := diagram.Caption{
		Lines: []typeset.Text{label}, Size: diagram.FontSize,
		Centre: tip.Add(editor.Point{X: way.X * (gap/2 + width/2), Y: way.Y * gap}),
	}
	return view.Tag("g", view.Class("arrow draw-missing"), figure.Path(&path), figure.Caption(&caption, editor.Point{}))
}

// clearestWay returns a direction in which nothing lies near a state, or else down.
func clearestWay(d *diagram.Drawing, s *diagram.State, length float64) editor.Point {
	for _, room := range []float64{22, 10} {
		for _, degrees := range []float64{270, 90, 315, 45, 0, 225, 135} {
			way := automaton.Direction(degrees)
			if at := s.Centre.Add(way.Scale(s.Radius + length)); d.StateAt(at, room) < 0 && d.ArrowAt(at, room) < 0 {
				return way
			}
		}
	}
	return automaton.Direction(270)
}
