package tuple

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"nerode/engine/automaton"
	"nerode/engine/format/internal/draft"
)

// A yamlParser reads the part of YAML that people write by hand: mappings and
// lists by indentation or in brackets. It refuses anchors, tags and long strings.
type yamlParser struct {
	*parser
	// lineStart is the offset of the line that is being read.
	lineStart int
	nesting   int
}

// parseYAML returns the value of the whole text.
func parseYAML(d *draft.Draft) *value {
	p := &yamlParser{parser: newParser(d)}
	p.isYAML = true
	p.nextLine()
	v := p.block()
	if p.peek() != 0 {
		p.Fail(p.at, automaton.Syntax, "In YAML this line does not belong to those above it.")
	}
	return v
}

// nextLine moves past blank lines, comments and the marks around a document.
func (p *yamlParser) nextLine() {
	for {
		if p.take('\n') {
			p.lineStart = p.at
		} else if rest := p.rest(); p.column() == 0 && draft.Among(rest[:min(3, len(rest))], "--- ...") {
			p.skipLine()
		} else {
			return
		}
	}
}

func (p *yamlParser) column() int { return p.at - p.lineStart }

func (p *yamlParser) atDash() bool {
	return strings.HasPrefix(p.rest(), "- ") || strings.HasPrefix(p.rest(), "-\n")
}

// block reads the list, the mapping or the single value that begins here.
func (p *yamlParser) block() *value {
	p.nesting++
	defer func() { p.nesting-- }()
	p.Nest(p.at, p.nesting)
	column := p.column()
	isSibling := func() bool { return p.peek() != 0 && p.column() == column }
	if p.atDash() {
		v := p.newValue(list, p.at, "")
		for isSibling() && p.atDash() {
			p.at++
			v.add(p.child(column+1, p.block))
		}
		return v
	}
	key := p.inline()
	if !p.take(':') {
		p.nextLine()
		return key
	}
	v := p.newValue(mapping, int(key.at), "")
	for {
		v.add(key, p.child(column, p.lastOnLine))
		if !isSibling() || p.atDash() {
			return v
		}
		if key = p.inline(); !p.take(':') {
			p.Fail(int(key.at), automaton.Syntax, "In YAML this line needs a key and a colon.")
		}
	}
}

// child reads what follows a key or a dash: by onSameLine, or as a block that is indented past a column.
// A list under a key may begin at the key's own column.
func (p *yamlParser) child(column int, onSameLine func() *value) *value {
	if c := p.peek(); c != '\n' && c != 0 {
		return onSameLine()
	}
	at := p.at
	if p.nextLine(); p.peek() != 0 && (p.column() > column || p.column() == column && p.atDash()) {
		return p.block()
	}
	return p.newValue(none, at, "")
}

func (p *yamlParser) lastOnLine() *value {
	v := p.inline()
	if c := p.peek(); c != '\n' && c != 0 {
		p.Fail(p.at, automaton.Syntax, "In YAML this needs quotation marks.")
	}
	p.nextLine()
	return v
}

// inline reads a scalar, or what is in brackets.
func (p *yamlParser) inline() *value {
	switch c := p.peek(); {
	case strings.IndexByte(`[{"'`, c) >= 0:
		return p.primary()
	case strings.IndexByte("&*!|>", c) >= 0 && !strings.HasPrefix(p.rest()[1:], ":"):
		p.Fail(p.at, automaton.Unsupported,
			"Nerode does not read YAML’s “%c”. Write the value out, in quotation marks.", c)
	}
	return p.plainScalar("")
}

// plainScalar reads YAML's text without quotation marks, up to a colon, a comment or one of the enders.
func (p *parser) plainScalar(enders string) *value {
	at, rest := p.at, p.rest()
	length := min(1, len(rest))
	for ; length < len(rest); length++ {
		next, _ := utf8.DecodeRuneInString(rest[length+1:])
		endsKey := rest[length] == ':' && (length+1 == len(rest) || unicode.IsSpace(next) || enders != "")
		if endsKey || strings.HasPrefix(rest[length:], " #") || strings.IndexByte("\n"+enders, rest[length]) >= 0 {
			break
		}
	}
	p.at += length
	if text := strings.TrimSpace(rest[:length]); text != "~" {
		return p.bare(at, text)
	}
	return p.newValue(none, at, "")
}
