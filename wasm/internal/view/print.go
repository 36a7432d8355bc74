package view

import "strings"

// String prints a tree as HTML, or as SVG if that is what it is. Components are rendered, but not mounted.
func String(n Node) string {
	var b strings.Builder
	write(&b, n)
	return b.String()
}

// Escape makes text safe between tags and inside a double-quoted attribute.
func Escape(text string) string { return escaper.Replace(text) }

var escaper = strings.NewReplacer("&", "&amp;", "<", "&lt;", ">", "&gt;", `"`, "&quot;")

func write(b *strings.Builder, n Node) {
	switch n := n.(type) {
	case Component:
		write(b, n.Render())
	case *HTML:
		switch {
		case n == nil:
		case n.tag == "":
			b.WriteString(Escape(n.text))
		default:
			writeElement(b, n)
		}
	}
}

func writeElement(b *strings.Builder, h *HTML) {
	attribute := func(name, value string) { b.WriteString(" " + name + `="` + Escape(value) + `"`) }
	inside := ""
	b.WriteString("<" + h.tag)
	for _, s := range h.settings {
		switch {
		case s.kind == SetAttribute:
			attribute(s.name, s.value)
		case s.kind == SetStyle:
			attribute("style", s.value)
		case s.kind == SetValue && h.tag == "textarea":
			inside = Escape(s.value)
		case s.kind == SetValue:
			attribute("value", s.value)
		case s.kind == SetChecked && s.value == "true":
			attribute("checked", "")
		case s.kind == SetHTML:
			inside = s.value
		}
	}
	b.WriteString(">" + inside)
	switch h.tag {
	case "br", "col", "hr", "img", "input", "wbr":
		return
	}
	for _, c := range h.children {
		write(b, c.node)
	}
	b.WriteString("</" + h.tag + ">")
}
