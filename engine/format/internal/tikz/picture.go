package tikz

import (
	"strings"

	"nerode/engine/automaton"
	"nerode/engine/format/internal/draft"
	"nerode/engine/format/internal/tex"
)

// A picture is what the statements of one environment draw.
// Its faults are only recorded, and are reported if it is the picture that the user opens.
type picture struct {
	// kind is that of a machine which Nerode wrote.
	kind automaton.Kind
	styler
	source *tex.Expansion
	at     int
	// alphabet is not nil in a picture that Nerode wrote.
	alphabet []string

	nodes []*node
	named map[string]*node
	// roundNodes has the latest round node at each point.
	roundNodes map[automaton.Point]*node
	strokes    []*stroke
	circles    []circle
	states     int
	// usesLibrary says that some node has the automata library's option "state".
	usesLibrary bool

	fault   excerpt
	skipped []excerpt
	// unread is a way of making nodes that this package does not follow.
	unread excerpt
}

// An excerpt is a command or a message, with its offset in the file.
type excerpt struct {
	text string
	at   int
}

type node struct {
	name, text string
	at         automaton.Point
	offset     int
	// A state is one by its options. A node that is only round is one if arrows touch it.
	state, round, outlined, output bool
	initial, accepting             bool
	// point is set on a \coordinate.
	point bool
	// after is the last stroke that was drawn before it, which it may be the label of.
	after *stroke
	index int // in the draft, or -1
}

// A stroke is an edge, or a line through any number of points that are not nodes.
type stroke struct {
	style
	from, to place
	offset   int
	// through is the middle of an arc.
	through *automaton.Point
	// tip is the point of a head that was drawn by itself, as a triangle.
	tip *automaton.Point
}

func (doc *document) parse(e tex.Environment, defaults style) *picture {
	p := &picture{
		styler: styler{doc, map[string]string{}}, at: e.At,
		named: map[string]*node{}, roundNodes: map[automaton.Point]*node{},
	}
	p.source = doc.macros.Expand(e.Body, e.At)
	scopes := []style{defaults}
	rest := p.openScope(p.source.Text, &scopes)
	for rest = tex.TrimLeft(rest); rest != ""; rest = tex.TrimLeft(rest) {
		p.Tick()
		rest = p.statement(rest, &scopes)
	}
	if !e.Closed {
		p.fail(e.At, "This picture never ends. The file may have been cut short.")
	}
	p.findStates()
	return p
}

// offset returns where in the file the last so many bytes of the source begin.
func (p *picture) offset(left int) int { return p.source.Origin(len(p.source.Text) - left) }

func (p *picture) fail(at int, message string) {
	if p.fault.text == "" {
		p.fault = excerpt{message, at}
	}
}

// openScope opens a scope, whose options may come next.
func (p *picture) openScope(source string, scopes *[]style) (rest string) {
	s := (*scopes)[len(*scopes)-1].child()
	options, rest, _ := tex.Group(source, '[')
	p.apply(options, &s)
	s.origin = s.origin.Add(s.shift)
	*scopes = append(*scopes, s)
	p.Nest(p.offset(len(source)), len(*scopes))
	return rest
}

func closeScope(scopes *[]style) { *scopes = (*scopes)[:max(2, len(*scopes)-1)] }

// statement reads the one with which source begins.
func (p *picture) statement(source string, scopes *[]style) (rest string) {
	const cell = 2.2 // centimetres, in a matrix
	scope := &(*scopes)[len(*scopes)-1]
	switch source[0] {
	case '\\':
		if strings.HasPrefix(source, `\\`) {
			scope.origin = automaton.Point{Y: scope.origin.Y - cell}
			return source[2:]
		}
		return p.command(source, scopes)
	case '{':
		return p.openScope(source[1:], scopes)
	case '}':
		closeScope(scopes)
	case '&':
		scope.origin.X += cell
	case '(':
		end := strings.IndexAny(source, `\;{}`)
		if end < 0 {
			end = len(source)
		}
		if strings.Contains(source[:end], "edge") {
			p.fail(p.offset(len(source)),
				"These edges belong to no \\path, so TikZ does not draw them. "+
					"The semicolon before them comes too soon.")
		}
		return source[end:]
	}
	return source[1:]
}

// ignoredCommands are commands that draw no state or arrow.
const ignoredCommands = "centering pause qedhere useasboundingbox clip definecolor colorlet usetikzlibrary " +
	"usepackage documentclass pgfsetlinewidth pgfsetcolor pgfsetstrokecolor pgfsetfillcolor pgfsetdash " +
	"pgfmathparse setlength caption label tikz resizebox scalebox hspace vspace color only uncover visible onslide"

func (p *picture) command(source string, scopes *[]style) (rest string) {
	name := tex.Command(source[1:])
	at, scope := p.offset(len(source)), &(*scopes)[len(*scopes)-1]
	rest = source[1+len(name):]
	if strings.HasPrefix(rest, "<") { // Beamer's overlays are all read at once.
		overlay, after, _ := strings.Cut(rest, ">")
		p.skipped, rest = append(p.skipped, excerpt{overlay + ">", at}), after
	}
	switch {
	case draft.Among(name, "node coordinate path draw fill filldraw shade shadedraw"):
		return p.path(name, rest, scope, at)
	case name == "begin":
		_, rest = tex.Argument(rest)
		return p.openScope(rest, scopes)
	case name == "end":
		_, rest = tex.Argument(rest)
		closeScope(scopes)
	case name == "tikzset" || name == "tikzstyle":
		return p.setting(name, rest, scope)
	case name == "matrix":
		_, rest, _ = tex.Group(rest, '[')
		_, rest, _ = tex.Group(rest, '(')
		_, rest, _ = tex.Group(rest, '[')
		if options := source[:len(source)-len(rest)]; strings.Contains(options, "matrix of") {
			p.unread = excerpt{"matrix of nodes", at}
		}
	case name == "graph":
		p.unread = excerpt{`\graph`, at}
		p.skipped = append(p.skipped, p.unread)
	case len(name) > 1 && !draft.Among(name, ignoredCommands) && tex.Text(`\`+name) != "":
		p.skipped = append(p.skipped, excerpt{`\` + name, at})
	}
	return rest
}
