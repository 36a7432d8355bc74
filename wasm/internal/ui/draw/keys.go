package draw

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"nerode/engine/automaton"
	"nerode/wasm/internal/editor"
	"nerode/wasm/internal/view"
	"nerode/wasm/internal/workspace"
)

func (p *Pane) keyDown(e *view.Event) {
	key := e.Key
	if utf8.RuneCountInString(key) == 1 {
		key = strings.ToLower(key)
	}
	altGraph := e.Ctrl && e.Alt                // as Windows reports it
	if key != "Escape" && !e.Ctrl && !e.Meta { // those may be about to take the writing back
		p.ed.ReadWriting()
	}
	switch {
	case key == "Tab":
		if p.pointing = false; p.walk(e.Shift) {
			e.Consume()
		}
		e.Flush() // Past the last item the toolbar must be gone, or the browser would move the focus into it.
	case (e.Ctrl || e.Meta) && !altGraph:
		if p.command(key) {
			e.Consume()
		}
	case p.typesLabel(key), p.typesName(key, e):
		p.ed.Edit()
		e.StopPropagation() // and the browser goes on to type the key into the field
	case !e.Alt && p.shortcut(key, e.Shift):
		e.Consume()
	}
	if p.ed.Field() != nil {
		e.Flush()
	}
}

func (p *Pane) walk(back bool) bool {
	by := 1
	if back {
		by = -1
	}
	return p.ed.Walk(by)
}

// command does what a key does with Ctrl or ⌘, and reports whether that is anything.
func (p *Pane) command(key string) bool {
	switch key {
	case "a":
		p.ed.SelectAll()
	case "d":
		p.ed.Duplicate()
	case "u":
		p.ed.Unbend()
	default:
		return false
	}
	return true
}

// typesLabel reports whether a key is the beginning of a new label for the selected arrow.
func (p *Pane) typesLabel(key string) bool {
	isCharacter := utf8.RuneCountInString(key) == 1 && key != " " && key != "?"
	return isCharacter && (p.ed.Handled() != nil || p.ed.Awaited() != nil) && !p.ed.Aiming() && !p.ed.Dragging()
}

// typesName reports whether a key is the beginning of a new name for the selected
// state: a letter or a digit that is no shortcut, or a capital other than Shift+S.
func (p *Pane) typesName(key string, e *view.Event) bool {
	r, size := utf8.DecodeRuneInString(key)
	if size != len(key) || !unicode.IsLetter(r) && !unicode.IsDigit(r) || e.Alt {
		return false
	}
	_, taken := p.shortcuts(e.Shift)[key]
	return (!taken || e.Shift && key != "s") && len(p.ed.Selected()) == 1 && !p.ed.Aiming() && !p.ed.Dragging()
}

// shortcut does what a key does alone, and reports whether that is anything.
func (p *Pane) shortcut(key string, shift bool) bool {
	const longStride = 5
	if way := slices.Index([]string{"ArrowRight", "ArrowUp", "ArrowLeft", "ArrowDown"}, key); way >= 0 {
		steps := 1.0
		if shift {
			steps = longStride
		}
		p.ed.Nudge([]automaton.Point{{X: 1}, {Y: -1}, {X: -1}, {Y: 1}}[way], steps)
		return true
	}
	action, ok := p.shortcuts(shift)[key]
	if ok {
		action()
	}
	return ok
}

func (p *Pane) shortcuts(shift bool) map[string]func() {
	return map[string]func(){
		"n": p.ed.AddState, "l": p.ed.Loop, "a": p.ed.ToggleAccepting, "s": func() { p.ed.ToggleStart(shift) },
		"c": p.aim(editor.Connecting), "End": p.aim(editor.MovingHead), "Home": p.aim(editor.MovingTail),
		"w": p.compare, "/": p.ed.EditOutput,
		"Enter": p.enter, "F2": p.ed.Edit, "Delete": p.ed.Delete, "Backspace": p.ed.Delete,
		"+": p.zoomIn, "=": p.zoomIn, "-": p.zoomOut, "f": p.ed.Fit, "t": p.line.Tidy,
		" ": p.holdSpace, "?": p.toggleHelp,
	}
}

func (p *Pane) aim(purpose editor.Purpose) func() { return func() { p.ed.Aim(purpose) } }

func (p *Pane) enter() {
	if p.ed.Aiming() {
		p.ed.Confirm()
	} else {
		p.ed.Edit()
	}
}

// compare asks for a second state, and opens the panel that will speak of the two.
func (p *Pane) compare() {
	if p.ws.Shows(workspace.WhyPanel) {
		p.ws.Panel = workspace.WhyPanel
		p.ed.Aim(editor.Pairing)
	}
}

const zoomStep = 1.25

func (p *Pane) zoomIn()  { p.ed.Zoom(zoomStep, p.ed.Size().Scale(0.5)) }
func (p *Pane) zoomOut() { p.ed.Zoom(1/zoomStep, p.ed.Size().Scale(0.5)) }

// The space bar pans while it is held, and keeps a state selected if it is only pressed.
func (p *Pane) holdSpace() {
	if !p.ed.Panning {
		p.ed.Panning, p.dragged = true, false
	}
}

func (p *Pane) keyUp(e *view.Event) {
	if e.Key != " " || !p.ed.Panning {
		e.Unchanged()
		return
	}
	if p.ed.Panning = false; !p.dragged {
		p.ed.Keep()
	}
}

// escape backs out of one thing, from wherever in the stage the focus is.
func (p *Pane) escape(e *view.Event) {
	switch {
	case e.Key != "Escape":
		e.Unchanged()
		return
	case p.showsHelp:
		p.showsHelp = false
	case !p.ed.Escape():
		return
	}
	p.focus()
	e.Consume()
	e.Flush()
}

// StrayKey takes a key that was pressed with the focus elsewhere in the workbench, or nowhere.
func (p *Pane) StrayKey(e *view.Event) {
	if e.Key == "?" && !e.Typing && !p.isPicture() {
		p.toggleHelp()
		e.Consume()
	}
}
