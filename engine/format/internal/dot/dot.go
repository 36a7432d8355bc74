// Package dot reads and writes automata in Graphviz's DOT.
//
// DOT has no standard for automata, so the reader goes by what Graphviz would
// draw: an arrow from something invisible marks the start, and a double circle
// accepts. Gonum's parser was turned down: it would add 49 kB to the gzipped wasm, and
// its tree has no lines for messages and cannot be cancelled half way.
package dot

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"nerode/engine/automaton"
	"nerode/engine/format/internal/draft"
	"nerode/engine/format/internal/label"
	"nerode/engine/format/internal/markup"
	"nerode/engine/format/internal/tex"
)

// pixelsInPoint makes Graphviz's usual circle, of 18 points, about as large as a state.
const pixelsInPoint = 1.5

// Is reports whether the text holds a graph.
func Is(d *draft.Draft) bool { return !d.IsJSON() && graphOffset(d.Text) >= 0 }

// MayBe reports whether text could be a graph whose first line is broken.
func MayBe(text string) bool { return strings.Contains(text, "{") && strings.Contains(text, "label") }

// graphOffset returns the offset of the first line that begins a graph, or -1.
func graphOffset(text string) int {
	const longestHeader = 300
	// Many graphs may share one line.
	if rest := strings.TrimLeft(text, " \t};"); isHeader(rest[:min(len(rest), longestHeader)]) {
		return len(text) - len(rest)
	}
	commented := false
	for at := 0; at < len(text); {
		line, _, _ := strings.Cut(text[at:], "\n")
		rest := line
		if commented = commented || strings.HasPrefix(strings.TrimSpace(line), "/*"); commented {
			var ended bool
			_, rest, ended = strings.Cut(line, "*/")
			commented = !ended
		}
		from := at + len(line) - len(strings.TrimLeft(rest, " \t};"))
		mayBegin := from < at+len(line) && strings.ContainsAny(text[from:from+1], "dDgGsS") // digraph, graph, strict
		if mayBegin && isHeader(text[from:min(len(text), from+longestHeader)]) {
			return from
		}
		at += len(line) + 1
	}
	return -1
}

func isHeader(text string) bool {
	header, _, found := strings.Cut(text, "{")
	if !found {
		return false
	}
	words := strings.Fields(strings.ToLower(strings.Replace(header, `"`, ` "`, 1)))
	if len(words) > 0 && words[0] == "strict" {
		words = words[1:]
	}
	if len(words) == 0 {
		return false
	}
	isPlain := !strings.ContainsAny(header, "|&") // unlike the heading of a table
	if words[0] == "digraph" {
		return isPlain
	}
	// "graph" also begins sentences, and Mermaid's "graph LR;".
	hasQuotedName := len(words) > 1 && words[1][0] == '"'
	return words[0] == "graph" && (hasQuotedName || isPlain && len(words) < 3 && !strings.Contains(header, ";"))
}

func containsEdge(text string) bool {
	return strings.Contains(text, "->") && strings.Contains(text, "}")
}

type reader struct {
	*draft.Draft
	*graph
	// state is the state of each node, or -1.
	state []int
	// shown counts the bytes of labels, of which one default can give many.
	shown int
}

// Read reads a graph, and asks which if there are several.
func Read(d *draft.Draft) {
	graphs := parse(d, max(0, graphOffset(d.Text)))
	descriptions := make([]string, len(graphs))
	for i, g := range graphs {
		descriptions[i] = cmp.Or(g.name, "a graph") + " with " + strconv.Itoa(len(g.nodes)) + " nodes"
	}
	r := &reader{Draft: d, graph: graphs[d.Pick(descriptions)]}
	if !r.directed {
		d.Refuse(draft.Nowhere, label.Graph, "Its edges have no direction.")
	}
	d.Title = strings.Join(strings.Fields(r.text(r.label, nil)), " ")
	d.Declare(label.ParseAlphabet(r.text(token{text: r.comment}, nil)))
	r.normaliseEdges()
	r.addStates()
	arrows := r.arrows()
	r.findStart()
	r.findKind(arrows)
	label.Apply(d, arrows)
	if !d.IsMachine() {
		r.findAccepting()
	}
}

