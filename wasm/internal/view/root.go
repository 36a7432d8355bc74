package view

import (
	"fmt"
	"runtime/debug"
	"slices"
)

// A Root keeps one [Surface] showing one component. A page may have many.
type Root struct {
	surface   Surface
	component Component
	top       *node
	elements  map[ID]*node // those that listen
	lastID    ID

	ops      []Op
	lastOps  []Op     // those that need their element in the page
	after    []func() // Mount and Unmount calls
	invalid  bool     // something changed since the last render began
	waiting  bool     // a frame has been requested
	patching bool
}

// RenderInto shows c on s at once.
func RenderInto(s Surface, c Component) *Root {
	r := &Root{surface: s, component: c, elements: map[ID]*node{}, invalid: true}
	r.Flush()
	return r
}

// Invalidate renders the root again in the next frame.
func (r *Root) Invalidate() {
	r.invalid = true
	if !r.waiting {
		r.waiting = true
		r.surface.RequestFrame(func() {
			r.waiting = false
			r.Flush()
		})
	}
}

// Flush brings the surface up to date now.
func (r *Root) Flush() {
	if !r.invalid || r.patching || r.component == nil {
		return
	}
	r.invalid = false
	r.patch(func() {
		if r.top == nil {
			r.top = r.create(r.component, nil)
			r.emit(Op{Kind: Insert, ID: r.top.domID()})
		} else {
			r.update(r.top, r.component)
		}
	})
}

// Unmount empties the surface for good.
func (r *Root) Unmount() {
	if r.component != nil {
		r.component = nil
		r.patch(func() { r.remove(r.top) })
	}
}

func (r *Root) patch(diff func()) {
	r.patching = true
	diff()
	if r.ops = append(r.ops, r.lastOps...); len(r.ops) > 0 {
		r.surface.Apply(r.ops)
	}
	after := r.after
	r.ops, r.lastOps, r.after, r.patching = r.ops[:0], r.lastOps[:0], nil, false
	for _, call := range after {
		r.guard(call)
	}
}

// Dispatch gives an event to the listeners of one element. The surface does the bubbling.
func (r *Root) Dispatch(id ID, e *Event) {
	n := r.elements[id]
	if n == nil {
		return
	}
	if e.Type == "input" || e.Type == "change" {
		n.recordInput(e)
	}
	changed := false
	for _, l := range n.html.listeners {
		if l.event == e.Type {
			e.Reply.unchanged = false
			r.guard(func() { l.handle(e) })
			changed = changed || !e.Reply.unchanged
		}
	}
	if changed {
		r.Invalidate()
	}
	if e.Reply.flush {
		r.Flush()
	}
}

// recordInput notes what a field now holds, so that the next render is compared with that.
func (n *node) recordInput(e *Event) {
	held := *n.html
	held.settings = slices.Clone(held.settings)
	if s := held.setting(SetValue, ""); s != nil {
		s.value = e.Value
	}
	if held.setting(SetChecked, "") != nil {
		Checked(e.Checked).apply(&held)
	}
	n.html = &held
}

// guard recovers from a panic in f, so that one faulty panel does not stop the whole page.
func (r *Root) guard(f func()) (ok bool) {
	defer func() {
		if cause := recover(); cause != nil {
			r.surface.Report(fmt.Errorf("panic: %v\n%s", cause, debug.Stack()))
		}
	}()
	f()
	return true
}

func (r *Root) emit(op Op) {
	if op.Kind == MoveFocus || op.Kind == ScrollTo || op.Kind == ScrollPageTo {
		r.lastOps = append(r.lastOps, op)
	} else {
		r.ops = append(r.ops, op)
	}
}
