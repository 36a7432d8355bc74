//go:build js && wasm

package browser

import (
	"strconv"

	"github.com/hack-pad/safejs"

	"nerode/wasm/internal/view"
)

// A Surface is one element's shadow root: the [view.Surface] behind site/js/patch.js.
type Surface struct {
	element safejs.Value // what site/js/element.js sends with "show"
	patch   []byte
	draw    func()
	sweeper *sweeper
}

// NewSurface returns the surface that a JavaScript object stands for.
func NewSurface(element safejs.Value) *Surface {
	return &Surface{element: element, sweeper: pageSweeper()}
}

// Apply sends all the operations in one call, as JSON, which browsers parse faster than any loop could.
// It is written by hand because the encoder's first call takes about 35 ms, which would delay the first frame.
func (s *Surface) Apply(ops []view.Op) {
	b := append(s.patch[:0], '[')
	for _, op := range ops {
		b = appendNumber(append(b, '['), int(op.Kind))
		b = appendNumber(b, int(op.ID))
		if op.Kind == view.Insert {
			b = appendNumber(appendNumber(b, int(op.Parent)), int(op.Before))
		} else {
			b = appendString(appendString(b, op.Name), op.Value)
		}
		b = append(b[:len(b)-1], "],"...)
	}
	b[len(b)-1] = ']'
	s.patch = b
	s.call("patch", string(b))
}

func appendNumber(b []byte, n int) []byte { return append(strconv.AppendInt(b, int64(n), 10), ',') }

// appendString escapes only what JSON must.
func appendString(b []byte, text string) []byte {
	const hex = "0123456789abcdef"
	b = append(b, '"')
	for _, c := range []byte(text) {
		if c < ' ' || c == '"' || c == '\\' {
			b = append(b, '\\', 'u', '0', '0', hex[c>>4], hex[c&15])
		} else {
			b = append(b, c)
		}
	}
	return append(b, '"', ',')
}

// RequestFrame asks JavaScript to call [Surface.Frame].
func (s *Surface) RequestFrame(draw func()) {
	s.draw = draw
	s.sweeper.busy()
	s.call("requestFrame")
}

// Frame draws the frame that was requested.
func (s *Surface) Frame() {
	if draw := s.draw; draw != nil {
		s.draw = nil
		if draw(); s.draw == nil {
			s.sweeper.idle()
		}
	}
}

// Emit fires an event on the element, with JSON for its detail.
func (s *Surface) Emit(event, detail string) { s.call("emit", event, detail) }

// Report writes to the console.
func (s *Surface) Report(err error) { Report(err) }

func (s *Surface) call(method string, args ...any) {
	_, err := s.element.Call(method, args...)
	Report(err)
}
