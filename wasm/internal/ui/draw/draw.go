// Package draw is the canvas of the left pane, with its toolbars and its status line.
//
// It only translates: events into calls of package editor, and the editor's
// state into elements. Pointers are heard on the canvas as a whole and hit
// tested in Go. A listener on each shape was turned down, since a rim or a thin
// line must be forgiving by a distance that depends on the zoom and the finger.
package draw

import (
	"strconv"

	"nerode/wasm/internal/editor"
	"nerode/wasm/internal/ui/kit"
	"nerode/wasm/internal/ui/statusline"
	"nerode/wasm/internal/view"
	"nerode/wasm/internal/workspace"
)

// A Pane is the Draw tab.
type Pane struct {
	view.Core
	ws *workspace.Workspace
	ed *editor.Editor

	// inUse lasts from a click or the focus until either goes elsewhere.
	inUse bool
	// pointing says that the last input was a pointer's, so the focus needs no ring.
	pointing bool
	device   editor.Device
	// dragged says that the held space bar has been used to pan.
	dragged bool
	// focusRequests counts the times that the focus has been sent to the canvas.
	focusRequests int
	showsHelp     bool
	// newest is the highest number of a document that has been shown.
	newest int
	// stopWaiting stops the timer that would read the writing.
	stopWaiting func()
	crossing    *crossing

	line  *statusline.Line
	paint paintCache
}

// New returns the Draw tab of a workspace.
func New(ws *workspace.Workspace) *Pane {
	p := &Pane{ws: ws, ed: ws.Editor}
	p.line = statusline.New(ws, p.focus)
	if ws.Host.Environment().Touch {
		p.device = editor.Touch
	}
	return p
}

// Render implements [view.Component].
func (p *Pane) Render() view.Node {
	p.ed.ReadOnly, p.ed.Epsilon = p.ws.Options.ReadOnly, p.ws.Epsilon()
	p.focusIfNew()
	if p.ed.Drawing() == nil {
		return kit.Div("draw", p.tooLarge(), p.status())
	}
	p.paint.follow(p.ed, p.ws.Host)
	return kit.Div("draw",
		kit.Div("draw-stage", view.On("keydown", p.escape), view.On("outside", p.leave), p.crossingListeners(),
			p.hint(), p.canvas(), p.welcome(), p.field(), p.prompt(), p.toolbar(), p.contextMenu(), p.help()),
		p.status(), p.transcript(), p.announcement())
}

// focusIfNew focuses the empty canvas that the New button has just made, so that its shortcuts work at once.
func (p *Pane) focusIfNew() {
	if document := p.ed.Document(); document > p.newest {
		if p.newest = document; p.ed.CanUndo() && len(p.ws.Automaton().States) == 0 && p.ws.Options.Page {
			p.focus()
		}
	}
}

// Unmount implements [view.Unmounter].
func (p *Pane) Unmount() {
	p.ed.Leave()
	p.ed.Cancel()
	p.ed.ReadWriting()
	p.inUse, p.showsHelp, p.focusRequests = false, false, 0
}

// Tools returns the buttons for the pane's bar.
func (p *Pane) Tools() view.MarkupOrChild {
	idle := kit.Disabled(p.ed.Drawing() == nil || len(p.ws.Automaton().States) == 0)
	return view.List{
		view.If(!p.ws.Options.ReadOnly,
			kit.Toggle("Sketch", p.ed.Sketching, func(on bool) { p.ed.Sketching = on },
				kit.Tip("Draw and write freehand")),
			kit.Button("Tidy", p.line.Tidy, idle, kit.Tip("Lay the drawing out again (T)"))),
		kit.Button("Fit", p.ed.Fit, idle, kit.Tip("Show the whole drawing (F)")),
	}
}

// isPicture reports whether the drawing is only a figure in a text, which takes no input.
func (p *Pane) isPicture() bool { return p.ws.Options.Bare && p.ws.Options.ReadOnly }

// focus sends the focus to the canvas, unless a field is open.
func (p *Pane) focus() {
	if p.ed.Field() == nil {
		p.focusRequests++
	}
}

func (p *Pane) focusMarkup() view.MarkupOrChild {
	return view.If(p.focusRequests > 0, view.Focus(strconv.Itoa(p.focusRequests)))
}

// leave is called when a pointer or the focus goes to anything else.
func (p *Pane) leave(e *view.Event) {
	if !p.inUse {
		e.Unchanged()
		return
	}
	p.ed.Leave()
	p.ed.Cancel()
	p.ed.ReadWriting()
	p.ed.Withdraw()
	p.inUse, p.pointing, p.ed.Panning = false, false, false
}

// welcome says how to begin on an empty canvas.
func (p *Pane) welcome() view.Node {
	if len(p.ed.Drawing().States) > 0 || p.ed.ReadOnly || p.ed.Dragging() || p.ed.Writing() != nil {
		return nil
	}
	first := p.byDevice("Double-click anywhere to add a state.", "Double-tap anywhere to add a state.")
	then := "Then drag from its rim to draw an arrow."
	if p.sketches() {
		first, then = "Draw a circle to add a state.", "Draw lines for arrows, and write their labels beside them."
	}
	small := func(text string) view.Node { return view.Tag("small", view.Text(text)) }
	return kit.Div("draw-welcome no-print", view.Tag("strong", view.Text(first)), kit.Say(then),
		view.If(!p.sketches(), small("With a pen, just draw circles and arrows, and write the labels.")),
		view.If(p.device == editor.Mouse, small("By keyboard, press N. Press ? for all the shortcuts.")))
}

// byDevice chooses the word that suits the pointer last used.
func (p *Pane) byDevice(mouse, other string) string {
	if p.device == editor.Mouse {
		return mouse
	}
	return other
}

func (p *Pane) sketches() bool { return p.ed.Sketching || p.device == editor.Pen }

func (p *Pane) tooLarge() view.Node {
	a := p.ws.Automaton()
	states, moves := kit.Count(len(a.States), "state"), kit.Count(len(a.Transitions), "move")
	return kit.Placeholder(
		kit.Say("With "+states+" and "+moves+", this automaton is too large to draw."),
		view.If(p.ws.Shows(workspace.TableTab),
			kit.Button("Show it as a table", func() { p.ws.Tab = workspace.TableTab }, kit.Outlined)))
}
