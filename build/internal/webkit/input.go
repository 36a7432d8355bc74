package webkit

import (
	"math"
	"slices"
	"strings"

	"nerode/build/internal/chrome"
)

// A Point is a place in the tab, in CSS pixels. WebDriver rounds it to whole pixels.
type Point = chrome.Point

var (
	press   = object{"type": "pointerDown", "button": 0}
	release = object{"type": "pointerUp", "button": 0}
)

func moveTo(at Point) object {
	return object{"type": "pointerMove", "duration": 0, "x": math.Round(at.X), "y": math.Round(at.Y)}
}

// Click clicks the middle of the first match.
func (p *Page) Click(selector string) {
	p.t.Helper()
	p.ClickAt(p.Centre(selector))
}

// ClickAt clicks at a point.
func (p *Page) ClickAt(at Point) {
	p.t.Helper()
	p.stroke("mouse", []Point{at})
}

// DoubleClick double-clicks at a point.
func (p *Page) DoubleClick(at Point) {
	p.t.Helper()
	p.point("mouse", moveTo(at), press, release, press, release)
}

// Drag drags the mouse through the points.
func (p *Page) Drag(path ...Point) {
	p.t.Helper()
	p.stroke("mouse", path)
}

// Pen draws one stroke with a pen. There is no such method for a finger, which WebKitGTK delivers as a mouse.
func (p *Page) Pen(path ...Point) {
	p.t.Helper()
	p.stroke("pen", path)
}

func (p *Page) stroke(device string, path []Point) {
	p.t.Helper()
	actions := []object{moveTo(path[0]), press}
	for _, at := range path[1:] {
		actions = append(actions, moveTo(at))
	}
	p.point(device, append(actions, release)...)
}

func (p *Page) point(device string, actions ...object) {
	p.t.Helper()
	p.perform(object{"type": "pointer", "id": device, "parameters": object{"pointerType": device}, "actions": actions})
}

// keyCodes are WebDriver's characters for the keys that have none of their own.
var keyCodes = map[string]string{
	"Backspace": "\ue003", "Tab": "\ue004", "Enter": "\ue006", "\n": "\ue006", "Shift": "\ue008", "Control": "\ue009",
	"Escape": "\ue00c", "ArrowLeft": "\ue012", "ArrowUp": "\ue013", "ArrowRight": "\ue014", "ArrowDown": "\ue015",
	"Delete": "\ue017",
}

// Key presses keys in turn, as in "Enter" or "Control+z".
func (p *Page) Key(chords ...string) {
	p.t.Helper()
	for _, chord := range chords {
		p.keys(chordActions(strings.Split(chord, "+")...))
	}
}

// Type types text into whatever has the focus. A newline is Enter.
func (p *Page) Type(text string) {
	p.t.Helper()
	var actions []object
	for _, r := range text {
		actions = append(actions, chordActions(string(r))...)
	}
	p.keys(actions)
}

// chordActions holds some keys down, and lets them go in the opposite order.
func chordActions(keys ...string) []object {
	var downs, ups []object
	for _, key := range keys {
		if code, named := keyCodes[key]; named {
			key = code
		}
		downs = append(downs, object{"type": "keyDown", "value": key})
		ups = slices.Insert(ups, 0, object{"type": "keyUp", "value": key})
	}
	return append(downs, ups...)
}

func (p *Page) keys(actions []object) {
	p.t.Helper()
	p.perform(object{"type": "key", "id": "keyboard", "actions": actions})
}

// perform gives the input of one device, and waits until the page has painted its effect.
func (p *Page) perform(device object) {
	p.t.Helper()
	p.post("/actions", object{"actions": []object{device}})
	p.Eval("painted()", nil)
}
