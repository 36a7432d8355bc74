package notes

import (
	"slices"

	"nerode/engine/explain/prose"
	"nerode/wasm/internal/ui/kit"
	"nerode/wasm/internal/view"
)

// pageParts is about how many parts of text a page of a table has. That many
// are several screens to scroll through, and can be rendered within a frame.
const pageParts = 400

// Paged sets a table as [Writer.Table] does, but a long one a page at a time,
// beginning with the page that the step is about.
func (w Writer) Paged(t *prose.Table) view.Node {
	if t == nil {
		return nil
	}
	return &pager{Writer: w, Table: t}
}

type pager struct {
	view.Core
	Writer Writer       `view:"prop"`
	Table  *prose.Table `view:"prop"`

	// starts has the first row of each page of shown, and then the number of its rows.
	shown  *prose.Table
	starts []int
	page   int
}

// pageStarts cuts a table only between rows that share no cell.
func pageStarts(t *prose.Table) []int {
	starts, parts := []int{0}, 0
	for i, row := range t.Rows {
		if parts > pageParts && !slices.ContainsFunc(row.Cells, func(c prose.Cell) bool { return c.Continued }) {
			starts, parts = append(starts, i), 0
		}
		for _, c := range row.Cells {
			parts += len(c.Text)
		}
	}
	return append(starts, len(t.Rows))
}

func (p *pager) Render() view.Node {
	if t := p.Table; t != p.shown {
		current := slices.IndexFunc(t.Rows, func(row prose.Row) bool { return row.Current })
		p.shown, p.starts = t, pageStarts(t)
		p.page = max(slices.IndexFunc(p.starts, func(start int) bool { return start > current })-1, 0)
	}
	first, end := p.starts[p.page], p.starts[p.page+1]
	page := *p.Table
	page.Rows = page.Rows[first:end]
	return kit.Div("notes-pages", p.pageButtons(first, end), p.Writer.Table(&page))
}

func (p *pager) pageButtons(first, end int) view.Node {
	pages := len(p.starts) - 1
	if pages == 1 {
		return nil
	}
	turn := func(label string, by int) view.Node {
		return kit.Button(label, func() {
			p.page = (p.page + by + pages) % pages
			view.Rerender(p)
		}, kit.Link)
	}
	return kit.Div("notes-turner", p.Writer.Text(prose.Say("Rows % to % of %", first+1, end, len(p.Table.Rows))),
		turn("Earlier rows", -1), turn("Later rows", 1))
}
