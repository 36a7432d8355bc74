package draw

import (
	"nerode/wasm/internal/editor"
	"nerode/wasm/internal/view"
)

// A crossing is a press on something that floats over the canvas. If it
// becomes a stroke, it is the canvas's after all, so that no ink is lost.
type crossing struct {
	// events are the press and the moves since, once the stage has heard of them.
	events []editor.Pointer
	inking bool
}

func (c *crossing) follows(e *view.Event) bool {
	return c != nil && c.events != nil && c.events[0].ID == e.PointerID
}

// letsStrokesThrough marks a floating element as one that a stroke may begin on.
func (p *Pane) letsStrokesThrough() view.Applyer {
	return view.On("pointerdown", func(e *view.Event) {
		if e.Unchanged(); e.PointerType == "pen" || p.ed.Sketching && p.ed.Field() == nil {
			p.crossing = &crossing{}
		}
	})
}

// crossingListeners go on the stage, whose coordinates are the canvas's.
func (p *Pane) crossingListeners() view.List {
	down := view.On("pointerdown", func(e *view.Event) {
		if c := p.crossing; c != nil && c.events == nil {
			c.events = append(c.events, p.pointer(e))
			e.Flush()
		} else {
			e.Unchanged()
		}
	})
	if p.crossing == nil {
		return view.Markup(down)
	}
	return view.Markup(down, view.On("pointermove", p.crossingMove),
		view.On("pointerup", p.crossingEnd), view.On("pointercancel", p.crossingEnd))
}

func (p *Pane) crossingMove(e *view.Event) {
	const tapSlack = 10
	switch c, now := p.crossing, p.pointer(e); {
	case !c.follows(e):
	case e.Buttons == 0: // it was lifted outside the stage
		p.crossing = nil
	case c.inking:
		p.pointerMove(e)
	case now.At.Distance(c.events[0].At) <= tapSlack:
		c.events = append(c.events, now)
	default:
		c.inking, p.device, p.pointing = true, now.Device, true
		e.CapturePointer()
		p.ed.Down(c.events[0])
		p.focus()
		for _, earlier := range c.events[1:] {
			p.ed.Pass(earlier)
		}
		p.pointerMove(e)
	}
}

func (p *Pane) crossingEnd(e *view.Event) {
	c := p.crossing
	if !c.follows(e) {
		return
	}
	if p.crossing = nil; c.inking && e.Type == "pointerup" {
		p.pointerUp(e)
	} else if c.inking {
		p.pointerCancel(e)
	}
}
