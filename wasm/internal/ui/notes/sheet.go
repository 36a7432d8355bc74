package notes

import (
	"nerode/engine/automaton"
	"nerode/engine/diagram"
	"nerode/engine/explain/prose"
	"nerode/wasm/internal/ui/figure"
	"nerode/wasm/internal/ui/kit"
	"nerode/wasm/internal/view"
	"nerode/wasm/internal/workspace"
)

// MaxFigure is the most states whose names can be read in a figure beside the tables or on a sheet.
const MaxFigure = 24

// PlaceFigures lays out the figures of a sheet, and drops those too large to read.
func PlaceFigures(sheet *prose.Sheet, m automaton.Monitor) (err error) {
	for _, section := range sheet.Sections {
		for i, block := range section.Blocks {
			section.Blocks[i].Figure = nil
			if block.Figure == nil || len(block.Figure.States) > MaxFigure {
				continue
			}
			if section.Blocks[i].Figure, err = diagram.Place(block.Figure, m); err != nil {
				return err
			}
		}
	}
	return m.Report("Writing", 0, 0)
}

// Print hands a sheet to the browser's printing, or says on a topic why it could not.
func Print(ws *workspace.Workspace, topic, title, html string) {
	if ws.Host.Print(title, html) != nil {
		ws.Notify(topic, workspace.Notice{Text: "The page around Nerode does not let it print. " +
			"Open Nerode in a tab of its own to print.", Error: true})
	}
}

// Sheet sets a whole solution for printing, once [PlaceFigures] has seen it.
func (w Writer) Sheet(s *prose.Sheet) *view.HTML {
	var sections view.List
	for _, section := range s.Sections {
		sections = append(sections, view.Tag("section", kit.Heading(w.Text(section.Heading)), w.blocks(section.Blocks)))
	}
	return kit.Div("notes-sheet", view.If(s.Title != "", kit.Title(s.Title)), sections)
}

// blocks puts the tables and figures between two paragraphs side by side.
func (w Writer) blocks(blocks []prose.Block) view.List {
	var nodes, exhibits view.List
	for i, block := range blocks {
		if block.Text != nil {
			nodes = append(nodes, kit.P(w.Text(block.Text)))
		}
		if block.Table != nil {
			exhibits = append(exhibits, w.Table(block.Table), w.figure(block.Figure))
		}
		if exhibits != nil && (i == len(blocks)-1 || blocks[i+1].Text != nil) {
			nodes, exhibits = append(nodes, kit.Div("notes-exhibit", exhibits)), nil
		}
	}
	return nodes
}

func (w Writer) figure(a *automaton.Automaton) view.Node {
	if a == nil {
		return nil
	}
	f := figure.Figure{Drawing: diagram.Draw(a, diagram.Options{Epsilon: w.Sign})}
	return f.Fitted("The automaton of the table")
}
