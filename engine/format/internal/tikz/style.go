package tikz

import (
	"math"
	"strings"

	"nerode/engine/automaton"
	"nerode/engine/format/internal/draft"
	"nerode/engine/format/internal/tex"
)

// A style is what a list of options says of a node, an edge or a scope.
type style struct {
	inherited
	state, round, output bool
	initial, accepting   bool
	// outlined is set by "draw", and hidden by "draw=none".
	outlined, hidden bool
	name, at         string
	// beside is a direction such as "above right", and of says from what and how far.
	beside, of string
	shift      automaton.Point
	loop       bool
	curve      automaton.Curve
	// out and in are the angles at an edge's ends, or NaN.
	out, in float64
	labels  []string
}

// inherited is the part of a style that passes from a scope to its paths, and on to their nodes and edges.
type inherited struct {
	forward, back bool // the arrow heads
	// Lengths are in centimetres, and y grows upwards.
	origin, unit, distance automaton.Point
	scale, bend            float64
	onGrid                 bool
	everyNode, everyEdge   string
}

func newStyle() style {
	one := automaton.Point{X: 1, Y: 1}
	return style{inherited: inherited{unit: one, distance: one, scale: 1, bend: 30}}.child()
}

// child returns the style that a path, node or edge inside s begins with.
func (s style) child() style { return style{inherited: s.inherited, out: math.NaN(), in: math.NaN()} }

// A styler applies options.
type styler struct {
	*document
	local map[string]string // the styles that this picture defines
}

// setting reads the arguments of \tikzset or \tikzstyle, and returns what follows them.
func (st *styler) setting(command, source string, s *style) (rest string) {
	if command != "tikzset" && command != "tikzstyle" {
		return source
	}
	argument, rest := tex.Argument(source)
	if command == "tikzset" {
		st.apply(argument, s)
		return rest
	}
	rest, appended := strings.CutPrefix(tex.TrimLeft(rest), "+")
	options, rest, _ := tex.Group(strings.TrimPrefix(tex.TrimLeft(rest), "="), '[')
	st.define(strings.TrimSpace(argument), options, appended, s)
	return rest
}

func (st *styler) lookup(name string) string {
	if options, ok := st.local[name]; ok {
		return options
	}
	return st.styles[name]
}

func (st *styler) define(name, options string, appended bool, s *style) {
	join := func(old string) string {
		if !appended {
			return options
		}
		st.countWork(len(old))
		return old + "," + options
	}
	switch name = strings.TrimPrefix(name, "/tikz/"); name {
	case "every node":
		s.everyNode = join(s.everyNode)
	case "every edge":
		s.everyEdge = join(s.everyEdge)
	case "every picture", "every path":
		st.applyStyle(options, "", s, 1)
	default:
		st.local[name] = join(st.lookup(name))
	}
}

// countWork stops the reader if styles, which can call each other, take far more work than the file's
// size accounts for.
func (st *styler) countWork(bytes int) {
	if st.work += 1 + bytes; st.work > 1<<20+32*len(st.Text) {
		st.Fail(draft.Nowhere, automaton.Limit, "The styles of this file expand too far.")
	}
}

func (st *styler) apply(options string, s *style) { st.applyStyle(options, "", s, 0) }

// applyStyle applies the options of a style that was given an argument.
func (st *styler) applyStyle(options, argument string, s *style, depth int) {
	const deepest = 12
	if st.countWork(len(options) + len(argument)*strings.Count(options, "#1")); depth > deepest {
		return
	}
	if depth > 0 {
		options = strings.ReplaceAll(options, "#1", argument)
	}
	for options = strings.TrimSpace(options); options != ""; options = tex.TrimLeft(options) {
		st.Tick()
		if quoted, ok := strings.CutPrefix(options, `"`); ok {
			quoted, options, _ = tex.Cut(quoted, `"`)
			_, options, _ = tex.Cut(options, ",")
			s.labels = append(s.labels, quoted)
			continue
		}
		var option string
		option, options, _ = tex.Cut(options, ",")
		key, value, _ := tex.Cut(option, "=")
		st.option(strings.Join(strings.Fields(key), " "), tex.Unbrace(value), s, depth)
	}
}

