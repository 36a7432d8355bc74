package draw

import (
	"strings"

	"nerode/engine/automaton"
	"nerode/engine/diagram"
	"nerode/engine/typeset"
	"nerode/wasm/internal/editor"
	"nerode/wasm/internal/ui/kit"
	"nerode/wasm/internal/view"
)

// transcript is the drawing as a list, for a screen reader to browse.
func (p *Pane) transcript() view.Node {
	type inputs struct {
		structure *automaton.Automaton
		drafting  bool
		// unfinished counts the arrows that are not part of the structure.
		unfinished int
	}
	// A draft changes at each move of the pointer, and is not yet part of the drawing.
	drafting := p.ed.Overlay().Pending != nil || p.ed.Purpose() != 0
	return view.Memo(inputs{p.ws.Structure(), drafting, p.ed.Unfinished()}, func() view.Node {
		d := p.ed.Drawing()
		if drafting || len(d.States) == 0 {
			return nil
		}
		var items view.List
		for q := range d.States {
			items = append(items, view.Tag("li", view.Key(d.States[q].Name), view.Text(describeState(d, q))))
		}
		return view.Tag("ul", view.Class("unseen"), kit.Label("States"), items)
	})
}

// announcement says what is selected or aimed at, whenever that changes.
func (p *Pane) announcement() view.Node {
	return kit.Div("draw-announcement unseen", view.Attribute("aria-live", "polite"), view.Bool("aria-atomic", true),
		view.Text(p.spoken()))
}

func (p *Pane) spoken() string {
	d, cursor := p.ed.Drawing(), p.ed.Cursor()
	text := ""
	switch doubtful, ways := p.ed.Doubt(); {
	case p.ed.Dragging() || p.ed.Field() != nil:
		return ""
	case p.ed.Aiming():
		return d.States[*p.ed.Overlay().Target].Name + ". " + p.instruction()
	case p.ed.Written() != nil:
		text = describeWritten(p.ed.Written())
	case doubtful != "":
		text = describeReading(doubtful, ways)
	}
	switch {
	case cursor.OnArrow() && d.Arrows[d.Index(cursor.Arrow)].Symbols == nil:
		text += "The " + p.arrowName(cursor.Arrow) + " has no label yet."
	case cursor.OnArrow():
		text += "The " + p.arrowName(cursor.Arrow) + ", on " +
			spokenLabel(&d.Arrows[d.Index(cursor.Arrow)]) + "."
	case cursor.OnState():
		text += describeState(d, cursor.State)
		if p.ed.Kept(cursor.State) {
			text += " Stays selected."
		}
	}
	if n := len(p.ed.Selected()); n > 1 {
		text += " " + kit.Count(n, "state") + " selected."
	}
	return text
}

func describeReading(doubtful string, ways []editor.Alternative) (text string) {
	for _, way := range ways {
		if way.Chosen {
			how := [...]string{
				editor.OneSymbol: "one symbol", editor.Choices: "choices", editor.Sequence: "a sequence",
				editor.MealyMove: "a Mealy machine’s move",
			}[way.Reading]
			text = automaton.Quote(doubtful) + " was read as " + how + ". "
		}
	}
	return text
}

// describeState gives a sentence such as "q0, start, accepting. On a to q1. On b to itself."
func describeState(d *diagram.Drawing, q int) string {
	s := &d.States[q]
	parts := []string{s.Name}
	if s.Start {
		parts[0] += ", start"
	}
	if s.Output != "" {
		parts[0] += ", output " + s.Output
	}
	if s.Accepting {
		parts[0] += ", accepting"
	}
	for _, arrow := range d.ArrowsFrom(q) {
		target := d.States[arrow.To].Name
		if arrow.IsLoop() {
			target = "itself"
		}
		if arrow.Symbols == nil {
			parts = append(parts, "No label yet to "+target)
		} else {
			parts = append(parts, "On "+spokenLabel(&arrow)+" to "+target)
		}
	}
	if len(parts) == 1 {
		parts = append(parts, "No arrows out")
	}
	return strings.Join(parts, ". ") + "."
}

func spokenLabel(arrow *diagram.Arrow) string {
	return typeset.Moves(arrow.Symbols, arrow.Outputs, "the empty word").String()
}

func (p *Pane) arrowName(arrow editor.Arrow) string {
	states := p.ed.Drawing().States
	if arrow.From == arrow.To {
		return "loop on " + states[arrow.From].Name
	}
	return "arrow from " + states[arrow.From].Name + " to " + states[arrow.To].Name
}
