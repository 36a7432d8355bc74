package view

import "reflect"

// A Component is a pointer to a struct that embeds [Core] and renders itself.
//
// A component that is kept and rendered again keeps all its fields. One that is
// written as a fresh literal hands its fields tagged `view:"prop"` to the
// instance already in that place, whose other fields live on.
type Component interface {
	ComponentOrHTML
	Render() ComponentOrHTML
	Context() *Core
}

// Core is embedded in every component.
type Core struct{ mounted *node }

// Context returns c.
func (c *Core) Context() *Core { return c }

// InPage reports whether the component is in a page, and not only being printed.
func (c *Core) InPage() bool { return c.mounted != nil }

func (*Core) isMarkupOrChild()   {}
func (*Core) isComponentOrHTML() {}

// A Keyer is a component that is identified among its siblings by a comparable key.
type Keyer interface{ Key() any }

// A Mounter is told when it has entered the page.
type Mounter interface{ Mount() }

// An Unmounter is told when it has left the page.
type Unmounter interface{ Unmount() }

// A RenderSkipper may keep what it last rendered. Prev is the instance in the
// page, with the props that it then had.
type RenderSkipper interface{ SkipRender(prev Component) bool }

// Rerender renders c again in the next frame, even inside something that
// would skip. Called from Render, it animates. It ignores a component that is not in a page.
func Rerender(c Component) {
	n := c.Context().mounted
	if n == nil {
		return
	}
	n.root.Invalidate()
	for ; n != nil; n = n.parent {
		n.stale = true
	}
}

func copyProps(to, from Component) {
	if m, ok := from.(*memo); ok { // there are thousands of these, and reflection is slow
		to.(*memo).inputs, to.(*memo).render = m.inputs, m.render
		return
	}
	dst, src := reflect.ValueOf(to).Elem(), reflect.ValueOf(from).Elem()
	for i := range src.NumField() {
		if src.Type().Field(i).Tag.Get("view") == "prop" {
			dst.Field(i).Set(src.Field(i))
		}
	}
}

type memo struct {
	Core
	key, inputs any
	render      func() Node
}

// Memo calls render only when inputs, which must be comparable, differs from
// last time. Everything that render shows must follow from inputs.
func Memo(inputs any, render func() Node) Node { return KeyedMemo(nil, inputs, render) }

// KeyedMemo is a [Memo] with a [Key].
func KeyedMemo(key, inputs any, render func() Node) Node {
	return &memo{key: key, inputs: inputs, render: render}
}

func (m *memo) Key() any                       { return m.key }
func (m *memo) Render() ComponentOrHTML        { return m.render() }
func (m *memo) SkipRender(prev Component) bool { return m.inputs == prev.(*memo).inputs }
