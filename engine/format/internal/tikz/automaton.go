package tikz

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"nerode/engine/automaton"
	"nerode/engine/format/internal/draft"
	"nerode/engine/format/internal/label"
	"nerode/engine/format/internal/tex"
	"nerode/engine/internal/latex"
)

// pixelsInCentimetre makes the automata library's circle about as large as a state,
// and the screen's type as large as LaTeX's 10 points.
const pixelsInCentimetre = 56

// findStates counts the nodes that are states by their options, or else the round ones that arrows touch.
func (p *picture) findStates() {
	p.usesLibrary = slices.ContainsFunc(p.nodes, func(n *node) bool { return n.state })
	if !p.usesLibrary && !slices.ContainsFunc(p.nodes, func(n *node) bool { return n.round }) && len(p.circles) > 0 {
		p.joinCircles()
	}
	for _, s := range p.strokes {
		for _, n := range [...]*node{s.from.node, s.to.node} {
			if n != nil && n.round && (s.forward || s.back) {
				n.state = true
			}
		}
	}
	for _, n := range p.nodes {
		if n.state = n.state || n.initial || n.accepting && (n.round || n.outlined); n.state {
			p.states++
		}
	}
}

func (p *picture) addStates() {
	for _, n := range p.nodes {
		if n.output {
			p.Become(automaton.Moore, n.offset, "Its states have outputs.")
		}
		if n.state {
			p.addState(n)
		} else if s := n.after; s != nil && n.name == "" && len(s.labels) == 0 && s.from.isState() && s.to.isState() {
			s.labels = []string{n.text}
			p.Note(n.offset, "The text %s stands by itself, and was taken for the label of the arrow before it.",
				automaton.Quote(tex.Text(n.text)))
		}
	}
}

func (at place) isState() bool { return at.node != nil && at.node.state }

func (p *picture) addState(n *node) {
	source, output := p.splitState(n)
	name, exact := latex.ParseName(source)
	if !exact || p.alphabet == nil {
		name = strings.Join(strings.Fields(tex.Names(source)), " ")
	}
	n.index = p.Add(cmp.Or(name, n.name))
	p.States[n.index].Start, p.States[n.index].Accepting = n.initial, n.accepting
	p.States[n.index].Output = output
	p.Place(n.index, onScreen(n.at))
}

func onScreen(at automaton.Point) automaton.Point {
	return automaton.Point{X: at.X, Y: -at.Y}.Scale(pixelsInCentimetre)
}

// arrows marks the states that loose arrows point at or leave, and returns the arrows between states.
func (p *picture) arrows() (arrows []label.Arrow) {
	texts := make([]string, len(p.strokes))
	for i, s := range p.strokes {
		p.Tick()
		if texts[i] = p.labelOf(s); isMove(texts[i]) {
			p.makeState(s.from.node)
			p.makeState(s.to.node)
		}
	}
	for i, s := range p.strokes {
		p.Tick()
		p.orient(s)
		text := texts[i]
		from, to := p.end(s, s.from, text), p.end(s, s.to, text)
		switch {
		case from >= 0 && to >= 0:
			move := automaton.Transition{From: from, On: text, To: to, Curve: p.curveOf(s, from, to)}
			arrow := label.Arrow{Transition: move, At: s.offset}
			if arrows = append(arrows, arrow); s.forward && s.back && from != to {
				p.Note(s.offset, "An arrow has a head at each end. It was read as a move each way.")
				arrow.Transition = automaton.Transition{From: to, On: text, To: from}
				arrows = append(arrows, arrow)
			}
		case from >= 0 || to >= 0:
			p.looseArrow(s, from, to, text)
		case s.from.node != nil && s.to.node != nil && text != "":
			p.Note(s.offset, "The arrow with the label %s does not join two states, and was left out.",
				automaton.Quote(text))
		}
	}
	return arrows
}

// orient turns a stroke the way that it is drawn.
func (p *picture) orient(s *stroke) {
	if s.loop && s.from.isState() && s.to.node != s.from.node {
		const doubt = "A loop on %s names another state as its end."
		name := automaton.Quote(p.States[s.from.node.index].Name)
		if !s.to.isState() || p.Ask(draft.Loops, s.offset, doubt, name) == "loop" {
			s.to = s.from
		}
	}
	if s.back && !s.forward {
		s.from, s.to, s.out, s.in = s.to, s.from, s.in, s.out
		if s.from.node != s.to.node {
			s.curve.Degrees = -s.curve.Degrees
		}
	}
}

