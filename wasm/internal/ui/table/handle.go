package table

import (
	"math"

	"nerode/wasm/internal/ui/kit"
	"nerode/wasm/internal/view"
)

// A drag is a row on its way to another place. The zero value is no drag.
type drag struct{ from, to int }

// class returns how the drag shows in a row: the row itself, or the line where it would be dropped.
func (d drag) class(q int) string {
	switch {
	case d.from == d.to:
		return ""
	case q == d.from:
		return "table-dragged"
	case q == d.to && d.to < d.from:
		return "table-drop-above"
	case q == d.to:
		return "table-drop-below"
	}
	return ""
}

// handle is the cell by which a row is dragged, or moved with the arrow keys.
func (p *Pane) handle(q int, name string) view.Node {
	const dots = "M7 4.5h.01M11 4.5h.01M7 9h.01M11 9h.01M7 13.5h.01M11 13.5h.01"
	return view.Tag("td", view.Class("table-mark table-handle no-print"), kit.NoFling(),
		view.On("pointerdown", p.grab), view.On("pointermove", func(e *view.Event) { p.dragRow(q, e) }),
		view.Do("pointerup", p.drop), view.Do("pointercancel", p.release),
		view.Tag("button", view.Attribute("type", "button"), view.Class("button"), kit.Icon(dots),
			kit.Label("Move the row of "+name), kit.Tip("Drag to move this row, or press ↑ or ↓"),
			p.focusMarkup(place{p.keys.of(name), handleColumn}),
			view.On("keydown", func(e *view.Event) { p.handleKey(q, e) })))
}

func (p *Pane) grab(e *view.Event) {
	if p.holding = e.Button == 0; p.holding {
		e.CapturePointer()
	}
}

// dragRow counts the rows between the handle and the pointer. All rows are as high as the handle's cell.
func (p *Pane) dragRow(q int, e *view.Event) {
	next := p.drag
	if p.holding && e.Height > 0 {
		first := q / pageRows * pageRows
		last := min(first+pageRows, len(p.ws.Automaton().States)) - 1
		next = drag{q, max(first, min(last, q+int(math.Floor(e.Y/e.Height))))}
	}
	if next == p.drag {
		e.Unchanged()
	}
	p.drag = next
}

func (p *Pane) drop() {
	p.move(p.drag.from, p.drag.to, handleColumn)
	p.release()
}

func (p *Pane) release() { p.holding, p.drag = false, drag{} }

func (p *Pane) handleKey(q int, e *view.Event) {
	last := len(p.ws.Automaton().States) - 1
	to, moves := map[string]int{"ArrowUp": q - 1, "ArrowDown": q + 1, "Home": 0, "End": last}[e.Key]
	switch {
	case e.Key == "Escape" && p.holding:
		p.release()
	case moves:
		p.move(q, to, handleColumn)
	default:
		e.Unchanged()
		return
	}
	e.Consume()
	e.Flush()
}

// move moves a row, if there is such a place, and leaves the focus in one of its columns.
func (p *Pane) move(from, to, column int) {
	if from != to && min(from, to) >= 0 && max(from, to) < len(p.ws.Automaton().States) && p.editable() {
		p.apply(moveRow(from, to))
		p.jump(to, column)
	}
}
