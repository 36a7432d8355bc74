// Package markup parses the little XML that JFLAP writes, and handles the
// character references that XML, DOT and Markdown share.
//
// It has no document types, so no entity can expand. encoding/xml was turned
// down: it would add 54 kB to the gzipped wasm, and it rejects a whole file for
// a bare "&" or a control character, both of which turn up in files edited by hand.
package markup

import (
	"strings"

	"nerode/engine/automaton"
	"nerode/engine/format/internal/draft"
)

// An Element is one with its content. Its methods take nil for an element that is absent.
type Element struct {
	Name     string
	Children []*Element
	// At is the offset of its tag.
	At int

	attributes string
	text       []byte // still escaped
}

// Child returns the first child with a name, or nil.
func (e *Element) Child(name string) *Element {
	for _, c := range e.All() {
		if c.Name == name {
			return c
		}
	}
	return nil
}

// All returns the children.
func (e *Element) All() []*Element {
	if e == nil {
		return nil
	}
	return e.Children
}

// Text returns the text directly inside e, without the indentation of a file that has been tidied.
func (e *Element) Text() string {
	if e == nil {
		return ""
	}
	text := string(e.text)
	if strings.Contains(text, "\n") {
		text = strings.TrimSpace(text)
	}
	return Unescape(text)
}

// Attribute returns an attribute's value, without the spaces that were typed around it, or "".
func (e *Element) Attribute(name string) string {
	if e == nil {
		return ""
	}
	for rest := e.attributes; ; {
		key, after, _ := strings.Cut(rest, "=")
		if after = strings.TrimSpace(after); after == "" {
			return ""
		}
		var value string
		if value, rest, _ = strings.Cut(after[1:], after[:1]); strings.TrimSpace(key) == name {
			return Unescape(strings.TrimSpace(value))
		}
	}
}

type parser struct {
	*draft.Draft
	at   int
	open []*Element
}

// Parse returns the outermost element of d's text.
func Parse(d *draft.Draft) *Element {
	document := &Element{}
	p := &parser{Draft: d, open: []*Element{document}}
	for {
		d.Tick()
		text, _, found := strings.Cut(d.Text[p.at:], "<")
		top := p.open[len(p.open)-1]
		if len(top.Children) == 0 {
			top.text = append(top.text, text...)
		}
		if p.at += len(text); !found {
			break
		}
		p.tag(top)
	}
	if top := p.open[len(p.open)-1]; top != document {
		d.Fail(top.At, automaton.Syntax, "The element %s never ends. The file may have been cut short.",
			automaton.Quote(top.Name))
	}
	if len(document.Children) == 0 {
		d.Fail(0, automaton.Syntax, "This XML has no element.")
	}
	if len(document.Children) > 1 {
		d.Fail(document.Children[1].At, automaton.Syntax, "A second document begins here. Open one at a time.")
	}
	return document.Children[0]
}

func (p *parser) tag(top *Element) {
	at, rest := p.at, p.Text[p.at:]
	switch {
	case strings.HasPrefix(rest, "<!--"):
		p.until("<!--", "-->")
	case strings.HasPrefix(rest, "<?"):
		p.until("<?", "?>")
	case strings.HasPrefix(rest, "<![CDATA["):
		top.text = append(top.text, Escape(p.until("<![CDATA[", "]]>"), "")...)
	case strings.HasPrefix(rest, "<!"):
		if strings.Contains(p.until("<!", ">"), "[") {
			p.Fail(at, automaton.Unsupported,
				"This XML defines entities of its own, which can expand without limit. No automaton needs them.")
		}
	case strings.HasPrefix(rest, "</"):
		if name := strings.TrimSpace(p.until("</", ">")); len(p.open) == 1 {
			p.Fail(at, automaton.Syntax, "The element %s ends here, but never began.", automaton.Quote(name))
		} else if name != top.Name {
			p.Fail(at, automaton.Syntax, "The element %s ends here, but %s is still open.", automaton.Quote(name),
				automaton.Quote(top.Name))
		}
		p.open = p.open[:len(p.open)-1]
	default:
		p.element(top)
	}
}

func (p *parser) element(parent *Element) {
	e := &Element{At: p.at}
	tag, empty := strings.CutSuffix(p.startTag(), "/")
	e.Name = tag
	if i := strings.IndexAny(tag, " \t\n"); i >= 0 {
		e.Name, e.attributes = tag[:i], tag[i:]
	}
	if e.Name == "" || strings.ContainsAny(e.Name, "</") {
		p.Fail(e.At, automaton.Syntax, "This “<” begins no element. In XML the sign itself is written “&lt;”.")
	}
	if parent.Children = append(parent.Children, e); !empty {
		p.open = append(p.open, e)
		p.Nest(e.At, len(p.open))
	}
}

// startTag is like until, but passes over a ">" in an attribute's value.
func (p *parser) startTag() string {
	var quote byte
	for i := p.at + 1; i < len(p.Text); i++ {
		switch c := p.Text[i]; {
		case c == quote:
			quote = 0
		case quote == 0 && (c == '"' || c == '\''):
			quote = c
		case quote == 0 && c == '>':
			tag := p.Text[p.at+1 : i]
			p.at = i + 1
			return tag
		}
	}
	p.Fail(p.at, automaton.Syntax, "This tag never ends. The file may have been cut short, or lack a quotation mark.")
	return ""
}

// until passes over what begins and ends so, and returns what is between.
func (p *parser) until(begin, end string) string {
	inner, _, found := strings.Cut(p.Text[p.at+len(begin):], end)
	if !found {
		p.Fail(p.at, automaton.Syntax, "This “%s” has no “%s”. The file may have been cut short.", begin, end)
	}
	p.at += len(begin) + len(inner) + len(end)
	return inner
}
