package expression

import (
	"slices"
	"unicode/utf8"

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
	// source is the automaton whose states are being removed, as it is drawn.
	source *automaton.Automaton
}

var drawFrame = job.Define("expression.draw", func(f frame, m automaton.Monitor) (*diagram.Drawing, error) {
	a, err := f.placed(m)
	if err != nil {
		return nil, err
	}
	d := diagram.Draw(a, diagram.Options{})
	for i := range d.Arrows {
		d.Arrows[i].Label.Lines = []typeset.Text{italicised(d.Arrows[i].Symbols[0])}
	}
	return d, nil
})

// placed keeps the states where they are drawn, so that the eye can follow a
// step. Once the labels have outgrown those places, it lays them out anew.
func (f frame) placed(m automaton.Monitor) (*automaton.Automaton, error) {
	source, err := diagram.Place(f.source, m)
	if err != nil {
		return nil, err
	}
	a, places := f.automaton(), placesWithEnds(source)
	for q := range a.States {
		s := &a.States[q]
		s.Placed, s.At = true, places[slices.Index(f.names, s.Name)]
	}
	if slices.ContainsFunc(a.Transitions, func(t automaton.Transition) bool { return cramped(a, t) }) {
		return diagram.Layout(f.automaton(), m)
	}
	return a, nil
}

// placesWithEnds returns the places of a's states, then one at the left for the new start and one
// at the right for the new end.
func placesWithEnds(a *automaton.Automaton) []automaton.Point {
	const gap = 4.5 * diagram.Radius
	var places []automaton.Point
	start, end := a.States[0].At, a.States[0].At
	for _, s := range a.States {
		places = append(places, s.At)
		start.X, end.X = min(start.X, s.At.X), max(end.X, s.At.X)
		if s.Start {
			start.Y = s.At.Y
		}
		if s.Accepting {
			end.Y = s.At.Y
		}
	}
	return append(places, start.Add(automaton.Point{X: -gap}), end.Add(automaton.Point{X: gap}))
}

// cramped reports whether a move's label is too long for its arrow. A loop has about as much room as a short arrow.
func cramped(a *automaton.Automaton, t automaton.Transition) bool {
	const characterWidth = 10
	room := 4 * diagram.Radius
	if t.From != t.To {
		room = a.States[t.From].At.Distance(a.States[t.To].At) - 2*diagram.Radius
	}
	return float64(characterWidth*utf8.RuneCountInString(t.On)) > room
}

func (f frame) arrows() []regex.Arrow {
	if f.done == 0 {
		return f.Arrows
	}
	return f.Steps[f.done-1].Arrows
}

// automaton returns the states and arrows that are left, with each label for a symbol.
func (f frame) automaton() *automaton.Automaton {
	const longest = 36 // characters of a label; the text beside the picture has it in full
	a := &automaton.Automaton{}
	state := func(q int) int {
		if a.Index(f.names[q]) < 0 {
			isStart, isEnd := q == len(f.names)-2, q == len(f.names)-1
			a.States = append(a.States, automaton.State{Name: f.names[q], Start: isStart, Accepting: isEnd})
		}
		return a.Index(f.names[q])
	}
	state(len(f.names) - 2)
	for _, arrow := range f.arrows() {
		label := []rune(arrow.Label)
		if len(label) > longest {
			label = append(label[:longest-1], '…')
		}
		move := automaton.Transition{From: state(arrow.From), On: string(label), To: state(arrow.To)}
		a.Transitions = append(a.Transitions, move)
	}
	state(len(f.names) - 1)
	return a
}

// figure shows the automaton before this page's step, with the state that is about to go lit.
func (w *working) figure(p *Pane, e *elimination, source *automaton.Automaton) view.Node {
	shown := frame{e, max(0, w.page-1), source}
	if arrows := len(shown.arrows()); arrows > maxPicturedArrows {
		return kit.Placeholder(kit.Say(kit.Count(arrows, "arrow") + " are too many to draw here."))
	}
	d, status := w.picture.Get(p.ws.Jobs, drawFrame, shown)
	if !status.Ready() {
		return kit.Div("expression-figure", kit.Status(status))
	}
	f := figure.Figure{Drawing: d}
	if w.page > 0 && w.page <= len(e.Steps) {
		removed := e.names[e.Steps[w.page-1].State]
		q := slices.IndexFunc(d.States, func(s diagram.State) bool { return s.Name == removed })
		f.LitStates = []int{q}
		for _, a := range d.Arrows {
			if a.From == q || a.To == q {
				f.LitArrows = append(f.LitArrows, a.Arrow)
			}
		}
	}
	return kit.Div("expression-figure", f.Zoomable("The states and arrows that are left"))
}
