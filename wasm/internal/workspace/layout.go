package workspace

import (
	"math"
	"slices"
	"time"

	"nerode/engine/automaton"
	"nerode/engine/diagram"
	"nerode/wasm/internal/job"
)

// A typed automaton of up to maxRearranged states is laid out afresh at the first pause after its arrows change.
const (
	maxRearranged = 30
	typingPause   = 400 * time.Millisecond
)

// A layoutRequest is an automaton and the pane to lay it out for.
type layoutRequest struct {
	Automaton *automaton.Automaton
	Pane      diagram.Pane
}

var (
	place = job.Define("place", func(r layoutRequest, m automaton.Monitor) (*automaton.Automaton, error) {
		return r.Pane.Place(r.Automaton, m)
	})
	layOut = job.Define("layout", func(r layoutRequest, m automaton.Monitor) (*automaton.Automaton, error) {
		return r.Pane.Layout(r.Automaton, m)
	})
)

// layouts is what the workspace knows of the positions that it gave.
type layouts struct {
	placing, rearranging *job.Task
	// automatic holds the documents in which no position is a person's or a file's.
	automatic map[*automaton.Automaton]bool
	// untidy says that arrows have been typed since the last layout.
	untidy bool
}

// Pane returns the room that the user's automaton is laid out for: the canvas's, or a guess until that has a size.
func (w *Workspace) Pane() diagram.Pane {
	switch pane := w.Editor.Pane(); {
	case pane.Width > 0:
		return pane
	case w.Host.Environment().Narrow:
		return diagram.Pane{Width: 350, Height: 280}
	}
	return diagram.Pane{Width: 680, Height: 240}
}

// LayOut gives every state of a a new place that suits the canvas. It calls done as [job.Kind.Run] does.
func (w *Workspace) LayOut(a *automaton.Automaton, done func(*automaton.Automaton, error)) *job.Task {
	return layOut.Run(w.Jobs, layoutRequest{a, w.Pane()}, done)
}

// Placing reports whether the states are waiting for their layout.
func (w *Workspace) Placing() bool { return w.placing.Running() }

// placed lays out the states that have no position. It always commits at once, so that edits stay in order.
// If the layout is slow, the states wait on a grid until it comes.
func (w *Workspace) placed(a *automaton.Automaton, commit func(*automaton.Automaton)) {
	w.placing.Cancel()
	w.rearranging.Cancel()
	if len(a.States) > MaxPlaced {
		commit(a)
		return
	}
	given, before, document := a, w.Automaton(), w.Editor.Document()
	unplaced := !slices.ContainsFunc(a.States, func(s automaton.State) bool { return s.Placed })
	var waiting *automaton.Automaton
	w.placing = place.Run(w.Jobs, layoutRequest{a, w.Pane()}, func(laidOut *automaton.Automaton, err error) {
		switch {
		case err != nil:
		case waiting == nil:
			a = laidOut
		case waiting == w.Automaton():
			w.showLayout(laidOut, w.automatic[waiting])
		}
	})
	a = onGrid(a)
	if commit(a); a != given {
		w.Editor.Fit()
	}
	waiting = w.Automaton()
	typed := w.Tab == TableTab && document == w.Editor.Document() && w.automatic[before]
	if unplaced || typed {
		w.automatic[waiting] = true
	}
	w.untidy = typed && !unplaced && len(a.States) <= maxRearranged && (w.untidy || !sameArrows(before, a))
	if w.untidy {
		w.Host.After(typingPause, func() { w.rearrange(waiting) })
	}
}

// rearrange lays out a typed automaton as a whole.
// Its states were placed one at a time, before their arrows were known.
func (w *Workspace) rearrange(a *automaton.Automaton) {
	if a != w.Automaton() {
		return
	}
	w.placing.Cancel()
	w.rearranging = w.LayOut(a, func(laidOut *automaton.Automaton, err error) {
		if err == nil && a == w.Automaton() && !w.Editor.Dragging() && w.Editor.Field() == nil {
			w.untidy = false
			w.showLayout(laidOut, true)
		}
	})
}

func (w *Workspace) showLayout(a *automaton.Automaton, automatic bool) {
	w.Editor.Amend(a)
	w.Editor.Fit()
	if automatic {
		w.automatic[a] = true
	}
}

// sameArrows reports whether two automata have the same start and the same moves, whatever their names and symbols.
func sameArrows(a, b *automaton.Automaton) bool {
	sameEnds := func(s, t automaton.Transition) bool { return s.Arrow() == t.Arrow() }
	return len(a.States) == len(b.States) && slices.Equal(a.Starts(), b.Starts()) &&
		slices.EqualFunc(a.Transitions, b.Transitions, sameEnds)
}

// onGrid puts the states that have no position in rows below the others.
func onGrid(a *automaton.Automaton) *automaton.Automaton {
	const pitch = 5 * diagram.Radius
	unplaced, top := 0, 0.0
	for _, s := range a.States {
		if s.Placed {
			top = max(top, s.At.Y+pitch)
		} else {
			unplaced++
		}
	}
	if unplaced == 0 {
		return a
	}
	a = a.Clone()
	columns, i := int(math.Ceil(math.Sqrt(float64(unplaced)))), 0
	for q := range a.States {
		if s := &a.States[q]; !s.Placed {
			y := min(top+float64(i/columns)*pitch, automaton.MaxCoordinate)
			s.Placed, s.At = true, automaton.Point{X: float64(i%columns) * pitch, Y: y}
			i++
		}
	}
	return a
}
