// Package viewtest runs components natively, against a small imitation of the
// DOM that is built from the same patches that a browser gets.
package viewtest

import (
	"slices"
	"strings"
	"testing"

	"nerode/wasm/internal/view"
)

// A Page shows one component. Its embedded element is the container.
type Page struct {
	*Element
	Root *view.Root
	// Focused is the element that was last given the focus.
	Focused *Element
	// Ops counts the operations applied so far.
	Ops int

	tb     testing.TB
	nodes  map[view.ID]*Element
	frames []func()
}

// Render shows c in a new page. A panic in a component fails the test.
func Render(tb testing.TB, c view.Component) *Page {
	tb.Helper()
	p := &Page{tb: tb}
	p.Element = &Element{Tag: "#root", page: p}
	p.nodes = map[view.ID]*Element{0: p.Element}
	p.Root = view.RenderInto(p, c)
	return p
}

// Refresh renders again, after a change that was made behind the page's back.
func (p *Page) Refresh() {
	p.Root.Invalidate()
	p.Frame()
}

// Frame runs the frame that is waiting, if there is one.
func (p *Page) Frame() {
	frames := p.frames
	p.frames = nil
	for _, draw := range frames {
		draw()
	}
}

// RequestFrame is part of [view.Surface].
func (p *Page) RequestFrame(draw func()) { p.frames = append(p.frames, draw) }

// Report is part of [view.Surface].
func (p *Page) Report(err error) { p.tb.Error(err) }

// Apply is part of [view.Surface].
func (p *Page) Apply(ops []view.Op) {
	p.Ops += len(ops)
	for _, op := range ops {
		p.apply(op, p.nodes[op.ID])
	}
}

func (p *Page) apply(op view.Op, e *Element) {
	switch op.Kind {
	case view.CreateHTML, view.CreateSVG, view.CreateText:
		p.nodes[op.ID] = &Element{
			Tag: op.Name, SVG: op.Kind == view.CreateSVG, Attributes: map[string]string{},
			page: p, id: op.ID, text: op.Value,
		}
	case view.Insert:
		e.detach()
		e.Parent = p.nodes[op.Parent]
		at := len(e.Parent.Children)
		if op.Before != 0 {
			at = slices.Index(e.Parent.Children, p.nodes[op.Before])
		}
		e.Parent.Children = slices.Insert(e.Parent.Children, at, e)
	case view.Remove:
		e.detach()
	case view.SetText, view.SetHTML:
		e.text = op.Value
	case view.SetAttribute:
		e.Attributes[op.Name] = op.Value
	case view.RemoveAttribute:
		delete(e.Attributes, op.Name)
	case view.SetStyle:
		e.Style = op.Value
	case view.SetValue:
		e.Value = op.Value
	case view.SetChecked:
		e.Checked = op.Value == "true"
	case view.Listen:
		e.events = strings.Fields(op.Value)
	case view.MoveFocus:
		p.Focused = e
	case view.ScrollTo, view.ScrollPageTo:
	}
}
