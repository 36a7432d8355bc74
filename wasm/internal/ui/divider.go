package ui

import (
	"nerode/wasm/internal/ui/kit"
	"nerode/wasm/internal/view"
)

// A divider shares the window between the panes and the panel. The style sheet decides whether
// the panel is beside the panes or below them, and the divider learns which from its own shape.
type divider struct {
	// growth is how much larger than usual the panel is, in pixels.
	growth   float64
	vertical bool
	dragging bool
}

const (
	// maxGrowth ends a drag that has gone further than the layout can follow.
	maxGrowth = 480
	// keyGrowth is how far an arrow key moves the divider.
	keyGrowth = 40
)

func (d *divider) grow(by float64) { d.growth = max(-maxGrowth, min(maxGrowth, d.growth+by)) }

func (d *divider) style() view.Applyer {
	return view.Style("--shift", view.FormatNumber(d.growth)+"px")
}

func (d *divider) render() view.Node {
	return kit.Div("divider", kit.Role("separator"), kit.Label("Size of the panel"), view.Attribute("tabindex", "0"),
		view.If(d.vertical, view.Attribute("aria-orientation", "vertical")),
		view.Number("aria-valuenow", float64(int(50+50*d.growth/maxGrowth))),
		view.On("resize", d.resize), view.On("pointerdown", d.press), view.On("pointermove", d.drag),
		view.On("keydown", d.key), view.Do("dblclick", func() { d.growth = 0 }))
}

func (d *divider) resize(e *view.Event) {
	vertical := e.Height > e.Width
	if vertical == d.vertical {
		e.Unchanged()
	}
	d.vertical = vertical
}

func (d *divider) press(e *view.Event) {
	e.CapturePointer()
	d.dragging = true
}

func (d *divider) drag(e *view.Event) {
	d.dragging = d.dragging && e.Buttons != 0
	switch {
	case !d.dragging:
		e.Unchanged()
		return
	case d.vertical:
		d.grow(e.Width/2 - e.X)
	default:
		d.grow(e.Height/2 - e.Y)
	}
	e.Flush() // the next move is measured from the new place
}

func (d *divider) key(e *view.Event) {
	switch e.Key {
	case "ArrowUp", "ArrowLeft":
		d.grow(keyGrowth)
	case "ArrowDown", "ArrowRight":
		d.grow(-keyGrowth)
	default:
		return
	}
	e.Consume()
}
