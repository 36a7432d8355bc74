package minimal

import (
	"math"
	"slices"
	"strconv"

	"nerode/engine/language"
	"nerode/engine/typeset"
	"nerode/wasm/internal/ui/kit"
	"nerode/wasm/internal/view"
	"nerode/wasm/internal/workspace"
)

const (
	// rowHeight is as minimal.css has it.
	rowHeight = 28
	// longestScroll is in pixels. Browsers give up on elements a few times as long.
	longestScroll = 8e6
)

// A table shows a minimal DFA of any size. Only the cells in
// sight exist: they stay in place while an empty box scrolls behind them.
type table struct {
	sheet
	ws            *workspace.Workspace
	columnWidth   float64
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

// render shows the table, and says why if it stands in for a figure.
func (t *table) render(an *language.Analysis, tooLarge bool) view.Node {
	if s := (sheet{an, t.ws.ShowsDead(), namingOf(t.ws)}); s != t.sheet {
		t.sheet, t.columnWidth = s, s.columnWidth()
	}
	type inputs struct {
		sheet
		rows, columns axis
		lit           string
	}
	lit := t.ws.Lit().MinimalStates
	return kit.Div("minimal-table",
		view.If(tooLarge, kit.Say(kit.Count(an.Size(t.dead), "state")+" and "+kit.Count(countMoves(an, t.dead), "move")+
			" are too many to draw. You can still test words, and export it.", view.Class("muted"))),
		view.KeyedMemo("cells", inputs{t.sheet, t.rows, t.columns, litKey(lit, nil)}, func() view.Node { return t.cells(lit) }))
}

func (t *table) cells(lit []int) view.Node {
	count := t.analysis.Size(t.dead)
	top, bottom, height := t.rows.window(count, rowHeight)
	left, right, width := t.columns.window(len(t.analysis.Symbols), t.columnWidth)
	head := view.List{view.Tag("th", view.Attribute("scope", "col"), view.Text("State"))}
	for _, symbol := range t.analysis.Symbols[left:right] {
		head = append(head, view.Tag("th", view.Attribute("scope", "col"), kit.Symbol(brief(symbol), "")))
	}
	var body view.List
	for i := top; i < bottom; i++ {
		m := t.state(i)
		body = append(body, view.Tag("tr", view.Attribute("aria-rowindex", strconv.Itoa(i+2)), t.row(m, t.tint(m), left, right),
			view.ClassIf(slices.Contains(lit, m), "minimal-lit"), kit.Hover(func() { t.ws.PointAtMinimal(m) }, t.ws.Unpoint)))
	}
	return kit.Scroller("", "The minimal DFA as a table", view.On("scroll", t.measure), view.On("resize", t.measure),
		kit.Div("", pixels("height", height), pixels("min-width", width), pixels("--column", t.columnWidth),
			kit.Div("minimal-window", view.If(t.rows.room > 0, pixels("width", t.columns.room), pixels("height", t.rows.room)),
				view.Tag("table", view.Attribute("aria-rowcount", strconv.Itoa(count+1)),
					view.Tag("thead", view.Tag("tr", view.Attribute("aria-rowindex", "1"), head)), view.Tag("tbody", body)))))
}

// tint colours a merged state only beside a drawing. Finding the colours of a million would hold up the page.
func (t *table) tint(m int) workspace.Tint {
	if t.ws.Editor.Drawing() == nil {
		return workspace.Untinted
	}
	return t.ws.MinimalTint(m)
}

func pixels(property string, length float64) view.Applyer {
	return view.Style(property, view.FormatNumber(length)+"px")
}

// A sheet is what a table holds.
type sheet struct {
	analysis *language.Analysis
	dead     bool
	naming   naming
}

func (s sheet) hides(m int) bool {
	return m == s.analysis.Minimal.Dead && s.analysis.Size(s.dead) < s.analysis.Size(true)
}

// state returns the minimal state in the i'th row.
func (s sheet) state(i int) int {
	if dead := s.analysis.Minimal.Dead; s.hides(dead) && i >= dead {
		return i + 1
	}
	return i
}

func (s sheet) name(m int) string { return brief(s.naming.name(s.analysis, m)) }

// columnWidth has room for the longest name in a sample. Columns that fitted the rows in sight would jump about.
func (s sheet) columnWidth() float64 {
	const sample, fontSize, padding, least = 300, 17, 36, 80
	count, longest := s.analysis.Size(true), ""
	for m := count - 1; m >= 0; m -= 1 + count/sample {
		if name := s.naming.name(s.analysis, m); len(name) > len(longest) {
			longest = name
		}
	}
	return max(least, math.Ceil(typeset.Name(brief(longest)).Width()*fontSize)+padding)
}

// row returns the cells of a state, with its moves on some symbols.
func (s sheet) row(m int, tint workspace.Tint, left, right int) view.List {
	minimal, marks, said := s.analysis.Minimal, "", ""
	if m == minimal.Start {
		marks, said = "→", ", the start"
	}
	if minimal.Accepting[m] != 0 {
		marks, said = marks+"*", said+", accepting"
	}
	cells := view.List{view.Tag("th", view.Attribute("scope", "row"), view.ClassIf(tint > workspace.Untinted, tint.Class()),
		kit.Span("minimal-marks", view.Bool("aria-hidden", true), view.Text(marks)), kit.Name(s.name(m)), kit.Span("unseen", view.Text(said)))}
	for symbol := left; symbol < right; symbol++ {
		if to := minimal.Next(m, symbol); s.hides(to) {
			cells = append(cells, view.Tag("td", view.Class("muted"), view.Text("–")))
		} else {
			cells = append(cells, view.Tag("td", kit.Name(s.name(to))))
		}
	}
	return cells
}
