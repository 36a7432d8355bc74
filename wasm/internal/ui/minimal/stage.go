package minimal

import (
	"slices"
	"strconv"
	"time"

	"nerode/engine/automaton"
	"nerode/engine/diagram"
	"nerode/wasm/internal/ui/figure"
	"nerode/wasm/internal/ui/kit"
	"nerode/wasm/internal/view"
	"nerode/wasm/internal/workspace"
)

// A stage shows a picture, and glides from each to the next.
type stage struct {
	view.Core
	ws  *workspace.Workspace
	now func() time.Time

	picture  *picture
	stale    bool // the picture is of an earlier automaton
	viewport figure.Viewport
	glide    *glide
	// visited is one more than the state that the arrow keys are on.
	visited int
}

func (s *stage) show(p *picture, stale bool) view.Node {
	if s.stale = stale; p != s.picture {
		s.turnTo(p)
	}
	return s
}

func (s *stage) turnTo(next *picture) {
	old := s.picture
	if old == nil || old.document != next.document {
		s.picture, s.glide, s.visited = next, nil, 0
		s.viewport.Show(next.Drawing)
		s.viewport.Fit()
		return
	}
	drawn, frame, _ := s.moment()
	s.picture, s.glide, s.visited = next, nil, 0
	s.viewport.Show(next.Drawing)
	if s.ws.Host.Environment().ReducedMotion || !s.viewport.Measured() || len(next.Drawing.Arrows) > glideArrows {
		return
	}
	g := newGlide(old, drawn, next)
	if g.began, g.frame = s.now(), frame; !g.isStill(next.Drawing, s.viewport.Frame()) {
		s.glide = g
	}
}

// moment returns the drawing and the frame as they are now, and how far any glide has come.
func (s *stage) moment() (d *diagram.Drawing, frame diagram.Rect, progress float64) {
	if s.glide != nil {
		if progress = s.glide.progress(s.now()); progress < 1 {
			d, frame = s.glide.at(progress, s.viewport.Drawing(), s.viewport.Frame())
			return d, frame, progress
		}
		s.glide = nil
	}
	return s.viewport.Drawing(), s.viewport.Frame(), 1
}

// Render implements [view.Component].
func (s *stage) Render() view.Node {
	d, frame, progress := s.moment()
	if s.glide != nil {
		view.Rerender(s)
	}
	label := "The minimal DFA, with " + kit.Count(len(d.States), "state")
	return kit.Div("minimal-stage", view.ClassIf(s.stale, "minimal-stale"),
		view.ClassIf(s.glide != nil, "minimal-gliding"), view.ClassIf(s.picture.Rough, "minimal-rough"),
		s.viewport.Canvas(view.Class("minimal-canvas"), view.Flag("inert", s.stale),
			kit.Role("application"), kit.Label(label+". The arrow keys go through them."),
			view.On("keydown", s.key), view.Do("blur", s.leave),
			s.viewport.SVG(frame, label, s.ghosts(progress), s.layers(d))),
		kit.Div("unseen", view.Attribute("aria-live", "polite"), view.Text(s.describeVisited())))
}

// layers paints the figure. One of 200 states is skipped whole while the user drags in the other pane.
func (s *stage) layers(d *diagram.Drawing) view.Node {
	f := &figure.Figure{Drawing: d, Tints: make([]workspace.Tint, len(d.States))}
	if !s.stale {
		f.LitStates, f.LitArrows = s.lit()
	}
	paint := func() view.Node {
		for v, m := range s.picture.numbers {
			if !s.stale {
				f.Tints[v] = s.ws.MinimalTint(m)
			}
		}
		f.StateLook = func(v int) figure.Look { return figure.Look{Inputs: string(s.picture.naming) + s.picture.ownName(v)} }
		f.StateMarkup = s.stateMarkup
		f.ArrowMarkup = func(i int) view.MarkupOrChild { return kit.Hover(func() { s.pointAtArrow(i) }, s.ws.Unpoint) }
		return f.Layers()
	}
	type inputs struct {
		drawing *diagram.Drawing
		stale   bool
		lit     string
	}
	return view.Memo(inputs{d, s.stale, litKey(f.LitStates, f.LitArrows)}, paint)
}

// stateMarkup lets a state be pointed at. One that has another name then tells its members.
func (s *stage) stateMarkup(v int) view.MarkupOrChild {
	return view.Markup(kit.Hover(func() { s.pointAtState(v) }, s.ws.Unpoint),
		view.If(s.picture.naming != byMembers, view.Tag("title", view.Text(s.picture.ownName(v)))))
}

// litKey returns what is lit in a form that can be compared.
func litKey(states []int, arrows []automaton.Arrow) string {
	var key []byte
	for _, v := range states {
		key = append(strconv.AppendInt(key, int64(v), 10), ' ')
	}
	for _, arrow := range arrows {
		key = append(strconv.AppendInt(key, int64(arrow.From), 10), '>')
		key = append(strconv.AppendInt(key, int64(arrow.To), 10), ' ')
	}
	return string(key)
}

// ghosts paints the states that are merging away.
func (s *stage) ghosts(progress float64) view.Node {
	if s.glide == nil {
		return nil
	}
	var all view.List
	for _, g := range s.glide.ghosts {
		at := g.Centre.Lerp(s.picture.Drawing.States[g.into].Centre, progress)
		all = append(all, figure.Ghost(&g.State, at, s.ws.MinimalTint(s.picture.numbers[g.into])))
	}
	return view.Tag("g", view.Class("minimal-ghosts"), all)
}

// lit returns what the workspace lights, in the picture's numbering.
func (s *stage) lit() (states []int, arrows []automaton.Arrow) {
	shown := func(m int) int { return slices.Index(s.picture.numbers, m) }
	h := s.ws.Lit()
	for _, m := range h.MinimalStates {
		if v := shown(m); v >= 0 {
			states = append(states, v)
		}
	}
	for _, arrow := range slices.Concat(h.MinimalArrows, s.images(s.ws.Pointed())) {
		if from, to := shown(arrow.From), shown(arrow.To); from >= 0 && to >= 0 {
			arrows = append(arrows, automaton.Arrow{From: from, To: to})
		}
	}
	return states, arrows
}

// images returns the minimal arrows that the lit arrows of a DFA become.
func (s *stage) images(h workspace.Highlight) (images []automaton.Arrow) {
	classOf := s.picture.analysis.ClassOf
	for _, arrow := range h.Arrows {
		if max(arrow.From, arrow.To) < len(classOf) && len(h.MinimalArrows) == 0 {
			images = append(images, automaton.Arrow{From: int(classOf[arrow.From]), To: int(classOf[arrow.To])})
		}
	}
	return images
}

func (s *stage) pointAtState(v int) {
	if !s.stale && v < len(s.picture.numbers) {
		s.ws.PointAtMinimal(s.picture.numbers[v])
	}
}

// pointAtArrow lights an arrow, and those of the user's that it stands for.
func (s *stage) pointAtArrow(i int) {
	if s.stale || i >= len(s.picture.Drawing.Arrows) {
		return
	}
	p := s.picture
	arrow := &p.Drawing.Arrows[i]
	h := workspace.Highlight{MinimalArrows: []automaton.Arrow{{From: p.numbers[arrow.From], To: p.numbers[arrow.To]}}}
	for _, t := range p.order.Origin.Transitions {
		if slices.Contains(p.order.Members[arrow.From], t.From) && slices.Contains(arrow.Symbols, t.On) {
			h.Arrows = append(h.Arrows, t.Arrow())
		}
	}
	s.ws.Point(h)
}
