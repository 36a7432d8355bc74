package explain

import (
	"strings"
	"testing"

	"nerode/engine/automaton"
	"nerode/engine/internal/specimen"
)

func TestIndexedMarksHaveTheRoundAsIndexAndADashWhereOpen(t *testing.T) {
	layout := Layout{Indexed: true}
	table := work(t, specimen.Parse(sketch), Options{}).Pairs
	expect(t, "finished", lines(table.Finished(layout).table()),
		"1|M||||\n2|M|–|||\n3|M₂|M|M||\n4|M₂|M|M|–|\n5|M|M₁|M₁|M|M")
	expect(t, "after round 0", lines((&Marks{Layout: layout, Table: table}).table()),
		"1|M||||\n2|M|–|||\n3|–|M|M||\n4|–|M|M|–|\n5|M|–|–|M|M")
}

func TestSuccessorTableWithARowForEachClass(t *testing.T) {
	w := work(t, specimen.Parse(sketch), Options{Method: MethodSuccessors, RowPerClass: true})
	chapters := w.Chapters()
	split := chapters[2].Step(0) // after the reachable states and the first classes
	expect(t, "the first table", lines(split.Table), "→ {0, 3, 4}|1 5 5|2 5 5\n* {1, 2, 5}|3 4 5|4 3 5")
	expect(t, "its conflict", plain(split.Heading), "Class {1, 2, 5} has a conflict on a")
	if row := split.Table.Rows[1]; !row.Current || !row.Cells[1].Stressed || row.Cells[2].Stressed {
		t.Errorf("the conflict is not the one cell that is stressed: %+v", row)
	}
	expect(t, "the last table", lines(chapters[len(chapters)-1].Step(1).Table),
		"→ A = {0}|B|B\n* B = {1, 2}|C|C\nC = {3, 4}|D|D\n* D = {5}|D|D")
}

func TestCopiesKeepTheNotation(t *testing.T) {
	for _, c := range []struct {
		options         Options
		markdown, latex string
	}{
		{Options{Layout: Layout{Indexed: true}}, "| 5 | *M* | *M*₁ | *M*₁ |", `\cell{$M$} & \cell{$M$$_{1}$}`},
		{Options{Method: MethodSuccessors, RowPerClass: true}, "{0, 3, 4} | 1 5 5 | 2 5 5 |", `\} & 1 5 5 & 2 5 5 \\`},
	} {
		sheet, err := work(t, specimen.Parse(sketch), c.options).Sheet(nil)
		if err != nil {
			t.Fatal(err)
		}
		if got := sheet.Markdown("ε"); !strings.Contains(got, c.markdown) {
			t.Errorf("no %s in\n%s", c.markdown, got)
		}
		if got := sheet.LaTeX("ε", func(*automaton.Automaton) string { return "" }); !strings.Contains(got, c.latex) {
			t.Errorf("no %s in\n%s", c.latex, got)
		}
	}
}

func TestEachMethodHasItsOwnTitleAndEnding(t *testing.T) {
	seen := map[string]Method{}
	for _, method := range Methods() {
		chapters := work(t, specimen.Parse(sketch), Options{Method: method}).Chapters()
		last := chapters[len(chapters)-1]
		for _, text := range []string{method.Title(), plain(last.Note), plain(last.Step(0).Sentence)} {
			if other, taken := seen[text]; taken || text == "" {
				t.Errorf("%s says %q, which is empty or is also said by %q", method, text, other)
			}
			seen[text] = method
		}
	}
}
