// Package view is the component layer: components render trees of elements,
// and a [Root] turns the difference between two trees into one patch a frame.
//
// It has vecty's model and names. It differs in three ways. Markup may stand
// directly among an element's children. Any handled event renders the whole
// root again, so handlers only change state, and [Memo] or [RenderSkipper]
// spares what is heavy. And it never calls JavaScript: a call costs as much
// as diffing dozens of nodes, so the changes go to a [Surface] as one list.
// That also lets components run natively, in tests and to prerender the page.
package view

// MarkupOrChild is anything that [Tag] takes: markup, an element, a component or a list. It may be nil.
type MarkupOrChild interface{ isMarkupOrChild() }

// ComponentOrHTML is what a component renders: an element, another component, or nil for nothing.
type ComponentOrHTML interface {
	MarkupOrChild
	isComponentOrHTML()
}

// Node is short for [ComponentOrHTML].
type Node = ComponentOrHTML

// A List is children side by side. Give them keys if they can change places.
type List []MarkupOrChild

// HTML is an element or a piece of text. It is not changed once made, so it can be kept and used again.
type HTML struct {
	tag       string // empty for text
	text      string
	key       any
	settings  []setting
	listeners []listener
	children  []child
}

// A child without a key is known by where it was written, so that one that
// comes and goes does not disturb its siblings.
type child struct {
	place place
	node  Node
}

// A place is a hash of the indexes that lead through nested lists to a child.
// A running count would shift whenever an earlier list changed its length.
type place uint64

// item returns the place of the i'th item of a list. The first has the list's
// own, so that a child keeps its place when siblings are added after it.
func (p place) item(depth, i int) place {
	if i == 0 {
		return p
	}
	p = (p ^ place(depth)<<32 ^ place(i)) * 0x9e3779b97f4a7c15
	return p ^ p>>29
}

func (List) isMarkupOrChild()    {}
func (*HTML) isMarkupOrChild()   {}
func (*HTML) isComponentOrHTML() {}

// Tag returns an element. Inside an "svg" element, elements are SVG.
func Tag(tag string, content ...MarkupOrChild) *HTML {
	h := &HTML{tag: tag}
	h.add(content, 0, 0)
	return h
}

func (h *HTML) add(content List, at place, depth int) {
	for i, item := range content {
		switch c := item.(type) {
		case nil:
		case List:
			h.add(c, at.item(depth, i), depth+1)
		case setting: // The commonest types have their own cases, which are much quicker than an interface's.
			c.apply(h)
		case *HTML:
			if c != nil {
				h.children = append(h.children, child{at.item(depth, i), c})
			}
		case *memo:
			h.children = append(h.children, child{at.item(depth, i), c})
		case Applyer:
			c.apply(h)
		case Node:
			h.children = append(h.children, child{at.item(depth, i), c})
		}
	}
}

// Text returns text, which is never read as markup.
func Text(text string) *HTML { return &HTML{text: text} }

// If returns the content if cond holds, and otherwise nothing.
func If(cond bool, content ...MarkupOrChild) MarkupOrChild {
	if !cond {
		return nil
	}
	return List(content)
}
