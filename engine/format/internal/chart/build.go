package chart

import (
	"cmp"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"nerode/engine/automaton"
	"nerode/engine/format/internal/draft"
	"nerode/engine/format/internal/label"
)

// A builder turns the nodes and links of a chart into states and moves.
type builder struct {
	*chart
	// state has the state of each node, or -1. drawnAs has the node of each state.
	state   []int
	drawnAs []*node
}

func (c *chart) build() {
	b := &builder{chart: c}
	b.checkLinks()
	b.addStates()
	arrows := b.arrows()
	if len(b.States) == 0 && !b.exact {
		b.Fail(draft.Nowhere, automaton.Syntax, "The diagram has no states.")
	}
	if !b.exact {
		b.markByClass()
		b.markByProse()
		b.refuseOthers(arrows)
		b.findStart()
		b.findAccepting()
	}
	label.Apply(c.Draft, arrows)
	if starts := len(b.Starts()); starts > 1 && len(b.groups) > 0 {
		b.Note(draft.Nowhere, "The diagram has groups, and %d start states. All of it was read as one automaton.",
			starts)
	}
}

// checkLinks deals with the links that are not plain arrows between two nodes.
func (b *builder) checkLinks() {
	if len(b.links) > 0 && !slices.ContainsFunc(b.links, func(l link) bool { return l.forward || l.backward }) {
		b.Refuse(b.links[0].at, label.Graph, "Its edges have no direction.")
	}
	b.links = slices.DeleteFunc(b.links, func(l link) bool {
		b.Tick()
		for _, id := range [...]string{b.nodes[l.from].id, b.nodes[l.to].id} {
			if at, isGroup := b.groups[id]; isGroup {
				b.Refuse(at, "a statechart", "An arrow joins "+automaton.Quote(id)+", which has states inside it.")
			}
		}
		switch {
		case l.forward != l.backward:
		case l.forward:
			b.Note(l.at, "An arrow has a head at each end. It was read as a move each way.")
		case l.label != "":
			b.Note(l.at, "A line has no arrowhead. It was read as a move from the state that is written first.")
		default:
			b.Note(l.at, "A line has no arrowhead and no label, and was left out.")
			return true
		}
		return false
	})
}

// An incidence is how the links touch a node.
type incidence struct{ in, out, readsSymbol bool }

// addStates adds a state for each node that is not a group, or the loose end of an arrow.
func (b *builder) addStates() {
	touched := make([]incidence, len(b.nodes))
	anySymbol := false
	for _, l := range b.links {
		b.Tick()
		text := plainText(l.label)
		marks := label.MarksOf(text)
		from, to := &touched[l.from], &touched[l.to]
		from.out, from.readsSymbol = true, from.readsSymbol || text != "" && (b.exact || !marks.Start)
		to.in, to.readsSymbol = true, to.readsSymbol || text != "" && (b.exact || !marks.Accepting)
		anySymbol = anySymbol || text != ""
	}
	tail := b.visibleTail(touched, anySymbol)
	b.state = make([]int, len(b.nodes))
	for i := range b.nodes {
		n := &b.nodes[i]
		_, isGroup := b.groups[n.id]
		if b.state[i] = -1; n.id == terminal || isGroup || i == tail || b.isLooseEnd(n, touched[i], anySymbol) {
			continue
		}
		b.state[i] = b.Add(b.nameOf(n))
		b.States[b.state[i]].Accepting = isDouble(n.shape)
		b.drawnAs = append(b.drawnAs, n)
	}
}

// visibleTail returns the node that holds the start arrow though nothing says so, as in "in --> q0", or -1.
// It must be the only one whose arrows all leave it and have no labels.
func (b *builder) visibleTail(touched []incidence, anySymbol bool) int {
	isSource := func(t incidence) bool { return t.out && !t.in && !t.readsSymbol }
	i := slices.IndexFunc(touched, isSource)
	if i < 0 || !anySymbol || slices.ContainsFunc(touched[i+1:], isSource) {
		return -1
	}
	n := &b.nodes[i]
	if n.id == terminal || isDouble(n.shape) || b.isLooseEnd(n, touched[i], anySymbol) || b.looksLikeState(n) {
		return -1
	}
	b.Note(n.at, "The node %s was read as the tail of the start arrow, not as a state.", automaton.Quote(b.nameOf(n)))
	return i
}

// isLooseEnd reports whether a node is only there to hold the tail of a start arrow or the head of a final one.
func (b *builder) isLooseEnd(n *node, touched incidence, anySymbol bool) bool {
	if touched.readsSymbol || touched.in && touched.out {
		return false
	}
	if b.exact {
		return touched.out
	}
	marks := label.MarksOf(b.nameOf(n) + " " + strings.Join(n.classes, " "))
	switch {
	case touched.out:
		return b.isHidden(n) || anySymbol && marks.Start && !(marks.Accepting || b.looksLikeState(n))
	case isDouble(n.shape):
		return false
	case touched.in:
		return b.isHidden(n) || anySymbol && b.dialect == flowchart && marks.Accepting && !b.looksLikeState(n)
	}
	return b.isHidden(n)
}

