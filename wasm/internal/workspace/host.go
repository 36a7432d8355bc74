package workspace

import (
	"time"

	"nerode/wasm/internal/view"
)

// A Host is the browser, as far as components need it. Callbacks come later,
// on the page's thread, and a render follows each.
type Host interface {
	// Invalidate renders the element again in the next frame.
	Invalidate()
	// After calls f once, after d.
	After(d time.Duration, f func()) (cancel func())
	Environment() Environment

	// Copy puts text, or with the type "image/png" a picture, on the clipboard.
	Copy(mediaType string, data []byte, done func(error))
	// ExpectCopy is called during a click whose Copy will come later, from a worker or a picture.
	// Safari refuses a late Copy without it.
	ExpectCopy(mediaType string)
	// Paste reads the clipboard's text, which the browser may first ask the user about.
	Paste(done func(string, error))
	Download(name, mediaType string, data []byte)
	// PickFiles asks the user for files. Call it while handling their click.
	PickFiles(multiple bool, done func([]view.File))
	// Rasterize turns SVG into PNG, at scale pixels to its unit.
	Rasterize(svg string, scale float64, done func([]byte, error))
	// Print prints HTML by itself, with the element's styles; put it in a div of
	// class "nerode bare". It fails in a frame that is not allowed to print.
	Print(title, html string) error
	// Emit fires an event on the element. Its detail is given as JSON.
	Emit(event, detail string)
	// Bundle returns the text of nerode.js, and of index.html with its placeholders unfilled.
	Bundle() (script, page string)
	// Lessons returns the lessons that travel with the engine, in order.
	Lessons() []Lesson
}

// A Lesson is one of site/lessons. Its HTML is our own, and has no title.
type Lesson struct{ Name, Title, HTML string }

// Environment is what can differ between browsers and pages.
type Environment struct {
	Mac           bool // or any Apple device: ⌘ stands for Ctrl
	Touch         bool // the main pointer is a finger
	Narrow        bool // the window is a phone's
	ReducedMotion bool
	// Site is the address of the folder that holds nerode.js and index.html,
	// with its final slash. It is empty where that is not on the web, as from file://.
	Site string
	// Address is the page's own, without its fragment, if it is on the web.
	Address string
}
