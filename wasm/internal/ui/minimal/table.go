package minimal

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"nerode/engine/automaton"
	"nerode/engine/typeset"
	"nerode/wasm/internal/pipeline"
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

// A table shows a stage of any size. Only the cells in
// sight exist: they stay in place while an empty box scrolls behind them.
type table struct {
	sheet         sheet
	stage         pipeline.Stage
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
func (t *table) render(s sheet, stage pipeline.Stage, tooLarge bool) view.Node {
	if s != t.sheet {
		t.sheet, t.stage, t.columnWidth = s, stage, columnWidth(s)
	}
	type inputs struct {
		sheet
		rows, columns axis
		lit, epsilon  string
	}
	var explanation view.Node
	if tooLarge {
		explanation = kit.Say(kit.Count(s.states(), "state")+" and "+kit.Count(s.moves(), "move")+
			" are too many to draw. You can still test words, and export it.", view.Class("muted"))
	}
	lit := litStates(t.ws.Lit(), t.ws.Step(), stage)
	in := inputs{s, t.rows, t.columns, litKey(lit, nil), t.ws.Epsilon()}
	return kit.Div("minimal-table", explanation, view.KeyedMemo("cells", in, func() view.Node { return t.cells(lit) }))
}

func (t *table) cells(lit []int) view.Node {
	count, symbols := t.sheet.states(), t.sheet.columns()
	top, bottom, height := t.rows.window(count, rowHeight)
	left, right, width := t.columns.window(len(symbols), t.columnWidth)
	head := view.List{view.Tag("th", view.Attribute("scope", "col"), view.Text("State"))}
	for _, symbol := range symbols[left:right] {
		var heading view.Node = kit.Symbol(brief(symbol), t.ws.Epsilon())
		if symbol == outputHeading {
			heading = view.Text("Output")
		}
		head = append(head, view.Tag("th", view.Attribute("scope", "col"), heading))
	}
	var body view.List
	for i := top; i < bottom; i++ {
		state, q := t.sheet.row(i)
		cells := view.List{rowHeading(state, t.tint(q))}
		for column := left; column < right; column++ {
			cells = append(cells, cellOf(t.sheet.cell(q, column)))
		}
		body = append(body, view.Tag("tr", view.Attribute("aria-rowindex", strconv.Itoa(i+2)), cells,
			view.ClassIf(slices.Contains(lit, q), "minimal-lit"),
			kit.Hover(func() { t.ws.PointAtStage(t.stage, q) }, t.ws.Unpoint)))
	}
	grid := view.Tag("table", view.Attribute("aria-rowcount", strconv.Itoa(count+1)),
		view.Tag("thead", view.Tag("tr", view.Attribute("aria-rowindex", "1"), head)), view.Tag("tbody", body))
	size := view.If(t.rows.room > 0, pixels("width", t.columns.room), pixels("height", t.rows.room))
	return kit.Scroller("", t.ws.StageTitle(t.stage)+", as a table",
		view.On("scroll", t.measure), view.On("resize", t.measure),
		kit.Div("", pixels("height", height), pixels("min-width", width), pixels("--column", t.columnWidth),
			kit.Div("minimal-window", size, grid)))
}

// tint colours a merged state only beside a drawing. Finding the colours of a million would hold up the page.
func (t *table) tint(q int) workspace.Tint {
	if t.ws.Editor.Drawing() == nil {
		return workspace.Untinted
	}
	return t.ws.StageTint(t.stage, q)
}

func pixels(property string, length float64) view.Applyer {
	return view.Style(property, view.FormatNumber(length)+"px")
}

// columnWidth has room for the longest text in a sample. Columns that fitted the rows in sight would jump about.
func columnWidth(s sheet) float64 {
	const sampledRows, sampledColumns, sampledNames = 300, 4, 16
	const fontSize, padding, least, most = 17, 36, 80, 420
	longest := ""
	consider := func(text string) {
		if len(text) > len(longest) {
			longest = text
		}
	}
	for i := s.states() - 1; i >= 0; i -= 1 + s.states()/sampledRows {
		state, q := s.row(i)
		consider(brief(state.Name))
		for column := range min(sampledColumns, len(s.columns())) {
			if names := s.cell(q, column); len(names) > 1 {
				consider("{" + strings.Join(names[:min(len(names), sampledNames)], ", ") + "}")
			} else if len(names) == 1 {
				consider(brief(names[0]))
			}
		}
	}
	return min(most, max(least, math.Ceil(typeset.Name(longest).Width()*fontSize)+padding))
}

func rowHeading(s automaton.State, tint workspace.Tint) view.Node {
	marks, spoken := "", ""
	if s.Start {
		marks, spoken = "→", ", the start"
	}
	if s.Accepting {
		marks, spoken = marks+"*", spoken+", accepting"
	}
	return view.Tag("th", view.Attribute("scope", "row"), view.ClassIf(tint > workspace.Untinted, tint.Class()),
		kit.Span("minimal-marks", view.Bool("aria-hidden", true), view.Text(marks)),
		kit.Name(brief(s.Name)), kit.Span("unseen", view.Text(spoken)))
}

func cellOf(targets []string) view.Node {
	switch len(targets) {
	case 0:
		return view.Tag("td", view.Class("muted"), view.Text("–"))
	case 1:
		return view.Tag("td", kit.Name(brief(targets[0])))
	}
	return view.Tag("td", kit.Set(targets))
}
