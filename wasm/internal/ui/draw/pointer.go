package draw

import (
	"nerode/wasm/internal/editor"
	"nerode/wasm/internal/ui/figure"
	"nerode/wasm/internal/ui/kit"
	"nerode/wasm/internal/view"
	"nerode/wasm/internal/workspace"
)

func (p *Pane) listeners() view.List {
	return view.Markup(
		view.On("pointerdown", p.pointerDown), view.On("pointerup", p.pointerUp),
		view.On("pointercancel", p.pointerCancel),
		view.On("dblclick", func(e *view.Event) { p.ed.DoubleClick(p.pointer(e)); e.Flush() }),
		keepFocus, view.Prevent("contextmenu"),
		view.On("wheel", p.wheel), view.If(p.takesTouches(), kit.NoFling()),
		view.On("keydown", p.keyDown), view.On("keyup", p.keyUp),
		view.Do("focus", func() { p.inUse = true; p.ed.Leave() }),
		view.Do("blur", func() { p.ed.Panning = false }),
		view.On("copy", p.copy), view.On("cut", p.copy), view.On("paste", p.paste),
	)
}

// keepFocus stops a press from moving the focus, which would close a field that has just opened.
var keepFocus = view.Prevent("mousedown")

// pointer translates an event, by the numbers of the Pointer Events standard.
func (p *Pane) pointer(e *view.Event) editor.Pointer {
	const eraserButton = 5
	mac := p.ws.Host.Environment().Mac
	pointer := editor.Pointer{
		ID: e.PointerID, At: editor.Point{X: e.X, Y: e.Y}, Time: e.Time,
		Shift: e.Shift || e.Meta || e.Ctrl && !mac, Alt: e.Alt,
	}
	switch e.PointerType {
	case "touch":
		pointer.Device = editor.Touch
	case "pen":
		pointer.Device = editor.Pen
	}
	switch {
	case e.Button == eraserButton:
		pointer.Button = editor.Eraser
	case e.Button > 0, e.Ctrl && mac:
		pointer.Button = editor.Secondary
	}
	return pointer
}

// takesTouches reports whether a finger's drag is for the drawing, and not to scroll the page round it.
func (p *Pane) takesTouches() bool {
	return p.ws.Options.Page || (p.inUse || p.ed.Sketching) && !p.ed.ReadOnly
}

func (p *Pane) pointerDown(e *view.Event) {
	pointer := p.pointer(e)
	penInUse := p.device == editor.Pen && (p.ed.Dragging() || p.ed.Writing() != nil)
	if penInUse && pointer.Device == editor.Touch {
		return // it is the hand that holds the pen
	}
	p.device, p.pointing, p.dragged = pointer.Device, true, true
	e.CapturePointer()
	p.ed.Down(pointer)
	if pointer.Device == editor.Mouse || p.takesTouches() {
		p.focus()
	}
}

func (p *Pane) pointerMove(e *view.Event) {
	pointer, hover := p.pointer(e), p.ed.Hover()
	if pointer.Device != editor.Mouse && !p.takesTouches() {
		e.Unchanged()
		return
	}
	for i := 0; i+1 < len(e.Trail); i += 2 {
		passed := pointer
		passed.At = editor.Point{X: e.Trail[i], Y: e.Trail[i+1]}
		p.ed.Pass(passed)
	}
	if !p.ed.Move(pointer) {
		e.Unchanged()
	} else if p.ed.Hover() != hover {
		p.device = pointer.Device
		p.point()
	}
}

func (p *Pane) pointerUp(e *view.Event) {
	p.ed.Up(p.pointer(e))
	wasInUse := p.inUse
	p.inUse = true
	p.awaitPause()
	p.point()
	if p.focus(); !wasInUse || p.ed.Field() != nil {
		e.Flush() // The focus moves now, or a key that came before the next frame would be lost.
	}
}

func (p *Pane) pointerCancel(e *view.Event) {
	p.ed.Abort(p.pointer(e))
	p.awaitPause()
}

func (p *Pane) pointerLeave() {
	p.ed.Exit()
	p.point()
}

// point lights up, in the other panes too, what the pointer is over.
func (p *Pane) point() {
	switch t := p.ed.Hover(); {
	case t.OnState():
		p.ws.PointAt(t.State)
	case t.OnArrow():
		p.ws.Point(workspace.Highlight{MinimalArrows: p.minimalArrow(t.Arrow)})
	default:
		p.ws.Unpoint()
	}
}

// minimalArrow returns what an arrow of a DFA becomes, if anything.
func (p *Pane) minimalArrow(arrow editor.Arrow) []editor.Arrow {
	an, _ := p.ws.Analysis()
	if an == nil || an.ClassOf == nil || !an.Reachable[arrow.From] {
		return nil
	}
	return []editor.Arrow{{From: int(an.ClassOf[arrow.From]), To: int(an.ClassOf[arrow.To])}}
}

// wheel pans, or with Ctrl zooms. Browsers report a trackpad's pinch as the latter.
func (p *Pane) wheel(e *view.Event) {
	zooms := e.Ctrl || e.Meta
	switch {
	case !p.ws.Options.Page && (!p.inUse || p.ed.ReadOnly && !zooms):
		e.Unchanged()
		return
	case zooms:
		p.ed.Zoom(figure.WheelZoom(e), editor.Point{X: e.X, Y: e.Y})
	case e.Shift && e.DeltaX == 0:
		p.ed.Pan(editor.Point{X: -e.DeltaY})
	default:
		p.ed.Pan(editor.Point{X: -e.DeltaX, Y: -e.DeltaY})
	}
	e.Consume()
}

// copy serves cut too.
func (p *Pane) copy(e *view.Event) {
	if text := p.ed.Copy(); text != "" {
		e.SetClipboard(text)
		if e.Type == "cut" {
			p.ed.Delete()
		}
	}
}

// paste leaves any other text to the workbench, which opens it.
func (p *Pane) paste(e *view.Event) {
	if p.ed.Paste(e.Value) {
		e.Consume()
	}
}
