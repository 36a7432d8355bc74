package chart

import (
	"strconv"
	"strings"

	"nerode/engine/automaton"
	"nerode/engine/format/internal/draft"
	"nerode/engine/format/internal/label"
)

// terminal is the dot from which a state diagram starts, and at which it ends.
const terminal = "[*]"

// A node is a box or a circle. Not every node is a state: one may be just the loose end of an arrow.
type node struct {
	id string
	at int
	// text is what is written in it, if that is not its id. It still has its markup.
	text string
	// shape is the bracket that opens it, such as "((", or the name of a shape.
	shape string
	style string
	// classes has its classes and stereotypes, and remarks its descriptions and notes.
	classes, remarks []string
}

type link struct {
	from, to int
	at       int
	arrow
}

// A chart is what the statements of a diagram say.
type chart struct {
	*draft.Draft
	dialect dialect
	prose   string
	nodes   []node
	index   map[string]int // of nodes, by id
	links   []link
	// classStyles has the style of each class.
	classStyles map[string]string
	// groups has the offset of each subgraph or composite state, by its id.
	groups map[string]int
	// exact says that the diagram has the comment that [Write] leaves, so its names mean nothing but themselves.
	exact bool

	// labelBytes counts each label once for each link, since "a & b --> c & d" repeats it.
	labelBytes int
	// at is the offset of the line that is being read.
	at int
	// block is the block of lines that is being passed over, such as a long note.
	block block
}

// A block is a statement of several lines.
type block struct {
	end string // its last line ends with this, which is "" outside a block
	at  int
	// about is the node that a note is attached to.
	about string
}

// Read reads the diagram.
func (g Diagram) Read(d *draft.Draft) {
	if g.dialect == otherMermaid {
		d.Refuse(g.From, "a Mermaid diagram of another type", "It begins with "+automaton.Quote(g.header)+".")
	}
	c := &chart{
		Draft: d, dialect: g.dialect, prose: g.Prose, at: g.From,
		index: map[string]int{}, classStyles: map[string]string{}, groups: map[string]int{},
	}
	if d.Title = strings.Trim(g.title, "'"); strings.HasPrefix(g.title, `"`) {
		d.Title, _ = strconv.Unquote(g.title)
	}
	for raw := range strings.Lines(d.Text[g.From:g.To]) {
		line := strings.TrimSpace(strings.Map(plainSpace, raw))
		if g.quoted {
			line = strings.TrimLeft(line, "> ")
		}
		for line != "" {
			d.Tick()
			line = strings.TrimLeft(c.statement(line), "; ")
		}
		c.at += len(raw)
	}
	if c.block.end != "" {
		d.Fail(c.block.at, automaton.Syntax, "What begins on this line needs %s to end it.",
			automaton.Quote(c.block.end))
	}
	c.build()
}

// plainSpace maps the spaces that come from web pages and tabs to ordinary ones.
func plainSpace(r rune) rune {
	if r == '\t' || r == '\u00a0' {
		return ' '
	}
	return r
}

// statement reads the first statement of a line, and returns the rest of the line.
func (c *chart) statement(line string) (rest string) {
	if c.block.end != "" {
		c.continueBlock(line)
		return ""
	}
	if line[0] == ';' || c.comment(line) {
		return when(line[0] == ';', line[1:])
	}
	keyword, arguments := line, ""
	if i := strings.IndexAny(line, " ;"); i >= 0 {
		keyword, arguments = line[:i], strings.TrimSpace(line[i:])
	}
	// In "state --> q1" or "note : even", the keyword is the name of a state.
	isName := strings.HasPrefix(arguments, "-") || strings.HasPrefix(arguments, ":")
	if !isName || draft.Among(keyword, "accTitle accDescr") {
		if rest, ok := c.command(keyword, arguments); ok {
			return rest
		}
	}
	rest, ok := c.chain(line)
	if !ok {
		c.reject(line)
	}
	return rest
}

func when(condition bool, text string) string {
	if condition {
		return text
	}
	return ""
}

// reject stops the reader at a line that may hold a move, and notes any other line that is not understood.
func (c *chart) reject(line string) {
	if hasArrow(line) {
		example := "q0 --> q1 : a"
		if c.dialect == flowchart {
			example = "q0 -->|a| q1"
		}
		c.Fail(c.at, automaton.Syntax, "The arrow in %s cannot be read. Write it as “%s”.", automaton.Quote(line),
			example)
	}
	c.Note(c.at, "%s is not a statement that Nerode knows, and was left out.", automaton.Quote(line))
}

func hasArrow(line string) bool {
	has := func(arrow string) bool { return strings.Contains(line, arrow) }
	return has("->") || has("--") || has("=>") || has("→")
}

