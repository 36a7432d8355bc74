package tikz

import (
	"math"
	"strings"

	"nerode/engine/automaton"
	"nerode/engine/format/internal/draft"
	"nerode/engine/format/internal/tex"
)

// A pathReader follows one path, as TikZ moves its pen along it.
type pathReader struct {
	*picture
	style
	rest string
	// left is how much of the picture comes after the path.
	left    int
	filled  bool
	current place
	// pending waits for its target. If it is an edge, the pen stays where it is.
	pending *stroke
	edge    bool
	// line is the one that the next "--" continues, and last the latest stroke of this path.
	line, last *stroke
}

// path reads a statement that begins with a command such as \draw, and returns what follows it.
func (p *picture) path(command, source string, scope *style, at int) (rest string) {
	text, rest, ended := tex.Cut(source, ";")
	if !ended {
		p.fail(at, "This \\"+command+" lacks its semicolon, or a closing brace.")
		rest = ""
	}
	n := &pathReader{picture: p, style: scope.child(), rest: text, left: len(source) - len(text),
		filled: command == "fill"}
	n.outlined, n.current.Point = strings.Contains(command, "draw"), scope.origin
	if command == "node" || command == "coordinate" {
		n.node(command == "coordinate")
	}
	for n.rest = tex.TrimLeft(n.rest); n.rest != ""; n.rest = tex.TrimLeft(n.rest) {
		p.Tick()
		n.step()
	}
	if n.pending != nil && n.pending.loop {
		n.reach(n.current)
	} else if n.pending != nil && n.edge {
		p.fail(n.pending.offset, "This edge does not say where it leads.")
	}
	return rest
}

func (n *pathReader) here() int { return n.offset(len(n.rest) + n.left) }

func (n *pathReader) take(prefix string) (found bool) {
	n.rest, found = strings.CutPrefix(tex.TrimLeft(n.rest), prefix)
	return found
}

// group reads what is in the brackets that come next, if they do.
func (n *pathReader) group(open byte) (inner string, ok bool) {
	source := tex.TrimLeft(n.rest)
	if inner, n.rest, ok = tex.Group(source, open); !ok && source != "" && source[0] == open {
		n.fail(n.offset(len(source)+n.left), "This “"+string(open)+"” is never closed.")
	}
	return inner, ok
}

func (n *pathReader) step() {
	switch {
	case n.rest[0] == '[':
		options, _ := n.group('[')
		if n.pending != nil {
			n.apply(options, &n.pending.style)
		} else {
			n.apply(options, &n.style)
		}
	case n.rest[0] == '(' || n.rest[0] == '+':
		n.reach(n.point())
	case n.take("--"), n.take("-|"), n.take("|-"), n.take("to"):
		n.begin(false)
	case n.take("edge"):
		n.begin(true)
	case n.take("node"):
		n.node(false)
	case n.take("coordinate"):
		n.node(true)
	case n.take(".."):
		n.begin(false)
	case n.take("controls"), n.take("and"):
		current := n.current
		n.point()
		n.current = current
	case n.take("circle"):
		n.circle()
	case n.take("arc"):
		n.arc()
	default:
		n.skip()
	}
}

