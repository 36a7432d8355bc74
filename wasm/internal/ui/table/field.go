package table

import (
	"strconv"
	"strings"
	"unicode/utf8"

	"nerode/wasm/internal/ui/kit"
	"nerode/wasm/internal/view"
)

// A field is a name or a cell. What is typed in it takes effect when it is left.
type field struct {
	*Pane
	state, column int
	cell
	change func(typed string) edit
}

func (f field) render(label string) view.Node {
	const narrowest, widest = 4, 24
	size, at := max(narrowest, min(widest, utf8.RuneCountInString(f.text))), f.placeOf(f.state, f.column)
	return view.Tag("input", view.Attribute("type", "text"), view.Class("input math"), kit.Label(label), kit.Verbatim(),
		kit.Hint("–"), view.If(f.faulty, view.Bool("aria-invalid", true)),
		view.Value(f.text), view.Number("size", float64(size)),
		view.Flag("readonly", f.counted || !f.editable()), view.Key(f.reverts[at]), f.focusMarkup(at),
		view.On("change", func(e *view.Event) { f.commit(e) }), view.On("keydown", f.key), view.On("paste", f.paste))
}

// focusMarkup brings the focus to a place, if that is where a key last sent it.
func (p *Pane) focusMarkup(at place) view.MarkupOrChild {
	jump := strconv.Itoa(p.jumps)
	return view.If(p.jumps > 0 && p.focus == at, view.Focus(jump), view.Reveal(jump))
}

// commit applies what was typed, and returns the row that the field's state is then in.
func (f field) commit(e *view.Event) int {
	if e.Value == f.text || f.state >= len(f.ws.Automaton().States) {
		return f.state
	}
	name := f.ws.Automaton().States[f.state].Name
	var offer func()
	if 0 <= f.column && f.column < len(f.shown) {
		offer = f.mealyOffer(f.state, f.shown[f.column], e.Value)
	}
	if f.apply(f.change(e.Value)); f.err == nil {
		f.offer = offer
	}
	after := f.ws.Automaton()
	if f.column == nameColumn {
		f.keys.byName[after.States[f.state].Name] = f.keys.of(name)
		return f.state
	}
	// A new row may have been sorted in above. The next key must find the fields already renumbered.
	row := after.Index(name)
	if row != f.state {
		f.window.row = row / pageRows * pageRows
		e.Flush()
	}
	return row
}

// key moves as in a spreadsheet. Undo is the field's own only while something is typed in it.
func (f field) key(e *view.Event) {
	rows, moves := map[string]int{"Enter": 1, "ArrowDown": 1, "ArrowUp": -1}[e.Key]
	if e.Shift && e.Key == "Enter" {
		rows = -1
	}
	typed := e.Value != f.text
	isHistoryKey := (e.Ctrl || e.Meta) && (strings.EqualFold(e.Key, "z") || e.Key == "y")
	switch {
	case moves && e.Alt && e.Key != "Enter":
		row := f.commit(e)
		f.move(row, row+rows, f.column)
	case moves:
		f.goToRow(f.commit(e) + rows)
	case e.Key == "Escape" && typed:
		f.reverts[f.placeOf(f.state, f.column)]++
		f.jump(f.state, f.column)
	case !isHistoryKey || typed || !f.editable():
		e.Unchanged()
		return
	case e.Shift || e.Key == "y":
		f.ws.Editor.Redo()
	default:
		f.ws.Editor.Undo()
	}
	e.Consume()
	e.Flush()
}

// goToRow moves the focus along the column. The foot of a column leads on to the head of the next.
func (f field) goToRow(row int) {
	if row == len(f.ws.Automaton().States) && f.column+1 < f.columns {
		f.jump(0, f.column+1)
	} else {
		f.jump(row, f.column)
	}
}

// maxTyped is the longest text that can be meant for one field.
const maxTyped = 2000

// paste opens several lines as a file: they are a table from elsewhere, and not the names of new states.
func (f field) paste(e *view.Event) {
	if text := strings.TrimSpace(e.Value); strings.ContainsAny(text, "\r\n") || len(text) > maxTyped {
		f.openPasted(e)
	}
}

// pasteAlphabet opens a table as a file. A column of symbols, one to a line, is still an alphabet.
func (p *Pane) pasteAlphabet(e *view.Event) {
	lines := strings.FieldsFunc(strings.TrimSpace(e.Value), func(r rune) bool { return r == '\n' || r == '\r' })
	for _, line := range lines {
		cells := strings.FieldsFunc(line, func(r rune) bool { return separates(r) || strings.ContainsRune("|&<", r) })
		if len(lines) > 1 && len(cells) > 1 {
			p.openPasted(e)
			return
		}
	}
}

func (p *Pane) openPasted(e *view.Event) {
	if p.ws.OpenFile != nil && !p.ws.Options.ReadOnly {
		p.ws.OpenFile("", []byte(e.Value))
		e.Consume()
	}
}
