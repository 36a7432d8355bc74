package editor

import (
	"slices"

	"nerode/engine/automaton"
	"nerode/engine/diagram"
	"nerode/engine/typeset"
)

// An arrow with no label yet is unfinished. Within the editor it is a move on the symbol noLabel, so it
// is bent, redirected, deleted and undone like any other. The rest of the program never sees such a
// move: [Editor.Automaton] leaves it out, and so it is neither analysed nor saved.
//
// noLabel is not UTF-8, so no real symbol can be mistaken for it.
const noLabel = "\xff"

func isUnfinished(t automaton.Transition) bool { return t.On == noLabel }

// withArrow makes sure that a has the arrow, if only unfinished.
func withArrow(a *automaton.Automaton, arrow Arrow) *automaton.Automaton {
	return withMore(a, arrow)
}

// withoutUnfinished returns a itself if all its arrows have labels.
func withoutUnfinished(a *automaton.Automaton) *automaton.Automaton {
	if !slices.ContainsFunc(a.Transitions, isUnfinished) {
		return a
	}
	b := *a
	b.Transitions = slices.DeleteFunc(slices.Clone(a.Transitions), isUnfinished)
	return &b
}

// withUnfinishedOf returns a with the unfinished arrows of before, of which a is a version edited elsewhere.
func withUnfinishedOf(before, a *automaton.Automaton) *automaton.Automaton {
	counterpart := func(q int) int {
		r := a.Index(before.States[q].Name)
		if renamed := r < 0 && len(a.States) == len(before.States) && before.Index(a.States[q].Name) < 0; renamed {
			return q
		}
		return r
	}
	for _, t := range before.Transitions {
		if !isUnfinished(t) || !drawable(a) {
			continue
		}
		arrow := Arrow{From: counterpart(t.From), To: counterpart(t.To)}
		if arrow.From < 0 || arrow.To < 0 || symbolsOn(a, arrow) != nil {
			continue
		}
		a = withArrow(a, arrow)
		if a.States[arrow.From].At == before.States[t.From].At && a.States[arrow.To].At == before.States[t.To].At {
			a = withCurve(a, arrow, t.Curve)
		}
	}
	return a
}

// alphabetOf returns the symbols of a document that may have unfinished arrows.
func alphabetOf(a *automaton.Automaton) []string { return withoutUnfinished(a).Symbols() }

// markUnfinished takes the symbols from the unfinished arrows of a new drawing, and labels them with a question mark.
func markUnfinished(d *diagram.Drawing) {
	for i := range d.Arrows {
		if arrow := &d.Arrows[i]; slices.Contains(arrow.Symbols, noLabel) {
			arrow.Symbols, arrow.Label.Lines = nil, []typeset.Text{typeset.Symbol("?", "")}
		}
	}
}

// Unfinished returns how many arrows have no label yet. In [Editor.Drawing] they have no symbols.
func (e *Editor) Unfinished() int { return len(e.now.doc.Transitions) - len(e.Automaton().Transitions) }

// Awaited returns the arrow that has just been sketched, which takes the next symbols that are typed or tapped, or nil.
func (e *Editor) Awaited() *Arrow {
	if s := e.now.selection; s.sketched && e.writing == nil && e.gesture == nil && !e.ReadOnly {
		return &s.arrows[0]
	}
	return nil
}

// sketchArrow adds an arrow to a. No field opens, since the label may be written by hand, and much later.
func (e *Editor) sketchArrow(a *automaton.Automaton, arrow Arrow, curve automaton.Curve) {
	if a = withArrow(a, arrow); curve.Set {
		a = withCurve(a, arrow, curve)
	}
	e.edit(a, selection{arrows: []Arrow{arrow}, sketched: true})
}
