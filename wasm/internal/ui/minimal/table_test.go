package minimal

import (
	"strings"
	"testing"

	"nerode/wasm/internal/view"
)

func (b *bench) rows() (rows []string) {
	for _, row := range b.All("tbody tr") {
		var cells []string
		for _, cell := range row.Children {
			cells = append(cells, cell.Text())
		}
		rows = append(rows, strings.Join(cells, " | "))
	}
	return rows
}

func TestAnyResultCanBeShownAsATable(t *testing.T) {
	b := open(t, partial)
	b.choose("A table")
	b.want("rows", b.rows(), []string{"→p, the start | – | q", "q | – | r", "*r, accepting | – | –"})
	b.showDead()
	b.choose("A, B, C")
	b.want("rows", b.rows(), []string{"→A, the start | D | B", "D | D | D", "B | D | C", "*C, accepting | D | D"})
	b.All("tbody tr")[2].Fire(view.Event{Type: "pointerenter"})
	b.want("lit", b.ws.Automaton().Names(b.ws.Lit().States), []string{"q"})
	b.Find(".minimal-lit th").Expect("B")
}

func TestAResultTooLargeToDrawScrollsToItsLastRow(t *testing.T) {
	b := open(t, fromTheEnd(14))
	b.Expect("NFA 15 → Subsets 16,384 → Minimal DFA 16,384", "16,384 states and 32,768 moves are too many to draw")
	b.want("first row", b.rows()[0], "→q0, the start | q1 | q0")
	b.Find(".scroller").Fire(view.Event{Type: "scroll", Y: 16385*rowHeight - 300, Width: 600, Height: 300})
	rows := b.rows()
	if last := rows[len(rows)-1]; len(rows) > 11 || !strings.HasPrefix(last, "*q16383, accepting") {
		t.Errorf("%d rows exist, and the last is %q", len(rows), last)
	}
}

func TestMergedStatesKeepTheirColourInTheTable(t *testing.T) {
	b := open(t, lengths)
	b.choose("A table")
	if rows := b.All("th.tinted"); len(rows) != 2 ||
		!strings.Contains(rows[0].Attributes["class"], b.ws.Tints()[1].Class()) {
		t.Errorf("%d rows are coloured, and states 1 and 2 have %q", len(rows), b.ws.Tints()[1].Class())
	}
}