// comment reports whether a line is a comment, or begins one.
func (c *chart) comment(line string) bool {
	switch {
	case strings.HasPrefix(line, "%%{"):
		c.beginBlock("}%%", line)
	case strings.HasPrefix(line, "%% "+label.Alphabet(nil)):
		symbols := label.ParseAlphabet(unescape(line[2:]))
		c.exact = symbols != nil || line == "%% "+label.Alphabet(nil)
		c.Declare(symbols)
	case c.dialect == plantUML && strings.HasPrefix(line, "/'"):
		c.beginBlock("'/", line[2:])
	default:
		return strings.HasPrefix(line, "%%") || c.dialect == plantUML && line[0] == '\'' ||
			c.dialect == stateDiagram && strings.HasPrefix(line, "# ")
	}
	return true
}

// beginBlock passes over the lines up to one that ends with end, unless the first line itself does.
func (c *chart) beginBlock(end, first string) {
	if !strings.HasSuffix(first, end) {
		c.block = block{end: end, at: c.at}
	}
}

func (c *chart) continueBlock(line string) {
	closes := strings.HasSuffix(strings.ReplaceAll(line, " ", ""), strings.ReplaceAll(c.block.end, " ", ""))
	if closes {
		c.block = block{}
	} else if c.block.about != "" {
		c.remark(c.block.about, line)
	}
}

// command reads a statement that begins with a keyword, and returns the rest of the line.
func (c *chart) command(keyword, arguments string) (rest string, ok bool) {
	own, rest, _ := strings.Cut(arguments, ";")
	subjects, value, _ := strings.Cut(strings.ReplaceAll(own, ", ", ","), " ")
	switch keyword = strings.TrimSuffix(keyword, ":"); {
	case keyword == "state" && c.dialect != flowchart:
		return "", c.declare(arguments)
	case keyword == "note" && c.dialect != flowchart:
		return "", c.attachNote(arguments)
	case c.dialect == plantUML:
		return "", c.plantUMLCommand(keyword, arguments)
	case keyword == "classDef":
		for class := range strings.SplitSeq(subjects, ",") {
			c.classStyles[class] = value
		}
	case keyword == "class" && value != "":
		for id := range strings.SplitSeq(subjects, ",") {
			n := c.node(id)
			n.classes = append(n.classes, strings.TrimSpace(value))
		}
	case keyword == "style" && value != "":
		for id := range strings.SplitSeq(subjects, ",") {
			c.node(id).style = value
		}
	case keyword == "subgraph":
		id, _, _ := strings.Cut(own, "[")
		c.groups[strings.TrimSpace(id)] = c.at
	case keyword == "accDescr" && strings.HasPrefix(arguments, "{"):
		c.beginBlock("}", arguments)
	case keyword == "end" && c.dialect == flowchart, keyword == "}" && c.dialect == stateDiagram:
		return arguments, true
	case keyword == "--" && arguments == "":
		c.refuseStatechart("It has regions that run at the same time.")
	default: // These change only the look.
		return rest, draft.Among(keyword, "direction linkStyle click accTitle accDescr title hide scale")
	}
	return rest, true
}

func (c *chart) plantUMLCommand(keyword, arguments string) bool {
	const otherDiagrams = "participant actor class interface component usecase object entity package activate " +
		"database abstract enum boundary autonumber"
	switch {
	case draft.Among(keyword, otherDiagrams) || arguments == "" && keyword[:min(1, len(keyword))] == ":":
		c.Refuse(c.at, "a UML diagram of another type", "It has the statement "+automaton.Quote(keyword)+".")
	case draft.Among(keyword, "-- ||") && arguments == "":
		c.refuseStatechart("It has regions that run at the same time.")
	case keyword == "skinparam" && strings.HasSuffix(arguments, "{"):
		c.beginBlock("}", arguments)
	case keyword == "<style>":
		c.beginBlock("</style>", arguments)
	case keyword == "legend", draft.Among(keyword, "title header footer") && arguments == "":
		c.beginBlock("end "+keyword, arguments)
	case keyword == "title":
		c.Title = plainText(arguments)
	case draft.Among(keyword, "left top"):
		return strings.HasSuffix(arguments, "direction")
	default: // These change only the look.
		return draft.Among(keyword, "skinparam skin hide show scale caption header footer !theme !pragma }")
	}
	return true
}

func (c *chart) refuseStatechart(evidence string) { c.Refuse(c.at, "a statechart", evidence) }

// declare reads what follows "state": `q0`, `"even" as q0` or `q0 as "even"`, and then how it is drawn.
func (c *chart) declare(text string) bool {
	s := &scanner{rest: text, dialect: c.dialect}
	first := s.id()
	m := mention{id: strings.Trim(first, `"`)}
	if s.take("as ") {
		second := s.id()
		if m.id, m.text = second, first; strings.HasPrefix(second, `"`) {
			m.id, m.text = first, second
		}
	}
	s.decorations(&m)
	switch {
	case m.id == "":
		return false
	case s.take("{"):
		if !s.take("}") {
			c.groups[m.id] = c.at
		}
	case s.take(":"):
		c.remark(m.id, s.rest)
		s.rest = ""
	}
	c.mention(m)
	return strings.Trim(s.rest, "; ") == ""
}

