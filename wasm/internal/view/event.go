package view

// An Event is what the user did. Only the fields that suit its type are set.
type Event struct {
	Type string

	Shift, Alt, Ctrl, Meta bool
	// Key is as in KeyboardEvent.key. Keys that an input method is composing are not delivered.
	Key string
	// Typing says that the event comes from a text field or a select, whose keys are its own.
	Typing bool

	// X and Y are in CSS pixels from the top left of the listening element,
	// which is Width by Height. For "scroll" they are how far it is scrolled.
	X, Y, Width, Height float64
	// Trail has the X and then the Y of each place that a pressed pointer has passed since its last event.
	Trail []float64
	// DeltaX and DeltaY are a wheel's movement in pixels.
	DeltaX, DeltaY  float64
	Button, Buttons int
	PointerID       int
	PointerType     string // "mouse", "touch" or "pen"
	// Time is in milliseconds from some fixed moment.
	Time float64

	// Value is what the target field holds, or the text that was pasted or dropped.
	Value   string
	Checked bool
	// Files were dropped or pasted. During a drag only HasFiles is known.
	Files    []File
	HasFiles bool

	Reply Reply
}

// A File is one that the user gave to the page.
type File struct {
	Name string
	Size int
	// Read calls done with the content, later.
	Read func(done func([]byte, error))
}

// A Reply is what a handler asks of the browser.
type Reply struct {
	PreventDefault, StopPropagation, CapturePointer bool
	// Clipboard answers a "copy" or a "cut".
	Clipboard string

	flush, unchanged bool
}

// PreventDefault stops what the browser would do with the event.
func (e *Event) PreventDefault() { e.Reply.PreventDefault = true }

// StopPropagation keeps the event from the elements around, and from the host page.
func (e *Event) StopPropagation() { e.Reply.StopPropagation = true }

// Consume is PreventDefault and StopPropagation.
func (e *Event) Consume() { e.Reply.PreventDefault, e.Reply.StopPropagation = true, true }

// CapturePointer sends this pointer's events to the listening element until it lifts.
func (e *Event) CapturePointer() { e.Reply.CapturePointer = true }

// SetClipboard answers a "copy" or a "cut" with text.
func (e *Event) SetClipboard(text string) { e.Reply.Clipboard, e.Reply.PreventDefault = text, true }

// Flush patches the page as soon as the handler returns, not in the next
// frame. A field that opens needs it: keys typed at once must land there, and
// a phone shows its keyboard only for focus that moves during a touch.
func (e *Event) Flush() { e.Reply.flush = true }

// Unchanged says that the handler changed nothing, which spares a render.
func (e *Event) Unchanged() { e.Reply.unchanged = true }

type listener struct {
	event  string
	handle func(*Event)
}

func (listener) isMarkupOrChild() {}
func (l listener) apply(h *HTML)  { h.listeners = append(h.listeners, l) }

// On listens for a DOM event. There are two more: "resize" comes with the
// element's Width and Height, at first and on each change; "outside" comes
// when a pointer goes down, or the focus arrives, anywhere else.
func On(event string, handle func(*Event)) Applyer { return listener{event, handle} }

// Do listens for an event whose details do not matter.
func Do(event string, action func()) Applyer {
	return On(event, func(*Event) { action() })
}

// Prevent stops what the browser would do with an event, and nothing more.
func Prevent(event string) Applyer {
	return On(event, func(e *Event) {
		e.PreventDefault()
		e.Unchanged()
	})
}
