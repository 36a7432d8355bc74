package dot

import (
	"slices"

	"nerode/engine/automaton"
	"nerode/engine/format/internal/draft"
)

// attributes are those of a node, an edge or a graph that bear on an automaton.
// They are a small value, so that defaults are inherited by copying.
type attributes struct {
	label                          token
	labelled                       bool
	shape, style, peripheries, pos string
	colour, fill, width, penWidth  string
	dir, comment                   string
	root, start, accepting         bool
}

// set reports whether the attribute is one that bears on an automaton.
func (a *attributes) set(name string, value token) bool {
	const longest = 200 // Each node and edge that inherits a value looks through it.
	if !draft.Among(name, "label texlbl xlabel taillabel headlabel comment") {
		value.text = value.text[:min(len(value.text), longest)]
	}
	yes := draft.Among(value.text, "true True yes 1")
	switch name {
	case "label", "texlbl":
		a.label, a.labelled = value, true
	case "xlabel", "taillabel", "headlabel":
		if !a.labelled {
			a.label = value
		}
	case "root":
		a.root = yes
	case "initial", "start":
		a.start = yes
	case "final", "accepting":
		a.accepting = yes
	case "shape":
		a.shape = value.text
	case "style":
		a.style = value.text
	case "peripheries":
		a.peripheries = value.text
	case "pos":
		a.pos = value.text
	case "color":
		a.colour = value.text
	case "fillcolor":
		a.fill = value.text
	case "width":
		a.width = value.text
	case "penwidth":
		a.penWidth = value.text
	case "dir":
		a.dir = value.text
	case "comment":
		a.comment = value.text
	default:
		return false
	}
	return true
}

type node struct {
	id token
	attributes
}

type edge struct {
	from, to int
	at       int
	// The edges of one statement share their attributes.
	*attributes
}

type graph struct {
	name     string
	directed bool
	strict   bool
	attributes
	nodes []node
	edges []edge
	// late is a node that was listed after a default for accepting states, but had been made before.
	late []int
}

// A scope has the defaults of a graph or subgraph.
type scope struct {
	node, edge attributes
	depth      int
	*subgraph
}

// A subgraph is what Graphviz remembers of one, for when it is opened again by its name.
type subgraph struct {
	nodeDefaults, edgeDefaults settings
	nodes                      []int
	has                        map[int]bool
	children                   map[string]*subgraph
}

// settings are attributes in the order in which they were given.
type settings []setting

type setting struct {
	name  string
	value token
}

// recording returns a function that sets an attribute of a, and records it in s.
func (s *settings) recording(a *attributes) func(string, token) {
	return func(name string, value token) {
		if a.set(name, value) {
			*s = append(slices.DeleteFunc(*s, func(old setting) bool { return old.name == name }), setting{name, value})
		}
	}
}

func (s settings) apply(a *attributes) {
	for _, one := range s {
		a.set(one.name, one.value)
	}
}

// An edgeKey tells apart the edges between two nodes. Statements with the same key are about the same edge.
type edgeKey struct {
	from, to int
	key      string
}

type parser struct {
	lexer
	*graph
	index map[string]int
	keyed map[edgeKey]int // indexes edges
	// mentioned has each mention of a node, so that those of a subgraph are a slice of it.
	mentioned []int
	// assigned counts the attributes given to nodes, of which a list gives each to all.
	assigned int
}

// parse returns the graphs in d's text from an offset on.
func parse(d *draft.Draft, at int) (graphs []*graph) {
	p := &parser{lexer: lexer{Draft: d, at: at}}
	for p.next(); ; {
		p.graph, p.index, p.keyed, p.mentioned = &graph{}, map[string]int{}, map[edgeKey]int{}, nil
		p.header()
		p.statements(scope{subgraph: &subgraph{}})
		graphs = append(graphs, p.graph)
		next := graphOffset(d.Text[p.token.at:])
		if next < 0 {
			p.checkEnd()
			return graphs
		}
		p.at = p.token.at + next
		p.next()
	}
}

// checkEnd notes statements that a stray brace has left outside the graph.
func (p *parser) checkEnd() {
	if rest := p.Text[p.token.at+1:]; containsEdge(rest) {
		p.Fail(p.token.at, automaton.Syntax, "The graph ends at this brace, but more arrows follow it.")
	}
}

func (p *parser) header() {
	if p.strict = p.token.is("strict"); p.strict {
		p.next()
	}
	if p.directed = p.token.is("digraph"); !p.directed && !p.token.is("graph") {
		p.want("“digraph”")
	}
	if p.next(); p.token.isID() {
		p.name = p.id().text
	}
	p.expect('{')
}

// statements reads up to a closing brace, which it leaves as the next token.
func (p *parser) statements(s scope) {
	for p.token.kind != '}' {
		switch t := p.token; {
		case t.kind == ';' || t.kind == ',':
			p.next()
		case t.is("node"):
			p.next()
			p.attributeLists(s.nodeDefaults.recording(&s.node))
		case t.is("edge"):
			p.next()
			p.attributeLists(s.edgeDefaults.recording(&s.edge))
		case t.is("graph"):
			p.next()
			p.attributeLists(p.graphSetter(s))
		case t.isID() || t.kind == '{':
			p.statement(s)
		default:
			p.want("a node, an edge or “}”")
		}
	}
}

func (p *parser) graphSetter(s scope) func(string, token) {
	return func(name string, value token) {
		if s.depth == 0 {
			p.set(name, value)
		}
	}
}

