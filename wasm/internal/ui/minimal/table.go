package minimal

import (
	"math"
	"strconv"

	"nerode/engine/language"
	"nerode/wasm/internal/ui/kit"
	"nerode/wasm/internal/view"
	"nerode/wasm/internal/workspace"
)

const (
	// The size of a cell, as minimal.css has it.
	rowHeight, columnWidth = 28, 96
	// longestScroll is in pixels. Browsers give up on elements a few times as long.
	longestScroll = 8e6
)

// A table shows a minimal DFA that is too large to draw. Only the cells in
// sight exist: they stay in place while an empty box scrolls behind them.
type table struct {
	ws            *workspace.Workspace
	rows, columns axis
}

// An axis is one direction of scrolling, in pixels.
type axis struct{ scrolled, room float64 }

// window returns which of count cells are in sight after one cell of heading, and the length to scroll over.
func (a axis) window(count int, cell float64) (first, end int, length float64) {
	const unmeasured = 300 // the room that is assumed until the browser has said
	room := a.room
	if room <= 0 {
		room = unmeasured
	}
	fitting := max(1, int(room/cell)-1)
	length = min(longestScroll, float64(count+1)*cell)
	if count > fitting && length > room {
		first = int(math.Round(min(1, max(0, a.scrolled)/(length-room)) * float64(count-fitting)))
	}
	return first, min(count, first+fitting+1), length
}

func (t *table) measure(e *view.Event) {
	t.columns, t.rows = axis{e.X, e.Width}, axis{e.Y, e.Height}
}

func (t *table) render(an *language.Analysis) view.Node {
	type inputs struct {
		analysis      *language.Analysis
		dead          bool
		rows, columns axis
	}
	dead := t.ws.ShowsDead()
	return view.Memo(inputs{an, dead, t.rows, t.columns}, func() view.Node {
		top, bottom, height := t.rows.window(an.Size(dead), rowHeight)
		left, right, width := t.columns.window(len(an.Symbols), columnWidth)
		head := view.List{view.Tag("th", view.Attribute("scope", "col"), view.Text("State"))}
		for _, symbol := range an.Symbols[left:right] {
			head = append(head, view.Tag("th", view.Attribute("scope", "col"), kit.Symbol(symbol, "")))
		}
		var body view.List
		for i := top; i < bottom; i++ {
			body = append(body, row(an, dead, i, left, right))
		}
		return kit.Div("minimal-table",
			kit.Say(kit.Count(an.Size(dead), "state")+" and "+kit.Count(countMoves(an, dead), "move")+
				" are too many to draw. You can still test words, and export it.", view.Class("muted")),
			kit.Scroller("", "The minimal DFA as a table", view.On("scroll", t.measure), view.On("resize", t.measure),
				kit.Div("", view.Style("height", view.FormatNumber(height)+"px"), view.Style("min-width", view.FormatNumber(width)+"px"),
					kit.Div("minimal-window", view.If(t.rows.room > 0,
						view.Style("width", view.FormatNumber(t.columns.room)+"px"), view.Style("height", view.FormatNumber(t.rows.room)+"px")),
						view.Tag("table", view.Attribute("aria-rowcount", strconv.Itoa(an.Size(dead)+1)),
							view.Tag("thead", view.Tag("tr", view.Attribute("aria-rowindex", "1"), head)), view.Tag("tbody", body))))))
	})
}

// row returns the i'th state that is shown, with its moves on some symbols.
func row(an *language.Analysis, dead bool, i, left, right int) view.Node {
	hides := an.Size(dead) < an.Size(true)
	q := i
	if hides && i >= an.Minimal.Dead {
		q++
	}
	marks, said := "", ""
	if q == an.Minimal.Start {
		marks, said = "→", ", the start"
	}
	if an.Minimal.Accepting[q] != 0 {
		marks, said = marks+"*", said+", accepting"
	}
	cells := view.List{view.Tag("th", view.Attribute("scope", "row"),
		kit.Span("minimal-marks", view.Bool("aria-hidden", true), view.Text(marks)), kit.Name(brief(an.Name(q))), kit.Span("unseen", view.Text(said)))}
	for symbol := left; symbol < right; symbol++ {
		if to := an.Minimal.Next(q, symbol); hides && to == an.Minimal.Dead {
			cells = append(cells, view.Tag("td", view.Class("muted"), view.Text("–")))
		} else {
			cells = append(cells, view.Tag("td", kit.Name(brief(an.Name(to)))))
		}
	}
	return view.Tag("tr", view.Attribute("aria-rowindex", strconv.Itoa(i+2)), cells)
}