// looksLikeState reports whether a node's name is like "q0" or "q1 (start)", and not just a word such as "Start".
func (b *builder) looksLikeState(n *node) bool {
	return strings.ContainsAny(cmp.Or(plainText(n.text), strings.TrimRight(n.id, "0123456789")), "0123456789₀₁")
}

func isDouble(shape string) bool { return draft.Among(shape, "((( dbl-circ double-circle") }

// isHidden reports whether a node has no text or no outline, or is a dot.
func (b *builder) isHidden(n *node) bool {
	const dots = "sm-circ small-circle start f-circ filled-circle junction fr-circ framed-circle stop text"
	isBlank := n.text != "" && strings.Trim(plainText(n.text), " \u00a0\u200b.·•●→") == ""
	if isBlank || draft.Among(n.shape, dots) {
		return true
	}
	style := b.styleOf(n)
	has := func(part string) bool { return strings.Contains(style, part) }
	noOutline := has("stroke:none") || has("stroke:transparent") || has("stroke-width:0p") || has("stroke-width:0,")
	return has("display:none") || has("opacity:0,") || noOutline && (has("fill:none") || has("fill:transparent"))
}

// styleOf returns the properties that a node has from its classes and its own style, each followed by a comma.
func (b *builder) styleOf(n *node) string {
	const longest = 300 // Every node of a class looks through its style.
	var style string
	for _, class := range n.classes[max(0, len(n.classes)-4):] {
		properties := b.classStyles[class]
		style += properties[:min(len(properties), longest)] + ","
	}
	return strings.ReplaceAll(style+n.style+",", " ", "")
}

// nameOf returns the first line of a node's text, unless that is a description too long for a circle.
func (b *builder) nameOf(n *node) string {
	const longest = 24
	first, _, _ := strings.Cut(stripMarkup(n.text), "\n")
	name := unescape(strings.TrimSpace(first))
	if !b.exact && (strings.TrimSpace(name) == "" || utf8.RuneCountInString(name) > longest) {
		return n.id
	}
	return cmp.Or(name, n.id)
}

// arrows marks the states that loose arrows point at or leave, and returns the arrows between states.
func (b *builder) arrows() (arrows []label.Arrow) {
	for _, l := range b.links {
		b.Tick()
		from, to, text := b.state[l.from], b.state[l.to], plainText(l.label)
		marks := label.MarksOf(text)
		switch {
		case from >= 0 && to >= 0:
			move := automaton.Transition{From: from, On: text, To: to}
			arrows = append(arrows, label.Arrow{Transition: move, At: l.at})
		case to >= 0:
			b.States[to].Start = true
			if !marks.Start && !label.IsEpsilon(text) {
				b.Note(l.at, "The start arrow has the label %s, which was left out: a start arrow reads no symbol.",
					automaton.Quote(text))
			}
		case from < 0:
			b.Note(l.at, "An arrow joins no state, and was left out.")
		case marks.Rejecting:
			b.Note(l.at, "The arrow from %s to the end has the label %s, so that state was not read as accepting.",
				automaton.Quote(b.States[from].Name), automaton.Quote(text))
		default:
			b.markFinal(from, l, marks.Accepting || label.IsEpsilon(text))
		}
	}
	return arrows
}

// markFinal makes a state accept because a link leads from it to a loose end.
func (b *builder) markFinal(q int, l link, readsNothing bool) {
	name := automaton.Quote(b.States[q].Name)
	if !readsNothing {
		b.Note(l.at,
			"The arrow from %s to the end has the label %s, which was left out. The state was read as accepting.",
			name, automaton.Quote(plainText(l.label)))
	} else if b.nodes[l.to].id != terminal && !b.States[q].Accepting {
		b.Note(l.at, "An arrow leads from %s to an end, which was taken to mean that it accepts.", name)
	}
	b.States[q].Accepting = true
}

// markByClass follows classes and stereotypes with names such as "accept". A start arrow outranks them.
func (b *builder) markByClass() {
	hasStart := len(b.Starts()) > 0
	for q, n := range b.drawnAs {
		for _, class := range n.classes {
			b.Tick()
			marks, s := label.MarksOf(class), &b.States[q]
			s.Start, s.Accepting = s.Start || marks.Start && !hasStart, s.Accepting || marks.Accepting
		}
	}
}

// markByProse follows lines such as "Final states: q1, q2" around the diagram, for a mark that the diagram lacks.
func (b *builder) markByProse() {
	lacksStart, lacksAccepting := len(b.Starts()) == 0, !b.AnyAccepting()
	at := 0
	for line := range strings.Lines(b.prose) {
		b.Tick()
		key, list, _ := strings.Cut(strings.TrimSpace(line), ":")
		marks := label.MarksOf(strings.TrimLeft(key, "*- "))
		start, accepting := marks.Start && lacksStart, marks.Accepting && lacksAccepting
		if listed := b.listedIn([]string{list}); listed != nil && (start || accepting) {
			b.Note(at, "The diagram lacks a mark, which was taken from %s.", automaton.Quote(strings.TrimSpace(line)))
			for _, q := range listed {
				s := &b.States[q]
				s.Start, s.Accepting = s.Start || start, s.Accepting || accepting
			}
		}
		at += len(line)
	}
}