func (st *styler) option(key, value string, s *style, depth int) {
	if name, handler, ok := strings.Cut(key, "/."); ok {
		if strings.Contains(handler, "style") {
			st.define(strings.TrimSpace(name), value, strings.HasPrefix(handler, "append"), s)
		}
		return
	}
	switch key {
	case "nodes":
		st.define("every node", value, true, s)
	case "style":
		st.applyStyle(value, "", s, depth+1)
	default:
		// "accepting" means the same however it is made to look.
		st.applyStyle(st.lookup(key), value, s, depth+1)
		if key == "state" {
			st.applyStyle(st.lookup("every state"), "", s, depth+1)
			s.hidden = false // States that have no outline are a style.
		}
		s.setKind(key, value)
		s.setPlace(key, value)
		s.setEdge(key, value)
	}
}

func (s *style) setKind(key, value string) {
	first, rest, _ := strings.Cut(key, " ")
	marks := rest == "" || draft.Among(rest, "above below left right state") || strings.HasPrefix(rest, "by ")
	switch {
	case key == "state" || key == "state without output":
		s.state = true
	case key == "state with output":
		s.state, s.output = true, true
	case marks && first == "initial":
		s.initial = true
	case marks && (first == "accepting" || first == "final"),
		key == "double" && value != "none", key == "double distance":
		s.accepting = true
	case key == "circle" || key == "ellipse" || key == "shape" && (value == "circle" || value == "ellipse"):
		s.round = true
	case key == "draw":
		s.hidden = value == "none" || value == "white"
		s.outlined = !s.hidden
	case key == "opacity" || key == "draw opacity":
		s.hidden = value == "0"
	case key == "name":
		s.name = value
	}
}

func (s *style) setPlace(key, value string) {
	x, _, isNumber := tex.Number(value)
	switch {
	case key == "at":
		s.at, _, _ = tex.Group(value, '(')
	case key == "node distance":
		s.distance = distances(value, s.distance)
	case key == "on grid":
		s.onGrid = value != "false"
	case key == "shift":
		if inner, _, ok := tex.Group(value, '('); ok {
			by, _ := s.vector(inner)
			s.shift = s.shift.Add(by)
		}
	case direction(strings.TrimSuffix(key, " of")) != automaton.Point{}:
		s.beside, s.of = key, value
	case !isNumber:
	case key == "xshift":
		s.shift.X += x
	case key == "yshift":
		s.shift.Y += x
	case key == "x":
		s.unit.X = x
	case key == "y":
		s.unit.Y = x
	case key == "scale":
		s.scale *= x
	}
}

func (s *style) setEdge(key, value string) {
	angle, _, given := tex.Number(value)
	switch side, loops := strings.CutPrefix(key, "loop "); {
	case key == "loop":
		s.loop = true
	case loops && direction(side) != automaton.Point{}:
		way := direction(side)
		s.loop, s.curve = true, automaton.Curve{Set: true, Degrees: automaton.Point{X: way.X, Y: -way.Y}.Degrees()}
	case key == "bend left" || key == "bend right":
		if !given {
			angle = s.bend
		}
		if key == "bend right" {
			angle = -angle
		}
		s.curve = automaton.Curve{Set: true, Degrees: angle}
	case key == "bend angle" && given:
		s.bend = angle
	case key == "out" && given:
		s.out = angle
	case key == "in" && given:
		s.in = angle
	case key == "edge label" || key == "edge label'":
		s.labels = append(s.labels, value)
	case key == "edge node":
		_, rest, _ := tex.Group(strings.TrimPrefix(value, "node"), '[')
		text, _, _ := tex.Group(rest, '{')
		s.labels = append(s.labels, text)
	case key == "arrows":
		s.setHeads(value)
	case key == "pre":
		s.setHeads("<-")
	case value == "":
		s.setHeads(key)
	}
}

// setHeads reads "->", "<-", "-latex" and "{Stealth}-{Stealth}".
func (s *style) setHeads(spec string) {
	if tail, head, ok := tex.Cut(spec, "-"); ok {
		isHead := func(tip string) bool { return strings.Trim(tip, "|*o ") != "" }
		s.back, s.forward = isHead(tail) && strings.TrimSpace(tail) != ">", isHead(head)
	}
}
