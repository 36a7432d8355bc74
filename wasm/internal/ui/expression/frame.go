package expression

import (
	"slices"

	"nerode/engine/automaton"
	"nerode/engine/diagram"
	"nerode/engine/regex"
	"nerode/engine/typeset"
	"nerode/wasm/internal/job"
	"nerode/wasm/internal/ui/figure"
	"nerode/wasm/internal/ui/kit"
	"nerode/wasm/internal/view"
)

// maxPicturedArrows bounds a picture whose every arrow carries an expression.
const maxPicturedArrows = 100

// A frame is the picture of an elimination after some of its steps.
type frame struct {
	*elimination
	done int
}

var drawFrame = job.Define("expression.draw", func(f frame, m automaton.Monitor) (*diagram.Drawing, error) {
	a, err := diagram.Layout(f.automaton(), m)
	if err != nil {
		return nil, err
	}
	d := diagram.Draw(a, diagram.Options{})
	for i := range d.Arrows {
		d.Arrows[i].Label.Lines = []typeset.Text{italicised(d.Arrows[i].Symbols[0])}
	}
	return d, nil
})

func (f frame) arrows() []regex.Arrow {
	if f.done == 0 {
		return f.Arrows
	}
	return f.Steps[f.done-1].Arrows
}

// automaton returns the states and arrows that are left, with each label for a symbol.
func (f frame) automaton() *automaton.Automaton {
	const longest = 24 // characters of a label; the text beside the picture has it in full
	a := &automaton.Automaton{}
	state := func(q int) int {
		if a.Index(f.names[q]) < 0 {
			a.States = append(a.States, automaton.State{Name: f.names[q], Start: q == len(f.names)-2, Accepting: q == len(f.names)-1})
		}
		return a.Index(f.names[q])
	}
	state(len(f.names) - 2)
	for _, arrow := range f.arrows() {
		label := []rune(arrow.Label)
		if len(label) > longest {
			label = append(label[:longest-1], '…')
		}
		a.Transitions = append(a.Transitions, automaton.Transition{From: state(arrow.From), On: string(label), To: state(arrow.To)})
	}
	state(len(f.names) - 1)
	return a
}

// figure shows the automaton before this page's step, with the state that is about to go lit.
func (w *working) figure(p *Pane, e *elimination) view.Node {
	if arrows := len(frame{e, max(0, w.page-1)}.arrows()); arrows > maxPicturedArrows {
		return kit.Placeholder(kit.Say(kit.Count(arrows, "arrow") + " are too many to draw here."))
	}
	d, status := w.picture.Get(p.ws.Jobs, drawFrame, frame{e, max(0, w.page-1)})
	if !status.Ready() {
		return kit.Div("expression-figure", kit.Status(status))
	}
	f := figure.Figure{Drawing: d}
	if w.page > 0 && w.page <= len(e.Steps) {
		q := slices.IndexFunc(d.States, func(s diagram.State) bool { return s.Name == e.names[e.Steps[w.page-1].State] })
		f.LitStates = []int{q}
		for _, a := range d.Arrows {
			if a.From == q || a.To == q {
				f.LitArrows = append(f.LitArrows, a.Arrow)
			}
		}
	}
	return kit.Div("expression-figure", f.Fitted("The states and arrows that are left"))
}