func (p *parser) statement(s scope) {
	at := p.token.at
	var first []int
	if p.token.kind == '{' || p.token.is("subgraph") {
		first = p.readSubgraph(s)
	} else if id := p.id(); p.token.kind == '=' {
		p.next()
		p.graphSetter(s)(id.text, p.id())
		return
	} else {
		known := len(p.nodes)
		first = p.nodeList(id, s)
		if p.token.kind != edgeToken && p.token.kind != '[' && s.node.isDouble() {
			p.late = append(p.late, slices.DeleteFunc(slices.Clone(first), func(n int) bool { return n >= known })...)
		}
	}
	if p.token.kind == edgeToken {
		p.edgeChain(first, s, at)
		return
	}
	p.attributeLists(func(name string, value token) {
		p.assigned += len(first)
		p.Check(automaton.CheckLimit("attributes in this graph", p.assigned, automaton.MaxInputBytes/4))
		for _, n := range first {
			p.Tick()
			p.nodes[n].set(name, value)
		}
	})
}

func (p *parser) edgeChain(sources []int, s scope, at int) {
	shared, first := new(s.edge), len(p.edges)
	for p.token.kind == edgeToken {
		if arrow := p.next(); (arrow.text == "->") != p.directed {
			p.Fail(arrow.at, automaton.Syntax, "A digraph’s edges are written “->”, and a graph’s “--”.")
		}
		var targets []int
		if p.token.kind == '{' || p.token.is("subgraph") {
			targets = p.readSubgraph(s)
		} else {
			targets = p.nodeList(p.id(), s)
		}
		p.Expect(len(p.edges) + len(sources)*len(targets))
		for _, from := range sources {
			for _, to := range targets {
				p.Tick()
				p.edges = append(p.edges, edge{from, to, at, shared})
			}
		}
		sources = targets
	}
	var (
		given settings
		key   string
	)
	set := given.recording(shared)
	p.attributeLists(func(name string, value token) {
		if set(name, value); name == "key" {
			key = value.text
		}
	})
	if key != "" {
		p.mergeEdges(first, key, given)
	}
}

// mergeEdges removes each edge from first on that an earlier one has the key of, and gives that one its settings.
func (p *parser) mergeEdges(first int, key string, given settings) {
	added := p.edges[first:]
	p.edges = p.edges[:first]
	for _, e := range added {
		p.Tick()
		if i, exists := p.keyed[edgeKey{e.from, e.to, key}]; exists {
			p.edges[i].attributes = new(*p.edges[i].attributes)
			given.apply(p.edges[i].attributes)
		} else {
			p.keyed[edgeKey{e.from, e.to, key}], p.edges = len(p.edges), append(p.edges, e)
		}
	}
}

// readSubgraph returns the nodes of a subgraph, with those that it had when it was last closed.
func (p *parser) readSubgraph(s scope) []int {
	parent := s.subgraph
	s.subgraph = &subgraph{has: map[int]bool{}}
	if p.token.is("subgraph") {
		if p.next(); p.token.isID() {
			s.subgraph = parent.child(p.id().text, s.subgraph)
		}
	}
	s.nodeDefaults.apply(&s.node)
	s.edgeDefaults.apply(&s.edge)
	s.depth++
	p.Nest(p.token.at, s.depth)
	p.expect('{')
	first := len(p.mentioned)
	p.statements(s)
	p.next()
	for _, n := range p.mentioned[first:] {
		if p.Tick(); !s.has[n] {
			s.has[n], s.nodes = true, append(s.nodes, n)
		}
	}
	return s.nodes
}

// child returns the subgraph of g that has a name. If there is none yet, fresh becomes that.
func (g *subgraph) child(name string, fresh *subgraph) *subgraph {
	if g.children == nil {
		g.children = map[string]*subgraph{}
	}
	if g.children[name] == nil {
		g.children[name] = fresh
	}
	return g.children[name]
}

// nodeList reads nodes with commas between them, of which the first has been read, except for its port.
func (p *parser) nodeList(id token, s scope) (list []int) {
	for {
		n, known := p.index[id.text]
		if !known {
			n = len(p.nodes)
			p.Check(automaton.CheckLimit("states", n+1, automaton.MaxStates))
			p.index[id.text], p.nodes = n, append(p.nodes, node{id, s.node})
		}
		if list = append(list, n); s.depth > 0 {
			p.mentioned = append(p.mentioned, n)
		}
		for p.token.kind == ':' {
			p.next()
			p.id()
		}
		if p.token.kind != ',' {
			return list
		}
		if p.next(); !p.token.isID() {
			return list
		}
		id = p.id()
	}
}

func (p *parser) attributeLists(set func(name string, value token)) {
	for p.token.kind == '[' {
		for p.next(); p.token.kind != ']'; {
			if p.token.kind == ',' || p.token.kind == ';' {
				p.next()
				continue
			}
			if !p.token.isID() {
				p.want("an attribute or “]”")
			}
			name := p.id()
			p.expect('=')
			set(name.text, p.id())
		}
		p.next()
	}
}

// id reads a name or a value, which may be several strings with "+" between them.
func (p *parser) id() token {
	if !p.token.isID() {
		p.want("a name")
	}
	t := p.next()
	if p.token.kind == '+' {
		text := []byte(t.text)
		for p.token.kind == '+' {
			p.next()
			text = append(text, p.expect(stringToken).text...)
		}
		t.text = string(text)
	}
	return t
}

func (p *parser) expect(kind byte) token {
	if p.token.kind != kind {
		p.want("“" + string(kind) + "”")
	}
	return p.next()
}

func (p *parser) want(what string) {
	if p.token.kind == endToken {
		p.Fail(p.token.at, automaton.Syntax, "The DOT ends where it needs %s. The file may have been cut short.", what)
	}
	p.Fail(p.token.at, automaton.Syntax, "The DOT has %s where it needs %s.", automaton.Quote(p.token.text), what)
}
