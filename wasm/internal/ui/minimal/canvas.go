package minimal

import (
	"slices"
	"time"

	"nerode/engine/diagram"
	"nerode/engine/explain"
	"nerode/wasm/internal/pipeline"
	"nerode/wasm/internal/ui/figure"
	"nerode/wasm/internal/ui/kit"
	"nerode/wasm/internal/view"
	"nerode/wasm/internal/workspace"
)

// A canvas shows a picture, and glides from each to the next.
type canvas struct {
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

func (c *canvas) show(p *picture, stale bool) view.Node {
	if c.stale = stale; p != c.picture {
		c.turnTo(p)
	}
	return c
}

func (c *canvas) turnTo(next *picture) {
	old := c.picture
	if old == nil || old.document != next.document {
		c.picture, c.glide, c.visited = next, nil, 0
		c.viewport.Show(next.Drawing)
		c.viewport.Fit()
		return
	}
	drawn, frame, _ := c.moment()
	c.picture, c.visited = next, 0
	if c.viewport.Show(next.Drawing); old.stage != next.stage {
		c.viewport.Fit()
	}
	if c.glide != nil && samePlaces(old.Drawing, next.Drawing) {
		return // The glide goes on. If each edit began it again, it would not end while the user kept working.
	}
	c.glide = nil
	if c.ws.Host.Environment().ReducedMotion || !c.viewport.Measured() || len(next.Drawing.Arrows) > glideArrows {
		return
	}
	g := newGlide(old, drawn, next)
	if g.began, g.frame = c.now(), frame; !g.movesNothing(next.Drawing, c.viewport.Frame()) {
		c.glide, g.opening = g, next.Drawing.Enlarged(drawn.TextSize()).Moved(g.from)
	}
}

// moment returns the drawing and the frame as they are now, and how far any glide has come.
func (c *canvas) moment() (d *diagram.Drawing, frame diagram.Rect, progress float64) {
	if g := c.glide; g != nil {
		if g.opening != nil {
			return g.opening, g.frame, 0
		}
		if progress = g.progress(c.now()); progress < 1 {
			d, frame = g.at(progress, c.viewport.Drawing(), c.viewport.Frame())
			return d, frame, progress
		}
		c.glide = nil
	}
	return c.viewport.Drawing(), c.viewport.Frame(), 1
}

func (c *canvas) glideLeft() time.Duration {
	if c.glide == nil {
		return 0
	}
	return max(0, glideTime-c.now().Sub(c.glide.began))
}

// Render implements [view.Component].
func (c *canvas) Render() view.Node {
	d, frame, progress := c.moment()
	painted := frame
	if c.glide != nil {
		painted, c.glide.opening = c.glide.frame, nil
		view.Rerender(c)
	}
	label := c.ws.StageTitle(c.picture.stage) + ", with " + kit.Count(len(d.States), "state")
	return kit.Div("minimal-stage", view.ClassIf(c.stale, "minimal-stale"),
		view.ClassIf(c.glide != nil, "minimal-gliding"), view.ClassIf(c.picture.Rough, "minimal-rough"),
		c.viewport.Canvas(view.Class("minimal-canvas"), view.Flag("inert", c.stale),
			kit.Role("application"), kit.Label(label+". The arrow keys go through them."),
			view.On("keydown", c.key), view.Do("blur", c.leave),
			c.viewport.Lens(painted, frame, c.viewport.SVG(painted, label, c.ghosts(progress), c.layers(d)))),
		kit.Div("unseen", view.Attribute("aria-live", "polite"), view.Text(c.describeVisited())))
}

// layers paints the figure. One of 200 states is skipped whole while the user drags in the other pane.
func (c *canvas) layers(d *diagram.Drawing) view.Node {
	f := &figure.Figure{Drawing: d, Tints: make([]workspace.Tint, len(d.States))}
	step := c.step()
	if !c.stale {
		f.LitStates, f.LitArrows = c.lit()
	}
	paint := func() view.Node {
		var unbuilt explain.Focus
		if step != nil {
			unbuilt = step.Unbuilt
		}
		for v := range d.States {
			f.Tints[v] = c.tint(v, step)
		}
		f.StateLook = func(v int) figure.Look {
			return figure.Look{Class: faintIf(slices.Contains(unbuilt.States, v)), Inputs: c.picture.tooltip(v)}
		}
		f.ArrowLook = func(i int) figure.Look {
			arrow := d.Arrows[i].Arrow
			faint := slices.Contains(unbuilt.States, arrow.From) || slices.Contains(unbuilt.Arrows, arrow)
			return figure.Look{Class: faintIf(faint)}
		}
		f.StateMarkup = c.stateMarkup
		f.ArrowMarkup = func(i int) view.MarkupOrChild { return kit.Hover(func() { c.pointAtArrow(i) }, c.ws.Unpoint) }
		return f.Layers()
	}
	type inputs struct {
		drawing *diagram.Drawing
		step    *workspace.Step
		stale   bool
		lit     string
	}
	return view.Memo(inputs{d, step, c.stale, litKey(f.LitStates, f.LitArrows)}, paint)
}

// step returns the step of the working, if that is about the picture.
func (c *canvas) step() *workspace.Step {
	if step := c.ws.Step(); step != nil && step.Stage == c.picture.stage && !c.stale {
		return step
	}
	return nil
}

func (c *canvas) tint(v int, step *workspace.Step) workspace.Tint {
	switch q := c.picture.numbers[v]; {
	case c.stale:
		return workspace.Untinted
	case step != nil && q < len(step.Tints):
		return step.Tints[q]
	default:
		return c.ws.StageTint(c.picture.stage, q)
	}
}

func faintIf(faint bool) string {
	if faint {
		return "faint"
	}
	return ""
}

// tooltip says what the name of a state stands for, or is empty if the name says it.
func (p *picture) tooltip(v int) string {
	if len(p.names.Input.States) > maxMoves {
		return ""
	}
	return meaning(p.names, p.stage, p.numbers[v])
}

// stateMarkup lets a state be pointed at, and picked for the working to explain.
func (c *canvas) stateMarkup(v int) view.MarkupOrChild {
	pick := func() {
		inTables := c.picture.stage == pipeline.Subsets || c.picture.stage == pipeline.Completed
		if pick := c.ws.Lit().Pick; pick != nil && inTables && v < len(c.picture.numbers) {
			pick(c.picture.Automaton.States[v].Name)
		}
	}
	tooltip := c.picture.tooltip(v)
	return view.Markup(kit.Hover(func() { c.pointAtState(v) }, c.ws.Unpoint), view.Do("click", pick),
		view.If(tooltip != "", view.Tag("title", view.Text(tooltip))))
}

// ghosts paints the states that are merging away.
func (c *canvas) ghosts(progress float64) view.Node {
	if c.glide == nil {
		return nil
	}
	var all view.List
	for _, g := range c.glide.ghosts {
		at := g.Centre.Lerp(c.picture.Drawing.States[g.into].Centre, progress)
		all = append(all, figure.Ghost(&g.State, at, c.tint(g.into, c.step())))
	}
	return view.Tag("g", view.Class("minimal-ghosts"), all)
}