// normaliseEdges drops invisible edges, which only steer the layout, and turns edges the way that they are drawn.
func (r *reader) normaliseEdges() {
	r.edges = slices.DeleteFunc(r.edges, func(e edge) bool {
		return strings.Contains(e.style, "invis") && !r.nodes[e.from].isHidden()
	})
	seen := map[[2]int]bool{}
	for i, e := range r.edges {
		r.Tick()
		if ends := [2]int{e.from, e.to}; r.strict && seen[ends] {
			r.Note(e.at,
				"The graph is “strict”, so Graphviz draws only one of the arrows between two states. All were read.")
		} else if r.strict {
			seen[ends] = true
		}
		switch {
		case e.dir == "back":
			r.edges[i].from, r.edges[i].to = e.to, e.from
		case e.dir == "both" && e.from != e.to && !r.nodes[e.from].isHidden():
			r.Note(e.at, "An arrow has a head at each end. It was read as a move each way.")
			r.edges = append(r.edges, edge{e.to, e.from, e.at, e.attributes})
		}
	}
}

func (a *attributes) isDouble() bool {
	rings, _ := strconv.Atoi(a.peripheries)
	return draft.Among(strings.ToLower(a.shape), "doublecircle doubleoctagon") && a.peripheries != "1" || rings > 1 ||
		a.accepting || strings.Contains(a.style, "accepting")
}

// isHidden reports whether a node has no outline that a state would have.
func (a *attributes) isHidden() bool {
	const smallestWidth = 0.05 // inches
	width, err := strconv.ParseFloat(a.width, 64)
	hasNoShape := draft.Among(strings.ToLower(a.shape), "point none plaintext plain") || a.peripheries == "0"
	hasNoPen := draft.Among(a.colour, "white transparent none invis") || a.penWidth == "0"
	isDot := a.isBlank() && err == nil && width < smallestWidth
	return hasNoShape || isDot || strings.Contains(a.style, "invis") || hasNoPen && !strings.Contains(a.style, "filled")
}

func (a *attributes) isBlank() bool { return a.labelled && strings.TrimSpace(a.label.text) == "" }

// An incidence is how the edges touch a node.
type incidence struct{ in, out, labelled bool }

// addStates adds a state for each node that is not just the loose end of an arrow.
func (r *reader) addStates() {
	incidences := make([]incidence, len(r.nodes))
	anyLabel := false
	for _, e := range r.edges {
		r.Tick()
		labelled := !r.isMarker(e)
		from, to := &incidences[e.from], &incidences[e.to]
		from.out, from.labelled = true, from.labelled || labelled
		to.in, to.labelled = true, to.labelled || labelled
		anyLabel = anyLabel || labelled
	}
	r.state = make([]int, len(r.nodes))
	for i := range r.nodes {
		n, touched := &r.nodes[i], incidences[i]
		name := r.nameOf(n)
		looseEnd := !touched.labelled && !(touched.in && touched.out) && !n.isDouble()
		if r.state[i] = -1; looseEnd && (n.isHidden() || touched.out && anyLabel && label.IsStart(name)) {
			continue
		}
		if looseEnd && touched.out && anyLabel && name == "" {
			continue
		}
		if n.isHidden() && !touched.in && touched.out && (n.isBlank() || n.shape != "plaintext" && n.shape != "none") {
			r.Note(n.id.at,
				"The node %s is hardly drawn, like the tail of a start arrow, but its arrow has a label. "+
					"It was read as a start state.", automaton.Quote(n.id.text))
			n.start = true
		}
		r.state[i] = r.addState(n, name)
	}
}

