package draw

import (
	"nerode/engine/automaton"
	"nerode/engine/diagram"
	"nerode/wasm/internal/editor"
	"nerode/wasm/internal/ui/kit"
	"nerode/wasm/internal/view"
	"nerode/wasm/internal/workspace"
)

// toolbar floats beside the selection, with all that can be done to it.
func (p *Pane) toolbar() view.Node {
	if !p.ed.Offering() {
		return nil
	}
	box, buttons := p.selectionBox(), p.actions()
	if buttons == nil || !box.Overlaps(diagram.Span(editor.Point{}, p.ed.Size())) {
		return nil
	}
	return kit.Div("draw-toolbar draw-float no-print", kit.Role("group"), kit.Label("Selection"),
		p.floating(p.toolbarPlace(box), "-50%"), keepFocus, buttons)
}

// action is a button of the toolbar. The focus stays with the drawing, or goes to the field that it opens.
func (p *Pane) action(label, key string, do func(), markup ...view.MarkupOrChild) *view.HTML {
	return kit.Button(label, func() { do(); p.focus() }, view.Key(label), kit.Tip(label+" ("+key+")"),
		view.On("click", (*view.Event).Flush), view.List(markup))
}

func (p *Pane) actions() view.List {
	states, arrows := len(p.ed.Selected()), len(p.ed.SelectedArrows())
	var compare view.Node
	if states == 1 && arrows == 0 && len(p.ws.Automaton().States) > 1 && p.ws.Shows(workspace.WhyPanel) {
		compare = p.action("Compare…", "W", p.compare)
	}
	switch {
	case p.ed.ReadOnly && compare == nil:
		return nil
	case p.ed.ReadOnly:
		return view.List{compare}
	}
	return view.List{
		view.If(states > 0,
			p.action("Start", "S", func() { p.ed.ToggleStart(false) },
				p.pressed(func(s automaton.State) bool { return s.Start })),
			view.If(!p.ws.IsMachine(), p.action("Accepting", "A", p.ed.ToggleAccepting,
				p.pressed(func(s automaton.State) bool { return s.Accepting })))),
		view.If(states == 1 && arrows == 0,
			view.If(p.ws.Automaton().Kind == automaton.Moore, p.action("Output", "/", p.ed.EditOutput)),
			p.action("Connect", "C", p.aim(editor.Connecting)), p.action("Loop", "L", p.ed.Loop),
			p.action("Rename", "Enter", p.ed.Edit), compare),
		view.If(states > 0, p.action("Duplicate", p.chord("D"), p.ed.Duplicate)),
		view.If(states > 1, p.action("Copy", p.chord("C"),
			func() { p.ws.CopyText("the selected states", "states.json", p.ed.Copy()) })),
		view.If(states == 0 && arrows == 1,
			p.action("Edit label", "Enter", p.ed.Edit),
			p.action("From…", "Home", p.aim(editor.MovingTail)), p.action("To…", "End", p.aim(editor.MovingHead))),
		view.If(p.ed.Bent(), p.action("Reset shape", p.chord("U"), p.ed.Unbend)),
		p.action("Delete", p.deleteKey(), p.ed.Delete),
	}
}

func (p *Pane) pressed(test func(automaton.State) bool) view.Applyer {
	return view.Bool("aria-pressed", p.ed.AllSelected(test))
}

// selectionBox returns the part of the canvas that the selection covers.
func (p *Pane) selectionBox() diagram.Rect {
	d := p.ed.Drawing()
	var boxes []diagram.Rect
	for _, q := range p.ed.Selected() {
		boxes = append(boxes, diagram.Span(d.States[q].Centre, d.States[q].Centre).Grow(d.States[q].Radius))
	}
	for _, selected := range p.ed.SelectedArrows() {
		arrow := &d.Arrows[d.Index(selected)]
		boxes = append(boxes, arrow.Label.Box(),
			diagram.Span(arrow.Path[0], arrow.Path.At(0.5)), diagram.Span(arrow.Path[3], arrow.Path[3]))
	}
	all := boxes[0]
	for _, box := range boxes {
		all = all.Union(box)
	}
	return diagram.Span(p.ed.Camera().ToCanvas(all.Min), p.ed.Camera().ToCanvas(all.Max))
}

// toolbarPlace returns the middle of the toolbar: above or below the selection,
// or failing that at the top or the bottom of the canvas, wherever it hides least.
func (p *Pane) toolbarPlace(selection diagram.Rect) editor.Point {
	const gap = 14.0
	size, halfWidth, halfHeight := p.ed.Size(), 270.0, 22.0 // at its largest
	switch {
	case len(p.ed.Selected()) == 0:
		halfWidth = 160
	case size.X < 2*halfWidth: // it takes two rows
		halfWidth, halfHeight = 150, 44
	}
	x := max(halfWidth, min(size.X-halfWidth, selection.Centre().X))
	best, least := 0.0, -1
	above, below := selection.Min.Y-gap-halfHeight, selection.Max.Y+gap+halfHeight
	for rank, y := range []float64{above, below, halfHeight, size.Y - halfHeight} {
		y = max(halfHeight, min(size.Y-halfHeight, y))
		middle, half := editor.Point{X: x, Y: y}, editor.Point{X: halfWidth, Y: halfHeight}
		bar := diagram.Span(middle.Sub(half), middle.Add(half))
		cost := p.hiddenBy(bar) + rank/2*2 // the canvas's edges cost 2 more than the selection's
		if bar.Overlaps(selection) {
			cost += 100
		}
		if least < 0 || cost < least {
			best, least = y, cost
		}
	}
	return editor.Point{X: selection.Centre().X, Y: best}
}

// hiddenBy weighs the states and labels under a part of the canvas.
func (p *Pane) hiddenBy(part diagram.Rect) (weight int) {
	d, camera := p.ed.Drawing(), p.ed.Camera()
	part = diagram.Span(camera.ToDrawing(part.Min), camera.ToDrawing(part.Max))
	for q := range d.States {
		if part.Grow(diagram.Radius / 2).Contains(d.States[q].Centre) {
			weight += 4
		}
	}
	for i := range d.Arrows {
		if part.Overlaps(d.Arrows[i].Label.Box()) {
			weight++
		}
	}
	return weight
}
