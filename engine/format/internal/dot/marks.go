package dot

import (
	"cmp"
	"slices"
	"strings"

	"nerode/engine/automaton"
	"nerode/engine/format/internal/draft"
	"nerode/engine/format/internal/label"
)

// arrows marks the states that loose arrows point at or leave, and returns the arrows between states.
func (r *reader) arrows() (arrows []label.Arrow) {
	for _, e := range r.edges {
		r.Tick()
		switch from, to := r.state[e.from], r.state[e.to]; {
		case from >= 0 && to >= 0:
			on := strings.TrimSpace(r.text(e.label, ""))
			arrows = append(arrows, label.Arrow{Transition: automaton.Transition{From: from, On: on, To: to}, At: e.at})
		case strings.Contains(e.style, "invis"):
		case to >= 0:
			r.States[to].Start = true
			if tail := &r.nodes[e.from]; !tail.isHidden() {
				r.Note(e.at, "The node %s was read as the tail of the start arrow, not as a state.", automaton.Quote(cmp.Or(r.nameOf(tail), tail.id.text)))
			}
		case from >= 0 && !r.States[from].Accepting:
			r.States[from].Accepting = true
			r.Note(e.at, "An arrow leads from %s to nowhere, which was taken to mean that it accepts.", automaton.Quote(r.States[from].Name))
		}
	}
	return arrows
}

// findStart looks for other signs of the start, if no arrow shows it: OpenFst draws it in bold.
func (r *reader) findStart() {
	if len(r.Starts()) > 0 {
		return
	}
	var marked []int
	for i, q := range r.state {
		if n := &r.nodes[i]; q >= 0 && (n.root || n.style == "bold" || !n.labelled && label.IsStart(n.label.text)) {
			marked = append(marked, i)
		}
	}
	if len(marked) == 1 {
		s := &r.States[r.state[marked[0]]]
		s.Start = true
		r.Note(r.nodes[marked[0]].id.at, "There is no start arrow. %s stands out, and was read as the start.", automaton.Quote(s.Name))
	}
}

// refuseOthers stops the reader at a Moore machine or at a graph that is no machine at all.
func (r *reader) refuseOthers(arrows []label.Arrow) {
	outputs, boxes, example := 0, 0, ""
	for i, q := range r.state {
		if q < 0 {
			continue
		}
		r.Tick()
		n, name := &r.nodes[i], r.States[q].Name
		if state, output, found := strings.Cut(name, "/"); strings.Contains(n.shape, "record") && strings.Contains(name, "|") ||
			found && label.IsWord(strings.TrimSpace(state)) && label.IsWord(strings.TrimSpace(output)) {
			outputs, example = outputs+1, name
		}
		if draft.Among(n.shape, "box rect rectangle record Mrecord diamond") {
			boxes++
		}
	}
	if strings.HasPrefix(r.comment, label.Alphabet(nil)) {
		return
	}
	if len(arrows) > 0 && !slices.ContainsFunc(arrows, func(a label.Arrow) bool { return a.On != "" }) && (boxes > 0 || len(r.Starts()) == 0 || !r.AnyAccepting()) {
		r.Refuse(draft.Nowhere, label.Graph, "None of its arrows has a label.")
	}
	if outputs > 0 && outputs == len(r.States) && !r.AnyAccepting() {
		r.Refuse(draft.Nowhere, label.Moore, "Its states have outputs, as in "+automaton.Quote(example)+".")
	}
}

// findAccepting asks about states that may be meant to accept without being drawn so.
func (r *reader) findAccepting() {
	late := slices.DeleteFunc(r.late, func(n int) bool { return r.state[n] < 0 || r.States[r.state[n]].Accepting })
	if len(late) > 0 {
		question := draft.Question{Option: draft.AcceptingOption, Readings: []draft.Reading{
			{Value: "drawn", Said: "It was read as drawn.", Label: "Read it as drawn"},
			{Value: "listed", Said: "It was read as accepting.", Label: "Make it accepting"},
		}}
		n := &r.nodes[late[0]]
		if r.Ask(question, draft.Nowhere, "%s is listed among the double circles, but too late for Graphviz to draw it as one.", automaton.Quote(n.id.text)) == "listed" {
			for _, n := range late {
				r.States[r.state[n]].Accepting = true
			}
		}
	} else if !r.AnyAccepting() {
		r.askLooks()
	}
}

// mostLooks is the most kinds of state that a person would tell apart by colour or shape.
const mostLooks = 4

// askLooks offers each colour or shape as the mark of accepting states.
func (r *reader) askLooks() {
	look := func(n *node) string { return cmp.Or(n.fill, n.colour, n.shape, "plain") }
	var looks []string
	for i, q := range r.state {
		if l := look(&r.nodes[i]); q >= 0 && len(looks) <= mostLooks && !slices.Contains(looks, l) {
			looks = append(looks, l)
		}
	}
	if len(looks) < 2 || len(looks) > mostLooks {
		return
	}
	question := draft.Question{Option: draft.AcceptingOption, Readings: []draft.Reading{{Value: "drawn", Said: "Every word is rejected.", Label: "Let none accept"}}}
	for _, l := range looks {
		name := automaton.Quote(l)
		question.Readings = append(question.Readings, draft.Reading{Value: l, Said: "The " + name + " ones accept.", Label: "Let the " + name + " ones accept"})
	}
	chosen := r.Ask(question, draft.Nowhere, "No accepting state is marked with a double circle, but the states differ in colour or shape.")
	for i, q := range r.state {
		if q >= 0 && look(&r.nodes[i]) == chosen {
			r.States[q].Accepting = true
		}
	}
}
