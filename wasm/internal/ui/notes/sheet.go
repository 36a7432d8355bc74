package notes

import (
	"nerode/engine/automaton"
	"nerode/engine/diagram"
	"nerode/engine/explain/prose"
	"nerode/wasm/internal/ui/figure"
	"nerode/wasm/internal/ui/kit"
	"nerode/wasm/internal/view"
)

// Sheet sets a whole solution for printing. A figure is left out unless all its states have their places.
func (w Writer) Sheet(s *prose.Sheet) *view.HTML {
	var sections view.List
	for _, section := range s.Sections {
		blocks := view.List{kit.Heading(w.Text(section.Heading))}
		for _, block := range section.Blocks {
			blocks = append(blocks,
				view.If(block.Text != nil, kit.P(w.Text(block.Text))),
				view.If(block.Table != nil, kit.Div("notes-exhibit", w.Table(block.Table), w.figure(block.Figure))))
		}
		sections = append(sections, view.Tag("section", blocks))
	}
	return kit.Div("notes-sheet", view.If(s.Title != "", kit.Title(s.Title)), sections)
}

func (w Writer) figure(a *automaton.Automaton) view.Node {
	if a == nil {
		return nil
	}
	for _, s := range a.States {
		if !s.Placed {
			return nil
		}
	}
	f := figure.Figure{Drawing: diagram.Draw(a, diagram.Options{Epsilon: w.Sign})}
	return f.Fitted("The automaton of the table")
}