// refuseOthers finds a Moore machine, and stops the reader at a graph that is no machine at all.
func (b *builder) refuseOthers(arrows []label.Arrow) {
	unlabelled := len(arrows) > 0 && !slices.ContainsFunc(arrows, func(a label.Arrow) bool { return a.On != "" })
	if unlabelled && (len(b.Starts()) == 0 || !b.AnyAccepting()) {
		b.Refuse(arrows[0].At, label.Graph, "None of its arrows has a label.")
	}
	if i := slices.IndexFunc(b.drawnAs, func(n *node) bool { return n.shape == "{" }); i >= 0 && !b.AnyAccepting() {
		b.Refuse(b.drawnAs[i].at, "an ordinary flowchart", "It has a diamond for a decision, and no accepting state.")
	}
	captions := make([][]string, len(b.drawnAs))
	for q, n := range b.drawnAs {
		captions[q] = n.captions()
	}
	label.FindMoore(b.Draft, captions)
}

// captions returns all that is written in a node or beside it.
func (n *node) captions() []string {
	captions := []string{cmp.Or(plainText(n.text), n.id)}
	for _, remark := range n.remarks {
		captions = append(captions, plainText(remark))
	}
	return captions
}

// describedAs returns the states that are said in words to have a mark: by a caption of their own,
// as in "q1 : accepting", or by a list, as in "final : q1, q2".
func (b *builder) describedAs(has func(label.Marks) bool) (states []int) {
	for q, n := range b.drawnAs {
		captions := n.captions()
		if !slices.ContainsFunc(captions, func(c string) bool { b.Tick(); return has(label.MarksOf(c)) }) {
			continue
		}
		if listed := b.listedIn(captions[1:]); listed != nil && has(label.MarksOf(n.id)) {
			states = append(states, listed...)
		} else {
			states = append(states, q)
		}
	}
	return states
}

// listedIn returns the states that the captions list, or nil if they hold anything else.
func (b *builder) listedIn(captions []string) (states []int) {
	for id := range strings.FieldsFuncSeq(strings.Join(captions, " "), func(r rune) bool {
		return strings.ContainsRune(", {}.*`$", r)
	}) {
		i, known := b.index[id]
		if !known || b.state[i] < 0 {
			return nil
		}
		states = append(states, b.state[i])
	}
	return states
}

func (b *builder) findStart() {
	if len(b.Starts()) > 0 {
		return
	}
	if described := b.describedAs(func(m label.Marks) bool { return m.Start }); len(described) == 1 {
		s := &b.States[described[0]]
		s.Start = true
		b.Note(b.drawnAs[described[0]].at, "There is no start arrow. %s is described as the start, and was read so.",
			automaton.Quote(s.Name))
	}
}

// findAccepting asks about states that may be meant to accept without being drawn so.
func (b *builder) findAccepting() {
	described := b.describedAs(func(m label.Marks) bool { return m.Accepting })
	described = slices.DeleteFunc(described, func(q int) bool { return b.States[q].Accepting })
	if len(described) > 0 {
		question := draft.Listed
		if !b.AnyAccepting() {
			question = question.Preferring("listed")
		}
		const doubt = "%s is described as accepting, but has no double circle and no arrow to “[*]”."
		for _, q := range described {
			s := &b.States[q]
			s.Accepting = b.Ask(question, b.drawnAs[q].at, doubt, automaton.Quote(s.Name)) == "listed"
		}
	} else if !b.AnyAccepting() {
		looks := make([]string, len(b.drawnAs))
		for q, n := range b.drawnAs {
			looks[q] = b.lookOf(n)
		}
		b.AskLooks(looks, thick)
	}
}

// thick is the look of a node with a thick outline, which often stands in for a double circle.
const thick = "thick"

// lookOf returns a word for what may set a node apart from others.
func (b *builder) lookOf(n *node) string {
	b.Tick()
	style := b.styleOf(n)
	property := func(name string) string {
		_, value, _ := strings.Cut(style, name+":")
		value, _, _ = strings.Cut(value, ",")
		return value
	}
	width, _ := strconv.ParseFloat(strings.TrimSuffix(property("stroke-width"), "px"), 64)
	switch {
	case width >= 3 || b.dialect == plantUML && strings.Contains(style, "bold"):
		return thick
	case len(n.classes) > 0:
		return n.classes[len(n.classes)-1]
	case n.style != "":
		return cmp.Or(property("fill"), property("stroke"), n.style)
	case n.shape == "((":
		return "round"
	}
	return "plain"
}
