package notes

import (
	"strings"
	"testing"

	"nerode/engine/explain"
	"nerode/engine/explain/prose"
	"nerode/wasm/internal/ui/kit"
	"nerode/wasm/internal/view"
	"nerode/wasm/internal/view/viewtest"
)

// A quiz is a table of four states whose cells name themselves, and are pressed by choosing them.
type quiz struct {
	view.Core
	layout explain.Layout
	chosen explain.Pair
}

func (q *quiz) Render() view.Node {
	names := []string{"A", "B", "C", "D"}
	return &Triangle{
		Names: names, Layout: q.layout, Choose: func(pair explain.Pair) { q.chosen = pair },
		Cell: func(pair explain.Pair) Look {
			return Look{Text: names[pair.P] + names[pair.Q], Pressed: pair == q.chosen,
				Disabled: pair == explain.Pair{P: 2, Q: 3}}
		},
	}
}

func TestTriangles(t *testing.T) {
	for upper, want := range map[bool]string{false: "BAB/CACBC/DADBDCD/ABC", true: "BCD/AABACAD/BBCBD/CCD"} {
		var rows []string
		for _, row := range viewtest.Render(t, &quiz{layout: explain.Layout{Upper: upper}}).All("tr") {
			rows = append(rows, row.Text())
		}
		if got := strings.Join(rows, "/"); got != want {
			t.Errorf("upper %v: %s, want %s", upper, got, want)
		}
	}
}

func TestKeysStayInsideTheTriangle(t *testing.T) {
	page := viewtest.Render(t, &quiz{})
	for _, key := range []string{
		"ArrowUp", "ArrowRight", "ArrowDown", "ArrowRight", "ArrowRight", "ArrowDown", "ArrowDown",
		"Enter", "ArrowRight", " ",
	} {
		page.Find("[tabindex=0]").Press(key)
	}
	focused, chosen := page.Focused.Text(), page.Find("[aria-selected]").Text()
	if focused != "CD" || chosen != "BD" || len(page.All("[tabindex=0]")) != 1 {
		t.Errorf("the focus is on %s and %s is chosen, want CD, which is disabled, and BD", focused, chosen)
	}
}

func TestNamesStayText(t *testing.T) {
	html := view.String(kit.P(Writer{Sign: "Λ"}.Text(prose.Say("% on %", prose.Name("<img>"), prose.Symbols()))))
	if !strings.Contains(html, "&lt;img&gt;") || !strings.Contains(html, "Λ") {
		t.Error(html)
	}
}

type paged struct {
	view.Core
	table *prose.Table
}

func (p *paged) Render() view.Node {
	return view.Memo(p.table, func() view.Node { return Writer{}.Paged(p.table) })
}

func TestALongTableOpensAtTheCurrentRowAndShowsEveryRowOnce(t *testing.T) {
	table := &prose.Table{}
	for i := range 3 * pageParts {
		row := table.Add(prose.Say("%", i), prose.Say("x"))
		row.Current, row.Cells[0].Continued = i == 2*pageParts, i%7 > 0
	}
	page, rows := viewtest.Render(t, &paged{table: table}), 0
	for turns := 0; turns == 0 || !page.Has(".current"); turns++ {
		if !page.All("tr")[0].Has("th") || turns > 10 {
			t.Fatalf("after %d turns the page begins inside a cell, or the current row is lost", turns)
		}
		rows += len(page.All("tr"))
		page.Button("Later rows").Click()
	}
	if rows != len(table.Rows) {
		t.Errorf("the pages have %d rows, want %d", rows, len(table.Rows))
	}
}
