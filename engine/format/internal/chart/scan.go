package chart

import (
	"strings"

	"nerode/engine/format/internal/draft"
	"nerode/engine/format/internal/label"
)

// A scanner takes nodes and arrows from the front of one line.
type scanner struct {
	rest    string
	dialect dialect
	failed  bool
}

// A mention is a node as one statement writes it.
type mention struct {
	id, text, shape, style string
	classes                []string
}

// An arrow is what stands between two nodes.
type arrow struct {
	label string
	// forward and backward say which ends have a head.
	forward, backward bool
	// invisible arrows only steer the layout.
	invisible bool
}

func (s *scanner) skipSpace() { s.rest = strings.TrimLeft(s.rest, " ") }

// take moves past any spaces and then a prefix, and reports whether the prefix was there.
func (s *scanner) take(prefix string) (found bool) {
	s.skipSpace()
	s.rest, found = strings.CutPrefix(s.rest, prefix)
	return found
}

// takeAll returns the longest prefix that is made of some characters.
func (s *scanner) takeAll(characters string) string {
	return s.cut(len(s.rest) - len(strings.TrimLeft(s.rest, characters)))
}

func (s *scanner) cut(length int) (taken string) {
	taken, s.rest = s.rest[:length], s.rest[length:]
	return taken
}

// until returns the text before a closer, and moves past both. A closer inside quotation marks does not count.
func (s *scanner) until(closer string) string {
	quoted := quotedLength(s.rest)
	i := strings.Index(s.rest[quoted:], closer)
	if i < 0 {
		s.failed, s.rest = true, ""
		return ""
	}
	return s.cut(quoted + i + len(closer))[:quoted+i]
}

// quotedLength returns the length of the quotation that text begins with, after any spaces, or 0.
func quotedLength(text string) int {
	inner, opened := strings.CutPrefix(strings.TrimLeft(text, " "), `"`)
	if !opened {
		return 0
	}
	if _, after, closed := strings.Cut(inner, `"`); closed {
		return len(text) - len(after)
	}
	return 0
}

func (s *scanner) atEnd() bool {
	s.skipSpace()
	return s.rest == "" || s.rest[0] == ';' || strings.HasPrefix(s.rest, "%%")
}

// id returns the next name, with its quotation marks if it has any.
func (s *scanner) id() string {
	if s.take(terminal) || s.take("(*)") {
		return terminal
	}
	if n := quotedLength(s.rest); n > 0 {
		return s.cut(n)
	}
	for i := range len(s.rest) {
		if s.endsID(s.rest[i:]) {
			return s.cut(i)
		}
	}
	return s.cut(len(s.rest))
}

func (s *scanner) endsID(rest string) bool {
	if s.dialect != flowchart {
		return strings.ContainsAny(rest[:1], " :;<>-{[#") || strings.HasPrefix(rest, "((")
	}
	// A flowchart's names may have single hyphens.
	return strings.ContainsAny(rest[:1], ` :;<>{[(|&@"`) || draft.Among(rest[:min(2, len(rest))], "-- -. -> == ~~")
}

// mentions reads one node, or several with "&" between them.
func (s *scanner) mentions() (all []mention) {
	for more := true; more && !s.failed; more = s.take("&") {
		m := mention{id: strings.Trim(s.id(), `"`)}
		s.failed = m.id == ""
		s.shape(&m)
		s.decorations(&m)
		all = append(all, m)
	}
	return all
}

// brackets are those of a flowchart's shapes. A longer one comes before any that it begins with.
var brackets = [...][2]string{
	{"(((", ")))"}, {"((", "))"}, {"([", "])"}, {"[[", "]]"}, {"[(", ")]"}, {"{{", "}}"},
	{"(", ")"}, {"[", "]"}, {"{", "}"}, {">", "]"},
}

// shape reads `((text))` and the like, or `@{ shape: circle, label: "text" }`.
func (s *scanner) shape(m *mention) {
	if s.take("@{") {
		for _, field := range label.Split(s.until("}"), ",") {
			switch key, value, _ := strings.Cut(field, ":"); key {
			case "shape":
				m.shape = strings.Trim(value, `" `)
			case "label":
				m.text = value
			}
		}
		return
	}
	for _, pair := range brackets {
		// A state diagram has no shapes, but people give it circles.
		if (s.dialect == flowchart || strings.HasPrefix(pair[0], "((")) && s.take(pair[0]) {
			m.shape, m.text = pair[0], s.until(pair[1])+" " // The space tells an empty text from none.
			return
		}
	}
}

// decorations reads classes (":::name"), stereotypes ("<<name>>") and PlantUML's colours ("#pink").
func (s *scanner) decorations(m *mention) {
	for !s.failed {
		switch {
		case s.take(":::"):
			m.classes = append(m.classes, s.id())
		case s.take("<<"):
			m.classes = append(m.classes, strings.TrimSpace(s.until(">>")))
		case s.dialect == plantUML && s.take("#"):
			m.style, s.rest, _ = strings.Cut(s.rest, " ")
		default:
			return
		}
	}
}

// arrow reads "-->", "-- label -->", "-->|label|", their dotted and thick kinds, and PlantUML's "-left->".
func (s *scanner) arrow() (a arrow, found bool) {
	const shaft = "-=.~"
	if s.failed {
		return a, false
	}
	a.backward = s.take("<")
	line := s.takeAll(shaft)
	if line == "" {
		s.failed = a.backward
		return a, false
	}
	if s.dialect == plantUML {
		a.invisible = s.arrowOptions()
		line += s.takeAll(shaft)
	}
	opensLabel := len(line) <= 2 && !strings.HasPrefix(s.rest, ">") && (s.dialect == flowchart || !a.backward)
	if opensLabel {
		closer := "->"
		if line != "-" {
			closer = line[1:] + line[:1] // "-. a .->"
		}
		a.label = s.until(closer)
		a.forward = closer == "->"
		s.takeAll(shaft)
	}
	a.invisible = a.invisible || line[0] == '~'
	a.forward = s.take(">") || a.forward
	if s.take("|") {
		s.failed = s.failed || opensLabel
		a.label = s.until("|")
	}
	return a, true
}

// arrowOptions passes over a direction and a style in brackets, and reports whether they hide the arrow.
func (s *scanner) arrowOptions() (hidden bool) {
	for range 3 {
		word := s.rest[:len(s.rest)-len(strings.TrimLeft(s.rest, "abcdefghijklmnopqrstuvwxyz"))]
		if strings.HasPrefix(s.rest, "[") && !strings.HasPrefix(s.rest, terminal) {
			hidden = strings.Contains(s.until("]"), "hidden") || hidden
		} else if draft.Among(word, "up down left right u d l r do le ri") &&
			strings.IndexAny(s.rest[len(word):], "-[>") == 0 {
			s.cut(len(word))
		}
	}
	return hidden
}
