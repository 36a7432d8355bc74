package editor

// panning drags the camera.
type panning struct{ last Point }

func (g *panning) move(e *Editor, p Pointer) {
	e.Pan(p.At.Sub(g.last))
	g.last = p.At
}

func (*panning) up(*Editor, Pointer) {}

// pinching keeps the drawing under two fingers as they slide and spread.
type pinching struct{ fingers [2]Pointer }

// pinch takes back whatever the first finger had begun. A third finger is ignored.
func (e *Editor) pinch(second Pointer) {
	if _, already := e.gesture.(*pinching); !already {
		e.Leave()
		e.Cancel()
		e.gesture, e.lastTap = &pinching{[2]Pointer{e.lastEvent, second}}, tap{}
	}
}

func (g *pinching) move(e *Editor, p Pointer) {
	moved, still := &g.fingers[0], &g.fingers[1]
	if p.ID == still.ID {
		moved, still = still, moved
	}
	e.Pan(p.At.Sub(moved.At).Scale(0.5))
	e.Zoom(max(1, p.At.Distance(still.At))/max(1, moved.At.Distance(still.At)), p.At.Lerp(still.At, 0.5))
	*moved = p
}

func (*pinching) up(*Editor, Pointer) {}
