package why

import (
	"slices"
	"time"

	"nerode/engine/automaton"
	"nerode/engine/diagram"
	"nerode/wasm/internal/job"
	"nerode/wasm/internal/ui/figure"
	"nerode/wasm/internal/ui/kit"
	"nerode/wasm/internal/ui/notes"
	"nerode/wasm/internal/view"
	"nerode/wasm/internal/workspace"
)

// layoutDelay keeps the layout of the figure out of the frame of an edit.
const layoutDelay = 40 * time.Millisecond

var layOut = job.Define("why.layout", diagram.Place)

// A stepFigure is the figure of the automaton that a step is about, for when the result pane is out of sight.
type stepFigure struct {
	of     *automaton.Automaton
	placed *automaton.Automaton // nil until the layout comes
	cancel func()

	drawing *diagram.Drawing
	sign    string // of the drawing
}

// follow lays a out, unless it has the structure that the stepFigure already shows.
func (k *stepFigure) follow(p *Panel, a *automaton.Automaton) {
	if k.of != nil && k.of.SameStructure(a) {
		k.of = a
		return
	}
	if k.cancel != nil {
		k.cancel()
	}
	*k = stepFigure{of: a}
	k.cancel = p.ws.Host.After(layoutDelay, func() {
		k.cancel = layOut.Run(p.ws.Jobs, a, func(placed *automaton.Automaton, _ error) { k.placed = placed }).Cancel
	})
}

func (p *Panel) figure(s *scene) view.Node {
	a, k := s.step.Figure, &p.stepFigure
	if a == nil {
		return p.repeatedDrawing(s)
	}
	inResultPane := p.ws.Shows(workspace.MinimalPane) && !p.repeatsDrawing
	if inResultPane || len(a.States) > notes.MaxFigure {
		return nil
	}
	k.follow(p, a)
	if k.placed == nil {
		return kit.Div("why-figure")
	}
	if sign := p.ws.Epsilon(); k.sign != sign {
		k.drawing, k.sign = diagram.Draw(k.placed, diagram.Options{Epsilon: sign}), sign
	}
	return kit.Div("why-figure", view.Key(s.outline.Reversals == nil), // whose states have other listeners
		view.Memo(p.memoKey(s), func() view.Node { return p.paint(s, k.drawing) }))
}

// RepeatDrawing says whether each step should have a copy of the drawing.
func (p *Panel) RepeatDrawing(on bool) { p.repeatsDrawing = on }

// repeatedDrawing returns a copy of the drawing, in which the step lights up its states and arrows.
func (p *Panel) repeatedDrawing(s *scene) view.Node {
	nothingLit := s.at == atOverview && !s.evidence
	drawable := len(p.ws.Automaton().States) <= notes.MaxFigure && p.ws.Editor.Drawing() != nil
	if !p.repeatsDrawing || nothingLit || !drawable {
		return nil
	}
	return kit.Div("why-figure", notes.Document(p.ws))
}

func (p *Panel) paint(s *scene, d *diagram.Drawing) view.Node {
	step := &s.step
	f := figure.Figure{Drawing: d, LitStates: step.Shown.States, LitArrows: step.Shown.Arrows}
	f.ArrowLook = func(i int) figure.Look { return faintIf(slices.Contains(step.Unbuilt.Arrows, d.Arrows[i].Arrow)) }
	f.StateLook = func(q int) figure.Look { return faintIf(slices.Contains(step.Unbuilt.States, q)) }
	// Brzozowski's figures are not of the working's DFA.
	ofTables := s.outline.Reversals == nil
	if ofTables {
		f.Tints, f.LitStates = s.tints, slices.Concat(f.LitStates, p.lit())
		f.StateMarkup = func(q int) view.MarkupOrChild {
			return view.List{kit.Hover(func() { p.point(q) }, func() { p.point() }),
				view.Do("click", func() { p.pick(d.States[q].Name) })}
		}
	}
	return f.Zoomable("The automaton that this step is about")
}

func faintIf(faint bool) figure.Look {
	if faint {
		return figure.Look{Class: "faint"}
	}
	return figure.Look{}
}
