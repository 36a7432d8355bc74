package draw

import (
	"time"

	"nerode/engine/diagram"
	"nerode/wasm/internal/editor"
	"nerode/wasm/internal/ui/figure"
	"nerode/wasm/internal/view"
	"nerode/wasm/internal/workspace"
)

const (
	// maxRepaintedArrows is the most that a browser lays out and paints afresh within a frame.
	maxRepaintedArrows = 80
	// restTime is how long the camera must be still before a large drawing is painted for it.
	restTime = 150 * time.Millisecond
)

// A paintCache spares the browser a large drawing's layout in each frame of a pan or
// a zoom. The picture stays as it was painted, and is slid and scaled as a whole.
type paintCache struct {
	// The drawing was last painted for this camera and size of canvas.
	drawing *diagram.Drawing
	painted editor.Camera
	size    editor.Point

	wanted editor.Camera
	cancel func()
}

// follow notes where the editor's camera is now.
func (c *paintCache) follow(ed *editor.Editor, host workspace.Host) {
	d, camera := ed.Drawing(), ed.Camera()
	if d != c.drawing || ed.Size() != c.size || len(d.Arrows) <= maxRepaintedArrows {
		c.drawing, c.size, c.painted = d, ed.Size(), camera
	} else if camera != c.wanted {
		if c.cancel != nil {
			c.cancel()
		}
		c.cancel = host.After(restTime, func() { c.painted = c.wanted })
	}
	c.wanted = camera
}

// frame returns the part of the drawing to paint on the canvas.
func (c *paintCache) frame() diagram.Rect {
	return diagram.Span(c.painted.ToDrawing(editor.Point{}), c.painted.ToDrawing(c.size))
}

// transform takes what was painted to where the camera wants it.
func (c *paintCache) transform() view.MarkupOrChild {
	if c.painted == c.wanted {
		return nil
	}
	return figure.Transform(c.wanted.ToCanvas(c.frame().Min), c.wanted.Zoom/c.painted.Zoom)
}
