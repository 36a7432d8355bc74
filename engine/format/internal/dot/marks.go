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
			tail, head := r.nodes[e.from].id.text, r.nodes[e.to].id.text
			if e.dir == "back" { // It has been turned round.
				tail, head = head, tail
			}
			on := strings.TrimSpace(r.text(e.label, names{'T': tail, 'H': head, 'G': r.name}))
			arrows = append(arrows, label.Arrow{Transition: automaton.Transition{From: from, On: on, To: to}, At: e.at})
		case strings.Contains(e.style, "invis"):
		case to >= 0:
			r.States[to].Start = true
			if tail := &r.nodes[e.from]; !tail.isHidden() {
				r.Note(e.at, "The node %s was read as the tail of the start arrow, not as a state.",
					automaton.Quote(cmp.Or(r.nameOf(tail), tail.id.text)))
			}
		case from >= 0 && !r.States[from].Accepting:
			r.States[from].Accepting = true
			r.Note(e.at, "An arrow leads from %s to nowhere, which was taken to mean that it accepts.",
				automaton.Quote(r.States[from].Name))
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
		r.Note(r.nodes[marked[0]].id.at, "There is no start arrow. %s stands out, and was read as the start.",
			automaton.Quote(s.Name))
	}
}

// findKind finds the outputs of a machine, and stops the reader at a graph that is no machine at all.
func (r *reader) findKind(arrows []label.Arrow) {
	if strings.HasPrefix(r.comment, label.Alphabet(nil)) {
		r.readOwnKind()
		return
	}
	var captions [][]string
	anyBox, records := false, 0
	for i, q := range r.state {
		if q < 0 {
			continue
		}
		r.Tick()
		n, name := &r.nodes[i], r.States[q].Name
		captions = append(captions, []string{name})
		anyBox = anyBox || draft.Among(n.shape, "box rect rectangle record Mrecord diamond")
		if strings.Contains(name, "|") && (strings.Contains(n.shape, "record") || name[0] == '{' && n.isDouble()) {
			records++
		}
	}
	unlabelled := len(arrows) > 0 && !slices.ContainsFunc(arrows, func(a label.Arrow) bool { return a.On != "" })
	if unlabelled && (anyBox || len(r.Starts()) == 0 || !r.AnyAccepting()) {
		r.Refuse(draft.Nowhere, label.Graph, "None of its arrows has a label.")
	}
	// The inputs and outputs of a learned model can look like anything, such as the labels of a Turing machine.
	isLearned := !r.AnyAccepting() && slices.ContainsFunc(r.nodes, func(n node) bool { return n.id.text == startTail })
	lacksSlash := func(a label.Arrow) bool { return !strings.Contains(a.On, "/") }
	switch {
	case records == len(r.States) && label.TakeOutputs(r.Draft):
	case isLearned && !slices.ContainsFunc(arrows, lacksSlash) && label.AreMealy(r.Draft, arrows):
		r.Become(automaton.Mealy, arrows[0].At, "It has labels such as "+automaton.Quote(arrows[0].On)+".")
	case isLearned && label.TakeOutputs(r.Draft):
	default:
		label.FindMoore(r.Draft, captions)
	}
}

// readOwnKind reads the kind of a graph that Nerode wrote, which is its name.
func (r *reader) readOwnKind() {
	switch kind := automaton.Kind(r.name); kind {
	case automaton.Moore:
		label.TakeOutputs(r.Draft)
		fallthrough
	case automaton.Mealy:
		r.Become(kind, draft.Nowhere, "It has outputs.")
	}
}

// findAccepting asks about states that may be meant to accept without being drawn so.
func (r *reader) findAccepting() {
	late := slices.DeleteFunc(r.late, func(n int) bool { return r.state[n] < 0 || r.States[r.state[n]].Accepting })
	if len(late) > 0 {
		const doubt = "%s is listed among the double circles, but too late for Graphviz to draw it as one."
		if r.Ask(draft.Listed, draft.Nowhere, doubt, automaton.Quote(r.nodes[late[0]].id.text)) == "listed" {
			for _, n := range late {
				r.States[r.state[n]].Accepting = true
			}
		}
	} else if !r.AnyAccepting() {
		var looks []string
		for i, q := range r.state {
			if n := &r.nodes[i]; q >= 0 {
				looks = append(looks, cmp.Or(n.fill, n.colour, n.shape, "plain"))
			}
		}
		r.AskLooks(looks, "")
	}
}
