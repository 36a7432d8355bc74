package minimal

import (
	"strings"

	"nerode/engine/typeset"
	"nerode/wasm/internal/view"
)

// key lets the keyboard do what the pointer does: go through the states.
func (c *canvas) key(e *view.Event) {
	count := len(c.picture.numbers)
	switch key := e.Key; {
	case e.Ctrl || e.Meta || e.Alt:
		e.Unchanged()
		return
	case key == "ArrowRight" || key == "ArrowDown":
		c.visit(c.visited % count)
	case key == "ArrowLeft" || key == "ArrowUp":
		c.visit((max(c.visited, 1) + count - 2) % count)
	default:
		e.Unchanged()
		return
	}
	e.Consume()
}

func (c *canvas) visit(v int) {
	c.visited = v + 1
	c.pointAtState(v)
	c.viewport.Reveal(c.picture.Drawing.States[v].Centre)
}

func (c *canvas) leave() {
	if c.visited > 0 {
		c.visited = 0
		c.ws.Unpoint()
	}
}

// describeVisited reads out the state that the arrow keys are on, with its arrows.
func (c *canvas) describeVisited() string {
	if c.visited == 0 {
		return ""
	}
	d, v := c.picture.Drawing, c.visited-1
	var text strings.Builder
	text.WriteString("State " + d.States[v].Name)
	if d.States[v].Start {
		text.WriteString(", the start")
	}
	if d.States[v].Accepting {
		text.WriteString(", accepting")
	}
	if tooltip := c.picture.tooltip(v); tooltip != "" {
		text.WriteString(". " + strings.ReplaceAll(tooltip, "\n", ". "))
	}
	for _, arrow := range d.ArrowsFrom(v) {
		symbols := typeset.Symbols(arrow.Symbols, c.ws.Epsilon())
		text.WriteString(". On " + symbols.String() + " to " + d.States[arrow.To].Name)
	}
	return text.String() + "."
}
