// Package notes puts the sentences and tables of engine/explain on the screen,
// looking like lecture notes. Its styles are in site/css/notes.css.
package notes

import (
	"nerode/engine/explain"
	"nerode/engine/explain/prose"
	"nerode/wasm/internal/ui/kit"
	"nerode/wasm/internal/view"
	"nerode/wasm/internal/workspace"
)

// A Writer sets text and tables. The zero value writes ε, and nothing that it writes responds.
type Writer struct {
	// Sign is the sign for the empty word.
	Sign string
	// Name, if set, gives markup for the name of a state, such as listeners.
	Name func(state prose.Part) view.MarkupOrChild
	// Tint, if set, gives the colour of the class that a state of the tables is in.
	Tint func(q int) workspace.Tint
}

// Text sets a phrase.
func (w Writer) Text(text prose.Text) view.List {
	nodes := make(view.List, 0, len(text))
	for len(text) > 0 {
		n := shortBracket(text)
		if n == 0 {
			nodes, text = append(nodes, w.part(text[0])), text[1:]
			continue
		}
		nodes, text = append(nodes, kit.Span("notes-whole", w.part(text[0]), w.Text(text[1:n]))), text[n:]
	}
	return nodes
}

// shortBracket returns the parts of the set or pair that text begins with, if that should stay on one line, or else 0.
func shortBracket(text prose.Text) int {
	const longest = 20 // bytes
	if text[0].Kind != prose.Math || text[0].Text != "{" && text[0].Text != "(" {
		return 0
	}
	for i, size := 1, 0; i < len(text) && size <= longest; i++ {
		if text[i].Kind == prose.Math && (text[i].Text == "}" || text[i].Text == ")") {
			return i + 1
		}
		size += len(text[i].Text)
	}
	return 0
}

func (w Writer) part(p prose.Part) view.Node {
	switch p.Kind {
	case prose.Plain:
		return view.Text(p.Text)
	case prose.Strong:
		return view.Tag("strong", view.Text(p.Text))
	case prose.Flags:
		return kit.Span("math notes-flags", view.Text(p.Text))
	case prose.Code:
		return view.Tag("code", view.Text(p.Text))
	case prose.Move:
		return kit.Step(p.Symbols[0], w.Sign)
	case prose.Word:
		return kit.Word(p.Symbols, w.Sign)
	case prose.State:
		if w.Name != nil {
			return kit.Math(p.Spans(w.Sign), w.Name(p))
		}
	case prose.Math:
	}
	return kit.Math(p.Spans(w.Sign))
}

func (w Writer) tint(q int) workspace.Tint {
	if w.Tint == nil {
		return workspace.Untinted
	}
	return w.Tint(q)
}

// Explanation sets a step's heading, its sentence, and the detail that supports it.
func (w Writer) Explanation(step *explain.Step) *view.HTML { return w.Statement(step, w.Detail(step)) }

// Statement sets a step's heading and its sentence, and then whatever else is given.
func (w Writer) Statement(step *explain.Step, more ...view.MarkupOrChild) *view.HTML {
	return kit.Div("notes-explanation",
		kit.Heading(w.Text(step.Heading)), kit.P(w.Text(step.Sentence)), view.List(more))
}

// Detail sets the table that supports a step's sentence, or returns nil if there is none.
func (w Writer) Detail(step *explain.Step) view.Node {
	if step.Detail == nil {
		return nil
	}
	return kit.Div("notes-detail inset", w.Paged(step.Detail))
}

// Marks returns the widget for a pair table. The caller may add its Choose and Point.
func (w Writer) Marks(m *explain.Marks) *Triangle {
	d := m.Table.DFA
	names := make([]string, len(d.States))
	for q, s := range d.States {
		names[q] = s.Name
	}
	sources := map[explain.Pair]bool{}
	for _, pair := range m.Sources {
		sources[pair] = true
	}
	return &Triangle{Names: names, Layout: m.Layout, Cell: func(pair explain.Pair) Look {
		mark, sign := m.Cell(pair)
		look := Signed(sign)
		look.Pressed, look.Implied = pair == m.Focus, Implied(m.Table, pair)
		switch mark {
		case explain.Fresh:
			look.Class = "fresh"
		case explain.Equivalent:
			look.Class = "equivalent " + w.tint(pair.P).Class()
		case explain.Blank, explain.Earlier:
		}
		if look.Implied != "" && (mark == explain.Fresh || mark == explain.Earlier) {
			look.Class += " crossed"
		}
		if sources[pair] {
			look.Class += " source"
		}
		return look
	}}
}
