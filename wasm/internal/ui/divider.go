package ui

import (
	"nerode/wasm/internal/ui/kit"
	"nerode/wasm/internal/view"
)

// A divider shares the window's height between the panes and the panel.
type divider struct {
	// shift is how far it has been moved up, in pixels.
	shift    float64
	dragging bool
}

// farthestShift keeps a drag that the layout no longer follows from running away.
const farthestShift = 320

func (d *divider) move(by float64) { d.shift = max(-farthestShift, min(farthestShift, d.shift+by)) }

func (d *divider) style() view.Applyer { return view.Style("--shift", view.FormatNumber(d.shift)+"px") }

func (d *divider) render() view.Node {
	const keyStep = 40
	return kit.Div("divider", kit.Role("separator"), kit.Label("Height of the panel"), view.Attribute("tabindex", "0"),
		view.Number("aria-valuenow", float64(int(50+50*d.shift/farthestShift))),
		view.On("pointerdown", func(e *view.Event) {
			e.CapturePointer()
			d.dragging = true
		}),
		view.On("pointermove", func(e *view.Event) {
			if d.dragging = d.dragging && e.Buttons != 0; d.dragging {
				d.move(e.Height/2 - e.Y)
				e.Flush() // the next move is measured from the new place
			}
		}),
		view.Do("dblclick", func() { d.shift = 0 }),
		view.On("keydown", func(e *view.Event) {
			if by, ok := map[string]float64{"ArrowUp": keyStep, "ArrowDown": -keyStep}[e.Key]; ok {
				e.Consume()
				d.move(by)
			}
		}))
}
