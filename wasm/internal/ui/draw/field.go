package draw

import (
	"slices"
	"strconv"
	"unicode/utf8"

	"nerode/engine/automaton"
	"nerode/wasm/internal/editor"
	"nerode/wasm/internal/ui/kit"
	"nerode/wasm/internal/view"
)

// field is the text field on top of a name or a label.
func (p *Pane) field() view.Node {
	f := p.ed.Field()
	if f == nil {
		return nil
	}
	place := view.Markup(view.Key(f), p.floating(p.ed.Camera().ToCanvas(p.ed.FieldAt()), "-50%"),
		p.letsStrokesThrough())
	if f.Tapped {
		symbols := append(slices.Clip(f.Kept), p.ed.TypedSymbols()...)
		return kit.Div("draw-field draw-tapped no-print", place, kit.Math(p.ed.Typeset(symbols)))
	}
	label, hint := "Name of the state", ""
	if f.Output {
		label, hint = "Output of the state", "output"
	} else if !f.Naming {
		label, hint = "Symbols of the "+p.arrowName(f.Arrow), p.example()
	}
	width := max(utf8.RuneCountInString(f.Text), len(hint)/2+1, 2) + 1                  // the hint is in smaller type
	return kit.Div("draw-field no-print", place, view.If(p.crossing != nil, keepFocus), // or a pen would drag the text
		view.If(f.Kept != nil, kit.Span("", kit.Math(p.ed.Typeset(f.Kept)), view.Text(","))),
		view.Tag("input", view.Attribute("type", "text"), view.Class("math"),
			kit.Label(label), kit.Hint(hint), kit.Verbatim(),
			view.Attribute("enterkeyhint", "done"), view.Attribute("maxlength", strconv.Itoa(maxTyped)),
			view.Style("width", strconv.Itoa(width)+"ch"), view.Bool("aria-invalid", f.Problem != ""),
			view.Value(f.Text), view.Focus("open"),
			view.On("input", func(e *view.Event) { p.ed.Type(e.Value) }), view.On("keydown", p.fieldKey)))
}

// maxTyped bounds a name or a label, which is parsed again at each key.
const maxTyped = 2000

// example is the faint text of an empty label, which says "e.g." so that it is not taken for a default.
func (p *Pane) example() string {
	switch a := p.ws.Automaton(); {
	case len(a.Transitions) > 0:
		return ""
	case a.Kind == automaton.Mealy:
		return "e.g. 0/1"
	case a.Kind == automaton.Moore:
		return "e.g. 0, 1"
	}
	return "e.g. a, b"
}

func (p *Pane) fieldKey(e *view.Event) {
	if e.Key == "Escape" {
		return
	}
	e.StopPropagation()
	// Where there are other readings, Tab leads to them.
	if doubtful, _ := p.ed.Doubt(); e.Key == "Enter" || e.Key == "Tab" && doubtful == "" {
		p.confirm()
		e.PreventDefault()
		e.Flush()
	}
}

func (p *Pane) confirm() {
	p.ed.Confirm()
	p.focus()
}

// floating centres an element on a place of the canvas, as far as it then stays
// inside. Up is how far to raise it, as a share of its own height.
func (p *Pane) floating(at editor.Point, up string) view.List {
	const margin = 4
	size := p.ed.Size()
	within := func(at, size float64, wanted string) string {
		return "clamp(" + px(margin-at) + "," + wanted + ",calc(" + px(size-margin-at) + " - 100%))"
	}
	return view.Markup(view.Style("left", px(at.X)), view.Style("top", px(at.Y)),
		view.Style("translate", within(at.X, size.X, "-50%")+" "+within(at.Y, size.Y, up)))
}