// end returns the state at one end of a stroke, or -1.
func (p *picture) end(s *stroke, at place, text string) int {
	if at.unknown != "" && (s.from.isState() || s.to.isState() || isMove(text)) {
		p.Fail(s.offset, automaton.Invalid, "No node before this arrow has the name %s.", automaton.Quote(at.unknown))
	}
	if at.node == nil || at.near && !isMove(text) {
		return -1
	}
	return at.node.index
}

func isMove(text string) bool { return text != "" && !label.IsStart(text) }

// makeState makes a state of a node that an arrow with a label touches.
func (p *picture) makeState(n *node) {
	if n == nil || n.state || n.point || tex.Text(n.text) == "" {
		return
	}
	n.state = true
	if p.addState(n); !n.outlined && !n.round {
		p.Note(n.offset,
			"The node %s is not drawn as a state, but an arrow with a label touches it. It was read as one.",
			automaton.Quote(p.States[n.index].Name))
	}
}

// looseArrow reads one that has a state at only one end.
func (p *picture) looseArrow(s *stroke, from, to int, text string) {
	switch state := &p.States[max(from, to)]; {
	case isMove(text):
		p.Note(s.offset, "The arrow with the label %s does not join two states, and was left out.",
			automaton.Quote(text))
	case !s.forward && !s.back && text == "":
	case to >= 0 && !state.Start:
		state.Start = true
		if s.from.node == nil || s.from.near {
			return
		}
		if tail := tex.Text(s.from.node.text); tail != "" && !label.IsStart(tail) {
			p.Note(s.offset, "The arrow from %s was read as the start arrow.", automaton.Quote(tail))
		}
	case from >= 0 && !state.Accepting:
		state.Accepting = true
		p.Note(s.offset, "An arrow leads from %s to nowhere, which was taken to mean that it accepts.",
			automaton.Quote(state.Name))
	}
}

// labelOf returns the texts along a stroke, one to a line.
func (p *picture) labelOf(s *stroke) string {
	var lines []string
	for _, source := range s.labels {
		if p.kind == automaton.Mealy {
			lines = append(lines, mealyLines(source)...)
			continue
		}
		symbols, exact := latex.ParseSymbols(source)
		if !exact || p.alphabet == nil && !strings.Contains(source, `\texttt{{`) {
			if command := tex.Wrapper(source); command != "" {
				p.Note(s.offset, "The file does not define %s. Only its argument was read.", automaton.Quote(command))
			}
			lines = append(lines, tex.Text(source))
			continue
		}
		for _, symbol := range symbols {
			if symbol == automaton.Epsilon {
				lines = append(lines, "ε")
			} else {
				lines = append(lines, label.Enclose(symbol))
			}
		}
	}
	return strings.TrimSpace(strings.Join(lines, "\n"))
}

func (p *picture) curveOf(s *stroke, from, to int) automaton.Curve {
	degrees := s.curve.Degrees
	switch {
	case s.through != nil:
		return p.Bend(from, to, onScreen(*s.through))
	case math.IsNaN(s.out + s.in):
		if !s.curve.Set || s.loop != (from == to) {
			return automaton.Curve{}
		}
	case from == to:
		degrees = s.in + math.Remainder(s.out-s.in, 360)/2
	default:
		straight := p.States[to].At.Sub(p.States[from].At).Degrees()
		degrees = (math.Remainder(s.out-straight, 360) - math.Remainder(s.in-straight-180, 360)) / 2
	}
	degrees = math.Round(math.Remainder(degrees, 360))
	if math.IsNaN(degrees) || from != to && math.Abs(degrees) > 120 {
		return automaton.Curve{}
	}
	return automaton.Curve{Set: true, Degrees: degrees}
}

func (p *picture) refuseGraph(arrows []label.Arrow) {
	anyAccepting := slices.ContainsFunc(p.nodes, func(n *node) bool { return n.accepting })
	if len(p.Starts()) > 0 || p.alphabet != nil || anyAccepting {
		return
	}
	if len(arrows) > 0 && !slices.ContainsFunc(arrows, func(a label.Arrow) bool { return a.On != "" }) {
		p.Refuse(p.at, label.Graph, "None of its arrows has a label.")
	}
	if !p.usesLibrary {
		p.Refuse(p.at, label.Graph,
			"It has no start arrow and no double circle, and none of its nodes has the option “state”.")
	}
}
