//go:build js && wasm

package browser

import (
	"strconv"
	"strings"

	"github.com/hack-pad/safejs"

	"nerode/wasm/internal/view"
)

// Event reads an event as site/js/events.js describes it.
func (p *Page) Event(description string, files safejs.Value) *view.Event {
	next := func() (field string) {
		field, description, _ = strings.Cut(description, "\x00")
		return field
	}
	number := func() float64 {
		n, _ := strconv.ParseFloat(next(), 64) // JavaScript wrote it
		return n
	}
	e := &view.Event{Type: next()}
	flags := next()
	for i, flag := range []*bool{&e.Shift, &e.Alt, &e.Ctrl, &e.Meta, &e.Typing, &e.Checked, &e.HasFiles} {
		*flag = flags[i] == '1'
	}
	e.Key, e.PointerType = next(), next()
	e.X, e.Y, e.Width, e.Height, e.DeltaX, e.DeltaY = number(), number(), number(), number(), number(), number()
	e.Button, e.Buttons, e.PointerID, e.Time = int(number()), int(number()), int(number()), number()
	for field := range strings.FieldsSeq(next()) {
		n, _ := strconv.ParseFloat(field, 64)
		e.Trail = append(e.Trail, n)
	}
	e.Value = description
	if !files.IsUndefined() {
		e.Files = p.files(files)
	}
	return e
}

// Reply returns what a handler asked for, as site/js/events.js wants it.
func Reply(r view.Reply) any {
	if !r.PreventDefault && !r.StopPropagation && !r.CapturePointer {
		return nil
	}
	return map[string]any{
		"prevent": r.PreventDefault, "stop": r.StopPropagation, "capture": r.CapturePointer, "clipboard": r.Clipboard,
	}
}