// isMarker reports whether an edge has no label, or one that only names it as the start arrow.
func (r *reader) isMarker(e edge) bool {
	text := strings.TrimSpace(e.label.text)
	saysStart := label.IsStart(text) || strings.HasPrefix(strings.ToLower(text), "start")
	return text == "" || saysStart && r.nodes[e.from].isHidden()
}

func (r *reader) addState(n *node, name string) int {
	q := r.Add(cmp.Or(name, strings.TrimSpace(n.id.text)))
	r.States[q].Start = n.start || strings.Contains(n.style, "initial")
	r.States[q].Accepting = n.isDouble()
	x, y, _ := strings.Cut(strings.TrimSuffix(n.pos, "!"), ",")
	px, errX := strconv.ParseFloat(strings.TrimSpace(x), 64)
	py, errY := strconv.ParseFloat(strings.TrimSpace(y), 64)
	if errX == nil && errY == nil {
		scale := pixelsInPoint
		if strings.HasSuffix(n.pos, "!") {
			scale *= pointsInInch // Positions that are pinned by hand are in inches.
		}
		r.Place(q, automaton.Point{X: px * scale, Y: -py * scale})
	}
	return q
}

const pointsInInch = 72

func (r *reader) nameOf(n *node) string {
	shown := n.id
	if n.labelled {
		shown = n.label
	}
	name := r.text(shown, names{'N': n.id.text})
	hasLooseSpace := strings.ContainsAny(shown.text, "\\\n") || strings.TrimSpace(shown.text) != shown.text
	if shown.kind == stringToken && !hasLooseSpace {
		return name // Any space at its ends was written as "&#32;", and so is meant.
	}
	return strings.Join(strings.Fields(name), " ")
}

// names are what the escapes of a label stand for: \N for a node, and \T and \H for an edge's tail and head.
type names map[byte]string

// countShown stops the reader if defaults and escapes have made the labels too large.
func (r *reader) countShown(text string) {
	r.shown += len(text)
	r.Check(automaton.CheckLimit("bytes in the labels of this graph", r.shown, automaton.MaxInputBytes))
}

// text returns what Graphviz shows for a label.
func (r *reader) text(t token, escapes names) string {
	r.countShown(t.text)
	if t.kind == htmlToken {
		return markup.Unescape(stripTags(t.text))
	}
	t.text = strings.ReplaceAll(t.text, backslash+backslash, backslash)
	inner, source := strings.Trim(t.text, "$"), strings.ReplaceAll(t.text, `\\`, `\`)
	if isMath := len(inner) == len(t.text)-2 && inner != ""; isMath || label.IsEpsilon(source) {
		return tex.Text(source)
	}
	if !strings.Contains(t.text, `\`) {
		return markup.Unescape(t.text)
	}
	var b strings.Builder
	for i := 0; i < len(t.text); i++ {
		c := t.text[i]
		if c == '\\' && i+1 < len(t.text) {
			if name := tex.Command(t.text[i+1:]); label.IsEpsilon(`\` + name) {
				b.WriteString("ε")
				i += len(name)
				continue
			}
			i++
			if name, isName := escapes[t.text[i]]; isName {
				r.countShown(name)
				b.WriteString(name)
				continue
			}
			if c = t.text[i]; c == 'n' || c == 'l' || c == 'r' {
				c = '\n'
			}
		}
		b.WriteByte(c)
	}
	return markup.Unescape(b.String())
}

// stripTags returns the text of an HTML label.
func stripTags(html string) string {
	var b strings.Builder
	for html != "" {
		var text, tag string
		text, html, _ = strings.Cut(html, "<")
		tag, html, _ = strings.Cut(html, ">")
		b.WriteString(strings.ReplaceAll(text, "\n", " "))
		switch name, _, _ := strings.Cut(strings.ToLower(strings.TrimSuffix(tag, "/")), " "); name {
		case "br", "/tr":
			b.WriteByte('\n')
		case "sub":
			b.WriteByte('_')
		}
	}
	return strings.TrimSpace(b.String())
}
