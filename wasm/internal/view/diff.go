package view

import (
	"reflect"
	"slices"
)

// A node is an element, a text or a component that is in the page.
type node struct {
	root     *Root
	parent   *node
	identity identity
	svg      bool // its children are SVG

	id       ID // of an element or a text
	html     *HTML
	children []*node

	component Component
	rendered  *node
	stale     bool // must not skip
}

// domID returns the DOM node that stands for n.
func (n *node) domID() ID {
	for n.component != nil {
		n = n.rendered
	}
	return n.id
}

// container returns the DOM node that holds n.
func (n *node) container() ID {
	for n = n.parent; n != nil; n = n.parent {
		if n.component == nil {
			return n.id
		}
	}
	return 0
}

// fits reports whether n can become next without being made anew.
func (n *node) fits(next Node) bool {
	if h, ok := next.(*HTML); ok {
		return n.component == nil && n.html.tag == h.tag && n.html.key == h.key
	}
	return reflect.TypeOf(n.component) == reflect.TypeOf(next)
}

func (r *Root) create(from Node, parent *node) *node {
	n := &node{root: r, parent: parent, svg: parent != nil && parent.svg}
	if c, ok := from.(Component); ok {
		n.component, c.Context().mounted = c, n
		n.rendered = r.create(r.render(c), n)
		if m, ok := c.(Mounter); ok {
			r.after = append(r.after, m.Mount)
		}
		return n
	}
	h := from.(*HTML)
	r.lastID++
	n.id = r.lastID
	switch {
	case h.tag == "":
		r.emit(Op{Kind: CreateText, ID: n.id, Value: h.text})
	case n.svg || h.tag == "svg":
		n.svg = h.tag != "foreignObject"
		r.emit(Op{Kind: CreateSVG, ID: n.id, Name: h.tag})
	default:
		r.emit(Op{Kind: CreateHTML, ID: n.id, Name: h.tag})
	}
	n.html = &HTML{text: h.text}
	r.updateHTML(n, h)
	return n
}

// render never returns nil: empty text keeps the place of a component that shows nothing.
func (r *Root) render(c Component) (result Node) {
	if !r.guard(func() { result = c.Render() }) {
		return Tag("p", Class("error"), Text("This part of the page failed. Your automaton is safe."))
	}
	if result == nil || result == Node((*HTML)(nil)) {
		return Text("")
	}
	return result
}

// update makes n, which fits next, show it.
func (r *Root) update(n *node, next Node) {
	// Nearly all nodes are of these two types, and in WebAssembly a test for an interface is a slow look-up.
	switch next := next.(type) {
	case *HTML:
		r.updateHTML(n, next)
	case *memo:
		if n.stale || !next.SkipRender(n.component) {
			r.updateComponent(n, next)
		}
	case Component:
		if s, ok := next.(RenderSkipper); !ok || n.stale || !s.SkipRender(n.component) {
			r.updateComponent(n, next)
		}
	}
}

func (r *Root) updateComponent(n *node, c Component) {
	if c != n.component {
		copyProps(n.component, c)
	}
	n.stale = false
	result, old := r.render(n.component), n.rendered
	if old.fits(result) {
		r.update(old, result)
		return
	}
	n.rendered = r.create(result, n)
	r.emit(Op{Kind: Insert, ID: n.domID(), Parent: n.container(), Before: old.domID()})
	r.remove(old)
}

func (r *Root) updateHTML(n *node, next *HTML) {
	prev := n.html
	n.html = next
	if prev.text != next.text {
		r.emit(Op{Kind: SetText, ID: n.id, Value: next.text})
	}
	// Children come first, because a select needs its options before its value.
	r.updateChildren(n, next.children)
	if !slices.Equal(prev.settings, next.settings) {
		r.updateSettings(n.id, prev, next)
	}
	if !slices.EqualFunc(prev.listeners, next.listeners, func(a, b listener) bool { return a.event == b.event }) {
		events := ""
		for _, l := range next.listeners {
			events += l.event + " "
		}
		r.elements[n.id] = n
		r.emit(Op{Kind: Listen, ID: n.id, Value: events})
	}
}

func (r *Root) updateSettings(id ID, prev, next *HTML) {
	for _, s := range prev.settings {
		switch {
		case next.setting(s.kind, s.name) != nil, s.kind == MoveFocus, s.kind == ScrollTo, s.kind == ScrollPageTo:
		case s.kind == SetAttribute:
			r.emit(Op{Kind: RemoveAttribute, ID: id, Name: s.name})
		default:
			r.emit(Op{Kind: s.kind, ID: id})
		}
	}
	for _, s := range next.settings {
		if old := prev.setting(s.kind, s.name); old == nil || old.value != s.value {
			r.emit(Op{Kind: s.kind, ID: id, Name: s.name, Value: s.value})
		}
	}
}

func (r *Root) remove(n *node) {
	r.emit(Op{Kind: Remove, ID: n.domID()})
	r.release(n)
}

func (r *Root) release(n *node) {
	if n.component == nil {
		delete(r.elements, n.id)
		for _, c := range n.children {
			r.release(c)
		}
		return
	}
	r.release(n.rendered)
	// A kept component that moved is already mounted in its new place.
	if core := n.component.Context(); core.mounted == n {
		core.mounted = nil
		if u, ok := n.component.(Unmounter); ok {
			r.after = append(r.after, u.Unmount)
		}
	}
}
