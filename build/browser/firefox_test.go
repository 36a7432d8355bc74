package browser

import (
	"fmt"
	"testing"

	"nerode/build/internal/chrome"
	"nerode/build/internal/firefox"
)

const (
	firefoxElement = `document.querySelector("nerode-automaton")`
	firefoxRoot    = firefoxElement + ".shadowRoot"
)

// A firefoxPage is the workbench in Firefox, with a mouse and a keyboard.
type firefoxPage struct{ *firefox.Browser }

var (
	mouseDown = firefox.Object{"type": "pointerDown", "button": 0}
	mouseUp   = firefox.Object{"type": "pointerUp", "button": 0}
)

func (f firefoxPage) perform(device string, actions ...firefox.Object) {
	f.Do("PerformActions",
		firefox.Object{"actions": []firefox.Object{{"type": device, "id": device, "actions": actions}}})
	f.Eval("new Promise((done) => requestAnimationFrame(() => setTimeout(done)))")
}

// to returns a move to the given fractions of an element's width and height.
func (f firefoxPage) to(selector string, x, y float64) firefox.Object {
	found := fmt.Sprintf("%s.querySelector(%q)", firefoxRoot, selector)
	f.Wait(found)
	const place = "((b) => [b.x + %v * b.width, b.y + %v * b.height].map(Math.round))(%s.getBoundingClientRect())"
	at := f.Eval(fmt.Sprintf(place, x, y, found)).([]any)
	return firefox.Object{"type": "pointerMove", "x": at[0], "y": at[1]}
}

func (f firefoxPage) toState(name string, y float64) firefox.Object {
	return f.to(`.draw [data-state="`+name+`"] circle`, 0.5, y)
}

func (f firefoxPage) doubleClick(to firefox.Object) {
	f.perform("pointer", to, mouseDown, mouseUp, mouseDown, mouseUp)
}

func (f firefoxPage) connect(from, label, to string) {
	f.perform("pointer", f.toState(from, 1), mouseDown, f.to(".draw-canvas", 0.5, 0.9), f.toState(to, 0.5), mouseUp)
	f.Wait(firefoxRoot + `.activeElement?.matches("input")`)
	var keys []firefox.Object
	for _, key := range label + "\ue006" { // WebDriver's Enter
		keys = append(keys, firefox.Object{"type": "keyDown", "value": string(key)},
			firefox.Object{"type": "keyUp", "value": string(key)})
	}
	f.perform("key", keys...)
}

func (f firefoxPage) waitResult(text string) {
	f.Wait(fmt.Sprintf("%s.querySelector(%q).textContent.includes(%q)", firefoxRoot, resultPane, text))
}

func TestFirefoxDoesTheMainJob(t *testing.T) {
	f := firefoxPage{firefox.Start(t)}
	f.Do("Navigate", firefox.Object{"url": chrome.Dist("index.html")})
	f.Eval(firefoxElement + ".ready")
	f.Eval(firefoxElement + ".automaton = { nerode: 1, states: [], transitions: [] }")
	for _, at := range [][2]float64{{0.15, 0.5}, {0.45, 0.25}, {0.75, 0.6}} {
		f.doubleClick(f.to(".draw-canvas", at[0], at[1]))
	}
	f.doubleClick(f.toState("q1", 0.5))
	f.doubleClick(f.toState("q2", 0.5))
	f.connect("q0", "a", "q1")
	f.connect("q0", "b", "q2")
	f.connect("q1", "a, b", "q2")
	f.connect("q2", "a, b", "q2")
	f.Wait(firefoxRoot + `.querySelector('` + resultPane + ` [data-state="q1,q2"]')`)
	f.waitResult("3 → 2 states")

	// This one needs a worker.
	f.Eval(firefoxElement + ".automaton = " + nthFromLast(16))
	f.waitResult("65,536 states")
}