// skip passes over what draws no arrow, or what is not understood.
func (n *pathReader) skip() {
	at := n.here()
	command := n.take(`\`)
	word := tex.Command(n.rest)
	n.rest = n.rest[len(word):]
	switch {
	case command && draft.Among(word, "node path draw"):
		n.fail(at, "The statement before this \\"+word+" lacks its semicolon.")
	case command:
		n.skipped = append(n.skipped, excerpt{`\` + word, at})
	case draft.Among(word, "rectangle grid ellipse cycle"):
		n.pending, n.line = nil, nil
	case len(word) > 1:
		n.skipped = append(n.skipped, excerpt{word, at})
	}
}

// point reads a coordinate, which may be relative. Empty parentheses are where the pen is.
func (n *pathReader) point() place {
	relative := n.take("++") || n.take("+")
	source, ok := n.group('(')
	if ok && strings.TrimSpace(source) == "" {
		return n.current
	}
	at := n.coordinate(source, &n.style)
	if relative {
		at = place{Point: n.current.Add(at.Sub(n.origin)), node: n.current.node, near: true}
	}
	return at
}

// begin starts an edge, or starts or continues a line.
func (n *pathReader) begin(edge bool) {
	if n.pending != nil && n.edge && edge && n.pending.loop {
		n.reach(n.current)
	}
	if n.pending != nil && (n.edge || edge) {
		n.fail(n.pending.offset, "This edge does not say where it leads.")
	}
	if n.edge = edge; n.pending != nil {
		return
	}
	if n.pending = n.line; n.line == nil || edge {
		n.pending = &stroke{style: n.child(), from: n.current, offset: n.here()}
		n.pending.curve, n.pending.loop, n.pending.hidden = n.curve, n.loop, n.hidden || !edge && !n.outlined
	}
	if edge {
		n.apply(n.everyEdge, &n.pending.style)
	}
}

// reach moves the pen, or ends the pending stroke.
func (n *pathReader) reach(at place) {
	s := n.pending
	if n.pending = nil; s == nil {
		if n.filled && n.last == nil && len(n.strokes) > 0 {
			n.strokes[len(n.strokes)-1].tip = &at.Point
		}
		n.current, n.line, n.last = at, nil, nil
		return
	}
	if s != n.line && !s.hidden {
		n.strokes = append(n.strokes, s)
	}
	if s.to, n.last = at, s; n.edge {
		return
	}
	if n.current, n.line = at, s; at.node != nil && !at.node.point && !at.near {
		n.line = nil
	}
}

// node reads a node's options, name, place and text, of which the first three come in any order.
func (n *pathReader) node(point bool) {
	s, at := n.child(), n.here()
	n.apply(n.everyNode, &s)
	for more := true; more; {
		n.Tick()
		if options, ok := n.group('['); ok {
			n.apply(options, &s)
		} else if name, ok := n.group('('); ok {
			s.name = name
		} else if more = n.take("at"); more {
			s.at, _ = n.group('(')
		}
	}
	text, ok := "", point
	if !point {
		text, ok = n.group('{')
	}
	if !ok {
		n.fail(at, "This node lacks its text in braces, which it needs even if that is empty.")
	}
	switch {
	case n.pending != nil && !s.state && !point:
		n.pending.labels = append(n.pending.labels, text)
	case n.last != nil && !s.state && !point && (len(n.last.labels) == 0 || !n.edge):
		n.last.labels = append(n.last.labels, text)
	default:
		made := n.add(&s, text, n.position(&s, n.current.Point), at)
		made.point = point
		// An edge that follows a node sets out from it.
		if n.pending == nil && strings.HasPrefix(n.afterOptions(), "edge") {
			n.current = place{Point: made.at, node: made}
		}
	}
}

func (n *pathReader) afterOptions() string {
	_, rest, _ := tex.Group(n.rest, '[')
	return tex.TrimLeft(rest)
}

// add returns a new node, or the one that it is drawn over to give it another colour or a second ring.
func (p *picture) add(s *style, text string, at automaton.Point, offset int) *node {
	name := strings.Join(strings.Fields(s.name), " ")
	// The same point is not enough: nodes that a chain or another library places all seem to be at one point.
	n := p.roundNodes[at]
	sameName := n != nil && name != "" && name == n.name
	samePlace := n != nil && s.at != "" && (strings.TrimSpace(text) == "" || text == n.text)
	if isDrawnOver := (s.state || s.round) && (sameName || samePlace); !isDrawnOver {
		n = &node{name: name, at: at, offset: offset, index: -1}
		p.nodes = append(p.nodes, n)
	}
	if name != "" {
		p.named[name] = n
	}
	if (s.state || s.round) && !math.IsNaN(at.X+at.Y) {
		p.roundNodes[at] = n
	}
	if len(p.strokes) > 0 {
		n.after = p.strokes[len(p.strokes)-1]
	}
	if strings.TrimSpace(text) != "" {
		n.text = text
	}
	// A hidden state is not one. People use it for the tail of the start arrow, or to hold "…".
	n.state, n.round = n.state || s.state && !s.hidden, n.round || s.round && !s.hidden
	n.outlined = s.outlined
	n.initial, n.accepting, n.output = n.initial || s.initial, n.accepting || s.accepting, s.output
	return n
}

func (n *pathReader) circle() {
	size, ok := n.group('(')
	if !ok {
		size, _ = n.group('[')
		_, size, _ = strings.Cut(size, "radius=")
	}
	if radius, ok := n.vector("0:" + size); ok && n.outlined {
		c := circle{centre: n.current.Point, radius: radius.Length(), offset: n.here()}
		if !n.current.near {
			c.around = n.current.node
		}
		n.circles = append(n.circles, c)
	}
}

// arc reads "(from:to:radius)".
func (n *pathReader) arc() {
	spec, _ := n.group('(')
	first, spec, _ := strings.Cut(spec, ":")
	last, radius, _ := strings.Cut(spec, ":")
	from, _ := n.vector(first + ":" + radius)
	to, _ := n.vector(last + ":" + radius)
	middle, _ := n.vector("(" + first + "+" + last + ")/2:" + radius)
	centre := n.current.Sub(from)
	n.begin(false)
	n.pending.through = new(centre.Add(middle))
	n.reach(place{Point: centre.Add(to), node: n.current.node, near: true})
}
