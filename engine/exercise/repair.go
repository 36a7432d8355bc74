package exercise

import (
	"nerode/engine/automaton"
	"nerode/engine/explain/prose"
	"nerode/engine/internal/repair"
)

// mostEdits is the largest repair that is looked for.
const mostEdits = 3

// A Repair is the outcome of looking for the fewest edits that give a drawing the right language.
type Repair struct {
	// Automaton is the drawing with the edits made, or nil if no repair was found.
	Automaton *automaton.Automaton
	// Edits has a sentence for each edit.
	Edits []Feedback
	// Hints lead to the edits in stages: what is wrong, at which state, and then each edit.
	Hints []Feedback

	// atLeast is a proved lower bound on the number of edits.
	atLeast int
}

// findRepair returns nil if the drawing needs no edit.
func (p *Problem) findRepair(drawing *automaton.Automaton, m automaton.Monitor) (*Repair, error) {
	var found repair.Result
	if p.minimal != nil {
		var err error
		options := repair.Options{Complete: p.Exercise.Require.Complete, Most: mostEdits}
		if found, err = repair.Find(drawing, p.Given[0], options, m); unlessLimit(err) != nil {
			return nil, err
		} else if err != nil {
			found = repair.Result{}
		}
	}
	r := &Repair{Automaton: found.Automaton, atLeast: found.AtLeast}
	switch {
	case found.Automaton == nil && found.AtLeast > 1:
		r.Hints = []Feedback{tell("No small repair was found. It would take at least % edits.", found.AtLeast)}
		return r, nil
	case found.Automaton == nil:
		r.Hints = []Feedback{tell("No small repair was found.")}
		return r, nil
	case len(found.Edits) == 0:
		return nil, nil
	}
	for i, edit := range found.Edits {
		what, where, how := describeEdit(edit, found.Automaton)
		if edit.State < len(drawing.States) {
			where, how = where.about(drawing, edit.State), how.about(drawing, edit.State)
			if edit.Kind == repair.Redirect || edit.Kind == repair.RemoveMove {
				how.Lit[0].Arrows = []automaton.Arrow{{From: edit.State, To: edit.Was}}
			}
		}
		if i == 0 && len(found.Edits) == 1 {
			r.Hints = []Feedback{tell("% One edit gives the right language.", what), where}
		} else if i == 0 {
			r.Hints = []Feedback{tell("The smallest repair takes % edits. %", len(found.Edits), what), where}
		}
		r.Edits = append(r.Edits, how)
	}
	r.Hints = append(r.Hints, r.Edits...)
	return r, nil
}

// describeEdit says what kind of thing is wrong, where it is, and how to mend it.
func describeEdit(e repair.Edit, mended *automaton.Automaton) (what string, where, how Feedback) {
	name := func(q int) prose.Text { return prose.Name(mended.States[q].Name) }
	state, on := name(e.State), prose.Symbols(e.On)
	if e.On == automaton.Epsilon {
		on = prose.Symbols()
	}
	leaves, look := tell("The arrow leaves state %.", state), tell("Look at state %.", state)
	switch after := mended.States[e.State]; {
	case e.Kind == repair.Redirect:
		return "One arrow is wrong.", leaves,
			tell("Send the move from % on % to %, in place of %.", state, on, name(e.To), name(e.Was))
	case e.Kind == repair.AddMove:
		return "One arrow is missing.", leaves, tell("Add a move from % on % to %.", state, on, name(e.To))
	case e.Kind == repair.RemoveMove:
		return "One arrow should not be there.", leaves,
			tell("Remove the move from % on % to %.", state, on, name(e.Was))
	case e.Kind == repair.AddState:
		return "One state is missing.", tell("Look for two words that reach one state but need different futures."),
			tell("Add a state, here called %.", state)
	case e.Kind == repair.SwitchAcceptance && after.Accepting:
		return "One state has the wrong acceptance.", look, tell("Make % an accepting state.", state)
	case e.Kind == repair.SwitchAcceptance:
		return "One state has the wrong acceptance.", look, tell("Make % a rejecting state.", state)
	case e.Kind == repair.MoveStart:
		return "The start is wrong.", look, tell("Make % the only start state.", state)
	case after.Start:
		return "The start is wrong.", look, tell("Make % a start state too.", state)
	}
	return "The start is wrong.", look, tell("Take the start mark off %.", state)
}
