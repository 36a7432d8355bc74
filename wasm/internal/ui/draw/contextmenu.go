package draw

import (
	"nerode/engine/automaton"
	"nerode/wasm/internal/editor"
	"nerode/wasm/internal/ui/kit"
	"nerode/wasm/internal/view"
)

// contextMenu offers what can be done in empty space, after a right click or a long press there.
func (p *Pane) contextMenu() view.Node {
	const clearance = 16 // of the finger
	at, ok := p.ed.MenuPlace()
	if !ok {
		return nil
	}
	return kit.Div("draw-toolbar draw-float no-print", kit.Role("group"), kit.Label("Drawing"),
		p.floating(p.ed.Camera().ToCanvas(at).Sub(editor.Point{Y: clearance}), "-100%"), keepFocus,
		p.action("Add state", "N", p.ed.AddState), p.action("Paste", p.chord("V"), p.pasteClipboard),
		view.If(len(p.ws.Automaton().States) > 0, p.action("Select all", p.chord("A"), p.ed.SelectAll)))
}

// pasteClipboard is for a finger, which has no keys to paste with.
func (p *Pane) pasteClipboard() {
	const topic = "clipboard"
	p.ed.Cancel()
	p.ws.Notify(topic)
	p.ws.Host.Paste(func(text string, err error) {
		switch {
		case err != nil:
			p.ws.Fail(topic, automaton.Errorf(automaton.Unsupported,
				"This browser did not let Nerode read the clipboard. Press %s instead.", p.chord("V")))
		case text == "":
			p.ws.Confirm("There is no text on the clipboard.")
		case !p.ed.Paste(text) && p.ws.OpenFile != nil:
			p.ws.OpenFile("", []byte(text))
		}
	})
}