// attachNote reads what follows "note": `left of q0 : text`, or the first line of a longer note.
func (c *chart) attachNote(text string) bool {
	place, remark, isOneLine := strings.Cut(text, ":")
	side, _, _ := strings.Cut(strings.TrimSpace(place), " ")
	_, id, _ := strings.Cut(place, " of ")
	id, _, _ = strings.Cut(strings.TrimSpace(id), " ")
	switch {
	case strings.HasPrefix(text, `"`): // It floats by itself.
	case !draft.Among(side, "left right top bottom on as over"):
		return false
	case !isOneLine:
		c.block = block{end: "end note", at: c.at, about: id}
	case id != "":
		c.remark(id, remark)
	}
	return true
}

func (c *chart) remark(id, text string) {
	n := c.node(id)
	n.remarks = append(n.remarks, strings.TrimSpace(text))
}

// chain reads nodes with arrows between them, as in "a & b --> c -->|x| d", or one node with a description.
// It changes nothing unless it understands all up to the end of the statement.
func (c *chart) chain(line string) (rest string, ok bool) {
	s := &scanner{rest: line, dialect: c.dialect}
	groups, arrows := [][]mention{s.mentions()}, []arrow(nil)
	for a, found := s.arrow(); found; a, found = s.arrow() {
		c.Tick()
		groups, arrows = append(groups, s.mentions()), append(arrows, a)
	}
	caption := ""
	if s.take(":") {
		caption, s.rest = s.rest, ""
	}
	lastHasLabel := len(arrows) > 0 && arrows[len(arrows)-1].label != ""
	if s.failed || !s.atEnd() || caption != "" && (len(arrows) > 1 || lastHasLabel) {
		return "", false
	}
	if len(arrows) == 1 && !lastHasLabel {
		arrows[0].label = trimSemicolon(caption)
	} else if caption != "" {
		if c.dialect == flowchart || strings.Contains(caption, "-->") {
			return "", false
		}
		c.remark(groups[0][0].id, caption)
	}
	sources := c.mentionAll(groups[0])
	for i, a := range arrows {
		targets := c.mentionAll(groups[i+1])
		c.connect(sources, a, targets)
		sources = targets
	}
	return s.rest, true
}

// trimSemicolon drops a semicolon that ends a statement, but not one that is the label or ends a reference.
func trimSemicolon(caption string) string {
	caption = strings.TrimSpace(caption)
	if len(caption) < 2 || strings.ContainsAny(caption, "#&") {
		return caption
	}
	return strings.TrimSuffix(caption, ";")
}

func (c *chart) connect(sources []int, a arrow, targets []int) {
	if a.invisible {
		return
	}
	c.Expect(len(c.links) + len(sources)*len(targets))
	c.labelBytes += len(a.label) * len(sources) * len(targets)
	c.Check(automaton.CheckLimit("bytes in the labels of this diagram", c.labelBytes, automaton.MaxInputBytes))
	for _, from := range sources {
		for _, to := range targets {
			c.Tick()
			if a.forward || !a.backward {
				c.links = append(c.links, link{from, to, c.at, a})
			}
			if a.backward {
				c.links = append(c.links, link{to, from, c.at, a})
			}
		}
	}
}

func (c *chart) mentionAll(mentions []mention) []int {
	indexes := make([]int, len(mentions))
	for i, m := range mentions {
		indexes[i] = c.mention(m)
	}
	return indexes
}

// mention adds what is said of a node to what is known of it, and returns its index.
func (c *chart) mention(m mention) int {
	n := c.node(m.id)
	if m.text != "" {
		n.text = m.text
	}
	if m.shape != "" {
		if isDouble(n.shape) && !isDouble(m.shape) {
			c.Note(c.at,
				"%s was a double circle, and is given another shape here. The last shape counts, as in Mermaid.",
				automaton.Quote(m.id))
		}
		n.shape = m.shape
	}
	if m.style != "" {
		n.style = m.style
	}
	for _, class := range m.classes {
		if draft.Among(class, "fork join history history*") && c.dialect != flowchart {
			c.refuseStatechart("It has a state of the kind " + automaton.Quote(class) + ".")
		}
	}
	n.classes = append(n.classes, m.classes...)
	return c.index[m.id]
}

// node returns the node with an id, adding it if it is new.
func (c *chart) node(id string) *node {
	c.Tick()
	i, ok := c.index[id]
	if !ok {
		i = len(c.nodes)
		c.Check(automaton.CheckLimit("states", i+1, automaton.MaxStates))
		c.index[id], c.nodes = i, append(c.nodes, node{id: id, at: c.at})
	}
	return &c.nodes[i]
}
