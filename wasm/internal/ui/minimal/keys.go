package minimal

import (
	"strings"

	"nerode/engine/typeset"
	"nerode/wasm/internal/view"
)

// key lets the keyboard do what the pointer does: go through the states.
func (s *stage) key(e *view.Event) {
	count := len(s.picture.numbers)
	switch key := e.Key; {
	case e.Ctrl || e.Meta || e.Alt:
		e.Unchanged()
		return
	case key == "ArrowRight" || key == "ArrowDown":
		s.visit(s.visited % count)
	case key == "ArrowLeft" || key == "ArrowUp":
		s.visit((max(s.visited, 1) + count - 2) % count)
	default:
		e.Unchanged()
		return
	}
	e.Consume()
}

func (s *stage) visit(v int) {
	s.visited = v + 1
	s.pointAtState(v)
	s.viewport.Reveal(s.picture.Drawing.States[v].Centre)
}

func (s *stage) leave() {
	if s.visited > 0 {
		s.visited = 0
		s.ws.Unpoint()
	}
}

// describeVisited reads out the state that the arrow keys are on, with its arrows.
func (s *stage) describeVisited() string {
	if s.visited == 0 {
		return ""
	}
	d, v := s.picture.Drawing, s.visited-1
	var text strings.Builder
	if text.WriteString("State " + d.States[v].Name); s.picture.naming != byMembers {
		text.WriteString(", which stands for " + s.picture.ownName(v))
	}
	if d.States[v].Start {
		text.WriteString(", the start")
	}
	if d.States[v].Accepting {
		text.WriteString(", accepting")
	}
	for _, arrow := range d.ArrowsFrom(v) {
		text.WriteString(". On " + typeset.Symbols(arrow.Symbols, s.ws.Epsilon()).String() + " to " + d.States[arrow.To].Name)
	}
	return text.String() + "."
}
