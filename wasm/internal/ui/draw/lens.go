package draw

import (
	"strconv"
	"time"

	"nerode/engine/diagram"
	"nerode/wasm/internal/editor"
	"nerode/wasm/internal/view"
	"nerode/wasm/internal/workspace"
)

const (
	// maxRepaintedArrows is the most that a browser lays out and paints afresh within a frame.
	maxRepaintedArrows = 80
	// restTime is how long the camera must be still before a large drawing is painted for it.
	restTime = 150 * time.Millisecond
)

// A lens spares the browser a large drawing's layout in each frame of a pan or
// a zoom. The picture stays as it was painted, and is slid and scaled as a whole.
type lens struct {
	// The drawing was last painted for this camera and size of canvas.
	drawing *diagram.Drawing
	painted editor.Camera
	size    editor.Point

	wanted editor.Camera
	cancel func()
}

// follow notes where the editor's camera is now.
func (l *lens) follow(ed *editor.Editor, host workspace.Host) {
	d, camera := ed.Drawing(), ed.Camera()
	if d != l.drawing || ed.Size() != l.size || len(d.Arrows) <= maxRepaintedArrows {
		l.drawing, l.size, l.painted = d, ed.Size(), camera
	} else if camera != l.wanted {
		if l.cancel != nil {
			l.cancel()
		}
		l.cancel = host.After(restTime, func() { l.painted = l.wanted })
	}
	l.wanted = camera
}

// frame returns the part of the drawing to paint on the canvas.
func (l *lens) frame() diagram.Rect {
	return diagram.Span(l.painted.ToDrawing(editor.Point{}), l.painted.ToDrawing(l.size))
}

// transform takes what was painted to where the camera wants it.
func (l *lens) transform() view.MarkupOrChild {
	if l.painted == l.wanted {
		return nil
	}
	by, scale := l.wanted.ToCanvas(l.frame().Min), l.wanted.Zoom/l.painted.Zoom
	factor := strconv.FormatFloat(scale, 'f', 4, 64)
	return view.Style("transform", "translate("+px(by.X)+","+px(by.Y)+") scale("+factor+")")
}
