package draw

import (
	"nerode/wasm/internal/editor"
	"nerode/wasm/internal/view"
)

// A crossing is a press on something that floats over the canvas. If it
// becomes a stroke, it is the canvas's after all, so that no ink is lost.
type crossing struct {
	down    editor.Pointer
	located bool // the stage has heard of the press, and so down is set
	inking  bool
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
		if c := p.crossing; c != nil && !c.located {
			c.down, c.located = p.pointer(e), true
			e.Flush()
		} else {
			e.Unchanged()
		}
	})
	if p.crossing == nil {
		return view.Markup(down)
	}
	return view.Markup(down,
		view.On("pointermove", p.crossingMove), view.On("pointerup", p.crossingEnd), view.On("pointercancel", p.crossingEnd))
}

func (p *Pane) crossingMove(e *view.Event) {
	const tapSlack = 10
	c := p.crossing
	switch {
	case c == nil || e.PointerID != c.down.ID:
		return
	case e.Buttons == 0: // it was lifted outside the stage
		p.crossing = nil
		return
	case !c.inking && c.down.At.Distance(p.pointer(e).At) > tapSlack:
		c.inking, p.device = true, c.down.Device
		e.CapturePointer()
		p.ed.Down(c.down)
	}
	if c.inking {
		p.pointerMove(e)
	}
}

func (p *Pane) crossingEnd(e *view.Event) {
	c := p.crossing
	if c == nil || e.PointerID != c.down.ID {
		return
	}
	if p.crossing = nil; c.inking && e.Type == "pointerup" {
		p.pointerUp(e)
	} else if c.inking {
		p.pointerCancel(e)
	}
}
