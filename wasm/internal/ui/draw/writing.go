package draw

import (
	"nerode/engine/automaton"
	"nerode/wasm/internal/editor"
	"nerode/wasm/internal/ui/kit"
	"nerode/wasm/internal/view"
)

// awaitPause has the editor read its writing, unless the pen comes down again soon.
func (p *Pane) awaitPause() {
	if p.stopWaiting != nil {
		p.stopWaiting()
	}
	if p.stopWaiting = nil; p.ed.Writing() != nil {
		p.stopWaiting = p.ws.Host.After(editor.WritingPause, p.ed.ReadWriting)
	}
}

// written fills the strip with what some handwriting was read as, and what else it may mean.
func (p *Pane) written(w *editor.Written) view.List {
	dismiss := "OK"
	if w.Chosen < 0 {
		dismiss = "Cancel"
	}
	var buttons view.List
	for i, o := range w.Options {
		choose := func(bool) { p.ed.ChooseWritten(i) }
		buttons = append(buttons, kit.Toggle("", i == w.Chosen, choose, view.Class("draw-option"), p.option(o)))
	}
	return view.List{
		view.ClassIf(w.Unsure, "draw-asking"), kit.Span("", view.Text(writtenLead(w))),
		view.If(buttons != nil, kit.Div("segments", kit.Role("group"), kit.Label("Ways to read the writing"), buttons)),
		displacedNote(w),
		kit.Button(dismiss, func() { p.ed.DismissWritten(); p.focus() }),
	}
}

// writtenLead is what is said before the options.
func writtenLead(w *editor.Written) string {
	switch {
	case w.Target.Part == editor.Nothing:
		return "Write a label beside an arrow, or a name inside a state."
	case len(w.Options) == 0:
		return "That could not be read. Write it again."
	case w.Chosen < 0:
		return "That was hard to read. Write it again, or choose:"
	case w.Unsure:
		return "Which did you mean?"
	}
	return "Read as"
}

func displacedNote(w *editor.Written) view.Node {
	if w.Displaced == "" {
		return nil
	}
	return kit.Span("", view.Text("The other "), kit.Name(w.Options[w.Chosen].Name),
		view.Text(" is now "), kit.Name(w.Displaced), view.Text("."))
}

func (p *Pane) option(o editor.Option) view.MarkupOrChild {
	switch {
	case o.Accepting:
		return kit.Span("draw-aside", view.Text("A second ring"))
	case o.NewState:
		return kit.Span("draw-aside", view.Text("A new state"))
	case o.Elsewhere != nil:
		return kit.Span("draw-aside", view.Text("For the "+p.arrowName(*o.Elsewhere)))
	case o.Output != "":
		return kit.Name(o.Name + "/" + o.Output)
	case o.Name != "":
		return kit.Name(o.Name)
	}
	return kit.Math(p.ed.Typeset(o.Symbols))
}

// describeWritten tells a screen reader what the strip shows, except the options.
func describeWritten(w *editor.Written) string {
	switch {
	case w.Chosen < 0:
		return writtenLead(w) + " "
	case w.Unsure:
		return "The writing may have been misread. "
	}
	return ""
}

// questionMarks flags the names and labels that may have been misread.
func (p *Pane) questionMarks() (list view.List) {
	d := p.ed.Drawing()
	for _, t := range p.ed.InQuestion() {
		var at editor.Point
		if t.OnState() {
			s := &d.States[t.State]
			at = s.Centre.Add(automaton.Direction(135).Scale(s.Radius))
		} else if i := d.Index(t.Arrow); i >= 0 {
			box := d.Arrows[i].Label.Box()
			at = editor.Point{X: box.Max.X + 7, Y: box.Min.Y + 2}
		} else {
			continue // it is being dragged to another state
		}
		list = append(list, view.Tag("g", view.Class("draw-question"), view.Style("translate", px(at.X)+" "+px(at.Y)),
			view.Tag("circle", view.Number("r", 7)), view.Tag("text", view.Number("y", 4), view.Text("?"))))
	}
	return list
}

// sketchingAdvice says what a pen can do next.
func (p *Pane) sketchingAdvice() string {
	switch {
	case p.ed.Unfinished() > 0:
		return "Write a label beside each dashed arrow."
	case p.ed.InQuestion() != nil:
		return "Tap what has a question mark, to check how it was read."
	case p.ws.Automaton().Kind == automaton.Mealy:
		return "Write one move at a time beside its arrow, such as 0/1. Scribble to erase."
	case p.ws.Automaton().Kind == automaton.Moore:
		return "Write inputs beside the arrows, and an output in each state. Scribble to erase."
	}
	return "Draw circles and lines, and write labels and names. Scribble to erase."
}
